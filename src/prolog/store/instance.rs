//! One use of a clause. Its patterns are matched against a goal where the goal has structure,
//! and built on the heap where it has not.
//!
//! The search spends most of its time here. These functions call each other in a circle, which the compiler
//! will not inline by itself. The attributes keep the common patterns in line, which saves a quarter of the time.

use super::pattern::Fresh;
use super::symbols::Functor;
use super::{Cell, Heap, Pattern, Tag};
use crate::prolog::Float;

#[derive(Debug)]
pub struct Instance<'a> {
    pub heap: &'a mut Heap,
    /// The values of the clause's variables so far.
    pub registers: &'a mut [Cell],
}

impl Instance<'_> {
    /// Unifies `patterns` with as many cells from `address` on. On failure some bindings may remain.
    #[inline(always)]
    pub fn unify_all(&mut self, patterns: &[Pattern], address: usize) -> bool {
        for (offset, pattern) in patterns.iter().enumerate() {
            if !self.unify(pattern, self.heap[address + offset]) {
                return false;
            }
        }
        true
    }

    #[inline(always)]
    fn unify(&mut self, pattern: &Pattern, cell: Cell) -> bool {
        match pattern {
            Pattern::First(fresh) => {
                self.registers[fresh.register] = cell;
                true
            }
            Pattern::Again { register } => self.heap.unify(self.registers[*register], cell),
            Pattern::Constant(constant) => self.unify_constant(*constant, cell),
            Pattern::Float(value) => self.unify_float(*value, cell),
            Pattern::FreshPair { head, tail } => self.unify_fresh_pair(*head, *tail, cell),
            Pattern::KnownHeadPair { head_register, tail } => self.unify_known_head_pair(*head_register, *tail, cell),
            Pattern::List { members, tail } => self.unify_list(members, tail, cell),
            Pattern::Compound { functor, args } => self.unify_compound(*functor, args, cell),
        }
    }

    #[inline(always)]
    fn unify_constant(&mut self, constant: Cell, cell: Cell) -> bool {
        let cell = self.heap.deref(cell);
        if cell.is_var() {
            self.heap.assign(cell, constant);
            return true;
        }
        cell == constant
    }

    #[inline(always)]
    fn unify_fresh_pair(&mut self, head: Fresh, tail: Fresh, cell: Cell) -> bool {
        let cell = self.heap.deref(cell);
        if cell.tag() == Tag::List {
            self.registers[head.register] = self.heap[cell.address()];
            self.registers[tail.register] = self.heap[cell.address() + 1];
            true
        } else if cell.is_var() {
            let pair = self.build_fresh_pair(head, tail);
            self.heap.bind_open_pair(cell, pair)
        } else {
            false
        }
    }

    #[inline(always)]
    fn unify_known_head_pair(&mut self, head_register: usize, tail: Fresh, cell: Cell) -> bool {
        let cell = self.heap.deref(cell);
        if cell.tag() == Tag::List {
            if !self.heap.unify(self.registers[head_register], self.heap[cell.address()]) {
                return false;
            }
            self.registers[tail.register] = self.heap[cell.address() + 1];
            true
        } else if cell.is_var() {
            let pair = self.build_known_head_pair(head_register, tail);
            self.heap.bind_open_pair(cell, pair)
        } else {
            false
        }
    }

    #[inline(always)]
    fn unify_list(&mut self, members: &[Pattern], tail: &Pattern, mut list: Cell) -> bool {
        for (index, member) in members.iter().enumerate() {
            list = self.heap.deref(list);
            if list.is_var() {
                let rest = self.build_list(&members[index..], tail);
                return self.heap.bind(list, rest);
            }
            if list.tag() != Tag::List || !self.unify_part(member, self.heap[list.address()]) {
                return false;
            }
            list = self.heap[list.address() + 1];
        }
        self.unify_part(tail, list)
    }

    /// `unify` for a part of a list, which is usually a variable.
    #[inline(always)]
    fn unify_part(&mut self, pattern: &Pattern, cell: Cell) -> bool {
        if let Pattern::First(fresh) = pattern {
            self.registers[fresh.register] = cell;
            true
        } else if let Pattern::Again { register } = pattern {
            self.heap.unify(self.registers[*register], cell)
        } else {
            self.unify_nested(pattern, cell)
        }
    }

    #[inline(never)]
    fn unify_nested(&mut self, pattern: &Pattern, cell: Cell) -> bool {
        self.unify(pattern, cell)
    }

    #[cold]
    fn unify_float(&mut self, value: Float, cell: Cell) -> bool {
        let float = self.heap.new_float(value);
        self.heap.unify(float, cell)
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
    #[inline(always)]
    pub fn build_all(&mut self, mut patterns: &[Pattern]) -> usize {
        let start = self.heap.len();
        // Most arguments are variables.
        while let [pattern, rest @ ..] = patterns {
            let cell = if let Pattern::Again { register } = pattern {
                self.registers[*register]
            } else if let Pattern::First(fresh) = pattern {
                self.new_variable(self.heap.len(), *fresh)
            } else {
                self.build_in_place(patterns);
                break;
            };
            self.heap.push(cell);
            patterns = rest;
        }
        start
    }

    /// The cells are allocated first, since the parts of each pattern go after them all.
    #[inline(never)]
    fn build_in_place(&mut self, patterns: &[Pattern]) {
        let start = self.heap.allocate(patterns.len());
        for (offset, pattern) in patterns.iter().enumerate() {
            self.build_at(start + offset, pattern);
        }
    }

    #[inline(always)]
    fn build_at(&mut self, address: usize, pattern: &Pattern) {
        self.heap[address] = match pattern {
            Pattern::First(fresh) => self.new_variable(address, *fresh),
            Pattern::Again { register } => self.registers[*register],
            Pattern::Constant(constant) => *constant,
            Pattern::Float(value) => self.heap.new_float(*value),
            Pattern::FreshPair { head, tail } => self.build_fresh_pair(*head, *tail),
            Pattern::KnownHeadPair { head_register, tail } => self.build_known_head_pair(*head_register, *tail),
            Pattern::List { members, tail } => self.build_list(members, tail),
            Pattern::Compound { functor, args } => self.build_compound(*functor, args),
        };
    }

    /// What the cell at `address` must hold to be this variable.
    #[inline]
    fn new_variable(&mut self, address: usize, fresh: Fresh) -> Cell {
        let var = Cell::var(address, fresh.name);
        self.registers[fresh.register] = var;
        var
    }

    fn build_fresh_pair(&mut self, head: Fresh, tail: Fresh) -> Cell {
        let pair = self.heap.len();
        let head = self.new_variable(pair, head);
        let tail = self.new_variable(pair + 1, tail);
        self.heap.push_pair(head, tail)
    }

    #[inline(always)]
    fn build_known_head_pair(&mut self, head_register: usize, tail: Fresh) -> Cell {
        let pair = self.heap.len();
        let tail = self.new_variable(pair + 1, tail);
        self.heap.push_pair(self.registers[head_register], tail)
    }

    /// There must be at least one member.
    #[inline(never)]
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
        let address = self.heap.len();
        self.heap.push(Cell::header(functor));
        self.build_all(args);
        self.heap.seal(address)
    }
}
