//! Works out what a step did from the positions before and after it, so that the search itself
//! records nothing and stays fast.

use super::clashes::{clash_of_sides, clashes};
use super::stacks::Frame;
use super::trial::Trial;
use super::{Constraints, Engine, GoalId, ReplayError};
use crate::{
    Change, Choice, Indicator, Kind, Operation, Outcome, Position, Pruned, QueryBindings, SelectedGoal, StepReport,
    Term,
};

// Limits on the size of a report. A screen has room for less.
const MAX_GOALS: usize = 4;
const MAX_CLAUSES_PER_GOAL: usize = 12;
const MAX_PASSED_GOALS: usize = 144;
const MAX_PRUNED_GOALS: usize = 144;

/// Moves the engine back and forth over one step, and fills in the report as it goes.
#[derive(Debug)]
pub struct Reporter<'a> {
    engine: &'a mut Engine,
    report: StepReport,
}

impl Reporter<'_> {
    /// Reports the step from `before` to `after`, and leaves the engine at `after`.
    pub fn report(engine: &mut Engine, before: &Position, after: &Position) -> Result<StepReport, ReplayError> {
        engine.learn_from(&after.database);
        engine.restore(before)?;
        let earlier_database = engine.state.database().clone();
        let output = after.output.since(&before.output);
        let mut reporter = Reporter {
            engine,
            report: StepReport { position: after.clone(), output, earlier_database, ..StepReport::default() },
        };
        match after.kind {
            Kind::Start => {
                reporter.engine.restore(after)?;
                reporter.report_query();
            }
            Kind::Resolve => {
                reporter.report_backtracking(after.branch.len() - 1);
                reporter.report_attempts();
                reporter.engine.restore(after)?;
                reporter.report_resolution();
                reporter.report_query();
                reporter.report_pruning();
            }
            Kind::Fail => {
                // The branch changes only if labelling has just put a refuted value on it.
                let added = usize::from(before.branch != after.branch);
                reporter.report_backtracking(after.branch.len() - added);
                reporter.engine.restore(after)?;
                reporter.report_attempts();
                reporter.report_failed_built_in();
            }
            Kind::Done => reporter.report_backtracking(0),
        }
        let outer = reporter.engine.state.outer.as_ref();
        let outer_goal = outer.and_then(|outer| Some(outer.atom(outer.selected()?)));
        let report = StepReport { outer_goal, ..reporter.report };
        engine.restore(after)?;
        let propagation = Constraints::at(&engine.state).propagation();
        let database = engine.state.database().clone();
        let mut changes = database.changes_since(&report.earlier_database);
        let first_change = changes.next().map(|change| {
            let (Change::Added(clause) | Change::Removed(clause)) = change;
            (change, database.clause(&engine.state.program, clause))
        });
        let change_count = usize::from(first_change.is_some()) + changes.count();
        Ok(StepReport {
            bindings: QueryBindings::read(&engine.state),
            first_change,
            change_count,
            database,
            propagation,
            ..report
        })
    }

    /// Reports and undoes the resolutions after the first `kept`.
    fn report_backtracking(&mut self, kept: usize) {
        let undone = &self.engine.state.stacks.frames[kept..];
        self.report.undone = undone.iter().map(|frame| frame.choice).collect();
        let stacks = &self.engine.state.stacks;
        let is_retry_of_retract =
            |frame: &Frame| self.engine.state.atom(frame.goal).indicator() == Some(Indicator::new("retract", 1));
        self.report.keeps_changes = undone.first().is_some_and(|first| {
            let is_over = self.report.position.kind == Kind::Done;
            let since = if is_over { stacks.first_generation } else { first.choice.generation };
            stacks.database.changes_since(&stacks.database.at(since)).next().is_some() || is_retry_of_retract(first)
        });
        // The oldest undone resolution is for the goal that this step retries, unless the search is over.
        let retried = if self.report.position.kind == Kind::Done { 0 } else { 1 };
        for depth in
            self.engine.state.choice_points().take_while(|&depth| depth >= kept + retried).take(MAX_PASSED_GOALS)
        {
            self.report
                .passed
                .extend(self.engine.state.untried(depth).filter_map(Choice::as_any_clause).take(MAX_CLAUSES_PER_GOAL));
        }
        self.engine.state.stacks.rewind(kept);
    }

    /// Reports the selected goal and the clauses that clash with it before one unifies.
    fn report_attempts(&mut self) {
        let Some(goal) = self.engine.state.stacks.selected else { return };
        let is_library =
            self.candidates(goal, None).first().is_some_and(|&clause| self.engine.state.program.is_library(clause));
        self.report.goal = Some(SelectedGoal { id: goal, term: self.engine.state.atom(goal), is_library });
        self.report.preceding =
            self.engine.state.depth().checked_sub(1).map(|depth| self.engine.state.operation(depth));
        self.report.caller = self.engine.state.caller(goal).map(|caller| self.engine.state.atom(caller));
        self.report.view = self.engine.state.view_at(self.engine.state.depth());
        self.report.written_in = self.written_in(goal);
        let used = match self.report.position.kind {
            Kind::Resolve => self.report.position.branch.last().and_then(|choice| choice.as_any_clause()),
            Kind::Start | Kind::Fail | Kind::Done => None,
        };
        for clause in self.candidates(goal, self.report.undone.first().copied()) {
            if Some(clause) == used {
                break;
            }
            self.report.clashes.extend(clashes(&mut self.engine.state, goal, clause));
        }
        let first_clash = self.report.clashes.first().map(|clash| clash.clause);
        self.report.unification =
            used.or(first_clash).map(|clause| Trial::new(&mut self.engine.state, goal, clause).unification());
    }

    /// Reports why a `=` fails, or which negation a `fail` belongs to. It may rewind the engine.
    fn report_failed_built_in(&mut self) {
        let state = &mut self.engine.state;
        let Some(goal) = &self.report.goal else { return };
        if self.report.preceding == Some(Operation::CommitNegation) {
            state.stacks.rewind(state.stacks.goal(goal.id).origin.depth - 1);
            self.report.failed_negation = state.stacks.selected.map(|negation| state.atom(negation));
        } else if self.report.clashes.is_empty() && goal.term.indicator() == Some(Indicator::new("=", 2)) {
            self.report.unequal_sides = clash_of_sides(state, goal.id).map(Box::new);
        }
    }

    fn written_in(&self, goal: GoalId) -> Option<usize> {
        let maker = |goal| {
            self.engine
                .state
                .stacks
                .goal(goal)
                .origin
                .depth
                .checked_sub(1)
                .map(|depth| &self.engine.state.stacks.frames[depth])
        };
        std::iter::successors(maker(goal), |frame| maker(frame.goal)).find_map(|frame| frame.choice.as_clause())
    }

    /// The clauses for `goal` that come after the choice already `tried`.
    fn candidates(&self, goal: GoalId, tried: Option<Choice>) -> Vec<usize> {
        let state = &self.engine.state;
        let untried = state.clauses_for(goal, state.depth(), tried.map_or(0, |tried| tried.way.rank() + 1));
        untried.filter_map(|way| way.as_any_clause()).take(MAX_CLAUSES_PER_GOAL).collect()
    }

    /// Reports the unifier and the clause instance of the resolution just made.
    fn report_resolution(&mut self) {
        let Some(frame) = self.engine.state.stacks.frames.last() else { return };
        match self.report.unification.as_ref().map(|unification| &unification.outcome) {
            Some(Outcome::Unifies(mgu)) => self.report.unifier = mgu.clone(),
            Some(Outcome::Clashes(_) | Outcome::TooLarge) | None => {
                self.report.unifier = self.engine.state.last_bindings()
            }
        }
        if frame.choice.as_any_clause().is_some() {
            self.report.instance = self.clause_instance(frame);
        }
        let depth = self.engine.state.depth() - 1;
        self.report.operation = Some(self.engine.state.operation(depth));
        self.report.untried = self.untried_operations(depth);
    }

    /// Reports the pruned choice points. It rewinds to each, to read the goal as its alternatives would have seen it.
    fn report_pruning(&mut self) {
        let depths: Vec<usize> =
            self.engine.state.pruned_by(self.engine.state.depth() - 1).take(MAX_PRUNED_GOALS).collect();
        for depth in depths {
            let goal = self.engine.state.stacks.frames[depth].goal;
            let alternatives = self.untried_operations(depth);
            self.engine.state.stacks.rewind(depth);
            self.report.pruned.push(Pruned { depth, goal: self.engine.state.atom(goal), alternatives });
        }
    }

    fn untried_operations(&self, depth: usize) -> Vec<Operation> {
        let goal = self.engine.state.stacks.frames[depth].goal;
        self.engine
            .state
            .untried(depth)
            .take(MAX_CLAUSES_PER_GOAL)
            .map(|choice| self.engine.state.operation_of(goal, choice))
            .collect()
    }

    fn clause_instance(&self, frame: &Frame) -> Vec<Term> {
        let body = self.engine.state.pending().take_while(|&goal| goal >= frame.first_new_goal).collect();
        let mut instance = vec![self.engine.state.atom(frame.goal)];
        instance.extend(self.first_as_written(body));
        instance
    }

    /// Reports the remaining goals, or the answer if there are none.
    fn report_query(&mut self) {
        self.report.goals = self.first_as_written(self.engine.state.pending().collect());
        self.report.more_goals = self.engine.state.pending().count() - self.report.goals.len();
        if self.engine.state.at_answer() {
            let query =
                self.engine.state.goals().take_while(|&goal| self.engine.state.stacks.goal(goal).origin.depth == 0);
            self.report.answer = Some(query.map(|goal| self.engine.state.atom(goal)).collect());
        }
    }

    /// The leftmost `MAX_GOALS` of `goals`, which are pending goals in selection order.
    fn first_as_written(&self, goals: Vec<GoalId>) -> Vec<Term> {
        self.engine
            .state
            .as_written(goals)
            .into_iter()
            .take(MAX_GOALS)
            .map(|goal| self.engine.state.atom(goal))
            .collect()
    }
}
