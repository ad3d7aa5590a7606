//! Splits Prolog text into tokens.

use super::cursor::Cursor;
use super::error::{ReadError, Reason};
use super::files::is_start_of_file;
use super::literals;
use crate::Term;

/// Typeset forms of some operators, as copied from papers and PDFs, with their ASCII equivalents. They use an arrow, a
/// minus sign (U+2212) or an en dash (U+2013).
const TYPESET: [(&str, &str); 9] = [
    ("←", ":-"),
    ("⟵", ":-"),
    (":\u{2212}", ":-"),
    (":\u{2013}", ":-"),
    ("?\u{2212}", "?-"),
    ("?\u{2013}", "?-"),
    ("\u{2212}\u{2212}>", "-->"),
    ("\u{2212}>", "->"),
    ("\u{2212}", "-"),
];

#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Token {
    Name(String),
    /// A name in quotes, which is never an operator.
    Quoted(String),
    Var(String),
    /// A number or a string.
    Constant(Term),
    /// A bracket, a comma or a bar.
    Punct(char),
    FullStop,
    End,
}

/// A token, and the offsets at which it starts and ends.
#[derive(Debug)]
pub struct Lexeme {
    pub token: Token,
    pub start: usize,
    pub end: usize,
}

/// Whether `c` can be part of a name such as `:-` or `=..`.
pub fn is_symbol(c: char) -> bool {
    match c {
        // These three are typeset forms of other tokens.
        '←' | '⟵' | '\u{2212}' => false,
        '¬' | '±' | '×' | '÷' | '£' | '¥' | '€' | '\u{2190}'..='\u{22ff}' | '\u{27f0}'..='\u{27ff}' => true,
        _ => "+-*/\\^<>=~:.?@#&$".contains(c),
    }
}

/// Whether `c` can continue a name or a variable. That includes the combining marks of any script.
pub fn is_word_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || (c != '·' && unicode_ident::is_xid_continue(c))
}

/// Whether `name` is an atom that needs no quotes. Its first letter is lower case, or from a script without case.
pub fn is_word(name: &str) -> bool {
    name.starts_with(|c: char| c.is_alphabetic() && !c.is_uppercase()) && name.chars().all(is_word_character)
}

/// Whether `c` is white space, or an invisible character that word processors, web pages or DOS leave in text.
pub fn is_layout(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{1a}')
}

pub fn next_lexeme(cursor: &mut Cursor) -> Result<Lexeme, ReadError> {
    skip_layout(cursor)?;
    let start = cursor.offset();
    let token = token(cursor)?;
    Ok(Lexeme { token, start, end: cursor.offset() })
}

fn skip_layout(cursor: &mut Cursor) -> Result<(), ReadError> {
    loop {
        cursor.take_while(is_layout);
        let start = cursor.offset();
        if cursor.eat("%") || (is_start_of_file(&cursor.text()[..start]) && cursor.eat("#!")) {
            cursor.take_while(|c| c != '\n' && c != '\r');
        } else if cursor.eat("/*") {
            while !cursor.eat("*/") {
                if cursor.bump().is_none() {
                    return Err(cursor.error_at(start, Reason::UnclosedComment));
                }
            }
        } else {
            return Ok(());
        }
    }
}

/// Moves past the next full stop, or to the end of the text. Returns whether there was a full stop.
pub fn skip_sentence(cursor: &mut Cursor) -> bool {
    loop {
        match next_lexeme(cursor).map(|lexeme| lexeme.token) {
            Ok(Token::FullStop) => return true,
            Ok(Token::End) => return false,
            Ok(_) | Err(_) => {}
        }
    }
}

/// The token that starts at the cursor.
pub fn token(cursor: &mut Cursor) -> Result<Token, ReadError> {
    let start = cursor.offset();
    let Some(first) = cursor.peek() else { return Ok(Token::End) };
    for (typeset, name) in TYPESET {
        if cursor.eat(typeset) {
            return Ok(Token::Name(name.into()));
        }
    }
    let token = match first {
        '0'..='9' => Token::Constant(literals::number(cursor)?),
        '\'' => Token::Quoted(literals::quoted(cursor, first)?),
        '"' => Token::Constant(Term::String(literals::quoted(cursor, first)?.into())),
        '`' => Token::Constant(Term::codes(&literals::quoted(cursor, first)?)),
        '‘' | '’' | '‚' | '“' | '”' | '„' => {
            cursor.bump();
            return Err(cursor.error_at(start, Reason::CurlyQuote(first)));
        }
        c if c == '_' || c.is_uppercase() => Token::Var(cursor.take_while(is_word_character).into()),
        c if c.is_alphanumeric() => Token::Name(cursor.take_while(is_word_character).into()),
        c if is_symbol(c) && !starts_with_full_stop(cursor.rest()) => Token::Name(cursor.take_while(is_symbol).into()),
        c => {
            cursor.bump();
            solo_token(c).ok_or_else(|| cursor.error_at(start, Reason::ForeignCharacter(c)))?
        }
    };
    Ok(token)
}

/// Whether `text` starts with a dot that ends a clause: one followed by white space, a comment or the end of the text.
fn starts_with_full_stop(text: &str) -> bool {
    let Some(after) = text.strip_prefix('.') else { return false };
    after.is_empty() || after.starts_with(is_layout) || after.starts_with('%') || after.starts_with("/*")
}

/// A token of one character.
fn solo_token(c: char) -> Option<Token> {
    match c {
        '.' => Some(Token::FullStop),
        '(' | ')' | '[' | ']' | '{' | '}' | ',' | '|' => Some(Token::Punct(c)),
        '!' | ';' => Some(Token::Name(c.into())),
        _ => None,
    }
}
