//! Floating-point numbers as terms.

use std::fmt;
use std::ops::{Neg, Range};

/// The range of magnitudes that are printed without an exponent.
const PLAIN: Range<f64> = 1e-4..1e15;

/// Two floats are the same term if they have the same bits, so `0.0` is not `-0.0`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Float(u64);

impl Float {
    pub fn new(value: f64) -> Float {
        Float(value.to_bits())
    }

    pub fn value(self) -> f64 {
        f64::from_bits(self.0)
    }
}

impl Neg for Float {
    type Output = Float;

    fn neg(self) -> Float {
        Float::new(-self.value())
    }
}

/// The shortest text that reads back as the same float, in SWI-Prolog's form: `2.0`, `1.0e+22`.
impl fmt::Display for Float {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let value = self.value();
        if value.is_nan() {
            return f.write_str("1.5NaN");
        }
        if value.is_infinite() {
            return write!(f, "{:.1}Inf", value.signum());
        }
        let is_plain = value == 0.0 || PLAIN.contains(&value.abs());
        let text = if is_plain { value.to_string() } else { format!("{value:e}") };
        let (digits, exponent) = text.split_once('e').unwrap_or((&text, ""));
        f.write_str(digits)?;
        if !digits.contains('.') {
            f.write_str(".0")?;
        }
        match exponent.parse::<i32>() {
            Ok(exponent) => write!(f, "e{exponent:+}"),
            Err(_) => Ok(()),
        }
    }
}

impl fmt::Debug for Float {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
