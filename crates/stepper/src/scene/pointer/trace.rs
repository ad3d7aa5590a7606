//! The lines that pointing draws on the board.

use crate::scene::chessboard::{SMALLEST_TEXT, THICK_LINE, THIN_LINE, queens_on};
use crate::scene::{Diagonals, Grid, Group, Picture, QueensView};
use crate::text::LayerColours;
use picture::{Face, Font, Ink, Path, Style};
use queens::spec::diagonal_number;
use queens::{Layer, Square};
use std::ops::RangeInclusive;

// These lengths are shares of a square's side.
const CELL_NUMBER_SIZE: f32 = 0.36;
const CELL_NUMBER_INSET: f32 = 0.21;

/// Draws the column and diagonals of the square under the pointer, or else the queens' diagonals up to the viewpoint.
pub fn trace_on_board(picture: &mut Picture, queens: &QueensView, grid: Grid, trial_queen: Option<Square>) {
    picture.group(Group::of("lit"), |picture| {
        if let Some(viewpoint) = queens.viewpoint
            && viewpoint.diagonals == Diagonals::Traced
        {
            if queens.pointed_square.is_none() {
                diagonals_to_row(picture, queens, grid, viewpoint.row);
            }
            cell_numbers(picture, grid, viewpoint.row);
        }
        if let Some(square) = trial_queen.or(queens.pointed_square) {
            for layer in Layer::ALL {
                line(picture, grid, layer, square, 1..=grid.n);
            }
            let outline = Style::stroke(Ink::Pointer, THICK_LINE.of(grid.pitch()));
            if trial_queen.is_some() {
                let mut crown = Path::default();
                crown.crown(grid.cell(square));
                picture.group(Group::of("trial"), |picture| picture.path(crown, outline.on(Ink::Card)));
            } else {
                picture.rect(grid.cell(square), 0.0, outline);
            }
        }
    });
}

fn diagonals_to_row(picture: &mut Picture, queens: &QueensView, grid: Grid, row: usize) {
    for queen in queens_on(grid, &queens.board.layers.columns).queens {
        for layer in [Layer::Up, Layer::Down] {
            line(picture, grid, layer, queen, queen.row.min(row)..=queen.row.max(row));
        }
    }
}

/// Numbers the squares of `row`: a diagonal that arrives in square k is cell k of its list.
fn cell_numbers(picture: &mut Picture, grid: Grid, row: usize) {
    let font = Font::new(grid.pitch() * CELL_NUMBER_SIZE, Face::Bold, Ink::Pointer);
    if font.size < SMALLEST_TEXT {
        return;
    }
    for column in 1..=grid.n {
        let disc = grid.cell(Square { row, column }).inset(grid.pitch() * CELL_NUMBER_INSET);
        picture.rect(disc, disc.width / 2.0, Style::fill(Ink::Card));
        picture.centred(disc.centre(), font, column.to_string());
    }
}

/// The part of a square's column or diagonal that lies on the board in these rows.
fn line(picture: &mut Picture, grid: Grid, layer: Layer, through: Square, rows: RangeInclusive<usize>) {
    let square_in = |row| Some(Square { row, column: diagonal_number(layer, through, row).try_into().ok()? });
    let squares = rows.filter_map(square_in).filter(|square| (1..=grid.n).contains(&square.column));
    if let [first, .., last] = squares.map(|square| grid.cell(square).centre()).collect::<Vec<_>>()[..] {
        picture.path(Path::line(first, last), Style::stroke(layer.ink(), THIN_LINE.of(grid.pitch())));
    }
}
