//! Printed text that remembers which of its stretches stands for which subterm.

use crate::Term;
use std::ops::Range;

#[derive(Clone, Debug, Default)]
pub struct Printed<'a> {
    text: String,
    tokens: Vec<PrintedToken<'a>>,
}

/// A subterm, and the bytes of the text that it was printed as.
#[derive(Clone, Debug)]
pub struct PrintedToken<'a> {
    pub term: &'a Term,
    pub range: Range<usize>,
}

impl<'a> Printed<'a> {
    pub fn text(&self) -> &str {
        &self.text
    }

    /// One for each subterm that was not folded away, each after its own parts.
    pub fn tokens(&self) -> &[PrintedToken<'a>] {
        &self.tokens
    }

    pub(super) fn into_text(self) -> String {
        self.text
    }

    /// Where the next text will start.
    pub(super) fn end(&self) -> usize {
        self.text.len()
    }

    pub(super) fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// Notes that the text from `start` on stands for `term`.
    pub(super) fn note(&mut self, start: usize, term: &'a Term) {
        self.tokens.push(PrintedToken { term, range: start..self.end() });
    }

    /// For an operator, whose spacing depends on the operand after it. No token yet reaches across `at`.
    pub(super) fn insert(&mut self, at: usize, text: &str) {
        self.text.insert_str(at, text);
        for PrintedToken { range, .. } in self.tokens.iter_mut().rev().take_while(|token| token.range.start >= at) {
            *range = range.start + text.len()..range.end + text.len();
        }
    }

    /// Takes back all from `start` on.
    pub(super) fn truncate(&mut self, start: usize) {
        self.text.truncate(start);
        self.tokens.retain(|token| token.range.start < start);
    }
}
