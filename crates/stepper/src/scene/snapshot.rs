//! One step, read once for the screen or for a frame of an export.

use super::step_data::{PuzzleData, StepData};
use super::{Diagonals, QueensView, View, Viewpoint};
use crate::options::Options;
use crate::problem::{Problem, State};
use prolog::timeline::{Answer, Timeline, Transition};
use prolog::{Inspector, StepReport};
use queens::{Arrangement, BoardStep, DomainBoard, Tape};
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Snapshot {
    pub transition: Transition,
    /// The state of this step. It stays fixed while the timeline's engine goes on seeking and counting.
    pub inspector: Rc<Inspector>,
    pub report: StepReport,
    /// The latest answers, the oldest first.
    pub answers: Vec<Answer>,
    /// The board at this step, or `None` if the search has no layers.
    pub board: Option<BoardStep>,
    /// The queens, if the search has a board but no layers.
    pub arrangement: Option<Arrangement>,
    domain_board: Option<DomainBoard>,
    data: Rc<StepData>,
    puzzle_data: Option<Rc<PuzzleData>>,
}

impl Snapshot {
    pub fn read(problem: &Problem, timeline: &mut Timeline, transition: Transition) -> Snapshot {
        let position = &transition.after;
        let report = timeline.report(&transition);
        let board = problem.puzzle().map(|puzzle| BoardStep::read(puzzle, timeline, &transition, &report));
        let answers = timeline.latest_answers(position);
        let inspector = Rc::new(timeline.take_inspector_at(position));
        let arrangement = if board.is_none() { problem.arrangement(&inspector) } else { None };
        let domain_board = arrangement.as_ref().and_then(|queens| problem.domain_board(&inspector, queens.n));
        let data = Rc::new(StepData::new(inspector.clone(), position.clone()));
        let puzzle_data =
            problem.puzzle().map(|puzzle| Rc::new(PuzzleData::new(puzzle.clone(), inspector.clone(), position.step)));
        Snapshot { transition, inspector, report, answers, board, arrangement, domain_board, data, puzzle_data }
    }

    pub fn state(&self) -> State {
        State::new(&self.report, self.board.as_ref())
    }

    /// Returns `None` for a row that is off the board, or that the program never visits.
    pub fn viewpoint(&self, row: usize, diagonals: Diagonals) -> Option<Viewpoint> {
        let puzzle = self.puzzle_data.as_ref()?.puzzle();
        let is_visited = (1..=puzzle.n()).contains(&row) && self.board.as_ref()?.layers.row(row).lists.is_some();
        is_visited.then(|| Viewpoint { row, tapes: Tape::read(puzzle, &self.inspector, Some(row)), diagonals })
    }

    /// The step as it looks with nothing pointed at.
    pub fn view<'a>(&'a self, options: &'a Options) -> View<'a> {
        let layers = self.puzzle_data.as_deref().zip(self.board.as_ref());
        View {
            queens: layers.map(|(data, board)| QueensView::new(data, board)),
            answers: &self.answers,
            arrangement: self.arrangement.as_ref(),
            domain_board: self.domain_board.as_ref(),
            ..View::new(&self.data, &self.report, options)
        }
    }
}
