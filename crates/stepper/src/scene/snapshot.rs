//! One step, read once for the screen or for a frame of an export.

use super::{QueensView, View};
use crate::options::Options;
use crate::problem::{Problem, State};
use prolog::timeline::{Answer, Timeline, Transition};
use prolog::{Machine, StepReport};
use queens::{Arrangement, BoardStep};

#[derive(Clone, Debug)]
pub struct Snapshot {
    pub transition: Transition,
    /// A copy that stays at this step, while the timeline's own goes on seeking and counting.
    pub machine: Machine,
    pub report: StepReport,
    /// The latest few, the oldest first.
    pub answers: Vec<Answer>,
    /// None where there are no layers.
    pub board: Option<BoardStep>,
    /// Only where there is a board and no layers.
    pub arrangement: Option<Arrangement>,
}

impl Snapshot {
    pub fn read(problem: &Problem, timeline: &mut Timeline, transition: Transition) -> Snapshot {
        let report = timeline.report(&transition);
        let board = problem.puzzle().map(|puzzle| BoardStep::read(puzzle, timeline, &transition, &report));
        let answers = timeline.latest_answers(&transition.after);
        let machine = timeline.machine_at(&transition.after).clone();
        let arrangement = if board.is_none() { problem.arrangement(&machine) } else { None };
        Snapshot { transition, machine, report, answers, board, arrangement }
    }

    pub fn state(&self) -> State {
        State::new(&self.report, self.board.as_ref())
    }

    /// With nothing pointed at.
    pub fn view<'a>(&'a self, problem: &'a Problem, options: &'a Options) -> View<'a> {
        let queens = problem.puzzle().zip(self.board.as_ref()).map(|(puzzle, board)| QueensView::new(puzzle, board));
        View {
            queens,
            answers: &self.answers,
            arrangement: self.arrangement.as_ref(),
            ..View::new(&self.machine, &self.report, options)
        }
    }
}
