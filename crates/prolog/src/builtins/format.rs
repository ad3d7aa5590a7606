//! `format/1,2`.

use super::evaluation::evaluate;
use super::number::Number;
use super::text::{any_text, constant_text};
use super::writing::{emit, repeated, term_text};
use super::{Call, GoalError};
use crate::fault::{ErrorKind, Wanted};
use crate::store::{Cell, Spine};
use crate::syntax::Quoting;
use std::iter::Peekable;
use std::str::Chars;

/// The digits after the point of `~f` and `~e`, unless the directive says otherwise.
const USUAL_DIGITS: i64 = 6;
/// A float has no digit but 0 beyond this many after the point.
const MAX_FLOAT_DIGITS: i64 = 1100;
/// The distance of `~+` from the last column stop, unless the directive says otherwise.
const USUAL_COLUMN_WIDTH: i64 = 8;
const DIGITS_PER_GROUP: usize = 3;

/// If `arguments` is not a list, it is taken as the only argument.
pub fn format(call: &mut Call, arguments: Cell) -> Result<bool, GoalError> {
    let template = any_text(call, call.arg(0))?;
    let Spine { members, end } = call.heap.spine(arguments);
    let arguments = if end == Cell::NIL { members } else { vec![arguments] }.into_iter();
    let mut formatter = Formatter { call, arguments, text: String::new(), fills: Vec::new(), last_stop: None };
    let mut chars = template.chars().peekable();
    while let Some(c) = chars.next() {
        if c == '~' {
            formatter.directive(&mut chars)?;
        } else {
            formatter.add(&c.to_string());
        }
    }
    match formatter.arguments.next() {
        Some(extra) => Err(GoalError::new(ErrorKind::TooManyArguments, extra)),
        None => emit(formatter.call, &formatter.text),
    }
}

#[derive(Debug)]
struct Formatter<'a, 'b> {
    call: &'a mut Call<'b>,
    arguments: std::vec::IntoIter<Cell>,
    text: String,
    /// The places of `~t` since the last column stop, each with its character.
    fills: Vec<(usize, char)>,
    /// The column of the last stop. As in SWI-Prolog, it outlasts the end of a line.
    last_stop: Option<i64>,
}

impl Formatter<'_, '_> {
    fn add(&mut self, text: &str) {
        self.text.push_str(text);
        if text.contains('\n') {
            self.fills.clear();
        }
    }

    fn next(&mut self) -> Result<Cell, GoalError> {
        self.arguments.next().ok_or(GoalError::new(ErrorKind::TooFewArguments, Cell::NIL))
    }

    /// Reads the number between a `~` and its letter.
    fn count(&mut self, chars: &mut Peekable<Chars>) -> Result<Option<i64>, GoalError> {
        if chars.next_if_eq(&'*').is_some() {
            let argument = self.next()?;
            return self.call.integer(argument).map(Some);
        }
        if chars.next_if_eq(&'`').is_some() {
            return Ok(chars.next().map(|c| u32::from(c).into()));
        }
        let digits: String = std::iter::from_fn(|| chars.next_if(char::is_ascii_digit)).collect();
        Ok((!digits.is_empty()).then(|| digits.parse().unwrap_or(i64::MAX)))
    }

    /// Follows the directive after a `~`.
    fn directive(&mut self, chars: &mut Peekable<Chars>) -> Result<(), GoalError> {
        let count = self.count(chars)?;
        let text = match chars.next().unwrap_or(' ') {
            '~' => "~".into(),
            'n' => repeated(self.call, "\n", count.unwrap_or(1))?,
            'N' => if self.column() == 0 { "" } else { "\n" }.into(),
            't' => {
                let fill = count.and_then(|code| char::from_u32(u32::try_from(code).ok()?));
                self.fills.push((self.text.len(), fill.unwrap_or(' ')));
                return Ok(());
            }
            '|' => return self.stop_at(count),
            '+' => {
                return self
                    .stop_at(Some(self.last_stop.unwrap_or(0).saturating_add(count.unwrap_or(USUAL_COLUMN_WIDTH))));
            }
            letter @ ('w' | 'q' | 'p' | 'k' | 'a' | 's' | 'c' | 'd' | 'D' | 'f' | 'e' | 'r' | 'R' | 'i') => {
                let argument = self.next()?;
                argument_text(self.call, letter, count, argument)?
            }
            letter => return Err(GoalError::new(ErrorKind::UnknownDirective(letter), Cell::NIL)),
        };
        self.add(&text);
        Ok(())
    }

