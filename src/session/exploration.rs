//! All that belongs to one search and is dropped with it: the step on screen, and what has been
//! worked out about the rest.

use super::drawers::Drawers;
use super::moves::{MoveQueue, Progress};
use super::refusal::{Refusal, nearest_problem};
use super::{Gallery, Page};
use crate::options::{Options, Panel};
use crate::prolog::{Choice, Position, StepReport};
use crate::queens::spec::Obligations;
use crate::queens::{BoardStep, ByLayer, Comparison, Problem, Puzzle, Square, State, Tape};
use crate::scene::{Diagonals, OtherRows, Pan, Snapshot, TreeView, View, Viewpoint};
use crate::text::query;
use crate::timeline::{Range, Stride, SubtreeSizes, Timeline, Totals, Transition, Tree};
use std::rc::Rc;

/// The user's program or query is run this far at once, so that an early fault is reported before the lecturer walks into it.
const TRIAL_STEPS: u64 = 1000;
const TRIAL_HOPS: usize = 40;
/// A slide with a short range of a search longer than this does not need its total.
const STEPS_ALWAYS_COUNTED: u64 = 20_000_000;
/// Enough to reach the next queen of any sane program.
const LOOK_AHEAD_HOPS: u64 = 100;

/// Work that nobody waits for. It gives way to moves.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Job {
    Gallery,
    SubtreeSizes,
    Obligations,
    Totals,
    Comparison,
    /// Listing the stops of a loop.
    Stops,
    SlideCount,
    Preview,
}

/// What the panels on screen need worked out.
#[derive(Clone, Copy, Debug)]
pub(super) struct Needs {
    gallery: bool,
    tree: bool,
    row_above: bool,
    obligations: bool,
    totals_up_to: Option<u64>,
}

impl Needs {
    pub fn new(options: &Options, drawers: &Drawers, page: Page) -> Needs {
        let gallery = drawers.is_open(Panel::Solutions);
        let specification = drawers.is_open(Panel::Specification);
        let totals_up_to = if gallery {
            Some(Range::ALL.to)
        } else if options.shows(Panel::Controls) || options.source.is_some() || options.query.is_some() {
            // The scrubber needs the total, and an edited program may hide a fault.
            Some(options.range.to.max(STEPS_ALWAYS_COUNTED))
        } else {
            None
        };
        Needs {
            gallery,
            tree: drawers.is_open(Panel::Tree),
            row_above: specification,
            obligations: specification && page == Page::Proof,
            totals_up_to,
        }
    }
}

#[derive(Debug)]
pub struct Exploration {
    problem: Rc<Problem>,
    refusal: Option<Refusal>,
    timeline: Timeline,
    step: Snapshot,
    viewpoint: Option<Viewpoint>,
    probe: Option<Square>,
    /// The variable being pointed at.
    pointed: Option<String>,
    pan: Option<Pan>,
    totals: Totals,
    gallery: Gallery,
    tree: Option<Tree<Option<Square>>>,
    subtree_sizes: SubtreeSizes,
    /// The branch of the node whose edge is unfolded.
    opened_edge: Option<Vec<Choice>>,
    obligations: Option<Obligations>,
    row_above: Option<ByLayer<Tape>>,
}

impl Exploration {
    pub(super) fn new(options: &Options) -> Exploration {
        let (problem, refusal) = nearest_problem(options.request());
        let mut timeline = problem.timeline();
        let mut totals = Totals::default();
        if options.source.is_some() || options.query.is_some() {
            for _ in 0..TRIAL_HOPS {
                if !totals.has_passed(TRIAL_STEPS) {
                    totals.advance(&mut timeline);
                }
            }
        }
        let step = Snapshot::read(&problem, &mut timeline, Transition::default());
        Exploration { refusal, totals, ..Exploration::at(step, Rc::new(problem), timeline) }
    }

    /// The same search at the same step, to be moved about apart from the screen.
    pub(super) fn fork(&self) -> Exploration {
        Exploration::at(self.step.clone(), self.problem.clone(), self.timeline.clone())
    }

