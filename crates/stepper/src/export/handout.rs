//! What a widget shows in a printed deck: its slide with no buttons, and with all its counts finished.

use super::ExportInput;
use super::preparation::Preparation;
use super::slide::{drawn_panels, live_picture};
use crate::options::{Claim, Panel};
use crate::scene::Picture;
use picture::Size;
use std::task::Poll;

#[derive(Debug)]
pub struct Handout {
    preparation: Preparation,
    /// The page of the proof for each printed page. There is always at least one.
    claims: Vec<Claim>,
}

impl Handout {
    /// The proof gets a page for each of `claims`, unless the author has picked one.
    pub fn new(mut input: ExportInput, is_claim_set: bool) -> Handout {
        let has_pages = input.options.shows(Panel::Proof) && input.problem.specified().is_ok() && !is_claim_set;
        let claims = if has_pages { input.options.claims.clone() } else { vec![input.options.claim] };
        input.options.panels.retain(|panel| ![Panel::Menu, Panel::Controls, Panel::Editor].contains(panel));
        Handout { preparation: Preparation::new(input), claims }
    }

    /// Makes one hop of the counting that the pages wait for.
    pub fn advance(&mut self) -> Poll<()> {
        self.preparation.advance()
    }

    pub fn progress(&self) -> Option<String> {
        self.preparation.progress()
    }

    pub fn page_count(&self) -> usize {
        self.claims.len()
    }

    /// The page with this index, or else the last one, for a box of this size.
    pub fn page(&mut self, index: usize, room: Size) -> Picture {
        self.preparation.options.claim = self.claims[index.min(self.claims.len() - 1)];
        let view = self.preparation.view();
        live_picture(&view, &drawn_panels(&view), room)
    }
}
