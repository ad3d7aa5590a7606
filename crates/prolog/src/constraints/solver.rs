//! Posts and wakes constraints, and propagates until no domain changes.

use super::interval::Interval;
use super::propagator::{Progress, Trigger};
use super::store::{ConstraintId, VariableId};
use super::{Domain, Propagator, Store};
use crate::builtins::GoalError;
use crate::fault::{ConstraintError, ErrorKind};
use crate::store::{Cell, Heap, HeapMark, MAX_INT, Shape};
use std::collections::VecDeque;

/// The fuel for running a constraint, and for a change to the store, beyond what grows with their size.
const FUEL_PER_RUN: usize = 2;
const FUEL_PER_CHANGE: usize = 12;

/// Why propagation ends early.
#[derive(Clone, Copy, Debug)]
pub enum Stop {
    /// A constraint cannot hold, so the goal or the clause fails.
    Violated,
    Error(GoalError),
}

impl Stop {
    pub const OVERFLOW: Stop = Stop::error(ConstraintError::Overflow, Cell::NIL);

    pub const fn error(error: ConstraintError, culprit: Cell) -> Stop {
        Stop::Error(GoalError { kind: ErrorKind::Constraint(error), culprit })
    }
}

impl From<GoalError> for Stop {
    fn from(error: GoalError) -> Stop {
        Stop::Error(error)
    }
}

/// One run of changes to a heap's constraints.
#[derive(Debug)]
pub struct Solver<'a> {
    pub heap: &'a mut Heap,
    pub(super) store: &'a mut Store,
    queue: VecDeque<ConstraintId>,
    /// The constraint that is running.
    current: Option<ConstraintId>,
    /// The variables that are down to one value, and are still to be bound to it.
    known: Vec<VariableId>,
}

