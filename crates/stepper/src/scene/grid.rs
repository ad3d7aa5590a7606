//! The geometry of a board or a layer.

use picture::Rect;
use queens::Square;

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
