//! The specification panel's pages, and their figures as pictures. The words are in `text::specification`.

mod atom_lists;
mod nested_sets;

pub use crate::text::specification::{Block, Figure, PRESETS, classification, instance, obligations};
pub use nested_sets::set_style;

use super::{Picture, View};
use crate::text::specification::StepPage;
use queens::{ByLayer, Tape};

/// The width of every figure, in pixels.
const WIDTH: f32 = 460.0;

/// The page about the current step. `above` has the lists of the row above the one in view.
pub fn step(view: &View, above: Option<&ByLayer<Tape>>) -> Vec<Block> {
    let Some(queens) = &view.queens else { return Vec::new() };
    let page = StepPage {
        puzzle: queens.puzzle,
        step: view.step,
        numerals: view.options.numerals,
        placement: &queens.board.layers.columns,
        row: queens.row(),
        tapes: queens.tapes(),
        tapes_above: above,
    };
    page.blocks()
}

pub fn draw(figure: &Figure) -> Picture {
    match figure {
        Figure::NestedSets { innermost } => nested_sets::draw(*innermost),
        Figure::Lists(lists) => atom_lists::draw(lists),
    }
}
