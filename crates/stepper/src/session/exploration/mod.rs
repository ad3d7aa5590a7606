//! All that belongs to one search and is dropped with it: the step on screen, what the user points at, and what has
//! been worked out about the rest of the search.

mod fallback;
mod gallery;
mod pointer;
mod survey;

pub(super) use fallback::Fallback;
pub use gallery::{Gallery, GalleryEntry};
pub use pointer::Pointer;
pub use survey::{Job, Survey};
pub(super) use survey::{Needs, merge_jobs};

use crate::options::{Options, Panel};
use crate::problem::{Comparison, Problem, State};
use crate::scene::{Diagonals, OtherRows, Snapshot, TreeView, View};
use crate::text::{grouped, query};
use fallback::nearest_problem;
use prolog::timeline::{Range, Stride, Timeline, Transition};
use prolog::{Position, StepReport};
use queens::{BoardStep, Puzzle, Square};
use std::rc::Rc;
use std::task::Poll;

/// This many hops are enough to reach the next queen of any sane program.
const LOOK_AHEAD_HOPS: u64 = 100;

#[derive(Debug)]
pub struct Exploration {
    problem: Rc<Problem>,
    fallback: Option<Fallback>,
    timeline: Timeline,
    step: Snapshot,
    pointer: Pointer,
    survey: Survey,
}

impl Exploration {
    pub(super) fn new(options: &Options) -> Exploration {
        let (problem, fallback) = nearest_problem(options.request());
        let mut timeline = problem.timeline();
        let mut survey = Survey::default();
        if options.source.is_some() || options.query.is_some() {
            survey.make_trial(&mut timeline);
        }
        let step = Snapshot::read(&problem, &mut timeline, Transition::default());
        Exploration { fallback, survey, ..Exploration::at(step, Rc::new(problem), timeline) }
    }

    /// A copy of the search at the same step, which can move without changing the screen.
    pub(super) fn fork(&self) -> Exploration {
        Exploration::at(self.step.clone(), self.problem.clone(), self.timeline.clone())
    }

    fn at(step: Snapshot, problem: Rc<Problem>, timeline: Timeline) -> Exploration {
        let (pointer, survey) = (Pointer::default(), Survey::default());
        Exploration { problem, fallback: None, timeline, step, pointer, survey }
    }

    pub fn problem(&self) -> &Rc<Problem> {
        &self.problem
    }

    /// The queens puzzle, if the search has layers.
    pub fn puzzle(&self) -> Option<&Rc<Puzzle>> {
        self.problem.puzzle()
    }

    pub(super) fn shows_proof(&self, options: &Options) -> bool {
        options.shows(Panel::Proof) && self.problem.specified().is_ok()
    }

    /// Says how the query's numbers were read, if there is no caption about a board to say so.
    pub(super) fn notice(&self) -> Option<String> {
        if self.puzzle().is_some() { None } else { self.problem.numeral().map(query::numeral) }
    }

    pub(super) fn fallback(&self) -> Option<&Fallback> {
        self.fallback.as_ref()
    }

    /// Whether the option `source` could not be used, so that the built-in program runs instead.
    pub(super) fn has_bad_source(&self) -> bool {
        matches!(self.fallback, Some(Fallback::Source(_)))
    }

    /// The message about a fault that ends the search, once the search has run into one.
    pub(super) fn describe_fault(&self) -> Option<String> {
        let halt = self.timeline.fault()?;
        let why = halt.fault.describe(self.timeline.program().operators());
        let message = format!("The search stops at step {}. {why}", grouped(halt.step));
        Some(match self.puzzle() {
            Some(puzzle) if halt.fault.is_overgrowth() && !puzzle.goal().has_edge() => {
                format!("{message} {}", query::no_edge(puzzle.n()))
            }
            _ => message,
        })
    }

    /// Adds this search to those that are compared.
    pub(super) fn enter_in(&self, comparison: &mut Comparison, options: &Options) {
        let is_as_asked = matches!(self.fallback, None | Some(Fallback::Board(_)));
        comparison.follow(options.request(), is_as_asked.then_some(&*self.problem));
    }

    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    pub(super) fn timeline_mut(&mut self) -> &mut Timeline {
        &mut self.timeline
    }

    /// What a move needs: the timeline to search, and the step to start from.
    pub(super) fn timeline_and_step(&mut self) -> (&mut Timeline, &Transition) {
        (&mut self.timeline, &self.step.transition)
    }

    /// Frees the memory that only makes moves faster.
    pub(super) fn release_memory(&mut self) {
        self.timeline.release_engine();
        self.timeline.shrink_checkpoints(&self.step.transition.before);
    }

    pub fn step(&self) -> &Snapshot {
        &self.step
    }

