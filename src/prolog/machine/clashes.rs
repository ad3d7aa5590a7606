//! Finds where and why a clause's head does not unify with a goal.

use super::{GoalId, Machine, STEP_FUEL};
use crate::prolog::store::Instance;
use crate::prolog::{Cell, Clash, ClashCause};

/// How many arguments of a head are tried.
const MAX_ARGUMENTS: usize = 12;
/// A report tries up to a dozen clauses, and should take no longer than a step.
const CLAUSE_FUEL: i32 = STEP_FUEL / 12;
/// How many pairs of subterms are compared, in all and under one functor.
const MAX_PAIRS: usize = 10_000;
const MAX_PAIRS_PER_FUNCTOR: usize = 144;

/// Subterms at the same place in the goal and in the head.
#[derive(Clone, Copy, Debug)]
struct Pair {
    goal: Cell,
    head: Cell,
}

#[derive(Clone, Copy, Debug)]
struct Comparison {
    compared: Pair,
    /// What to report if they differ. A chain of one-argument terms, such as a numeral, is reported whole.
    reported: Pair,
}

impl Machine {
    /// Tries every argument, not only up to the first that clashes: a clause can be unfit for several reasons.
    pub(super) fn clashes(&mut self, goal: GoalId, clause: usize) -> Vec<Clash> {
        let start = self.heap.mark();
        self.heap.refuel(CLAUSE_FUEL);
        let patterns = &self.program.code(clause).head;
        let head = Instance { heap: &mut self.heap, registers: &mut self.registers }.build_all(patterns);

        let mut clashes = Vec::new();
        for argument in 0..patterns.len().min(MAX_ARGUMENTS) {
            let mark = self.heap.mark();
            let pair = Pair { goal: self.arg(goal, argument), head: self.heap[head + argument] };
            if !self.heap.unify(pair.goal, pair.head) {
                let cause = match self.disagreement(pair) {
                    Some(Pair { goal, head }) => ClashCause::Mismatch { goal: self.term(goal), head: self.term(head) },
                    None => ClashCause::OccursCheck,
                };
                clashes.push(Clash { clause, argument, cause });
                self.heap.undo(mark);
            }
        }
        self.heap.undo(start);
        clashes
    }

    /// The first subterms with different functors, or the whole terms if they are too large to search.
    fn disagreement(&self, whole: Pair) -> Option<Pair> {
        let heap = &self.heap;
        let mut pending = vec![Comparison { compared: whole, reported: whole }];
        for _ in 0..MAX_PAIRS {
            let Comparison { compared, reported } = pending.pop()?;
            let goal = heap.deref(compared.goal);
            let head = heap.deref(compared.head);
            if goal == head || goal.is_var() || head.is_var() {
                continue;
            }
            if !heap.same_functor(goal, head) {
                return Some(reported);
            }
            let is_chain = heap.args(goal).len() == 1;
            for (goal_arg, head_arg) in heap.args(goal).zip(heap.args(head)).take(MAX_PAIRS_PER_FUNCTOR).rev() {
                let compared = Pair { goal: heap[goal_arg], head: heap[head_arg] };
                pending.push(Comparison { compared, reported: if is_chain { reported } else { compared } });
            }
        }
        Some(whole)
    }
}
