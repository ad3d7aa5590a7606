//! The type tests.

use super::{BuiltIn, Call, GoalError};
use crate::store::{Cell, Shape};

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("var", 1, |call| Ok(call.arg(0).is_var())).leftmost_only(),
    BuiltIn::new("nonvar", 1, |call| Ok(!call.arg(0).is_var())).leftmost_only(),
    BuiltIn::new("atom", 1, |call| Ok(is_atom(call.shape(0)))).leftmost_only(),
    BuiltIn::new("number", 1, |call| Ok(is_integer(call.shape(0)) || is_float(call.shape(0)))).leftmost_only(),
    BuiltIn::new("integer", 1, |call| Ok(is_integer(call.shape(0)))).leftmost_only(),
    BuiltIn::new("float", 1, |call| Ok(is_float(call.shape(0)))).leftmost_only(),
    BuiltIn::new("string", 1, |call| Ok(matches!(call.shape(0), Shape::String(_)))).leftmost_only(),
    BuiltIn::new("atomic", 1, |call| Ok(!matches!(call.shape(0), Shape::Var | Shape::Compound(_)))).leftmost_only(),
    BuiltIn::new("compound", 1, |call| Ok(matches!(call.shape(0), Shape::Compound(_)))).leftmost_only(),
    BuiltIn::new("callable", 1, |call| Ok(is_callable(call.shape(0)))).leftmost_only(),
    BuiltIn::new("is_list", 1, |call| Ok(call.heap.spine(call.arg(0)).end == Cell::NIL)).leftmost_only(),
    BuiltIn::new("ground", 1, ground).leftmost_only(),
];

/// As in SWI-Prolog, `[]` is a special constant and not an atom.
fn is_atom(shape: Shape) -> bool {
    matches!(shape, Shape::Atom(name) if Cell::atom(name) != Cell::NIL)
}

fn is_callable(shape: Shape) -> bool {
    is_atom(shape) || matches!(shape, Shape::Compound(_))
}

fn is_integer(shape: Shape) -> bool {
    matches!(shape, Shape::Int(_) | Shape::Huge(_))
}

fn is_float(shape: Shape) -> bool {
    matches!(shape, Shape::Float(_))
}

fn ground(call: &mut Call) -> Result<bool, GoalError> {
    let mut pending = vec![call.arg(0)];
    while let Some(term) = pending.pop() {
        if term.is_var() {
            return Ok(false);
        }
        let args = call.heap.args(term);
        call.spend(args.len() as i64)?;
        pending.extend(args.map(|address| call.heap.at(address)));
    }
    Ok(true)
}
