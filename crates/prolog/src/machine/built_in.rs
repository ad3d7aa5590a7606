//! Resolves a goal of a built-in.

use super::{GoalId, Machine};
use crate::builtins::{BuiltIn, Call, Complaint, Run, Solve};
use crate::fault::Problem;
use crate::program::Definition;
use crate::{Cell, Choice, Fault, Program};

impl Machine {
    /// Resolves `goal` by the first attempt that holds, from `first` on. If none does, all is left as it was.
    /// The goals of a predicate that has no clause come here too.
    #[inline(never)]
    pub(super) fn try_built_in(&mut self, program: &Program, goal: GoalId, first: usize) -> Result<bool, Box<Fault>> {
        let built_in = match program.definition(self.predicate(goal)) {
            Definition::BuiltIn(built_in) => built_in,
            Definition::Clauses { .. } | Definition::Empty => return Ok(false),
            Definition::Undefined => return Err(self.undefined(goal)),
        };
        if let Some(relation) = built_in.relation
            && let Some(holds) = self.try_simple_arithmetic(program, goal, relation)
        {
            return Ok(holds);
        }
        self.run_built_in(program, goal, built_in, first)
    }

    /// The general path.
    #[inline(never)]
    pub(super) fn run_built_in(
        &mut self,
        program: &Program,
        goal: GoalId,
        built_in: &BuiltIn,
        first: usize,
    ) -> Result<bool, Box<Fault>> {
        if program.refuses(built_in) {
            return Err(built_in.refusal().into());
        }
        let depth = self.depth();
        let outcome = match built_in.run {
            Run::Solve(solve) => self.solve(program, goal, solve, first),
            Run::Control(control) => self.carry_out(program, goal, control, first).map_err(Box::new),
        };
        if !matches!(outcome, Ok(true)) {
            self.rewind(depth);
        }
        outcome
    }

    #[inline(always)]
    fn solve(&mut self, program: &Program, goal: GoalId, solve: Solve, mut attempt: usize) -> Result<bool, Box<Fault>> {
        let args = self.goal(goal).args;
        loop {
            let fuel_before = self.heap.fuel();
            let depth = self.open_frame(goal, attempt);
            let mut call =
                Call { heap: &mut self.heap, program, output: &mut self.output, args, attempt, next_attempt: None };
            let outcome = solve(&mut call);
            let next_attempt = call.next_attempt;
            let holds = outcome.map_err(|complaint| self.bad_goal(goal, complaint))?;
            if self.heap.is_out_of_fuel() {
                return Err(Fault::TermsTooLarge.into());
            }
            match next_attempt {
                Some(next) if next > Choice::MAX_ATTEMPT => {
                    return Err(self.bad_goal(goal, Complaint::new(Problem::TooManySolutions, Cell::NIL)).into());
                }
                Some(next) if !holds => {
                    self.rewind(depth);
                    attempt = next;
                    continue;
                }
                Some(next) => self.leave_alternative(next),
                None => {}
            }
            self.charge_frame(fuel_before);
            return Ok(holds);
        }
    }

    /// Starts a resolution by a built-in, which removes `goal` and leaves no alternative. Returns its depth.
    #[inline(always)]
    pub(super) fn open_frame(&mut self, goal: GoalId, attempt: usize) -> usize {
        let depth = self.depth();
        self.push_frame(goal, Choice::attempt(attempt), None, self.heap.mark());
        self.selected = self.goal(goal).next;
        depth
    }

    /// The first goal that the last resolution has made.
    pub(super) fn first_new_goal(&self) -> usize {
        self.frames[self.depth() - 1].first_new_goal.0
    }

    /// Makes the last resolution a choice point.
    pub(super) fn leave_alternative(&mut self, attempt: usize) {
        let depth = self.depth() - 1;
        self.frames[depth].alternative = Some(Choice::attempt(attempt));
        self.choice_point = Some(depth);
    }

    /// Adds what the last resolution has burnt to the cost of a replay.
    #[inline(always)]
    pub(super) fn charge_frame(&mut self, fuel_before: i32) {
        self.cost.fuel += (fuel_before - self.heap.fuel()) as u32;
    }

    #[cold]
    pub(super) fn bad_goal(&self, goal: GoalId, complaint: Complaint) -> Fault {
        Fault::BadGoal { goal: self.atom(goal), problem: complaint.problem, culprit: self.term(complaint.culprit) }
    }
}
