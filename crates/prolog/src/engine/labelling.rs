//! Labelling, which gives one variable each of its values in turn, and leaves a goal for the other variables.
//!
//! A value that propagation refutes is a `fail` step of its own. So that its position differs from those of the other
//! values, the attempt stays on the branch, and replaces the goal by a unification `X = Value` that fails.

use super::bodies::BodyBuilder;
use super::faults::bad_goal;
use super::stacks::Stacks;
use super::{Engine, GoalId};
use crate::builtins::{GoalError, Labelling};
use crate::choice::Way;
use crate::constraints::{Domain, Solver, members};
use crate::fault::{ConstraintError, ErrorKind, Wanted};
use crate::store::{Cell, Heap, Shape};
use crate::{Fault, Program};

/// The options of `labeling/2`.
#[derive(Clone, Copy, Debug, Default)]
struct Strategy {
    /// Whether the variable with the fewest values goes first, and not the leftmost.
    is_first_fail: bool,
    is_downward: bool,
}

/// One attempt to resolve a labelling goal.
#[derive(Debug)]
pub struct LabelStep<'a> {
    stacks: &'a mut Stacks,
    program: &'a Program,
    goal: GoalId,
    form: Labelling,
}

/// What an attempt came to.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Verdict {
    NothingToLabel,
    /// The value survives, and with it this many members of the list are bound.
    Survives {
        bound: usize,
    },
    Refuted,
}

