//! The built-ins about the variables of a term.

use super::{BuiltIn, Call, GoalError};
use crate::store::{Cell, Heap};
use crate::syntax::NUMBERED_VARIABLE;
use indexmap::IndexSet;

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("term_variables", 2, term_variables).leftmost_only(),
    BuiltIn::new("numbervars", 3, numbervars).leftmost_only(),
    BuiltIn::new("=@=", 2, are_variants).leftmost_only(),
    BuiltIn::new("\\=@=", 2, |call| Ok(!are_variants(call)?)).leftmost_only(),
];

/// Adds the variables of `term` from left to right. It stops if the fuel runs out.
pub fn add_variables(heap: &mut Heap, term: Cell, variables: &mut IndexSet<Cell>) {
    let mut pending = vec![heap.deref(term)];
    while let Some(term) = pending.pop().filter(|_| !heap.is_out_of_fuel()) {
        if term.is_var() {
            variables.insert(term);
        }
        heap.burn(heap.args(term).len());
        pending.extend(heap.args(term).rev().map(|address| heap.at(address)));
    }
}

/// The variables of a dereferenced term, in order of first occurrence.
fn variables_of(call: &mut Call, term: Cell) -> Result<IndexSet<Cell>, GoalError> {
    let mut variables = IndexSet::new();
    add_variables(call.heap, term, &mut variables);
    call.spend(0)?;
    Ok(variables)
}

fn term_variables(call: &mut Call) -> Result<bool, GoalError> {
    let variables: Vec<Cell> = variables_of(call, call.arg(0))?.into_iter().collect();
    Ok(call.unify_arg_with_list(1, &variables))
}

fn numbervars(call: &mut Call) -> Result<bool, GoalError> {
    let mut number = call.any_integer(call.arg(1))?;
    let name = call.program.symbols_mut().intern(NUMBERED_VARIABLE);
    for variable in variables_of(call, call.arg(0))? {
        let argument = call.new_integer(number.clone())?;
        let numbered = call.heap.new_compound(name, &[argument]);
        if !call.heap.unify(variable, numbered) {
            return Ok(false);
        }
        number += 1_u32;
    }
    let end = call.new_integer(number)?;
    Ok(call.unify_arg(2, end))
}

/// Two terms are variants if they differ only in their variables, and those pair up one to one.
fn are_variants(call: &mut Call) -> Result<bool, GoalError> {
    let (mut left_variables, mut right_variables) = (IndexSet::new(), IndexSet::new());
    let mut pending = vec![(call.arg(0), call.arg(1))];
    while let Some((left, right)) = pending.pop() {
        let are_alike = match (left.is_var(), right.is_var()) {
            (true, true) => left_variables.insert_full(left) == right_variables.insert_full(right),
            (false, false) => call.heap.same_functor(left, right),
            _ => false,
        };
        if !are_alike {
            return Ok(false);
        }
        let args = call.heap.args(left).zip(call.heap.args(right));
        call.spend(args.len() as i64)?;
        pending.extend(args.map(|(left, right)| (call.heap.at(left), call.heap.at(right))));
    }
    Ok(true)
}
