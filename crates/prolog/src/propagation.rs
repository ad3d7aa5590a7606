//! What a step did to the constraints, for its report.

use crate::{Binding, Domain, Term};
use std::rc::Rc;

#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Propagation {
    /// The value that labelling tried in this step.
    pub tried: Option<Binding>,
    /// The values that the step removed, in order. In a step that fails, they lead up to the violation and do not last.
    pub narrowings: Vec<Narrowing>,
    /// The number of narrowings left out of the list.
    pub omitted: usize,
    /// Why the step fails, if a constraint is the cause.
    pub violation: Option<Violation>,
}

/// One removal of values from a variable's domain.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Narrowing {
    pub variable: Rc<str>,
    pub before: Domain,
    pub after: Domain,
    /// The constraint that removed them, as it was before the step. It is `None` if a unification did.
    pub constraint: Option<Term>,
}

impl Narrowing {
    pub fn removed(&self) -> Domain {
        self.before.without(&self.after)
    }
}

/// A constraint that cannot hold.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Violation {
    /// The constraint as it was before the step. For a value outside a variable's domain, it is `X in Domain`.
    pub constraint: Term,
    /// The variable that the constraint leaves with no value.
    pub emptied: Option<Rc<str>>,
}

/// The variables that have had a domain on a branch, in the order in which they were first constrained.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct DomainTable {
    pub rows: Vec<DomainRow>,
    /// The number of earlier variables left out of `rows`.
    pub omitted: usize,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct DomainRow {
    pub variable: Rc<str>,
    /// It has one value if the variable is bound, and none if the step fails for want of one.
    pub domain: Domain,
    /// The least and the greatest value of the first finite domain that the variable had.
    pub first_bounds: Option<(i64, i64)>,
}

/// How many intervals of a domain are kept in a term for the screen.
const MOST_INTERVALS: usize = 16;

/// The goal `Variable in Domain`.
pub fn membership(variable: Rc<str>, domain: &Domain) -> Term {
    Term::compound("in", vec![Term::Var(variable), domain.to_term(MOST_INTERVALS)])
}
