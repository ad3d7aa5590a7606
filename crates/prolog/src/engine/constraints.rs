//! Reads the constraints of a step: the domains, what an answer leaves, and what the step removed or violated.

use super::faults::bad_goal;
use super::{GoalId, Inspector, STEP_FUEL};
use crate::builtins::{BuiltIn, Implementation, is_constraint};
use crate::program::Definition;
use crate::propagation::membership;
use crate::store::HeapMark;
use crate::{
    Binding, Cell, Clash, ClashCause, Domain, DomainRow, DomainTable, Fault, Kind, Narrowing, Propagation, Term,
    Violation,
};
use std::rc::Rc;

/// The most narrowings in a report. One queen on the largest board makes about a hundred.
const MAX_NARROWINGS: usize = 400;
const MAX_TABLE_ROWS: usize = 400;

/// A view of the constraints at one step.
#[derive(Clone, Copy, Debug)]
pub struct Constraints<'a> {
    state: &'a Inspector,
}

impl<'a> Constraints<'a> {
    pub fn at(state: &'a Inspector) -> Constraints<'a> {
        Constraints { state }
    }

    /// Whether the branch has posted no constraint.
    pub fn is_empty(self) -> bool {
        !self.state.stacks.heap.has_constraints()
    }

    /// Whether any variable has had a domain on this branch, even if it is bound now.
    pub fn has_domains(self) -> bool {
        self.state.stacks.heap.constraints().is_some_and(|store| store.has_domains())
    }

    /// The unbound variables that have domains, in the order in which they were first constrained.
    pub(crate) fn cells(self) -> impl Iterator<Item = (Cell, &'a Domain)> {
        self.state.stacks.heap.constraints().into_iter().flat_map(|store| store.domains())
    }

    /// Like `cells`, with the variables' names.
    pub fn domains(self) -> impl Iterator<Item = (Rc<str>, &'a Domain)> {
        self.cells().map(move |(var, domain)| (self.state.variable_name(var), domain))
    }

    /// The domains after this step or, if a constraint makes it fail, at the violation.
    pub fn table(self) -> DomainTable {
        let failed = self.at_violation();
        let state = failed.as_ref().unwrap_or(self.state);
        let heap = &state.stacks.heap;
        let history = heap.constraints().map(|store| store.history(heap)).unwrap_or_default();
        let omitted = history.len().saturating_sub(MAX_TABLE_ROWS);
        let rows = history.into_iter().skip(omitted).map(|(var, domain, first_bounds)| DomainRow {
            variable: state.variable_name(var),
            domain: domain.clone(),
            first_bounds,
        });
        DomainTable { rows: rows.collect(), omitted }
    }

    /// The domains and then the constraints that remain on the named variables of the initial query, as goals. Returns
    /// the first `most`, and the number of the others.
    pub fn residue(self, most: usize) -> (Vec<Term>, usize) {
        let Constraints { state } = self;
        let Some(store) = state.stacks.heap.constraints() else { return (Vec::new(), 0) };
        let roots: Vec<Cell> = state.query_variables().map(|(_, var)| var).collect();
        let (variables, goals) = store.residue(&state.stacks.heap, &roots);
        let domains = variables.into_iter().filter_map(|var| Some((var, store.domain_of(var)?)));
        // That a variable is an integer goes without saying if a constraint is shown.
        let domains: Vec<_> = domains.filter(|(_, domain)| goals.is_empty() || !domain.is_all()).collect();
        let omitted = (domains.len() + goals.len()).saturating_sub(most);
        let domains = domains.into_iter().map(|(var, domain)| membership(state.variable_name(var), domain));
        (domains.chain(goals.into_iter().map(|goal| state.term(goal))).take(most).collect(), omitted)
    }

    /// Whether the last resolution was made by labelling.
    fn follows_labelling(self) -> bool {
        let definition = |goal| self.state.program.definition(self.state.predicate(goal));
        self.state.stacks.frames.last().is_some_and(|frame| {
            matches!(
                definition(frame.goal),
                Definition::BuiltIn(BuiltIn { implementation: Implementation::Label(_), .. })
            )
        })
    }

    /// The goal `X = Value` for a value that labelling has just tried in vain, if the branch ends with one.
    pub(crate) fn refuted_goal(self) -> Option<GoalId> {
        let Constraints { state } = self;
        let goal = state.stacks.selected.filter(|_| self.follows_labelling())?;
        let is_new = goal.0 == state.stacks.first_new_goal();
        (is_new && state.predicate(goal) == state.program.auxiliaries().equality).then_some(goal)
    }

    /// The value that labelling tried in this step.
    pub fn tried(self) -> Option<Binding> {
        let Constraints { state } = self;
        let (var, value) = match (self.refuted_goal(), state.kind) {
            (Some(goal), _) => (state.arg(goal, 0), state.arg(goal, 1)),
            (None, Kind::Resolve) if self.follows_labelling() => {
                let var = state.stacks.heap.bound_since(state.stacks.frames.last()?.mark).next()?;
                (var, var)
            }
            _ => return None,
        };
        Some(Binding { variable: state.variable_name(var), value: state.term(value) })
    }

    /// The state before the last resolution, in which the domains are as that resolution found them.
    pub fn before_resolution(self) -> Inspector {
        let mut earlier = self.state.clone();
        earlier.stacks.rewind(self.state.depth().saturating_sub(1));
        earlier
    }

    /// At a `fail` that a constraint causes, the state at the moment of the violation. The search never stays in it: a
    /// domain may be empty, and a variable with one value left may still be unbound.
    pub fn at_violation(self) -> Option<Inspector> {
        let goal = self.state.stacks.selected.filter(|_| self.state.kind == Kind::Fail)?;
        let program = &self.state.program;
        let definition = program.definition(self.state.predicate(goal));
        if self.is_empty() && !matches!(definition, Definition::BuiltIn(built_in) if is_constraint(built_in.indicator))
        {
            return None;
        }
        let mut state = self.state.clone();
        let (mark, args) = (state.stacks.heap.mark(), state.stacks.goal(goal).args);
        state.stacks.open_frame(goal, 0);
        state.stacks.heap.refuel(STEP_FUEL);
        state.stacks.database.is_frozen = true;
        let depth = self.state.depth();
        let unifies = match definition {
            Definition::BuiltIn(&BuiltIn { implementation: Implementation::Solve(solve), .. }) => {
                solve(&mut state.stacks.call(program, &mut state.output, goal, depth)).ok()?
            }
            Definition::BuiltIn(_) => false,
            _ => self.state.clauses_for(goal, depth, 0).filter_map(|way| way.as_any_clause()).any(|clause| {
                state.stacks.heap.undo(mark);
                let code = state.ready_code(program, clause);
                state.stacks.heap.unify_all(&code.head, args)
            }),
        };
        if unifies {
            state.stacks.heap.wake(mark);
        }
        Constraints::at(&state).violation(mark).map(|_| state)
    }

    /// What this step did to the constraints.
    pub(super) fn propagation(self) -> Propagation {
        let failed = self.at_violation();
        let mut propagation = match (&failed, self.state.kind) {
            (Some(failed), _) => Constraints::at(failed).last_resolution(),
            (None, Kind::Resolve) if !self.is_empty() => self.last_resolution(),
            (None, _) => Propagation::default(),
        };
        propagation.tried = self.tried();
        propagation
    }

    fn last_resolution(self) -> Propagation {
        let stacks = &self.state.stacks;
        let (Some(frame), Some(store)) = (stacks.frames.last(), stacks.heap.constraints()) else {
            return Propagation::default();
        };
        let losses = store.losses_since(frame.mark);
        if losses.is_empty() && store.violated.is_none() {
            return Propagation::default();
        }
        let earlier = unbound_since(self.state, frame.mark);
        let omitted = losses.len().saturating_sub(MAX_NARROWINGS);
        let narrowings = losses.into_iter().take(MAX_NARROWINGS).map(|loss| Narrowing {
            variable: self.state.variable_name(loss.variable),
            before: loss.before,
            after: loss.after,
            constraint: loss.cause.map(|goal| earlier.term(goal)),
        });
        Propagation { tried: None, narrowings: narrowings.collect(), omitted, violation: self.violation(frame.mark) }
    }

    /// The violation at which the propagation since `mark` has stopped, if it has.
    fn violation(self, mark: HeapMark) -> Option<Violation> {
        let store = self.state.stacks.heap.constraints()?;
        let emptied = store.losses_since(mark).pop().filter(|loss| loss.after.is_empty());
        let name = emptied.as_ref().map(|loss| self.state.variable_name(loss.variable));
        Some(match store.violated {
            Some(goal) => Violation { constraint: unbound_since(self.state, mark).term(goal), emptied: name },
            None => Violation { constraint: membership(name?, &emptied?.before), emptied: None },
        })
    }
}

/// A copy of `state` in which terms read as they did at `mark`.
fn unbound_since(state: &Inspector, mark: HeapMark) -> Inspector {
    let mut earlier = state.clone();
    for var in state.stacks.heap.bound_since(mark) {
        earlier.stacks.heap.unbind(var);
    }
    earlier
}

/// Why the head of `clause` does not fit `goal` although the two unify, if a constraint is the cause. It names the first
/// argument by which that is certain.
pub(super) fn constraint_clash(state: &mut Inspector, goal: GoalId, clause: usize) -> Option<Clash> {
    if !state.stacks.heap.has_constraints() {
        return None;
    }
    let program = state.program.clone();
    let code = state.ready_code(&program, clause);
    let head = &code.head;
    let (mark, args) = (state.stacks.heap.mark(), state.stacks.goal(goal).args);
    state.stacks.heap.refuel(STEP_FUEL);
    let mut cause_within = |count: usize| {
        let is_woken = state.stacks.heap.unify_all(&head[..count], args) && state.stacks.heap.wake(mark);
        let violation = if is_woken { None } else { Constraints::at(state).violation(mark) };
        state.stacks.heap.take_constraint_error();
        state.stacks.heap.undo(mark);
        violation
    };
    let whole = cause_within(head.len())?;
    let (argument, violation) =
        (1..head.len()).find_map(|count| Some((count - 1, cause_within(count)?))).unwrap_or((head.len() - 1, whole));
    Some(Clash { clause, argument, path: Vec::new(), cause: ClashCause::Constraint(violation) })
}

/// The fault that stops a step. If waking a constraint raised an error, `fault` only says that the fuel is used up.
#[cold]
#[inline(never)]
pub(super) fn true_fault(state: &mut Inspector, fault: Fault) -> Fault {
    match (state.stacks.heap.take_constraint_error(), state.stacks.selected) {
        (Some(error), Some(goal)) => bad_goal(state, goal, error),
        _ => fault,
    }
}
