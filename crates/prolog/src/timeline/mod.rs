//! Random access to the steps of a search, for any program and query, without storing a list of steps.
//!
//! Work is done in hops. A hop is a run of steps from a known position that takes a millisecond or two.

mod answers;
mod checkpoints;
mod run;
mod seek;
mod sld;
mod slices;
mod step_over;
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
pub use sld::{Below, Gaps, Pruning, Reach, SldNode, SldTree, Visit};
pub use slices::{finish, finish_within, ready_if};
pub use step_over::StepOver;
pub use stops::Stops;
pub use subtree_sizes::{SubtreeSize, SubtreeSizes};
pub use target::{Range, Stride, Target};
pub use totals::Totals;
pub use tree::{Node, NodeKind, Tree};
pub use uses::{Direction, UseSearch};

use crate::{Engine, Fault, Inspector, Kind, Position, Probe, Program, StepReport};
use answers::KnownAnswers;
use checkpoints::Checkpoints;
use run::Run;
use std::rc::Rc;

/// The effort after which a hop on the engine ends early, because steps on large terms are slow.
const HOP_EFFORT: u32 = 1 << 20;
/// The number of steps in a hop that examines each of them. It takes a millisecond or two.
const HOP_STEPS: u64 = 1 << 14;

/// One step, as the positions before and after it. At step 0 both are the start.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Transition {
    pub before: Position,
    pub after: Position,
}

/// The point at which a fault stops a search.
#[derive(Clone, Debug, PartialEq)]
pub struct Halt {
    /// The last step that can be made.
    pub step: u64,
    /// Why the next step cannot be made.
    pub fault: Fault,
}

/// A search with random access to its steps. A [`Seek`] moves through it.
#[derive(Clone, Debug)]
pub struct Timeline {
    engine: Engine,
    /// The engine at step 0, which takes little memory.
    start: Engine,
    skip_ahead: Option<Rc<dyn SkipAhead>>,
    checkpoints: Checkpoints,
    answers: KnownAnswers,
    halt: Option<Halt>,
    /// Whether the query has any goals. If not, step 0 is the last step.
    has_goals: bool,
}

impl Timeline {
    pub fn new(engine: Engine) -> Timeline {
        let has_goals = engine.inspector().pending().next().is_some();
        Timeline {
            start: engine.clone(),
            engine,
            skip_ahead: None,
            checkpoints: Checkpoints::new(),
            answers: KnownAnswers::default(),
            halt: None,
            has_goals,
        }
    }

    /// The same timeline, using `skip_ahead` for its long hops.
    pub fn with_skip_ahead(self, skip_ahead: Rc<dyn SkipAhead>) -> Timeline {
        Timeline { skip_ahead: Some(skip_ahead), ..self }
    }

    /// Frees the engine's memory, which grows with the longest branch that it has been on. The checkpoints and other
    /// cached results are kept.
    pub fn release_engine(&mut self) {
        self.take_engine();
    }

    fn take_engine(&mut self) -> Engine {
        self.start.learn_from(self.engine.inspector().database());
        std::mem::replace(&mut self.engine, self.start.clone())
    }

    /// Frees most of the checkpoints, for a search that may not be used again. Moves from `here` stay fast.
    pub fn shrink_checkpoints(&mut self, here: &Position) {
        self.checkpoints.shrink(here);
    }

    /// The fault that ends the search, once a seek has run into it.
    pub fn fault(&self) -> Option<&Halt> {
        self.halt.as_ref()
    }

    pub fn program(&self) -> &Program {
        self.engine.inspector().program()
    }

    /// Whether no step follows `position`.
    pub fn is_last(&self, position: &Position) -> bool {
        let has_halted = self.halt.as_ref().is_some_and(|halt| position.step >= halt.step);
        position.kind == Kind::Done || has_halted || !self.has_goals
    }

    /// Runs a seek to completion. In an endless search it may never return.
    pub fn reach(&mut self, target: Target, range: Range) -> Transition {
        let mut seek = Seek::new(target, range);
        finish(|| seek.advance(self))
    }

    /// Runs a seek to completion, or returns `None` if that takes more than `hops` hops.
    pub fn reach_within(&mut self, target: Target, range: Range, hops: u64) -> Option<Transition> {
        let mut seek = Seek::new(target, range);
        finish_within(hops, || seek.advance(self))
    }

    /// The state of the search at `position`.
    pub fn inspector_at(&mut self, position: &Position) -> &Inspector {
        self.restore(position);
        self.engine.inspector()
    }

    /// Like `inspector_at`, as a value of its own. A long branch is handed over and not copied, so the next move
    /// replays it.
    pub fn take_inspector_at(&mut self, position: &Position) -> Inspector {
        self.restore(position);
        if !position.branch.is_long() {
            return self.engine.inspector().clone();
        }
        self.start.expect_size_of(&self.engine);
        self.take_engine().into_inspector()
    }

    /// A copy for what-if steps, which starts at `position`.
    pub fn probe_at(&mut self, position: &Position) -> Probe {
        Probe::from(self.take_inspector_at(position))
    }

    /// What a step did.
    pub fn report(&mut self, Transition { before, after }: &Transition) -> StepReport {
        self.engine.report(before, after).unwrap_or_else(|_| {
            self.halt_before(after);
            StepReport { position: after.clone(), ..StepReport::default() }
        })
    }

    /// The last few consecutive answers up to and including `position`, oldest first. The list is shorter if finding
    /// more would take too long.
    pub fn latest_answers(&mut self, position: &Position) -> Vec<Answer> {
        let mut known = std::mem::take(&mut self.answers);
        let latest = known.latest(self, position);
        self.answers = known;
        latest
    }

    /// Moves the engine to `position` and returns whether that worked. If not, the search is halted before that step,
    /// so that nothing relies on the wrong state.
    fn restore(&mut self, position: &Position) -> bool {
        let is_restored = self.engine.restore(position).is_ok();
        if !is_restored {
            self.halt_before(position);
        }
        is_restored
    }

    fn halt_before(&mut self, position: &Position) {
        self.halt = Some(Halt { step: position.step.saturating_sub(1), fault: Fault::CannotReplay });
    }
}