impl LabelStep<'_> {
    /// Tries value number `attempt`, and returns whether it survives. Either way the attempt is on the branch.
    #[inline(never)]
    pub fn resolve(
        engine: &mut Engine,
        program: &Program,
        goal: GoalId,
        form: Labelling,
        attempt: usize,
    ) -> Result<bool, Box<Fault>> {
        let stacks = &mut engine.state.stacks;
        let fuel_before = stacks.heap.fuel();
        let depth = stacks.open_frame(goal, attempt);
        match (LabelStep { stacks, program, goal, form }).try_value(attempt) {
            Ok(verdict) => {
                engine.state.stacks.charge_frame(fuel_before);
                match verdict {
                    Verdict::NothingToLabel => {}
                    Verdict::Survives { bound } => {
                        engine.counts.spy_hits += 1;
                        engine.counts.spy_uses += bound as u64;
                    }
                    // The `fail` step counts as a spy hit in the usual way.
                    Verdict::Refuted => engine.counts.spy_uses += 1,
                }
                Ok(verdict != Verdict::Refuted)
            }
            Err(error) => {
                engine.state.stacks.rewind(depth);
                Err(bad_goal(&engine.state, goal, error).into())
            }
        }
    }

    fn try_value(&mut self, attempt: usize) -> Result<Verdict, GoalError> {
        let strategy = self.strategy()?;
        let mut variables = self.terms()?;
        let Some((var, domain, size)) = self.choose_variable(&variables, strategy)? else {
            return Ok(Verdict::NothingToLabel);
        };
        if attempt == Way::MAX_ATTEMPT {
            return Err(GoalError::new(ErrorKind::TooManySolutions, Cell::NIL));
        }
        if attempt as u64 + 1 < size {
            self.stacks.leave_alternative(attempt + 1);
        }
        let index = if strategy.is_downward { size - 1 - attempt as u64 } else { attempt as u64 };
        let value = Cell::int(domain.nth(index).expect("an attempt is left only if there is a value for it"));

        let mark = self.stacks.heap.mark();
        let survives = Solver::run(&mut self.stacks.heap, |solver| {
            solver.heap.unify_constant(value, var);
            Ok(())
        })?;
        if !survives {
            self.stacks.heap.undo(mark);
            self.add_goal(self.program.auxiliaries().equality, &[var, value]);
        }
        if let Some(args) = self.remaining_arguments() {
            self.add_goal(self.stacks.goal(self.goal).predicate, &args);
        }
        BodyBuilder { stacks: self.stacks, program: self.program }.link_new_goals();
        variables.retain(|&term| term.is_var() && !self.stacks.heap.deref(term).is_var());
        Ok(if survives { Verdict::Survives { bound: variables.len() } } else { Verdict::Refuted })
    }

    fn add_goal(&mut self, predicate: crate::PredicateId, args: &[Cell]) {
        let (args, depth) = (self.stacks.heap.new_arguments(args), self.stacks.depth());
        BodyBuilder { stacks: self.stacks, program: self.program }.add_goal(predicate, args, depth);
    }

    fn arg(&self, place: usize) -> Cell {
        self.stacks.arg(self.goal, place)
    }

    fn list(&self) -> Option<Cell> {
        match self.form {
            Labelling::Variable => None,
            Labelling::List => Some(self.arg(0)),
            Labelling::WithOptions => Some(self.arg(1)),
        }
    }

    fn strategy(&mut self) -> Result<Strategy, GoalError> {
        if self.form != Labelling::WithOptions {
            return Ok(Strategy::default());
        }
        let options = self.arg(0);
        let (mut is_first_fail, mut is_downward) = (None, None);
        let symbols = self.program.symbols();
        for option in members(&mut self.stacks.heap, options)? {
            let name: &str = match self.stacks.heap.shape(option) {
                Shape::Var => return Err(GoalError::new(ErrorKind::Unbound, option)),
                Shape::Atom(name) => symbols.name(name),
                _ => "",
            };
            let earlier = match name {
                "leftmost" | "ff" => is_first_fail.replace(name == "ff"),
                "up" | "down" => is_downward.replace(name == "down"),
                _ => return Err(GoalError::new(ErrorKind::Constraint(ConstraintError::NotOption), option)),
            };
            if earlier.is_some() {
                return Err(GoalError::new(ErrorKind::Constraint(ConstraintError::RivalOptions), options));
            }
        }
        Ok(Strategy { is_first_fail: is_first_fail == Some(true), is_downward: is_downward == Some(true) })
    }

    fn terms(&mut self) -> Result<Vec<Cell>, GoalError> {
        match self.list() {
            Some(list) => members(&mut self.stacks.heap, list),
            None => Ok(vec![self.arg(0)]),
        }
    }

    /// The variable to label, with its domain and the size of that. Every variable must have a finite domain.
    fn choose_variable(&self, terms: &[Cell], strategy: Strategy) -> Result<Option<(Cell, Domain, u64)>, GoalError> {
        let mut chosen: Option<(Cell, &Domain, u64)> = None;
        for &term in terms {
            let Some((domain, size)) = finite_domain(&self.stacks.heap, term)? else { continue };
            if chosen.is_none_or(|(_, _, least)| strategy.is_first_fail && size < least) {
                chosen = Some((term, domain, size));
            }
        }
        Ok(chosen.map(|(var, domain, size)| (var, domain.clone(), size)))
    }

    /// The arguments of a goal that labels the list from its first unbound variable on, if it has one.
    fn remaining_arguments(&self) -> Option<Vec<Cell>> {
        let mut list = self.list()?;
        loop {
            let (member, tail) = self.stacks.heap.split_list(list)?;
            if member.is_var() {
                return Some(if self.form == Labelling::WithOptions { vec![self.arg(0), list] } else { vec![list] });
            }
            list = tail;
        }
    }
}

/// The domain of a term that is to be labelled, and its size. An integer has none.
fn finite_domain(heap: &Heap, term: Cell) -> Result<Option<(&Domain, u64)>, GoalError> {
    match heap.shape(term) {
        Shape::Int(_) | Shape::Huge(_) => Ok(None),
        Shape::Var => {
            let domain = heap.constraints().and_then(|store| store.domain_of(term));
            let finite = domain.and_then(|domain| Some((domain, domain.size()?)));
            finite.map(Some).ok_or(GoalError::new(ErrorKind::Constraint(ConstraintError::NotFinite), term))
        }
        _ => Err(GoalError::wanting(Wanted::Integer, term)),
    }
}
