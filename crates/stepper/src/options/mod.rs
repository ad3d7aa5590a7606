//! The options: one typed table, parsed once where text comes in.
//!
//! Links and embeds store these names and values, so none may change its meaning.

mod claim;
mod declare;
mod resolved;
mod screen;
mod settings;
mod syntax;
mod table;
#[cfg(test)]
mod tests;

pub use claim::Claim;
pub use resolved::OptionError;
pub use screen::Screen;
pub use settings::{RejectedText, Scope};
pub use syntax::{BadValue, Expected, OneOf, Syntax, WholeNumber};
pub use table::*;
