//! `findall/3`: a whole search within one step. It runs on top of the branch, and leaves no trace of itself there.

use super::{GoalId, Machine, STEP_FUEL};
use crate::builtins::Complaint;
use crate::fault::Problem;
use crate::store::Heap;
use crate::{Cell, Fault, Kind, Program};

/// For the searches of all the `findall` goals on a branch together, since a replay runs each of them again.
const MAX_STEPS: u32 = 1_000_000;
/// A step counts once more for each time that it takes this much fuel.
const FUEL_PER_STEP: u32 = 64;
/// What a step counts for in the effort of the step that it lies within.
const EFFORT_PER_STEP: u32 = 16;
/// A search within a search is the only recursion of the machine.
const MAX_NESTING: usize = 100;

/// The searches that are under way within the current step.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct InnerSearches {
    nesting: usize,
    /// Theirs, and those of the `findall` goals earlier on the branch.
    steps: u32,
}

impl Machine {
    /// The goal's frame is open.
    pub(super) fn find_all(&mut self, program: &Program, goal: GoalId) -> Result<bool, Fault> {
        let results = self.arg(goal, 2);
        if self.inner.nesting == MAX_NESTING {
            return Err(self.bad_goal(goal, Complaint::new(Problem::FindallTooDeep, Cell::NIL)));
        }
        if self.inner.nesting == 0 {
            self.inner.steps = self.cost.findall_steps;
        }
        let steps_before = self.inner.steps;
        let fuel_before = self.heap.fuel();

        let mut aside = Heap::default();
        aside.refuel(STEP_FUEL);
        let solutions = self.search_within(program, goal, &mut aside)?;

        self.open_frame(goal, 0);
        self.heap.refuel(fuel_before);
        let list = aside.new_list(&solutions, Cell::NIL);
        let holds = self.heap.import(&aside, list).is_some_and(|list| self.heap.unify(results, list));
        if self.heap.is_out_of_fuel() {
            return Err(Fault::TermsTooLarge);
        }
        self.charge_frame(fuel_before);
        self.cost.findall_steps = self.inner.steps;
        if self.inner.nesting == 0 {
            let effort = (self.inner.steps - steps_before) * EFFORT_PER_STEP;
            self.heap.burn(effort.min(self.heap.fuel() as u32) as usize);
        }
        Ok(holds)
    }

    /// Copies each solution to `aside`. Then it undoes the search and the goal's frame, though not what was written.
    fn search_within(&mut self, program: &Program, goal: GoalId, aside: &mut Heap) -> Result<Vec<Cell>, Fault> {
        let Machine { floor, step, answers, spy_hits, kind, .. } = *self;
        let depth = self.depth() - 1;
        self.floor = self.depth();
        self.inner.nesting += 1;
        let solutions = self.collect(program, goal, aside);
        self.inner.nesting -= 1;
        self.rewind(depth);
        self.floor = floor;
        self.step = step;
        self.answers = answers;
        self.spy_hits = spy_hits;
        self.kind = kind;
        solutions?.ok_or_else(|| self.bad_goal(goal, Complaint::new(Problem::FindallTooLong, Cell::NIL)))
    }

    /// None if the search is too long.
    fn collect(&mut self, program: &Program, goal: GoalId, aside: &mut Heap) -> Result<Option<Vec<Cell>>, Fault> {
        self.choice_point = None;
        self.selected = None;
        self.kind = Kind::Start;
        let body = self.as_body(program, self.arg(goal, 1));
        let added = body.and_then(|body| self.add_body(program, body, self.depth()));
        added.map_err(|complaint| self.bad_goal(goal, complaint))?;
        self.link_new_goals(program);

        let mut solutions = Vec::new();
        self.inner.steps += self.effort() / FUEL_PER_STEP;
        while self.kind != Kind::Done {
            if self.inner.steps >= MAX_STEPS {
                return Ok(None);
            }
            let effort = self.run(1, u32::MAX)?;
            self.inner.steps += 1 + effort / FUEL_PER_STEP;
            if self.at_answer() {
                let fuel_before = aside.fuel();
                solutions.push(aside.import(&self.heap, self.arg(goal, 0)).ok_or(Fault::TermsTooLarge)?);
                self.inner.steps += (fuel_before - aside.fuel()) as u32 / FUEL_PER_STEP;
            }
        }
        Ok(Some(solutions))
    }
}
