//! The value of an arithmetic expression.

use super::functions::Small;
use crate::huge::{Huge, Integer};
use num_bigint::{BigInt, Sign};
use std::cmp::Ordering;

/// A float is never NaN.
#[derive(Clone, Debug)]
pub enum Number {
    Int(i64),
    Float(f64),
    Huge(Huge),
}

impl Number {
    /// The nearest float, which may be infinite.
    pub fn as_float(&self) -> f64 {
        match self {
            Number::Int(value) => *value as f64,
            Number::Float(value) => *value,
            Number::Huge(value) => value.as_float(),
        }
    }

    pub(super) fn as_integer(&self) -> Option<BigInt> {
        match self {
            Number::Int(value) => Some((*value).into()),
            Number::Float(_) => None,
            Number::Huge(value) => Some(value.value().clone()),
        }
    }

    pub(super) fn as_small(&self) -> Option<Small> {
        match *self {
            Number::Int(value) => Some(Small::Int(value)),
            Number::Float(value) => Some(Small::Float(value)),
            Number::Huge(_) => None,
        }
    }

    #[inline]
    pub fn compare(&self, other: &Number) -> Ordering {
        match (self, other) {
            (Number::Int(left), Number::Int(right)) => left.cmp(right),
            (Number::Huge(left), Number::Huge(right)) => left.value().cmp(right.value()),
            (Number::Huge(left), Number::Int(_)) => left.value().sign().cmp(&Sign::NoSign),
            (Number::Int(_), Number::Huge(right)) => Sign::NoSign.cmp(&right.value().sign()),
            _ => self.as_float().partial_cmp(&other.as_float()).unwrap_or(Ordering::Equal),
        }
    }
}

impl From<Small> for Number {
    fn from(small: Small) -> Number {
        match small {
            Small::Int(value) => Number::Int(value),
            Small::Float(value) => Number::Float(value),
        }
    }
}

impl From<Integer> for Number {
    fn from(integer: Integer) -> Number {
        match integer {
            Integer::Small(value) => Number::Int(value),
            Integer::Huge(value) => Number::Huge(value),
        }
    }
}
