//! The geometry of the board and the layers.

use crate::options::Align;
use picture::{Rect, Scale, Size};
use queens::{ByLayer, Layer, Layers, Square};

/// The height of a shared list and of the gap under it, in rows.
pub const SHARED_LIST_ROWS: f32 = 1.3;
/// The space between two grids, in gaps.
const GAPS_BETWEEN: f32 = 2.0;

/// A square of n×n cells. Rows and columns count from 1.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub rect: Rect,
    pub n: usize,
}

impl Grid {
    /// The side of one cell.
    pub fn pitch(self) -> f32 {
        self.rect.width / self.n as f32
    }

    pub fn cell(self, square: Square) -> Rect {
        let pitch = self.pitch();
        let x = self.rect.x + (square.column as f32 - 1.0) * pitch;
        let y = self.rect.y + (square.row as f32 - 1.0) * pitch;
        Rect::new(x, y, pitch, pitch)
    }

    pub fn row(self, row: usize) -> Rect {
        Rect { width: self.rect.width, ..self.cell(Square { row, column: 1 }) }
    }

    /// All the squares, row by row.
    pub fn squares(self) -> impl Iterator<Item = Square> {
        (1..=self.n).flat_map(move |row| (1..=self.n).map(move |column| Square { row, column }))
    }
}

/// Where the board and the three layers stand when they are on stage together. All four have cells of one size.
#[derive(Clone, Copy, Debug)]
pub struct FourGrids {
    pub board: Grid,
    pub layers: ByLayer<Rect>,
    /// Whether the tapes stand under the board, with a cell under each column.
    pub has_tapes_below: bool,
}

/// The height of the title above a grid.
pub fn title_height(scale: Scale) -> f32 {
    scale.title_font().line_height() + scale.gap / 4.0
}

/// The height of the column numbers under the board.
pub fn ruler_height(scale: Scale) -> f32 {
    scale.note_font().line_height() + scale.gap / 2.0
}

/// The width of the row numbers beside the board.
pub fn ruler_width(scale: Scale) -> f32 {
    scale.small + scale.gap
}

/// Grids with cells of one size, set in lines like words. Each has a title above it.
#[derive(Clone, Debug)]
pub struct GridLines {
    /// The width of each grid, in cells.
    pub widths: Vec<f32>,
    pub per_line: usize,
    /// Empty cells at the start of each line.
    pub indent: f32,
    rows: f32,
    /// The rows between a title and row 1.
    rows_above: f32,
    scale: Scale,
}

impl GridLines {
    /// The three layers in one line.
    pub fn of_layers(layers: &Layers, align: Align, scale: Scale) -> GridLines {
        let n = layers.n();
        let (width, rows_above) = match align {
            Align::Column => ([n; 3], 0.0),
            Align::Cell => (Layer::ALL.map(|layer| layers.shared(layer).map_or(n, <[_]>::len)), SHARED_LIST_ROWS),
        };
        let widths = width.map(|cells| cells as f32).to_vec();
        GridLines { per_line: widths.len(), widths, indent: 0.0, rows: n as f32, rows_above, scale }
    }

    fn lines(&self) -> f32 {
        self.widths.chunks(self.per_line).count() as f32
    }

    fn cells_across(&self) -> f32 {
        self.indent + self.widths.chunks(self.per_line).map(|line| line.iter().sum()).fold(0.0, f32::max)
    }

    fn gap(&self) -> f32 {
        GAPS_BETWEEN * self.scale.gap
    }

    /// The size of all the grids with their titles, if a cell has this side.
    pub fn size(&self, pitch: f32) -> Size {
        let line = title_height(self.scale) + (self.rows_above + self.rows) * pitch;
        Size::new(
            self.cells_across() * pitch + (self.per_line - 1) as f32 * self.gap(),
            self.lines() * line + (self.lines() - 1.0) * ruler_height(self.scale),
        )
    }

    /// The side of the largest cell with which they fit in `room`.
    pub fn pitch(&self, room: Size) -> f32 {
        let fixed = self.size(0.0);
        let across = (room.width - fixed.width) / self.cells_across();
        let down = (room.height - fixed.height) / (self.lines() * (self.rows_above + self.rows));
        across.min(down).max(0.0)
    }

    /// The rows of each grid. The lines start at the top of `room`, and spare width goes into the gaps.
    pub fn place(&self, room: Rect, pitch: f32) -> Vec<Rect> {
        let spare = (room.width - self.size(pitch).width) / self.per_line as f32;
        let mut rects = Vec::new();
        let mut y = room.y;
        for line in self.widths.chunks(self.per_line) {
            y += title_height(self.scale) + self.rows_above * pitch;
            let mut x = room.x + spare / 2.0 + self.indent * pitch;
            for width in line {
                rects.push(Rect::new(x, y, width * pitch, self.rows * pitch));
                x += width * pitch + self.gap() + spare;
            }
            y += self.rows * pitch + ruler_height(self.scale);
        }
        rects
    }
}
