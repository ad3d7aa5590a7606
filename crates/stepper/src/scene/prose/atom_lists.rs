//! An atom's three lists, beside a board with its queens.

use super::WIDTH;
use crate::scene::panels::queens::tapes::cell::{self, Fill};
use crate::scene::{Grid, Picture, chessboard};
use crate::text::LayerColours;
use crate::text::specification::AtomLists;
use picture::{Face, Font, Point, Rect, Size};
use queens::{Layer, Placement};

// These lengths are in pixels.
const BOARD_SIDE: f32 = 124.0;
const FIRST_LIST_Y: f32 = 4.0;
const LIST_PITCH: f32 = 40.0;
const NAME_X: f32 = 140.0;
const NAME_DROP: f32 = 18.0;
const NAME_SIZE: f32 = 17.0;
/// Where column 0 starts, and the room for all the columns from there.
const CELLS_X: f32 = 176.0;
const CELLS_WIDTH: f32 = 280.0;
const WIDEST_PITCH: f32 = 38.0;
const CELL_HEIGHT: f32 = 35.0;

/// A cell's width, as a share of a column's.
const CELL_WIDTH: f32 = 0.9;

pub fn draw(atom: &AtomLists) -> Picture {
    let mut picture = Picture::new(Size::new(WIDTH, BOARD_SIDE));
    board(&mut picture, &atom.placement);

    let longest = Layer::ALL.into_iter().map(|layer| atom.lists[layer].members.len()).max().unwrap_or(0);
    let pitch = (CELLS_WIDTH / (longest + 1) as f32).min(WIDEST_PITCH);
    for (place, layer) in Layer::ALL.into_iter().enumerate() {
        let y = FIRST_LIST_Y + LIST_PITCH * place as f32;
        picture.text(Point::new(NAME_X, y + NAME_DROP), Font::new(NAME_SIZE, Face::Bold, layer.ink()), layer.list());
        let list = &atom.lists[layer];
        for (column, member) in (list.first_column..).zip(&list.members) {
            let rect = Rect::new(CELLS_X + column as f32 * pitch, y, pitch * CELL_WIDTH, CELL_HEIGHT);
            let fill = if member.queen.is_some() { Fill::Solid } else { Fill::Tinted };
            cell::bound(&mut picture, rect, layer, &member.term, fill);
        }
    }
    picture
}

/// The smallest board that has all the columns and all the queens' rows.
fn board(picture: &mut Picture, placement: &Placement) {
    let lowest_row = placement.queens().map(|square| square.row).max().unwrap_or(0);
    let n = placement.members().len().max(lowest_row);
    if n > 0 {
        let grid = Grid { rect: Rect::at_origin(Size::square(BOARD_SIDE)), n };
        chessboard::squares(picture, grid);
        chessboard::placement(picture, grid, placement);
    }
}
