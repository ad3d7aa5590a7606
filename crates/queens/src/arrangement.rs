//! Queens on a board, as any solver may arrange them. Several may share a row or a column.

use super::{Layer, MAX_N, Placement, Square};
use prolog::Term;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Arrangement {
    pub n: usize,
    /// The squares of the queens, all of which are on the board.
    pub queens: Vec<Square>,
    /// Whether the source term contains something that is neither an unbound variable nor a valid square.
    pub has_strays: bool,
}

/// Two queens that attack each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conflict {
    pub first: Square,
    pub second: Square,
    /// The layer of the line that the queens share, or `None` if they share a row.
    pub layer: Option<Layer>,
}

/// A row or column number, as read from a term.
#[derive(Clone, Copy, Debug)]
enum Coordinate {
    Unbound,
    At(usize),
    Stray,
}

impl Coordinate {
    fn of(term: &Term) -> Coordinate {
        match *term {
            Term::Var(_) => Coordinate::Unbound,
            Term::Int(number) => Coordinate::numbered(usize::try_from(number).unwrap_or(0)),
            Term::Peano(number) => Coordinate::numbered(number as usize),
            _ => Coordinate::Stray,
        }
    }

    fn numbered(number: usize) -> Coordinate {
        if (1..=MAX_N).contains(&number) { Coordinate::At(number) } else { Coordinate::Stray }
    }
}

impl Arrangement {
    /// Reads a list, which may be open. Its r-th element is either the column of the queen in row r, or a pair `R/C` or
    /// `R-C`. The board is made just large enough.
    pub fn read(list: &Term) -> Arrangement {
        let is_open = matches!(list.end(), Term::Var(_));
        let is_closed = *list.end() == Term::nil();
        let mut arrangement = Arrangement { has_strays: !is_open && !is_closed, ..Arrangement::default() };
        for (member, place) in list.members().iter().zip(1..) {
            match (member, member.args()) {
                // A solver may extend the list by one row more than the board has, and then fail.
                (Term::Var(_), _) if is_open || place > MAX_N => {}
                (Term::Compound(name, _), [row, column]) if matches!(&**name, "/" | "-") => {
                    arrangement.add(Coordinate::of(row), Coordinate::of(column));
                }
                _ => arrangement.add(Coordinate::numbered(place), Coordinate::of(member)),
            }
        }
        arrangement
    }

    fn add(&mut self, row: Coordinate, column: Coordinate) {
        for coordinate in [row, column] {
            match coordinate {
                Coordinate::Unbound => {}
                Coordinate::At(number) => self.n = self.n.max(number),
                Coordinate::Stray => self.has_strays = true,
            }
        }
        if let (Coordinate::At(row), Coordinate::At(column)) = (row, column) {
            self.queens.push(Square { row, column });
        }
    }

    /// Pairs each queen with the latest earlier queen in the same row, column and diagonals. Every attacked queen
    /// appears in at least one pair.
    pub fn conflicts(&self) -> Vec<Conflict> {
        let mut conflicts: Vec<Conflict> = Vec::new();
        for (index, &second) in self.queens.iter().enumerate() {
            let hers = conflicts.len();
            for conflict in self.queens[..index].iter().rev().filter_map(|&first| Conflict::between(first, second)) {
                if conflicts[hers..].iter().all(|other| other.layer != conflict.layer) {
                    conflicts.push(conflict);
                }
            }
        }
        conflicts
    }
}

impl From<&Placement> for Arrangement {
    /// Queens whose rows are off the board are dropped, and set `has_strays`.
    fn from(placement: &Placement) -> Arrangement {
        let n = placement.members().len();
        let queens: Vec<Square> = placement.queens().filter(|square| (1..=n).contains(&square.row)).collect();
        Arrangement { n, has_strays: queens.len() < placement.queens().count(), queens }
    }
}

impl Conflict {
    /// The line that two squares share, if any.
    pub fn between(first: Square, second: Square) -> Option<Conflict> {
        let layer = if first.row == second.row {
            None
        } else if first.column == second.column {
            Some(Layer::Columns)
        } else if first.row + first.column == second.row + second.column {
            Some(Layer::Up)
        } else if first.row + second.column == second.row + first.column {
            Some(Layer::Down)
        } else {
            return None;
        };
        Some(Conflict { first, second, layer })
    }

    pub fn involves(&self, square: Square) -> bool {
        self.first == square || self.second == square
    }
}
