//! Reads terms as text and makes terms of text, for the built-ins on atoms and strings.

use super::number::Number;
use super::{Call, GoalError};
use crate::Term;
use crate::fault::{ErrorKind, Wanted};
use crate::store::{Cell, Functor, Shape};
use crate::syntax::read_number;

/// The fuel charged per byte of text. Interning a character as an atom is slower than visiting a heap cell.
const FUEL_PER_BYTE: i64 = 4;

/// The kind of term that a built-in makes of a text.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Form {
    Atom,
    String,
    Chars,
    Codes,
}

impl Form {
    pub fn make(self, call: &mut Call, text: &str) -> Result<Cell, GoalError> {
        let members: Vec<Cell> = match self {
            Form::Atom => return call.new_atom(text),
            Form::String => {
                let symbol = call.program.symbols_mut().try_intern(text);
                return symbol.map(Cell::string).ok_or(GoalError::new(ErrorKind::TooManyAtoms, Cell::NIL));
            }
            Form::Chars => text.chars().map(|c| call.new_atom(&c.to_string())).collect::<Result<_, _>>()?,
            Form::Codes => text.chars().map(code).collect(),
        };
        Ok(call.heap.new_list(&members, Cell::NIL))
    }

    /// Unifies an argument with `text` in this form.
    pub fn unify(self, call: &mut Call, place: usize, text: &str) -> Result<bool, GoalError> {
        let value = self.make(call, text)?;
        Ok(call.unify_arg(place, value))
    }

    /// Like `unify`, but an argument that has this text in another form will do too.
    pub fn give(self, call: &mut Call, place: usize, text: &str) -> Result<bool, GoalError> {
        let given = match self {
            Form::Atom | Form::String => constant_text(call, call.arg(place)),
            Form::Chars | Form::Codes => spelled_text(call, call.arg(place)),
        };
        Ok(given.is_ok_and(|given| given == text) || self.unify(call, place, text)?)
    }
}

pub fn code(c: char) -> Cell {
    Cell::int(u32::from(c).into())
}

/// The text of a dereferenced atom, number or string.
pub fn constant_text(call: &mut Call, constant: Cell) -> Result<String, GoalError> {
    let text = match call.heap.shape(constant) {
        Shape::Atom(name) | Shape::String(name) => call.program.symbols().name(name).to_string(),
        Shape::Huge(id) => call.program.symbols().huge(id).text().into(),
        Shape::Int(value) => value.to_string(),
        Shape::Float(value) => value.to_string(),
        Shape::Var | Shape::Compound(_) => return Err(GoalError::wanting(Wanted::Constant, constant)),
    };
    call.spend(FUEL_PER_BYTE * text.len() as i64)?;
    Ok(text)
}

/// The text of an argument that must be a constant, or `None` if it is unbound.
pub fn text_if_bound(call: &mut Call, place: usize) -> Result<Option<String>, GoalError> {
    let arg = call.arg(place);
    if arg.is_var() { Ok(None) } else { constant_text(call, arg).map(Some) }
}

/// The text of a dereferenced string, list of characters or list of character codes.
pub fn spelled_text(call: &mut Call, spelling: Cell) -> Result<String, GoalError> {
    if let Shape::String(_) = call.heap.shape(spelling) {
        return constant_text(call, spelling);
    }
    let members = call.members(spelling)?;
    members.into_iter().map(|member| call.character(member)).collect()
}

/// The text of a dereferenced constant, or of a list of characters or codes.
pub fn any_text(call: &mut Call, term: Cell) -> Result<String, GoalError> {
    match call.heap.shape(term) {
        Shape::Compound(Functor::PAIR) => spelled_text(call, term),
        Shape::Var | Shape::Compound(_) => Err(GoalError::wanting(Wanted::Text, term)),
        _ if term == Cell::NIL => Ok(String::new()),
        _ => constant_text(call, term),
    }
}

/// The number that `text` spells, if it is one.
pub fn number_in(call: &mut Call, text: &str) -> Result<Option<Cell>, GoalError> {
    let number = match read_number(text) {
        Some(Term::Int(value)) => Number::Int(value),
        Some(Term::Huge(value)) => Number::Huge(value),
        Some(Term::Float(value)) => Number::Float(value.value()),
        _ => return Ok(None),
    };
    call.new_number(number).map(Some)
}
