//! Everything specific to n queens. This crate recognises copies of Frühwirth's program, reads the board and the layers
//! from the terms of a search, and implements Drabent's specification. It does no drawing.
//!
//! This crate is internal to Queen Layers, and any release may change it.

mod arrangement;
mod board_query;
mod board_step;
mod built_in;
mod domain_board;
mod experiments;
mod layer;
mod layers;
mod list_names;
mod listing;
mod lists;
mod members;
mod notation;
pub mod ordinary;
mod placement;
mod plain_board;
mod puzzle;
mod shape;
mod skip;
pub mod spec;
mod tape;
#[cfg(any(test, feature = "testing"))]
pub mod testing;
#[cfg(test)]
mod tests;
mod translation;
mod version;

pub use arrangement::{Arrangement, Conflict};
pub use board_query::{BoardQuery, QueryTask};
pub use board_step::{BoardStep, Event};
pub use built_in::BuiltInProgram;
pub use domain_board::{DomainBoard, RowDomain};
pub use experiments::EXPERIMENTS;
pub use layer::{ByLayer, Layer};
pub use layers::{Blocker, Layers};
pub use listing::{DefinesBuiltIn, Listing};
pub use members::{Member, Value};
pub use notation::Notation;
pub use placement::{Placement, Square, SymmetryClass};
pub use plain_board::{BoardError, Holder, PlainBoard};
pub use puzzle::{MAX_N, Puzzle};
pub use shape::ArgumentPlaces;
pub use skip::BitboardSearch;
pub use tape::Tape;
pub use translation::{NumberTooLarge, Numeral, Translation};
pub use version::Version;
