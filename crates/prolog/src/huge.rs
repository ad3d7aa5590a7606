//! Integers that are too large for a cell.

use crate::Term;
use crate::store::MAX_INT;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::cell::OnceCell;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

/// Every integer's magnitude is below 2 to this power.
pub const MAX_BITS: u64 = 300_000;

/// An integer whose magnitude is greater than `MAX_INT`. It is cheap to clone.
#[derive(Clone)]
pub struct Huge(Rc<Shared>);

struct Shared {
    value: BigInt,
    /// The decimal text is kept, because making it takes quadratic time and a screen prints a term many times.
    text: OnceCell<String>,
}

/// An integer of any size, in the one form that it has in a term.
#[derive(Clone, Debug)]
pub enum Integer {
    Small(i64),
    Huge(Huge),
}

impl Integer {
    /// Returns `None` if `value` is past the limit.
    pub fn new(value: BigInt) -> Option<Integer> {
        match value.to_i64() {
            Some(small) if small.unsigned_abs() <= MAX_INT as u64 => Some(Integer::Small(small)),
            _ if value.bits() > MAX_BITS => None,
            _ => Some(Integer::Huge(Huge::new(value))),
        }
    }
}

impl From<Integer> for Term {
    fn from(integer: Integer) -> Term {
        match integer {
            Integer::Small(value) => Term::Int(value),
            Integer::Huge(value) => Term::Huge(value),
        }
    }
}

impl Huge {
    fn new(value: BigInt) -> Huge {
        Huge(Rc::new(Shared { value, text: OnceCell::new() }))
    }

    pub(crate) fn value(&self) -> &BigInt {
        &self.0.value
    }

    pub(crate) fn negated(&self) -> Huge {
        Huge::new(-self.value())
    }

    /// The nearest float, which may be infinite.
    pub(crate) fn as_float(&self) -> f64 {
        self.value().to_f64().unwrap_or(if self.value().is_negative() { f64::NEG_INFINITY } else { f64::INFINITY })
    }

    /// The size in bytes.
    pub(crate) fn size(&self) -> usize {
        self.value().bits().div_ceil(u8::BITS.into()) as usize
    }

    /// The number in decimal.
    pub fn text(&self) -> &str {
        self.0.text.get_or_init(|| self.value().to_str_radix(10))
    }
}

impl PartialEq for Huge {
    fn eq(&self, other: &Huge) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.value() == other.value()
    }
}

impl Eq for Huge {}

impl Hash for Huge {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value().hash(state);
    }
}

impl fmt::Debug for Huge {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.text())
    }
}
