//! Terms, their text, unification and SLD resolution. Knows nothing of chess or the browser.

mod account;
mod arithmetic;
mod fault;
mod heap;
mod inspect;
mod machine;
mod operators;
mod pattern;
mod position;
mod printer;
mod program;
mod reader;
mod stack;
mod stems;
mod symbols;
mod term;
#[cfg(test)]
mod tests;

pub use account::Account;
pub use arithmetic::is_built_in;
pub use fault::Fault;
pub use heap::{Cell, Heap};
pub use machine::{GoalId, Machine};
pub use position::{BUILT_IN, Choice, Kind, Position};
pub use printer::Printer;
pub use program::{Clause, Program, Rule};
pub use reader::{MAX_DEPTH, MAX_SOURCE, decode, read_program, read_term};
pub use term::{Indicator, Term};
