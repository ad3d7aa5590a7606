//! Terms, their text, unification and SLD resolution, for any program and query.
//!
//! `syntax` reads text as [`Clause`]s of [`Term`]s. A [`Program`] is those clauses compiled. A [`Machine`] runs a query
//! against it a step at a time, can go back to any [`Position`], and tells what a step did in a [`StepReport`].
//! A [`timeline::Timeline`] reaches any step of the search.
//!
//! This crate is internal to Queen Layers, and any release may change it.

mod builtins;
mod clause;
mod fault;
mod float;
mod left_out;
mod library;
mod machine;
mod operation;
mod output;
mod position;
mod program;
mod provision;
mod report;
mod rule;
mod store;
mod syntax;
mod term;
#[cfg(any(test, feature = "testing"))]
pub mod testing;
pub mod timeline;
mod unification;

pub use builtins::is_arithmetic;
pub use clause::Clause;
pub use fault::Fault;
pub use float::Float;
pub use left_out::LeftOut;
pub use machine::{
    Backtracking, ChoicePoint, DerivationNode, Destination, GoalId, Inspection, Machine, Prospect, QueryBindings,
};
pub use operation::Operation;
pub use output::Output;
pub use position::{Choice, Kind, Position};
pub use program::Program;
pub use provision::Provision;
pub use report::{Attempt, Pruned, SelectedGoal, StepReport};
pub use rule::Rule;
pub use store::{Cell, PredicateId};
pub use syntax::{
    Highlighting, Location, MAX_DEPTH, MAX_SOURCE, MAX_WARNINGS, Numerals, Operators, Printer, ReadError, Source,
    Style, Warning, decode, normalize, read_program, read_term,
};
pub use term::{Indicator, Term};
pub use unification::{Binding, Clash, ClashCause, Mgu, Outcome, Unification};
