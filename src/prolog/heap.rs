//! Terms as tagged words in one array, with the trail that undoes their bindings.

use super::stack::Stack;

pub const MAX_INT: i64 = (1 << 60) - 1;

/// A term in one word: three bits of tag, and a value or an address on the heap.
#[derive(Clone, Copy, PartialEq, Eq, Default)]
pub struct Cell(u64);

pub const VAR: u64 = 0;
pub const LIST: u64 = 1;
pub const COMPOUND: u64 = 2;
/// A compound known to hold no variable. The occur-check skips it, and its header carries a
/// hash, so two different numerals clash without a walk.
pub const GROUND: u64 = 3;
pub const ATOM: u64 = 4;
pub const INT: u64 = 5;
pub const LITERAL: u64 = 6;

const HASH_SHIFT: u32 = 36;

impl Cell {
    #[inline(always)]
    pub fn new(tag: u64, index: usize) -> Cell {
        Cell((index as u64) << 3 | tag)
    }

    /// An unbound variable points to itself, and carries the symbol of its name in its clause.
    #[inline(always)]
    pub fn var(address: usize, name: u32) -> Cell {
        Cell(u64::from(name) << 35 | (address as u64) << 3)
    }

    pub fn int(value: i64) -> Cell {
        Cell((value << 3) as u64 | INT)
    }

    /// The word before a compound's arguments.
    pub fn header(symbol: usize, arity: usize) -> Cell {
        Cell((symbol as u64) << 16 | arity as u64)
    }

    #[inline(always)]
    pub fn tag(self) -> u64 {
        self.0 & 7
    }

    /// The address, or a constant's symbol.
    #[inline(always)]
    pub fn index(self) -> usize {
        (self.0 >> 3) as u32 as usize
    }

    pub fn is_var(self) -> bool {
        self.tag() == VAR
    }

    pub fn var_name(self) -> usize {
        (self.0 >> 35) as usize
    }

    pub fn value(self) -> i64 {
        self.0 as i64 >> 3
    }

    /// Of a header: itself without the hash.
    #[inline(always)]
    pub fn functor(self) -> Cell {
        Cell(self.0 & ((1 << HASH_SHIFT) - 1))
    }

    pub fn symbol(self) -> usize {
        (self.functor().0 >> 16) as usize
    }

    #[inline(always)]
    pub fn arity(self) -> usize {
        self.0 as u16 as usize
    }
}

#[derive(Clone, Copy, Default)]
pub struct Mark {
    pub cells: u32,
    trail: u32,
}

#[derive(Clone, Default)]
pub struct Heap {
    pub(super) cells: Stack<Cell>,
    /// Each bound variable, as it was when unbound.
    trail: Stack<Cell>,
    pending: Vec<(Cell, Cell)>,
    /// Shared subterms can make a walk exponential, so walks use up fuel and give up at zero.
    pub(super) fuel: i32,
    #[cfg(test)]
    pub occur_check_fired: bool,
}

impl Heap {
    #[inline(always)]
    pub fn mark(&self) -> Mark {
        Mark { cells: self.cells.len() as u32, trail: self.trail.len() as u32 }
    }

    #[inline(always)]
    pub fn undo(&mut self, mark: Mark) {
        let mut at = mark.trail as usize;
        while at < self.trail.len() {
            let var = self.trail[at];
            self.cells[var.index()] = var;
            at += 1;
        }
        self.trail.truncate(mark.trail as usize);
        self.cells.truncate(mark.cells as usize);
    }

    /// The variables older than `mark` that were bound after it.
    pub fn bound_since(&self, mark: Mark) -> impl Iterator<Item = Cell> {
        self.trail.iter().skip(mark.trail as usize).copied().filter(move |var| var.index() < mark.cells as usize)
    }

    /// Follows bindings to a value or an unbound variable.
    #[inline(always)]
    pub fn deref(&self, mut cell: Cell) -> Cell {
        while cell.tag() == VAR {
            let next = self.cells[cell.index()];
            if next == cell {
                break;
            }
            cell = next;
        }
        cell
    }

    /// `h` and `t`, for a term `[h|t]`.
    pub fn split(&self, list: Cell) -> Option<(Cell, Cell)> {
        let list = self.deref(list);
        let part = |offset: usize| self.deref(self.cells[list.index() + offset]);
        (list.tag() == LIST).then(|| (part(0), part(1)))
    }

