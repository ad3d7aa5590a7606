//! The drawings of the diagonals' numbers, of the levels, and of the nested sets.

use crate::scene::grid::title_height;
use crate::scene::panels::queens::tapes::cell;
use crate::scene::prose::set_style;
use crate::scene::{Grid, Picture, chessboard};
use crate::text::LayerColours;
use crate::text::proof::{Bar, DiagonalsDrawing, Ring};
use picture::{Anchor, Face, Font, Ink, Path, Rect, Scale, Size, Style, boxes};
use queens::spec::diagonal_number;
use queens::{Layer, Square};

/// The font size of a diagonal's number, as a share of a square's side.
const NUMBER_SIZE: f32 = 0.56;
/// The most blocks in a bar. An edited clause can give any level, and the bar's label has the full number.
const MOST_BLOCKS: usize = 100;

// These lengths are in ems.
const TALLEST_BAR: f32 = 2.6;
const LARGEST_SETS: Size = Size::new(30.0, 12.0);

/// Draws a board for each kind of diagonal as each of two rows numbers it: in one line, or else two by two.
pub fn diagonals(picture: &mut Picture, figure: DiagonalsDrawing, area: Rect, scale: Scale) {
    let side_for = |across: usize| {
        (area.width / across as f32 - scale.gap).min(area.height * across as f32 / 4.0 - title_height(scale)).max(0.0)
    };
    let across = if side_for(2) > side_for(4) { 2 } else { 4 };
    let side = side_for(across);
    let slot = Size::new(area.width / across as f32, side + title_height(scale));
    let top = area.centre().y - slot.height * 2.0 / across as f32;
    let views = [Layer::Up, Layer::Down].into_iter().flat_map(|layer| [(layer, figure.row), (layer, figure.row + 1)]);
    for (place, (layer, row)) in views.enumerate() {
        let x = area.x + (place % across) as f32 * slot.width;
        let mut room = Rect::new(x, top + (place / across) as f32 * slot.height, slot.width, slot.height);
        let font = scale.title_font().in_ink(layer.ink()).anchored(Anchor::Middle);
        let title = DiagonalsDrawing::title(layer, row);
        boxes::line(picture, room.take_top(title_height(scale)).narrowed(scale.gap), font, 0.0, &title.into());
        let grid = Grid { rect: Rect::around(room.centre(), side, side), n: figure.n };
        numbers(picture, grid, layer, row, figure.queen);
        picture.rect(grid.row(row), 0.0, Style::stroke(Ink::Text, 2.0 * scale.hairline));
    }
}

/// Draws a board of diagonal numbers. The queen's diagonal is tinted, and the queen's square is solid.
fn numbers(picture: &mut Picture, grid: Grid, layer: Layer, row: usize, queen: Square) {
    chessboard::squares(picture, grid);
    for square in grid.squares() {
        let number = diagonal_number(layer, square, row);
        let (ground, face, ink) = if square == queen {
            (Some(layer.ink()), Face::Bold, Ink::Card)
        } else if number == diagonal_number(layer, queen, row) {
            (Some(layer.tint()), Face::Bold, layer.ink())
        } else if square.row == row {
            (None, Face::Bold, Ink::Text)
        } else {
            (None, Face::Regular, Ink::Muted)
        };
        if let Some(ground) = ground {
            picture.rect(grid.cell(square), 0.0, Style::fill(ground));
        }
        let font = Font::new(NUMBER_SIZE * grid.pitch(), face, ink);
        cell::words(picture, grid.cell(square), font, &number.to_string().replace('-', "−").into());
    }
}

/// Draws the levels of an instance's atoms, as bars of blocks.
pub fn levels(picture: &mut Picture, bars: &[Bar], area: Rect, scale: Scale) {
    let font = scale.code_font();
    let down = (area.height / bars.len() as f32).min(TALLEST_BAR * scale.body);
    let widest_label = bars.iter().map(|bar| font.width(&bar.label())).fold(0.0, f32::max).min(area.width / 2.0);
    let longest = bars.iter().map(|bar| bar.level.total()).fold(1, usize::max).min(MOST_BLOCKS) as f32;
    let across = ((area.width - widest_label - scale.gap) / longest).min(down);
    let mut room = Rect::around(area.centre(), widest_label + scale.gap + longest * across, bars.len() as f32 * down);
    for bar in bars {
        let mut line = room.take_top(down);
        boxes::line(picture, line.take_left(widest_label), font, 0.0, &bar.label());
        line.take_left(scale.gap);
        let (mut of_columns, mut of_number) = (Path::default(), Path::default());
        for block in 0..bar.level.total().min(MOST_BLOCKS) {
            let path = if block < bar.level.columns { &mut of_columns } else { &mut of_number };
            path.rect(line.take_left(across).inset(across / 10.0));
        }
        picture.path(of_columns, Style::fill(Layer::Columns.ink()));
        picture.path(of_number, Style::fill(Ink::Muted));
    }
}

/// Draws sets of atoms, one inside another.
pub fn sets(picture: &mut Picture, rings: &[Ring], area: Rect, scale: Scale) {
    let width = area.width.min(LARGEST_SETS.width * scale.body);
    let mut rect = Rect::around(area.centre(), width, area.height.min(LARGEST_SETS.height * scale.body));
    let band = (rect.height + scale.gap) / rings.len() as f32 - scale.gap;
    for ring in rings {
        picture.rect(rect, scale.gap, set_style(ring.set));
        rect = rect.narrowed(scale.gap);
        let font = scale.title_font().in_ink(if ring.fault.is_some() { Ink::Clash } else { Ink::Text });
        boxes::line(picture, rect.take_top(band), font, 0.0, &ring.label().into());
        rect.take_left(scale.gap);
        rect.take_bottom(scale.gap);
    }
}
