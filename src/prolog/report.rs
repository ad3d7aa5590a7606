//! What one step did. Its lists are cut short where a screen could not hold them.

use super::{Choice, GoalId, Position, Term};
use std::rc::Rc;

#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct StepReport {
    /// Where the step arrived.
    pub position: Position,
    /// The goal that was resolved or that failed. The first step and the last have none.
    pub goal: Option<SelectedGoal>,
    /// Why the clauses tried on that goal in this step did not fit.
    pub clashes: Vec<Clash>,
    /// The clauses that clashed on goals that backtracking passed on its way here.
    pub passed: Vec<usize>,
    /// The resolutions that backtracking undid, oldest first. The first was on this step's goal.
    pub undone: Vec<Choice>,
    /// The clause's variables, then the goal's.
    pub unifier: Vec<Binding>,
    /// The instance of the clause used: its head, then its body.
    pub instance: Vec<Term>,
    /// The first few goals of the new query, left to right.
    pub goals: Vec<Term>,
    /// How many goals follow those.
    pub more_goals: usize,
    /// The goals of the first query as answered, if this step is an answer.
    pub answer: Option<Vec<Term>>,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct SelectedGoal {
    pub id: GoalId,
    /// The goal before unification.
    pub term: Term,
}

/// An argument of a clause's head that does not unify with the goal's. Both count from 0.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Clash {
    pub clause: usize,
    pub argument: usize,
    pub cause: ClashCause,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub enum ClashCause {
    /// The first subterms that differ.
    Mismatch { goal: Term, head: Term },
    /// A variable would have to contain itself.
    OccursCheck,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Binding {
    pub variable: Rc<str>,
    pub value: Term,
}
