//! Finds where and why a clause's head does not unify with a goal.

use super::unifying::Anonymous;
use super::{GoalId, Machine, STEP_FUEL};
use crate::store::Mark;
use crate::{Cell, Clash, ClashCause};

/// How many clashes of one head are told.
const MAX_CLASHES: usize = 12;
/// A report tries up to a dozen clauses, and should take no longer than a step.
const CLAUSE_FUEL: i32 = STEP_FUEL / 12;
/// What comparing two subterms takes, beside copying their path.
const PAIR_FUEL: usize = 8;

/// Subterms at the same place in the goal and in the head.
#[derive(Clone, Copy, Debug)]
struct Pair {
    goal: Cell,
    head: Cell,
}

#[derive(Clone, Debug)]
struct Comparison {
    compared: Pair,
    /// What to report if they differ. A chain of one-argument terms, such as a numeral, is reported whole.
    reported: Pair,
    /// From the argument down to `reported`.
    path: Vec<usize>,
}

#[derive(Debug)]
struct Disagreement {
    path: Vec<usize>,
    cause: ClashCause,
}

impl Machine {
    /// Of a head that does not unify. It goes on past the first: a clause can be unfit for several reasons.
    pub(super) fn clashes(&mut self, goal: GoalId, clause: usize) -> Vec<Clash> {
        let start = self.heap.mark();
        self.heap.refuel(CLAUSE_FUEL);
        let patterns = &self.program.code(clause).head;
        let arity = patterns.len();
        let head = self.heap.build_all(patterns);

        let mut clashes = Vec::new();
        for argument in 0..arity {
            let mark = self.heap.mark();
            let pair = Pair { goal: self.arg(goal, argument), head: self.heap[head + argument] };
            let Some(Disagreement { path, cause }) = self.disagreement(pair, start) else { continue };
            self.heap.undo(mark);
            // Giving up shows no further clash.
            if cause != ClashCause::TooLarge || clashes.is_empty() {
                clashes.push(Clash { clause, argument, path, cause });
            }
            if clashes.len() == MAX_CLASHES || self.heap.is_out_of_fuel() {
                break;
            }
        }
        self.heap.undo(start);
        clashes
    }

    /// Unifies two terms from left to right, as far as they agree. The head was built after `start`.
    fn disagreement(&mut self, whole: Pair, start: Mark) -> Option<Disagreement> {
        let mut pending = vec![Comparison { compared: whole, reported: whole, path: Vec::new() }];
        while let Some(comparison) = pending.pop() {
            let goal = self.heap.deref(comparison.compared.goal);
            let head = self.heap.deref(comparison.compared.head);
            let agree = if goal == head || goal.is_var() || head.is_var() {
                self.heap.unify(goal, head)
            } else if self.heap.same_functor(goal, head) {
                self.push_arguments(Pair { goal, head }, &comparison, &mut pending);
                true
            } else {
                false
            };
            if self.heap.is_out_of_fuel() {
                return Some(Disagreement { path: Vec::new(), cause: ClashCause::TooLarge });
            }
            if !agree {
                let cause = self.cause(Pair { goal, head }, comparison.reported, start);
                return Some(Disagreement { path: comparison.path, cause });
            }
        }
        None
    }

    /// Stacks the arguments of two terms with one functor, the first on top.
    fn push_arguments(&mut self, terms: Pair, parent: &Comparison, pending: &mut Vec<Comparison>) {
        let is_chain = self.heap.args(terms.goal).len() == 1;
        let addresses = self.heap.args(terms.goal).zip(self.heap.args(terms.head));
        for (place, (goal, head)) in addresses.enumerate().rev() {
            self.heap.burn(PAIR_FUEL + parent.path.len());
            if self.heap.is_out_of_fuel() {
                return;
            }
            let compared = Pair { goal: self.heap[goal], head: self.heap[head] };
            let mut comparison = Comparison { compared, ..parent.clone() };
            if !is_chain {
                comparison.reported = compared;
                comparison.path.push(place);
            }
            pending.push(comparison);
        }
    }

    /// Why two dereferenced terms do not unify.
    fn cause(&self, Pair { goal, head }: Pair, reported: Pair, start: Mark) -> ClashCause {
        if goal.is_var() || head.is_var() {
            let read = |cell| self.trial_term(cell, start, Anonymous::Renamed);
            let (variable, term) = if goal.is_var() { (goal, head) } else { (head, goal) };
            ClashCause::OccursCheck { variable: read(variable), term: read(term) }
        } else {
            let read = |cell| self.trial_term(cell, start, Anonymous::AsWritten);
            ClashCause::Mismatch { goal: read(reported.goal), head: read(reported.head) }
        }
    }
}
