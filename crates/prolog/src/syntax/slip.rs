//! Recognises common beginners' mistakes, so that an error message can suggest the fix.

use super::cursor::Cursor;
use super::lexer::{Lexeme, Token};
use crate::Indicator;
use thiserror::Error;

/// Operators of other languages, and how Prolog writes them.
const FOREIGN_OPERATORS: [(&str, &str); 5] =
    [("<=", "=<"), ("=>", ">="), ("/=", "\\="), ("<>", "\\="), ("=/=", "=\\=")];
/// A similar name is suggested if it is within one edit for every this many letters, rounded up.
const LETTERS_PER_SLIP: usize = 6;
/// How other languages begin a comment.
const FOREIGN_COMMENTS: [&str; 2] = ["//", "#"];
/// What people type for `:-`.
const FOREIGN_NECKS: [&str; 2] = ["<-", ":--"];

/// The likely cause of an unexpected token. `Display` gives a sentence without its full stop.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Error)]
pub enum Slip {
    #[error("A name that starts with a capital or _ is a variable, and takes no arguments")]
    VariableAsName,
    #[error("No space may stand between a name and its “(”")]
    SpaceBeforeArguments,
    #[error("For “!=”, Prolog has \\= between terms and =\\= between numbers")]
    NotEqual,
    #[error("Write \\+ Goal, or not(Goal)")]
    BareNot,
    #[error("A comment starts with %")]
    ForeignComment,
    #[error("Perhaps something is missing at the end of line {0}")]
    UnfinishedLine(usize),
    #[error("To end the clause, type a full stop in place of the comma")]
    FinalComma,
    #[error("If a new clause starts before this “:-”, end the one before it with a full stop, not a comma")]
    SecondNeck,
    #[error("Between the head and the body of a rule, type “:-”")]
    ForeignNeck,
}

impl Slip {
    /// Guesses from the two tokens why `next` cannot follow the term that ends with `previous`.
    pub(super) fn between(previous: &Lexeme, next: &Lexeme, cursor: &Cursor) -> Option<Slip> {
        let text = cursor.text();
        let gap = &text[previous.end..next.start];
        let is_on_new_line = gap.contains(['\n', '\r']);
        match (&previous.token, &next.token) {
            (Token::Name(name), _) if FOREIGN_COMMENTS.contains(&name.as_str()) => Some(Slip::ForeignComment),
            (Token::Punct(','), Token::End) => Some(Slip::FinalComma),
            (_, Token::End | Token::FullStop) => None,
            (_, Token::Name(name)) if name == ":-" => Some(Slip::SecondNeck),
            (_, Token::Name(name)) if FOREIGN_NECKS.contains(&name.as_str()) => Some(Slip::ForeignNeck),
            (_, Token::Name(_)) if text[next.start..].starts_with("!=") => Some(Slip::NotEqual),
            (Token::Var(_), Token::Punct('(')) if gap.is_empty() => Some(Slip::VariableAsName),
            (_, Token::Punct(')' | ']' | '}' | ',' | '|')) => None,
            _ if is_on_new_line => Some(Slip::UnfinishedLine(cursor.locate(previous.end).line)),
            (Token::Name(_) | Token::Quoted(_), Token::Punct('(')) => Some(Slip::SpaceBeforeArguments),
            (Token::Name(name), _) if name == "not" => Some(Slip::BareNot),
            _ => None,
        }
    }
}

/// The Prolog equivalent of an operator from another language.
pub fn operator_meant_by(name: &str) -> Option<&'static str> {
    FOREIGN_OPERATORS.iter().find(|(foreign, _)| *foreign == name).map(|(_, meant)| *meant)
}

/// The predicate among `known` that `predicate` is most likely a misspelling of.
pub fn most_similar<'a>(predicate: Indicator, known: impl Iterator<Item = Indicator<'a>>) -> Option<Indicator<'a>> {
    let slips = |known: &Indicator| strsim::osa_distance(known.name, predicate.name);
    let nearest =
        known.filter(|known| known.arity == predicate.arity && known.name != predicate.name).min_by_key(slips)?;
    let length = predicate.name.chars().count();
    (slips(&nearest) <= length.div_ceil(LETTERS_PER_SLIP) && slips(&nearest) < length).then_some(nearest)
}
