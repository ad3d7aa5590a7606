//! The cell: a term encoded as one tagged 64-bit word.

use super::symbols::{Functor, HugeId, Symbol};
use crate::Float;

/// The largest integer that fits in a cell along with the tag.
pub const MAX_INT: i64 = (1 << 60) - 1;

const TAG_BITS: u32 = 3;
// The tag and the address or symbol share the low 32 bits, because wasm addresses are 32 bits wide.
/// A variable stores its name in the bits above its address.
const VAR_NAME_SHIFT: u32 = u32::BITS;
/// A literal stores its kind in the bits above its address or symbol.
const LITERAL_KIND_SHIFT: u32 = u32::BITS;
/// From low bits to high, a header stores its tag, arity, name and hash.
const FUNCTOR_NAME_SHIFT: u32 = TAG_BITS + u16::BITS;
const HASH_SHIFT: u32 = 40;
const HASH_MASK: u64 = u64::MAX << HASH_SHIFT;

/// What the rest of a cell means.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Tag {
    /// The address of a variable. An unbound variable points to itself.
    Var = 0,
    /// The address of a list's head. The tail is in the next cell.
    List = 1,
    /// The address of a compound's header. The arguments are in the following cells.
    Compound = 2,
    /// Like `Compound`, for a term known to contain no variables. The occurs check skips it, and its header carries a
    /// hash, so most unequal ground terms fail to unify without a traversal.
    Ground = 3,
    Atom = 4,
    Int = 5,
    /// A float, a string or a huge integer. See `LiteralKind`.
    Literal = 6,
    /// The functor of a compound. A header is not itself a term.
    Header = 7,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum LiteralKind {
    /// The payload is the address of a cell that holds the float's bits.
    Float = 0,
    String = 1,
    /// An integer beyond `MAX_INT`. The payload is its `HugeId`.
    Huge = 2,
}

/// A term on a `Heap`. Equal cells denote the same term, but equal terms may have different cells.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Cell(u64);

impl Default for Cell {
    fn default() -> Cell {
        Cell::UNSET
    }
}

impl Cell {
    /// The content of a cell that has not been written yet. It is not a term.
    pub(crate) const UNSET: Cell = Cell(Tag::Header as u64);

    pub(crate) const NIL: Cell = Cell::atom(Symbol::NIL);

    const fn new(tag: Tag, payload: u64) -> Cell {
        Cell(payload << TAG_BITS | tag as u64)
    }

    /// A variable at `address`. `name` is the name that it has in its clause.
    pub(super) fn var(address: usize, name: Symbol) -> Cell {
        Cell(Cell::pointer(Tag::Var, address).0 | u64::from(name.0) << VAR_NAME_SHIFT)
    }

    pub(super) fn pointer(tag: Tag, address: usize) -> Cell {
        Cell::new(tag, address as u64)
    }

    pub(crate) const fn atom(name: Symbol) -> Cell {
        Cell::new(Tag::Atom, name.0 as u64)
    }

    pub(crate) fn string(text: Symbol) -> Cell {
        Cell::literal(LiteralKind::String, text.0)
    }

    pub(crate) fn huge(id: HugeId) -> Cell {
        Cell::literal(LiteralKind::Huge, id.0)
    }

    fn literal(kind: LiteralKind, payload: u32) -> Cell {
        Cell(Cell::new(Tag::Literal, payload.into()).0 | (kind as u64) << LITERAL_KIND_SHIFT)
    }

    /// The raw cell that a float points to. It has no tag and is not a term.
    pub(super) fn float_bits(value: Float) -> Cell {
        Cell(value.value().to_bits())
    }

    /// An integer cell. The magnitude of `value` must be at most `MAX_INT`.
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

    /// Whether this is a list, or a compound that is not known to be ground.
    pub(super) fn may_hold_variables(self) -> bool {
        matches!(self.tag(), Tag::List | Tag::Compound)
    }

    /// Whether this is a constant, or a compound that is known to be ground.
    pub(super) fn is_ground(self) -> bool {
        !self.is_var() && !self.may_hold_variables()
    }

    /// The heap address in a variable, list, compound or float cell.
    pub(crate) fn address(self) -> usize {
        (self.0 as u32 >> TAG_BITS) as usize
    }

    /// The symbol in an atom or string cell.
    pub(super) fn symbol(self) -> Symbol {
        Symbol(self.0 as u32 >> TAG_BITS)
    }

    /// The integer in a huge integer's cell.
    pub(super) fn huge_id(self) -> HugeId {
        HugeId(self.symbol().0)
    }

    /// The name in a variable cell.
    pub(crate) fn var_name(self) -> Symbol {
        Symbol((self.0 >> VAR_NAME_SHIFT) as u32)
    }

    /// The kind of a literal cell.
    pub(super) fn literal_kind(self) -> LiteralKind {
        match self.0 >> LITERAL_KIND_SHIFT {
            0 => LiteralKind::Float,
            1 => LiteralKind::String,
            _ => LiteralKind::Huge,
        }
    }

    /// Reads a cell made by `float_bits`.
    pub(super) fn float(self) -> Float {
        Float::new(f64::from_bits(self.0))
    }

    pub(crate) fn as_int(self) -> Option<i64> {
        (self.tag() == Tag::Int).then_some(self.value())
    }

    /// The value of an integer cell.
    pub(super) fn value(self) -> i64 {
        self.0 as i64 >> TAG_BITS
    }

    /// The functor in a header cell.
    pub(super) fn functor(self) -> Functor {
        let name = Symbol(((self.0 & !HASH_MASK) >> FUNCTOR_NAME_SHIFT) as u32);
        Functor { name, arity: usize::from((self.0 >> TAG_BITS) as u16) }
    }

    /// Whether two headers have the same functor, ignoring their hashes.
    pub(super) fn has_functor_of(self, other: Cell) -> bool {
        (self.0 ^ other.0) & !HASH_MASK == 0
    }

    /// This header with `part` mixed into its hash.
    pub(super) fn hashed_with(self, part: Cell) -> Cell {
        // Fibonacci hashing mixes best into the top bits, so the rotations move the existing hashes lower first.
        const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
        let hash = (self.0.rotate_right(HASH_SHIFT) ^ part.0.rotate_right(u32::BITS) ^ part.0).wrapping_mul(MULTIPLIER);
        Cell(self.0 & !HASH_MASK | hash & HASH_MASK)
    }
}
