//! What a predicate is, in a program that has no clause for it.

use super::builtins::BuiltIn;
use super::{Indicator, LeftOut, library};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Availability {
    /// Written in Rust. The control constructs are among these.
    BuiltIn,
    /// Written in Prolog, and stepped like the program.
    Library,
    LeftOut(LeftOut),
    Unknown,
}

impl Availability {
    pub fn of(predicate: Indicator) -> Availability {
        if BuiltIn::all().any(|built_in| built_in.indicator == predicate) {
            Availability::BuiltIn
        } else if library::is_exported(predicate) {
            Availability::Library
        } else {
            LeftOut::of(predicate).map_or(Availability::Unknown, Availability::LeftOut)
        }
    }

    /// The built-ins, then the library's predicates.
    pub fn all_provided() -> impl Iterator<Item = Indicator<'static>> {
        BuiltIn::all().map(|built_in| built_in.indicator).chain(library::exports())
    }
}
