//! Pointing: what the pointer is on, the lines through that square, and the square's numbers.

mod card;
mod trace;

pub use card::label;
pub use trace::trace_on_board;

use super::{QueensView, Region, Regions};
use crate::text::descriptions::square_numbers;
use picture::{Area, Point, Rect, Text};
use queens::{Layer, Square};

/// How far left of the board a click on a row's number counts, in widths of the board.
const ROW_NUMBER_REACH: f32 = 0.08;

/// A square of the board, or its cell in one of the lists.
#[derive(Clone, Copy, Debug)]
struct Spot {
    square: Square,
    layer: Option<Layer>,
}

/// The square under a point of the board, of a layer or of a tape. A cell that holds a queen stands for that queen's
/// square.
pub fn square_at(regions: &Regions, queens: &QueensView, point: Point) -> Option<Square> {
    let Spot { square, layer } = spot_at(regions, queens, point)?;
    match layer {
        Some(layer) if queens.shows_row(square.row) => Some(square_meant(queens, layer, square)),
        Some(_) | None => Some(square),
    }
}

/// The variable in the cell under a point. It is found by geometry, since the layers have too many cells to give each
/// an element.
pub fn variable_at(regions: &Regions, queens: &QueensView, point: Point) -> Option<String> {
    let Spot { square, layer } = spot_at(regions, queens, point).filter(|spot| queens.shows_row(spot.square.row))?;
    let member = queens.board.layers.at(layer?, square.row, square.column as i32)?;
    member.variable().map(ToString::to_string)
}

fn spot_at(regions: &Regions, queens: &QueensView, point: Point) -> Option<Spot> {
    let n = queens.puzzle.n();
    regions.iter().filter(|area| area.rect.contains(point)).find_map(|area| {
        let square = square_within(area.rect, n, point);
        let in_list = |layer: Layer, row: usize| Spot { square: Square { row, ..square }, layer: Some(layer) };
        match area.region {
            Region::Board => Some(Spot { square, layer: None }),
            Region::LayerRow { layer, row } => Some(in_list(layer, row)),
            Region::Tape(layer) => Some(in_list(layer, queens.tape_row()?)),
            Region::SharedList(layer) => spot_under_shared_list(queens, layer, area.rect, point),
            _ => None,
        }
    })
}

/// A cell of the shared list stands for the same cell in the nearest row that has it on the board.
fn spot_under_shared_list(queens: &QueensView, layer: Layer, rect: Rect, point: Point) -> Option<Spot> {
    let layers = &queens.board.layers;
    let place = square_within(rect, layers.shared(layer)?.len(), point).column;
    let squares = layers.visited_rows().filter_map(|row| {
        let column = place.checked_sub(layers.start(layer, row)?)?;
        (1..=layers.n()).contains(&column).then_some(Square { row, column })
    });
    let square = squares.min_by_key(|square| square.row.abs_diff(queens.tape_row().unwrap_or(1)))?;
    Some(Spot { square, layer: Some(layer) })
}

/// The row of the board or of a layer at a point. The board's row numbers count too.
pub fn row_at(regions: &Regions, n: usize, point: Point) -> Option<usize> {
    regions.iter().find_map(|Area { region, rect }| match region {
        Region::Board => {
            let reach = rect.width * ROW_NUMBER_REACH;
            let target = Rect { x: rect.x - reach, width: rect.width + reach, ..rect };
            target.contains(point).then(|| square_within(rect, n, point).row)
        }
        Region::LayerRow { row, .. } => rect.contains(point).then_some(row),
        _ => None,
    })
}

/// The numbers of the square under the pointer, as the row in view sees them.
pub fn describe(queens: &QueensView) -> Option<Text> {
    let square = queens.pointed_square?;
    let seen_from = queens.tape_row().unwrap_or(square.row);
    Some(square_numbers(&queens.board.layers.columns, square, seen_from))
}

/// The square nearest to `point`, with `rect` cut into n rows and n columns.
fn square_within(rect: Rect, n: usize, point: Point) -> Square {
    let number = |fraction: f32| ((fraction * n as f32) as usize + 1).min(n);
    Square { row: number((point.y - rect.y) / rect.height), column: number((point.x - rect.x) / rect.width) }
}

/// The square of the queen that a cell holds, or else the cell's own square.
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
