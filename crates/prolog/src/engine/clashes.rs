//! Finds where and why a clause's head does not unify with a goal.

use super::constraints::constraint_clash;
use super::trial::{Anonymous, trial_term};
use super::{GoalId, Inspector};
use crate::store::HeapMark;
use crate::{Cell, Clash, ClashCause};

/// The most clashes that are reported for one head.
const MAX_CLASHES: usize = 12;
/// The fuel for one clause. A report tries up to a dozen clauses and should take no longer than a step.
const CLAUSE_FUEL: i32 = 160_000;
/// The fuel for comparing two subterms, not counting the cost of copying their path.
const PAIR_FUEL: usize = 8;

/// Subterms at the same place in the goal and in the head.
#[derive(Clone, Copy, Debug)]
struct Pair {
    goal: Cell,
    head: Cell,
}

#[derive(Clone, Debug)]
struct PendingPair {
    compared: Pair,
    /// The terms to report if `compared` differ. A chain of one-argument terms, such as a numeral, is reported whole.
    reported: Pair,
    /// The argument indices that lead from the head's argument down to `reported`.
    path: Vec<usize>,
}

#[derive(Debug)]
struct Disagreement {
    path: Vec<usize>,
    cause: ClashCause,
}

/// The clashes between `goal` and the head of `clause`, at most one per argument. It continues past the first clash,
/// because a head can fail to unify for several reasons.
pub fn clashes(state: &mut Inspector, goal: GoalId, clause: usize) -> Vec<Clash> {
    let start = state.stacks.heap.mark();
    state.stacks.heap.refuel(CLAUSE_FUEL);
    let program = state.program.clone();
    let code = state.ready_code(&program, clause);
    let patterns = &code.head;
    let arity = patterns.len();
    let head = state.stacks.heap.build_all(patterns);

    let mut clashes = Vec::new();
    for argument in 0..arity {
        let mark = state.stacks.heap.mark();
        let pair = Pair { goal: state.arg(goal, argument), head: state.stacks.heap[head + argument] };
        let Some(Disagreement { path, cause }) = disagreement(state, pair, start) else { continue };
        state.stacks.heap.undo(mark);
        // Running out of fuel is reported only if no real clash was found.
        if cause != ClashCause::TooLarge || clashes.is_empty() {
            clashes.push(Clash { clause, argument, path, cause });
        }
        if clashes.len() == MAX_CLASHES || state.stacks.heap.is_out_of_fuel() {
            break;
        }
    }
    state.stacks.heap.undo(start);
    if clashes.is_empty() {
        clashes.extend(constraint_clash(state, goal, clause));
    }
    clashes
}

/// Why the two sides of the goal `Left = Right` do not unify, if they do not.
pub fn clash_of_sides(state: &mut Inspector, goal: GoalId) -> Option<Clash> {
    let start = state.stacks.heap.mark();
    state.stacks.heap.refuel(CLAUSE_FUEL);
    let found = disagreement(state, Pair { goal: state.arg(goal, 0), head: state.arg(goal, 1) }, start);
    state.stacks.heap.undo(start);
    found.map(|Disagreement { path, cause }| Clash { clause: 0, argument: 0, path, cause })
}

/// Unifies two terms from left to right and returns their first disagreement. The head was built after `start`.
fn disagreement(state: &mut Inspector, whole: Pair, start: HeapMark) -> Option<Disagreement> {
    let mut pending = vec![PendingPair { compared: whole, reported: whole, path: Vec::new() }];
    while let Some(entry) = pending.pop() {
        let goal = state.stacks.heap.deref(entry.compared.goal);
        let head = state.stacks.heap.deref(entry.compared.head);
        let agree = if goal == head || goal.is_var() || head.is_var() {
            state.stacks.heap.unify(goal, head)
        } else if state.stacks.heap.same_functor(goal, head) {
            push_arguments(state, Pair { goal, head }, &entry, &mut pending);
            true
        } else {
            false
        };
        if state.stacks.heap.is_out_of_fuel() {
            return Some(Disagreement { path: Vec::new(), cause: ClashCause::TooLarge });
        }
        if !agree {
            let cause = cause(state, Pair { goal, head }, entry.reported, start);
            return Some(Disagreement { path: entry.path, cause });
        }
    }
    None
}

/// Pushes the argument pairs of two terms that have the same functor, with the first pair on top.
fn push_arguments(state: &mut Inspector, terms: Pair, parent: &PendingPair, pending: &mut Vec<PendingPair>) {
    let is_chain = state.stacks.heap.args(terms.goal).len() == 1;
    let addresses = state.stacks.heap.args(terms.goal).zip(state.stacks.heap.args(terms.head));
    for (place, (goal, head)) in addresses.enumerate().rev() {
        state.stacks.heap.burn(PAIR_FUEL + parent.path.len());
        if state.stacks.heap.is_out_of_fuel() {
            return;
        }
        let compared = Pair { goal: state.stacks.heap[goal], head: state.stacks.heap[head] };
        let mut entry = PendingPair { compared, ..parent.clone() };
        if !is_chain {
            entry.reported = compared;
            entry.path.push(place);
        }
        pending.push(entry);
    }
}

/// Why two dereferenced terms do not unify.
fn cause(state: &Inspector, Pair { goal, head }: Pair, reported: Pair, start: HeapMark) -> ClashCause {
    if goal.is_var() || head.is_var() {
        let read = |cell| trial_term(state, cell, start, Anonymous::Renamed);
        let (variable, term) = if goal.is_var() { (goal, head) } else { (head, goal) };
        ClashCause::OccursCheck { variable: read(variable), term: read(term) }
    } else {
        let read = |cell| trial_term(state, cell, start, Anonymous::AsWritten);
        ClashCause::Mismatch { goal: read(reported.goal), head: read(reported.head) }
    }
}
