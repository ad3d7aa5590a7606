//! Reading and printing standard Prolog syntax.

mod cursor;
mod dialect;
mod directives;
mod encoding;
mod error;
mod files;
pub mod grammar;
mod highlight;
mod lexer;
mod listing;
mod literals;
mod loader;
mod lookalikes;
mod operators;
mod parser;
mod printed;
mod printer;
mod queries;
mod reader;
mod slip;
mod start_up;
#[cfg(test)]
mod tests;
mod warnings;
mod writer;

pub use cursor::Location;
pub use encoding::{decode, doubtful_encoding, normalize};
pub use error::ReadError;
pub use files::{SourceFile, join_files, origin_of_line};
pub use highlight::{Highlighting, TokenClass};
pub use listing::{portray_clause, with_lettered_variables};
pub(super) use literals::read_number;
pub use loader::Skipped;
pub use operators::Operators;
pub use printer::{Numerals, Printer};
pub use reader::{Source, StartUpGoal, read_program, read_term, read_term_with};
pub(super) use slip::{most_similar, operator_meant_by};
use warnings::Concern;
pub use warnings::{MAX_WARNINGS, Warning};
pub use writer::{NUMBERED_VARIABLE, Quoting, Writer};

/// The size limit for a program's source, in bytes.
pub const MAX_SOURCE: usize = 1024 * 1024;
/// The limit on how deeply terms may nest in source text.
pub const MAX_DEPTH: usize = 1000;
