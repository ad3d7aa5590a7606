use super::{Below, Pruning, Reach, SldTree, Visit};
use crate::testing::queens;
use crate::timeline::testing::straight_run;
use crate::timeline::{Range, Target, Timeline};
use crate::{Engine, Kind, Position, Probe, Program, Rule, read_program, read_term};
use std::rc::Rc;

const PICK: &str = "pick(X,[X|_]). pick(X,[_|T]) :- pick(X,T). big(X,L) :- pick(X,L), X > 2.";
const FOLDED: Reach = Reach { levels_above: 4, levels_below: 3, unfolded_steps: 0 };

fn engine(source: &str, query: &str) -> Engine {
    let program = Program::new(&read_program(source).unwrap(), Rule::Leftmost, |_| false);
    Engine::new(Rc::new(program), &[read_term(query).unwrap()])
}

fn opening(engine: &Engine, steps: usize) -> SldTree {
    SldTree::opening(&mut Probe::at(engine.inspector()), &engine.position(), steps)
}

fn around(engine: &Engine, reach: Reach) -> SldTree {
    SldTree::around(&mut Probe::at(engine.inspector()), &engine.position(), reach)
}

fn small_searches() -> Vec<Engine> {
    vec![
        engine(PICK, "big(N,[1,3,5])"),
        engine(PICK, "pick(X,[1,2,3]), pick(Y,[1,2,3]), X < Y"),
        engine(PICK, "pick(X,[])"),
        queens(4, Rule::Leftmost),
        queens(4, Rule::Rightmost),
    ]
}

fn at_step(mut engine: Engine, step: u64) -> Engine {
    let position = Timeline::new(engine.clone()).reach(Target::Step(step), Range::ALL).after;
    engine.restore(&position).unwrap();
    engine
}

#[derive(Debug)]
struct Stop {
    target: Target,
    kind: Kind,
    is_answer: bool,
    progress: Visit,
}

/// The nodes and the failure leaves, in order.
fn stops(tree: &SldTree) -> Vec<Stop> {
    let mut stops = Vec::new();
    for node in tree.nodes().iter().filter(|node| !node.is_pruned()) {
        let kind = if tree.branch(node).is_empty() { Kind::Start } else { Kind::Resolve };
        let is_answer = node.below == Below::Answer;
        stops.push(Stop { target: tree.target(node), kind, is_answer, progress: tree.progress(node) });
        if node.below == Below::Failure {
            let progress = tree.progress_below(node);
            stops.push(Stop { target: tree.failure_target(node), kind: Kind::Fail, is_answer: false, progress });
        }
    }
    stops
}

fn searches_with_control() -> Vec<Engine> {
    let queries = [
        "big(N,[1,3,5]), !",
        "member(X,[1,2,3]), \\+ X = 2, (X > 1 -> Y = a ; Y = b)",
        "(between(1,3,X) ; X = 9), findall(Y, pick(Y,[X]), L), write(L), X > 2",
    ];
    let mut searches: Vec<Engine> = queries.map(|query| engine(PICK, query)).into();
    searches.push(engine(include_str!("../../../../../tests/data/course/cut.pl"), "big(N,[1,3,5])"));
    searches.push(engine(include_str!("../../../../../tests/data/course/control.pl"), "label(C,L)"));
    searches.push(engine(include_str!("../../../../../tests/data/course/collect.pl"), "test(degree,a,K), !"));
    searches.push(engine("p(1) :- fail. p(2) :- q, !. p(3). q. q.", "p(X)"));
    searches
}

#[test]
fn a_window_shows_as_visited_only_what_the_search_has_visited() {
    for mut engine in searches_with_control() {
        let run = straight_run(engine.clone(), usize::MAX);
        for (step, here) in run.iter().enumerate() {
            engine.restore(here).unwrap();
            let tree = around(&engine, FOLDED);
            for node in tree.nodes().iter().filter(|node| !node.is_pruned()) {
                let is_visited = run[..=step].iter().any(|earlier| earlier.branch == tree.branch(node));
                assert_eq!(is_visited, tree.progress(node) != Visit::Unvisited, "{node:?} at step {step}");
            }
        }
    }
}

