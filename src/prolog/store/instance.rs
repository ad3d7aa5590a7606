//! One use of a clause. Its patterns are matched against a goal where the goal has structure,
//! and built on the heap where it has not.

use super::symbols::Functor;
use super::{Cell, Heap, Pattern, Tag};

#[derive(Debug)]
pub struct Instance<'a> {
    pub heap: &'a mut Heap,
    /// The values of the clause's variables so far.
    pub registers: &'a mut [Cell],
}

impl Instance<'_> {
    /// Unifies `patterns` with as many cells from `address` on. On failure some bindings may remain.
    #[inline]
    pub fn unify_all(&mut self, patterns: &[Pattern], address: usize) -> bool {
        for (offset, pattern) in patterns.iter().enumerate() {
            if !self.unify(pattern, self.heap[address + offset]) {
                return false;
            }
        }
        true
    }

    #[inline]
    fn unify(&mut self, pattern: &Pattern, cell: Cell) -> bool {
        match pattern {
            Pattern::First { register, .. } => {
                self.registers[*register] = cell;
                true
            }
            Pattern::Again { register } => self.heap.unify(self.registers[*register], cell),
            Pattern::Constant(constant) => self.heap.unify(*constant, cell),
            Pattern::List { members, tail } => self.unify_list(members, tail, cell),
            Pattern::Compound { functor, args } => self.unify_compound(*functor, args, cell),
        }
    }

    fn unify_list(&mut self, members: &[Pattern], tail: &Pattern, mut list: Cell) -> bool {
        for (index, member) in members.iter().enumerate() {
            list = self.heap.deref(list);
            if list.is_var() {
                let rest = self.build_list(&members[index..], tail);
                return self.heap.bind(list, rest);
            }
            if list.tag() != Tag::List || !self.unify(member, self.heap[list.address()]) {
                return false;
            }
            list = self.heap[list.address() + 1];
        }
        self.unify(tail, list)
    }

    fn unify_compound(&mut self, functor: Functor, args: &[Pattern], cell: Cell) -> bool {
        let cell = self.heap.deref(cell);
        if cell.is_var() {
            let compound = self.build_compound(functor, args);
            return self.heap.bind(cell, compound);
        }
        self.heap.functor(cell) == Some(functor) && self.unify_all(args, cell.address() + 1)
    }

    /// Builds `patterns` in consecutive new cells, and returns the address of the first.
    #[inline]
    pub fn build_all(&mut self, patterns: &[Pattern]) -> usize {
        let start = self.heap.allocate(patterns.len());
        for (offset, pattern) in patterns.iter().enumerate() {
            self.build_at(start + offset, pattern);
        }
        start
    }

    #[inline]
    fn build_at(&mut self, address: usize, pattern: &Pattern) {
        self.heap[address] = match pattern {
            Pattern::First { register, name } => {
                let var = Cell::var(address, *name);
                self.registers[*register] = var;
                var
            }
            Pattern::Again { register } => self.registers[*register],
            Pattern::Constant(constant) => *constant,
            Pattern::List { members, tail } => self.build_list(members, tail),
            Pattern::Compound { functor, args } => self.build_compound(*functor, args),
        };
    }

    /// There must be at least one member.
    fn build_list(&mut self, members: &[Pattern], tail: &Pattern) -> Cell {
        let first_pair = self.heap.allocate(2);
        let mut pair = first_pair;
        self.build_at(pair, &members[0]);
        for member in &members[1..] {
            let next_pair = self.heap.allocate(2);
            self.heap[pair + 1] = Cell::pointer(Tag::List, next_pair);
            self.build_at(next_pair, member);
            pair = next_pair;
        }
        self.build_at(pair + 1, tail);
        Cell::pointer(Tag::List, first_pair)
    }

    fn build_compound(&mut self, functor: Functor, args: &[Pattern]) -> Cell {
        let address = self.heap.allocate(1);
        self.heap[address] = Cell::header(functor);
        self.build_all(args);
        self.heap.seal(address)
    }
}
