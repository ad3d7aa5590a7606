//! The current values of the initial query's variables.

use crate::{Binding, Constraints, Inspector, Term};

/// The most bindings that are read. A screen has room for fewer.
const MAX_BINDINGS: usize = 32;

/// The bound, named variables of the initial query, in order of appearance.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct QueryBindings {
    pub bindings: Vec<Binding>,
    /// The number of bindings left out of `bindings`.
    pub omitted: usize,
    /// The domains and constraints that remain on those variables, as goals.
    pub residue: Vec<Term>,
    /// The number of goals left out of `residue`.
    pub omitted_residue: usize,
}

impl QueryBindings {
    pub fn read(inspector: &Inspector) -> QueryBindings {
        let mut bound = inspector.query_variables().filter(|&(_, var)| inspector.is_bound(var));
        let first = bound.by_ref().take(MAX_BINDINGS);
        let bindings = first.map(|(variable, var)| Binding { variable, value: inspector.term(var) }).collect();
        let (residue, omitted_residue) = Constraints::at(inspector).residue(MAX_BINDINGS);
        QueryBindings { bindings, omitted: bound.count(), residue, omitted_residue }
    }
}
