//! Steps Thom Frühwirth's n queens program one SLD resolution at a time.
//!
//! Built for wasm32, the crate is the `<queen-layers>` element. Natively, [`Search`] offers its engine.

#![forbid(unsafe_code)]
#![warn(missing_docs)]
// Natively only the tests call the parts that serve `web`. The wasm build reports code that is truly dead.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod examples;
mod export;
mod options;
mod prolog;
mod queens;
mod scene;
mod search;
mod session;
mod text;
mod timeline;
#[cfg(target_arch = "wasm32")]
mod web;

pub use options::By;
pub use prolog::{Inspection, Kind};
pub use queens::State;
pub use search::{Error, Search};
