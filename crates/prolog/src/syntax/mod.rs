//! Reading and printing standard Prolog syntax.

mod cursor;
mod encoding;
mod error;
pub mod grammar;
mod highlight;
mod lexer;
mod literals;
mod lookalikes;
mod operators;
mod parser;
mod printed;
mod printer;
mod queries;
mod reader;
mod slip;
#[cfg(test)]
mod tests;
mod warnings;
mod writer;

pub use cursor::Location;
pub use encoding::{decode, normalize};
pub use error::ReadError;
pub use highlight::{Highlighting, TokenClass};
pub use operators::Operators;
pub use printer::{Numerals, Printer};
pub use reader::{Source, read_program, read_term};
pub(super) use slip::{most_similar, operator_meant_by};
pub use warnings::{MAX_WARNINGS, Warning};
pub use writer::{Quoting, Writer};

/// The size limit for a program's source, in bytes.
pub const MAX_SOURCE: usize = 64 * 1024;
/// The limit on how deeply terms may nest in source text.
pub const MAX_DEPTH: usize = 1000;
