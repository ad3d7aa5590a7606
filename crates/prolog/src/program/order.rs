//! Checks whether a query can reach a built-in whose meaning depends on the order of goals.

use super::{Definition, Program};
use crate::builtins::{BuiltIn, Control, Implementation};
use crate::{Choice, Fault, Indicator, Term};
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
                Definition::Clauses { first } if visited.insert(first) => {
                    goals.extend(self.clauses_from(first).flat_map(|choice| &self.clause(choice.number()).body));
                }
                _ if indicator == Indicator::new(",", 2) => goals.extend(goal.args()),
                Definition::Clauses { .. } | Definition::BuiltIn(_) | Definition::Empty | Definition::Undefined => {}
            }
        }
        Ok(())
    }

    /// The clause `first` and the later clauses of its predicate.
    pub(crate) fn clauses_from(&self, first: Choice) -> impl Iterator<Item = Choice> {
        std::iter::successors(Some(first), |choice| self.code[choice.number()].alternative)
    }
}
