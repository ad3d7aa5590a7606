//! The targets, ranges and strides of seeks.

use super::Transition;
use crate::{Branch, Choice, Kind, Position};

/// A seek target is a monotone predicate over steps: it is false up to some step, and true from there on.
/// So binary search finds it, first among the checkpoints and then within a hop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    Step(u64),
    /// The spy hit with this number, counted from 1. A spy hit is a `fail` step or a use of a spied clause.
    SpyHit(u64),
    /// The step with this number among those that [`Position::own_steps`] counts.
    OwnStep(u64),
    /// The answer with this number, counted from 1.
    Answer(u64),
    /// The resolution that makes this branch.
    Branch(Branch),
    /// The `fail` at the end of this branch.
    Failure(Branch),
    /// The first step after the subtree under this branch.
    Past(Branch),
    /// A target whose branch starts at the end of this prefix. It saves copying a long prefix.
    Below(Branch, Box<Target>),
}

impl Target {
    /// No search reaches this step, so seeking it lands on the last step.
    pub const END: Target = Target::Step(u64::MAX);

    pub fn reached(&self, position: &Position) -> bool {
        self.reached_below(position, &position.branch)
    }

    /// `here` is the part of the position's branch that this target's branch is compared with.
    fn reached_below(&self, position: &Position, here: &[Choice]) -> bool {
        // The search visits branches in lexicographic order. `done` comes after all of them,
        // although its own branch is empty.
        let is_done = position.kind == Kind::Done;
        match self {
            Target::Step(step) => position.step >= *step,
            Target::SpyHit(number) => position.spy_hits >= *number,
            Target::OwnStep(number) => position.own_steps() >= *number,
            Target::Answer(number) => position.answers >= *number,
            Target::Branch(branch) => is_done || here >= &**branch,
            Target::Failure(branch) => {
                is_done || here > &**branch || (here == &**branch && position.kind == Kind::Fail)
            }
            Target::Past(branch) => is_done || (here > &**branch && !here.starts_with(branch)),
            Target::Below(prefix, target) => match here.strip_prefix(&**prefix) {
                Some(rest) => target.reached_below(position, rest),
                None => is_done || here > &**prefix,
            },
        }
    }
}

/// The range of steps that seeks are confined to. Both ends are included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub from: u64,
    pub to: u64,
}

impl Range {
    pub const ALL: Range = Range { from: 0, to: u64::MAX };

    /// Whether the range extends to the end of the search.
    pub fn is_open(self) -> bool {
        self.to == Range::ALL.to
    }
}

/// Which steps count as stops for moving forward and back. Step 0 and the last step are always stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stride {
    Step,
    /// Stops at each use of a spied clause and at each `fail` step.
    SpyPoint,
    /// Stops at answers, and at each step whose goal is not inside a library predicate.
    Own,
    Answer,
}

impl Stride {
    pub fn next(self, current: &Transition) -> Target {
        self.stop(self.stops_up_to(&current.after) + 1)
    }

    pub fn previous(self, current: &Transition) -> Target {
        self.stop(self.stops_up_to(&current.before))
    }

    fn stops_up_to(self, position: &Position) -> u64 {
        match self {
            Stride::Step => position.step,
            Stride::SpyPoint => position.spy_hits,
            Stride::Own => position.own_steps(),
            Stride::Answer => position.answers,
        }
    }

    fn stop(self, number: u64) -> Target {
        match self {
            Stride::Step => Target::Step(number),
            Stride::SpyPoint => Target::SpyHit(number),
            Stride::Own => Target::OwnStep(number),
            Stride::Answer => Target::Answer(number),
        }
    }
}
