//! Copies the constraints on a term's variables along with the term, as `copy_term/2` and `findall/3` do.

use super::store::{ConstraintId, VariableId};
use super::{Solver, Store};
use crate::store::{Cell, Heap};
use indexmap::IndexMap;
use std::collections::HashMap;

/// The fuel for copying a variable or a constraint, not counting its term.
const FUEL_PER_RECORD: usize = 12;

#[derive(Debug)]
pub struct ConstraintCopier<'a> {
    source: &'a Heap,
    store: &'a Store,
    /// The copy of each variable that has been met.
    renamed: IndexMap<Cell, Cell>,
    /// The copy of each constraint's goal.
    goals: IndexMap<ConstraintId, Cell>,
}

impl ConstraintCopier<'_> {
    /// Gives the copies of variables the constraints of their originals in `source`, and so on for the variables of
    /// those constraints. Returns `None` if the fuel of `target` runs out.
    pub fn copy(source: &Heap, renamed: IndexMap<Cell, Cell>, target: &mut Heap) -> Option<()> {
        let Some(store) = source.constraints() else { return Some(()) };
        if renamed.keys().all(|&var| store.find(var).is_none()) {
            return Some(());
        }
        let mut copier = ConstraintCopier { source, store, renamed, goals: IndexMap::new() };
        copier.copy_goals(target)?;
        copier.goals.sort_unstable_keys();
        // The originals have been propagated already, so nothing is queued.
        Solver::run(target, |solver| copier.copy_records(solver)).ok().map(drop)
    }

    fn copy_goals(&mut self, target: &mut Heap) -> Option<()> {
        let mut next = 0;
        while let Some((&var, _)) = self.renamed.get_index(next) {
            next += 1;
            let Some(variable) = self.store.find(var) else { continue };
            target.burn(FUEL_PER_RECORD + self.store.variable(variable).watchers.len());
            for constraint in self.store.pending_on(variable) {
                if !self.goals.contains_key(&constraint) {
                    target.burn(FUEL_PER_RECORD);
                    let goal = self.store.constraint(constraint).goal;
                    self.goals.insert(constraint, target.import_renaming(self.source, goal, &mut self.renamed)?);
                }
            }
        }
        Some(())
    }

    fn copy_records(&self, solver: &mut Solver) -> Result<(), super::Stop> {
        let mut variables: HashMap<VariableId, VariableId> = HashMap::new();
        let mut copy_variable = |target: &mut Store, id: VariableId| {
            *variables.entry(id).or_insert_with(|| {
                let original = self.store.variable(id);
                let value = self.source.deref(original.cell);
                let cell = self.renamed.get(&value).copied().unwrap_or(value);
                target.add_variable(cell, original.is_integer, original.domain.clone())
            })
        };
        let mut constraints = HashMap::new();
        for (&id, &goal) in &self.goals {
            if let Some(propagator) = &self.store.constraint(id).propagator {
                let copy = propagator.renamed(&mut |variable| copy_variable(solver.store, variable))?;
                constraints.insert(id, solver.store.add_constraint(goal, copy));
            }
        }
        for original in self.renamed.keys().filter_map(|&var| self.store.find(var)) {
            let copy = copy_variable(solver.store, original);
            for (constraint, trigger) in &self.store.variable(original).watchers {
                if let Some(&constraint) = constraints.get(constraint) {
                    solver.store.watch(copy, constraint, *trigger);
                }
            }
        }
        Ok(())
    }
}
