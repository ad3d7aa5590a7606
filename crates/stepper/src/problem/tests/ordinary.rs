//! The ordinary programs, the option `board`, and the comparison.

use crate::options::{By, Measure, Options, Settings};
use crate::problem::{Comparison, Counts, Omission, Problem, Steps};
use crate::search::Search;
use prolog::timeline::{Range, Target, finish};
use prolog::{Kind, read_term};
use queens::{Arrangement, BuiltInProgram, Layer, Square};

fn problem(options: &[(&str, &str)]) -> Problem {
    Options::resolve(&Settings::from_texts(options)).problem().unwrap()
}

fn read(list: &str) -> Arrangement {
    Arrangement::read(&read_term(list).unwrap())
}

fn compared(options: &[(&str, &str)], most_steps: u64) -> Comparison {
    let options = Options::resolve(&Settings::from_texts(options));
    let mut comparison = Comparison::new(most_steps);
    comparison.follow(options.request(), options.problem().ok().as_ref());
    finish(|| comparison.advance());
    comparison
}

#[test]
fn the_ordinary_programs_keep_their_step_numbers_and_find_every_solution() {
    let pinned = [
        ("permutation", 4, 2, 233, 523),
        ("permutation", 5, 10, 256, 2864),
        ("permutation", 6, 4, 4493, 18_395),
        ("permutation", 8, 92, 85_078, 1_228_185),
        ("select", 4, 2, 105, 229),
        ("select", 5, 10, 75, 885),
        ("select", 6, 4, 687, 3353),
        ("select", 8, 92, 3808, 65_479),
    ];
    for (program, n, answers, first, last) in pinned {
        let problem = problem(&[("program", program), ("n", &n.to_string())]);
        let mut probe = problem.probe();
        let mut found = Vec::new();
        while probe.inspector().kind() != Kind::Done {
            probe.step().unwrap();
            if probe.inspector().at_answer() {
                let board = problem.arrangement(probe.inspector()).unwrap();
                assert_eq!((board.n, board.queens.len(), board.conflicts()), (n, n, Vec::new()));
                assert!(found.iter().all(|(_, other)| *other != board));
                found.push((probe.steps(), board));
            }
        }
        assert_eq!((found.len(), found[0].0, probe.steps()), (answers, first, last), "{program} {n}");
    }
}

#[test]
fn their_board_is_steady_and_their_spy_points_are_the_placements_and_the_failures() {
    for program in ["permutation", "select"] {
        let problem = problem(&[("program", program), ("n", "4")]);
        let mut probe = problem.probe();
        while probe.inspector().kind() != Kind::Done {
            let earlier = problem.arrangement(probe.inspector()).unwrap().queens;
            assert_eq!(problem.arrangement(probe.inspector()).unwrap().n, 4, "at step {}", probe.steps());
            let hits = probe.spy_hits();
            probe.step().unwrap();
            let places =
                problem.arrangement(probe.inspector()).unwrap().queens.iter().any(|queen| !earlier.contains(queen));
            assert_eq!(probe.spy_hits() > hits, places || probe.inspector().kind() == Kind::Fail, "{}", probe.steps());
        }
    }
}

#[test]
fn a_placement_may_be_partial_open_or_made_of_pairs() {
    let square = |row, column| Square { row, column };
    assert_eq!(read("[2,_,1|T]"), Arrangement { n: 3, queens: vec![square(1, 2), square(3, 1)], has_strays: false });
    assert_eq!(
        read("[4/2,1-3,5/Y]"),
        Arrangement { n: 5, queens: vec![square(4, 2), square(1, 3)], has_strays: false }
    );
    assert_eq!([read("[1,_|T]").n, read("[1,_]").n], [1, 2]);
    assert_eq!(read("Qs"), Arrangement::default());
    for stray in ["[0]", "[-1]", "[33]", "[a]", "[1/x]", "[1|x]", "7"] {
        assert!(read(stray).has_strays, "{stray}");
    }
    let lines = |list| read(list).conflicts().iter().map(|conflict| conflict.layer).collect::<Vec<_>>();
    assert_eq!(lines("[1,1]"), [Some(Layer::Columns)]);
    assert_eq!(lines("[2,1]"), [Some(Layer::Up)]);
    assert_eq!(lines("[1,2,3]"), [Some(Layer::Down); 2]);
    assert_eq!(lines("[1/1,1/3]"), [None]);
}

