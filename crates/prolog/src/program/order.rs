//! Checks whether a query can reach a built-in whose meaning depends on the order of goals.

use super::{Definition, Program};
use crate::builtins::{BuiltIn, Control, Implementation};
use crate::choice::Way;
use crate::{Fault, Indicator, Term};
use std::collections::HashSet;

impl Program {
    pub(crate) fn refuses(&self, built_in: &BuiltIn) -> bool {
        built_in.needs_leftmost && self.is_declarative
    }

    /// Returns an error if the rightmost rule is in use and could change the query's meaning. This static check misses
    /// goals that are built at run time, so those cause a fault when they are called.
    pub fn check_order(&self, query: &[Term]) -> Result<(), Fault> {
        if !self.is_declarative {
            return Ok(());
        }
        let mut visited = HashSet::new();
        let mut goals: Vec<&Term> = query.iter().rev().collect();
        while let Some(goal) = goals.pop() {
            let Some(indicator) = goal.indicator() else { continue };
            match self.predicate(indicator).map_or(Definition::Undefined, |predicate| self.definition(predicate)) {
                Definition::BuiltIn(built_in) if self.refuses(built_in) => return Err(built_in.refusal()),
                Definition::BuiltIn(BuiltIn { implementation: Implementation::Control(Control::Or), .. }) => {
                    goals.extend(goal.args())
                }
                Definition::Clauses { first } | Definition::Dynamic { first: Some(first) } if visited.insert(first) => {
                    goals.extend(self.clauses_from(first).flat_map(|way| &self.clause(way.index()).body));
                }
                _ if indicator == Indicator::new(",", 2) => goals.extend(goal.args()),
                Definition::Clauses { .. }
                | Definition::BuiltIn(_)
                | Definition::Dynamic { .. }
                | Definition::Undefined => {}
            }
        }
        Ok(())
    }

    /// The clause `first` and the later clauses of its predicate.
    pub(crate) fn clauses_from(&self, first: Way) -> impl Iterator<Item = Way> {
        std::iter::successors(Some(first), |way| self.code[way.index()].alternative)
    }
}
