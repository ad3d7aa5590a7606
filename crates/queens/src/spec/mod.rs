//! Drabent's specification and proof obligations, made executable.
//! The sets are written from the paper's definitions and never call the solver.

mod cases;
mod check;
mod classify;
mod cover;
mod diagonals;
mod example;
mod ground;
mod level;
mod meaning;
mod obligations;
mod row_clause;
mod sample;
mod sets;
#[cfg(test)]
mod tests;
mod triple;

pub use classify::{AtomError, Classification, classify, classify_text, read_ground};
pub use cover::{Cover, FirstCell, Prefix};
pub use diagonals::{Attack, Flaw, attacks, diagonal_number, flaw};
pub use example::{NoExample, example, find_placement, step_with_example};
pub use ground::{Grounding, ground};
pub use level::{Level, level};
pub use obligations::{Breach, CheckOutcome, Counterexample, Obligation, Obligations, Shortfall};
pub use row_clause::{Instance, Misfit, RowClause};
pub use sample::{MAX_COLUMNS, MAX_IRRELEVANT_COLUMNS, MAX_NUMBER};
pub use sets::{Exclusion, Inclusion, Verdict, allowed, lists_correct, required};
pub use triple::{Condition, Triple, Violation};
