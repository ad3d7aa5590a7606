//! What the last step bound, and what the branch has bound so far.

use super::Machine;
use crate::{Binding, Kind};

/// More than a screen could hold.
const MAX_BINDINGS: usize = 32;

/// The named variables of the first query that are bound, in order of appearance.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct QueryBindings {
    pub bindings: Vec<Binding>,
    /// How many more there are.
    pub omitted: usize,
}

impl Machine {
    pub fn query_bindings(&self) -> QueryBindings {
        let mut bound = self.query_variables().filter(|&(_, var)| self.heap.deref(var) != var);
        let first = bound.by_ref().take(MAX_BINDINGS);
        let bindings = first.map(|(variable, var)| Binding { variable, value: self.term(var) }).collect();
        QueryBindings { bindings, omitted: bound.count() }
    }

    /// A copy in which the variables that this step bound are free, and all else is the same. It is for reading terms
    /// only: where a term differs between the two, this step has filled it in.
    pub fn without_last_bindings(&self) -> Machine {
        let mut earlier = self.clone();
        if let Some(frame) = self.frames.last()
            && self.kind == Kind::Resolve
        {
            for var in self.heap.bound_since(frame.mark) {
                earlier.heap.unbind(var);
            }
        }
        earlier
    }
}
