//! Unifies a clause's head with a goal. A pattern is matched where the goal has structure, and built on the heap where
//! the goal has an unbound variable.
//!
//! The search spends most of its time here, so the common patterns are inlined and the others are not.

use super::pattern::{Fresh, Pattern};
use super::{Cell, Functor, Heap, Tag};
use crate::Float;

impl Heap {
    /// Unifies the patterns of `head` with consecutive cells starting at `address`. On failure some bindings may
    /// remain.
    #[inline(always)]
    pub fn unify_head(&mut self, head: &[Pattern], address: usize) -> bool {
        for (place, pattern) in head.iter().enumerate() {
            if !self.unify_pattern(pattern, self[address + place]) {
                return false;
            }
        }
        true
    }

    /// A non-inlined `unify_head`, for callers where code size matters more than speed.
    #[inline(never)]
    pub fn unify_all(&mut self, head: &[Pattern], address: usize) -> bool {
        self.unify_head(head, address)
    }

    #[inline(always)]
    fn unify_pattern(&mut self, pattern: &Pattern, cell: Cell) -> bool {
        match *pattern {
            Pattern::First(fresh) => {
                self.registers[fresh.register] = cell;
                true
            }
            Pattern::Again { register } => self.unify(self.registers[register], cell),
            Pattern::Constant(constant) => self.unify_constant(constant, cell),
            Pattern::Float(value) => self.unify_float(value, cell),
            Pattern::FreshPair { head, tail } => self.unify_fresh_pair(head, tail, cell),
            Pattern::KnownHeadPair { head_register, tail } => self.unify_known_head_pair(head_register, tail, cell),
            Pattern::List { ref members, ref tail } => self.unify_list(members, tail, cell),
            Pattern::Compound { functor, ref args } => self.unify_compound(functor, args, cell),
        }
    }

    /// Like `unify_pattern`, for a subterm. Subterms are usually variables, so only those cases are inlined.
    #[inline(always)]
    fn unify_part(&mut self, pattern: &Pattern, cell: Cell) -> bool {
        match *pattern {
            Pattern::First(fresh) => {
                self.registers[fresh.register] = cell;
                true
            }
            Pattern::Again { register } => self.unify(self.registers[register], cell),
            _ => self.unify_nested(pattern, cell),
        }
    }

    #[inline(never)]
    fn unify_nested(&mut self, pattern: &Pattern, cell: Cell) -> bool {
        self.unify_pattern(pattern, cell)
    }

    #[cold]
    #[inline(never)]
    fn unify_float(&mut self, value: Float, cell: Cell) -> bool {
        let float = self.new_float(value);
        self.unify(float, cell)
    }

    #[inline(always)]
    fn unify_fresh_pair(&mut self, head: Fresh, tail: Fresh, cell: Cell) -> bool {
        let cell = self.deref(cell);
        if cell.tag() == Tag::List {
            self.registers[head.register] = self[cell.address()];
            self.registers[tail.register] = self[cell.address() + 1];
            true
        } else if cell.is_var() {
            let pair = self.build_fresh_pair(head, tail);
            self.bind_open_pair(cell, pair)
        } else {
            false
        }
    }

    #[inline(always)]
    fn unify_known_head_pair(&mut self, head_register: usize, tail: Fresh, cell: Cell) -> bool {
        let cell = self.deref(cell);
        if cell.tag() == Tag::List {
            self.registers[tail.register] = self[cell.address() + 1];
            self.unify_member(self.registers[head_register], self[cell.address()])
        } else if cell.is_var() {
            let pair = self.build_known_head_pair(head_register, tail);
            self.bind_open_pair(cell, pair)
        } else {
            false
        }
    }

    #[inline(never)]
    fn unify_list(&mut self, members: &[Pattern], tail: &Pattern, mut list: Cell) -> bool {
        for (index, member) in members.iter().enumerate() {
            list = self.deref(list);
            if list.is_var() {
                let rest = self.build_list(&members[index..], tail);
                return self.bind(list, rest);
            }
            if list.tag() != Tag::List || !self.unify_part(member, self[list.address()]) {
                return false;
            }
            list = self[list.address() + 1];
        }
        self.unify_part(tail, list)
    }

    #[inline(never)]
    fn unify_compound(&mut self, functor: Functor, args: &[Pattern], cell: Cell) -> bool {
        let cell = self.deref(cell);
        if cell.is_var() {
            let compound = self.build_compound(functor, args);
            return self.bind(cell, compound);
        }
        if self.functor(cell) != Some(functor) {
            return false;
        }
        for (place, arg) in args.iter().enumerate() {
            if !self.unify_part(arg, self[cell.address() + 1 + place]) {
                return false;
            }
        }
        true
    }
}
