//! The constrained variables and the constraints on a branch, with a log by which the heap undoes their changes.

use super::propagator::Trigger;
use super::{Domain, Propagator};
use crate::builtins::GoalError;
use crate::store::{Cell, Heap, HeapMark};
use indexmap::IndexSet;
use std::collections::HashSet;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct VariableId(u32);

/// A constraint's index, in order of posting.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct ConstraintId(u32);

#[derive(Clone, Debug)]
pub(super) struct Variable {
    /// The variable on the heap. For an integer in a constraint's list, it is that integer.
    pub cell: Cell,
    /// Whether it must become an integer. One that only `dif/2` watches need not.
    pub is_integer: bool,
    pub domain: Domain,
    pub watchers: Vec<(ConstraintId, Trigger)>,
}

#[derive(Clone, Debug)]
pub(super) struct Constraint {
    /// The goal that posted it, which is how it is shown.
    pub goal: Cell,
    /// It is `None` once the constraint is solved.
    pub propagator: Option<Rc<Propagator>>,
    pub is_queued: bool,
}

/// A change to the store, with what is needed to undo it.
#[derive(Clone, Debug)]
enum Change {
    VariableAdded,
    ConstraintAdded,
    WatcherAdded(VariableId),
    MadeInteger(VariableId),
    Moved { variable: VariableId, from: Cell },
    Indexed { address: usize, before: Option<VariableId> },
    Replaced { constraint: ConstraintId, before: Option<Rc<Propagator>> },
    Narrowed { variable: VariableId, before: Domain, cause: Option<ConstraintId> },
}

/// The least and the greatest value of a finite domain.
type Bounds = (i64, i64);

/// One run of the solver. Each allocates a cell, so that a mark of the heap tells which runs came after it.
#[derive(Clone, Copy, Debug)]
struct Run {
    heap_length: usize,
    first_change: usize,
}

/// The loss of some of a variable's values.
#[derive(Clone, Debug)]
pub struct Loss {
    pub variable: Cell,
    pub before: Domain,
    pub after: Domain,
    /// The goal of the constraint that removed them, unless a unification did.
    pub cause: Option<Cell>,
}

#[derive(Clone, Debug, Default)]
pub struct Store {
    variables: Vec<Variable>,
    constraints: Vec<Constraint>,
    /// The constrained variables that are unbound, by heap address.
    index: Vec<Option<VariableId>>,
    changes: Vec<Change>,
    runs: Vec<Run>,
    /// The goal of the constraint that the last run found violated.
    pub violated: Option<Cell>,
    /// The error that stopped the waking of constraints. Unification cannot return one, so it waits here.
    pub error: Option<GoalError>,
}

impl Store {
    /// Starts a run of changes. The heap must have grown since any mark that is to undo them.
    pub(super) fn begin_run(&mut self, heap_length: usize) {
        self.runs.push(Run { heap_length, first_change: self.changes.len() });
        self.violated = None;
    }

    /// The length of the heap at the latest run, or 0 if there has been none.
    pub fn height(&self) -> usize {
        self.runs.last().map_or(0, |run| run.heap_length)
    }

    /// Undoes the runs that were made with a longer heap.
    pub fn undo(&mut self, heap_length: usize) {
        let kept = self.first_change_above(heap_length);
        self.runs.truncate(self.runs.partition_point(|run| run.heap_length <= heap_length));
        self.violated = None;
        for change in self.changes.drain(kept..).rev() {
            match change {
                Change::VariableAdded => drop(self.variables.pop()),
                Change::ConstraintAdded => drop(self.constraints.pop()),
                Change::WatcherAdded(variable) => drop(self.variables[variable.0 as usize].watchers.pop()),
                Change::MadeInteger(variable) => self.variables[variable.0 as usize].is_integer = false,
                Change::Moved { variable, from } => self.variables[variable.0 as usize].cell = from,
                Change::Indexed { address, before } => self.index[address] = before,
                Change::Replaced { constraint, before } => self.constraints[constraint.0 as usize].propagator = before,
                Change::Narrowed { variable, before, .. } => self.variables[variable.0 as usize].domain = before,
            }
        }
    }

