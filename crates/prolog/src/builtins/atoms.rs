//! Conversions between atoms, strings, numbers and lists of characters.

use super::text::{Form, any_text, code, constant_text, number_in, spelled_text};
use super::{BuiltIn, Call, GoalError};
use crate::fault::{ErrorKind, Wanted};
use crate::store::{Cell, Shape};

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("atom_length", 2, |call| length(call, constant_text)),
    BuiltIn::new("string_length", 2, |call| length(call, any_text)),
    BuiltIn::new("atom_chars", 2, |call| spell_atom(call, Form::Chars)),
    BuiltIn::new("atom_codes", 2, |call| spell_atom(call, Form::Codes)),
    BuiltIn::new("atom_string", 2, |call| convert(call, Form::Atom, Form::String)),
    BuiltIn::new("string_to_atom", 2, |call| convert(call, Form::String, Form::Atom)),
    BuiltIn::new("string_chars", 2, |call| convert(call, Form::String, Form::Chars)),
    BuiltIn::new("string_codes", 2, |call| convert(call, Form::String, Form::Codes)),
    BuiltIn::new("number_chars", 2, |call| spell_number(call, Form::Chars)),
    BuiltIn::new("number_codes", 2, |call| spell_number(call, Form::Codes)),
    BuiltIn::new("number_string", 2, number_string),
    BuiltIn::new("atom_number", 2, atom_number),
    BuiltIn::new("name", 2, name),
    BuiltIn::new("char_code", 2, char_code),
    BuiltIn::new("upcase_atom", 2, |call| change_case(call, upper_case, Form::Atom)),
    BuiltIn::new("downcase_atom", 2, |call| change_case(call, lower_case, Form::Atom)),
    BuiltIn::new("string_upper", 2, |call| change_case(call, upper_case, Form::String)),
    BuiltIn::new("string_lower", 2, |call| change_case(call, lower_case, Form::String)),
];

fn length(call: &mut Call, text_of: fn(&mut Call, Cell) -> Result<String, GoalError>) -> Result<bool, GoalError> {
    let text = text_of(call, call.arg(0))?;
    call.natural_if_bound(1)?;
    Ok(call.unify_arg(1, Cell::int(text.chars().count() as i64)))
}

fn spell_atom(call: &mut Call, spelling: Form) -> Result<bool, GoalError> {
    if call.arg(0).is_var() {
        let text = spelled_text(call, call.arg(1))?;
        return Form::Atom.unify(call, 0, &text);
    }
    let text = constant_text(call, call.arg(0))?;
    spelling.give(call, 1, &text)
}

/// Relates a text in the form `first` to the same text in the form `second`.
fn convert(call: &mut Call, first: Form, second: Form) -> Result<bool, GoalError> {
    let (from, to, form) = if call.arg(0).is_var() { (1, 0, first) } else { (0, 1, second) };
    let text = any_text(call, call.arg(from))?;
    form.give(call, to, &text)
}

/// The text of an argument that must be a number.
fn number_text(call: &mut Call, place: usize) -> Result<String, GoalError> {
    match call.shape(place) {
        Shape::Int(_) | Shape::Huge(_) | Shape::Float(_) => constant_text(call, call.arg(place)),
        _ => Err(GoalError::wanting(Wanted::Number, call.arg(place))),
    }
}

fn spell_number(call: &mut Call, spelling: Form) -> Result<bool, GoalError> {
    match spelled_text(call, call.arg(1)) {
        Ok(text) => {
            let number = number_in(call, text.trim_start())?;
            let number = number.ok_or(GoalError::wanting(Wanted::Numeral, call.arg(1)))?;
            Ok(call.unify_arg(0, number))
        }
        Err(error) if call.arg(0).is_var() => Err(error),
        Err(_) => {
            let text = number_text(call, 0)?;
            spelling.unify(call, 1, &text)
        }
    }
}

fn number_string(call: &mut Call) -> Result<bool, GoalError> {
    if call.arg(1).is_var() {
        let text = number_text(call, 0)?;
        return Form::String.unify(call, 1, &text);
    }
    let text = any_text(call, call.arg(1))?;
    Ok(number_in(call, &text)?.is_some_and(|number| call.unify_arg(0, number)))
}

fn atom_number(call: &mut Call) -> Result<bool, GoalError> {
    match call.shape(0) {
        Shape::Var => {
            let text = number_text(call, 1)?;
            Form::Atom.unify(call, 0, &text)
        }
        Shape::Atom(_) | Shape::String(_) => {
            let text = constant_text(call, call.arg(0))?;
            Ok(number_in(call, &text)?.is_some_and(|number| call.unify_arg(1, number)))
        }
        _ => Err(GoalError::wanting(Wanted::Atom, call.arg(0))),
    }
}

fn name(call: &mut Call) -> Result<bool, GoalError> {
    if !call.arg(0).is_var() {
        return spell_atom(call, Form::Codes);
    }
    let text = spelled_text(call, call.arg(1))?;
    match number_in(call, &text)? {
        Some(number) => Ok(call.unify_arg(0, number)),
        None => Form::Atom.unify(call, 0, &text),
    }
}

fn char_code(call: &mut Call) -> Result<bool, GoalError> {
    let (character, number) = (call.arg(0), call.arg(1));
    if !number.is_var() {
        call.integer(number)?;
    }
    match call.shape(0) {
        Shape::Var if number.is_var() => Err(GoalError::new(ErrorKind::Unbound, character)),
        Shape::Var => Form::Atom.unify(call, 0, &call.character(number)?.to_string()),
        _ => Ok(call.unify_arg(1, code(call.character(character)?))),
    }
}

fn change_case(call: &mut Call, change: fn(char) -> char, form: Form) -> Result<bool, GoalError> {
    let text: String = constant_text(call, call.arg(0))?.chars().map(change).collect();
    form.unify(call, 1, &text)
}

/// As in SWI-Prolog, a letter such as `ß` stays if its other case would be two letters.
pub(super) fn upper_case(c: char) -> char {
    c.to_uppercase().to_string().parse().unwrap_or(c)
}

pub(super) fn lower_case(c: char) -> char {
    c.to_lowercase().next().unwrap_or(c)
}
