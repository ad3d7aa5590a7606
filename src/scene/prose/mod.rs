//! The specification panel's pages: plain words first, notation second.

mod atom;
mod figures;
mod proof;
mod step;

use super::Picture;
pub use atom::{PRESETS, classification, instance};
pub use proof::obligations;
pub use step::step;

pub enum Block {
    Heading(String),
    Text(String),
    /// Smaller print.
    Note(String),
    Formula(String),
    /// A claim that holds, fails or is still open, and the reason.
    Check(Option<bool>, String, String),
    /// Headings, then for each queen her square and her cells.
    Queens(Vec<String>, Vec<((usize, usize), Vec<String>)>),
    /// With what a screen reader says for it.
    Figure(Picture, String),
}

/// A reason, as a sentence of its own.
fn sentence(reason: &str) -> String {
    let mut letters = reason.chars();
    letters.next().map_or(String::new(), |first| format!("{}{}.", first.to_ascii_uppercase(), letters.as_str()))
}
