//! The n queens program and its query, and what the machine's terms say about the board.

mod board_step;
mod experiments;
mod layer;
mod layers;
mod listing;
mod lists;
mod placement;
mod puzzle;
mod skip;
pub mod spec;
mod state;
mod tape;
#[cfg(test)]
mod tests;
mod version;

pub use board_step::{BoardStep, Event};
pub use experiments::EXPERIMENTS;
pub use layer::{ByLayer, Layer};
pub use layers::{Blocker, Layers};
pub use listing::{Listing, ListingError, Notation};
pub use placement::{Placement, Square, SymmetryClass};
pub use puzzle::{MAX_N, Puzzle};
pub use state::State;
pub use tape::Tape;
pub use version::Version;
