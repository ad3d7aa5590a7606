//! A term in one word.

use super::symbols::{Functor, Symbol};
use crate::Float;

/// The greatest integer that fits beside a tag.
pub const MAX_INT: i64 = (1 << 60) - 1;

const TAG_BITS: u32 = 3;
// The tag and an address or a symbol share the low 32 bits, since wasm works out addresses in that width.
/// A variable has its name above its address.
const VAR_NAME_SHIFT: u32 = u32::BITS;
/// A literal has its kind above its address or symbol.
const LITERAL_KIND_SHIFT: u32 = u32::BITS;
/// A header has its arity, then its name, then its hash.
const FUNCTOR_NAME_SHIFT: u32 = TAG_BITS + u16::BITS;
const HASH_SHIFT: u32 = 40;
const HASH_MASK: u64 = u64::MAX << HASH_SHIFT;

/// What the rest of a cell means.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Tag {
    /// The address of a variable. An unbound variable holds itself.
    Var = 0,
    /// The address of a head, which its tail follows.
    List = 1,
    /// The address of a header, which the arguments follow.
    Compound = 2,
    /// A compound known to hold no variable. The occurs check skips it, and its header carries a
    /// hash, so two different numerals clash without a walk.
    Ground = 3,
    Atom = 4,
    Int = 5,
    /// One of the rarer constants, of some `LiteralKind`.
    Literal = 6,
    /// Not a term, but the functor of a compound.
    Header = 7,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum LiteralKind {
    /// The address of a cell that holds its bits.
    Float = 0,
    String = 1,
    /// An integer past the limit, as written.
    Huge = 2,
}

/// A term on a machine's heap. Equal cells are the very same term.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Cell(u64);

impl Default for Cell {
    fn default() -> Cell {
        Cell::UNSET
    }
}

impl Cell {
    /// What a cell holds until it is first written. It is no term.
    pub(crate) const UNSET: Cell = Cell(Tag::Header as u64);

    pub(crate) const NIL: Cell = Cell::atom(Symbol::NIL);

    const fn new(tag: Tag, payload: u64) -> Cell {
        Cell(payload << TAG_BITS | tag as u64)
    }

    /// A variable carries the name that it has in its clause.
    pub(super) fn var(address: usize, name: Symbol) -> Cell {
        Cell(Cell::pointer(Tag::Var, address).0 | u64::from(name.0) << VAR_NAME_SHIFT)
    }

    pub(super) fn pointer(tag: Tag, address: usize) -> Cell {
        Cell::new(tag, address as u64)
    }

    pub(crate) const fn atom(name: Symbol) -> Cell {
        Cell::new(Tag::Atom, name.0 as u64)
    }

    pub(super) fn literal(kind: LiteralKind, text: Symbol) -> Cell {
        Cell(Cell::new(Tag::Literal, text.0.into()).0 | (kind as u64) << LITERAL_KIND_SHIFT)
    }

    /// Not a term, but what a float points to.
    pub(super) fn float_bits(value: Float) -> Cell {
        Cell(value.value().to_bits())
    }

    /// `value` must lie within `MAX_INT` of zero.
    pub(crate) fn int(value: i64) -> Cell {
        Cell::new(Tag::Int, value as u64)
    }

    pub(super) fn header(functor: Functor) -> Cell {
        Cell(Cell::new(Tag::Header, functor.arity as u64).0 | u64::from(functor.name.0) << FUNCTOR_NAME_SHIFT)
    }

    pub(super) fn tag(self) -> Tag {
        match self.0 as u32 % (1 << TAG_BITS) {
            0 => Tag::Var,
            1 => Tag::List,
            2 => Tag::Compound,
            3 => Tag::Ground,
            4 => Tag::Atom,
            5 => Tag::Int,
            6 => Tag::Literal,
            _ => Tag::Header,
        }
    }

    pub fn is_var(self) -> bool {
        self.tag() == Tag::Var
    }

    pub(super) fn is_compound(self) -> bool {
        matches!(self.tag(), Tag::Compound | Tag::Ground)
    }

    pub(super) fn is_float(self) -> bool {
        self.tag() == Tag::Literal && self.literal_kind() == LiteralKind::Float
    }

    pub(super) fn has_arguments(self) -> bool {
        matches!(self.tag(), Tag::List | Tag::Compound | Tag::Ground)
    }

    /// Whether it has arguments among which a variable may lie.
    pub(super) fn may_hold_variables(self) -> bool {
        matches!(self.tag(), Tag::List | Tag::Compound)
    }

    /// Whether it is a constant, or a compound that is known to hold no variable.
    pub(super) fn is_ground(self) -> bool {
        !self.is_var() && !self.may_hold_variables()
    }

    /// Of a variable, a list, a compound or a float.
    pub(crate) fn address(self) -> usize {
        (self.0 as u32 >> TAG_BITS) as usize
    }

    /// Of an atom or a literal.
    pub(super) fn symbol(self) -> Symbol {
        Symbol(self.0 as u32 >> TAG_BITS)
    }

    /// Of a variable.
    pub(crate) fn var_name(self) -> Symbol {
        Symbol((self.0 >> VAR_NAME_SHIFT) as u32)
    }

    /// Of a literal.
    pub(super) fn literal_kind(self) -> LiteralKind {
        match self.0 >> LITERAL_KIND_SHIFT {
            0 => LiteralKind::Float,
            1 => LiteralKind::String,
            _ => LiteralKind::Huge,
        }
    }

    /// Of the cell that a float points to.
    pub(super) fn float(self) -> Float {
        Float::new(f64::from_bits(self.0))
    }

    pub(crate) fn as_int(self) -> Option<i64> {
        (self.tag() == Tag::Int).then_some(self.value())
    }

    /// Of an integer.
    pub(super) fn value(self) -> i64 {
        self.0 as i64 >> TAG_BITS
    }

    /// Of a header.
    pub(super) fn functor(self) -> Functor {
        let name = Symbol(((self.0 & !HASH_MASK) >> FUNCTOR_NAME_SHIFT) as u32);
        Functor { name, arity: usize::from((self.0 >> TAG_BITS) as u16) }
    }

    /// Of two headers, whatever their hashes.
    pub(super) fn has_functor_of(self, other: Cell) -> bool {
        (self.0 ^ other.0) & !HASH_MASK == 0
    }

    /// A header with `part` mixed into its hash.
    pub(super) fn hashed_with(self, part: Cell) -> Cell {
        // Fibonacci hashing, which mixes best into the top bits. The rotation brings the hashes so far below them.
        const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
        let hash = (self.0.rotate_right(HASH_SHIFT) ^ part.0.rotate_right(u32::BITS) ^ part.0).wrapping_mul(MULTIPLIER);
        Cell(self.0 & !HASH_MASK | hash & HASH_MASK)
    }
}
