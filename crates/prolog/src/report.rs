//! A description of what one step did. Its lists are truncated at lengths that a screen could not show. Clauses are
//! given as indices for `Database::clause`, so they may be library clauses or added ones.

use super::choice::Way;
use super::{
    Change, Choice, Clash, Clause, Database, GoalId, Mgu, Operation, Position, Program, Propagation, QueryBindings,
    Term, Unification,
};

#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct StepReport {
    /// The position after the step.
    pub position: Position,
    /// The goal that was resolved or that failed. The `start` and `done` steps have none.
    pub goal: Option<SelectedGoal>,
    /// The kind of resolution, if the step was one.
    pub operation: Option<Operation>,
    /// The kind of the previous resolution on the branch.
    pub preceding: Option<Operation>,
    /// The goal whose resolution created this step's goal. For a commit, that is its control construct.
    pub caller: Option<Term>,
    /// The program clause whose body contains the goal or, failing that, its nearest ancestor.
    pub written_in: Option<usize>,
    /// The alternatives that remain for the resolved goal.
    pub untried: Vec<Operation>,
    /// The alternatives that a cut or a commit removed, the latest first.
    pub pruned: Vec<Pruned>,
    /// Why the clauses that this step tried on its goal did not unify.
    pub clashes: Vec<Clash>,
    /// Where and why the two sides of a failed `=` do not unify. The left side counts as the first argument of a goal,
    /// and the right as that of a head.
    pub unequal_sides: Option<Box<Clash>>,
    /// The negation that this step fails, as it was called.
    pub failed_negation: Option<Term>,
    /// The clauses that failed to unify at the choice points that backtracking passed over.
    pub passed: Vec<usize>,
    /// The resolutions that backtracking undid, oldest first. The first was for this step's goal, if it has one.
    pub undone: Vec<Choice>,
    /// The unification of the goal with the clause used or, in a `fail` step, with the first clause tried.
    pub unification: Option<Unification>,
    /// The bindings that the step made. A built-in binds only variables of the query.
    pub unifier: Mgu,
    /// The instance of the clause used: its head, then its body.
    pub instance: Vec<Term>,
    /// The first few goals of the new query, left to right.
    pub goals: Vec<Term>,
    /// The number of goals left out of `goals`.
    pub more_goals: usize,
    /// The initial query with the answer's bindings applied, if this step is an answer.
    pub answer: Option<Vec<Term>>,
    /// The values of the initial query's variables after the step.
    pub bindings: QueryBindings,
    pub propagation: Propagation,
    /// What the step wrote.
    pub output: String,
    /// The database before the step, and after it.
    pub earlier_database: Database,
    pub database: Database,
    /// The database as the step's goal sees it, which is as it was when that goal was called.
    pub view: Database,
    /// The first clause that the step added or removed, and how many it added and removed in all.
    pub first_change: Option<(Change, Clause)>,
    pub change_count: usize,
    /// Whether the step backtracked past a change to the database, which stays.
    pub keeps_changes: bool,
    /// If this is an inner search, the collector's goal that runs it.
    pub outer_goal: Option<Term>,
}

/// A choice point that a cut or a commit removed.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Pruned {
    /// The number of resolutions before the choice point on the branch.
    pub depth: usize,
    /// The choice point's goal, as it was when called.
    pub goal: Term,
    /// The alternatives that were removed: clauses, the other branch of a construct, or further solutions of a
    /// built-in.
    pub alternatives: Vec<Operation>,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct SelectedGoal {
    pub id: GoalId,
    /// The goal before unification.
    pub term: Term,
    /// Whether the goal's predicate is defined in the library.
    pub is_library: bool,
}

/// The status after a step of one clause of the goal's predicate.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Attempt {
    /// An earlier step tried the clause on this goal.
    TriedEarlier,
    /// The clause had been used on this goal, and backtracking has just undone that.
    Undone,
    Clashed,
    Used,
    LeftToTry,
}

impl StepReport {
    /// The status of `clause` after this step. Returns `None` if the step tried no clause of that predicate, or
    /// if its goal does not see this one.
    pub fn attempt(&self, program: &Program, clause: usize) -> Option<Attempt> {
        let tried = self.unification.as_ref()?.clause;
        let (tried, clause, index) = (Way::of_index(tried), Way::of_index(clause), clause);
        let predicate = |way| self.view.code(program, way).predicate;
        if predicate(tried) != predicate(clause) || !self.view.has(index) {
            return None;
        }
        let undone = self.undone.first().and_then(|choice| choice.as_any_clause()).map(Way::of_index);
        let attempt = match (undone, self.operation.and_then(Operation::clause).map(Way::of_index)) {
            (Some(undone), _) if clause < undone => Attempt::TriedEarlier,
            (Some(undone), _) if clause == undone => Attempt::Undone,
            (_, Some(used)) if clause == used => Attempt::Used,
            (_, Some(used)) if clause > used => Attempt::LeftToTry,
            _ => Attempt::Clashed,
        };
        Some(attempt)
    }

    /// Whether this step's cut removed `clause` as an alternative.
    pub fn prunes(&self, clause: usize) -> bool {
        self.pruned.iter().flat_map(|point| &point.alternatives).any(|operation| operation.clause() == Some(clause))
    }
}
