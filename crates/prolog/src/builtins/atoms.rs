//! The built-ins that work on the characters of an atom.

use super::{BuiltIn, Call, GoalError};
use crate::fault::Wanted;
use crate::store::{Cell, Shape};

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("atom_length", 2, atom_length),
    BuiltIn::new("atom_chars", 2, |call| spell(call, |call, c| call.new_atom(&c.to_string()))),
    BuiltIn::new("atom_codes", 2, |call| spell(call, |_, c| Ok(Cell::int(u32::from(c).into())))),
];

/// The fuel charged per byte of text. Interning a character as an atom is slower than visiting a heap cell.
const FUEL_PER_BYTE: i64 = 4;

/// The text of a dereferenced atom, number or string.
pub(super) fn constant_text(call: &mut Call, constant: Cell) -> Result<String, GoalError> {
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

/// The text of a dereferenced string, list of characters or list of character codes.
pub(super) fn spelled_text(call: &mut Call, spelling: Cell) -> Result<String, GoalError> {
    if let Shape::String(_) = call.heap.shape(spelling) {
        return constant_text(call, spelling);
    }
    let members = call.members(spelling)?;
    members.into_iter().map(|member| call.character(member)).collect()
}

fn atom_length(call: &mut Call) -> Result<bool, GoalError> {
    let text = constant_text(call, call.arg(0))?;
    call.natural_if_bound(1)?;
    Ok(call.unify_arg(1, Cell::int(text.chars().count() as i64)))
}

/// Implements `atom_chars/2` and `atom_codes/2`. `member` turns a character into a list element.
fn spell(call: &mut Call, member: fn(&mut Call, char) -> Result<Cell, GoalError>) -> Result<bool, GoalError> {
    if call.arg(0).is_var() {
        let text = spelled_text(call, call.arg(1))?;
        let atom = call.new_atom(&text)?;
        return Ok(call.unify_arg(0, atom));
    }
    let text = constant_text(call, call.arg(0))?;
    let members: Vec<Cell> = text.chars().map(|c| member(call, c)).collect::<Result<_, _>>()?;
    // The given list may spell the same text differently, such as with codes instead of characters.
    let is_spelled = spelled_text(call, call.arg(1)).is_ok_and(|given| given == text);
    Ok(is_spelled || call.unify_arg_with_list(1, &members))
}
