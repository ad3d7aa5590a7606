//! Under the layers: what they show, and the button that lines them up the other way.

use super::measures::LayerMeasures;
use crate::options::Setting;
use crate::scene::tools::{Tool, draw_tools};
use crate::scene::{Group, Medium, OtherRows, Picture, QueensView, View, pointer};
use crate::text::shared_cells;
use picture::{Ink, Rect, boxes};

pub fn draw(picture: &mut Picture, view: &View, queens: &QueensView, measures: &LayerMeasures) {
    let LayerMeasures { mut footer, align, .. } = *measures;
    let scale = view.scale;
    // While a question hides the rows, the button could show nothing.
    if view.medium == Medium::Screen && queens.other_rows == OtherRows::Shown {
        let words = shared_cells::line_up(align.other());
        let tool = Tool { class: "button", ..Tool::setting(0, words, words, Setting::Align(Some(align.other()))) };
        draw_tools(picture, vec![tool], &mut footer, scale);
        footer.take_right(scale.gap / 2.0);
    }
    let (class, ink, note) = if view.trial_queen().is_some() {
        ("note", Ink::Pointer, shared_cells::TRIAL_QUEEN.into())
    } else if let Some(numbers) = pointer::describe(queens) {
        ("numbers", Ink::Text, numbers)
    } else if queens.other_rows == OtherRows::Hidden {
        ("note", Ink::Muted, shared_cells::ROWS_HIDDEN.into())
    } else {
        ("note", Ink::Muted, shared_cells::note(&queens.names(), &queens.board.layers, align))
    };
    let font = scale.note_font().in_ink(ink);
    let lines = (footer.height / font.line_height()).floor().max(1.0);
    let room = Rect::around(footer.centre(), footer.width, lines * font.line_height());
    picture.group(Group::of(class), |picture| boxes::paragraph(picture, room, font, scale.least(), &note));
}
