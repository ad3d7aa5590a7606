//! The arithmetic functions. Integer operands are within `MAX_INT` of zero, so only a product can overflow an `i64`.

use Function::{Binary, Constant, Difference, Integers, Real, Rounding, Sum, Unary};
use std::cmp::Ordering;
use std::f64::consts;

/// The value of an arithmetic expression. A float is never NaN.
#[derive(Clone, Copy, Debug)]
pub enum Number {
    Int(i64),
    Float(f64),
}

impl Number {
    pub fn as_float(self) -> f64 {
        match self {
            Number::Int(value) => value as f64,
            Number::Float(value) => value,
        }
    }

    fn as_integer(self) -> Result<i64, Failure> {
        match self {
            Number::Int(value) => Ok(value),
            Number::Float(_) => Err(Failure::NeedsIntegers),
        }
    }

    #[inline]
    pub fn compare(self, other: Number) -> Ordering {
        match (self, other) {
            (Number::Int(left), Number::Int(right)) => left.cmp(&right),
            _ => self.as_float().partial_cmp(&other.as_float()).unwrap_or(Ordering::Equal),
        }
    }
}

/// Why a function has no value for the given operands.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    NeedsIntegers,
    DivisionByZero,
    Undefined,
    Overflow,
}

type Value = Result<Number, Failure>;

#[derive(Clone, Copy, Debug)]
pub enum Function {
    Constant(f64),
    Unary(fn(Number) -> Value),
    /// A function from a float to a float.
    Real(fn(f64) -> f64),
    /// A function from a float to an integer. An integer operand is returned unchanged.
    Rounding(fn(f64) -> f64),
    Binary(fn(Number, Number) -> Value),
    /// Addition and subtraction are the most common functions. They have their own variants so that they can be
    /// inlined.
    Sum,
    Difference,
    /// A function from two integers to an integer.
    Integers(fn(i64, i64) -> Result<i64, Failure>),
}

impl Function {
    pub fn arity(self) -> usize {
        match self {
            Constant(_) => 0,
            Unary(_) | Real(_) | Rounding(_) => 1,
            Binary(_) | Sum | Difference | Integers(_) => 2,
        }
    }

    #[inline]
    pub fn apply(self, operands: &[Number]) -> Value {
        match self {
            Constant(value) => Ok(Number::Float(value)),
            Unary(function) => function(operands[0]),
            Real(function) => Ok(Number::Float(function(operands[0].as_float()))),
            Rounding(function) => match operands[0] {
                Number::Int(value) => Ok(Number::Int(value)),
                // The cast saturates, and the caller reports such a large integer as an overflow.
                Number::Float(value) => Ok(Number::Int(function(value) as i64)),
            },
            Binary(function) => function(operands[0], operands[1]),
            Sum => either(operands[0], operands[1], i64::checked_add, |x, y| x + y),
            Difference => either(operands[0], operands[1], i64::checked_sub, |x, y| x - y),
            Integers(function) => function(operands[0].as_integer()?, operands[1].as_integer()?).map(Number::Int),
        }
    }
}

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("+", Sum),
    ("-", Difference),
    ("*", Binary(|x, y| either(x, y, i64::checked_mul, |x, y| x * y))),
    ("/", Binary(divide)),
    ("**", Binary(power)),
    ("^", Binary(power)),
    ("min", Binary(|x, y| extreme(x, y, Ordering::Less))),
    ("max", Binary(|x, y| extreme(x, y, Ordering::Greater))),
    ("//", Integers(|x, y| Ok(x / divisor(y)?))),
    ("rem", Integers(|x, y| Ok(x % divisor(y)?))),
    ("mod", Integers(modulo)),
    ("div", Integers(|x, y| Ok((x - modulo(x, y)?) / y))),
    ("gcd", Integers(|x, y| Ok(gcd(x, y)))),
    ("<<", Integers(shift_left)),
    (">>", Integers(|x, y| shift_left(x, -y))),
    ("/\\", Integers(|x, y| Ok(x & y))),
    ("\\/", Integers(|x, y| Ok(x | y))),
    ("xor", Integers(|x, y| Ok(x ^ y))),
    ("\\", Unary(|x| Ok(Number::Int(!x.as_integer()?)))),
    ("succ", Unary(|x| Ok(Number::Int(x.as_integer()? + 1)))),
    ("msb", Unary(|x| Ok(Number::Int(x.as_integer()?.checked_ilog2().ok_or(Failure::Undefined)?.into())))),
    ("+", Unary(Ok)),
    ("-", Unary(|x| Ok(alike(x, |x| -x, |x| -x)))),
    ("abs", Unary(|x| Ok(alike(x, i64::abs, f64::abs)))),
    ("sign", Unary(|x| Ok(alike(x, i64::signum, |x| if x == 0.0 { x } else { x.signum() })))),
    ("float_integer_part", Unary(|x| Ok(alike(x, |x| x, f64::trunc)))),
    ("float_fractional_part", Unary(|x| Ok(alike(x, |_| 0, f64::fract)))),
    ("integer", Rounding(f64::round)),
    ("round", Rounding(f64::round)),
    ("truncate", Rounding(f64::trunc)),
    ("floor", Rounding(f64::floor)),
    ("ceiling", Rounding(f64::ceil)),
    ("float", Real(|x| x)),
    ("sqrt", Real(f64::sqrt)),
    ("exp", Real(f64::exp)),
    ("log", Real(f64::ln)),
    ("log2", Real(f64::log2)),
    ("log10", Real(f64::log10)),
    ("log", Binary(|base, x| divide(Number::Float(x.as_float().ln()), Number::Float(base.as_float().ln())))),
    ("sin", Real(f64::sin)),
    ("cos", Real(f64::cos)),
    ("tan", Real(f64::tan)),
    ("asin", Real(f64::asin)),
    ("acos", Real(f64::acos)),
    ("atan", Real(f64::atan)),
    ("atan", Binary(angle)),
    ("atan2", Binary(angle)),
    ("pi", Constant(consts::PI)),
    ("e", Constant(consts::E)),
    ("epsilon", Constant(f64::EPSILON)),
    ("inf", Constant(f64::INFINITY)),
];

