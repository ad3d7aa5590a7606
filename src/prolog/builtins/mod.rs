//! The predicates that are written in Rust. Each file has a table of its own, and a new built-in is a row there.

mod arithmetic;
mod call;

use super::{Fault, Indicator};
pub use call::Call;

const TABLES: &[&[BuiltIn]] = &[arithmetic::BUILT_INS];

/// Tells whether a goal holds. If it does not, the machine undoes any bindings that were made.
type Run = fn(&mut Call) -> Result<bool, Fault>;

#[derive(Debug)]
pub struct BuiltIn {
    pub indicator: Indicator<'static>,
    pub run: Run,
}

impl BuiltIn {
    const fn new(name: &'static str, arity: usize, run: Run) -> BuiltIn {
        BuiltIn { indicator: Indicator::new(name, arity), run }
    }

    pub fn all() -> impl Iterator<Item = &'static BuiltIn> {
        TABLES.iter().copied().flatten()
    }
}

/// Whether it is `is/2` or a comparison of numbers.
pub fn is_arithmetic(predicate: Indicator) -> bool {
    arithmetic::BUILT_INS.iter().any(|built_in| built_in.indicator == predicate)
}
