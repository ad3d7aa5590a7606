//! What is worked out about the rest of the search, mostly in the background, for the panels on screen.

use super::Gallery;
use crate::options::{Options, Panel, SpecificationTab};
use crate::problem::Problem;
use crate::session::Drawers;
use prolog::Position;
use prolog::timeline::{Range, SubtreeSizes, Timeline, Totals, Tree, finish_within, ready_if};
use queens::Square;
use queens::spec::Obligations;
use std::task::Poll;

/// A slide with a short range does not need the total of a search that is longer than this.
const STEPS_ALWAYS_COUNTED: u64 = 20_000_000;
/// The user's own program or query is run this far at once, so that an early fault is reported before anyone steps
/// into it.
const TRIAL_STEPS: u64 = 1000;
const TRIAL_HOPS: u64 = 40;

/// A kind of work that nobody waits for. It gives way to moves.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Job {
    Gallery,
    SubtreeSizes,
    Obligations,
    Totals,
    Comparison,
    /// Listing the stops of a loop.
    Stops,
    /// Counting the stops of the slide in Share.
    SlideCount,
    Preview,
}

/// Sums up one hop of each of several jobs: one has just ended, or else one goes on, or else none is left.
pub(in crate::session) fn merge_jobs<const N: usize>(hops: [Poll<Option<Job>>; N]) -> Poll<Option<Job>> {
    let ended = hops.into_iter().find(|hop| matches!(hop, Poll::Ready(Some(_))));
    ended.unwrap_or(ready_if(hops.iter().all(Poll::is_ready)).map(|()| None))
}

/// What the panels on screen need worked out.
#[derive(Clone, Copy, Debug)]
pub(in crate::session) struct Needs {
    gallery: bool,
    classes: bool,
    tree: bool,
    obligations: bool,
    totals_up_to: Option<u64>,
}

impl Needs {
    pub fn new(options: &Options, drawers: &Drawers) -> Needs {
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
            classes: options.symmetry.is_on(),
            tree: drawers.is_open(Panel::Tree),
            obligations: specification && options.tab == SpecificationTab::Proof,
            totals_up_to,
        }
    }
}

/// What is known of a search beyond the step on screen.
#[derive(Debug, Default)]
pub struct Survey {
    totals: Totals,
    pub(super) gallery: Gallery,
    /// The compact search tree, while its drawer is open.
    pub(super) tree: Option<Tree<Option<Square>>>,
    subtree_sizes: SubtreeSizes,
    obligations: Option<Obligations>,
}

impl Survey {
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

    pub(in crate::session) fn subtree_sizes(&self) -> &SubtreeSizes {
        &self.subtree_sizes
    }

    /// The proof obligations, as far as they have been checked.
    pub fn obligations(&self) -> Option<&Obligations> {
        self.obligations.as_ref()
    }

    /// Counts the first steps at once, to find an early fault.
    pub(super) fn make_trial(&mut self, timeline: &mut Timeline) {
        finish_within(TRIAL_HOPS, || self.advance_totals(TRIAL_STEPS, timeline));
    }

    /// Works out at once what the open drawers cannot be drawn without.
    pub(super) fn prepare(&mut self, needs: Needs, problem: &Problem, timeline: &mut Timeline, here: &Position) {
        self.gallery.set_grouped(needs.classes);
        if !needs.tree {
            self.tree = None;
        } else if self.tree.is_none() {
            self.tree = Some(problem.tree(timeline, here));
        }
        if needs.obligations && self.obligations.is_none() {
            self.obligations = problem.specified().ok().cloned().map(Obligations::new);
        }
    }

    /// Drops a tree that was cut down around the step that is being left. A whole tree is the same from every step.
    pub(super) fn leave_step(&mut self) {
        self.tree.take_if(|tree| !tree.whole);
    }

    /// Makes one hop of the most urgent job. The result is the job if it has just ended, or `None` if there is none.
    pub(super) fn advance(&mut self, needs: Needs, problem: &Problem, timeline: &mut Timeline) -> Poll<Option<Job>> {
        let (job, hop) = if problem.board_size().is_some() && needs.gallery && self.gallery.is_searching() {
            (Job::Gallery, self.gallery.advance(problem, timeline))
        } else if let Some(tree) = self.tree.as_ref().filter(|tree| self.subtree_sizes.is_counting(tree)) {
            (Job::SubtreeSizes, self.subtree_sizes.advance(timeline, tree))
        } else if let Some(check) = self.obligations.as_mut().filter(|check| needs.obligations && !check.is_finished())
        {
            (Job::Obligations, check.advance())
        } else if let Some(steps) = needs.totals_up_to.filter(|&steps| !self.has_counted(steps)) {
            (Job::Totals, self.advance_totals(steps, timeline))
        } else {
            return Poll::Ready(None);
        };
        hop.map(|()| Some(job))
    }

    fn has_counted(&self, steps: u64) -> bool {
        !self.totals.is_counting() || self.totals.has_passed(steps)
    }

    /// Makes one hop of the count. It is ready once the count has ended or has passed `steps`.
    fn advance_totals(&mut self, steps: u64, timeline: &mut Timeline) -> Poll<()> {
        ready_if(self.has_counted(steps) || self.totals.advance(timeline).is_ready() || self.has_counted(steps))
    }
}
