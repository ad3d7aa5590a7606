//! Work that nobody waits for. It gives way to moves.

use super::{Page, Session};
use crate::options::Panel;

/// The most urgent comes first.
#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    Gallery,
    Sizes,
    Obligations,
    Census,
}

impl Session {
    /// Does a small piece of work, if any is wanted.
    pub fn work_in_background(&mut self) -> Option<Job> {
        let (gallery, tree) = (self.is_open(Panel::Solutions), self.is_open(Panel::Tree));
        let proof = self.is_open(Panel::Specification) && self.forms.page == Page::Proof;
        let (search, options) = (&mut self.search, &self.options);
        if gallery && search.gallery.advance(&mut search.timeline) {
            return Some(Job::Gallery);
        }
        if let Some(shown) = search.tree.as_ref().filter(|_| tree)
            && search.sizes.advance(&mut search.timeline, shown)
        {
            return Some(Job::Sizes);
        }
        if let Some(obligations) = search.obligations.as_mut().filter(|obligations| proof && !obligations.is_finished())
        {
            obligations.advance();
            return Some(Job::Obligations);
        }
        // The scrubber needs the total, and an edited program may hide a fault.
        let wanted = gallery || options.shows(Panel::Controls) || options.source.is_some();
        // A slide with a short range of a huge search does not need its total.
        let enough = !gallery && search.census.has_passed(options.range.to.max(20_000_000));
        (wanted && !enough && search.census.is_counting()).then(|| {
            search.census.advance(&mut search.timeline);
            Job::Census
        })
    }
}
