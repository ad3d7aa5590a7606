//! A row of buttons, each of which shows the text of one of the programs.

use crate::problem::{Comparison, Entrant};
use crate::scene::signs::{Button, LEAST_TARGET};
use crate::scene::{Action, Picture};
use crate::text::comparison as words;
use picture::{Face, Font, Ink, Rect, Text};

// These lengths are in ems.
const HEIGHT: f32 = 1.4;
const FONT_SIZE: f32 = 0.85;
const PADDING: f32 = 0.9;
const GAP: f32 = 0.3;

pub fn height(em: f32) -> f32 {
    (HEIGHT * em).max(LEAST_TARGET)
}

pub fn draw(picture: &mut Picture, comparison: &Comparison, row: Rect, em: f32) {
    let font = Font::new(FONT_SIZE * em, Face::Regular, Ink::Text);
    let lead = Text::from(words::READ);
    let mut x = row.x + font.width(&lead);
    picture.text(row.at(0.0, 0.5), font, lead);
    for (key, series) in (0..).zip(comparison.series()) {
        let name = words::name(series.entrant());
        let program = match series.entrant() {
            Entrant::BuiltIn(program, _) => Some(*program),
            Entrant::Edited { .. } | Entrant::Query { .. } => None,
        };
        let rect = Rect { x: x + GAP * em, width: font.width(&name.into()) + PADDING * em, ..row };
        let button =
            Button { key, label: format!("{} {name}", words::READ), action: Action::ReadProgram(program), rect };
        button.draw(picture, font.size, |picture| picture.centred(rect.centre(), font, name));
        x = rect.right();
    }
}
