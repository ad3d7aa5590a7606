//! Drabent's specification and proof obligations, made executable.
//! The sets are written from the paper's definitions and never call the solver.

mod classify;
mod ground;
mod level;
mod obligations;
mod placement;
mod sample;
mod sets;
#[cfg(test)]
mod tests;

pub use classify::{Classification, classify, classify_text, read_ground};
pub use ground::{Grounding, ground};
pub use level::level;
pub use obligations::{Counterexample, Obligations, Outcome};
pub use placement::{CONDITIONS, Triple, attacks, diagonal_number, flaw};
pub use sample::MAX_COLUMNS;
pub use sets::{Verdict, allowed, required};
