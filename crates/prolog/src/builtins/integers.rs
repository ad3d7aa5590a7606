//! Relations between integers.

use super::{BuiltIn, Call, GoalError};
use crate::fault::{ErrorKind, Wanted};
use crate::store::{Cell, MAX_INT, Shape};
use num_bigint::BigInt;
use num_traits::{One, Signed};

pub const BUILT_INS: &[BuiltIn] =
    &[BuiltIn::new("succ", 2, succ), BuiltIn::new("plus", 3, plus), BuiltIn::new("between", 3, between)];

fn integer_if_bound(call: &Call, place: usize) -> Result<Option<BigInt>, GoalError> {
    let arg = call.arg(place);
    if arg.is_var() { Ok(None) } else { call.any_integer(arg).map(Some) }
}

fn unify_integer(call: &mut Call, place: usize, value: BigInt) -> Result<bool, GoalError> {
    let value = call.new_integer(value)?;
    Ok(call.unify_arg(place, value))
}

fn succ(call: &mut Call) -> Result<bool, GoalError> {
    // The usual case needs no allocation.
    if let Some(number @ 0..MAX_INT) = call.arg(0).as_int()
        && call.arg(1).is_var()
    {
        return Ok(call.unify_arg(1, Cell::int(number + 1)));
    }
    if let Some(next @ 1..) = call.arg(1).as_int()
        && call.arg(0).is_var()
    {
        return Ok(call.unify_arg(0, Cell::int(next - 1)));
    }
    let natural = |place| match integer_if_bound(call, place)? {
        Some(value) if value.is_negative() => Err(GoalError::wanting(Wanted::Natural, call.arg(place))),
        value => Ok(value),
    };
    match (natural(0)?, natural(1)?) {
        (Some(number), _) => unify_integer(call, 1, number + BigInt::one()),
        (None, Some(next)) => Ok(next.is_positive() && unify_integer(call, 0, next - BigInt::one())?),
        (None, None) => Err(GoalError::new(ErrorKind::Unbound, call.arg(0))),
    }
}

fn plus(call: &mut Call) -> Result<bool, GoalError> {
    match (integer_if_bound(call, 0)?, integer_if_bound(call, 1)?, integer_if_bound(call, 2)?) {
        (Some(left), Some(right), _) => unify_integer(call, 2, left + right),
        (Some(left), None, Some(sum)) => unify_integer(call, 1, sum - left),
        (None, Some(right), Some(sum)) => unify_integer(call, 0, sum - right),
        (None, ..) => Err(GoalError::new(ErrorKind::Unbound, call.arg(0))),
        (_, None, None) => Err(GoalError::new(ErrorKind::Unbound, call.arg(1))),
    }
}

fn between(call: &mut Call) -> Result<bool, GoalError> {
    // The usual case needs no allocation.
    let (Some(low), Some(high), true) = (call.arg(0).as_int(), small_bound(call), call.arg(2).is_var()) else {
        return between_any(call);
    };
    let value = low + call.attempt as i64;
    if value > MAX_INT {
        return between_any(call);
    }
    if value < high {
        call.next_attempt = Some(call.attempt + 1);
    }
    Ok(value <= high && call.unify_arg(2, Cell::int(value)))
}

/// The upper bound of `between/3`, if it fits in a cell or is infinite.
fn small_bound(call: &Call) -> Option<i64> {
    call.arg(1).as_int().or_else(|| is_endless(call).then_some(i64::MAX))
}

fn is_endless(call: &Call) -> bool {
    matches!(call.shape(1), Shape::Atom(name) if matches!(call.program.symbols().name(name).as_ref(), "inf" | "infinite"))
}

fn between_any(call: &mut Call) -> Result<bool, GoalError> {
    let low = call.any_integer(call.arg(0))?;
    let high = if is_endless(call) { None } else { Some(call.any_integer(call.arg(1))?) };
    let is_low_enough = |value: &BigInt| high.as_ref().is_none_or(|high| value <= high);
    if let Some(given) = integer_if_bound(call, 2)? {
        return Ok(low <= given && is_low_enough(&given));
    }
    let value = low + BigInt::from(call.attempt);
    if high.as_ref().is_none_or(|high| value < *high) {
        call.next_attempt = Some(call.attempt + 1);
    }
    Ok(is_low_enough(&value) && unify_integer(call, 2, value)?)
}
