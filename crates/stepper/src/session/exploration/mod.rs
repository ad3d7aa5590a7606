//! All that belongs to one search and is dropped with it: the step on screen, and what has been
//! worked out about the rest.

mod background;
mod pointing;

pub use background::Job;
pub(super) use background::Needs;

use super::Gallery;
use super::moves::{MoveQueue, Progress};
use super::refusal::{Refusal, nearest_problem};
use crate::options::Options;
use crate::problem::{Comparison, Problem, State};
use crate::scene::{Diagonals, OtherRows, Pan, Snapshot, TreeView, View, Viewpoint};
use crate::text::query;
use prolog::timeline::{Range, Stride, SubtreeSizes, Timeline, Totals, Transition, Tree};
use prolog::{Branch, Position, StepReport};
use queens::spec::Obligations;
use queens::{BoardStep, ByLayer, Puzzle, Square, Tape};
use std::rc::Rc;

/// The user's program or query is run this far at once, so that an early fault is reported before the lecturer walks into it.
const TRIAL_STEPS: u64 = 1000;
const TRIAL_HOPS: usize = 40;
/// Enough to reach the next queen of any sane program.
const LOOK_AHEAD_HOPS: u64 = 100;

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
    opened_edge: Option<Branch>,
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
                    let _ = totals.advance(&mut timeline);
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

    pub fn step(&self) -> &Snapshot {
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
        let mut view = self.step.view(options);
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

    pub(super) fn gallery_mut(&mut self) -> &mut Gallery {
        &mut self.gallery
    }
}