    pub(super) fn board(&self) -> Option<&BoardStep> {
        self.step.board.as_ref()
    }

    pub(super) fn position(&self) -> &Position {
        &self.step.transition.after
    }

    pub fn report(&self) -> &StepReport {
        &self.step.report
    }

    pub fn state(&self) -> State {
        self.step.state()
    }

    pub(super) fn view<'a>(&'a self, options: &'a Options, other_rows: OtherRows) -> View<'a> {
        let mut view = self.step.view(options);
        view.pan = self.pointer.pan;
        view.pointed = self.pointer.variable.as_deref();
        if let Some(queens) = &mut view.queens {
            queens.viewpoint = self.pointer.viewpoint.as_ref();
            queens.pointed_square = self.pointer.square;
            queens.other_rows = other_rows;
        }
        view
    }

    /// What the tree's drawer draws from, while it is open.
    pub fn tree_view<'a>(&'a self, options: &'a Options) -> Option<TreeView<'a>> {
        Some(TreeView {
            tree: self.survey.tree.as_ref()?,
            sizes: self.survey.subtree_sizes(),
            position: self.position(),
            opened: options.edge.as_deref(),
        })
    }

    /// Makes this the step on screen.
    pub(super) fn show(&mut self, transition: Transition) {
        self.step = Snapshot::read(&self.problem, &mut self.timeline, transition);
        self.pointer = Pointer::default();
        self.survey.leave_step();
    }

    /// The next step after `from` at which a queen is placed or a goal fails, unless that is far off.
    pub(super) fn next_queen(&mut self, from: &Transition, range: Range) -> Option<Snapshot> {
        let target = Stride::SpyPoint.next(from);
        let next = self.timeline.reach_within(target, range, LOOK_AHEAD_HOPS)?;
        (next.after != from.after).then(|| Snapshot::read(&self.problem, &mut self.timeline, next))
    }

    /// The step after the one on screen, if the range has one.
    pub(super) fn next_step(&mut self, range: Range) -> Option<StepReport> {
        let next = self.timeline.reach_within(Stride::Step.next(&self.step.transition), range, LOOK_AHEAD_HOPS)?;
        (next.after != *self.position()).then(|| self.timeline.report(&next))
    }

    pub fn pointer(&self) -> &Pointer {
        &self.pointer
    }

    pub(super) fn pointer_mut(&mut self) -> &mut Pointer {
        &mut self.pointer
    }

    /// Moves the pointer over the board. If it points at no square yet, it starts from the step's own square.
    pub(super) fn move_pointer(&mut self, down: isize, right: isize) {
        let (Some(puzzle), Some(board)) = (self.problem.puzzle(), &self.step.board) else { return };
        let own_square = Square { row: board.row.unwrap_or(1), column: board.column.unwrap_or(1) };
        let from = self.pointer.square.unwrap_or(own_square);
        let moved = |place: usize, by: isize| place.saturating_add_signed(by).clamp(1, puzzle.n());
        self.pointer.square = Some(Square { row: moved(from.row, down), column: moved(from.column, right) });
    }

    pub(super) fn toggle_viewpoint(&mut self, row: usize) {
        let is_current = self.pointer.viewpoint.as_ref().is_some_and(|viewpoint| viewpoint.row == row);
        self.look_from((!is_current).then_some(row), Diagonals::Traced);
    }

    /// Looks from a row without tracing the diagonals, which would answer predict's question.
    pub(super) fn peek_from(&mut self, row: Option<usize>) {
        self.look_from(row, Diagonals::Hidden);
    }

    pub(super) fn look_from(&mut self, row: Option<usize>, diagonals: Diagonals) {
        self.pointer.viewpoint = row.and_then(|row| self.step.viewpoint(row, diagonals));
    }

    pub fn survey(&self) -> &Survey {
        &self.survey
    }

    pub(super) fn gallery_mut(&mut self) -> &mut Gallery {
        &mut self.survey.gallery
    }

    /// Works out at once what the open drawers cannot be drawn without.
    pub(super) fn prepare_survey(&mut self, needs: Needs) {
        self.survey.prepare(needs, &self.problem, &mut self.timeline, &self.step.transition.after);
    }

    /// Makes one hop of the most urgent job. The result is the job if it has just ended, or `None` if there is none.
    pub(super) fn advance_survey(&mut self, needs: Needs) -> Poll<Option<Job>> {
        let hop = self.survey.advance(needs, &self.problem, &mut self.timeline);
        // The count of an endless search ends on the longest branch that is allowed, which takes many megabytes.
        if hop == Poll::Ready(Some(Job::Totals)) {
            self.timeline.release_engine();
            if self.timeline.fault().is_some_and(|halt| halt.fault.is_overgrowth()) {
                self.release_memory();
            }
        }
        hop
    }
}
