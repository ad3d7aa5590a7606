//! Squares, queens and lines of attack: what the large board and the small ones have in common.

use super::{Grid, Group, Picture};
use crate::text::LayerColours;
use picture::{Face, Font, Ink, Path, Point, Proportion, Rect, Size, Style};
use queens::spec::{Attack, attacks};
use queens::{Arrangement, Conflict, Layer, Placement, Square};

/// Text smaller than this is left out: it would only be noise.
pub const SMALLEST_TEXT: f32 = 8.0;
/// The least number that needs the room of two digits.
pub const TWO_DIGITS: usize = 10;

// These lengths are shares of a square's side.
const ONE_DIGIT_SIZE: f32 = 0.49;
const TWO_DIGIT_SIZE: f32 = 0.39;
const NUMBER_CENTRE: Point = Point::new(0.5, 0.64);
const ATTACK_WIDTH: Proportion = Proportion::new(0.08).at_least(2.0).at_most(9.0);

/// The squares of the queens, from left to right. Queens whose rows are off the board are left out.
pub fn queens_on(grid: Grid, placement: &Placement) -> Vec<Square> {
    placement.queens().filter(|square| (1..=grid.n).contains(&square.row)).collect()
}

pub fn squares(picture: &mut Picture, grid: Grid) {
    let mut dark = Path::default();
    for square in grid.squares() {
        if (square.row + square.column) % 2 == 1 {
            dark.rect(grid.cell(square));
        }
    }
    picture.group(Group::of("squares"), |picture| {
        picture.rect(grid.rect, 0.0, Style::fill(Ink::LightTile));
        picture.path(dark, Style::fill(Ink::DarkTile));
    });
}

/// Draws a solid queen with its number, or an outline if `style` has no fill.
/// The number is left out if it would be smaller than `least_text`, since the row tells it too.
pub fn queen(picture: &mut Picture, group: Group, cell: Rect, number: usize, style: Style, least_text: f32) {
    let mut crown = Path::default();
    crown.crown(cell);
    let size = if number < TWO_DIGITS { ONE_DIGIT_SIZE } else { TWO_DIGIT_SIZE };
    let ink = if style.fill.is_some() { Ink::Paper } else { Ink::Muted };
    let font = Font::new(cell.width * size, Face::Bold, ink);
    picture.group(group, |picture| {
        picture.path(crown, style);
        if font.size >= least_text {
            picture.centred(cell.at(NUMBER_CENTRE.x, NUMBER_CENTRE.y), font, number.to_string());
        }
    });
}

/// The line along which one square attacks another.
pub fn attack(picture: &mut Picture, grid: Grid, layer: Layer, from: Square, to: Square) {
    attack_in(layer.ink(), picture, grid, from, to);
}

fn attack_in(ink: Ink, picture: &mut Picture, grid: Grid, from: Square, to: Square) {
    let line = Path::line(grid.cell(from).centre(), grid.cell(to).centre());
    let style = Style::stroke(ink, ATTACK_WIDTH.of(grid.pitch()));
    picture.group(Group::of("attack"), |picture| picture.path(line, style));
}

/// Draws the queens of a placement. Queens that attack each other are red, and a line joins them.
pub fn placement(picture: &mut Picture, grid: Grid, placement: &Placement) {
    placement_with_newest(picture, grid, placement, None, SMALLEST_TEXT);
}

/// Like `placement`, but gives the `newest` queen a class that the style sheet can select.
pub fn placement_with_newest(
    picture: &mut Picture,
    grid: Grid,
    placement: &Placement,
    newest: Option<Square>,
    least_text: f32,
) {
    let attacks = attacks_on(grid, placement);
    join(picture, grid, &attacks);
    let queens = queens_on(grid, placement);
    picture.group(Group::default(), |picture| {
        for &square in &queens {
            let stands_twice = queens.iter().any(|&other| other.row == square.row && other != square);
            let is_attacked = attacks.iter().any(|attack| attack.upper == square || attack.lower == square);
            let ink = if stands_twice || is_attacked { Ink::Clash } else { Ink::Text };
            let class = if newest == Some(square) { "queen written" } else { "queen" };
            let group = Group { key: Some(square.column as i32), ..Group::of(class) };
            queen(picture, group, grid.cell(square), square.row, Style::fill(ink), least_text);
        }
    });
}

/// Draws the queens of any solver. Queens that attack each other are red, and a line joins them.
pub fn arrangement(picture: &mut Picture, grid: Grid, arrangement: &Arrangement, least_text: f32) {
    let conflicts = arrangement.conflicts();
    join_conflicts(picture, grid, &conflicts);
    picture.group(Group::default(), |picture| {
        for &square in &arrangement.queens {
            let ink = if conflicts.iter().any(|conflict| conflict.involves(square)) { Ink::Clash } else { Ink::Text };
            queen(picture, Group::of("queen"), grid.cell(square), square.row, Style::fill(ink), least_text);
        }
    });
}

/// A small board on its own, with no numbers.
pub fn miniature(arrangement: &Arrangement, side: f32) -> Picture {
    let mut picture = Picture::new(Size::square(side));
    let grid = Grid { rect: picture.bounds(), n: arrangement.n.max(1) };
    let mut crowns = Path::default();
    for &square in &arrangement.queens {
        crowns.crown(grid.cell(square));
    }
    squares(&mut picture, grid);
    join_conflicts(&mut picture, grid, &arrangement.conflicts());
    picture.path(crowns, Style::fill(Ink::Text));
    picture
}

fn join_conflicts(picture: &mut Picture, grid: Grid, conflicts: &[Conflict]) {
    picture.group(Group::default(), |picture| {
        for conflict in conflicts {
            attack_in(conflict.layer.map_or(Ink::Clash, Layer::ink), picture, grid, conflict.first, conflict.second);
        }
    });
}

/// The attacks between queens that are both on the board.
fn attacks_on(grid: Grid, placement: &Placement) -> Vec<Attack> {
    let is_on_board = |square: Square| (1..=grid.n).contains(&square.row);
    attacks(placement).into_iter().filter(|attack| is_on_board(attack.upper) && is_on_board(attack.lower)).collect()
}

fn join(picture: &mut Picture, grid: Grid, attacks: &[Attack]) {
    picture.group(Group::default(), |picture| {
        for pair in attacks {
            attack(picture, grid, pair.layer, pair.upper, pair.lower);
        }
    });
}