    fn first_change_above(&self, heap_length: usize) -> usize {
        let run = self.runs.partition_point(|run| run.heap_length <= heap_length);
        self.runs.get(run).map_or(self.changes.len(), |run| run.first_change)
    }

    // Reading.

    /// The record of a variable's cell, if it is constrained.
    pub fn find(&self, var: Cell) -> Option<VariableId> {
        *self.index.get(var.address()).filter(|_| var.is_var())?
    }

    pub(super) fn variable(&self, id: VariableId) -> &Variable {
        &self.variables[id.0 as usize]
    }

    pub(super) fn constraint(&self, id: ConstraintId) -> &Constraint {
        &self.constraints[id.0 as usize]
    }

    pub(super) fn domain(&self, id: VariableId) -> &Domain {
        &self.variable(id).domain
    }

    pub(super) fn value(&self, id: VariableId) -> Option<i64> {
        self.domain(id).value()
    }

    /// The domain of an unbound variable, if it has one.
    pub fn domain_of(&self, var: Cell) -> Option<&Domain> {
        let variable = self.variable(self.find(var)?);
        variable.is_integer.then_some(&variable.domain)
    }

    /// Every unbound variable that has a domain, in the order in which they were first constrained.
    pub fn domains(&self) -> impl Iterator<Item = (Cell, &Domain)> {
        let current = (0..).zip(&self.variables).filter(|&(id, own)| self.find(own.cell) == Some(VariableId(id)));
        current.filter(|(_, own)| own.is_integer).map(|(_, own)| (own.cell, &own.domain))
    }

    /// Whether any variable has had a domain on this branch.
    pub fn has_domains(&self) -> bool {
        self.variables.iter().any(|variable| variable.is_integer)
    }

    /// Every variable that has had a domain on this branch, bound or not, unless it is now another variable. Each comes
    /// with its domain, and the bounds of the first finite domain that it had.
    pub fn history(&self, heap: &Heap) -> Vec<(Cell, &Domain, Option<Bounds>)> {
        let mut first_bounds: Vec<_> = self.variables.iter().map(|variable| variable.domain.bounds()).collect();
        for change in self.changes.iter().rev() {
            if let Change::Narrowed { variable, before, .. } = change {
                first_bounds[variable.0 as usize] = before.bounds().or(first_bounds[variable.0 as usize]);
            }
        }
        let is_listed = |cell: Cell| cell.is_var() && (heap.deref(cell) == cell || !heap.deref(cell).is_var());
        let listed = self.variables.iter().zip(first_bounds).filter(|(own, _)| own.is_integer && is_listed(own.cell));
        listed.map(|(own, bounds)| (own.cell, &own.domain, bounds)).collect()
    }

    /// The constraints on a variable that are not solved.
    pub(super) fn pending_on(&self, id: VariableId) -> impl Iterator<Item = ConstraintId> {
        let watchers = self.variable(id).watchers.iter().map(|&(constraint, _)| constraint);
        watchers.filter(|&constraint| self.constraint(constraint).propagator.is_some())
    }

    /// What remains to be said about `terms`: the variables that they contain or are linked to by constraints, and the
    /// goals of those constraints in order of posting.
    pub fn residue(&self, heap: &Heap, terms: &[Cell]) -> (Vec<Cell>, Vec<Cell>) {
        let (mut variables, mut constraints, mut seen) = (Vec::new(), IndexSet::new(), HashSet::new());
        let mut pending: Vec<Cell> = terms.iter().rev().copied().collect();
        let mut opened = 0;
        loop {
            while let Some(term) = pending.pop().map(|term| heap.deref(term)) {
                if !seen.insert(term) {
                    continue;
                }
                pending.extend(heap.args(term).rev().map(|address| heap[address]));
                if let Some(id) = self.find(term) {
                    variables.push(term);
                    let matters = |&id: &ConstraintId| {
                        self.constraint(id).propagator.as_ref().is_some_and(|rule| !rule.is_entailed(self))
                    };
                    let new: Vec<_> =
                        self.pending_on(id).filter(|id| !constraints.contains(id)).filter(matters).collect();
                    constraints.extend(new);
                }
            }
            let Some(&next) = constraints.get_index(opened) else { break };
            pending.push(self.constraint(next).goal);
            opened += 1;
        }
        constraints.sort_unstable();
        (variables, constraints.into_iter().map(|id| self.constraint(id).goal).collect())
    }

