//! `is/2` and the comparisons, on integers.

use super::{BuiltIn, Call};
use crate::prolog::store::{Cell, MAX_INT};
use crate::prolog::{Fault, Term};
use std::cmp::Ordering;

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("is", 2, is),
    BuiltIn::new("<", 2, |call| Ok(compare(call)?.is_lt())),
    BuiltIn::new(">", 2, |call| Ok(compare(call)?.is_gt())),
    BuiltIn::new("=<", 2, |call| Ok(compare(call)?.is_le())),
    BuiltIn::new(">=", 2, |call| Ok(compare(call)?.is_ge())),
    BuiltIn::new("=:=", 2, |call| Ok(compare(call)?.is_eq())),
    BuiltIn::new("=\\=", 2, |call| Ok(compare(call)?.is_ne())),
];

fn is(call: &mut Call) -> Result<bool, Fault> {
    let goal = call.goal();
    let value = evaluate(&goal.args()[1], &goal)?;
    Ok(call.unify_arg(0, Cell::int(value)))
}

fn compare(call: &mut Call) -> Result<Ordering, Fault> {
    let goal = call.goal();
    let right = evaluate(&goal.args()[1], &goal)?;
    let left = evaluate(&goal.args()[0], &goal)?;
    Ok(left.cmp(&right))
}

/// Why an expression has no value, though its operands have.
#[derive(Clone, Copy, Debug)]
enum NoValue {
    NotInteger,
    DivisionByZero,
    Overflow,
}

/// The value of an expression in `goal`.
fn evaluate(expression: &Term, goal: &Term) -> Result<i64, Fault> {
    let value = match (expression, expression.args()) {
        (Term::Int(value), _) => Ok(*value),
        (Term::Var(_), _) => return Err(Fault::Unbound { goal: goal.clone() }),
        (Term::Elided, _) => return Err(Fault::TermsTooLarge),
        (Term::Literal(text), _) if text.bytes().all(|byte| byte.is_ascii_digit()) => Err(NoValue::Overflow),
        (Term::Compound(name, _), [operand]) => unary(name, evaluate(operand, goal)?),
        (Term::Compound(name, _), [left, right]) => binary(name, evaluate(left, goal)?, evaluate(right, goal)?),
        (
            Term::Peano(_)
            | Term::Atom(_)
            | Term::Float(_)
            | Term::String(_)
            | Term::Literal(_)
            | Term::List(..)
            | Term::Compound(..),
            _,
        ) => Err(NoValue::NotInteger),
    };
    match value {
        Ok(value) if (-MAX_INT..=MAX_INT).contains(&value) => Ok(value),
        Ok(_) | Err(NoValue::Overflow) => Err(Fault::Overflow { goal: goal.clone() }),
        Err(NoValue::DivisionByZero) => Err(Fault::DivisionByZero { goal: goal.clone() }),
        Err(NoValue::NotInteger) => Err(Fault::NotInteger { goal: goal.clone(), culprit: expression.clone() }),
    }
}

fn unary(name: &str, operand: i64) -> Result<i64, NoValue> {
    match name {
        "+" => Ok(operand),
        "-" => Ok(-operand),
        "\\" => Ok(!operand),
        "abs" => Ok(operand.abs()),
        "sign" => Ok(operand.signum()),
        "succ" => Ok(operand + 1),
        _ => Err(NoValue::NotInteger),
    }
}

/// The operands are within `MAX_INT` of zero, so only a product can overflow an `i64`.
fn binary(name: &str, left: i64, right: i64) -> Result<i64, NoValue> {
    match name {
        "+" => Ok(left + right),
        "-" => Ok(left - right),
        "*" => product(left, right),
        "min" => Ok(left.min(right)),
        "max" => Ok(left.max(right)),
        "/" | "//" | "mod" | "rem" | "div" if right == 0 => Err(NoValue::DivisionByZero),
        "/" if left % right == 0 => Ok(left / right),
        "//" => Ok(left / right),
        "rem" => Ok(left % right),
        "mod" => Ok(modulo(left, right)),
        "div" => Ok((left - modulo(left, right)) / right),
        "**" | "^" if right >= 0 => power(left, right),
        "<<" if right >= 0 => product(left, power(2, right)?),
        ">>" if right >= 0 => Ok(left >> right.min(i64::from(i64::BITS - 1))),
        "/\\" => Ok(left & right),
        "\\/" => Ok(left | right),
        "xor" => Ok(left ^ right),
        _ => Err(NoValue::NotInteger),
    }
}

fn product(left: i64, right: i64) -> Result<i64, NoValue> {
    left.checked_mul(right).ok_or(NoValue::Overflow)
}

fn power(base: i64, exponent: i64) -> Result<i64, NoValue> {
    let exponent = u32::try_from(exponent).map_err(|_| NoValue::Overflow)?;
    base.checked_pow(exponent).ok_or(NoValue::Overflow)
}

/// The remainder that has the sign of the divisor.
fn modulo(dividend: i64, divisor: i64) -> i64 {
    (dividend % divisor + divisor) % divisor
}
