//! What the board panel draws for a search that has no layers.

use super::board::{self, ANSWER_FRAME_WIDTH, BoardMeasures};
use crate::scene::{Group, Picture, View, chessboard};
use crate::text::descriptions;
use picture::{Face, Font, Ink, Rect, Style, Text};
use queens::Arrangement;

// These lengths are in ems.
const NOTE_HEIGHT: f32 = 1.6;
const NOTE_PADDING: f32 = 0.4;

pub fn draw(picture: &mut Picture, view: &View, arrangement: &Arrangement, area: Rect) {
    let measures = BoardMeasures::new(area, arrangement.n);
    let BoardMeasures { grid, em } = measures;
    chessboard::squares(picture, grid);
    picture.group(Group::default(), |picture| board::numbers(picture, None, None, measures));
    picture.group(Group::of("verdict"), |picture| {
        if view.step.answer.is_some() {
            let ink = if arrangement.conflicts().is_empty() { Ink::Answer } else { Ink::Clash };
            picture.rect(grid.rect, 0.0, Style::stroke(ink, em * ANSWER_FRAME_WIDTH));
        }
    });
    chessboard::arrangement(picture, grid, arrangement);
    if arrangement.has_strays {
        let note = Text::from(descriptions::STRAYS);
        let strip = Rect { y: grid.rect.bottom() - em * NOTE_HEIGHT, height: em * NOTE_HEIGHT, ..grid.rect };
        let font = Font::new(em, Face::Regular, Ink::Clash).fitting(&note, strip.width - 2.0 * em * NOTE_PADDING);
        picture.rect(strip, 0.0, Style::fill(Ink::ClashTint));
        picture.centred(strip.centre(), font, note);
    }
}
