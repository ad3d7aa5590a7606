//! What the directives so far have said about how to read the text.

use super::operators::Operators;
use crate::Term;
use strum::EnumString;

#[derive(Clone, Debug, Default)]
pub struct Dialect {
    pub operators: Operators,
    pub double_quotes: DoubleQuotes,
}

/// The flag `double_quotes`, which says what `"ab"` stands for.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum DoubleQuotes {
    #[default]
    String,
    Codes,
    Chars,
    Atom,
}

impl DoubleQuotes {
    pub fn term(self, text: &str) -> Term {
        match self {
            DoubleQuotes::String => Term::String(text.into()),
            DoubleQuotes::Codes => Term::codes(text),
            DoubleQuotes::Chars => Term::list(text.chars().map(|c| Term::atom(&c.to_string())).collect(), Term::nil()),
            DoubleQuotes::Atom => Term::atom(text),
        }
    }
}
