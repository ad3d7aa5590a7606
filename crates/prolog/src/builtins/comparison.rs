//! Unification, and the standard order of terms.

use super::{BuiltIn, Call, GoalError};
use crate::fault::Wanted;
use crate::store::Cell;
use std::cmp::Ordering;

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("=", 2, |call| Ok(call.unify_arg(0, call.arg(1)))),
    BuiltIn::new("unify_with_occurs_check", 2, |call| Ok(call.unify_arg(0, call.arg(1)))),
    BuiltIn::new("\\=", 2, differ).leftmost_only(),
    BuiltIn::new("==", 2, |call| Ok(order_of_args(call)?.is_eq())).leftmost_only(),
    BuiltIn::new("\\==", 2, |call| Ok(order_of_args(call)?.is_ne())).leftmost_only(),
    BuiltIn::new("@<", 2, |call| Ok(order_of_args(call)?.is_lt())).leftmost_only(),
    BuiltIn::new("@>", 2, |call| Ok(order_of_args(call)?.is_gt())).leftmost_only(),
    BuiltIn::new("@=<", 2, |call| Ok(order_of_args(call)?.is_le())).leftmost_only(),
    BuiltIn::new("@>=", 2, |call| Ok(order_of_args(call)?.is_ge())).leftmost_only(),
    BuiltIn::new("compare", 3, compare).leftmost_only(),
];

fn differ(call: &mut Call) -> Result<bool, GoalError> {
    let mark = call.heap.mark();
    let unifies = call.unify_arg(0, call.arg(1)) && call.heap.wake(mark);
    call.heap.undo(mark);
    Ok(!unifies)
}

pub(super) fn order(call: &mut Call, left: Cell, right: Cell) -> Result<Ordering, GoalError> {
    call.heap.compare(left, right, &call.program.symbols()).ok_or(call.too_large())
}

fn order_of_args(call: &mut Call) -> Result<Ordering, GoalError> {
    order(call, call.arg(0), call.arg(1))
}

fn compare(call: &mut Call) -> Result<bool, GoalError> {
    let less = call.new_atom("<")?;
    let equal = call.new_atom("=")?;
    let greater = call.new_atom(">")?;
    let given = call.arg(0);
    if !given.is_var() && ![less, equal, greater].contains(&given) {
        return Err(GoalError::wanting(Wanted::Order, given));
    }
    let sign = match order(call, call.arg(1), call.arg(2))? {
        Ordering::Less => less,
        Ordering::Equal => equal,
        Ordering::Greater => greater,
    };
    Ok(call.unify_arg(0, sign))
}
