//! The functors whose arguments are goals of the same body.

use super::defined_by;
use crate::store::{Functor, Symbols};
use crate::{Clause, Indicator, Term};

const ALL: [Indicator; 5] = [
    Indicator::new(",", 2),
    Indicator::new(";", 2),
    Indicator::new("|", 2),
    Indicator::new("->", 2),
    Indicator::new("\\+", 1),
];

#[derive(Debug)]
pub struct Connectives(Vec<Functor>);

impl Connectives {
    /// One that the clauses define is an ordinary predicate, and its arguments are ordinary terms.
    pub(super) fn left_by(clauses: &[Clause], symbols: &mut Symbols) -> Connectives {
        let left = ALL.into_iter().filter(|&connective| !defined_by(clauses).any(|defined| defined == connective));
        Connectives(left.map(|connective| symbols.intern_functor(connective)).collect())
    }

    pub fn contains(&self, functor: Functor) -> bool {
        self.0.contains(&functor)
    }

    /// `goal`, with `call/1` around each goal within it that names no predicate. So whatever a variable comes to hold,
    /// it cannot cut its clause or change a disjunction into an if-then-else.
    pub(super) fn with_calls(&self, goal: &Term, symbols: &mut Symbols) -> Term {
        match goal.indicator() {
            Some(indicator) if self.contains(symbols.intern_functor(indicator)) => {
                Term::compound(indicator.name, goal.args().iter().map(|arg| self.with_calls(arg, symbols)).collect())
            }
            Some(_) => goal.clone(),
            None if matches!(goal, Term::Peano(_)) => goal.clone(),
            None => Term::compound("call", vec![goal.clone()]),
        }
    }
}
