//! Printed text that remembers which of its stretches stands for which subterm.

use crate::prolog::Term;
use std::ops::Range;

#[derive(Clone, Debug, Default)]
pub struct Printed<'a> {
    text: String,
    tokens: Vec<Token<'a>>,
}

/// A subterm, and the bytes of the text that it was printed as.
#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub term: &'a Term,
    pub range: Range<usize>,
}

impl<'a> Printed<'a> {
    pub fn text(&self) -> &str {
        &self.text
    }

    /// One for each subterm that was not folded away, each after its own parts.
    pub fn tokens(&self) -> &[Token<'a>] {
        &self.tokens
    }

    /// Notes that all of the text stands for `term`.
    pub(super) fn standing_for(mut self, term: &'a Term) -> Printed<'a> {
        self.tokens.push(Token { term, range: 0..self.text.len() });
        self
    }

    pub(super) fn then(mut self, rest: impl Into<Printed<'a>>) -> Printed<'a> {
        let rest = rest.into();
        let offset = self.text.len();
        for Token { term, range } in rest.tokens {
            self.tokens.push(Token { term, range: offset + range.start..offset + range.end });
        }
        self.text.push_str(&rest.text);
        self
    }

    /// `then`, for text that stands for no term.
    pub(super) fn then_sign(mut self, sign: &str) -> Printed<'a> {
        self.text.push_str(sign);
        self
    }

    pub(super) fn between(mut self, opening: &str, closing: &str) -> Printed<'a> {
        self.text.insert_str(0, opening);
        for Token { range, .. } in &mut self.tokens {
            *range = opening.len() + range.start..opening.len() + range.end;
        }
        self.then_sign(closing)
    }
}

impl From<String> for Printed<'_> {
    fn from(text: String) -> Self {
        Printed { text, tokens: Vec::new() }
    }
}

impl From<&str> for Printed<'_> {
    fn from(text: &str) -> Self {
        text.to_string().into()
    }
}
