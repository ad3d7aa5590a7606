//! Reads what each resolution on the branch did, and which alternatives are left or were cut away.
//! A resolution's depth is the number of those before it.

use super::control::SECOND_BRANCH;
use super::{GoalId, Machine};
use crate::builtins::{BuiltIn, Control, Run};
use crate::program::Definition;
use crate::{Choice, Kind, Operation};

impl Machine {
    /// What the resolution at `depth` did.
    pub fn operation(&self, depth: usize) -> Operation {
        self.operation_of(self.frames[depth].goal, self.frames[depth].choice)
    }

    /// The branch from `depth` on.
    pub(crate) fn choices_from(&self, depth: usize) -> impl Iterator<Item = Choice> {
        self.frames[depth..].iter().map(|frame| frame.choice)
    }

    /// What resolving a goal of this branch by `choice` does.
    pub fn operation_of(&self, goal: GoalId, choice: Choice) -> Operation {
        let Some(attempt) = choice.as_attempt() else {
            return choice.as_clause().map_or(Operation::LibraryClause(choice.number()), Operation::Clause);
        };
        let by_branch = |first, second| if attempt == SECOND_BRANCH { second } else { first };
        match self.control(goal) {
            None | Some(Control::Findall) => Operation::BuiltIn,
            Some(Control::Call | Control::Phrase) => Operation::Call,
            Some(Control::Cut) => Operation::Cut,
            Some(Control::Commit) => match self.operation(self.goal(goal).cut_barrier) {
                Operation::EnterNegation => Operation::CommitNegation,
                _ => Operation::Commit,
            },
            Some(Control::Or) if !self.is_if_then_else(goal) => {
                by_branch(Operation::FirstBranch, Operation::SecondBranch)
            }
            Some(Control::Or | Control::IfThen | Control::Once) => by_branch(Operation::Condition, Operation::Else),
            Some(Control::Not | Control::Forall) => by_branch(Operation::EnterNegation, Operation::LeaveNegation),
        }
    }

    fn control(&self, goal: GoalId) -> Option<Control> {
        match self.program.definition(self.predicate(goal)) {
            Definition::BuiltIn(&BuiltIn { run: Run::Control(control), .. }) => Some(control),
            Definition::BuiltIn(_) | Definition::Clauses { .. } | Definition::Empty | Definition::Undefined => None,
        }
    }

    /// For a goal that is a cut or a commit, the depth from which on it removes alternatives. That of a commit is
    /// the depth of its construct.
    pub fn cut_barrier(&self, goal: GoalId) -> Option<usize> {
        matches!(self.control(goal), Some(Control::Cut | Control::Commit)).then_some(self.goal(goal).cut_barrier)
    }

    /// The depths of the resolutions whose alternatives are still to be tried, the latest first.
    pub fn choice_points(&self) -> impl Iterator<Item = usize> {
        self.choice_points_before(self.depth())
    }

    fn choice_points_before(&self, depth: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.latest_choice_point(depth), |&depth| self.latest_choice_point(depth))
    }

    /// The depths of the choice points that the resolution at `depth` removed, the latest first.
    pub fn pruned_by(&self, depth: usize) -> impl Iterator<Item = usize> {
        let barrier = self.cut_barrier(self.frames[depth].goal).unwrap_or(depth);
        self.choice_points_before(depth).take_while(move |&point| point >= barrier)
    }

    /// Searches the subtree under the branch, for at most this much `effort`, and tells how many of the branch's
    /// resolutions keep their alternatives: all, unless a cut there removes some. Restore the machine before use.
    pub fn depth_spared_by_cuts(&mut self, mut effort: u32) -> usize {
        let length = self.depth();
        let may_cut =
            |goal| matches!(self.control(goal), Some(Control::Cut | Control::Commit | Control::Or | Control::IfThen));
        if self.kind != Kind::Resolve || !self.pending().any(may_cut) {
            return length;
        }
        let mut spared = length;
        while effort > 0 && self.step().is_ok() {
            // A `fail` step adds nothing to the branch, so it can lie at the subtree's root.
            if self.kind != Kind::Fail {
                let Some(frame) = self.frames[length.min(self.depth())..].last() else { break };
                spared = spared.min(self.cut_barrier(frame.goal).unwrap_or(length));
            }
            effort = effort.saturating_sub(1 + self.effort());
        }
        spared
    }

    /// The choices that follow the one made at `depth`, pruned or not. Of a built-in's, it gives only the next.
    pub fn untried(&self, depth: usize) -> impl Iterator<Item = Choice> {
        std::iter::successors(self.frames[depth].alternative, |choice| {
            self.program.code(choice.as_any_clause()?).alternative
        })
    }
}
