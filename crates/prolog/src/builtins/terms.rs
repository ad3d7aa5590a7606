//! Takes terms apart, builds them and copies them.

use super::{BuiltIn, Call, GoalError};
use crate::fault::Wanted;
use crate::store::{Cell, Heap, MAX_ARITY, Shape};

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("functor", 3, functor),
    BuiltIn::new("arg", 3, arg),
    BuiltIn::new("=..", 2, univ),
    BuiltIn::new("copy_term", 2, copy_term).leftmost_only(),
];

/// The name of a compound term. A constant is its own name.
fn name_of(call: &Call, term: Cell) -> Cell {
    if let Shape::Compound(functor) = call.heap.shape(term) { Cell::atom(functor.name) } else { term }
}

fn build(call: &mut Call, name: Cell, args: &[Cell]) -> Result<Cell, GoalError> {
    match call.heap.shape(name) {
        Shape::Var | Shape::Compound(_) => Err(GoalError::wanting(Wanted::Constant, name)),
        _ if args.is_empty() => Ok(name),
        _ if args.len() > MAX_ARITY => Err(call.too_large()),
        Shape::Atom(name) => Ok(call.heap.new_compound(name, args)),
        Shape::Int(_) | Shape::Huge(_) | Shape::Float(_) | Shape::String(_) => {
            Err(GoalError::wanting(Wanted::Atom, name))
        }
    }
}

fn functor(call: &mut Call) -> Result<bool, GoalError> {
    let term = call.arg(0);
    if !term.is_var() {
        let arity = Cell::int(call.heap.args(term).len() as i64);
        return Ok(call.unify_arg(1, name_of(call, term)) && call.unify_arg(2, arity));
    }
    let arity = call.natural_if_bound(2)?.ok_or(GoalError::wanting(Wanted::Natural, call.arg(2)))?;
    let args = call.new_variables(arity)?;
    let built = build(call, call.arg(1), &args)?;
    Ok(call.unify_arg(0, built))
}

fn arg(call: &mut Call) -> Result<bool, GoalError> {
    let args = call.heap.args(call.arg(1));
    if args.is_empty() {
        return Err(GoalError::wanting(Wanted::Compound, call.arg(1)));
    }
    let number = if call.arg(0).is_var() {
        if call.attempt + 1 < args.len() {
            call.next_attempt = Some(call.attempt + 1);
        }
        call.attempt as i64 + 1
    } else {
        call.integer(call.arg(0))?
    };
    if !(1..=args.len() as i64).contains(&number) {
        return Ok(false);
    }
    let value = call.heap.at(args.start + number as usize - 1);
    Ok(call.unify_arg(2, value) && call.unify_arg(0, Cell::int(number)))
}

fn univ(call: &mut Call) -> Result<bool, GoalError> {
    let term = call.arg(0);
    let list = call.arg(1);
    if !term.is_var() {
        let end = call.heap.spine(list).end;
        if !end.is_var() && end != Cell::NIL {
            return Err(GoalError::wanting(Wanted::List, list));
        }
        let mut parts = call.heap.arguments(term);
        parts.insert(0, name_of(call, term));
        return Ok(call.unify_arg_with_list(1, &parts));
    }
    let parts = call.members(list)?;
    let (&name, args) = parts.split_first().ok_or(GoalError::wanting(Wanted::NonEmptyList, list))?;
    let built = build(call, name, args)?;
    Ok(call.unify_arg(0, built))
}

fn copy_term(call: &mut Call) -> Result<bool, GoalError> {
    let mut aside = Heap::default();
    aside.refuel(call.heap.fuel());
    let saved = aside.import(call.heap, call.arg(0)).ok_or(call.too_large())?;
    let copy = call.heap.import(&aside, saved).ok_or(call.too_large())?;
    Ok(call.unify_arg(1, copy))
}
