//! Reads the machine's goals and terms.

use super::{GoalId, Machine};
use crate::store::{ReadBack, Symbol, Symbols};
use crate::{Cell, PredicateId, Term};
use std::rc::Rc;

/// How many symbols of a term are read before the rest is elided; more than a screen can show.
pub(super) const SYMBOL_BUDGET: usize = 600;

impl Machine {
    /// Every goal made on this branch, resolved or waiting, the oldest first.
    pub fn goals(&self) -> impl DoubleEndedIterator<Item = GoalId> + use<> {
        (0..self.goals.len()).map(GoalId)
    }

    /// The goals of the current query, in the order in which they will be selected.
    pub fn pending(&self) -> impl Iterator<Item = GoalId> {
        std::iter::successors(self.selected, |&goal| self.goal(goal).next)
    }

    pub fn predicate(&self, goal: GoalId) -> PredicateId {
        self.goal(goal).predicate
    }

    /// An argument, counted from 0 and dereferenced.
    pub fn arg(&self, goal: GoalId, place: usize) -> Cell {
        self.heap.deref(self.heap[self.goal(goal).args + place])
    }

    /// `h` and `t`, dereferenced, for a term `[h|t]`.
    pub fn split_list(&self, list: Cell) -> Option<(Cell, Cell)> {
        self.heap.split_list(list)
    }

    /// A term under the bindings so far.
    pub fn term(&self, cell: Cell) -> Term {
        self.reader(&self.program.symbols()).term(cell, SYMBOL_BUDGET)
    }

    /// A goal under the bindings so far.
    pub fn atom(&self, goal: GoalId) -> Term {
        let goal = self.goal(goal);
        self.reader(&self.program.symbols()).goal(goal.predicate, goal.args, SYMBOL_BUDGET)
    }

    pub(super) fn reader<'a>(&'a self, symbols: &'a Symbols) -> ReadBack<'a, impl Fn(Cell) -> Term> {
        ReadBack { heap: &self.heap, symbols, variable: |var| Term::Var(self.variable_name(var)) }
    }

    /// The name that a variable keeps as long as it lasts.
    pub(super) fn variable_name(&self, var: Cell) -> Rc<str> {
        let written = self.program.symbols().name(var.var_name()).clone();
        let depth = self.frames.partition_point(|frame| !frame.mark.has(var));
        if depth == 0 {
            self.renamer.name_in_query(&written)
        } else if var.var_name() == Symbol::FRESH {
            self.renamed(&format!("_G{}", self.frames[depth - 1].mark.offset(var) + 1), depth)
        } else {
            self.renamed(&written, depth)
        }
    }

    /// The name of a clause's variable in the resolution that makes the branch `depth` long.
    pub(super) fn renamed(&self, written: &str, depth: usize) -> Rc<str> {
        self.renamer.name(&self.program.stem(written), depth).into()
    }

    /// Whether the occurs check has ever refused a binding.
    #[cfg(any(test, feature = "testing"))]
    pub fn occur_check_fired(&self) -> bool {
        self.heap.occur_check_fired
    }
}
