//! Sentences and formulas, as styled spans. Knows nothing of geometry.

pub mod added_clauses;
pub mod bars;
pub mod comparison;
pub mod constraints;
pub mod derivation;
pub mod descriptions;
pub mod editor;
pub mod formula;
pub mod goals;
pub mod inner_search;
mod layer_colours;
mod lists;
mod names;
mod narration;
mod numbers;
pub mod output;
pub mod predict;
pub mod proof;
pub mod queen_goals;
pub mod query;
pub mod resolution;
pub mod search_tree;
mod series;
pub mod shared_cells;
pub mod sld;
pub mod solutions;
pub mod specification;
#[cfg(test)]
mod tests;
pub mod unification;
pub mod viewport;

pub use layer_colours::LayerColours;
pub use lists::with_list_names;
pub use names::Names;
pub use narration::{Mood, Narration, narrate, narrate_domain_board, narrate_queens};
pub use numbers::{count, grouped};
pub use series::series;
