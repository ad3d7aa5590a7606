mod board;
mod copies;
mod ordinary;
mod programs;
mod queries;
mod search;

use super::{BoardStep, BuiltInProgram, Placement, Problem, ProblemError, Puzzle, Request, Version};
use crate::prolog::{Kind, Machine, Rule, StepReport};
use crate::timeline::{Timeline, Transition};

/// The paper's program, with a queen for every row.
fn paper(n: usize) -> Puzzle {
    Puzzle::built_in(Version::Peano, Rule::Leftmost, n, n)
}

fn edited(source: &str, n: usize) -> Puzzle {
    Puzzle::read(source, Rule::Leftmost, n, n).unwrap()
}

fn problem(source: Option<&str>, query: Option<&str>, n: usize) -> Result<Problem, ProblemError> {
    Problem::read(Request {
        source,
        program: BuiltInProgram::Peano,
        query,
        board: None,
        n,
        queens: n,
        rule: Rule::Leftmost,
    })
}

fn answers(puzzle: &Puzzle) -> Vec<Placement> {
    answers_selecting(puzzle, |_| {})
}

/// Every answer; `before_step` may select another goal. No step may need the occur-check.
fn answers_selecting(puzzle: &Puzzle, mut before_step: impl FnMut(&mut Machine)) -> Vec<Placement> {
    let mut machine = puzzle.machine();
    let mut found = Vec::new();
    while machine.kind() != Kind::Done {
        before_step(&mut machine);
        machine.step().unwrap();
        if machine.at_answer() {
            found.push(puzzle.columns(&machine));
        }
        assert!(machine.steps() < 5_000_000, "the search should have ended");
    }
    assert!(!machine.occur_check_fired());
    found
}

#[derive(Debug, PartialEq)]
struct Step {
    report: StepReport,
    board: BoardStep,
}

fn read_step(puzzle: &Puzzle, timeline: &mut Timeline, transition: &Transition) -> Step {
    let report = timeline.report(transition);
    let board = BoardStep::read(puzzle, timeline, transition, &report);
    Step { report, board }
}
