//! Reads a ground instance of clause (2) from the current board, as an example for the proof.

use super::{Grounding, Instance, RowClause, allowed, ground};
use crate::{MAX_N, Placement, Puzzle};
use prolog::{GoalId, Inspector, Kind, Probe, Term};
use std::ops::RangeInclusive;
use thiserror::Error;

/// With this many queens, every part of the proof has something to show.
const ENOUGH_QUEENS: usize = 4;
/// Limits that keep the search for an example step within one animation frame.
const MAX_STEPS: u64 = 3_000;
const MAX_EFFORT: u32 = 500_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
pub enum NoExample {
    #[error("No queen stands at this step, so the board gives no instance of the clause.")]
    NoQueen,
    #[error("The proof counts queens from row 1 down, and the search has not placed queen 1 yet.")]
    NoFirstQueen,
    #[error("No instance of the clause could be read from the goals of this step.")]
    Unreadable,
}

/// How many queens stand in rows 1, 2 and so on, up to the first empty row.
pub fn leading_queens(placement: &Placement) -> usize {
    (1..=placement.members().len()).take_while(|&queen| placement.column_of(queen).is_some()).count()
}

/// How many of the leading queens the search has placed. A pinned queen is on the board earlier, but counts only once
/// its goal is solved.
fn placed_queens(puzzle: &Puzzle, inspector: &Inspector) -> usize {
    let mut queens = leading_queens(&puzzle.columns(inspector));
    for goal in inspector.pending().take(2 * MAX_N) {
        let predicate = inspector.predicate(goal);
        if (predicate == puzzle.pq || predicate == puzzle.pqs)
            && let Some(row) = puzzle.queen(&inspector.term(inspector.arg(goal, 0)))
        {
            queens = if predicate == puzzle.pq { queens.min(row - 1) } else { 0 };
        }
    }
    queens
}

/// The instance of the clause, on the current branch, that added the last placed queen. If an earlier instance has a
/// head outside S, the first such instance is returned instead, because that is where the proof breaks.
pub fn example(puzzle: &Puzzle, clause: &RowClause, inspector: &Inspector) -> Result<Instance, NoExample> {
    let queens = placed_queens(puzzle, inspector);
    if queens == 0 {
        let is_occupied = puzzle.columns(inspector).queens().next().is_some();
        return Err(if is_occupied { NoExample::NoFirstQueen } else { NoExample::NoQueen });
    }
    // Each `pqs` goal is made by resolving the one before it, so the last rows come first.
    let chain: Vec<GoalId> =
        inspector.goals().filter(|&goal| inspector.predicate(goal) == puzzle.pqs).take(MAX_N + 1).collect();
    let mut chosen = None;
    for pair in chain.windows(2).rev() {
        let head = inspector.atom(pair[0]);
        if puzzle.queen(&head.args()[0]).is_some_and(|row| row <= queens) {
            chosen = Some(pair);
            if allowed(puzzle.listing(), &head).is_err() {
                break;
            }
        }
    }
    let Some(&[head, b1]) = chosen else { return Err(NoExample::Unreadable) };

    // A body's goals are made together, so B₂ is the nearest `pq` goal on one side of B₁.
    let is_pq = |goal: &GoalId| inspector.predicate(*goal) == puzzle.pq;
    let before = inspector.goals().filter(is_pq).rfind(|&goal| goal < b1);
    let after = inspector.goals().filter(is_pq).find(|&goal| goal > b1);
    for b2 in before.into_iter().chain(after) {
        let goals = Instance { head: inspector.atom(head), b1: inspector.atom(b1), b2: inspector.atom(b2) };
        let grounded = goals.changed(|atoms| ground(atoms, Grounding::Lists));
        let is_whole = !grounded.to_term().contains(|part| *part == Term::Elided);
        if is_whole && clause.instance(&grounded).is_some() {
            return Ok(grounded);
        }
    }
    Err(NoExample::Unreadable)
}

/// An early step among `steps` at which the board gives a good example.
pub fn step_with_example(puzzle: &Puzzle, steps: RangeInclusive<u64>) -> Option<u64> {
    let mut best = None;
    let mut most_queens = 0;
    find_placement(puzzle, usize::MAX, |probe| {
        let queens = placed_queens(puzzle, probe.inspector());
        if queens > most_queens && steps.contains(&probe.steps()) {
            most_queens = queens;
            best = Some(probe.steps());
        }
        (most_queens >= ENOUGH_QUEENS).then_some(())
    });
    best
}

/// Calls `visit` at each of the first `most` steps that place a queen, until it has a result. It gives up early on a
/// slow search.
pub fn find_placement<T>(puzzle: &Puzzle, most: usize, mut visit: impl FnMut(&Probe) -> Option<T>) -> Option<T> {
    let mut probe = puzzle.probe();
    let mut effort = 0;
    while probe.steps() < MAX_STEPS && effort < MAX_EFFORT && probe.inspector().kind() != Kind::Done {
        let spy_hits = probe.spy_hits();
        if spy_hits >= most as u64 {
            break;
        }
        probe.step().ok()?;
        effort += probe.effort();
        // Only a spied clause adds a queen.
        if probe.spy_hits() > spy_hits
            && let Some(found) = visit(&probe)
        {
            return Some(found);
        }
    }
    None
}
