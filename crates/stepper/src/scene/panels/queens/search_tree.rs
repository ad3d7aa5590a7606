//! The compact search tree as a panel of an export.

use crate::scene::{Medium, Picture, PicturePanel, Place, View, Wish, sheet, tree};
use crate::text::search_tree as words;
use picture::{Rect, Size};

#[derive(Debug)]
pub struct SearchTreePanel;

impl PicturePanel for SearchTreePanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        let has_tree = view.tree.is_some() || view.medium == Medium::Screen;
        has_tree.then_some(Wish { size: Size::new(620.0, 560.0), place: Place::Side })
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(shown) = &view.tree else { return };
        let room = sheet::draw_card(picture, area, words::TITLE, &words::legend(shown.tree), view.scale);
        sheet::fit(picture, room, |room| tree(shown, view.scale, room));
    }
}
