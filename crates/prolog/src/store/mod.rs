//! The engine's representation of terms: tagged words on a heap. Variables are bound in place, and a trail records the
//! bindings so that backtracking can undo them.

mod arguments;
mod building;
mod cell;
mod copy;
mod heap;
mod matching;
mod order;
mod pattern;
mod read_back;
mod shape;
mod stack;
mod symbols;
mod unify;

pub use arguments::Arguments;
pub use cell::{Cell, MAX_INT};
use cell::{LiteralKind, Tag};
pub use heap::{Heap, HeapMark};
pub use pattern::{Compiler, Pattern};
pub use read_back::ReadBack;
pub use shape::{MAX_ARITY, Shape, Spine};
pub use stack::Stack;
pub use symbols::{Functor, HugeId, PredicateId, Symbol, Symbols};
