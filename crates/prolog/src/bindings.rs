//! What the branch has bound the variables of the first query to.

use crate::{Binding, Inspector};

/// More than a screen could hold.
const MAX_BINDINGS: usize = 32;

/// The named variables of the first query that are bound, in order of appearance.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct QueryBindings {
    pub bindings: Vec<Binding>,
    /// How many more there are.
    pub omitted: usize,
}

impl QueryBindings {
    pub fn read(inspector: &Inspector) -> QueryBindings {
        let mut bound = inspector.query_variables().filter(|&(_, var)| inspector.is_bound(var));
        let first = bound.by_ref().take(MAX_BINDINGS);
        let bindings = first.map(|(variable, var)| Binding { variable, value: inspector.term(var) }).collect();
        QueryBindings { bindings, omitted: bound.count() }
    }
}