    /// The values that variables have lost since `mark`, in order.
    pub fn losses_since(&self, mark: HeapMark) -> Vec<Loss> {
        let mut later = std::collections::HashMap::new();
        let mut losses = Vec::new();
        for change in self.changes[self.first_change_above(mark.length())..].iter().rev() {
            if let Change::Narrowed { variable, before, cause } = change {
                let after = later.insert(*variable, before).unwrap_or(self.domain(*variable)).clone();
                let cause = cause.map(|cause| self.constraint(cause).goal);
                losses.push(Loss { variable: self.variable(*variable).cell, before: before.clone(), after, cause });
            }
        }
        losses.retain(|loss| loss.variable.is_var());
        losses.reverse();
        losses
    }

    /// The one of `variables` that this run narrowed last.
    pub(super) fn latest_narrowed(&self, variables: &[VariableId]) -> Option<VariableId> {
        let variables: HashSet<&VariableId> = variables.iter().collect();
        self.changes[self.runs.last()?.first_change..].iter().rev().find_map(|change| match change {
            Change::Narrowed { variable, .. } if variables.contains(variable) => Some(*variable),
            _ => None,
        })
    }

    // Changing.

    /// Adds a record for an unbound variable that has none, or for an integer.
    pub(super) fn add_variable(&mut self, cell: Cell, is_integer: bool, domain: Domain) -> VariableId {
        let id = VariableId(self.variables.len() as u32);
        self.variables.push(Variable { cell, is_integer, domain, watchers: Vec::new() });
        self.changes.push(Change::VariableAdded);
        if cell.is_var() {
            self.set_index(cell, Some(id));
        }
        id
    }

    pub(super) fn set_index(&mut self, var: Cell, id: Option<VariableId>) {
        let address = var.address();
        if self.index.len() <= address {
            self.index.resize(address + 1, None);
        }
        self.changes.push(Change::Indexed { address, before: std::mem::replace(&mut self.index[address], id) });
    }

    /// Hands a record over to the unconstrained variable that its own has been bound to.
    pub(super) fn move_to(&mut self, variable: VariableId, var: Cell) {
        let from = std::mem::replace(&mut self.variables[variable.0 as usize].cell, var);
        self.changes.push(Change::Moved { variable, from });
        self.set_index(var, Some(variable));
    }

    pub(super) fn make_integer(&mut self, variable: VariableId) {
        if !std::mem::replace(&mut self.variables[variable.0 as usize].is_integer, true) {
            self.changes.push(Change::MadeInteger(variable));
        }
    }

    pub(super) fn set_domain(&mut self, variable: VariableId, domain: Domain, cause: Option<ConstraintId>) {
        let before = std::mem::replace(&mut self.variables[variable.0 as usize].domain, domain);
        self.changes.push(Change::Narrowed { variable, before, cause });
    }

    pub(super) fn add_constraint(&mut self, goal: Cell, propagator: Propagator) -> ConstraintId {
        self.constraints.push(Constraint { goal, propagator: Some(Rc::new(propagator)), is_queued: false });
        self.changes.push(Change::ConstraintAdded);
        ConstraintId(self.constraints.len() as u32 - 1)
    }

    pub(super) fn replace(&mut self, constraint: ConstraintId, propagator: Option<Propagator>) {
        let slot = &mut self.constraints[constraint.0 as usize].propagator;
        self.changes.push(Change::Replaced { constraint, before: std::mem::replace(slot, propagator.map(Rc::new)) });
    }

    pub(super) fn watch(&mut self, variable: VariableId, constraint: ConstraintId, trigger: Trigger) {
        self.variables[variable.0 as usize].watchers.push((constraint, trigger));
        self.changes.push(Change::WatcherAdded(variable));
    }

    /// Marks a constraint as queued or not, and returns whether that changed anything.
    pub(super) fn set_queued(&mut self, constraint: ConstraintId, is_queued: bool) -> bool {
        std::mem::replace(&mut self.constraints[constraint.0 as usize].is_queued, is_queued) != is_queued
    }
}
