//! What is worked out about the rest of the search, for the panels on screen.

use super::Exploration;
use crate::options::{Options, Panel};
use crate::session::Page;
use crate::session::drawers::Drawers;
use prolog::timeline::Range;
use queens::spec::Obligations;

/// A slide with a short range of a search longer than this does not need its total.
const STEPS_ALWAYS_COUNTED: u64 = 20_000_000;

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
pub(in crate::session) struct Needs {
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

impl Exploration {
    /// Works out what the open drawers show at once.
    pub(in crate::session) fn prepare(&mut self, needs: Needs) {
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
    pub(in crate::session) fn work_in_background(&mut self, needs: Needs) -> Option<Job> {
        if self.problem.board_size().is_some() && needs.gallery && self.gallery.is_searching() {
            self.gallery.advance(&self.problem, &mut self.timeline);
            return Some(Job::Gallery);
        }
        if let Some(tree) = &self.tree
            && self.subtree_sizes.is_counting(tree)
        {
            let _ = self.subtree_sizes.advance(&mut self.timeline, tree);
            return Some(Job::SubtreeSizes);
        }
        if let Some(obligations) = &mut self.obligations
            && needs.obligations
            && !obligations.is_finished()
        {
            let _ = obligations.advance();
            return Some(Job::Obligations);
        }
        if let Some(steps) = needs.totals_up_to
            && self.totals.is_counting()
            && !self.totals.has_passed(steps)
        {
            let _ = self.totals.advance(&mut self.timeline);
            return Some(Job::Totals);
        }
        None
    }
}
