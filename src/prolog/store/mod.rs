//! Terms in the form that the machine works on: tagged words on a heap, bound in place and unbound from a trail.

mod cell;
mod copy;
mod heap;
mod instance;
mod order;
mod pattern;
mod read_back;
mod shape;
mod symbols;
mod unify;

pub use cell::{Cell, MAX_INT};
use cell::{LiteralKind, Tag};
pub use heap::{Heap, Mark};
pub use instance::Instance;
pub use pattern::{Compiler, Pattern};
pub use read_back::ReadBack;
pub use shape::{MAX_ARITY, Shape, Spine};
pub use symbols::{Functor, PredicateId, Symbol, Symbols};