#[test]
fn the_board_of_any_solver_keeps_its_size() {
    let source = format!("{}\nfive(Qs) :- queens(5,Qs).", BuiltInProgram::Select.source());
    for (query, n) in [("five(B)", 5), ("queens(24,B)", 24), ("queens(3,B)", 3), ("B = [_,_], queens(_,B)", 2)] {
        let problem = problem(&[("source", &source), ("query", query), ("board", "B")]);
        let mut timeline = problem.timeline();
        for step in [0, 20, 75, 500] {
            let position = timeline.reach(Target::Step(step), Range::ALL).after;
            assert_eq!(problem.arrangement(timeline.inspector_at(&position)).unwrap().n, n, "{query} at {step}");
        }
    }
}

#[test]
fn search_takes_a_board_and_has_no_layers() {
    let mut search = Search::new(&[("program", "select"), ("n", "4"), ("board", "Qs")]).unwrap();
    search.next(By::Solution).unwrap();
    assert_eq!(search.inspect().unwrap().bindings, [("Qs".to_string(), "[2,4,1,3]".to_string())]);
    assert_eq!((search.state().row, search.state().columns.len()), (None, 0));
    let refusal = Search::new(&[("program", "select"), ("board", "Ps")]).unwrap_err();
    assert!(refusal.to_string().ends_with("the query has no “Ps”."), "{refusal}");
}

#[test]
fn the_comparison_counts_what_it_can_and_leaves_the_rest_open() {
    let comparison = compared(&[], 3000);
    let [fruehwirth, permutation, select, _] = comparison.series() else { panic!("four programs are compared") };
    let counts = |first_answer, end| Some(Counts { first_answer, end });
    assert_eq!(fruehwirth.at(4, Measure::Steps).unwrap().first_answer, Steps::Exactly(39));
    assert_eq!(permutation.at(2, Measure::Steps), counts(Steps::NoAnswer, Steps::Exactly(37)));
    assert_eq!(permutation.at(5, Measure::Steps), counts(Steps::Exactly(256), Steps::Exactly(2864)));
    assert_eq!(permutation.at(6, Measure::Steps), counts(Steps::MoreThan(3000), Steps::MoreThan(3000)));
    assert_eq!(select.at(6, Measure::Steps), counts(Steps::Exactly(687), Steps::MoreThan(3000)));
}

#[test]
fn the_comparison_takes_in_the_users_search_or_says_why_not() {
    let faulty = compared(&[("program", "select"), ("source", "queens(N,Qs) :- N > 1, missing(Qs).")], 100);
    assert_eq!(faulty.series()[4].at(1, Measure::Steps).unwrap().first_answer, Steps::NoAnswer);
    assert_eq!(
        faulty.series()[4].at(12, Measure::Steps),
        Some(Counts { first_answer: Steps::Stopped(2), end: Steps::Stopped(2) })
    );

    let pinned = compared(&[("query", "pqs(4,[_,_,1,_],_,_)")], 100);
    assert_eq!(pinned.series()[4].points(Measure::Steps).map(|(n, _)| n).collect::<Vec<_>>(), [4]);
    assert_eq!(compared(&[("source", "p."), ("query", "p")], 100).omission(), Some(Omission::NoBoard));
    assert_eq!(compared(&[("source", "p(")], 100).omission(), Some(Omission::DoesNotRun));
    let wide = compared(&[("program", "select"), ("query", "queens(13,Qs)")], 100);
    assert_eq!(wide.omission(), Some(Omission::BoardTooLarge));
}

#[test]
fn the_queens_placed_are_those_that_appear_on_the_board() {
    let comparison = compared(&[], 3000);
    for (series, program) in comparison.series().iter().zip(["peano", "permutation", "select", "constraints"]) {
        let problem = problem(&[("program", program), ("n", "4")]);
        let mut timeline = problem.timeline();
        let mut placed = 0;
        for step in 1.. {
            let position = timeline.reach(Target::Step(step), Range::ALL).after;
            let now = timeline.inspector_at(&position).clone();
            let constraints = prolog::Constraints::at(&now);
            let queens = |inspector| problem.arrangement(inspector).unwrap().queens.len() as u64;
            placed += match position.kind {
                Kind::Resolve => queens(&now) - queens(&constraints.before_resolution()),
                Kind::Fail => constraints.tried().is_some().into(),
                _ => break,
            };
        }
        assert_eq!(series.at(4, Measure::Queens).unwrap().end, Steps::Exactly(placed), "{program}");
    }
    assert!(comparison.series().iter().all(|series| !series.lacks(Measure::Queens)));
    let own = compared(&[("program", "select"), ("source", "queens(1,[1]).")], 100);
    assert!(own.series()[4].lacks(Measure::Queens) && !own.series()[4].lacks(Measure::Steps));
}
