//! What a predicate is, in a program that has no clause for it.

use super::builtins::BuiltIn;
use super::{Indicator, LeftOut, library};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Provision {
    /// Written in Rust. The control constructs are among these.
    BuiltIn,
    /// Written in Prolog, and stepped like the program.
    Library,
    LeftOut(LeftOut),
    Unknown,
}

impl Provision {
    pub fn of(predicate: Indicator) -> Provision {
        if BuiltIn::all().any(|built_in| built_in.indicator == predicate) {
            Provision::BuiltIn
        } else if library::is_exported(predicate) {
            Provision::Library
        } else {
            LeftOut::of(predicate).map_or(Provision::Unknown, Provision::LeftOut)
        }
    }

    /// The built-ins, then the library's predicates.
    pub fn all_provided() -> impl Iterator<Item = Indicator<'static>> {
        BuiltIn::all().map(|built_in| built_in.indicator).chain(library::exports())
    }
}
