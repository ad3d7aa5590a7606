//! Queens on a board.

use super::Arrangement;

/// Rows and columns count from 1. A queen is named by her row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Square {
    pub row: usize,
    pub column: usize,
}

/// What `Cs` says: its k-th member is the row of the queen in column k. An edited program can put
/// a queen in two columns, or in a row that the board does not have.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Placement {
    members: Vec<Option<usize>>,
}

/// The same for placements that a turn or a reflection of the board maps onto each other.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymmetryClass {
    /// The occupied squares of the least of the eight images, numbered row by row.
    squares: Vec<u16>,
}

impl Placement {
    pub fn new(members: Vec<Option<usize>>) -> Placement {
        Placement { members }
    }

    /// One for each column.
    pub fn members(&self) -> &[Option<usize>] {
        &self.members
    }

    /// The squares of the queens, from left to right.
    pub fn queens(&self) -> impl Iterator<Item = Square> {
        self.members.iter().zip(1..).filter_map(|(&row, column)| Some(Square { row: row?, column }))
    }

    /// The first column that holds `queen`.
    pub fn column_of(&self, queen: usize) -> Option<usize> {
        self.queens().find(|square| square.row == queen).map(|square| square.column)
    }

    /// Whether a queen stands on `square`.
    pub fn has(&self, square: Square) -> bool {
        self.queens().any(|queen| queen == square)
    }
}

impl SymmetryClass {
    pub fn of(arrangement: &Arrangement) -> SymmetryClass {
        let n = arrangement.n;
        let mut image = arrangement.queens.clone();
        let mut least = square_numbers(&image, n);
        // These two reflections, taken in turn, go through all eight symmetries.
        let transpose = |square: &Square| Square { row: square.column, column: square.row };
        let mirror = |square: &Square| Square { row: square.row, column: n + 1 - square.column };
        for _ in 0..4 {
            image = image.iter().map(transpose).collect();
            least = least.min(square_numbers(&image, n));
            image = image.iter().map(mirror).collect();
            least = least.min(square_numbers(&image, n));
        }
        SymmetryClass { squares: least }
    }
}

impl FromIterator<Option<usize>> for Placement {
    fn from_iter<I: IntoIterator<Item = Option<usize>>>(members: I) -> Placement {
        Placement::new(members.into_iter().collect())
    }
}

fn square_numbers(squares: &[Square], n: usize) -> Vec<u16> {
    let mut numbers: Vec<u16> = squares.iter().map(|square| ((square.row - 1) * n + square.column) as u16).collect();
    numbers.sort_unstable();
    numbers
}
