//! The pages of the proof that the slide goes through. They leave the screen's `claims` alone.

use crate::options::{Claim, Panel, Setting};
use crate::session::Session;

impl Session {
    /// None unless the proof is ticked. Never empty.
    pub fn slide_pages(&self) -> Option<&[Claim]> {
        let pages = &self.options.claims;
        let first = self.page_index(self.sharing.first_page).unwrap_or(0);
        let last = self.page_index(self.sharing.last_page).filter(|&last| last >= first).unwrap_or(pages.len() - 1);
        self.slide_panels().contains(&Panel::Proof).then(|| &pages[first..=last])
    }

    /// The other end stays, unless it would be on the wrong side.
    pub(super) fn mark_first_page(&mut self, page: Claim) {
        if self.page_index(self.sharing.last_page) < self.page_index(Some(page)) {
            self.sharing.last_page = None;
        }
        self.sharing.first_page = Some(page);
        self.preview_page(page);
    }

    pub(super) fn mark_last_page(&mut self, page: Claim) {
        if self.page_index(self.sharing.first_page) > self.page_index(Some(page)) {
            self.sharing.first_page = None;
        }
        self.sharing.last_page = Some(page);
        self.preview_page(page);
    }

    fn preview_page(&mut self, page: Claim) {
        self.sharing.preview = None;
        self.configure(vec![Setting::Claim(Some(page))]);
    }

    fn page_index(&self, page: Option<Claim>) -> Option<usize> {
        self.options.claims.iter().position(|&other| Some(other) == page)
    }
}
