//! Printed text that records which byte range came from which subterm.

use crate::Term;
use std::ops::Range;

#[derive(Clone, Debug, Default)]
pub struct Printed<'a> {
    text: String,
    tokens: Vec<PrintedToken<'a>>,
}

/// A subterm and its byte range in the printed text.
#[derive(Clone, Debug)]
pub struct PrintedToken<'a> {
    pub term: &'a Term,
    pub range: Range<usize>,
}

impl<'a> Printed<'a> {
    pub fn text(&self) -> &str {
        &self.text
    }

    /// One token for each subterm that was printed and not elided, in post-order.
    pub fn tokens(&self) -> &[PrintedToken<'a>] {
        &self.tokens
    }

    pub(super) fn into_text(self) -> String {
        self.text
    }

    /// The offset at which the next text will be appended.
    pub(super) fn end(&self) -> usize {
        self.text.len()
    }

    pub(super) fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// Records that the text from `start` to the end represents `term`.
    pub(super) fn note(&mut self, start: usize, term: &'a Term) {
        self.tokens.push(PrintedToken { term, range: start..self.end() });
    }

    /// Inserts text at `at`, which must not lie inside a token. An operator is inserted after its operands are printed,
    /// because its spacing depends on them.
    pub(super) fn insert(&mut self, at: usize, text: &str) {
        self.text.insert_str(at, text);
        for PrintedToken { range, .. } in self.tokens.iter_mut().rev().take_while(|token| token.range.start >= at) {
            *range = range.start + text.len()..range.end + text.len();
        }
    }

    /// Removes the text and the tokens from `start` on.
    pub(super) fn truncate(&mut self, start: usize) {
        self.text.truncate(start);
        self.tokens.retain(|token| token.range.start < start);
    }
}