#[test]
fn the_whole_tree_has_a_node_or_a_failure_leaf_for_each_step_and_leads_to_it() {
    for engine in [small_searches(), searches_with_control()].concat() {
        let run = straight_run(engine.clone(), usize::MAX);
        let tree = opening(&engine, run.len());
        assert!(tree.is_whole());
        let stops = stops(&tree);
        assert_eq!(stops.len(), run.len() - 1, "all steps but `done`");
        let mut timeline = Timeline::new(engine);
        for (stop, position) in stops.into_iter().zip(&run) {
            let transition = timeline.reach(stop.target, Range::ALL);
            assert_eq!(transition.after, *position);
            assert_eq!(stop.kind, position.kind);
            assert_eq!(stop.is_answer, transition.after.answers > transition.before.answers);
        }
    }
}

#[test]
fn a_window_holds_true_steps_and_marks_the_current_one() {
    for mut engine in small_searches() {
        let run = straight_run(engine.clone(), usize::MAX);
        for here in &run {
            engine.restore(here).unwrap();
            for reach in [FOLDED, Reach { unfolded_steps: 12, ..FOLDED }] {
                let stops = stops(&around(&engine, reach));
                let steps: Vec<&Position> =
                    stops.iter().map(|stop| run.iter().find(|step| stop.target.reached(step)).unwrap()).collect();
                assert!(steps.is_sorted_by(|earlier, later| earlier.step < later.step));
                assert_eq!(steps.contains(&here), here.kind != Kind::Done);
                for (stop, step) in stops.iter().zip(steps) {
                    assert_eq!(stop.kind, step.kind);
                    assert_eq!(stop.progress == Visit::Current, step == here);
                    assert_eq!(stop.progress == Visit::Unvisited, step.step > here.step);
                }
            }
        }
    }
}

#[test]
fn a_window_leaves_out_no_child_of_a_node_that_it_unfolds() {
    let children = |tree: &SldTree, branch: &[_]| {
        let branches = tree.nodes().iter().map(|node| tree.branch(node));
        branches.filter(|child| child.len() == branch.len() + 1 && child.starts_with(branch)).count()
    };
    for mut engine in small_searches() {
        let run = straight_run(engine.clone(), usize::MAX);
        let whole = opening(&engine, run.len());
        for here in &run {
            engine.restore(here).unwrap();
            let window = around(&engine, FOLDED);
            for node in window.nodes() {
                let branch = window.branch(node);
                let all = children(&whole, &branch);
                assert_eq!(all > 0, matches!(node.below, Below::Children | Below::Folded));
                assert_eq!(children(&window, &branch), if node.below == Below::Folded { 0 } else { all });
            }
        }
    }
}

#[test]
fn an_endless_branch_is_cut_off_above_and_below() {
    let engine = at_step(engine("loop :- loop.", "loop"), 90_000);
    assert!(!opening(&engine, 50).is_whole());
    let tree = around(&engine, Reach { unfolded_steps: 300, ..FOLDED });
    assert_eq!(tree.top_depth(), 89_996);
    assert_eq!(tree.nodes().len(), 8);
    assert_eq!(tree.nodes()[7].below, Below::Folded);
}

#[test]
fn of_a_thousand_siblings_a_few_are_kept_and_the_gaps_are_marked() {
    let facts: String = (1..=1000).map(|number| format!("fact({number}). ")).collect();
    let tree = around(&at_step(engine(&facts, "fact(X)"), 500), FOLDED);
    assert_eq!(tree.nodes().len(), 12);
    assert!(tree.nodes()[tree.focus()].gaps.before);
    assert!(tree.nodes()[11].gaps.after);
}

