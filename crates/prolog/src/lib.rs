//! Terms, their text, unification and SLD resolution, for any program and query.
//!
//! `syntax` reads text as [`Clause`]s of [`Term`]s. A [`Program`] is those clauses compiled. An [`Engine`] runs a query
//! against it a step at a time, can go back to any [`Position`], and tells what a step did in a [`StepReport`].
//! A [`timeline::Timeline`] reaches any step of the search.
//!
//! This crate is internal to Queen Layers, and any release may change it.

mod availability;
mod bindings;
mod builtins;
mod choice;
mod clause;
mod constraints;
mod database;
mod derivation;
mod engine;
mod fault;
mod float;
mod huge;
mod inspection;
mod left_out;
mod library;
mod operation;
mod output;
mod position;
mod program;
mod propagation;
mod report;
mod rule;
mod store;
mod syntax;
mod term;
#[cfg(any(test, feature = "testing"))]
pub mod testing;
pub mod timeline;
mod unification;

pub use availability::Availability;
pub use bindings::QueryBindings;
pub use builtins::{is_arithmetic, is_constraint, mentions_writing};
pub use choice::{Choice, is_added};
pub use clause::Clause;
pub use constraints::Domain;
pub use database::{Change, Database};
pub use derivation::{DerivationNode, derivation};
pub use engine::{
    Backtracking, COMMIT_MARK, ChoicePoint, Constraints, Destination, Engine, GoalId, Inspector, Probe, RetryOutcome,
    faulty_goal,
};
pub use fault::{Fault, GoalSite};
pub use float::Float;
pub use huge::Huge;
pub use inspection::{Inspection, inspect};
pub use left_out::LeftOut;
pub use operation::Operation;
pub use output::Output;
pub use position::{Branch, Kind, Position};
pub use program::{Program, mentions_assert};
pub use propagation::{DomainRow, DomainTable, Narrowing, Propagation, Violation};
pub use report::{Attempt, Pruned, SelectedGoal, StepReport};
pub use rule::Rule;
pub use store::{Cell, PredicateId};
pub use syntax::{
    Highlighting, Location, MAX_DEPTH, MAX_SOURCE, MAX_WARNINGS, Numerals, Operators, Printer, ReadError, Skipped,
    Source, SourceFile, StartUpGoal, TokenClass, Warning, decode, doubtful_encoding, join_files, normalize,
    origin_of_line, read_program, read_term,
};
pub use term::{Indicator, Term};
pub use unification::{Binding, Clash, ClashCause, Mgu, Outcome, Unification};
