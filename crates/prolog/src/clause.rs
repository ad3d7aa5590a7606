//! A clause as the reader produces it.

use super::{Indicator, Term};

/// `head :- body`. A fact has an empty body.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Clause {
    pub head: Term,
    pub body: Vec<Term>,
}

impl Clause {
    /// The head, then the goals of the body.
    pub fn atoms(&self) -> impl Iterator<Item = &Term> {
        std::iter::once(&self.head).chain(&self.body)
    }

    pub fn defines(&self, predicate: Indicator) -> bool {
        self.head.indicator() == Some(predicate)
    }

    pub fn calls(&self, predicate: Indicator) -> bool {
        self.body.iter().any(|goal| goal.indicator() == Some(predicate))
    }
}