#[test]
fn a_fault_ends_the_tree() {
    let tree = opening(&engine("p :- missing. p.", "p"), 10);
    let ends: Vec<Below> = tree.nodes().iter().map(|node| node.below).collect();
    assert_eq!(ends, [Below::Children, Below::Fault]);
}

#[test]
fn a_pruned_node_is_never_visited_and_any_other_is_in_a_window_too() {
    for mut engine in searches_with_control() {
        let run = straight_run(engine.clone(), usize::MAX);
        for here in &run {
            engine.restore(here).unwrap();
            let whole = opening(&engine, run.len());
            let unfolded = around(&engine, Reach { unfolded_steps: 6, ..FOLDED });
            for tree in [around(&engine, FOLDED), around(&engine, Reach { levels_below: 0, ..FOLDED }), unfolded] {
                for node in tree.nodes() {
                    let branch = tree.branch(node);
                    assert_eq!(node.is_pruned(), run.iter().all(|step| step.branch != branch), "{node:?} at {here:?}");
                    let same = whole.nodes().iter().find(|other| other.path == *branch).unwrap();
                    assert!(!node.is_pruned() || node.below == same.below, "{node:?} at {here:?}");
                }
            }
        }
    }
}

fn prunings(tree: &SldTree) -> Vec<Below> {
    tree.nodes().iter().filter(|node| node.is_pruned()).map(|node| node.below).collect()
}

#[test]
fn an_alternative_is_pruned_from_the_step_of_its_cut_on() {
    let search = engine(include_str!("../../../../../tests/data/course/cut.pl"), "big(N,[1,3,5])");
    for (step, pruning) in [(6, Pruning::ToCome), (7, Pruning::ByCut)] {
        let engine = at_step(search.clone(), step);
        assert_eq!(prunings(&opening(&engine, 40)), [Below::Pruned(pruning)]);
        assert_eq!(prunings(&around(&engine, FOLDED)), [Below::Pruned(pruning)]);
    }
}

#[test]
fn a_clause_that_would_clash_is_not_pruned_and_endless_alternatives_are_cut_short() {
    assert_eq!(prunings(&opening(&engine("p(a). p(b).", "p(a), !"), 40)), []);
    let tree = opening(&engine("p.", "between(1,1000000,X), !"), 40);
    assert_eq!(prunings(&tree).len(), 3);
    assert!(tree.nodes().last().unwrap().gaps.after);
}

#[test]
fn a_negation_holds_its_own_search_whose_success_is_no_answer() {
    let tree = opening(&at_step(engine("p.", "\\+ p"), 9), 40);
    let nodes: Vec<(Below, bool)> = tree.nodes().iter().map(|node| (node.below, node.opens_negation)).collect();
    let inner = (Below::Children, false);
    let pruned = (Below::Pruned(Pruning::ByCommit), false);
    assert_eq!(nodes, [inner, (Below::Children, true), inner, (Below::Failure, false), pruned]);
    let deep = around(&at_step(engine("loop :- loop.", "\\+ loop"), 500), FOLDED);
    assert!(deep.nodes()[0].opens_negation);
}

#[test]
fn a_distant_cut_has_its_victims_marked_or_is_said_to_be_out_of_sight() {
    let window = |bound: u32| {
        let query = format!("side(S), between(1,1000000,X), X > {bound}, !");
        around(&at_step(engine("side(a). side(b).", &query), 2), FOLDED)
    };
    let beyond_the_siblings = window(20);
    assert_eq!(prunings(&beyond_the_siblings), [Below::Pruned(Pruning::ToCome)]);
    assert!(!beyond_the_siblings.may_lose_more());
    assert!(window(900_000).may_lose_more());
    assert!(!around(&at_step(engine(PICK, "pick(X,[1,2,3]), X > 2"), 1), FOLDED).may_lose_more());
}
