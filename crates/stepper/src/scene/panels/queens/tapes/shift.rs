//! One list as two neighbouring rows see it, which is what the tapes show at the tour's stops about the shift.

use super::super::ruler;
use super::cell::{self, Fill};
use crate::scene::chessboard::THIN_LINE;
use crate::scene::grid::ruler_height;
use crate::scene::{Group, Picture, QueensView};
use crate::text::{LayerColours, shared_cells};
use picture::{Ink, Path, Rect, Scale, Style, Text};
use queens::{Layer, Member};

/// The height of the two lists and of the lines between them, in cells.
const HEIGHT: f32 = 2.6;

pub fn draw(picture: &mut Picture, queens: &QueensView, layer: Layer, area: Rect, scale: Scale) {
    let Some(row @ 2..) = queens.board.row else { return };
    let layers = &queens.board.layers;
    let n = layers.n();
    let slide = layers.slide(layer, row - 1, row);
    let longer_row = if slide < 0 { row - 1 } else { row };
    let list_of = |row| shared_cells::list_in_clause(&queens.names(), layer, row == longer_row);

    let labels = scale.code_font().width(&list_of(longer_row)) + scale.gap;
    let pitch = ((area.width - labels) / n as f32).min((area.height - ruler_height(scale)) / HEIGHT).max(0.0);
    let label_height = 2.0 * scale.code_font().line_height();
    let height = ruler_height(scale) + (HEIGHT * pitch).max(pitch + label_height);
    let mut room = Rect::around(area.centre(), labels + n as f32 * pitch, height);
    let left = room.take_left(labels).x;
    ruler::columns(picture, room.take_top(ruler_height(scale)), 1..=n, None, scale);
    let upper = room.take_top(pitch);
    let lower = room.take_bottom(pitch);
    let cell_of = |strip: Rect, column: i32| {
        Rect { x: strip.x + (column - 1) as f32 * pitch, width: pitch, ..strip }.inset(scale.hairline)
    };

    for column in (1..=n as i32).filter(|column| (1..=n as i32).contains(&(column + slide))) {
        let line = Path::line(cell_of(upper, column).at(0.5, 1.0), cell_of(lower, column + slide).at(0.5, 0.0));
        let is_bound = layers.at(layer, row - 1, column).is_some_and(|member| member.value().is_some());
        picture.path(line, Style::stroke(if is_bound { layer.ink() } else { Ink::Rule }, THIN_LINE.of(pitch)));
    }
    for (row, strip) in [(row - 1, upper), (row, lower)] {
        picture.group(Group::of("seen-from"), |picture| {
            let label = Rect::around(strip.centre(), strip.width, label_height);
            picture.text(Rect { x: left, ..label }.at(0.0, 0.25), scale.note_font(), shared_cells::row(row));
            picture.text(Rect { x: left, ..label }.at(0.0, 0.75), scale.code_font(), list_of(row));
            for column in 1..=n as i32 {
                let rect = cell_of(strip, column);
                match layers.at(layer, row, column).and_then(Member::value) {
                    Some(value) => {
                        let member = queens.puzzle.listing().notation.in_decimal(&value.term);
                        cell::bound(picture, rect, layer, &member, Fill::Solid);
                    }
                    None if row == longer_row && column == 1 => {
                        cell::outline(picture, rect, Style::stroke(Ink::Answer, scale.hairline).on(Ink::AnswerTint));
                        cell::name(picture, rect, Ink::Text, &layer.text("_"));
                    }
                    None => cell::free(picture, rect, &Text::default()),
                }
            }
        });
    }
}
