//! A program and its query; and, for the n queens program, what the machine's terms say about the board.

mod board_step;
mod experiments;
mod goal;
mod layer;
mod layers;
mod list_names;
mod listing;
mod lists;
mod members;
mod notation;
mod placement;
mod problem;
mod puzzle;
mod query;
mod shape;
mod skip;
pub mod spec;
mod state;
mod tape;
#[cfg(test)]
mod tests;
mod version;

pub use board_step::{BoardStep, Event};
pub use experiments::EXPERIMENTS;
pub use goal::{Goal, Task};
pub use layer::{ByLayer, Layer};
pub use layers::{Blocker, Layers};
pub use listing::{Listing, ListingError};
pub use members::{Member, Value};
pub use notation::Notation;
pub use placement::{Placement, Square, SymmetryClass};
pub use problem::{NoSpecification, Problem, ProblemError, Request};
pub use puzzle::{MAX_N, Puzzle};
pub use query::{Numeral, QueryError};
pub use shape::Arguments;
pub use state::State;
pub use tape::Tape;
pub use version::Version;
