//! Finds the instance of clause (2) that covers the atom of S⁰ for a placement.

use super::example::leading_queens;
use super::sample::{correct_pattern, pq_pattern};
use super::{Grounding, Instance, RowClause, attacks, diagonal_number, ground};
use crate::{Layer, Placement};
use prolog::Term;

/// The constant substituted for any variable that the clause leaves free.
const ANY_CONSTANT: &str = "z";

/// Queens 1 to i + 1 in a correct placement, for some i from 0 on.
#[derive(Clone, Debug, PartialEq)]
pub struct Prefix {
    placement: Placement,
}

impl Prefix {
    /// Every correct prefix of `board`, shortest first.
    pub fn all(board: &Placement) -> Vec<Prefix> {
        let placements = (1..=leading_queens(board)).map(|queens| first_queens(board, queens));
        let correct = placements.take_while(|placement| attacks(placement).is_empty());
        correct.map(|placement| Prefix { placement }).collect()
    }

    pub fn queens(&self) -> usize {
        self.placement.queens().count()
    }

    /// The queen above the last row whose up-diagonal is number 1 in row i, and so has no cell in row i + 1.
    pub fn leaving_queen(&self) -> Option<usize> {
        let i = self.queens() - 1;
        let mut above = self.placement.queens().filter(|queen| queen.row <= i);
        above.find(|&queen| diagonal_number(Layer::Up, queen, i) == 1).map(|queen| queen.row)
    }
}

/// Queens 1 to `queens` of `board`, each in the first column that contains it.
fn first_queens(board: &Placement, queens: usize) -> Placement {
    let is_kept = |queen: usize, column| (1..=queens).contains(&queen) && board.column_of(queen) == Some(column);
    board.members().iter().zip(1..).map(|(member, column)| member.filter(|&queen| is_kept(queen, column))).collect()
}

/// The paper's t′: the first cell of B₁'s `Us`.
#[derive(Clone, Debug, PartialEq)]
pub enum FirstCell {
    /// The clause has no free variable in that cell, so there is nothing to choose.
    NoChoice,
    /// S⁰ does not constrain the cell, so it holds an arbitrary constant.
    Free(Term),
    Forced(Term),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cover {
    /// The paper's A.
    pub atom: Term,
    /// A ground instance whose head is A and whose body is in S⁰ as far as possible, or `None` if none was found.
    pub instance: Option<Instance>,
    pub first_cell: FirstCell,
}

impl Cover {
    pub fn of(clause: &RowClause, prefix: &Prefix) -> Cover {
        let listing = clause.listing();
        let placement = &prefix.placement;
        let atom = ground(&correct_pattern(listing, placement), Grounding::Lists);
        let with_body = |b1: &Term, b2: &Term| {
            clause.instance(&Instance { head: atom.clone(), b1: renamed(b1, "First"), b2: renamed(b2, "Second") })
        };
        let anything = Term::var("Atom");
        let Some(open) = with_body(&anything, &anything) else {
            return Cover { atom, instance: None, first_cell: FirstCell::NoChoice };
        };

        let last = prefix.queens();
        let above = correct_pattern(listing, &first_queens(placement, last - 1));
        let placing = pq_pattern(listing, placement.column_of(last).expect("a prefix has its last queen"));
        let chosen = with_body(&above, &placing)
            .or_else(|| with_body(&above, &anything))
            .or_else(|| with_body(&anything, &placing))
            .unwrap_or_else(|| open.clone());

        let constant = Term::atom(ANY_CONSTANT);
        let first_cell = match (first_up_cell(&open), first_up_cell(&chosen)) {
            (Some(Term::Var(_)), Some(Term::Var(_))) => FirstCell::Free(constant.clone()),
            (Some(Term::Var(_)), Some(member)) => FirstCell::Forced(member.clone()),
            _ => FirstCell::NoChoice,
        };
        let fill = |leaf: &Term| if matches!(leaf, Term::Var(_)) { constant.clone() } else { leaf.clone() };
        Cover { instance: Some(chosen.changed(|atoms| atoms.map(fill))), atom, first_cell }
    }
}

fn first_up_cell(instance: &Instance) -> Option<&Term> {
    instance.b1.args()[Layer::Up.argument()].members().first()
}

/// Prefixes a pattern's variable names, to keep them apart from those of another pattern.
fn renamed(pattern: &Term, prefix: &str) -> Term {
    pattern.map(|leaf| match leaf {
        Term::Var(name) => Term::var(&format!("{prefix}{name}")),
        _ => leaf.clone(),
    })
}
