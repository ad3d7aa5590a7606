//! Reads numbers and quoted text.

use super::cursor::Cursor;
use super::error::{ReadError, Reason};
use crate::huge::{Integer, MAX_BITS};
use crate::{Float, Term};
use num_bigint::BigInt;

const DECIMAL: u32 = 10;
const HEXADECIMAL: u32 = 16;
const OCTAL: u32 = 8;
const BINARY: u32 = 2;
/// The largest radix in a number such as `16'FF`.
const MAX_RADIX: u32 = 36;
/// The separators that can continue a float after its integer part, in order. Each must be followed by digits.
const FLOAT_MARKS: [&str; 7] = [".", "e", "E", "e-", "E-", "e+", "E+"];
/// The number of digits in `\uXXXX` and in `\UXXXXXXXX`.
const SHORT_UNICODE_DIGITS: usize = 4;
const LONG_UNICODE_DIGITS: usize = 8;

pub fn number(cursor: &mut Cursor) -> Result<Term, ReadError> {
    let start = cursor.offset();
    if cursor.eat("0'") {
        return match character_code(cursor)? {
            Some(c) => Ok(Term::Int(u32::from(c).into())),
            None => Err(cursor.error_at(start, Reason::MissingCharacter)),
        };
    }
    let radix = radix(cursor);
    let mut digits = cursor.take_digits(radix).to_string();
    while cursor.eat_before_digit("_", radix) {
        digits.push_str(cursor.take_digits(radix));
    }
    let number = if radix == DECIMAL && eat_fraction_and_exponent(cursor) {
        if cursor.since(start) == "1.0" && cursor.eat("Inf") {
            return Ok(Term::Float(Float::new(f64::INFINITY)));
        }
        float(&cursor.since(start).replace('_', ""))
    } else if let Ok(radix @ BINARY..=MAX_RADIX) = cursor.since(start).parse()
        && cursor.eat_before_digit("'", radix)
    {
        integer(cursor.take_digits(radix), radix)
    } else {
        integer(&digits, radix)
    };
    number.ok_or_else(|| cursor.error_at(start, Reason::NumberTooLarge))
}

/// The number that all of `text` spells, with its sign if it has one.
pub fn read_number(text: &str) -> Option<Term> {
    let mut cursor = Cursor::new(text);
    let is_negative = cursor.eat("-");
    if !is_negative {
        cursor.eat("+");
    }
    cursor.peek().filter(char::is_ascii_digit)?;
    let number = number(&mut cursor).ok().filter(|_| cursor.rest().is_empty())?;
    if is_negative { negated(&number) } else { Some(number) }
}

/// The negation of a number. Any other term has none.
pub fn negated(term: &Term) -> Option<Term> {
    match term {
        Term::Int(value) => Some(Term::Int(-value)),
        Term::Huge(value) => Some(Term::Huge(value.negated())),
        Term::Float(value) => Some(Term::Float(-*value)),
        _ => None,
    }
}

fn integer(digits: &str, radix: u32) -> Option<Term> {
    // Converting takes quadratic time, so digits that cannot fit are not converted.
    if digits.len() as u64 * u64::from(radix.ilog2()) > MAX_BITS {
        return None;
    }
    Some(Integer::new(BigInt::parse_bytes(digits.as_bytes(), radix)?)?.into())
}

fn float(text: &str) -> Option<Term> {
    let value: f64 = text.parse().ok()?;
    value.is_finite().then(|| Term::Float(Float::new(value)))
}

/// Reads the character after `0'`.
fn character_code(cursor: &mut Cursor) -> Result<Option<char>, ReadError> {
    if cursor.peek() == Some('\\') {
        escape(cursor)
    } else if cursor.eat("''") {
        Ok(Some('\''))
    } else {
        Ok(cursor.bump())
    }
}

