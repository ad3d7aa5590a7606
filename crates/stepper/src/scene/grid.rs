//! The geometry of the board and the layers.

use super::QueensView;
use crate::options::Align;
use picture::{Rect, Scale, Size};
use queens::{ByLayer, Square};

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
    /// The width of each grid of each line, in cells.
    lines: Vec<Vec<f32>>,
    /// Empty cells at the start of each line.
    indent: f32,
    rows: f32,
    /// The rows between a title and row 1.
    rows_above: f32,
    scale: Scale,
}

impl GridLines {
    /// The layers, with `counts` grids in the lines. If `board` is given, the board comes first, that many cells in.
    pub fn new(queens: &QueensView, align: Align, board: Option<f32>, counts: &[usize], scale: Scale) -> GridLines {
        let layers = &queens.board.layers;
        let width = |layer| layers.shared(layer).filter(|_| align == Align::Cell).map_or(layers.n(), <[_]>::len) as f32;
        let rows = layers.n() as f32;
        let mut widths = board.map(|_| rows).into_iter().chain(queens.layers().map(width));
        let lines = counts.iter().map(|&count| Vec::from_iter(widths.by_ref().take(count)));
        let lines = lines.filter(|line| !line.is_empty()).collect();
        let rows_above = if align == Align::Cell { SHARED_LIST_ROWS } else { 0.0 };
        GridLines { lines, indent: board.unwrap_or(0.0), rows, rows_above, scale }
    }

    /// The size of all the grids with their titles, if a cell has this side.
    pub fn size(&self, pitch: f32) -> Size {
        let width = self.lines.iter().map(|line| self.width(line, pitch)).fold(0.0, f32::max);
        let line = title_height(self.scale) + (self.rows_above + self.rows) * pitch + ruler_height(self.scale);
        Size::new(width, self.lines.len() as f32 * line - ruler_height(self.scale))
    }

    fn width(&self, line: &[f32], pitch: f32) -> f32 {
        (self.indent + line.iter().sum::<f32>()) * pitch + (line.len() - 1) as f32 * GAPS_BETWEEN * self.scale.gap
    }

    /// The side of the largest cell with which they fit in `room`.
    pub fn pitch(&self, room: Size) -> f32 {
        let largest = |room: f32, length: &dyn Fn(f32) -> f32| (room - length(0.0)) / (length(1.0) - length(0.0));
        let across = self.lines.iter().map(|line| largest(room.width, &|pitch| self.width(line, pitch)));
        across.fold(largest(room.height, &|pitch| self.size(pitch).height), f32::min).max(0.0)
    }

    /// The rows of each grid. The lines start at the top of `room`, and spare width goes into the gaps.
    pub fn place(&self, room: Rect, pitch: f32) -> Vec<Rect> {
        let spare = (room.width - self.size(pitch).width) / self.lines[0].len() as f32;
        let mut rects = Vec::new();
        let mut y = room.y;
        for line in &self.lines {
            y += title_height(self.scale) + self.rows_above * pitch;
            let mut x = room.x + spare / 2.0 + self.indent * pitch;
            for width in line {
                rects.push(Rect::new(x, y, width * pitch, self.rows * pitch));
                x += width * pitch + GAPS_BETWEEN * self.scale.gap + spare;
            }
            y += self.rows * pitch + ruler_height(self.scale);
        }
        rects
    }
}
