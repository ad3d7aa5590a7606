//! What a built-in can see and do.

use crate::prolog::Term;
use crate::prolog::store::{Cell, Heap, PredicateId, ReadBack, Symbols};

/// How many symbols of each argument `Call::goal` reads.
const SYMBOL_BUDGET: usize = 4096;
/// Making a tree is this much slower than walking the heap.
const FUEL_PER_SUBTERM: usize = 16;

/// One goal of a built-in.
#[derive(Debug)]
pub struct Call<'a> {
    heap: &'a mut Heap,
    symbols: &'a Symbols,
    predicate: PredicateId,
    /// The address of the first argument.
    args: usize,
}

impl<'a> Call<'a> {
    pub fn new(heap: &'a mut Heap, symbols: &'a Symbols, predicate: PredicateId, args: usize) -> Self {
        Call { heap, symbols, predicate, args }
    }

    /// The goal as a tree, with `_` for each variable. The ends of a huge argument are elided.
    pub(super) fn goal(&mut self) -> Term {
        let reader = ReadBack { heap: self.heap, symbols: self.symbols, variable: |_| Term::var("_") };
        let goal = reader.goal(self.predicate, self.args, SYMBOL_BUDGET);
        self.heap.burn(FUEL_PER_SUBTERM * goal.subterms().count());
        goal
    }

    /// Unifies an argument, counted from 0, with `value`.
    pub(super) fn unify_arg(&mut self, place: usize, value: Cell) -> bool {
        self.heap.unify(self.heap[self.args + place], value)
    }
}
