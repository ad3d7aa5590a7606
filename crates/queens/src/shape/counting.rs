//! Works out which `Notation` a copy of the program uses to count its rows.

use super::{ProgramShape, outlines};
use crate::Notation;
use prolog::{Clause, Indicator, Term, is_arithmetic};

const SUCCESSOR: &str = "s";
/// A call of the built-in `succ/2` implies integers, unless the program defines its own.
const SUCC: Indicator = Indicator::new("succ", 2);

/// Infers the notation from the heads of `pqs`. Failing that, it is integers if anything suggests them, and otherwise
/// Peano numerals.
pub fn notation(clauses: &[Clause], shape: ProgramShape) -> Notation {
    let place = shape.order.pqs.number;
    let counts: Vec<Term> = outlines(clauses, shape.pqs).map(|outline| outline.head.args()[place].clone()).collect();
    if counts.iter().any(|count| !count.members().is_empty()) {
        return Notation::Labels;
    }
    if let Some(notation) = under_other_names(&counts) {
        return notation;
    }
    let is_successor =
        |term: &Term| matches!(term, Term::Peano(_)) || term.indicator() == Some(Indicator::new(SUCCESSOR, 1));
    let counts_with_s = |atom: &Term| atom.indicator() == Some(shape.pqs) && is_successor(&atom.args()[place]);
    let has_own_succ = clauses.iter().any(|clause| clause.defines(SUCC));
    let suggests_integers = |atom: &Term| {
        let calculates = |predicate| is_arithmetic(predicate) || (predicate == SUCC && !has_own_succ);
        atom.indicator().is_some_and(calculates) || atom.args().iter().any(|arg| matches!(arg, Term::Int(1..)))
    };
    let atoms = || clauses.iter().flat_map(Clause::atoms);
    if atoms().any(counts_with_s) || !atoms().any(suggests_integers) { Notation::Peano } else { Notation::Integer }
}

/// Detects Peano numerals whose successor or zero has a different name from the paper's.
fn under_other_names(counts: &[Term]) -> Option<Notation> {
    let successor = counts.iter().filter_map(Term::indicator).find(|functor| functor.arity == 1)?.name;
    let zero = match counts.iter().find(|count| matches!(count, Term::Atom(_))) {
        Some(atom) if !counts.contains(&Term::Int(0)) => atom.clone(),
        _ => Term::Int(0),
    };
    let is_peano = successor == SUCCESSOR && zero == Term::Int(0);
    (!is_peano).then(|| Notation::Successors { zero, successor: successor.into() })
}
