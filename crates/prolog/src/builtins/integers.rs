//! Relations between integers.

use super::{BuiltIn, Call, GoalError};
use crate::fault::ErrorKind;
use crate::store::{Cell, MAX_INT, Shape};

pub const BUILT_INS: &[BuiltIn] = &[BuiltIn::new("succ", 2, succ), BuiltIn::new("between", 3, between)];

fn succ(call: &mut Call) -> Result<bool, GoalError> {
    match (call.natural_if_bound(0)?, call.natural_if_bound(1)?) {
        (Some(MAX_INT), _) => Err(GoalError::new(ErrorKind::Overflow, call.arg(0))),
        (Some(number), _) => Ok(call.unify_arg(1, Cell::int(number + 1))),
        (None, Some(next)) => Ok(next > 0 && call.unify_arg(0, Cell::int(next - 1))),
        (None, None) => Err(GoalError::new(ErrorKind::Unbound, call.arg(0))),
    }
}

fn between(call: &mut Call) -> Result<bool, GoalError> {
    let low = call.integer(call.arg(0))?;
    let high = match call.shape(1) {
        Shape::Atom(name) if matches!(call.program.symbols().name(name).as_ref(), "inf" | "infinite") => i64::MAX,
        _ => call.integer(call.arg(1))?,
    };
    if !call.arg(2).is_var() {
        return Ok((low..=high).contains(&call.integer(call.arg(2))?));
    }
    let value = low + call.attempt as i64;
    if value > MAX_INT {
        return Err(GoalError::new(ErrorKind::Overflow, call.arg(2)));
    }
    if value < high {
        call.next_attempt = Some(call.attempt + 1);
    }
    Ok(value <= high && call.unify_arg(2, Cell::int(value)))
}