    fn at(step: Snapshot, problem: Rc<Problem>, timeline: Timeline) -> Exploration {
        Exploration {
            step,
            problem,
            refusal: None,
            timeline,
            viewpoint: None,
            probe: None,
            pointed: None,
            pan: None,
            totals: Totals::default(),
            gallery: Gallery::default(),
            tree: None,
            subtree_sizes: SubtreeSizes::default(),
            opened_edge: None,
            obligations: None,
            row_above: None,
        }
    }

    pub fn problem(&self) -> &Rc<Problem> {
        &self.problem
    }

    /// None where there are no layers.
    pub fn puzzle(&self) -> Option<&Rc<Puzzle>> {
        self.problem.puzzle()
    }

    /// How the query's numbers were read, where no caption about a board says so.
    pub(super) fn notice(&self) -> Option<String> {
        if self.puzzle().is_some() { None } else { self.problem.numeral().map(query::numeral) }
    }

    pub(super) fn board(&self) -> Option<&BoardStep> {
        self.step.board.as_ref()
    }

    pub(super) fn refusal(&self) -> Option<&Refusal> {
        self.refusal.as_ref()
    }

    /// Has the comparison take in this search.
    pub(super) fn enter_in(&self, comparison: &mut Comparison, options: &Options) {
        let is_as_asked = matches!(self.refusal, None | Some(Refusal::Board(_)));
        comparison.follow(options.request(), is_as_asked.then_some(&*self.problem));
    }

    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    pub(super) fn timeline_mut(&mut self) -> &mut Timeline {
        &mut self.timeline
    }

    pub(super) fn step(&self) -> &Snapshot {
        &self.step
    }

    pub(super) fn position(&self) -> &Position {
        &self.step.transition.after
    }

    pub fn report(&self) -> &StepReport {
        &self.step.report
    }

    pub(super) fn state(&self) -> State {
        self.step.state()
    }

    pub(super) fn view<'a>(&'a self, options: &'a Options, other_rows: OtherRows) -> View<'a> {
        let mut view = self.step.view(&self.problem, options);
        view.pan = self.pan;
        view.pointed = self.pointed.as_deref();
        if let Some(queens) = &mut view.queens {
            queens.viewpoint = self.viewpoint.as_ref();
            queens.probe = self.probe;
            queens.other_rows = other_rows;
        }
        view
    }

    /// The square being pointed at.
    pub fn probe(&self) -> Option<Square> {
        self.probe
    }

    /// The row that the user has asked to look from.
    pub(super) fn picked_row(&self) -> Option<usize> {
        let viewpoint = self.viewpoint.as_ref()?;
        (viewpoint.diagonals == Diagonals::Traced).then_some(viewpoint.row)
    }

    pub fn totals(&self) -> &Totals {
        &self.totals
    }

    /// How many answers the search has, once that is known.
    pub fn answer_count(&self) -> Option<u64> {
        self.totals.last().map(|last| last.answers).or(self.gallery.total())
    }

    pub fn gallery(&self) -> &Gallery {
        &self.gallery
    }

