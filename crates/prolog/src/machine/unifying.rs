//! Tries a clause on a goal as a resolution would, to show the unifier, and then takes it back.

use super::inspect::SYMBOL_BUDGET;
use super::{GoalId, Machine, STEP_FUEL};
use crate::store::{Mark, ReadBack};
use crate::{Binding, Cell, Clause, Kind, Mgu, Outcome, Term, Unification};
use indexmap::IndexSet;
use std::rc::Rc;

/// Of the query's variables, and again of the clause's.
const MAX_BINDINGS: usize = 40;

/// What a clause's `_` is called.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Anonymous {
    Renamed,
    AsWritten,
}

impl Machine {
    /// A pending goal against a clause of its predicate, with the names that the next resolution would give.
    pub fn unification(&mut self, goal: GoalId, clause: usize) -> Unification {
        let program = self.program.clone();
        let written = program.clause(clause);
        let rename = |atom: &Term| {
            atom.map(|leaf| if let Term::Var(name) = leaf { Term::Var(self.next_name(name)) } else { leaf.clone() })
        };
        let renamed = Clause { head: rename(&written.head), body: written.body.iter().map(rename).collect() };
        let variables: IndexSet<Rc<str>> = written.atoms().flat_map(Term::variables).collect();
        let anonymous = variables.iter().filter(|name| Term::is_anonymous(name));
        let anonymous = anonymous.map(|name| self.next_name(name)).collect();
        let outcome = self.outcome(goal, clause, &written.head.variables());
        Unification { clause, goal: self.atom(goal), renamed, anonymous, outcome }
    }

    /// The goal of the last step, as it was then, against any clause. None if they differ in predicate.
    pub fn unification_in_step(&self, goal: GoalId, clause: usize) -> Option<Unification> {
        if self.program.code(clause).predicate != self.predicate(goal) {
            return None;
        }
        let mut before = self.clone();
        if self.kind == Kind::Resolve {
            before.rewind(self.depth() - 1);
        }
        Some(before.unification(goal, clause))
    }

    /// The query's half of the unifier of the last resolution on the branch, whether by a clause or a built-in.
    pub fn last_bindings(&self) -> Mgu {
        let Some(frame) = self.frames.last() else { return Mgu::default() };
        self.query_half(frame.mark, |cell| self.term(cell))
    }

    /// `variables` are the head's, which have the first registers.
    fn outcome(&mut self, goal: GoalId, clause: usize, variables: &[Rc<str>]) -> Outcome {
        let start = self.heap.mark();
        let args = self.goal(goal).args;
        self.heap.refuel(STEP_FUEL);
        let unifies = self.heap.unify_all(&self.program.code(clause).head, args);
        let mgu = unifies.then(|| self.mgu(start, variables));
        self.heap.undo(start);
        match mgu {
            Some(mgu) => Outcome::Unifies(mgu),
            None if self.heap.is_out_of_fuel() => Outcome::TooLarge,
            None => Outcome::Clashes(self.clashes(goal, clause)),
        }
    }

    /// Of the head that has been unified since `start`.
    fn mgu(&self, start: Mark, variables: &[Rc<str>]) -> Mgu {
        let read = |cell| self.trial_term(cell, start, Anonymous::Renamed);
        let mut mgu = self.query_half(start, read);
        for (written, &value) in variables.iter().zip(&self.heap.registers) {
            let value = self.heap.deref(value);
            let variable = self.next_name(written);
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

    fn query_half(&self, start: Mark, read: impl Fn(Cell) -> Term) -> Mgu {
        let mut bound = self.heap.bound_since(start);
        let binding = |var| Binding { variable: self.variable_name(var), value: read(var) };
        let query = bound.by_ref().take(MAX_BINDINGS).map(binding).collect();
        Mgu { query, clause: Vec::new(), omitted: bound.count() }
    }

    /// A term in which the variables made since `start` are those of a clause on trial.
    pub(super) fn trial_term(&self, cell: Cell, start: Mark, anonymous: Anonymous) -> Term {
        let symbols = self.program.symbols();
        let variable = |var: Cell| {
            let written = symbols.name(var.var_name());
            if start.has(var) {
                Term::Var(self.variable_name(var))
            } else if anonymous == Anonymous::AsWritten && Term::is_anonymous(written) {
                Term::Var(written.clone())
            } else {
                Term::Var(self.next_name(written))
            }
        };
        ReadBack { heap: &self.heap, symbols: &symbols, variable }.term(cell, SYMBOL_BUDGET)
    }

    fn next_name(&self, written: &str) -> Rc<str> {
        self.renamed(written, self.depth() + 1)
    }
}
