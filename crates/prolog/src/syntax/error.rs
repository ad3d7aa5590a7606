//! Syntax errors and their locations.

use super::slip::Slip;
use thiserror::Error;

#[derive(Clone, PartialEq, Eq, Debug, Error)]
#[error("Syntax error at line {line}, column {column}: {reason}.")]
pub struct ReadError {
    /// The line number, counted from 1.
    pub line: usize,
    /// The column in characters, counted from 1.
    pub column: usize,
    pub reason: Reason,
}

#[derive(Clone, PartialEq, Eq, Debug, Error)]
pub enum Reason {
    #[error("the character “{0}” (U+{code:04X}) is not Prolog", code = u32::from(*.0))]
    ForeignCharacter(char),
    #[error("{0} (U+{code:04X}) is a curly quote. Type a straight one in its place: ' for an atom, \
        or \" for a string", code = u32::from(*.0))]
    CurlyQuote(char),
    #[error("this comment is never closed")]
    UnclosedComment,
    #[error("this quote is never closed")]
    UnclosedQuote,
    #[error("0' needs a character")]
    MissingCharacter,
    #[error("this number is too large. The limit is 2^300000 for an integer, and about 1.8e308 for a float")]
    NumberTooLarge,
    #[error("unknown escape; write \\\\ for a backslash")]
    UnknownEscape,
    #[error("expected {wanted}, but {found}")]
    Unexpected { wanted: &'static str, found: Found },
    #[error("{reason}. {slip}")]
    Slipped { reason: Box<Reason>, slip: Slip },
    #[error("terms are nested more than 1,000 deep, which is the limit")]
    TooDeep,
    #[error("a clause must start with the name of a predicate")]
    HeadIsNotCallable,
    #[error("a comma joins these terms. Type a full stop after each fact, or “:-” after the head of a rule")]
    HeadIsMissing,
    #[error("expected only one term")]
    SecondTerm,
}

impl ReadError {
    /// The same error in a text that has `lines` fewer lines before it.
    pub fn moved_up(mut self, lines: usize) -> ReadError {
        self.line -= lines;
        if let Reason::Slipped { slip: Slip::UnfinishedLine(line), .. } = &mut self.reason {
            *line -= lines;
        }
        self
    }
}

/// What the parser found where it expected something else.
#[derive(Clone, PartialEq, Eq, Debug, Error)]
pub enum Found {
    #[error("found “{0}”")]
    Text(Box<str>),
    #[error("found a constant")]
    Constant,
    #[error("found a full stop")]
    FullStop,
    #[error("the text ends")]
    End,
}
