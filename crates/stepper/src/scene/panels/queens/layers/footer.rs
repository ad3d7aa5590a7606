//! The footer under the layers: a note on what they show, and the button that switches their alignment.

use super::measures::LayerMeasures;
use crate::options::{Align, Setting};
use crate::scene::signs::Button;
use crate::scene::{Action, Group, Medium, OtherRows, Picture, QueensView, View};
use crate::text::shared_cells;
use picture::typesetting::wrap;
use picture::{Face, Font, Ink, Point, Rect, Text};

/// The font size, as a share of the headings'.
const FONT_SIZE: f32 = 0.8;
/// The smallest font size, in pixels.
const LEAST_FONT_SIZE: f32 = 11.0;

// These lengths are in ems.
const BUTTON_PADDING: f32 = 1.0;
const GAP: f32 = 0.6;
const LINE_HEIGHT: f32 = 1.15;

pub fn draw(picture: &mut Picture, view: &View, queens: &QueensView, measures: &LayerMeasures) {
    let font = Font::new((measures.em * FONT_SIZE).max(LEAST_FONT_SIZE), Face::Regular, Ink::Text);
    let mut room = measures.footer;
    let note = match queens.other_rows {
        OtherRows::Hidden => shared_cells::ROWS_HIDDEN.into(),
        OtherRows::Shown => shared_cells::note(&queens.names(), &queens.board.layers, measures.align),
    };
    // While a question hides the rows, the button would have no visible effect.
    if view.medium == Medium::Screen && queens.other_rows == OtherRows::Shown {
        room.width -= button(picture, room, font, measures.align) + font.size * GAP;
    }
    picture.group(Group::of("note"), |picture| write(picture, room, Font { ink: Ink::Muted, ..font }, &note));
}

/// Draws the button at the right end of `room`, and returns its width.
fn button(picture: &mut Picture, room: Rect, font: Font, align: Align) -> f32 {
    let widest = font.width(&shared_cells::line_up(Align::Column).into());
    let width = widest + font.size * BUTTON_PADDING;
    let rect = Rect { x: room.right() - width, width, ..room };
    let words = shared_cells::line_up(align.other());
    let action = Action::Choose(vec![Setting::Align(Some(align.other()))]);
    let button = Button { key: 0, label: words.into(), action, rect };
    button.draw(picture, font.size, |picture| picture.centred(rect.centre(), font, words));
    width
}

/// Draws the note on one line, or on two if that allows a larger font.
fn write(picture: &mut Picture, room: Rect, font: Font, note: &Text) {
    let one_line = font.fitting(note, room.width);
    let two_lines = Font { size: font.size.min(room.height / 2.0 / LINE_HEIGHT), ..font };
    if one_line.size >= two_lines.size {
        picture.text(room.at(0.0, 0.5), one_line, note);
        return;
    }
    let lines = wrap(note, font.face, room.width / two_lines.size, 2).lines;
    for (index, line) in lines.into_iter().enumerate() {
        let y = room.y + (index as f32 + 0.5) * room.height / 2.0;
        picture.text(Point::new(room.x, y), two_lines, line);
    }
}
