//! A step as plain data: geometry and words. Knows nothing of Yew.

mod board;
mod caption;
mod chessboard;
mod formula;
mod geometry;
mod layers;
mod layout;
mod narration;
mod palette;
mod picture;
pub mod probe;
mod program;
pub mod prose;
mod stage;
pub mod svg;
mod tapes;
#[cfg(test)]
mod tests;
pub mod text;
mod tree;
mod view;

pub use chessboard::miniature;
pub use geometry::{Grid, Path, Point, Rect, decimal};
pub use layout::fits;
pub use narration::{holders, narrate};
pub use palette::{INKS, Ink, style_sheet};
pub use picture::{Anchor, Font, Group, Mark, Picture, Region, Style};
pub use stage::stage;
pub use tapes::describe as describe_tapes;
pub use tree::{TreeAction, TreeView, tree};
pub use view::{Standpoint, View};
