//! A step as a picture, in plain data. Knows nothing of Yew.

mod action;
mod chessboard;
mod grid;
mod layout;
mod memo;
pub mod panels;
pub mod pointer;
pub mod prose;
mod region;
pub mod sheet;
mod signs;
mod sld_data;
mod snapshot;
mod stage;
mod step_data;
#[cfg(test)]
mod tests;
mod tools;
mod tree;
mod view;
mod viewport;

pub use action::Action;
pub use grid::Grid;
pub use panels::queens::tapes::describe as describe_tapes;
pub use panels::{FigureFit, PanelKind, PanelRow, PicturePanel, Place, Topic, Wish};
pub use region::Region;
pub use snapshot::Snapshot;
pub use stage::stage;
pub use step_data::{PuzzleData, StepData};
pub use tree::{TreeView, tree};
pub use view::{Diagonals, Highlight, Medium, OtherRows, QueensView, View, Viewpoint};
pub use viewport::{Pan, allowed_pan};

/// The most steps of a search that the figure of its SLD tree shows.
pub const MAX_FIGURE_STEPS: usize = 300;

// The generic picture types, with the stepper's actions and regions filled in.
pub type Picture = picture::Picture<Action, Region>;
pub type Mark = picture::Mark<Action>;
pub type Group = picture::Group<Action>;
pub type Regions = picture::Regions<Region>;
