//! The predicates that are written in Rust. Each file has a table of its own, and a new built-in is a row there.

mod arithmetic;
mod atoms;
mod call;
mod clauses;
mod comparison;
mod control;
mod evaluation;
mod functions;
mod integers;
mod lists;
mod terms;
mod types;
mod writing;

use super::fault::describe_predicate;
use super::{Fault, Indicator};
pub use arithmetic::Relation;
pub use call::{Call, GoalError};
pub use control::Control;
pub use evaluation::Functions;

const TABLES: &[&[BuiltIn]] = &[
    control::BUILT_INS,
    comparison::BUILT_INS,
    arithmetic::BUILT_INS,
    integers::BUILT_INS,
    types::BUILT_INS,
    terms::BUILT_INS,
    clauses::BUILT_INS,
    atoms::BUILT_INS,
    lists::BUILT_INS,
    writing::BUILT_INS,
];

/// Tells whether a goal holds. If it does not, the machine undoes any bindings that were made.
pub type Solve = fn(&mut Call) -> Result<bool, GoalError>;

#[derive(Clone, Copy, Debug)]
pub enum Implementation {
    Solve(Solve),
    /// It acts on the query or the search, so the machine carries it out.
    Control(Control),
}

#[derive(Debug)]
pub struct BuiltIn {
    pub indicator: Indicator<'static>,
    pub implementation: Implementation,
    /// Whether its meaning depends on which goals have been selected before it.
    pub needs_leftmost: bool,
    /// Of `is/2` and the comparisons of numbers, for the machine's shortcut.
    pub relation: Option<Relation>,
}

impl BuiltIn {
    const fn new(name: &'static str, arity: usize, solve: Solve) -> BuiltIn {
        BuiltIn {
            indicator: Indicator::new(name, arity),
            implementation: Implementation::Solve(solve),
            needs_leftmost: false,
            relation: None,
        }
    }

    const fn control(name: &'static str, arity: usize, control: Control) -> BuiltIn {
        BuiltIn {
            indicator: Indicator::new(name, arity),
            implementation: Implementation::Control(control),
            needs_leftmost: false,
            relation: None,
        }
    }

    const fn with_relation(self, relation: Relation) -> BuiltIn {
        BuiltIn { relation: Some(relation), ..self }
    }

    const fn leftmost_only(self) -> BuiltIn {
        BuiltIn { needs_leftmost: true, ..self }
    }

    /// Why it cannot run under the rule `rightmost`, if it needs the other.
    pub fn refusal(&self) -> Fault {
        Fault::OrderMatters { predicate: describe_predicate(self.indicator.name, self.indicator.arity) }
    }

    pub fn all() -> impl Iterator<Item = &'static BuiltIn> {
        TABLES.iter().copied().flatten()
    }

    /// The goal that follows a condition. Only the machine makes it.
    pub const COMMIT: &'static BuiltIn = &BuiltIn::control("commit", 0, Control::Commit);
}

/// Whether it is `is/2` or a comparison of numbers.
pub fn is_arithmetic(predicate: Indicator) -> bool {
    arithmetic::BUILT_INS.iter().any(|built_in| built_in.indicator == predicate)
}
