//! Converts terms on the heap back to `Term` trees. Shared subterms can make a tree huge, so each conversion has a
//! budget of symbols.

use super::{Cell, Heap, LiteralKind, PredicateId, Symbols, Tag};
use crate::term::SUCCESSOR;
use crate::{MAX_DEPTH, Term};

/// Subterms nested deeper than this are elided.
const MAX_NESTING: usize = 200;
/// A goal with at most this many arguments gets the full budget for each. With more arguments, the budget is divided.
const WHOLE_BUDGETS: usize = 8;

#[derive(Debug)]
pub struct ReadBack<'a, F> {
    pub heap: &'a Heap,
    pub symbols: &'a Symbols,
    /// Converts an unbound variable to a `Term`.
    pub variable: F,
}

impl<F: Fn(Cell) -> Term> ReadBack<'_, F> {
    /// Reads a term, eliding everything after the first `budget` symbols.
    pub fn term(&self, cell: Cell, mut budget: usize) -> Term {
        self.read(cell, &mut budget, 0)
    }

    /// Reads a goal whose arguments start at the address `args`.
    pub fn goal(&self, predicate: PredicateId, args: usize, budget: usize) -> Term {
        let indicator = self.symbols.indicator(predicate);
        let share = budget / indicator.arity.div_ceil(WHOLE_BUDGETS).max(1);
        let args = (args..args + indicator.arity).map(|address| self.term(self.heap[address], share));
        Term::compound(indicator.name, args.collect()).as_goal()
    }

    fn read(&self, cell: Cell, budget: &mut usize, nesting: usize) -> Term {
        if *budget == 0 || nesting > MAX_NESTING {
            return Term::Elided;
        }
        *budget -= 1;
        let cell = self.heap.deref(cell);
        match cell.tag() {
            Tag::Var => (self.variable)(cell),
            Tag::Int => Term::Int(cell.value()),
            Tag::Atom => Term::Atom(self.symbols.name(cell.symbol()).clone()),
            Tag::Literal => match cell.literal_kind() {
                LiteralKind::Float => Term::Float(self.heap[cell.address()].float()),
                LiteralKind::String => Term::String(self.symbols.name(cell.symbol()).clone()),
                LiteralKind::Huge => Term::Huge(self.symbols.huge(cell.huge_id()).clone()),
            },
            Tag::List => self.read_list(cell, budget, nesting + 1),
            Tag::Compound | Tag::Ground => self.read_compound(cell, budget, nesting + 1),
            Tag::Header => unreachable!("a header is not a term"),
        }
    }

    fn read_list(&self, mut list: Cell, budget: &mut usize, nesting: usize) -> Term {
        let mut members = Vec::new();
        while *budget > 0
            && let Some((member, tail)) = self.heap.split_list(list)
        {
            members.push(self.read(member, budget, nesting));
            list = tail;
        }
        Term::list(members, self.read(list, budget, nesting))
    }

    fn read_compound(&self, compound: Cell, budget: &mut usize, nesting: usize) -> Term {
        if let Some(number) = self.peano_number(compound) {
            return Term::Peano(number);
        }
        let name = self.symbols.name(self.heap[compound.address()].functor().name);
        // A single elided argument represents all the arguments beyond the budget.
        let addresses = self.heap.args(compound).take(*budget + 1);
        let args = addresses.map(|address| self.read(self.heap[address], budget, nesting));
        Term::compound(name, args.collect())
    }

    /// The value of a compound that is a Peano numeral `s(…s(0)…)` at most `MAX_DEPTH` deep.
    fn peano_number(&self, mut cell: Cell) -> Option<u32> {
        let functor = self.heap.functor(cell)?;
        if functor.arity != 1 || self.symbols.name(functor.name).as_ref() != SUCCESSOR {
            return None;
        }
        let mut number = 0;
        while number < MAX_DEPTH as u32 && self.heap.functor(cell) == Some(functor) {
            cell = self.heap.deref(self.heap[cell.address() + 1]);
            number += 1;
        }
        if cell == Cell::int(0) { Some(number) } else { None }
    }
}
