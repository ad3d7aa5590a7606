//! The arithmetic functions that have a huge integer as an operand or as their value.

use super::functions::Failure;
use super::number::Number;
use crate::huge::{Integer, MAX_BITS};
use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{FromPrimitive, One, Signed, ToPrimitive, Zero};

/// How many operations on machine words cost one unit of fuel.
const OPERATIONS_PER_FUEL: u64 = 32;
/// The operations that it takes to copy, hash and store one word of a value.
const OPERATIONS_PER_WORD: u64 = 16;

/// The value of the function `name`, or `None` if it is to be calculated with floats.
pub fn apply(name: &str, operands: &[Number]) -> Option<Result<Number, Failure>> {
    let value = match operands {
        [left, right] if name == "min" => {
            return Some(Ok(if left.compare(right).is_le() { left } else { right }.clone()));
        }
        [left, right] if name == "max" => {
            return Some(Ok(if left.compare(right).is_ge() { left } else { right }.clone()));
        }
        [Number::Float(value)] => BigInt::from_f64(*value).ok_or(Failure::Undefined),
        [operand] => unary(name, operand.as_integer()?)?,
        [left, right] => binary(name, left.as_integer()?, right.as_integer()?)?,
        _ => return None,
    };
    Some(value.and_then(|value| Integer::new(value).map(Number::from).ok_or(Failure::Overflow)))
}

/// The fuel that the function `name` uses on these operands.
pub fn fuel(name: &str, operands: &[Number]) -> i64 {
    let words = |number: &Number| if let Number::Huge(value) = number { words_in(value.value().bits()) } else { 1 };
    let (operations, value_words) = match (name, operands) {
        ("*" | "/" | "//" | "rem" | "mod" | "div", [left, right]) => {
            (words(left) * words(right), words(left) + words(right))
        }
        // The algorithm makes a pass over the words for each bit.
        ("gcd", [left, right]) => (words(left).max(words(right)).pow(2) * u64::from(u64::BITS), 1),
        ("**" | "^", [base, Number::Int(exponent)]) => {
            let bits = base.as_integer().map_or(0, |base| base.bits()).saturating_mul(exponent.unsigned_abs());
            (words_in(bits).pow(2), words_in(bits))
        }
        ("<<" | ">>", [value, Number::Int(places)]) => (0, words(value) + words_in(places.unsigned_abs())),
        _ => (0, operands.iter().map(words).sum()),
    };
    ((operations + OPERATIONS_PER_WORD * value_words) / OPERATIONS_PER_FUEL) as i64
}

fn words_in(bits: u64) -> u64 {
    bits.min(MAX_BITS).div_ceil(u64::BITS.into())
}

fn unary(name: &str, x: BigInt) -> Option<Result<BigInt, Failure>> {
    Some(Ok(match name {
        "+" | "integer" | "round" | "truncate" | "floor" | "ceiling" | "float_integer_part" => x,
        "float_fractional_part" => BigInt::zero(),
        "-" => -x,
        "abs" => x.abs(),
        "sign" => x.signum(),
        "succ" => x + BigInt::one(),
        "\\" => !x,
        "msb" if x.is_positive() => (x.bits() - 1).into(),
        "msb" => return Some(Err(Failure::Undefined)),
        _ => return None,
    }))
}

fn binary(name: &str, x: BigInt, y: BigInt) -> Option<Result<BigInt, Failure>> {
    Some(Ok(match name {
        "+" => x + y,
        "-" => x - y,
        "*" => x * y,
        "/" | "//" | "rem" | "mod" | "div" if y.is_zero() => return Some(Err(Failure::DivisionByZero)),
        "/" if x.is_multiple_of(&y) => x / y,
        "//" => x / y,
        "rem" => x % y,
        "mod" => x.mod_floor(&y),
        "div" => x.div_floor(&y),
        "gcd" => x.gcd(&y),
        "/\\" => x & y,
        "\\/" => x | y,
        "xor" => x ^ y,
        "<<" => return Some(shift_left(x, y)),
        ">>" => return Some(shift_left(x, -y)),
        "**" | "^" if !y.is_negative() || x.abs().is_one() => return Some(power(x, y)),
        _ => return None,
    }))
}

fn shift_left(value: BigInt, places: BigInt) -> Result<BigInt, Failure> {
    // A longer shift has the same outcome: an overflow, or nothing left but the sign.
    let distance = places.abs().to_u64().unwrap_or(MAX_BITS).min(MAX_BITS);
    Ok(if places.is_negative() { value >> distance } else { value << distance })
}

/// The exponent may be negative only if the base is 1 or -1.
fn power(base: BigInt, exponent: BigInt) -> Result<BigInt, Failure> {
    if exponent.is_zero() || (base.abs().is_one() && exponent.is_even()) {
        return Ok(BigInt::one());
    }
    if base.bits() <= 1 {
        return Ok(base);
    }
    match exponent.to_u32() {
        Some(exponent) if (base.bits() - 1) * u64::from(exponent) < MAX_BITS => Ok(base.pow(exponent)),
        _ => Err(Failure::Overflow),
    }
}
