//! What the specification says about the step, as a panel of an export.

use crate::scene::{Picture, PicturePanel, Place, View, Wish, prose, sheet};
use crate::text::specification::TITLE;
use picture::{Rect, Size};

#[derive(Debug)]
pub struct SpecificationPanel;

impl PicturePanel for SpecificationPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        let is_specified = view.queens?.puzzle.listing().has_papers_form();
        is_specified.then_some(Wish { size: Size::new(760.0, 620.0), place: Place::Side })
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let room = sheet::draw_card(picture, area, TITLE, "", view.scale);
        let blocks = prose::step(view);
        sheet::fit(picture, room, |room| {
            let page = prose::page(&blocks, view, room.width);
            Picture { size: Size::new(room.width, room.height.max(page.size.height)), ..page }
        });
    }
}
