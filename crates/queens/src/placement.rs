//! Queens on a board.

use super::Arrangement;

/// A square of the board. Rows and columns count from 1, and a queen's number is its row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Square {
    pub row: usize,
    pub column: usize,
}

/// The content of `Cs`: its k-th element is the row of the queen in column k. An edited program can put a queen in two
/// columns, or in a row that is off the board.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Placement {
    members: Vec<Option<usize>>,
}

/// A key that is equal for placements that are rotations or reflections of each other.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymmetryClass {
    /// The occupied squares, numbered row by row, of whichever of the eight symmetric images sorts first.
    squares: Vec<u16>,
}

impl Placement {
    pub fn new(members: Vec<Option<usize>>) -> Placement {
        Placement { members }
    }

    /// The row of the queen in each column, if there is one.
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
