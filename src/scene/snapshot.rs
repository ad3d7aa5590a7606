//! One step, read once for the screen or for a frame of an export.

use super::{QueensView, View};
use crate::options::Options;
use crate::prolog::{Machine, StepReport};
use crate::queens::{BoardStep, Puzzle};
use crate::timeline::{Timeline, Transition};

#[derive(Clone, Debug)]
pub struct Snapshot {
    pub transition: Transition,
    /// A copy that stays at this step, while the timeline's own goes on seeking and counting.
    pub machine: Machine,
    pub report: StepReport,
    pub board: BoardStep,
}

impl Snapshot {
    pub fn read(puzzle: &Puzzle, timeline: &mut Timeline, transition: Transition) -> Snapshot {
        let report = timeline.report(&transition);
        let board = BoardStep::read(puzzle, timeline, &transition, &report);
        let machine = timeline.machine_at(&transition.after).clone();
        Snapshot { transition, machine, report, board }
    }

    /// With nothing pointed at.
    pub fn view<'a>(&'a self, puzzle: &'a Puzzle, options: &'a Options) -> View<'a> {
        View { queens: Some(QueensView::new(puzzle, &self.board)), ..View::new(&self.machine, &self.report, options) }
    }
}
