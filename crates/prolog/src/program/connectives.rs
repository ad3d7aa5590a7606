//! The connectives: control functors such as `,` and `;`, whose arguments are goals of the enclosing body.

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
    /// The connectives that `clauses` do not redefine. A redefined one is an ordinary predicate with ordinary
    /// arguments.
    pub(super) fn left_by(clauses: &[Clause], symbols: &mut Symbols) -> Connectives {
        let left = ALL.into_iter().filter(|&connective| !defined_by(clauses).any(|defined| defined == connective));
        Connectives(left.map(|connective| symbols.intern_functor(connective)).collect())
    }

    pub fn contains(&self, functor: Functor) -> bool {
        self.0.contains(&functor)
    }

    /// Wraps each variable or other non-callable goal within `goal` in `call/1`. Whatever such a variable is bound to
    /// later, it then cannot cut the clause or turn a disjunction into an if-then-else.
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
