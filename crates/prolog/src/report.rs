//! What one step did. Its lists are cut short where a screen could not hold them.
//! A clause is given by its index for `Program::clause`, so it may be one of the library's.

use super::{Choice, Clash, GoalId, Mgu, Operation, Position, Program, QueryBindings, Term, Unification};

#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct StepReport {
    /// Where the step arrived.
    pub position: Position,
    /// The goal that was resolved or that failed. The first step and the last have none.
    pub goal: Option<SelectedGoal>,
    /// What kind of resolution it was, if it was one.
    pub operation: Option<Operation>,
    /// What the resolution that comes before it on the branch did.
    pub preceding: Option<Operation>,
    /// The goal whose resolution made this step's goal. That of a commit is its construct.
    pub caller: Option<Term>,
    /// The program's clause in whose body the goal, or else its nearest caller, was written.
    pub written_in: Option<usize>,
    /// What the resolution leaves to try on its goal.
    pub untried: Vec<Operation>,
    /// The alternatives that a cut or a commit removed, the latest first.
    pub pruned: Vec<Pruned>,
    /// Why the clauses tried on that goal in this step did not fit.
    pub clashes: Vec<Clash>,
    /// The clauses that clashed on goals that backtracking passed on its way here.
    pub passed: Vec<usize>,
    /// The resolutions that backtracking undid, oldest first. The first was on this step's goal.
    pub undone: Vec<Choice>,
    /// The goal against the clause that was used or, in a `fail` step, against the first that was tried.
    pub unification: Option<Unification>,
    /// What the step bound. A built-in binds only variables of the query.
    pub unifier: Mgu,
    /// The instance of the clause used: its head, then its body.
    pub instance: Vec<Term>,
    /// The first few goals of the new query, left to right.
    pub goals: Vec<Term>,
    /// How many goals follow those.
    pub more_goals: usize,
    /// The goals of the first query as answered, if this step is an answer.
    pub answer: Option<Vec<Term>>,
    /// What the first query's variables stand for after the step.
    pub bindings: QueryBindings,
    /// What the step wrote.
    pub output: String,
}

/// A choice point that is gone.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Pruned {
    /// How many resolutions come before it.
    pub depth: usize,
    /// Its goal, as it was called.
    pub goal: Term,
    /// What it had yet to try: clauses, the other branch, or further solutions of a built-in.
    pub alternatives: Vec<Operation>,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct SelectedGoal {
    pub id: GoalId,
    /// The goal before unification.
    pub term: Term,
    /// Whether its clauses are the library's.
    pub is_library: bool,
}

/// How a clause of the goal's predicate stands after a step.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Attempt {
    /// On this goal, in an earlier step.
    TriedEarlier,
    /// It had been used on this goal, and backtracking has just undone that.
    Undone,
    Clashed,
    Used,
    LeftToTry,
}

impl StepReport {
    /// None if the step has no goal, or one of another predicate.
    pub fn attempt(&self, program: &Program, clause: usize) -> Option<Attempt> {
        let tried = self.unification.as_ref()?.clause;
        let has_same_name = program.clause(tried).head.indicator() == program.clause(clause).head.indicator();
        if !has_same_name || program.is_library(tried) != program.is_library(clause) {
            return None;
        }
        let undone = self.undone.first().and_then(|choice| choice.as_any_clause());
        let attempt = match (undone, self.operation.and_then(Operation::clause)) {
            (Some(undone), _) if clause < undone => Attempt::TriedEarlier,
            (Some(undone), _) if clause == undone => Attempt::Undone,
            (_, Some(used)) if clause == used => Attempt::Used,
            (_, Some(used)) if clause > used => Attempt::LeftToTry,
            _ => Attempt::Clashed,
        };
        Some(attempt)
    }

    /// Whether this step's cut has removed a chance to try the clause.
    pub fn prunes(&self, clause: usize) -> bool {
        self.pruned.iter().any(|point| point.alternatives.contains(&Operation::Clause(clause)))
    }
}
