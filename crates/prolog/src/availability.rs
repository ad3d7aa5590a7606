//! Whether a predicate is available to a program that does not define it.

use super::builtins::BuiltIn;
use super::{Indicator, LeftOut, library};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Availability {
    /// The predicate is implemented in Rust. This includes the control constructs.
    BuiltIn,
    /// The predicate is written in Prolog, in the library, and is stepped through like the program's own.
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

    /// Every built-in predicate, followed by every exported library predicate.
    pub fn all_provided() -> impl Iterator<Item = Indicator<'static>> {
        BuiltIn::all().map(|built_in| built_in.indicator).chain(library::exports())
    }
}
