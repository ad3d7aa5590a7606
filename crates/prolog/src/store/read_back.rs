//! Reads terms on the heap back as trees. Shared subterms can make a tree huge, so each has a budget of symbols.

use super::{Cell, Heap, LiteralKind, PredicateId, Symbols, Tag};
use crate::term::SUCCESSOR;
use crate::{MAX_DEPTH, Term};

/// What is nested deeper is elided.
const MAX_NESTING: usize = 200;
/// Up to this many arguments of a goal get a whole budget each. More have to share.
const WHOLE_BUDGETS: usize = 8;

#[derive(Debug)]
pub struct ReadBack<'a, F> {
    pub heap: &'a Heap,
    pub symbols: &'a Symbols,
    /// The term that stands for an unbound variable.
    pub variable: F,
}

impl<F: Fn(Cell) -> Term> ReadBack<'_, F> {
    /// What lies past the first `budget` symbols is elided.
    pub fn term(&self, cell: Cell, mut budget: usize) -> Term {
        self.read(cell, &mut budget, 0)
    }

    /// The goal whose arguments lie from the address `args` on.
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
                LiteralKind::Huge => Term::Literal(self.symbols.name(cell.symbol()).clone()),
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
        // One elided argument stands for all that are past the budget.
        let addresses = self.heap.args(compound).take(*budget + 1);
        let args = addresses.map(|address| self.read(self.heap[address], budget, nesting));
        Term::compound(name, args.collect())
    }

    /// The number that a compound stands for, if it is `s(…s(0)…)` and no deeper than a text could write it.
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
