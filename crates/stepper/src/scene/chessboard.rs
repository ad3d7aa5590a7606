//! Squares, queens and lines of attack: what the large board and the small ones have in common.

use super::{Grid, Group, Picture};
use crate::text::LayerColours;
use picture::{Face, Font, Ink, Path, Point, Proportion, Size, Style};
use queens::{Arrangement, Conflict, Layer, Placement, Square};

/// Text smaller than this is left out: it would only be noise.
pub const SMALLEST_TEXT: f32 = 8.0;
/// The least number that needs the room of two digits.
pub const TWO_DIGITS: usize = 10;

// These lengths are shares of a square's side.
const ONE_DIGIT_SIZE: f32 = 0.49;
const TWO_DIGIT_SIZE: f32 = 0.39;
const NUMBER_CENTRE: Point = Point::new(0.5, 0.64);
/// The width of a line of attack, and of a frame around a square.
pub const THICK_LINE: Proportion = Proportion::new(0.08).at_least(1.5).at_most(5.0);
pub const THIN_LINE: Proportion = Proportion::new(0.045).at_least(1.0);

/// The queens of a placement, from left to right. Those whose rows are off the board are left out.
pub fn queens_on(grid: Grid, placement: &Placement) -> Arrangement {
    let queens = placement.queens().filter(|square| (1..=grid.n).contains(&square.row)).collect();
    Arrangement { n: grid.n, queens, has_strays: false }
}

pub fn squares(picture: &mut Picture, grid: Grid) {
    let mut dark = Path::default();
    for square in grid.squares().filter(|square| (square.row + square.column) % 2 == 1) {
        dark.rect(grid.cell(square));
    }
    picture.group(Group::of("squares"), |picture| {
        picture.rect(grid.rect, 0.0, Style::fill(Ink::LightTile));
        picture.path(dark, Style::fill(Ink::DarkTile));
    });
}

/// Draws a queen with her number. A number under `least_text` is left out, since her row tells it too.
pub fn queen(picture: &mut Picture, class: &'static str, grid: Grid, square: Square, style: Style, least_text: f32) {
    let cell = grid.cell(square);
    let mut crown = Path::default();
    crown.crown(cell);
    let size = cell.width * if square.row < TWO_DIGITS { ONE_DIGIT_SIZE } else { TWO_DIGIT_SIZE };
    let font = Font::new(size, Face::Bold, if style.fill.is_some() { Ink::Paper } else { Ink::Muted });
    picture.group(Group { key: Some(square.column as i32), ..Group::of(class) }, |picture| {
        picture.path(crown, style);
        if size >= least_text {
            picture.centred(cell.at(NUMBER_CENTRE.x, NUMBER_CENTRE.y), font, square.row.to_string());
        }
    });
}

/// The line along which one square attacks another.
pub fn attack(picture: &mut Picture, grid: Grid, Conflict { first, second, layer }: Conflict) {
    let line = Path::line(grid.cell(first).centre(), grid.cell(second).centre());
    let style = Style::stroke(layer.map_or(Ink::Clash, Layer::ink), THICK_LINE.of(grid.pitch()));
    picture.group(Group::of("attack"), |picture| picture.path(line, style));
}

pub fn placement(picture: &mut Picture, grid: Grid, placement: &Placement) {
    arrangement(picture, grid, &queens_on(grid, placement), None, SMALLEST_TEXT);
}

/// Draws queens. Those that attack each other are red, and a line joins them. The `newest` gets a class that the style
/// sheet can select.
pub fn arrangement(picture: &mut Picture, grid: Grid, all: &Arrangement, newest: Option<Square>, least_text: f32) {
    let conflicts = all.conflicts();
    picture.group(Group::default(), |picture| conflicts.iter().for_each(|&conflict| attack(picture, grid, conflict)));
    picture.group(Group::default(), |picture| {
        for &square in &all.queens {
            let ink = if conflicts.iter().any(|conflict| conflict.involves(square)) { Ink::Clash } else { Ink::Text };
            let class = if newest == Some(square) { "queen written" } else { "queen" };
            queen(picture, class, grid, square, Style::fill(ink), least_text);
        }
    });
}

/// A small board on its own, with no numbers. Its crowns are one path, since a gallery has many such boards.
pub fn miniature(arrangement: &Arrangement, side: f32) -> Picture {
    let mut picture = Picture::new(Size::square(side));
    let grid = Grid { rect: picture.bounds(), n: arrangement.n.max(1) };
    let mut crowns = Path::default();
    arrangement.queens.iter().for_each(|&square| crowns.crown(grid.cell(square)));
    squares(&mut picture, grid);
    arrangement.conflicts().into_iter().for_each(|conflict| attack(&mut picture, grid, conflict));
    picture.path(crowns, Style::fill(Ink::Text));
    picture
}
