//! What the board panel draws for a search that has no layers.

use super::board::{self, BoardMeasures};
use crate::scene::{Group, Picture, View, chessboard};
use crate::text::descriptions;
use picture::{Ink, Rect, Style, boxes};
use queens::Arrangement;

pub fn draw(picture: &mut Picture, view: &View, arrangement: &Arrangement, area: Rect) {
    let measures = BoardMeasures::new(view, area, arrangement.n);
    let BoardMeasures { grid, scale } = measures;
    chessboard::squares(picture, grid);
    picture.group(Group::default(), |picture| board::numbers(picture, None, None, measures));
    picture.group(Group::of("verdict"), |picture| {
        if view.step.answer.is_some() {
            measures.frame_answer(picture, !arrangement.conflicts().is_empty());
        }
    });
    chessboard::arrangement(picture, grid, arrangement, scale.small);
    if arrangement.has_strays {
        let font = scale.note_font().in_ink(Ink::Clash);
        let mut board = grid.rect;
        let strip = board.take_bottom(2.0 * font.line_height());
        picture.rect(strip, 0.0, Style::fill(Ink::ClashTint));
        boxes::paragraph(picture, strip.narrowed(scale.gap / 2.0), font, scale.least(), &descriptions::STRAYS.into());
    }
}
