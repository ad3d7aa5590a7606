//! A step as a picture, in plain data. Knows nothing of Yew.

mod chessboard;
mod geometry;
mod grid;
mod layout;
mod lighting;
pub mod pairing;
mod palette;
pub mod panels;
mod path;
mod picture;
mod pins;
mod placing;
pub mod probe;
mod proportion;
pub mod prose;
mod region;
mod signs;
mod snapshot;
mod stage;
pub mod svg;
#[cfg(test)]
mod tests;
mod tree;
pub mod typesetting;
mod view;
mod viewport;

pub use chessboard::miniature;
pub use geometry::{Point, Rect, Size, decimal};
pub use grid::Grid;
pub use palette::{ColourScheme, Ink, style_sheet};
pub use panels::tapes::describe as describe_tapes;
pub use panels::{PanelKind, PicturePanel, Place, Wish};
pub use path::Path;
pub use picture::{Action, Group, Mark, Picture, Style};
pub use region::{Region, Regions};
pub use snapshot::Snapshot;
pub use stage::{fits, stage};
pub use tree::{TreeView, tree};
pub use typesetting::{Anchor, Face, Font};
pub use view::{Diagonals, Highlight, Medium, OtherRows, QueensView, View, Viewpoint};
pub use viewport::{Pan, allowed_pan};
