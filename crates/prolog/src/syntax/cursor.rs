//! A place in a text that moves forward over characters.

use super::encoding::normalize;
use super::error::{ReadError, Reason};

#[derive(Debug)]
pub struct Cursor<'a> {
    text: &'a str,
    offset: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Cursor { text, offset: 0 }
    }

    /// In bytes.
    pub fn offset(&self) -> usize {
        self.offset
    }

    pub fn text(&self) -> &'a str {
        self.text
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    /// The text from the offset `start` up to here.
    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.offset]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn bump(&mut self) -> Option<char> {
        let c = self.peek()?;
        self.offset += c.len_utf8();
        Some(c)
    }

    /// Passes over `prefix`, if it comes next.
    pub fn eat(&mut self, prefix: &str) -> bool {
        let is_next = self.rest().starts_with(prefix);
        if is_next {
            self.offset += prefix.len();
        }
        is_next
    }

    /// Eats `prefix` only where a digit follows it.
    pub fn eat_before_digit(&mut self, prefix: &str, radix: u32) -> bool {
        let after = self.rest().strip_prefix(prefix);
        after.is_some_and(|after| after.starts_with(|c: char| c.is_digit(radix))) && self.eat(prefix)
    }

    pub fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        let start = self.offset;
        while self.peek().is_some_and(&is_wanted) {
            self.bump();
        }
        self.since(start)
    }

    pub fn take_digits(&mut self, radix: u32) -> &'a str {
        self.take_while(|c| c.is_digit(radix))
    }

    pub fn error_at(&self, offset: usize, reason: Reason) -> ReadError {
        let Location { line, column } = Location::of(offset, self.text);
        ReadError { line, column, reason }
    }
}

/// A place as an editor shows it. Both count from 1, the column in characters.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub struct Location {
    pub line: usize,
    pub column: usize,
}

impl Location {
    pub const START: Location = Location { line: 1, column: 1 };

    pub fn of(offset: usize, text: &str) -> Location {
        let before = normalize(&text[..offset]);
        let line = before.matches('\n').count() + 1;
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        Location { line, column }
    }

    /// In bytes, in a text whose lines end in `\n`. A place past its end is its end.
    pub fn offset_in(self, text: &str) -> usize {
        let line_start: usize = text.split_inclusive('\n').take(self.line - 1).map(str::len).sum();
        let within: usize = text[line_start..].chars().take(self.column - 1).map(char::len_utf8).sum();
        line_start + within
    }
}
