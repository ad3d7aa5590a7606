//! The arithmetic functions on floats, and on integers within `MAX_INT` of zero. After an overflow,
//! `huge_functions.rs` calculates the value again.

use Function::{Binary, Constant, Difference, Integers, Real, Rounding, Sum, Unary};
use std::cmp::Ordering;
use std::f64::consts;

/// A number that needs no allocation. A float is never NaN.
#[derive(Clone, Copy, Debug)]
pub enum Small {
    Int(i64),
    Float(f64),
}

impl Small {
    pub fn as_float(self) -> f64 {
        match self {
            Small::Int(value) => value as f64,
            Small::Float(value) => value,
        }
    }

    fn as_integer(self) -> Result<i64, Failure> {
        match self {
            Small::Int(value) => Ok(value),
            Small::Float(_) => Err(Failure::NeedsIntegers),
        }
    }

    #[inline]
    pub fn compare(self, other: Small) -> Ordering {
        match (self, other) {
            (Small::Int(left), Small::Int(right)) => left.cmp(&right),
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

type Value = Result<Small, Failure>;

#[derive(Clone, Copy, Debug)]
pub enum Function {
    Constant(f64),
    Unary(fn(Small) -> Value),
    /// A function from a float to a float.
    Real(fn(f64) -> f64),
    /// A function from a float to an integer. An integer operand is returned unchanged.
    Rounding(fn(f64) -> f64),
    Binary(fn(Small, Small) -> Value),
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
    pub fn apply(self, operands: &[Small]) -> Value {
        match self {
            Constant(value) => Ok(Small::Float(value)),
            Unary(function) => function(operands[0]),
            Real(function) => Ok(Small::Float(function(operands[0].as_float()))),
            Rounding(function) => match operands[0] {
                Small::Int(value) => Ok(Small::Int(value)),
                // The cast saturates, and the caller treats such a large integer as an overflow.
                Small::Float(value) => Ok(Small::Int(function(value) as i64)),
            },
            Binary(function) => function(operands[0], operands[1]),
            Sum => either(operands[0], operands[1], i64::checked_add, |x, y| x + y),
            Difference => either(operands[0], operands[1], i64::checked_sub, |x, y| x - y),
            Integers(function) => function(operands[0].as_integer()?, operands[1].as_integer()?).map(Small::Int),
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
    ("\\", Unary(|x| Ok(Small::Int(!x.as_integer()?)))),
    ("succ", Unary(|x| Ok(Small::Int(x.as_integer()? + 1)))),
    ("msb", Unary(|x| Ok(Small::Int(x.as_integer()?.checked_ilog2().ok_or(Failure::Undefined)?.into())))),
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
    ("log", Binary(|base, x| divide(Small::Float(x.as_float().ln()), Small::Float(base.as_float().ln())))),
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
    left: Small,
    right: Small,
    on_integers: impl Fn(i64, i64) -> Option<i64>,
    on_floats: impl Fn(f64, f64) -> f64,
) -> Value {
    match (left, right) {
        (Small::Int(left), Small::Int(right)) => on_integers(left, right).map(Small::Int).ok_or(Failure::Overflow),
        _ => Ok(Small::Float(on_floats(left.as_float(), right.as_float()))),
    }
}

/// Applies the function that matches the operand's type, so the result has that type too.
fn alike(operand: Small, on_integer: impl Fn(i64) -> i64, on_float: impl Fn(f64) -> f64) -> Small {
    match operand {
        Small::Int(value) => Small::Int(on_integer(value)),
        Small::Float(value) => Small::Float(on_float(value)),
    }
}

/// The minimum if `wanted` is `Less`, or the maximum if it is `Greater`. If an integer and a float are equal, the float
/// is returned.
fn extreme(left: Small, right: Small, wanted: Ordering) -> Value {
    let order = left.compare(right);
    let is_left = order == wanted || (order.is_eq() && matches!(left, Small::Float(_)));
    Ok(if is_left { left } else { right })
}

fn divide(dividend: Small, divisor: Small) -> Value {
    match (dividend, divisor) {
        (Small::Int(_), Small::Int(0)) => Err(Failure::DivisionByZero),
        _ if divisor.as_float() == 0.0 && dividend.as_float() != 0.0 => Err(Failure::DivisionByZero),
        (Small::Int(dividend), Small::Int(divisor)) if dividend % divisor == 0 => Ok(Small::Int(dividend / divisor)),
        _ => Ok(Small::Float(dividend.as_float() / divisor.as_float())),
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

fn power(base: Small, exponent: Small) -> Value {
    match (base, exponent) {
        _ if base.as_float() == 0.0 && exponent.as_float() < 0.0 => Err(Failure::DivisionByZero),
        (Small::Int(base), Small::Int(exponent)) if exponent >= 0 || base.abs() == 1 => {
            integer_power(base, exponent).map(Small::Int)
        }
        _ => Ok(Small::Float(base.as_float().powf(exponent.as_float()))),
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

fn angle(y: Small, x: Small) -> Value {
    Ok(Small::Float(y.as_float().atan2(x.as_float())))
}
