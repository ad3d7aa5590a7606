//! Moves the machine by other means than its search: back to a position, or ahead to see terms that are to come.

use super::{GoalId, Machine, STEP_FUEL};
use crate::{Choice, Kind, Position, PredicateId};

/// How many goals `look_ahead` examines, from a goal up through its callers.
const MAX_CALLERS: usize = 64;

impl Machine {
    /// Goes to a position of this search, replaying only the part of its branch that differs.
    pub fn restore(&mut self, position: &Position) {
        self.restore_under(0, position);
    }

    /// The same for a position whose branch is given from `depth` on, and up to there is the machine's own.
    pub(crate) fn restore_under(&mut self, depth: usize, position: &Position) {
        let pairs = self.frames[depth..].iter().zip(&position.branch);
        let shared = pairs.take_while(|(frame, choice)| frame.choice == **choice).count();
        self.rewind(depth + shared);
        for &choice in &position.branch[shared..] {
            let replayed = self.replay(choice);
            debug_assert!(replayed, "the position belongs to another search");
        }
        self.output = position.output.clone();
        self.step = position.step;
        self.answers = position.answers;
        self.spy_hits = position.spy_hits;
        self.kind = position.kind;
    }

    /// Resolves the selected goal by `choice`, if it can be, without counting a step.
    fn replay(&mut self, choice: Choice) -> bool {
        let Some(goal) = self.selected else { return false };
        let program = self.program.clone();
        self.heap.refuel(STEP_FUEL);
        match choice.as_attempt() {
            None => self.resolve_again(goal, program.code(choice.number())),
            Some(attempt) => self.try_built_in(&program, goal, attempt) == Ok(true),
        }
    }

    /// A copy that has run ahead without backtracking, setting aside the goals of one predicate
    /// and the helper goals that they have called. It is for reading terms only.
    pub fn look_ahead(&self, set_aside: PredicateId, resolutions: usize) -> Machine {
        let mut ahead = self.clone();
        let max_cost = self.cost.fuel + STEP_FUEL as u32;
        for _ in 0..resolutions {
            let Some(goal) = ahead.selected else { break };
            // After a failure, the next step would backtrack.
            ahead.kind = Kind::Resolve;
            if ahead.is_within(goal, set_aside) {
                ahead.selected = ahead.goal(goal).next;
            } else if ahead.step().is_err() || ahead.kind != Kind::Resolve || ahead.cost.fuel > max_cost {
                break;
            }
        }
        ahead
    }

    /// Whether `goal` or one of its callers is a goal of `predicate`.
    fn is_within(&self, goal: GoalId, predicate: PredicateId) -> bool {
        let callers = std::iter::successors(Some(goal), |&goal| self.caller(goal));
        callers.take(MAX_CALLERS).any(|goal| self.predicate(goal) == predicate)
    }

    /// The goal whose resolution made `goal`.
    pub fn caller(&self, goal: GoalId) -> Option<GoalId> {
        let frame = self.goal(goal).origin.depth.checked_sub(1)?;
        Some(self.frames[frame].goal)
    }

    /// Selects another goal of the query, for tests of arbitrary selection rules.
    #[cfg(any(test, feature = "testing"))]
    pub fn select(&mut self, place: usize) {
        let mut earlier: Vec<GoalId> = self.pending().take(place + 1).collect();
        let chosen = earlier.pop().expect("the query has a goal");
        self.selected = self.goal(chosen).next;
        // The goals are linked anew as copies, so that backtracking finds the old links.
        for goal in earlier.into_iter().rev().chain([chosen]) {
            let copy = super::Goal { next: self.selected, ..*self.goal(goal) };
            self.selected = Some(GoalId(self.goals.len()));
            self.goals.push(copy);
        }
    }
}
