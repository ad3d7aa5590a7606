//! Unifies a goal with a clause's head as a resolution would, reads the unifier, and then undoes the bindings.

use super::clashes::clashes;
use super::constraints::constraint_clash;
use super::inspector::{MAX_BINDINGS, SYMBOL_BUDGET};
use super::{GoalId, Inspector, STEP_FUEL};
use crate::store::{HeapMark, ReadBack};
use crate::{Binding, Cell, Clause, Mgu, Outcome, Term, Unification};
use indexmap::IndexSet;
use std::rc::Rc;

/// How a clause's anonymous variables are displayed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Anonymous {
    Renamed,
    AsWritten,
}

/// A trial unification of a pending goal with one clause of its predicate.
#[derive(Debug)]
pub struct Trial<'a> {
    state: &'a mut Inspector,
    goal: GoalId,
    clause: usize,
}

impl<'a> Trial<'a> {
    pub fn new(state: &'a mut Inspector, goal: GoalId, clause: usize) -> Trial<'a> {
        Trial { state, goal, clause }
    }

    /// Runs the trial. The clause's variables get the names that the next resolution would give them.
    pub fn unification(mut self) -> Unification {
        let Trial { goal, clause, .. } = self;
        let written = self.state.database().clause(&self.state.program, clause);
        let rename = |atom: &Term| {
            atom.map(
                |leaf| if let Term::Var(name) = leaf { Term::Var(next_name(self.state, name)) } else { leaf.clone() },
            )
        };
        let renamed = Clause { head: rename(&written.head), body: written.body.iter().map(rename).collect() };
        let variables: IndexSet<Rc<str>> = written.atoms().flat_map(Term::variables).collect();
        let anonymous = variables.iter().filter(|name| Term::is_anonymous(name));
        let anonymous = anonymous.map(|name| next_name(self.state, name)).collect();
        let outcome = self.outcome(&written.head.variables());
        Unification { clause, goal: self.state.atom(goal), renamed, anonymous, outcome }
    }

    /// Unifies the head, reads the result and undoes it. `variables` are the head's variables, in register order.
    fn outcome(&mut self, variables: &[Rc<str>]) -> Outcome {
        let Trial { goal, clause, .. } = *self;
        let start = self.state.stacks.heap.mark();
        let args = self.state.stacks.goal(goal).args;
        self.state.stacks.heap.refuel(STEP_FUEL);
        let program = self.state.program.clone();
        let code = self.state.ready_code(&program, clause);
        let unifies = self.state.stacks.heap.unify_all(&code.head, args);
        let mgu = unifies.then(|| self.mgu(start, variables));
        let is_stopped = unifies && !self.state.stacks.heap.wake(start);
        let has_error = self.state.stacks.heap.take_constraint_error().is_some();
        self.state.stacks.heap.undo(start);
        match mgu {
            // A head that would stop the search with an error does unify.
            Some(mgu) if is_stopped && !has_error => constraint_clash(self.state, goal, clause)
                .map_or(Outcome::Unifies(mgu), |clash| Outcome::Clashes(vec![clash])),
            Some(mgu) => Outcome::Unifies(mgu),
            None if self.state.stacks.heap.is_out_of_fuel() => Outcome::TooLarge,
            None => Outcome::Clashes(clashes(self.state, goal, clause)),
        }
    }

    /// The unifier of the head unification that began at `start`.
    fn mgu(&self, start: HeapMark, variables: &[Rc<str>]) -> Mgu {
        let read = |cell| trial_term(self.state, cell, start, Anonymous::Renamed);
        let mut mgu = self.state.query_half(start, read);
        for (written, &value) in variables.iter().zip(&self.state.stacks.heap.registers) {
            let value = self.state.stacks.heap.deref(value);
            let variable = next_name(self.state, written);
            if value.is_var() && read(value) == Term::Var(variable.clone()) {
                continue;
            }
            if mgu.clause.len() < MAX_BINDINGS {
                mgu.clause.push(Binding { variable, value: read(value) });
            } else {
                mgu.omitted += 1;
            }
        }
        mgu
    }
}

/// Reads a term during a trial. Variables created since `start` are named as variables of the clause being tried.
pub(super) fn trial_term(state: &Inspector, cell: Cell, start: HeapMark, anonymous: Anonymous) -> Term {
    let symbols = state.program.symbols();
    let variable = |var: Cell| {
        let written = symbols.name(var.var_name());
        if start.has(var) {
            Term::Var(state.variable_name(var))
        } else if anonymous == Anonymous::AsWritten && Term::is_anonymous(written) {
            Term::Var(written.clone())
        } else {
            Term::Var(next_name(state, written))
        }
    };
    ReadBack { heap: &state.stacks.heap, symbols: &symbols, variable }.term(cell, SYMBOL_BUDGET)
}

fn next_name(state: &Inspector, written: &str) -> Rc<str> {
    state.renamed(written, state.depth() + 1)
}