    /// The number of characters on the current line, which earlier goals may have begun.
    fn column(&self) -> i64 {
        let column = match self.text.rsplit_once('\n') {
            Some((_, line)) => line.chars().count(),
            None => self.call.output.column() + self.text.chars().count(),
        };
        column as i64
    }

    /// Pads the text up to `stop`: evenly at the places of `~t`, or else at its end.
    fn stop_at(&mut self, stop: Option<i64>) -> Result<(), GoalError> {
        let column = self.column();
        self.call.spend(stop.unwrap_or(0).max(0))?;
        let stop = stop.unwrap_or(column);
        let mut fills = std::mem::take(&mut self.fills);
        if fills.is_empty() {
            fills.push((self.text.len(), ' '));
        }
        let padding = stop.saturating_sub(column).max(0) as usize;
        let (share, rest) = (padding / fills.len(), padding % fills.len());
        for (index, (offset, fill)) in fills.into_iter().rev().enumerate() {
            self.text.insert_str(offset, &fill.to_string().repeat(share + usize::from(index < rest)));
        }
        self.last_stop = Some(stop.max(column));
        Ok(())
    }
}

/// The text that the directive `letter` makes of its argument.
fn argument_text(call: &mut Call, letter: char, count: Option<i64>, argument: Cell) -> Result<String, GoalError> {
    match letter {
        'w' => term_text(call, argument, Quoting::Plain),
        'q' | 'p' => term_text(call, argument, Quoting::Quoted),
        'k' => term_text(call, argument, Quoting::Canonical),
        'a' => constant_text(call, argument),
        's' => any_text(call, argument),
        'c' => repeated(call, &call.character(argument)?.to_string(), count.unwrap_or(1)),
        'd' | 'D' => {
            call.any_integer(argument)?;
            let digits = constant_text(call, argument)?;
            let zeros = repeated(call, "0", count.unwrap_or(0))?;
            Ok(fixed_point(&digits, &zeros, letter == 'D'))
        }
        'r' | 'R' => {
            let radix = count.filter(|radix| (2..=36).contains(radix));
            let radix = radix.ok_or(GoalError::new(ErrorKind::UnknownDirective(letter), Cell::NIL))?;
            let digits = call.any_integer(argument)?.to_str_radix(radix as u32);
            call.spend(digits.len() as i64)?;
            Ok(if letter == 'R' { digits.to_uppercase() } else { digits })
        }
        'f' | 'e' => float_text(call, letter, count.unwrap_or(USUAL_DIGITS).max(0), argument),
        _ => Ok(String::new()),
    }
}

/// An integer with a point before as many digits as there are `zeros`, and perhaps commas between thousands.
fn fixed_point(integer: &str, zeros: &str, has_commas: bool) -> String {
    let (sign, digits) = integer.split_at(usize::from(integer.starts_with('-')));
    let digits =
        if digits.len() > zeros.len() { digits.into() } else { format!("0{}{digits}", &zeros[digits.len()..]) };
    let (whole, fraction) = digits.split_at(digits.len() - zeros.len());
    let mut text = String::from(sign);
    for (index, digit) in whole.char_indices() {
        if has_commas && index > 0 && (whole.len() - index).is_multiple_of(DIGITS_PER_GROUP) {
            text.push(',');
        }
        text.push(digit);
    }
    if fraction.is_empty() { text } else { format!("{text}.{fraction}") }
}

fn float_text(call: &mut Call, letter: char, digits: i64, argument: Cell) -> Result<String, GoalError> {
    let number = evaluate(call, argument)?;
    let value = number.as_float();
    let precision = digits.min(MAX_FLOAT_DIGITS) as usize;
    let zeros = repeated(call, "0", digits)?;
    if letter == 'e' {
        let text = format!("{value:.precision$e}");
        let (mantissa, exponent) = text.split_once('e').ok_or(GoalError::wanting(Wanted::Number, argument))?;
        return Ok(format!("{mantissa}{}e{:+03}", &zeros[precision..], exponent.parse::<i32>().unwrap_or(0)));
    }
    let point = if digits > 0 { "." } else { "" };
    Ok(match number {
        Number::Int(value) => format!("{value}{point}{zeros}"),
        Number::Huge(value) => format!("{}{point}{zeros}", value.text()),
        Number::Float(_) => format!("{value:.precision$}{}", &zeros[precision..]),
    })
}
