//! The result of unifying a goal with a clause's head: their most general unifier, or why they have none.

use super::{Clause, Term, Violation};
use std::rc::Rc;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Unification {
    /// The clause's index, counted from 0.
    pub clause: usize,
    pub goal: Term,
    /// The clause renamed apart. Every variable, including each `_`, has a name that is unique on the branch.
    pub renamed: Clause,
    /// The names given to the clause's anonymous variables.
    pub anonymous: Vec<Rc<str>>,
    pub outcome: Outcome,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Outcome {
    Unifies(Mgu),
    /// The head does not unify. There is at least one clash, and they are in argument order.
    Clashes(Vec<Clash>),
    /// The unification would need more fuel than a step has.
    TooLarge,
}

/// A most general unifier. It is idempotent: no variable that it binds occurs in a value.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Mgu {
    /// The bindings of the goal's variables. They affect every goal of the query.
    pub query: Vec<Binding>,
    /// The bindings of the renamed clause's variables.
    pub clause: Vec<Binding>,
    /// The number of bindings left out of the two lists.
    pub omitted: usize,
}

impl Mgu {
    /// The query's bindings, followed by the clause's.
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

/// An argument of a clause's head that does not unify with the goal's argument. `clause` and `argument` count from 0.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Clash {
    pub clause: usize,
    pub argument: usize,
    /// The argument indices that lead from that argument down to the cause. In `[H|T]`, `H` is 0 and `T` is 1.
    pub path: Vec<usize>,
    pub cause: ClashCause,
}

/// Why an argument does not unify. The terms have the bindings made before the clash applied to them.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum ClashCause {
    /// The first subterms that differ. A `_` of the clause is left as it was written.
    Mismatch { goal: Term, head: Term },
    /// The variable would have to equal a term that contains it.
    OccursCheck { variable: Term, term: Term },
    /// The terms unify, but a constraint on one of their variables then cannot hold.
    Constraint(Violation),
    /// The terms are too large to search for the cause.
    TooLarge,
}
