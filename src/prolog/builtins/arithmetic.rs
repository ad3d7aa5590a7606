//! `is/2` and the comparisons of numbers.

use super::evaluation::evaluate;
use super::functions::Number;
use super::{BuiltIn, Call, Complaint};
use crate::prolog::Float;
use crate::prolog::store::Cell;
use std::cmp::Ordering;

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("is", 2, is).with_relation(Relation::Is),
    BuiltIn::new("<", 2, |call| Ok(compare(call)?.is_lt())).with_relation(comparison(LESS)),
    BuiltIn::new(">", 2, |call| Ok(compare(call)?.is_gt())).with_relation(comparison(GREATER)),
    BuiltIn::new("=<", 2, |call| Ok(compare(call)?.is_le())).with_relation(comparison(LESS | EQUAL)),
    BuiltIn::new(">=", 2, |call| Ok(compare(call)?.is_ge())).with_relation(comparison(GREATER | EQUAL)),
    BuiltIn::new("=:=", 2, |call| Ok(compare(call)?.is_eq())).with_relation(comparison(EQUAL)),
    BuiltIn::new("=\\=", 2, |call| Ok(compare(call)?.is_ne())).with_relation(comparison(LESS | GREATER)),
];

/// What one of these built-ins asks of its two sides.
#[derive(Clone, Copy, Debug)]
pub enum Relation {
    Is,
    /// It holds if their values are in one of these orders.
    Comparison(Orderings),
}

/// A set, with a bit for each member.
#[derive(Clone, Copy, Debug)]
pub struct Orderings(u8);

const LESS: u8 = bit(Ordering::Less);
const EQUAL: u8 = bit(Ordering::Equal);
const GREATER: u8 = bit(Ordering::Greater);

impl Orderings {
    #[inline(always)]
    pub fn contains(self, ordering: Ordering) -> bool {
        self.0 & bit(ordering) != 0
    }
}

const fn bit(ordering: Ordering) -> u8 {
    1 << (ordering as i8 + 1)
}

const fn comparison(bits: u8) -> Relation {
    Relation::Comparison(Orderings(bits))
}

fn is(call: &mut Call) -> Result<bool, Complaint> {
    let value = match evaluate(call, call.arg(1))? {
        Number::Int(value) => Cell::int(value),
        Number::Float(value) => call.heap.new_float(Float::new(value)),
    };
    Ok(call.unify_arg(0, value))
}

#[inline]
fn compare(call: &mut Call) -> Result<Ordering, Complaint> {
    let left = evaluate(call, call.arg(0))?;
    let right = evaluate(call, call.arg(1))?;
    Ok(left.compare(right))
}
