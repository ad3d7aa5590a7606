//! `dif/2` and constraints over integers. `docs/prolog.md` states how strong their propagation is, which fixes step
//! numbers.
//!
//! The [`Store`] belongs to the heap and is undone with it, so it is a function of the branch. A [`Solver`] changes it:
//! it posts a constraint, or wakes those whose variables a unification has bound, and propagates until nothing changes.

mod arithmetic;
mod copy;
mod distinct;
mod domain;
mod error;
mod function;
mod interval;
mod propagator;
mod reading;
mod solver;
mod store;
mod sum;
#[cfg(test)]
mod tests;

pub use arithmetic::Comparison;
pub use copy::ConstraintCopier;
pub use domain::Domain;
pub use error::ConstraintError;
pub use propagator::Propagator;
pub use reading::{Reader, members};
pub use solver::{Solver, Stop};
pub use store::Store;
