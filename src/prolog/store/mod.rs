//! Terms in the form that the machine works on: tagged words on a heap, bound in place and unbound from a trail.

mod cell;
mod heap;
mod instance;
mod pattern;
mod read_back;
mod symbols;
mod unify;

pub use cell::{Cell, MAX_INT};
use cell::{LiteralKind, Tag};
pub use heap::{Heap, Mark};
pub use instance::Instance;
pub use pattern::{Compiler, Pattern};
pub use read_back::ReadBack;
pub use symbols::{PredicateId, Symbols};
