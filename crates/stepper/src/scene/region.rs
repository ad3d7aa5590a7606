//! The parts of a picture that can be pointed at, by the user or by the tour.

use crate::options::Panel;
use queens::{Layer, Square};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Region {
    Panel(Panel),
    /// The place in the program panel that the page lays its editor over.
    Editor,
    /// The n×n squares of the board.
    Board,
    /// All the rows of a layer.
    Layer(Layer),
    /// The n cells of one row of a layer.
    LayerRow {
        layer: Layer,
        row: usize,
    },
    /// The shared list above a layer's rows, when they are aligned by cell.
    SharedList(Layer),
    /// The n cells of a tape that lie on the board.
    Tape(Layer),
    /// Where the step is: on the tapes, or in the tree.
    Cursor,
    /// The row of the specification's table that is about the queen on this square.
    TableRow(Square),
    /// The part of a panel through which a larger drawing is seen.
    Window(Panel),
    /// The whole drawing behind a panel's window, visible or not.
    Canvas(Panel),
}
