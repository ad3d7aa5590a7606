//! The paper's definition of "correct up to m with respect to i". Each variable is treated as a distinct constant.

use super::diagonal_number;
use crate::{ByLayer, Layer, Notation, Square};
use prolog::{Printer, Term};
use thiserror::Error;

/// One part of the definition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    DistinctMembers,
    QueensPresent,
    DistinctUp,
    DistinctDown,
    RecordedUp,
    RecordedDown,
}

impl Condition {
    pub const ALL: [Condition; 6] = [
        Condition::DistinctMembers,
        Condition::QueensPresent,
        Condition::DistinctUp,
        Condition::DistinctDown,
        Condition::RecordedUp,
        Condition::RecordedDown,
    ];

    /// A sentence that states the condition for queens 1 to `m`.
    pub fn claim(self, m: usize) -> String {
        match self {
            Condition::DistinctMembers => "Cs is a list of distinct members".into(),
            Condition::QueensPresent => format!("Queens 1 to {m} are all in Cs"),
            Condition::DistinctUp => "No two of them share an up-diagonal".into(),
            Condition::DistinctDown => "No two of them share a down-diagonal".into(),
            Condition::RecordedUp => "Us has each at its up-diagonal number, if that is positive".into(),
            Condition::RecordedDown => "Ds has each at its down-diagonal number".into(),
        }
    }

    /// A sentence that states the condition's negation.
    pub fn denial(self, m: usize) -> String {
        match self {
            Condition::DistinctMembers => "Cs is not a list of distinct members".into(),
            Condition::QueensPresent => format!("Not all of queens 1 to {m} are in Cs"),
            Condition::DistinctUp => "Two of them share an up-diagonal".into(),
            Condition::DistinctDown => "Two of them share a down-diagonal".into(),
            Condition::RecordedUp => "Us lacks one at its up-diagonal number".into(),
            Condition::RecordedDown => "Ds lacks one at its down-diagonal number".into(),
        }
    }
}

/// Why a triple is not correct.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
pub enum Violation {
    #[error("row {m} lies below row {i}")]
    RowBelow { m: usize, i: usize },
    #[error("Cs is not a list")]
    NotAList,
    #[error("Cs has {} twice", Printer::BRIEF.print(.member))]
    Repeated { member: Term },
    #[error("queen {queen} is not in Cs")]
    Missing { queen: usize },
    #[error("queens {upper} and {lower} are both on {} {number}", .layer.noun())]
    SharedDiagonal { upper: usize, lower: usize, layer: Layer, number: i64 },
    #[error("queen {queen} is on {} {number}, but is not member {number} of {}", .layer.noun(), .layer.list())]
    NotRecorded { queen: usize, layer: Layer, number: i64 },
}

/// The paper's (cs, us, ds).
#[derive(Clone, Copy, Debug)]
pub struct Triple<'a> {
    pub lists: ByLayer<&'a Term>,
    pub notation: &'a Notation,
}

impl Triple<'_> {
    /// Checks that the triple is correct up to `m` with respect to `i`.
    pub fn correct(&self, m: usize, i: usize) -> Result<(), Violation> {
        if m > i {
            return Err(Violation::RowBelow { m, i });
        }
        Condition::ALL.into_iter().try_for_each(|condition| self.check(condition, m, i))
    }

    /// Checks one condition of [`Triple::correct`].
    pub fn check(&self, condition: Condition, m: usize, i: usize) -> Result<(), Violation> {
        match condition {
            Condition::DistinctMembers => self.distinct_members(),
            Condition::QueensPresent => self.has_queens(m),
            Condition::DistinctUp => self.distinct_diagonals(Layer::Up, m, i),
            Condition::DistinctDown => self.distinct_diagonals(Layer::Down, m, i),
            Condition::RecordedUp => self.recorded(Layer::Up, m, i),
            Condition::RecordedDown => self.recorded(Layer::Down, m, i),
        }
    }

    pub fn column_of(&self, queen: usize) -> Option<usize> {
        let queen = self.notation.numeral(queen);
        self.lists.columns.members().iter().position(|member| *member == queen).map(|index| index + 1)
    }

    pub(super) fn distinct_members(&self) -> Result<(), Violation> {
        if !self.lists.columns.is_list() {
            return Err(Violation::NotAList);
        }
        let members = self.lists.columns.members();
        for (index, member) in members.iter().enumerate() {
            if members[..index].contains(member) {
                return Err(Violation::Repeated { member: member.clone() });
            }
        }
        Ok(())
    }

    pub(super) fn has_queens(&self, m: usize) -> Result<(), Violation> {
        match (1..=m).find(|&queen| self.column_of(queen).is_none()) {
            Some(queen) => Err(Violation::Missing { queen }),
            None => Ok(()),
        }
    }

    /// The squares of those queens from 1 to `m` that are in `Cs`.
    fn queens(&self, m: usize) -> Vec<Square> {
        // `m` can be huge, but then a queen is missing anyway.
        let rows = 1..=m.min(self.lists.columns.members().len());
        rows.filter_map(|row| Some(Square { row, column: self.column_of(row)? })).collect()
    }

    fn distinct_diagonals(&self, layer: Layer, m: usize, i: usize) -> Result<(), Violation> {
        let queens = self.queens(m);
        for (index, &lower) in queens.iter().enumerate() {
            let number = diagonal_number(layer, lower, i);
            if let Some(upper) = queens[..index].iter().find(|&&upper| diagonal_number(layer, upper, i) == number) {
                return Err(Violation::SharedDiagonal { upper: upper.row, lower: lower.row, layer, number });
            }
        }
        Ok(())
    }

    fn recorded(&self, layer: Layer, m: usize, i: usize) -> Result<(), Violation> {
        let members = self.lists[layer].members();
        for square in self.queens(m) {
            let number = diagonal_number(layer, square, i);
            if number > 0 && members.get(number as usize - 1) != Some(&self.notation.numeral(square.row)) {
                return Err(Violation::NotRecorded { queen: square.row, layer, number });
            }
        }
        Ok(())
    }
}