fn radix(cursor: &mut Cursor) -> u32 {
    for (prefix, radix) in [("0x", HEXADECIMAL), ("0o", OCTAL), ("0b", BINARY)] {
        if cursor.eat_before_digit(prefix, radix) {
            return radix;
        }
    }
    DECIMAL
}

/// Consumes a float's fraction and exponent, and returns whether either was present.
fn eat_fraction_and_exponent(cursor: &mut Cursor) -> bool {
    let start = cursor.offset();
    for mark in FLOAT_MARKS {
        if cursor.eat_before_digit(mark, DECIMAL) {
            cursor.take_digits(DECIMAL);
        }
    }
    cursor.offset() > start
}

/// Reads quoted text, starting at the opening `quote`.
pub fn quoted(cursor: &mut Cursor, quote: char) -> Result<String, ReadError> {
    let start = cursor.offset();
    cursor.bump();
    let mut text = String::new();
    // A bad escape is reported at the closing quote, so that reading can go on from there.
    let mut error = None;
    loop {
        if cursor.peek() == Some('\\') {
            match escape(cursor) {
                Ok(escaped) => text.extend(escaped),
                Err(bad) => error = error.or(Some(bad)),
            }
            continue;
        }
        match cursor.bump() {
            None => return Err(error.unwrap_or_else(|| cursor.error_at(start, Reason::UnclosedQuote))),
            Some(c) if c != quote => text.push(c),
            // A doubled quote stands for itself.
            Some(_) if cursor.peek() == Some(quote) => text.extend(cursor.bump()),
            Some(_) => return error.map_or(Ok(text), Err),
        }
    }
}

/// Reads the escape sequence at the cursor. Returns `None` for a line continuation.
fn escape(cursor: &mut Cursor) -> Result<Option<char>, ReadError> {
    let start = cursor.offset();
    cursor.bump();
    if cursor.eat("\r\n") || cursor.eat("\n") {
        return Ok(None);
    }
    if cursor.eat("c") {
        cursor.take_while(char::is_whitespace);
        return Ok(None);
    }
    let escaped = if cursor.eat_before_digit("x", HEXADECIMAL) {
        numeric_escape(cursor, HEXADECIMAL)
    } else if cursor.peek().is_some_and(|c| c.is_digit(OCTAL)) {
        numeric_escape(cursor, OCTAL)
    } else if cursor.eat_before_digit("u", HEXADECIMAL) {
        unicode_escape(cursor, SHORT_UNICODE_DIGITS)
    } else if cursor.eat_before_digit("U", HEXADECIMAL) {
        unicode_escape(cursor, LONG_UNICODE_DIGITS)
    } else {
        cursor.bump().and_then(letter_escape)
    };
    match escaped {
        Some(c) => Ok(Some(c)),
        None => Err(cursor.error_at(start, Reason::UnknownEscape)),
    }
}

/// Reads the digits of a numeric escape, and its optional closing backslash.
fn numeric_escape(cursor: &mut Cursor, radix: u32) -> Option<char> {
    let digits = cursor.take_digits(radix);
    cursor.eat("\\");
    character(digits, radix)
}

fn unicode_escape(cursor: &mut Cursor, length: usize) -> Option<char> {
    let digits: String = (0..length).filter_map(|_| cursor.bump()).collect();
    character(&digits, HEXADECIMAL)
}

fn character(digits: &str, radix: u32) -> Option<char> {
    char::from_u32(u32::from_str_radix(digits, radix).ok()?)
}

fn letter_escape(letter: char) -> Option<char> {
    match letter {
        'a' => Some('\x07'),
        'b' => Some('\x08'),
        'e' => Some('\x1b'),
        'f' => Some('\x0c'),
        'n' => Some('\n'),
        'r' => Some('\r'),
        's' => Some(' '),
        't' => Some('\t'),
        'v' => Some('\x0b'),
        '\\' | '\'' | '"' | '`' => Some(letter),
        _ => None,
    }
}
