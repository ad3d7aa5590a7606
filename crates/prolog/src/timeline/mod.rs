//! Reaches any position of a search, in slices of bounded time and with no stored list of steps.
//! It works for any program and query.

mod answers;
mod checkpoints;
mod seek;
mod sld;
mod slices;
mod stops;
mod subtree_sizes;
mod target;
#[cfg(any(test, feature = "testing"))]
pub mod testing;
#[cfg(test)]
mod tests;
mod totals;
mod tree;
mod uses;

pub use answers::Answer;
pub use seek::{Seek, SkipAhead};
pub use sld::{Below, Progress, Pruning, Reach, SldNode, SldTree};
pub use slices::{finish, finish_within, ready_if};
pub use stops::Stops;
pub use subtree_sizes::{SubtreeSize, SubtreeSizes};
pub use target::{Range, Stride, Target};
pub use totals::Totals;
pub use tree::{Node, NodeKind, Tree};
pub use uses::{Direction, UseSearch};

use crate::{Fault, Kind, Machine, Position, Program, StepReport};
use answers::KnownAnswers;
use checkpoints::Checkpoints;
use std::rc::Rc;

/// A hop on the machine ends early after this much effort, since steps on large terms are slow.
const HOP_EFFORT: u32 = 1 << 20;

/// One step, as the positions before and after it. At step 0 both are the start.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Transition {
    pub before: Position,
    pub after: Position,
}

/// Where a search stops short of its end.
#[derive(Clone, Debug, PartialEq)]
pub struct Halt {
    /// The last step that can be made.
    pub step: u64,
    /// Why the next cannot.
    pub fault: Fault,
}

/// A search that can be entered at any step. A [`Seek`] moves through it.
#[derive(Clone, Debug)]
pub struct Timeline {
    machine: Machine,
    skip_ahead: Option<Rc<dyn SkipAhead>>,
    checkpoints: Checkpoints,
    answers: KnownAnswers,
    halt: Option<Halt>,
    /// Without goals there is no search, and step 0 is the last.
    has_goals: bool,
}

impl Timeline {
    pub fn new(machine: Machine) -> Timeline {
        let has_goals = machine.pending().next().is_some();
        Timeline {
            machine,
            skip_ahead: None,
            checkpoints: Checkpoints::new(),
            answers: KnownAnswers::default(),
            halt: None,
            has_goals,
        }
    }

    /// The same timeline, making its long hops by `skip_ahead`.
    pub fn with_skip_ahead(self, skip_ahead: Rc<dyn SkipAhead>) -> Timeline {
        Timeline { skip_ahead: Some(skip_ahead), ..self }
    }

    /// The fault that ends the search, once a move has run into it.
    pub fn fault(&self) -> Option<&Halt> {
        self.halt.as_ref()
    }

    pub fn program(&self) -> &Program {
        self.machine.program()
    }

    /// Whether no step follows `position`.
    pub fn is_last(&self, position: &Position) -> bool {
        let has_halted = self.halt.as_ref().is_some_and(|halt| position.step >= halt.step);
        position.kind == Kind::Done || has_halted || !self.has_goals
    }

    /// Makes a whole move at once. In an endless search it may never return.
    pub fn reach(&mut self, target: Target, range: Range) -> Transition {
        let mut seek = Seek::new(target, range);
        finish(|| seek.advance(self))
    }

    /// Makes a whole move at once, unless it takes more than `hops`.
    pub fn reach_within(&mut self, target: Target, range: Range, hops: u64) -> Option<Transition> {
        let mut seek = Seek::new(target, range);
        finish_within(hops, || seek.advance(self))
    }

    /// The machine, restored to `position`.
    pub fn machine_at(&mut self, position: &Position) -> &mut Machine {
        self.machine.restore(position);
        &mut self.machine
    }

    /// What a step did.
    pub fn report(&mut self, transition: &Transition) -> StepReport {
        self.machine.report(&transition.before, &transition.after)
    }

    /// Runs the machine on, and returns the effort that it took. A fault is noted instead.
    fn run(&mut self, steps: u32) -> Option<u32> {
        match self.machine.run(steps, HOP_EFFORT) {
            Ok(effort) => Some(effort),
            Err(fault) => {
                self.halt = Some(Halt { step: self.machine.steps(), fault });
                None
            }
        }
    }
}
