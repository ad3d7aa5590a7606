//! A cursor that moves forward through a text, one character at a time.

use super::encoding::BYTE_ORDER_MARK;
use super::error::{ReadError, Reason};
use std::cell::Cell;
use std::ops::Range;

#[derive(Clone, Debug)]
pub struct Cursor<'a> {
    text: &'a str,
    offset: usize,
    /// The last offset that was located. Counting on from it keeps a text with many errors from taking quadratic time.
    located: Cell<(usize, Location)>,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Cursor { text, offset: 0, located: Cell::new((0, Location::START)) }
    }

    /// Moves to the start of `part`, and takes its end for the end of the text. `text` is the whole text.
    pub fn enter(&mut self, text: &'a str, part: Range<usize>) {
        self.text = &text[..part.end];
        self.offset = part.start;
    }

    /// The cursor's offset in bytes.
    pub fn offset(&self) -> usize {
        self.offset
    }

    pub fn text(&self) -> &'a str {
        self.text
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    /// The text from the offset `start` up to the cursor.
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

    /// Consumes `prefix` if it comes next, and returns whether it did.
    pub fn eat(&mut self, prefix: &str) -> bool {
        let is_next = self.rest().starts_with(prefix);
        if is_next {
            self.offset += prefix.len();
        }
        is_next
    }

    /// Consumes `prefix` only if a digit follows it.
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

    pub fn locate(&self, offset: usize) -> Location {
        let (start, location) = match self.located.get() {
            (known, location) if known <= offset => (known, location),
            _ => (0, Location::START),
        };
        let location = location.advanced(self.text, start..offset);
        self.located.set((offset, location));
        location
    }

    pub fn error_at(&self, offset: usize, reason: Reason) -> ReadError {
        let Location { line, column } = self.locate(offset);
        ReadError { line, column, reason }
    }
}

/// A line and a column, as an editor shows them. Both count from 1, and the column counts characters.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub struct Location {
    pub line: usize,
    pub column: usize,
}

impl Location {
    pub const START: Location = Location { line: 1, column: 1 };

    pub fn of(offset: usize, text: &str) -> Location {
        Location::START.advanced(text, 0..offset)
    }

    /// The location at the end of `range`, if this is the one at its start.
    fn advanced(mut self, text: &str, range: Range<usize>) -> Location {
        let mut previous = text[..range.start].chars().next_back();
        for c in text[range].chars() {
            match (previous, c) {
                (Some('\r'), '\n') => {}
                (_, '\r' | '\n') => self = Location { line: self.line + 1, column: 1 },
                (_, BYTE_ORDER_MARK) if self == Location::START => {}
                _ => self.column += 1,
            }
            previous = Some(c);
        }
        self
    }

    /// The byte offset of this location in `text`, whose lines must end in `\n`. The result is clamped to the text's
    /// length.
    pub fn offset_in(self, text: &str) -> usize {
        let line_start: usize = text.split_inclusive('\n').take(self.line - 1).map(str::len).sum();
        let within: usize = text[line_start..].chars().take(self.column - 1).map(char::len_utf8).sum();
        line_start + within
    }
}
