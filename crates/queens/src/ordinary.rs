//! The conventions shared by the ordinary solvers `permutation`, `select` and `constraints`, and by edited copies.

use super::MAX_N;
use prolog::{Clause, Indicator, Term};

/// The entry point, `queens(N,Qs)`.
pub const QUEENS: Indicator = Indicator::new("queens", 2);
/// The argument of `queens` that holds the placement.
pub const PLACEMENT: usize = 1;
const SELECT: Indicator = Indicator::new("select", 3);

pub fn usual_query(n: usize) -> Term {
    Term::compound(QUEENS.name, vec![Term::Int(n as i64), Term::var("Qs")])
}

/// The size of board that a `queens` goal names.
pub fn size_in(goal: &Term) -> Option<usize> {
    match goal.args() {
        [Term::Int(n), _] if goal.indicator() == Some(QUEENS) => {
            usize::try_from(*n).ok().filter(|n| (1..=MAX_N).contains(n))
        }
        _ => None,
    }
}

/// Whether `clause` is the fact of `select/3`, which gives a queen its column.
pub fn places(clause: &Clause) -> bool {
    clause.defines(SELECT) && clause.body.is_empty()
}
