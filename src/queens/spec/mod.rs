//! Drabent's specification and proof obligations, made executable.
//! The sets are written from the paper's definitions and never call the solver.

mod cases;
mod check;
mod classify;
mod diagonals;
mod ground;
mod level;
mod obligations;
mod sample;
mod sets;
#[cfg(test)]
mod tests;
mod triple;

pub use classify::{AtomError, Classification, classify, classify_text, read_ground};
pub use diagonals::{Attack, Flaw, attacks, diagonal_number, flaw};
pub use ground::{Grounding, ground};
pub use level::level;
pub use obligations::{Breach, Counterexample, Obligation, Obligations, Outcome, Shortfall};
pub use sample::{MAX_COLUMNS, MAX_IRRELEVANT_COLUMNS, MAX_NUMBER};
pub use sets::{Exclusion, Verdict, allowed, required};
pub use triple::{Condition, Triple, Violation};
