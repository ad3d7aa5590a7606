//! Builds a clause's patterns on the heap.
//!
//! Variables are ordered by address, which decides which of two unified variables keeps its name. So the layout must
//! not change: first one cell for each argument, then the subterms of each argument from left to right.

use super::pattern::{Fresh, Pattern};
use super::{Cell, Functor, Heap, Tag};

impl Heap {
    /// Builds `patterns` in consecutive new cells, and returns the address of the first.
    pub fn build_all(&mut self, patterns: &[Pattern]) -> usize {
        let start = self.allocate(patterns.len());
        for (place, pattern) in patterns.iter().enumerate() {
            self.build_at(start + place, pattern);
        }
        start
    }

    /// Builds `pattern` in the cell at `address`. The two most common patterns are handled inline, without calling
    /// `build`.
    #[inline(always)]
    pub(super) fn build_at(&mut self, address: usize, pattern: &Pattern) {
        self[address] = match *pattern {
            Pattern::Again { register } => self.registers[register],
            Pattern::Compound { functor, ref args } => self.build_compound(functor, args),
            _ => self.build(address, pattern),
        };
    }

    #[inline(never)]
    fn build(&mut self, address: usize, pattern: &Pattern) -> Cell {
        match *pattern {
            Pattern::First(fresh) => self.build_variable(address, fresh),
            Pattern::Again { register } => self.registers[register],
            Pattern::Constant(constant) => constant,
            Pattern::Float(value) => self.new_float(value),
            Pattern::FreshPair { head, tail } => self.build_fresh_pair(head, tail),
            Pattern::KnownHeadPair { head_register, tail } => self.build_known_head_pair(head_register, tail),
            Pattern::List { ref members, ref tail } => self.build_list(members, tail),
            Pattern::Compound { functor, ref args } => self.build_compound(functor, args),
        }
    }

    /// Creates a variable that lives at `address` and stores it in its register. The caller writes the returned cell.
    #[inline(always)]
    fn build_variable(&mut self, address: usize, fresh: Fresh) -> Cell {
        let var = Cell::var(address, fresh.name);
        self.registers[fresh.register] = var;
        var
    }

    #[inline(always)]
    pub(super) fn build_fresh_pair(&mut self, head: Fresh, tail: Fresh) -> Cell {
        let head = self.build_variable(self.len(), head);
        let tail = self.build_variable(self.len() + 1, tail);
        self.push_pair(head, tail)
    }

    #[inline(always)]
    pub(super) fn build_known_head_pair(&mut self, head_register: usize, tail: Fresh) -> Cell {
        let tail = self.build_variable(self.len() + 1, tail);
        self.push_pair(self.registers[head_register], tail)
    }

    /// Builds the list `[members|tail]`. `members` must not be empty.
    #[inline(never)]
    pub(super) fn build_list(&mut self, members: &[Pattern], tail: &Pattern) -> Cell {
        let first_pair = self.allocate(2);
        let mut pair = first_pair;
        self.build_at(pair, &members[0]);
        for member in &members[1..] {
            let next_pair = self.allocate(2);
            self[pair + 1] = Cell::pointer(Tag::List, next_pair);
            self.build_at(next_pair, member);
            pair = next_pair;
        }
        self.build_at(pair + 1, tail);
        Cell::pointer(Tag::List, first_pair)
    }

    #[inline(never)]
    pub(super) fn build_compound(&mut self, functor: Functor, args: &[Pattern]) -> Cell {
        let address = self.allocate(1 + args.len());
        for (place, arg) in args.iter().enumerate() {
            self.build_at(address + 1 + place, arg);
        }
        self.seal(address, functor)
    }
}
