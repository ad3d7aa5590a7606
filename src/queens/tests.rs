use super::*;
use crate::logic::{Kind, Machine, Printer, Rule, decode};
use crate::timeline::{Range, Target, Timeline};
use fastrand::Rng;

type Board = Vec<Option<usize>>;

/// Every answer; `before_step` may select another goal.
fn answers(puzzle: &Puzzle, before_step: &mut dyn FnMut(&mut Machine)) -> Vec<Board> {
    let (mut machine, mut found) = (puzzle.machine(), Vec::new());
    while machine.kind() != Kind::Done {
        before_step(&mut machine);
        machine.step().unwrap();
        found.extend(machine.at_answer().then(|| puzzle.columns(&machine)));
        assert!(machine.steps() < 5_000_000, "the search should have ended");
    }
    assert!(!machine.heap().occur_check_fired);
    found
}

fn answers_of(source: &str, n: usize) -> Vec<Board> {
    answers(&Puzzle::read(source, Rule::Leftmost, n, n).unwrap(), &mut |_| {})
}

#[test]
fn any_selection_rule_ends_with_the_same_answers_and_no_occur_check() {
    let mut rng = Rng::with_seed(4);
    for (n, queens) in [(1, 1), (3, 3), (4, 2), (4, 4), (5, 5), (6, 6)] {
        let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, n, queens);
        let mut expected = answers(&puzzle, &mut |_| {});
        expected.sort();
        for _ in 0..10 {
            let mut found = answers(&puzzle, &mut |machine| {
                let goals = machine.pending().count();
                if goals > 0 && machine.kind() != Kind::Fail {
                    machine.select(rng.usize(..goals));
                }
            });
            found.sort();
            assert_eq!(found, expected);
        }
    }
    for rule in [Rule::Leftmost, Rule::Rightmost] {
        assert_eq!(answers(&Puzzle::built_in(Version::Peano, rule, 8, 8), &mut |_| {}).len(), 92);
    }
}

#[test]
fn the_experiments_give_the_known_counts() {
    for version in [Version::Peano, Version::Arithmetic] {
        for (experiment, counts) in EXPERIMENTS.iter().zip([[7, 23, 83], [7, 23, 83], [2, 10, 4], [2, 10, 4]]) {
            let source = experiment.source(version);
            assert_eq!([4, 5, 6].map(|n| answers_of(&source, n).len()), counts, "{source}");
            assert_ne!(Listing::read(&source).unwrap().clauses, Listing::read(version.source()).unwrap().clauses);
        }
    }
}

const TEXTBOOK: &str = include_str!("../../tests/programs/textbook.pl");

#[test]
fn a_textbook_copy_runs_however_it_was_saved() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{TEXTBOOK}");
    for bytes in [
        TEXTBOOK.as_bytes().to_vec(),
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(TEXTBOOK, u16::to_le_bytes),
        marked.chars().flat_map(|c| (c as u32).to_le_bytes()).collect(),
        TEXTBOOK.chars().map(|c| c as u8).collect(),
        TEXTBOOK.replace('\n', "\r\n").into_bytes(),
        TEXTBOOK.replace('\n', "\r").into_bytes(),
        TEXTBOOK.trim_end().into(),
        TEXTBOOK.replace(' ', "\u{a0}").into_bytes(),
        TEXTBOOK.replace(":-", "←").into_bytes(),
        format!("{TEXTBOOK}\u{1a}").into_bytes(),
    ] {
        let source = decode(&bytes);
        assert!(source.contains("Frühwirth"));
        assert_eq!(Listing::read(&source).unwrap().clauses.len(), 4);
        assert_eq!(answers_of(&source, 6), answers_of(Version::Peano.source(), 6));
    }
}

#[test]
fn other_programs_are_refused_with_the_cause() {
    let long = " ".repeat(65_537);
    for (source, cause) in
        [("append([],X,X).", "another shape"), ("", "another shape"), (&long, "64 KiB"), ("pq(", "line 1")]
    {
        assert!(Listing::read(source).err().unwrap().contains(cause), "{cause}");
    }
}

fn moment(puzzle: Puzzle, step: u64) -> Moment {
    let mut timeline = Timeline::new(puzzle);
    let arrival = timeline.reach(Target::Step(step), Range::ALL, 1000).unwrap();
    timeline.moment(&arrival)
}

fn paper(n: usize) -> Puzzle {
    Puzzle::built_in(Version::Peano, Rule::Leftmost, n, n)
}

#[test]
fn a_square_attacked_twice() {
    let moment = moment(paper(8), 52);
    assert_eq!((moment.event, moment.square()), (Event::Walk, Some((4, 4))));
    assert_eq!(moment.layers.blockers(4, 4), [(Layer::Up, 3), (Layer::Down, 1)]);
    assert_eq!(moment.account.clashes.iter().map(|clash| clash.argument).collect::<Vec<_>>(), [2, 3]);
    assert_eq!((moment.layers.row(4).offsets, moment.tapes[1].before.len()), ([0, 3, -3], 4));
}

#[test]
fn shifts_are_read_from_the_terms() {
    assert_eq!(moment(paper(4), 1).event, Event::Unfold([Some(0), Some(-1), Some(1)]));
    let unshifted = || Puzzle::read(&EXPERIMENTS[0].source(Version::Peano), Rule::Leftmost, 4, 4).unwrap();
    assert_eq!(moment(unshifted(), 1).event, Event::Unfold([Some(0), Some(0), Some(1)]));
    assert_eq!(moment(unshifted(), 0).layers.row(4).offsets, [0, 0, -3]);
}

#[test]
fn the_new_query_of_one_step_names_the_goal_of_the_next_alike() {
    for step in 0..96 {
        let (this, next) = (moment(paper(4), step), moment(paper(4), step + 1));
        if next.account.undone.is_empty() {
            assert_eq!(this.account.query[0], next.account.goal.unwrap().1);
        }
    }
    let query: Vec<String> = moment(paper(2), 1).account.query.iter().map(|goal| Printer::BRIEF.print(goal)).collect();
    assert_eq!(query, ["pqs(1,[C1,C2],[U1|Us0],Ds1)", "pq(2,[C1,C2],Us0,Ds1)"]);
    assert_eq!(moment(paper(4), 15).lifted, [(2, 3)]);
}

#[test]
fn eight_queens_fall_into_twelve_classes() {
    let mut classes: Vec<_> = answers(&paper(8), &mut |_| {}).iter().map(|board| symmetry_class(board)).collect();
    classes.sort();
    classes.dedup();
    assert_eq!(classes.len(), 12);
}
