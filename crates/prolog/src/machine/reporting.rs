//! Works out what a step did from the positions before and after it, so that the search itself
//! records nothing and stays fast.

use super::{Frame, GoalId, Machine};
use crate::program::Definition;
use crate::{Choice, Kind, Operation, Outcome, Position, Pruned, SelectedGoal, StepReport, Term};

// How much a report keeps. The screen has room for less.
const MAX_GOALS: usize = 4;
const MAX_CLAUSES_PER_GOAL: usize = 12;
const MAX_PASSED_GOALS: usize = 144;
const MAX_PRUNED_GOALS: usize = 144;

impl Machine {
    /// Goes to `after`, and tells how the step from `before` got there.
    pub fn report(&mut self, before: &Position, after: &Position) -> StepReport {
        let mut report = StepReport { position: after.clone(), ..StepReport::default() };
        self.restore(before);
        match after.kind {
            Kind::Start => {
                self.restore(after);
                self.report_query(&mut report);
            }
            Kind::Resolve => {
                self.report_backtracking(after.branch.len() - 1, &mut report);
                self.report_attempts(&mut report);
                self.restore(after);
                self.report_resolution(&mut report);
                self.report_query(&mut report);
                self.report_pruning(&mut report);
                self.restore(after);
            }
            Kind::Fail => {
                self.report_backtracking(after.branch.len(), &mut report);
                self.report_attempts(&mut report);
                self.restore(after);
            }
            Kind::Done => {
                self.report_backtracking(0, &mut report);
                self.restore(after);
            }
        }
        report.bindings = self.query_bindings();
        report.output = after.output.since(&before.output);
        report
    }

    /// Undoes the resolutions beyond the first `kept`.
    fn report_backtracking(&mut self, kept: usize, report: &mut StepReport) {
        let undone = &self.frames[kept..];
        report.undone = undone.iter().map(|frame| frame.choice).collect();
        // The oldest is on the goal that this step tries again, unless the search is over.
        let retried = if report.position.kind == Kind::Done { 0 } else { 1 };
        for depth in self.choice_points().take_while(|&depth| depth >= kept + retried).take(MAX_PASSED_GOALS) {
            report.passed.extend(self.untried(depth).filter_map(Choice::as_any_clause).take(MAX_CLAUSES_PER_GOAL));
        }
        self.rewind(kept);
    }

    /// The selected goal, and the clauses that clash with it before one fits.
    fn report_attempts(&mut self, report: &mut StepReport) {
        let Some(goal) = self.selected else { return };
        let is_library = self.candidates(goal, None).first().is_some_and(|&clause| self.program.is_library(clause));
        report.goal = Some(SelectedGoal { id: goal, term: self.atom(goal), is_library });
        report.preceding = self.depth().checked_sub(1).map(|depth| self.operation(depth));
        report.caller = self.caller(goal).map(|caller| self.atom(caller));
        report.written_in = self.written_in(goal);
        let used = match report.position.kind {
            Kind::Resolve => report.position.branch.last().and_then(|choice| choice.as_any_clause()),
            Kind::Start | Kind::Fail | Kind::Done => None,
        };
        for clause in self.candidates(goal, report.undone.first().copied()) {
            if Some(clause) == used {
                break;
            }
            report.clashes.extend(self.clashes(goal, clause));
        }
        let first_clash = report.clashes.first().map(|clash| clash.clause);
        report.unification = used.or(first_clash).map(|clause| self.unification(goal, clause));
    }

    fn written_in(&self, goal: GoalId) -> Option<usize> {
        let maker = |goal| self.goal(goal).origin.depth.checked_sub(1).map(|depth| &self.frames[depth]);
        std::iter::successors(maker(goal), |frame| maker(frame.goal)).find_map(|frame| frame.choice.as_clause())
    }

    /// The clauses for `goal` that come after the choice already `tried`.
    fn candidates(&self, goal: GoalId, tried: Option<Choice>) -> Vec<usize> {
        let Definition::Clauses { first } = self.program.definition(self.predicate(goal)) else { return Vec::new() };
        let untried = self.program.clauses_from(first).filter(|&choice| Some(choice) > tried);
        untried.map(Choice::number).take(MAX_CLAUSES_PER_GOAL).collect()
    }

    /// The unifier and the clause's instance of the resolution just made.
    fn report_resolution(&self, report: &mut StepReport) {
        let Some(frame) = self.frames.last() else { return };
        match report.unification.as_ref().map(|unification| &unification.outcome) {
            Some(Outcome::Unifies(mgu)) => report.unifier = mgu.clone(),
            Some(Outcome::Clashes(_) | Outcome::TooLarge) | None => report.unifier = self.last_bindings(),
        }
        if frame.choice.as_any_clause().is_some() {
            report.instance = self.clause_instance(frame);
        }
        let depth = self.depth() - 1;
        report.operation = Some(self.operation(depth));
        report.untried = self.untried_operations(depth);
    }

    /// It undoes each pruned resolution, to read the goal that its alternatives would have met.
    fn report_pruning(&mut self, report: &mut StepReport) {
        let depths: Vec<usize> = self.pruned_by(self.depth() - 1).take(MAX_PRUNED_GOALS).collect();
        for depth in depths {
            let goal = self.frames[depth].goal;
            let alternatives = self.untried_operations(depth);
            self.rewind(depth);
            report.pruned.push(Pruned { depth, goal: self.atom(goal), alternatives });
        }
    }

    fn untried_operations(&self, depth: usize) -> Vec<Operation> {
        let goal = self.frames[depth].goal;
        self.untried(depth).take(MAX_CLAUSES_PER_GOAL).map(|choice| self.operation_of(goal, choice)).collect()
    }

    fn clause_instance(&self, frame: &Frame) -> Vec<Term> {
        let body = self.pending().take_while(|&goal| goal >= frame.first_new_goal).collect();
        let mut instance = vec![self.atom(frame.goal)];
        instance.extend(self.first_as_written(body));
        instance
    }

    /// The goals that are left, or the answer if there are none.
    fn report_query(&self, report: &mut StepReport) {
        report.goals = self.first_as_written(self.pending().collect());
        report.more_goals = self.pending().count() - report.goals.len();
        if self.at_answer() {
            let query = self.goals().take_while(|&goal| self.goal(goal).origin.depth == 0);
            report.answer = Some(query.map(|goal| self.atom(goal)).collect());
        }
    }

    /// The leftmost few of some pending goals, which are given in selection order.
    fn first_as_written(&self, goals: Vec<GoalId>) -> Vec<Term> {
        self.as_written(goals).into_iter().take(MAX_GOALS).map(|goal| self.atom(goal)).collect()
    }
}
