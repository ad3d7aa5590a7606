//! The n queens program and its query, and what the engine's terms say about the board.

mod layers;
mod listing;
mod moment;
mod puzzle;
mod skip;
mod state;
mod symmetry;
#[cfg(test)]
mod tests;
mod version;

pub use layers::{Layer, Layers, Tape};
pub use listing::{Listing, Notation};
pub use moment::{Event, Moment};
pub use puzzle::{MAX_N, Puzzle};
pub use skip::{places_queen, skip};
pub use state::State;
pub use symmetry::symmetry_class;
pub use version::{EXPERIMENTS, Version};
