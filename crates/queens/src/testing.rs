//! Helpers for tests.

use crate::{BoardQuery, BoardStep, Listing, Placement, Puzzle, Version};
use prolog::timeline::{Timeline, Transition};
use prolog::{Kind, Probe, Rule, Source, StepReport, read_program};

/// The paper's program, with a queen for every row.
pub fn paper(n: usize) -> Puzzle {
    Puzzle::built_in(Version::Peano, Rule::Leftmost, n, n)
}

/// Reads a text that is known to be a copy of Frühwirth's program.
pub fn listing(source: &str) -> Listing {
    Listing::find(&read_program(source).unwrap()).unwrap().expect("a copy of Frühwirth's program")
}

/// A puzzle for a copy of Frühwirth's program, with the usual query.
pub fn puzzle(source: &str, rule: Rule, n: usize, queens: usize) -> Puzzle {
    let listing = listing(source);
    let goal = BoardQuery::usual(&listing, n, queens);
    Puzzle::new(&Source::read(source).unwrap(), listing, goal, rule, None)
}

/// A puzzle for a copy of Frühwirth's program, with a queen for every row.
pub fn edited(source: &str, n: usize) -> Puzzle {
    puzzle(source, Rule::Leftmost, n, n)
}

pub fn answers(puzzle: &Puzzle) -> Vec<Placement> {
    answers_selecting(puzzle, |_| {})
}

/// Collects every answer, and asserts that no step needed the occurs check. `before_step` may select another goal.
pub fn answers_selecting(puzzle: &Puzzle, mut before_step: impl FnMut(&mut Probe)) -> Vec<Placement> {
    let mut probe = puzzle.probe();
    let mut found = Vec::new();
    while probe.inspector().kind() != Kind::Done {
        before_step(&mut probe);
        probe.step().unwrap();
        if probe.inspector().at_answer() {
            found.push(puzzle.columns(probe.inspector()));
        }
        assert!(probe.steps() < 5_000_000, "the search should have ended");
    }
    assert!(!probe.inspector().occur_check_fired());
    found
}

#[derive(Debug, PartialEq)]
pub struct Step {
    pub report: StepReport,
    pub board: BoardStep,
}

pub fn read_step(puzzle: &Puzzle, timeline: &mut Timeline, transition: &Transition) -> Step {
    let report = timeline.report(transition);
    let board = BoardStep::read(puzzle, timeline, transition, &report);
    Step { report, board }
}