/// Applies `on_integers` if both operands are integers, and `on_floats` otherwise.
#[inline]
fn either(
    left: Number,
    right: Number,
    on_integers: impl Fn(i64, i64) -> Option<i64>,
    on_floats: impl Fn(f64, f64) -> f64,
) -> Value {
    match (left, right) {
        (Number::Int(left), Number::Int(right)) => on_integers(left, right).map(Number::Int).ok_or(Failure::Overflow),
        _ => Ok(Number::Float(on_floats(left.as_float(), right.as_float()))),
    }
}

/// Applies the function that matches the operand's type, so the result has that type too.
fn alike(operand: Number, on_integer: impl Fn(i64) -> i64, on_float: impl Fn(f64) -> f64) -> Number {
    match operand {
        Number::Int(value) => Number::Int(on_integer(value)),
        Number::Float(value) => Number::Float(on_float(value)),
    }
}

/// The minimum if `wanted` is `Less`, or the maximum if it is `Greater`. If an integer and a float are equal, the float
/// is returned.
fn extreme(left: Number, right: Number, wanted: Ordering) -> Value {
    let order = left.compare(right);
    let is_left = order == wanted || (order.is_eq() && matches!(left, Number::Float(_)));
    Ok(if is_left { left } else { right })
}

fn divide(dividend: Number, divisor: Number) -> Value {
    match (dividend, divisor) {
        (Number::Int(_), Number::Int(0)) => Err(Failure::DivisionByZero),
        _ if divisor.as_float() == 0.0 && dividend.as_float() != 0.0 => Err(Failure::DivisionByZero),
        (Number::Int(dividend), Number::Int(divisor)) if dividend % divisor == 0 => Ok(Number::Int(dividend / divisor)),
        _ => Ok(Number::Float(dividend.as_float() / divisor.as_float())),
    }
}

fn divisor(value: i64) -> Result<i64, Failure> {
    if value == 0 { Err(Failure::DivisionByZero) } else { Ok(value) }
}

/// The remainder that has the sign of the divisor.
fn modulo(dividend: i64, modulus: i64) -> Result<i64, Failure> {
    Ok((dividend % divisor(modulus)? + modulus) % modulus)
}

fn gcd(mut left: i64, mut right: i64) -> i64 {
    while right != 0 {
        (left, right) = (right, left % right);
    }
    left.abs()
}

fn shift_left(value: i64, places: i64) -> Result<i64, Failure> {
    if places <= 0 || value == 0 {
        return Ok(value >> places.abs().min(i64::from(i64::BITS - 1)));
    }
    value.checked_mul(integer_power(2, places)?).ok_or(Failure::Overflow)
}

fn power(base: Number, exponent: Number) -> Value {
    match (base, exponent) {
        _ if base.as_float() == 0.0 && exponent.as_float() < 0.0 => Err(Failure::DivisionByZero),
        (Number::Int(base), Number::Int(exponent)) if exponent >= 0 || base.abs() == 1 => {
            integer_power(base, exponent).map(Number::Int)
        }
        _ => Ok(Number::Float(base.as_float().powf(exponent.as_float()))),
    }
}

/// Raises `base` to `exponent`. The exponent may be negative only if the base is 1 or -1.
fn integer_power(base: i64, exponent: i64) -> Result<i64, Failure> {
    match base {
        _ if exponent == 0 => Ok(1),
        -1 if exponent % 2 == 0 => Ok(1),
        -1..=1 => Ok(base),
        _ => u32::try_from(exponent).ok().and_then(|exponent| base.checked_pow(exponent)).ok_or(Failure::Overflow),
    }
}

fn angle(y: Number, x: Number) -> Value {
    Ok(Number::Float(y.as_float().atan2(x.as_float())))
}
