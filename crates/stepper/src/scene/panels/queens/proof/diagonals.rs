//! The number of every square's diagonal, as one row sees it and as the next does.

use crate::scene::{Grid, Picture, chessboard};
use crate::text::LayerColours;
use crate::text::proof::DiagonalsDrawing;
use picture::{Face, Font, Ink, Point, Rect, Style, Text};
use queens::spec::diagonal_number;
use queens::{Layer, Square};

/// There is a board for each of two layers, seen from each of two rows.
const BOARDS: usize = 4;
/// If the area's ratio of height to width exceeds this, the boards stand two by two.
const UPRIGHT: f32 = 0.6;

// These lengths are in ems.
const TITLE_HEIGHT: f32 = 1.3;
const TITLE_SIZE: f32 = 0.85;
const GAP: f32 = 0.6;
const OUTLINE: f32 = 0.1;

// These lengths are shares of a square's side.
const NUMBER_SIZE: f32 = 0.56;
const WIDEST_NUMBER: f32 = 0.92;

pub fn draw(picture: &mut Picture, figure: DiagonalsDrawing, area: Rect, em: f32) {
    let across = if area.height > UPRIGHT * area.width { BOARDS / 2 } else { BOARDS };
    let width = area.width / across as f32;
    let height = area.height / (BOARDS / across) as f32;
    let side = (width - GAP * em).min(height - TITLE_HEIGHT * em).max(0.0);
    let views = [Layer::Up, Layer::Down].into_iter().flat_map(|layer| [(layer, figure.row), (layer, figure.row + 1)]);
    for (place, (layer, row)) in views.enumerate() {
        let x = area.x + ((place % across) as f32 + 0.5) * width;
        let y = area.y + (place / across) as f32 * height + (height - TITLE_HEIGHT * em - side) / 2.0;
        let name = if layer == Layer::Up { "up" } else { "down" };
        let title: Text = format!("{name}, from row {row}").into();
        let font = Font::new(TITLE_SIZE * em, Face::Bold, layer.ink()).fitting(&title, width);
        picture.centred(Point::new(x, y + TITLE_HEIGHT * em / 2.0), font, title);
        let grid = Grid { rect: Rect::new(x - side / 2.0, y + TITLE_HEIGHT * em, side, side), n: figure.n };
        numbers(picture, grid, layer, row, figure.queen);
        picture.rect(grid.row(row), 0.0, Style::stroke(Ink::Text, OUTLINE * em));
    }
}

/// Draws a board of diagonal numbers. The queen's diagonal is tinted, and the queen's square is solid.
fn numbers(picture: &mut Picture, grid: Grid, layer: Layer, row: usize, queen: Square) {
    chessboard::squares(picture, grid);
    for square in grid.squares() {
        let number = diagonal_number(layer, square, row);
        let rect = grid.cell(square);
        let size = NUMBER_SIZE * rect.width;
        let font = if square == queen {
            picture.rect(rect, 0.0, Style::fill(layer.ink()));
            Font::new(size, Face::Bold, Ink::Card)
        } else if number == diagonal_number(layer, queen, row) {
            picture.rect(rect, 0.0, Style::fill(layer.tint()));
            Font::new(size, Face::Bold, layer.ink())
        } else if square.row == row {
            Font::new(size, Face::Bold, Ink::Text)
        } else {
            Font::new(size, Face::Regular, Ink::Muted)
        };
        let text: Text = number.to_string().replace('-', "−").into();
        picture.centred(rect.centre(), font.fitting(&text, WIDEST_NUMBER * rect.width), text);
    }
}
