//! The compact search tree as a panel. It cannot scroll, so it shrinks to fit.

use crate::scene::{Picture, PicturePanel, Place, View, Wish, tree};
use crate::text::search_tree as words;
use picture::typesetting::wrap;
use picture::{Face, Font, Ink, Point, Proportion, Rect, Size, Style};

const WISHED_SIZE: Size = Size::new(620.0, 560.0);
/// The note's font size, as a share of the card's width plus its height.
const NOTE_SIZE: Proportion = Proportion::new(1.0 / 95.0).at_least(12.0).at_most(19.0);
const NOTE_LINES: usize = 4;

// These lengths are in pixels.
const CARD_RADIUS: f32 = 8.0;
const CARD_STROKE: f32 = 1.0;
const PADDING: f32 = 12.0;

/// The distance between the note's lines, in ems.
const NOTE_PITCH: f32 = 1.3;

#[derive(Debug)]
pub struct SearchTreePanel;

impl PicturePanel for SearchTreePanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        view.tree.map(|_| Wish { size: WISHED_SIZE, place: Place::Side })
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(tree_view) = &view.tree else { return };
        picture.rect(area, CARD_RADIUS, Style::stroke(Ink::Rule, CARD_STROKE).on(Ink::Card));
        let inner = area.inset(PADDING);
        let font = Font::new(NOTE_SIZE.of(area.width + area.height), Face::Regular, Ink::Muted);
        let pitch = NOTE_PITCH * font.size;
        let note = wrap(&words::printed_legend(tree_view.tree).into(), font.face, inner.width / font.size, NOTE_LINES);
        let room = Rect { height: (inner.height - note.lines.len() as f32 * pitch).max(1.0), ..inner };
        for (index, line) in note.lines.into_iter().enumerate() {
            picture.text(Point::new(inner.x, room.bottom() + (index as f32 + 0.5) * pitch), font, line);
        }
        // A tree that needs more room one way is offered more the other way too, to keep the card's shape.
        let scale = tree(tree_view, room.size()).size.scale_to_fit(room.size()).min(1.0);
        picture.place(&tree(tree_view, room.scaled(1.0 / scale).size()), room);
    }

    fn describe(&self, _view: &View) -> Option<String> {
        None
    }
}