    /// Present while the tree's drawer is open.
    pub fn tree_view(&self) -> Option<TreeView<'_>> {
        Some(TreeView {
            tree: self.tree.as_ref()?,
            sizes: &self.subtree_sizes,
            position: self.position(),
            opened: self.opened_edge.as_deref(),
        })
    }

    pub(super) fn subtree_sizes(&self) -> &SubtreeSizes {
        &self.subtree_sizes
    }

    /// As far as they have been checked.
    pub fn obligations(&self) -> Option<&Obligations> {
        self.obligations.as_ref()
    }

    /// The lists of the row above the one in view, for the shift lemma.
    pub fn row_above(&self) -> Option<&ByLayer<Tape>> {
        self.row_above.as_ref()
    }

    pub(super) fn advance_move(
        &mut self,
        moves: &mut MoveQueue,
        options: &Options,
        reach: Range,
        now: f64,
    ) -> Progress {
        moves.advance(&mut self.timeline, &self.step.transition, options, reach, now)
    }

    /// Makes this the step on screen.
    pub(super) fn show(&mut self, transition: Transition) {
        self.step = Snapshot::read(&self.problem, &mut self.timeline, transition);
        self.viewpoint = None;
        self.probe = None;
        self.pointed = None;
        self.recentre();
        // A whole tree is the same from every step.
        self.tree.take_if(|tree| !tree.whole);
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

    pub(super) fn set_probe(&mut self, square: Option<Square>) {
        self.probe = square;
    }

    pub(super) fn point_at(&mut self, variable: Option<String>) {
        self.pointed = variable;
    }

    /// Without a probe it starts from the step's own square.
    pub(super) fn move_probe(&mut self, down: isize, right: isize) {
        let (Some(puzzle), Some(board)) = (self.problem.puzzle(), &self.step.board) else { return };
        let from = self.probe.unwrap_or(Square { row: board.row.unwrap_or(1), column: board.column.unwrap_or(1) });
        let moved = |place: usize, by: isize| place.saturating_add_signed(by).clamp(1, puzzle.n());
        self.probe = Some(Square { row: moved(from.row, down), column: moved(from.column, right) });
    }

    pub(super) fn toggle_viewpoint(&mut self, row: usize) {
        let is_current = self.viewpoint.as_ref().is_some_and(|viewpoint| viewpoint.row == row);
        self.viewpoint = if is_current { None } else { self.viewpoint_at(row, Diagonals::Traced) };
    }

    /// Looks from a row without tracing the diagonals, which would answer a question.
    pub(super) fn peek_from(&mut self, row: Option<usize>) {
        self.viewpoint = row.and_then(|row| self.viewpoint_at(row, Diagonals::Hidden));
    }

    /// None for a row that the program never visits.
    fn viewpoint_at(&self, row: usize, diagonals: Diagonals) -> Option<Viewpoint> {
        self.board()?.layers.row(row).lists.as_ref()?;
        Some(Viewpoint { row, tapes: self.tapes(row)?, diagonals })
    }

    fn tapes(&self, row: usize) -> Option<ByLayer<Tape>> {
        Some(Tape::read(self.puzzle()?, &self.step.machine, Some(row)))
    }

    /// Adds to the pan of the same panel, and replaces that of another.
    pub(super) fn pan(&mut self, mut pan: Pan) {
        if let Some(so_far) = self.pan.filter(|so_far| so_far.panel == pan.panel) {
            pan.by.x += so_far.by.x;
            pan.by.y += so_far.by.y;
        }
        self.pan = Some(pan);
    }

    pub(super) fn recentre(&mut self) {
        self.pan = None;
    }

    pub(super) fn toggle_edge(&mut self, branch: Vec<Choice>) {
        self.opened_edge = if self.opened_edge.as_ref() == Some(&branch) { None } else { Some(branch) };
    }

    pub(super) fn gallery_mut(&mut self) -> &mut Gallery {
        &mut self.gallery
    }

    /// Works out what the open drawers show at once.
    pub(super) fn prepare(&mut self, needs: Needs) {
        let row = self.viewpoint.as_ref().map(|viewpoint| viewpoint.row).or_else(|| self.board()?.row);
        self.row_above = match row {
            Some(row @ 2..) if needs.row_above => self.tapes(row - 1),
            _ => None,
        };
        if !needs.tree {
            self.tree = None;
        } else if self.tree.is_none() {
            self.tree = Some(self.problem.tree(&mut self.timeline, &self.step.transition.after));
        }
        if needs.obligations && self.obligations.is_none() {
            self.obligations = self.problem.specified().ok().cloned().map(Obligations::new);
        }
    }

    /// Does a small piece of the most urgent job.
    pub(super) fn work_in_background(&mut self, needs: Needs) -> Option<Job> {
        if self.problem.board_size().is_some() && needs.gallery && self.gallery.is_searching() {
            self.gallery.advance(&self.problem, &mut self.timeline);
            return Some(Job::Gallery);
        }
        if let Some(tree) = &self.tree
            && self.subtree_sizes.is_counting(tree)
        {
            self.subtree_sizes.advance(&mut self.timeline, tree);
            return Some(Job::SubtreeSizes);
        }
        if let Some(obligations) = &mut self.obligations
            && needs.obligations
            && !obligations.is_finished()
        {
            obligations.advance();
            return Some(Job::Obligations);
        }
        if let Some(steps) = needs.totals_up_to
            && self.totals.is_counting()
            && !self.totals.has_passed(steps)
        {
            self.totals.advance(&mut self.timeline);
            return Some(Job::Totals);
        }
        None
    }
}