impl Solver<'_> {
    /// Calls `start`, which may post constraints and unify terms, and then propagates. Returns whether all constraints
    /// can still hold. If not, the store stays as it was at the violation until the caller undoes the heap.
    pub fn run(heap: &mut Heap, start: impl FnOnce(&mut Solver) -> Result<(), Stop>) -> Result<bool, GoalError> {
        Solver::run_since(heap.mark(), heap, start)
    }

    /// Wakes the constraints on the variables that were bound since `mark`. On an error it uses up the heap's fuel,
    /// which stops the step, and leaves the error in the store.
    #[cold]
    #[inline(never)]
    pub fn wake(heap: &mut Heap, mark: HeapMark) -> bool {
        let is_constrained = |var: &Cell| heap.constraints().is_some_and(|store| store.find(*var).is_some());
        if !heap.trail_since(mark).iter().any(is_constrained) {
            return true;
        }
        Solver::run_since(mark, heap, |_| Ok(())).unwrap_or_else(|error| {
            heap.stop_with(error);
            false
        })
    }

    fn run_since(
        mark: HeapMark,
        heap: &mut Heap,
        start: impl FnOnce(&mut Solver) -> Result<(), Stop>,
    ) -> Result<bool, GoalError> {
        heap.change_constraints(|heap, store| {
            store.begin_run(heap.len());
            let mut solver = Solver { heap, store, queue: VecDeque::new(), current: None, known: Vec::new() };
            let outcome = start(&mut solver).and_then(|()| solver.propagate(mark));
            solver.finish(outcome)
        })
    }

    fn finish(mut self, outcome: Result<(), Stop>) -> Result<bool, GoalError> {
        while let Some(constraint) = self.queue.pop_front() {
            self.store.set_queued(constraint, false);
        }
        match outcome {
            Ok(()) => Ok(true),
            Err(Stop::Error(error)) => Err(error),
            Err(Stop::Violated) => {
                self.record_violation();
                Ok(false)
            }
        }
    }

    /// Notes the violated constraint for the step's report. None of its variables has a value that would do, so the one
    /// that changed last is left with none.
    fn record_violation(&mut self) {
        let Some(constraint) = self.current.map(|current| self.store.constraint(current)) else { return };
        let variables = constraint.propagator.as_ref().map(|propagator| propagator.variables()).unwrap_or_default();
        self.store.violated = Some(constraint.goal);
        let unknown = variables.iter().copied().rfind(|&variable| self.store.value(variable).is_none());
        if variables.iter().all(|&variable| !self.store.domain(variable).is_empty())
            && let Some(variable) = self.store.latest_narrowed(&variables).or(unknown)
        {
            self.store.set_domain(variable, Domain::default(), self.current);
        }
    }

    pub(super) fn store(&self) -> &Store {
        self.store
    }

    pub(super) fn spend(&mut self, fuel: usize) -> Result<(), Stop> {
        if self.heap.is_out_of_fuel() || fuel > self.heap.fuel() as usize {
            return Err(Stop::error(ConstraintError::TooMuchWork, Cell::NIL));
        }
        self.heap.burn(fuel);
        Ok(())
    }

    /// The record of an unbound variable, which is made if it has none.
    fn record(&mut self, var: Cell) -> VariableId {
        self.store.find(var).unwrap_or_else(|| self.store.add_variable(var, false, Domain::all()))
    }

    /// The record of a dereferenced term that must be a variable or an integer.
    pub fn integer(&mut self, term: Cell) -> Result<VariableId, Stop> {
        self.spend(FUEL_PER_CHANGE)?;
        if !term.is_var() {
            let value = super::reading::integer(self.heap, term)?;
            return Ok(self.store.add_variable(term, true, Interval::point(value).into()));
        }
        let variable = self.record(term);
        self.store.make_integer(variable);
        Ok(variable)
    }

    /// Adds a constraint. `goal` is the term that stands for it.
    pub fn post(&mut self, goal: Cell, propagator: Propagator) -> Result<(), Stop> {
        let (variables, trigger) = (propagator.variables(), propagator.trigger());
        self.spend(FUEL_PER_CHANGE + variables.len())?;
        let is_lasting = !matches!(propagator, Propagator::Within(..));
        let constraint = self.store.add_constraint(goal, propagator);
        for variable in variables.into_iter().filter(|_| is_lasting) {
            self.store.watch(variable, constraint, trigger);
        }
        self.enqueue(constraint);
        Ok(())
    }

    fn enqueue(&mut self, constraint: ConstraintId) {
        if self.store.constraint(constraint).propagator.is_some() && self.store.set_queued(constraint, true) {
            self.queue.push_back(constraint);
        }
    }

    fn trigger(&mut self, variable: VariableId, is_due: impl Fn(Trigger) -> bool) -> Result<(), Stop> {
        let count = self.store.variable(variable).watchers.len();
        for place in 0..count {
            let (constraint, trigger) = self.store.variable(variable).watchers[place];
            if is_due(trigger) {
                self.enqueue(constraint);
            }
        }
        self.spend(count.div_ceil(4))
    }

    /// Removes the values of `variable` that are not in `allowed`.
    pub(super) fn narrow(&mut self, variable: VariableId, allowed: &Domain) -> Result<(), Stop> {
        self.spend(self.store.domain(variable).intervals().len() + allowed.intervals().len())?;
        if self.store.domain(variable).is_subset(allowed) {
            return Ok(());
        }
        let domain = self.store.domain(variable).intersection(allowed);
        let (hull, is_known) = (domain.hull(), domain.value().is_some());
        self.store.set_domain(variable, domain, self.current);
        if hull.is_empty() {
            return Err(Stop::Violated);
        }
        if hull.low > MAX_INT || hull.high < -MAX_INT {
            return Err(Stop::OVERFLOW);
        }
        if is_known {
            self.known.push(variable);
        }
        self.spend(FUEL_PER_CHANGE)?;
        self.trigger(variable, |trigger| trigger == Trigger::Narrowed || (is_known && trigger == Trigger::Known))
    }

    /// Makes two integer variables one.
    pub(super) fn equate(&mut self, left: VariableId, right: VariableId) -> Result<(), Stop> {
        self.narrow(left, &self.store.domain(right).clone())?;
        self.narrow(right, &self.store.domain(left).clone())?;
        let unifies = self.heap.unify(self.store.variable(left).cell, self.store.variable(right).cell);
        if unifies { Ok(()) } else { Err(Stop::Violated) }
    }

    /// Runs the current constraint, which is a `dif/2`. It watches the variables of its terms' unifier, since the terms
    /// cannot become identical unless those are bound.
    pub(super) fn keep_apart(&mut self) -> Result<Progress, Stop> {
        let Some(constraint) = self.current else { return Ok(Progress::Solved) };
        let sides = self.heap.args(self.store.constraint(constraint).goal).start;
        let mark = self.heap.mark();
        let unifies = self.heap.unify(self.heap[sides], self.heap[sides + 1]);
        let bound = self.heap.trail_since(mark).iter().flat_map(|&var| [var, self.heap.deref(var)]);
        let watched: Vec<Cell> = bound.filter(|cell| cell.is_var()).collect();
        self.heap.undo(mark);
        self.spend(watched.len())?;
        if !unifies {
            return Ok(Progress::Solved);
        }
        if watched.is_empty() {
            return Err(Stop::Violated);
        }
        for var in watched {
            let variable = self.record(var);
            let watchers = &self.store.variable(variable).watchers;
            let (count, is_watched) = (watchers.len(), watchers.contains(&(constraint, Trigger::Bound)));
            self.spend(count / 16)?;
            if !is_watched {
                self.spend(FUEL_PER_CHANGE)?;
                self.store.watch(variable, constraint, Trigger::Bound);
            }
        }
        Ok(Progress::Pending)
    }

    /// Variables are bound only when the queue is empty, so that at a violation those that were forced still have their
    /// names.
    fn propagate(&mut self, mut noticed: HeapMark) -> Result<(), Stop> {
        loop {
            let bound = self.heap.trail_since(noticed).to_vec();
            noticed = self.heap.mark();
            for var in bound {
                self.notice(var)?;
            }
            if let Some(constraint) = self.queue.pop_front() {
                self.run_constraint(constraint)?;
            } else if self.known.is_empty() {
                return Ok(());
            } else {
                self.bind_known();
            }
        }
    }

    fn run_constraint(&mut self, constraint: ConstraintId) -> Result<(), Stop> {
        self.store.set_queued(constraint, false);
        let Some(propagator) = self.store.constraint(constraint).propagator.clone() else { return Ok(()) };
        self.spend(FUEL_PER_RUN)?;
        self.current = Some(constraint);
        if propagator.propagate(self)? == Progress::Solved {
            self.store.replace(constraint, None);
        }
        self.current = None;
        Ok(())
    }

    fn bind_known(&mut self) {
        for variable in self.known.drain(..) {
            if let Some(value) = self.store.value(variable) {
                // The domain is the same as that of any variable it has been merged with, so this cannot fail.
                self.heap.unify_constant(Cell::int(value), self.store.variable(variable).cell);
            }
        }
    }

    /// Brings the store up to date with the binding of `var`.
    fn notice(&mut self, var: Cell) -> Result<(), Stop> {
        let Some(variable) = self.store.find(var) else { return Ok(()) };
        self.store.set_index(var, None);
        self.trigger(variable, |trigger| trigger == Trigger::Bound)?;
        let value = self.heap.deref(var);
        match (self.heap.shape(value), self.store.find(value)) {
            (_, Some(other)) => self.merge(variable, other),
            (Shape::Var, None) => {
                self.store.move_to(variable, value);
                Ok(())
            }
            _ if !self.store.variable(variable).is_integer => Ok(()),
            (Shape::Int(value), _) => self.narrow(variable, &Interval::point(value).into()),
            (Shape::Huge(_), _) => Err(Stop::OVERFLOW),
            _ => Err(Stop::error(ConstraintError::BoundToOther, Cell::NIL)),
        }
    }

    /// Moves the domain and the constraints of `variable` to the one that it has been bound to.
    fn merge(&mut self, variable: VariableId, survivor: VariableId) -> Result<(), Stop> {
        if !self.store.variable(variable).is_integer {
            return Ok(());
        }
        self.store.make_integer(survivor);
        self.narrow(survivor, &self.store.domain(variable).clone())?;
        let mut constraints: Vec<ConstraintId> = self.store.pending_on(variable).collect();
        constraints.dedup();
        for constraint in constraints {
            let Some(propagator) = self.store.constraint(constraint).propagator.clone() else { continue };
            let renamed = propagator.renamed(&mut |id| if id == variable { survivor } else { id })?;
            self.spend(FUEL_PER_CHANGE + renamed.variables().len())?;
            self.store.watch(survivor, constraint, renamed.trigger());
            self.store.replace(constraint, Some(renamed));
            self.enqueue(constraint);
        }
        Ok(())
    }
}
