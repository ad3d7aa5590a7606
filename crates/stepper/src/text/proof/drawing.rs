//! What the drawings of the proof show. The scene draws them.

use crate::text::specification::Set;
use crate::text::{LayerColours, series};
use picture::{Text, text};
use prolog::Term;
use queens::spec::{Exclusion, Level, Violation};
use queens::{Layer, Listing, MAX_N, Placement, Square};
use std::ops::RangeInclusive;

/// No diagonal of the widest board has a higher number.
const MOST_CELLS: usize = 2 * MAX_N;

#[derive(Clone, Debug, PartialEq)]
pub enum ProofDrawing {
    Lists(Lists),
    Diagonals(DiagonalsDrawing),
    Levels(Vec<Bar>),
    /// Nested sets, outermost first.
    Sets(Vec<Ring>),
}

/// Lists of atoms, beside a board with the queens that they speak of.
#[derive(Clone, Debug, PartialEq)]
pub struct Lists {
    pub placement: Placement,
    /// The row from which the diagonals are numbered.
    pub seen_from: usize,
    pub rows: Vec<ListRow>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ListRow {
    pub label: String,
    pub layer: Layer,
    pub cells: Vec<DrawnCell>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct DrawnCell {
    /// The cell's number, counted from 1. The `t` of a `pqs` atom's `[t|ds]` has number 0.
    pub number: usize,
    /// The cell's member, or `None` for a cell that the list should have but lacks.
    pub member: Option<Term>,
    /// The queen that the member names, if it is one of the queens that the page is about.
    pub queen: Option<usize>,
    pub emphasis: Option<Emphasis>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Emphasis {
    Point,
    Fault,
}

/// The numbers of all diagonals of a board, seen from `row` and from the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DiagonalsDrawing {
    pub n: usize,
    pub row: usize,
    pub queen: Square,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub name: &'static str,
    pub level: Level,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ring {
    pub set: Set,
    /// What is wrong with the atoms that are in this set but not in the next one inside it.
    pub fault: Option<&'static str>,
}

impl DiagonalsDrawing {
    pub fn title(layer: Layer, row: usize) -> String {
        if layer == Layer::Up { format!("up, from row {row}") } else { format!("down, from row {row}") }
    }
}

impl Bar {
    /// Such as `|H| = 4 + 3 = 7`, with the length of `Cs` in that list's colour.
    pub fn label(&self) -> Text {
        let Bar { name, level } = self;
        let sum = if level.number > 0 { format!(" + {} = {}", level.number, level.total()) } else { String::new() };
        text![format!("|{name}| = "), Layer::Columns.text(level.columns.to_string()), sum]
    }
}

impl Ring {
    pub fn label(&self) -> String {
        let name = self.set.name();
        self.fault.map_or(name.into(), |fault| format!("{name}, with {fault}"))
    }
}

impl ProofDrawing {
    /// What a screen reader says for the drawing.
    pub fn description(&self) -> String {
        match self {
            ProofDrawing::Lists(lists) => Text::join(lists.rows.iter().map(ListRow::description), " ").to_string(),
            ProofDrawing::Diagonals(DiagonalsDrawing { row, .. }) => {
                format!("Four boards, with each square’s diagonal numbers as rows {row} and {} see them.", row + 1)
            }
            ProofDrawing::Levels(bars) => {
                let levels = bars.iter().map(|bar| format!("{} has level {}", bar.name, bar.level.total()));
                format!("{}.", series(levels))
            }
            ProofDrawing::Sets(rings) => {
                let names = rings.iter().map(|ring| ring.set.name());
                format!("Nested sets, from the outside in. {}.", Text::join(names, "; "))
            }
        }
    }
}

impl Lists {
    /// The three lists of an atom, with its queens: 1 to i for `pqs`, and i for `pq`.
    pub fn of(listing: &Listing, atom: &Term) -> Lists {
        let i = first_number(listing, atom);
        let queens = if listing.is_pqs(atom) { 1..=i } else { i..=i };
        Lists::with_queens(listing, atom, queens)
    }

    pub fn with_queens(listing: &Listing, atom: &Term, queens: RangeInclusive<usize>) -> Lists {
        let rows = Layer::ALL.map(|layer| ListRow::of(listing, atom, layer, &queens));
        let [columns, ..] = &rows;
        let placement = columns.cells.iter().map(|cell| cell.queen).collect();
        Lists { placement, seen_from: first_number(listing, atom), rows: rows.into() }
    }

    /// Puts each list of diagonals under the same list of `above`, which is seen from the previous row.
    pub fn under(self, name: &str, above: Lists, name_above: &str) -> Lists {
        let named = |row: ListRow, name| ListRow { label: format!("{} of {name}", row.label), ..row };
        let pairs = above.rows.into_iter().zip(self.rows).filter(|(row, _)| row.layer != Layer::Columns);
        let rows = pairs.flat_map(|(upper, lower)| [named(upper, name_above), named(lower, name)]).collect();
        Lists { rows, ..self }
    }

    pub fn pointing_at(mut self, layer: Layer, number: usize) -> Lists {
        self.emphasise(layer, number, Emphasis::Point);
        self
    }

    pub fn pointing_at_queen(mut self, queen: usize) -> Lists {
        for cell in self.rows.iter_mut().flat_map(|row| &mut row.cells).filter(|cell| cell.queen == Some(queen)) {
            cell.emphasis.get_or_insert(Emphasis::Point);
        }
        self
    }

    /// Marks the cell that should hold a queen and does not, if that is what is wrong.
    pub fn judged<T>(mut self, verdict: &Result<T, Exclusion>) -> Lists {
        if let Err(Exclusion::Incorrect(Violation::NotRecorded { layer, number, .. })) = verdict {
            self.emphasise(*layer, *number as usize, Emphasis::Fault);
        }
        self
    }

    fn emphasise(&mut self, layer: Layer, number: usize, emphasis: Emphasis) {
        let Some(row) = self.rows.iter_mut().find(|row| row.layer == layer) else { return };
        match row.cells.iter_mut().find(|cell| cell.number == number) {
            Some(cell) => cell.emphasis = Some(emphasis),
            None => row.cells.push(DrawnCell { number, member: None, queen: None, emphasis: Some(emphasis) }),
        }
    }
}

impl ListRow {
    fn of(listing: &Listing, atom: &Term, layer: Layer, queens: &RangeInclusive<usize>) -> ListRow {
        let first = if layer == Layer::Down && listing.is_pqs(atom) { 0 } else { 1 };
        let mut cells = Vec::new();
        for (number, member) in (first..=MOST_CELLS).zip(atom.args()[layer.argument()].members()) {
            let queen = listing.notation.number(member).filter(|row| queens.contains(row) && (1..=MAX_N).contains(row));
            cells.push(DrawnCell { number, member: Some(member.clone()), queen, emphasis: None });
        }
        ListRow { label: layer.list().into(), layer, cells }
    }

    fn description(&self) -> String {
        let place = |cell: &DrawnCell| Some(format!("queen {} in cell {}", cell.queen?, cell.number));
        let places = series(self.cells.iter().filter_map(place)).to_string();
        format!("{} has {}.", self.label, if places.is_empty() { "none of the queens" } else { &places })
    }
}

/// The i of `pqs(i,…)` or `pq(i,…)`, or 0 if that argument is not a number.
pub(super) fn first_number(listing: &Listing, atom: &Term) -> usize {
    listing.notation.number(&atom.args()[0]).unwrap_or(0)
}
