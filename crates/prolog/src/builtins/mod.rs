//! The built-in predicates, which are implemented in Rust. To add one, add a row to the `BUILT_INS` table of the file
//! that fits its topic.

mod arithmetic;
mod atoms;
mod call;
mod characters;
mod clauses;
mod comparison;
mod constraints;
mod control;
mod database;
mod evaluation;
mod format;
mod functions;
mod huge_functions;
mod integers;
mod listing;
mod lists;
mod number;
mod solutions;
mod substrings;
mod syntax;
mod terms;
mod text;
mod types;
mod variables;
mod writef;
mod writing;

use super::fault::describe_predicate;
use super::{Fault, Indicator};
pub use arithmetic::Relation;
pub use call::{Call, GoalError};
pub use constraints::Labelling;
pub use control::Control;
pub use evaluation::Functions;
pub use solutions::{Collection, Collector};
pub use variables::add_variables;
pub use writing::mentions_writing;

const TABLES: &[&[BuiltIn]] = &[
    control::BUILT_INS,
    comparison::BUILT_INS,
    arithmetic::BUILT_INS,
    integers::BUILT_INS,
    types::BUILT_INS,
    terms::BUILT_INS,
    clauses::BUILT_INS,
    database::BUILT_INS,
    solutions::BUILT_INS,
    atoms::BUILT_INS,
    substrings::BUILT_INS,
    characters::BUILT_INS,
    variables::BUILT_INS,
    syntax::BUILT_INS,
    lists::BUILT_INS,
    writing::BUILT_INS,
    constraints::BUILT_INS,
];

/// A built-in's implementation. It returns whether the goal succeeds. On failure the engine undoes any bindings that it
/// made.
pub type Solve = fn(&mut Call) -> Result<bool, GoalError>;

#[derive(Clone, Copy, Debug)]
pub enum Implementation {
    Solve(Solve),
    /// A control construct. It changes the query or the choice points, so the engine executes it.
    Control(Control),
    /// Labelling. It leaves a goal for the variables that remain, so the engine executes it.
    Label(Labelling),
}

#[derive(Debug)]
pub struct BuiltIn {
    pub indicator: Indicator<'static>,
    pub implementation: Implementation,
    /// Whether the built-in's meaning depends on the order of goals, so that it needs the leftmost selection rule.
    pub needs_leftmost: bool,
    /// Set for `is/2` and the arithmetic comparisons, which have a fast path in the engine.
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

    /// The fault to report when a built-in that needs the leftmost rule is called under the rightmost rule.
    pub fn refusal(&self) -> Fault {
        Fault::OrderMatters { predicate: describe_predicate(self.indicator.name, self.indicator.arity) }
    }

    pub fn all() -> impl Iterator<Item = &'static BuiltIn> {
        TABLES.iter().copied().flatten()
    }

    /// The internal goal that follows a condition and cuts its alternatives. Only the engine creates it.
    pub const COMMIT: &'static BuiltIn = &BuiltIn::control("commit", 0, Control::Commit);
}

/// Whether `predicate` is a built-in that posts a constraint or labels.
pub fn is_constraint(predicate: Indicator) -> bool {
    constraints::BUILT_INS.iter().any(|built_in| built_in.indicator == predicate)
}

/// Whether `predicate` is `is/2` or an arithmetic comparison.
pub fn is_arithmetic(predicate: Indicator) -> bool {
    arithmetic::BUILT_INS.iter().any(|built_in| built_in.indicator == predicate)
}
