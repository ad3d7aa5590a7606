//! `Run`, through which the timeline does all the stepping of its engine.

use super::{HOP_EFFORT, Halt, Timeline};
use crate::{Inspector, Position};

/// The engine running forward from a known position. A fault consumes the `Run`, so no position can be read after one.
#[derive(Debug)]
pub struct Run<'a> {
    timeline: &'a mut Timeline,
    /// The total effort of the steps made so far.
    pub effort: u32,
}

impl<'a> Run<'a> {
    /// Starts a run at `position`, or returns `None` if that position cannot be restored.
    pub fn starting_at(timeline: &'a mut Timeline, position: &Position) -> Option<Run<'a>> {
        timeline.restore(position).then_some(Run { timeline, effort: 0 })
    }

    /// Makes up to `steps` steps. On a fault, records it as the timeline's `Halt` and returns `None`.
    pub fn go_on(mut self, steps: u32) -> Option<Run<'a>> {
        let engine = &mut self.timeline.engine;
        match engine.run(steps, HOP_EFFORT) {
            Ok(effort) => {
                self.effort = self.effort.saturating_add(effort);
                Some(self)
            }
            Err(fault) => {
                self.timeline.halt = Some(Halt { step: engine.steps(), fault });
                None
            }
        }
    }

    pub fn timeline(&self) -> &Timeline {
        self.timeline
    }

    pub fn inspector(&self) -> &Inspector {
        self.timeline.engine.inspector()
    }

    pub fn step(&self) -> u64 {
        self.timeline.engine.steps()
    }

    /// The current position. Takes time in proportion to the branch's length.
    pub fn position(&self) -> Position {
        self.timeline.engine.position()
    }
}
