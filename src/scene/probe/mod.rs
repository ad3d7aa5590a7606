//! Exploring: what a pointer is on, the lines through that square, and its numbers.

mod card;
mod trace;

pub use card::{Overflow, label};
pub use trace::trace_on_board;

use super::{Point, QueensView, Rect, Region, Regions};
use crate::queens::{Layer, Square};
use crate::text::descriptions::SquareNumbers;

/// How far left of the board a click on a row's number counts, in widths of the board.
const ROW_NUMBER_REACH: f32 = 0.08;

/// The square under a point of the board, of a layer or of a tape. A cell that holds a queen
/// stands for her square.
pub fn square_at(regions: &Regions, queens: &QueensView, point: Point) -> Option<Square> {
    let n = queens.puzzle.n();
    regions.iter().filter(|area| area.rect.contains(point)).find_map(|area| {
        let square = square_within(area.rect, n, point);
        match area.region {
            Region::Board => Some(square),
            Region::Layer(layer) => Some(square_meant(queens, layer, square)),
            Region::Tape(layer) => Some(square_meant(queens, layer, Square { row: queens.tape_row()?, ..square })),
            Region::Panel(_) | Region::Strip(_) | Region::Cursor | Region::Window(_) | Region::Canvas(_) => None,
        }
    })
}

/// The row of the board or of a layer at a point. The board's row numbers count too.
pub fn row_at(regions: &Regions, n: usize, point: Point) -> Option<usize> {
    for area in regions.iter() {
        let reach = match area.region {
            Region::Board => area.rect.width * ROW_NUMBER_REACH,
            Region::Layer(_) => 0.0,
            Region::Panel(_)
            | Region::Tape(_)
            | Region::Strip(_)
            | Region::Cursor
            | Region::Window(_)
            | Region::Canvas(_) => continue,
        };
        let target = Rect { x: area.rect.x - reach, width: area.rect.width + reach, ..area.rect };
        if target.contains(point) {
            return Some(square_within(area.rect, n, point).row);
        }
    }
    None
}

/// The numbers of the probed square, as the row in view sees them.
pub fn describe(queens: &QueensView) -> Option<SquareNumbers> {
    let square = queens.probe?;
    let seen_from = queens.tape_row().unwrap_or(square.row);
    Some(SquareNumbers::new(&queens.board.layers.columns, square, seen_from))
}

/// The square nearest to `point`, with `rect` cut into n rows and n columns.
fn square_within(rect: Rect, n: usize, point: Point) -> Square {
    let number = |fraction: f32| ((fraction * n as f32) as usize + 1).min(n);
    Square { row: number((point.y - rect.y) / rect.height), column: number((point.x - rect.x) / rect.width) }
}

/// The square of the queen that holds a cell, or else the cell's own.
fn square_meant(queens: &QueensView, layer: Layer, cell: Square) -> Square {
    let layers = &queens.board.layers;
    if let Some(row) = layers.member(layer, cell)
        && (1..=queens.puzzle.n()).contains(&row)
        && let Some(column) = layers.columns.column_of(row)
    {
        return Square { row, column };
    }
    cell
}
