//! The options: one typed table, parsed once where text comes in.
//!
//! Links and embeds store these names and values, so none may change its meaning.

mod claim;
mod resolved;
mod screen;
mod settings;
mod syntax;
mod table;
#[cfg(test)]
mod tests;
mod values;

pub use claim::Claim;
pub use resolved::Options;
pub use screen::Screen;
pub use syntax::{BadValue, Number, OneOf, Syntax};
pub use table::{Key, Scope, Setting, Settings};
pub use values::{Align, By, Fold, Panel, Switch, Theme, ZOOMS, ways_to_move};
