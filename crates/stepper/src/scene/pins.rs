//! The mark on a queen that the query pins to a square.

use super::chessboard::queens_on;
use super::{Grid, Group, Picture};
use picture::{Ink, Path, Point, Proportion, Rect, Style};
use queens::Placement;

// These lengths are shares of a square's side.
const FRAME_WIDTH: Proportion = Proportion::new(0.05).at_least(1.5);
const HEAD: Point = Point::new(0.84, 0.16);
const TIP: Point = Point::new(0.62, 0.42);
const HEAD_SIDE: f32 = 0.27;
const HEAD_BORDER: f32 = 0.025;

/// Draws a frame around each pinned square, and a pin through its queen.
pub fn draw(picture: &mut Picture, grid: Grid, pins: &Placement) {
    let side = grid.pitch();
    let width = FRAME_WIDTH.of(side);
    picture.group(Group::default(), |picture| {
        for square in queens_on(grid, pins) {
            let cell = grid.cell(square);
            let centre = cell.at(HEAD.x, HEAD.y);
            let head = Rect::around(centre, side * HEAD_SIDE, side * HEAD_SIDE);
            picture.group(Group::of("pin"), |picture| {
                picture.rect(cell.inset(width / 2.0), 0.0, Style::stroke(Ink::Pointer, width));
                picture.path(Path::line(centre, cell.at(TIP.x, TIP.y)), Style::stroke(Ink::Pointer, width));
                picture.rect(head, head.width / 2.0, Style::stroke(Ink::Paper, side * HEAD_BORDER).on(Ink::Pointer));
            });
        }
    });
}
