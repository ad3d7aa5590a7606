//! `writef/1,2`, the formatted output of Edinburgh Prolog.

use super::text::any_text;
use super::writing::{emit, repeated, term_text};
use super::{Call, GoalError};
use crate::store::Cell;
use crate::syntax::Quoting;

/// A directive that lacks its argument is written as it stands.
pub fn writef(call: &mut Call, arguments: Cell) -> Result<bool, GoalError> {
    let template = any_text(call, call.arg(0))?;
    let members = call.heap.spine(arguments).members;
    let (mut rest, mut arguments) = (template.as_str(), members.as_slice());
    let mut text = String::new();
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        let piece = match c {
            '%' => directive(call, &mut rest, &mut arguments)?,
            '\\' => escape(&mut rest).map(String::from),
            _ => None,
        };
        text += &piece.unwrap_or(c.into());
    }
    emit(call, &text)
}

fn leading_digits(text: &str) -> &str {
    &text[..text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len()]
}

/// The text of the directive at the start of `rest`. If there is one, `rest` and `arguments` move past it.
fn directive(call: &mut Call, rest: &mut &str, arguments: &mut &[Cell]) -> Result<Option<String>, GoalError> {
    let digits = leading_digits(rest);
    let Some(letter) = rest[digits.len()..].chars().next() else { return Ok(None) };
    let (text, used) = match (digits.parse::<u32>().ok(), letter, *arguments) {
        (None, 'w', &[term, ..]) => (term_text(call, term, Quoting::Plain)?, 1),
        (None, 'p' | 'q' | 't', &[term, ..]) => (term_text(call, term, Quoting::Quoted)?, 1),
        (None, 'd', &[term, ..]) => (term_text(call, term, Quoting::Canonical)?, 1),
        (None, 's', &[text, ..]) => (any_text(call, text)?, 1),
        (None, 'n', &[code, ..]) => (call.character(code)?.into(), 1),
        (None, 'f', _) => (String::new(), 0),
        (None, 'r', &[term, times, ..]) => {
            let text = term_text(call, term, Quoting::Plain)?;
            (repeated(call, &text, call.integer(times)?)?, 2)
        }
        (Some(width), 'l' | 'L' | 'r' | 'R' | 'c' | 'C', &[text, ..]) => {
            let text = any_text(call, text)?;
            let spaces = repeated(call, " ", i64::from(width) - text.chars().count() as i64)?;
            let (left, right) = spaces.split_at(match letter {
                'l' | 'L' => 0,
                'r' | 'R' => spaces.len(),
                _ => spaces.len().div_ceil(2),
            });
            (format!("{left}{text}{right}"), 1)
        }
        _ => return Ok(None),
    };
    *rest = &rest[digits.len() + 1..];
    *arguments = &arguments[used..];
    Ok(Some(text))
}

/// The character of the escape at the start of `rest`. If there is one, `rest` moves past it.
fn escape(rest: &mut &str) -> Option<char> {
    const MAX_DIGITS: usize = 3;
    let (character, length) = match rest.chars().next()? {
        'n' | 'l' | 'r' => ('\n', 1),
        't' => ('\t', 1),
        same @ ('\\' | '%') => (same, 1),
        _ => {
            let length = leading_digits(rest).len().min(MAX_DIGITS);
            (char::from(rest[..length].parse::<u8>().ok().filter(u8::is_ascii)?), length)
        }
    };
    *rest = &rest[length..];
    Some(character)
}
