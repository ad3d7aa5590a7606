//! A goal against the head of a clause: their most general unifier, or why they have none.

use super::{Clause, Term};
use std::rc::Rc;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Unification {
    /// Counted from 0.
    pub clause: usize,
    pub goal: Term,
    /// The clause renamed apart: each variable, `_` too, has a name that no other on the branch has.
    pub renamed: Clause,
    /// The names that its `_` were given.
    pub anonymous: Vec<Rc<str>>,
    pub outcome: Outcome,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Outcome {
    Unifies(Mgu),
    /// At least one, in the order of the arguments.
    Clashes(Vec<Clash>),
    /// Deciding would take more than a step may.
    TooLarge,
}

/// A most general unifier. It is idempotent: no variable that it binds occurs in a value.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Mgu {
    /// Of the goal's variables. These reach every goal of the query.
    pub query: Vec<Binding>,
    /// Of the renamed clause's variables.
    pub clause: Vec<Binding>,
    /// How many more bindings there are than a screen could hold.
    pub omitted: usize,
}

impl Mgu {
    /// The query's, then the clause's.
    pub fn bindings(&self) -> impl Iterator<Item = &Binding> {
        self.query.iter().chain(&self.clause)
    }

    pub fn is_empty(&self) -> bool {
        self.query.is_empty() && self.clause.is_empty()
    }
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Binding {
    pub variable: Rc<str>,
    pub value: Term,
}

/// An argument of a clause's head that does not unify with the goal's. Both count from 0.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Clash {
    pub clause: usize,
    pub argument: usize,
    /// The arguments that lead from there down to the cause. Those of `[h|t]` are `h` and `t`.
    pub path: Vec<usize>,
    pub cause: ClashCause,
}

/// Its terms are under the bindings that were made on the way to it.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum ClashCause {
    /// The first subterms that differ. A `_` of the clause is left as it was written.
    Mismatch { goal: Term, head: Term },
    /// The variable would have to equal a term that contains it.
    OccursCheck { variable: Term, term: Term },
    /// The terms are too large to search for the cause.
    TooLarge,
}