    /// Where the arguments of a dereferenced term lie.
    pub fn args(&self, cell: Cell) -> std::ops::Range<usize> {
        let at = cell.index();
        match cell.tag() {
            LIST => at..at + 2,
            COMPOUND | GROUND => at + 1..at + 1 + self.cells[at].arity(),
            _ => 0..0,
        }
    }

    /// The compound whose header and arguments have been written at `address`.
    pub fn seal(&mut self, address: usize) -> Cell {
        let header = self.cells[address];
        let mut hash = header.0;
        for at in address + 1..address + 1 + header.arity() {
            let arg = self.deref(self.cells[at]);
            let word = match arg.tag() {
                VAR | LIST | COMPOUND => return Cell::new(COMPOUND, address),
                GROUND => self.cells[arg.index()].0,
                _ => arg.0,
            };
            hash = (hash.rotate_left(23) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        }
        self.cells[address] = Cell(header.0 | hash >> HASH_SHIFT << HASH_SHIFT);
        Cell::new(GROUND, address)
    }

    #[inline(always)]
    pub fn assign(&mut self, var: Cell, value: Cell) {
        self.cells[var.index()] = value;
        self.trail.push(var);
    }

    /// Binds an unbound variable to a value that is not a variable, with the occur-check.
    #[inline(always)]
    pub fn bind(&mut self, var: Cell, value: Cell) -> bool {
        if value.tag() < GROUND && self.occurs(var, value) {
            return false;
        }
        self.assign(var, value);
        true
    }

    fn occurs(&mut self, var: Cell, mut term: Cell) -> bool {
        let base = self.pending.len();
        loop {
            #[cfg(test)]
            {
                self.occur_check_fired |= term == var;
            }
            if term == var || self.fuel < 0 {
                self.pending.truncate(base);
                return true;
            }
            for at in self.args(term) {
                let arg = self.deref(self.cells[at]);
                self.fuel -= 1;
                if arg == var || matches!(arg.tag(), LIST | COMPOUND) {
                    self.pending.push((arg, arg));
                }
            }
            if self.pending.len() == base {
                return false;
            }
            term = self.pending.pop().unwrap_or_default().0;
        }
    }

    /// On failure some bindings may remain: the caller undoes to its mark.
    #[inline(always)]
    pub fn unify(&mut self, a: Cell, b: Cell) -> bool {
        let (a, b) = (self.deref(a), self.deref(b));
        match (a.tag(), b.tag()) {
            (GROUND.., VAR) => self.bind(b, a),
            (GROUND, GROUND) if self.cells[a.index()] != self.cells[b.index()] => false,
            _ => a == b || self.unify_walking(a, b),
        }
    }

    /// Whether two dereferenced terms, neither a variable, have the same outermost symbol.
    pub fn same_functor(&self, a: Cell, b: Cell) -> bool {
        match (a.tag(), b.tag()) {
            (LIST, LIST) => true,
            (COMPOUND | GROUND, COMPOUND | GROUND) => {
                self.cells[a.index()].functor() == self.cells[b.index()].functor()
            }
            _ => a == b,
        }
    }

    fn unify_walking(&mut self, a: Cell, b: Cell) -> bool {
        self.pending.clear();
        self.pending.push((a, b));
        while let Some((a, b)) = self.pending.pop() {
            let (a, b) = (self.deref(a), self.deref(b));
            let unified = match (a.tag(), b.tag()) {
                _ if a == b => true,
                // The older variable survives, so a name on screen stays put.
                (VAR, VAR) => {
                    if a.index() < b.index() {
                        self.assign(b, a)
                    } else {
                        self.assign(a, b)
                    }
                    true
                }
                (VAR, _) => self.bind(a, b),
                (_, VAR) => self.bind(b, a),
                _ if self.same_functor(a, b) => {
                    for (x, y) in self.args(a).rev().zip(self.args(b).rev()) {
                        self.pending.push((self.cells[x], self.cells[y]));
                        self.fuel -= 1;
                    }
                    self.fuel >= 0
                }
                _ => false,
            };
            if !unified {
                return false;
            }
        }
        true
    }
}
