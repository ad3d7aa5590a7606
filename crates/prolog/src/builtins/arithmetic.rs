//! `is/2` and the arithmetic comparisons.

use super::evaluation::evaluate;
use super::{BuiltIn, Call, GoalError};
use std::cmp::Ordering;

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("is", 2, is).with_relation(Relation::Is),
    BuiltIn::new("<", 2, |call| Ok(compare(call)?.is_lt())).with_relation(Relation::Comparison(Ordering::is_lt)),
    BuiltIn::new(">", 2, |call| Ok(compare(call)?.is_gt())).with_relation(Relation::Comparison(Ordering::is_gt)),
    BuiltIn::new("=<", 2, |call| Ok(compare(call)?.is_le())).with_relation(Relation::Comparison(Ordering::is_le)),
    BuiltIn::new(">=", 2, |call| Ok(compare(call)?.is_ge())).with_relation(Relation::Comparison(Ordering::is_ge)),
    BuiltIn::new("=:=", 2, |call| Ok(compare(call)?.is_eq())).with_relation(Relation::Comparison(Ordering::is_eq)),
    BuiltIn::new("=\\=", 2, |call| Ok(compare(call)?.is_ne())).with_relation(Relation::Comparison(Ordering::is_ne)),
];

/// The relation that an arithmetic built-in requires between its two arguments.
#[derive(Clone, Copy, Debug)]
pub enum Relation {
    Is,
    /// A test on the ordering of the two values.
    Comparison(fn(Ordering) -> bool),
}

fn is(call: &mut Call) -> Result<bool, GoalError> {
    let number = evaluate(call, call.arg(1))?;
    let value = call.new_number(number)?;
    Ok(call.unify_arg(0, value))
}

#[inline]
fn compare(call: &mut Call) -> Result<Ordering, GoalError> {
    let left = evaluate(call, call.arg(0))?;
    let right = evaluate(call, call.arg(1))?;
    Ok(left.compare(&right))
}
