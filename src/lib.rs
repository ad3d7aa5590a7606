//! Steps Thom Frühwirth's n queens program one SLD resolution at a time.
//!
//! Built for wasm32, the crate is the `<queen-layers>` element. Natively, [`Search`] offers its engine.

#![warn(missing_docs)]

#[cfg(target_arch = "wasm32")]
mod web;

pub use prolog::{Inspection, Kind};
pub use stepper::options::By;
pub use stepper::problem::State;
pub use stepper::search::{Error, Search};
