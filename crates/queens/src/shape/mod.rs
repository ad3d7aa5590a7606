//! Recognises Frühwirth's program by its structure, whatever its names, numbers and order of arguments.

mod arguments;
mod counting;
mod outline;
mod roles;

use super::Notation;
pub use arguments::{ArgumentPlaces, Order};
use outline::ClauseOutline;
use prolog::{Clause, Indicator};
use roles::Roles;

/// Both `pqs` and `pq` take a number and the three lists.
pub const ARITY: usize = 4;
/// The two predicates under the paper's names.
pub const PQS: Indicator = Indicator::new("pqs", ARITY);
pub const PQ: Indicator = Indicator::new("pq", ARITY);

/// The roles of the predicates and arguments in a copy of the program.
#[derive(Clone, Copy, Debug)]
pub struct ProgramShape<'a> {
    pub pqs: Indicator<'a>,
    pub pq: Indicator<'a>,
    pub order: Order,
}

impl ProgramShape<'_> {
    /// Recognises the program. Returns `None` for a different program, or for a copy whose arguments cannot be told
    /// apart.
    pub fn of(clauses: &[Clause]) -> Option<ProgramShape<'_>> {
        let Roles { pqs, pq } = Roles::find(clauses)?;
        Some(ProgramShape { pqs, pq, order: Order::find(clauses, pqs, pq)? })
    }

    pub fn notation(self, clauses: &[Clause]) -> Notation {
        counting::notation(clauses, self)
    }
}

/// The clauses of a predicate, as outlines.
fn outlines(clauses: &[Clause], predicate: Indicator) -> impl Iterator<Item = ClauseOutline> {
    clauses.iter().filter(move |clause| clause.defines(predicate)).map(ClauseOutline::of)
}
