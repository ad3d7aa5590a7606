//! A query that has a board: one `pqs` or `pq` goal.

use super::translation::{Numeral, Translation};
use super::{ByLayer, Layer, Listing, MAX_N, Placement, Square};
use prolog::Term;

/// What a goal asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QueryTask {
    /// A `pqs` goal that places this many queens. The count is `None` if that argument is not a number.
    Rows(Option<usize>),
    /// A `pq` goal that places this queen. The queen is `None` if that argument is not a number.
    OneRow(Option<usize>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct BoardQuery {
    atom: Term,
    task: QueryTask,
    n: usize,
    /// Whether `Cs` ends after its n members.
    has_edge: bool,
    pins: Placement,
    numeral: Option<Numeral>,
}

impl BoardQuery {
    /// The usual query, `pqs(queens, [C1,…,Cn], Us0, Ds0)`.
    pub fn usual(listing: &Listing, n: usize, queens: usize) -> BoardQuery {
        let columns = (1..=n).map(|column| Term::var(&format!("C{column}"))).collect();
        let count = listing.notation.count(queens);
        let lists = ByLayer { columns: Term::list(columns, Term::nil()), up: Term::var("Us0"), down: Term::var("Ds0") };
        BoardQuery {
            atom: listing.order.pqs.atom(&listing.pqs, count, &lists),
            task: QueryTask::Rows(Some(queens)),
            n,
            has_edge: true,
            pins: Placement::new(vec![None; n]),
            numeral: None,
        }
    }

    /// Reads a translated query. Returns `None` if it is not a single `pqs` or `pq` goal, or if the length of `Cs` is
    /// not a valid board width. If `Cs` is an open list, the board is at least `least_n` wide.
    pub fn of(listing: &Listing, translation: &Translation, least_n: usize) -> Option<BoardQuery> {
        let atom = &translation.query;
        let notation = &listing.notation;
        let task = if listing.is_pqs(atom) {
            QueryTask::Rows(notation.queens_in(listing.number_in(atom)))
        } else if listing.is_pq(atom) {
            QueryTask::OneRow(notation.number(listing.number_in(atom)))
        } else {
            return None;
        };
        let columns = listing.list_in(atom, Layer::Columns);
        let has_edge = columns.is_list();
        let written = columns.members().len();
        let (QueryTask::Rows(lowest_row) | QueryTask::OneRow(lowest_row)) = task;
        let n = if has_edge { written } else { written.max(least_n).max(lowest_row.unwrap_or(0)).min(MAX_N) };
        if !(1..=MAX_N).contains(&n) {
            return None;
        }
        let pin = |column: usize| notation.number(columns.members().get(column)?);
        let pins = (0..n).map(pin).collect();
        Some(BoardQuery { atom: atom.clone(), task, n, has_edge, pins, numeral: translation.example.clone() })
    }

    pub fn atom(&self) -> &Term {
        &self.atom
    }

    pub fn task(&self) -> QueryTask {
        self.task
    }

    /// The width of the board.
    pub fn n(&self) -> usize {
        self.n
    }

    /// Whether `Cs` ends where the board does.
    pub fn has_edge(&self) -> bool {
        self.has_edge
    }

    /// The pinned queens: those that the query itself writes into `Cs`.
    pub fn pins(&self) -> &Placement {
        &self.pins
    }

    /// The first number in the query that had to be rewritten in the program's notation.
    pub fn numeral(&self) -> Option<&Numeral> {
        self.numeral.as_ref()
    }

    /// Whether this is the usual query, apart from the names of its variables.
    pub fn is_usual(&self, listing: &Listing) -> bool {
        let list = |layer: Layer| listing.list_in(&self.atom, layer);
        let mut cells = list(Layer::Columns).members().iter().chain([list(Layer::Up), list(Layer::Down)]);
        let are_free = cells.all(|cell| matches!(cell, Term::Var(_)));
        let are_distinct = self.atom.variables().len() == self.n + 2;
        matches!(self.task, QueryTask::Rows(Some(queens)) if queens <= self.n)
            && self.has_edge
            && are_free
            && are_distinct
    }

    /// The goal in decimal notation, with the queen of `square`'s row pinned to `square`. If that queen is already
    /// pinned there, it is unpinned instead.
    pub fn with_pin_toggled(&self, listing: &Listing, square: Square) -> Term {
        let free = Term::anonymous(0);
        let mut args = listing.notation.in_decimal(&self.atom).args().to_vec();
        let columns = &mut args[listing.arguments_of(&self.atom).lists.columns];
        let mut members = columns.members().to_vec();
        members.resize(members.len().max(self.n), free.clone());
        for pin in self.pins.queens().filter(|pin| pin.row == square.row) {
            members[pin.column - 1] = free.clone();
        }
        if !self.pins.has(square) {
            members[square.column - 1] = Term::Int(square.row as i64);
        }
        *columns = Term::list(members, columns.end().clone());
        Term::compound(if listing.is_pq(&self.atom) { &listing.pq } else { &listing.pqs }, args)
    }
}
