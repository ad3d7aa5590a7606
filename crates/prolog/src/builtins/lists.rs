//! The length of a list, and sorting.

use super::comparison::order;
use super::{BuiltIn, Call, GoalError};
use crate::fault::Wanted;
use crate::store::{Cell, Spine};

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("length", 2, length),
    BuiltIn::new("sort", 2, |call| sort(call, Duplicates::Removed)).leftmost_only(),
    BuiltIn::new("msort", 2, |call| sort(call, Duplicates::Kept)).leftmost_only(),
];

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Duplicates {
    Removed,
    Kept,
}

fn length(call: &mut Call) -> Result<bool, GoalError> {
    let wanted = call.natural_if_bound(1)?;
    let Spine { members, end } = call.heap.spine(call.arg(0));
    let known = members.len() as i64;
    if end == Cell::NIL {
        return Ok(call.unify_arg(1, Cell::int(known)));
    }
    if !end.is_var() {
        return Err(GoalError::wanting(Wanted::List, call.arg(0)));
    }
    let length = match wanted {
        Some(length) => length,
        // In a goal such as `length(L,L)`, no term can be both the list and the number.
        None if end == call.arg(1) => return Ok(false),
        None => {
            call.next_attempt = Some(call.attempt + 1);
            known + call.attempt as i64
        }
    };
    if length < known {
        return Ok(false);
    }
    let variables = call.new_variables(length - known)?;
    let rest = call.heap.new_list(&variables, Cell::NIL);
    Ok(call.heap.unify(end, rest) && call.unify_arg(1, Cell::int(length)))
}

/// Implements `sort/2` and `msort/2`. It has its own merge sort because a comparison can run out of fuel, and Rust's
/// sorts do not accept a fallible comparison.
fn sort(call: &mut Call, duplicates: Duplicates) -> Result<bool, GoalError> {
    let mut runs: Vec<Vec<Cell>> = call.members(call.arg(0))?.into_iter().map(|member| vec![member]).collect();
    while runs.len() > 1 {
        let mut merged = Vec::new();
        for pair in runs.chunks(2) {
            merged.push(merge(call, &pair[0], pair.get(1).map_or(&[], Vec::as_slice), duplicates)?);
        }
        runs = merged;
    }
    Ok(call.unify_arg_with_list(1, &runs.concat()))
}

fn merge(
    call: &mut Call,
    mut left: &[Cell],
    mut right: &[Cell],
    duplicates: Duplicates,
) -> Result<Vec<Cell>, GoalError> {
    let mut merged = Vec::with_capacity(left.len() + right.len());
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        let order = order(call, *first, *second)?;
        if order.is_eq() && duplicates == Duplicates::Removed {
            right = right_rest;
        } else if order.is_le() {
            merged.push(*first);
            left = left_rest;
        } else {
            merged.push(*second);
            right = right_rest;
        }
    }
    merged.extend_from_slice(left);
    merged.extend_from_slice(right);
    Ok(merged)
}
