//! Where a move goes. Every target is a test that is false up to some step and true from it on,
//! so checkpoints can be searched for it and hops can be bisected.

use super::Arrival;
use crate::logic::{Choice, Kind, Position};

/// Where a move stops. Each also stops at step 0 and at the last step.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
#[non_exhaustive]
pub enum By {
    /// At every step.
    #[default]
    Step,
    /// Where a queen is placed, and where a goal fails.
    Queen,
    /// At answers.
    Solution,
}

#[derive(Clone, PartialEq)]
pub enum Target {
    Step(u64),
    Landmark(u64),
    Answer(u64),
    /// The step that makes this branch, or with `true` the `fail` just after it.
    Branch(Vec<Choice>, bool),
    /// The first step after the subtree under this branch.
    Past(Vec<Choice>),
}

impl Target {
    pub const END: Target = Target::Step(u64::MAX);

    pub fn reached(&self, at: &Position) -> bool {
        match self {
            Target::Step(step) => at.step >= *step,
            Target::Landmark(count) => at.landmarks >= *count,
            Target::Answer(count) => at.answers >= *count,
            Target::Branch(branch, failed) => (&at.branch, at.kind == Kind::Fail) >= (branch, *failed),
            Target::Past(branch) => at.branch > *branch && !at.branch.starts_with(branch),
        }
    }
}

impl By {
    /// The stop `ahead` stops on from the last one at or before `position`.
    fn stop(self, position: &Position, ahead: u64) -> Target {
        match self {
            By::Step => Target::Step(position.step + ahead),
            By::Queen => Target::Landmark(position.landmarks + ahead),
            By::Solution => Target::Answer(position.answers + ahead),
        }
    }

    pub(crate) fn next(self, from: &Arrival) -> Target {
        self.stop(&from.at, 1)
    }

    pub(crate) fn previous(self, from: &Arrival) -> Target {
        self.stop(&from.before, 0)
    }
}
