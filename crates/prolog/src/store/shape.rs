//! Takes terms on the heap apart and builds new ones, for the built-ins.

use super::{Cell, Functor, Heap, HugeId, LiteralKind, Symbol, Tag};
use crate::Float;

/// The largest arity that fits in a header.
pub const MAX_ARITY: usize = u16::MAX as usize;

/// The outermost symbol of a term.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Shape {
    Var,
    Int(i64),
    /// An integer beyond `MAX_INT`.
    Huge(HugeId),
    Float(Float),
    Atom(Symbol),
    String(Symbol),
    /// A compound term. This includes a non-empty list, whose functor is `Functor::PAIR`.
    Compound(Functor),
}

impl Shape {
    /// The name and arity of an atom or a compound.
    pub fn callable(self) -> Option<Functor> {
        match self {
            Shape::Atom(name) => Some(Functor { name, arity: 0 }),
            Shape::Compound(functor) => Some(functor),
            Shape::Var | Shape::Int(_) | Shape::Huge(_) | Shape::Float(_) | Shape::String(_) => None,
        }
    }
}

/// A term viewed as `[members|end]`, with every cell dereferenced. `end` is never a non-empty list.
#[derive(Debug)]
pub struct Spine {
    pub members: Vec<Cell>,
    pub end: Cell,
}

impl Heap {
    /// The outermost symbol of a dereferenced term.
    #[inline]
    pub fn shape(&self, cell: Cell) -> Shape {
        match cell.tag() {
            Tag::Var => Shape::Var,
            Tag::Int => Shape::Int(cell.value()),
            Tag::Atom => Shape::Atom(cell.symbol()),
            Tag::List => Shape::Compound(Functor::PAIR),
            Tag::Compound | Tag::Ground => Shape::Compound(self[cell.address()].functor()),
            Tag::Literal => match cell.literal_kind() {
                LiteralKind::Float => Shape::Float(self[cell.address()].float()),
                LiteralKind::String => Shape::String(cell.symbol()),
                LiteralKind::Huge => Shape::Huge(cell.huge_id()),
            },
            Tag::Header => unreachable!("a header is not a term"),
        }
    }

    /// The term at an address, dereferenced.
    #[inline(always)]
    pub fn at(&self, address: usize) -> Cell {
        self.deref(self[address])
    }

    /// The arguments of a dereferenced term, each dereferenced too.
    pub fn arguments(&self, cell: Cell) -> Vec<Cell> {
        self.args(cell).map(|address| self.at(address)).collect()
    }

    pub fn spine(&mut self, list: Cell) -> Spine {
        let mut spine = Spine { members: Vec::new(), end: self.deref(list) };
        while let Some((member, tail)) = self.split_list(spine.end) {
            spine.members.push(member);
            spine.end = tail;
        }
        self.burn(spine.members.len());
        spine
    }

    pub fn new_variable(&mut self) -> Cell {
        let var = Cell::var(self.len(), Symbol::FRESH);
        self.push(var);
        var
    }

    /// Pushes `cells` at consecutive addresses and returns the address of the first.
    pub fn new_arguments(&mut self, cells: &[Cell]) -> usize {
        let start = self.len();
        for &cell in cells {
            self.push(cell);
        }
        self.burn(cells.len());
        start
    }

    /// Builds a compound, or an atom if `args` is empty. There must be at most `MAX_ARITY` arguments.
    pub fn new_compound(&mut self, name: Symbol, args: &[Cell]) -> Cell {
        let functor = Functor { name, arity: args.len() };
        if args.is_empty() {
            Cell::atom(name)
        } else if functor == Functor::PAIR {
            Cell::pointer(Tag::List, self.new_arguments(args))
        } else {
            let address = self.allocate(1);
            self.new_arguments(args);
            self.seal(address, functor)
        }
    }

    /// Builds the list `[members|tail]`.
    pub fn new_list(&mut self, members: &[Cell], tail: Cell) -> Cell {
        let mut list = tail;
        for &member in members.iter().rev() {
            list = self.new_compound(Symbol::PAIR, &[member, list]);
        }
        list
    }

    /// A new compound with the same functor and argument cells, which the caller may overwrite. `compound` must not be
    /// a list.
    pub fn shallow_copy(&mut self, compound: Cell) -> Cell {
        let copy = Cell::pointer(Tag::Compound, self.len());
        for address in compound.address()..self.args(compound).end {
            self.push(self[address]);
        }
        copy
    }
}
