//! `findall/3`: a whole search within one step. It runs on top of the branch, and leaves no trace of itself there.

use super::bodies::BodyBuilder;
use super::built_in::bad_goal;
use super::{Engine, GoalId, STEP_FUEL};
use crate::builtins::GoalError;
use crate::fault::ErrorKind;
use crate::store::Heap;
use crate::{Cell, Fault, Kind, Program};

/// The limit for the searches of all the `findall` goals on a branch together, since a replay runs each of them again.
const MAX_STEPS: u32 = 1_000_000;
/// A step counts once more for each time that it takes this much fuel.
const FUEL_PER_STEP: u32 = 64;
/// What a step counts for in the effort of the step that it lies within.
const EFFORT_PER_STEP: u32 = 16;
/// A search within a search is the only recursion of the engine.
const MAX_NESTING: usize = 100;

/// The searches that are under way within the current step.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct InnerSearches {
    nesting: usize,
    /// Their steps, and those of the `findall` goals earlier on the branch.
    steps: u32,
}

/// The resolution of one goal of `findall/3`.
#[derive(Debug)]
pub struct Findall<'a> {
    engine: &'a mut Engine,
    program: &'a Program,
    goal: GoalId,
    /// Holds copies of the solutions, which have to outlast backtracking.
    aside: Heap,
}

impl Findall<'_> {
    /// Tells whether the goal holds.
    #[inline(never)]
    pub fn resolve(engine: &mut Engine, program: &Program, goal: GoalId) -> Result<bool, Fault> {
        engine.state.stacks.open_frame(goal, 0);
        let results = engine.state.arg(goal, 2);
        if engine.inner.nesting == MAX_NESTING {
            return Err(bad_goal(&engine.state, goal, GoalError::new(ErrorKind::FindallTooDeep, Cell::NIL)));
        }
        if engine.inner.nesting == 0 {
            engine.inner.steps = engine.state.stacks.cost.findall_steps;
        }
        let steps_before = engine.inner.steps;
        let fuel_before = engine.state.stacks.heap.fuel();

        let mut findall = Findall { engine, program, goal, aside: Heap::default() };
        findall.aside.refuel(STEP_FUEL);
        let solutions = findall.search()?;
        let mut aside = findall.aside;

        let stacks = &mut engine.state.stacks;
        stacks.open_frame(goal, 0);
        stacks.heap.refuel(fuel_before);
        let list = aside.new_list(&solutions, Cell::NIL);
        let holds = stacks.heap.import(&aside, list).is_some_and(|list| stacks.heap.unify(results, list));
        if stacks.heap.is_out_of_fuel() {
            return Err(Fault::TermsTooLarge);
        }
        stacks.charge_frame(fuel_before);
        stacks.cost.findall_steps = engine.inner.steps;
        if engine.inner.nesting == 0 {
            let effort = (engine.inner.steps - steps_before) * EFFORT_PER_STEP;
            stacks.heap.burn(effort.min(stacks.heap.fuel() as u32) as usize);
        }
        Ok(holds)
    }

    /// Copies each solution aside. Then it undoes the search and the goal's frame, but not what was written.
    fn search(&mut self) -> Result<Vec<Cell>, Fault> {
        let Engine { floor, counts, .. } = *self.engine;
        let kind = self.engine.state.kind;
        let depth = self.engine.state.depth();
        self.engine.floor = depth;
        self.engine.inner.nesting += 1;
        let solutions = self.collect();

        let engine = &mut *self.engine;
        engine.inner.nesting -= 1;
        engine.state.stacks.rewind(depth - 1);
        engine.floor = floor;
        engine.counts = counts;
        engine.state.kind = kind;
        solutions?
            .ok_or_else(|| bad_goal(&engine.state, self.goal, GoalError::new(ErrorKind::FindallTooLong, Cell::NIL)))
    }

    /// Returns None if the search is too long.
    fn collect(&mut self) -> Result<Option<Vec<Cell>>, Fault> {
        let Findall { engine, program, goal, aside } = self;
        engine.state.stacks.choice_point = None;
        engine.state.stacks.selected = None;
        engine.state.kind = Kind::Start;
        let called = engine.state.arg(*goal, 1);
        let mut body = BodyBuilder { stacks: &mut engine.state.stacks, program };
        if let Err(error) = body.add_call(called) {
            return Err(bad_goal(&engine.state, *goal, error));
        }
        body.link_new_goals();

        let mut solutions = Vec::new();
        engine.inner.steps += engine.effort() / FUEL_PER_STEP;
        while engine.state.kind != Kind::Done {
            if engine.inner.steps >= MAX_STEPS {
                return Ok(None);
            }
            let effort = engine.run(1, u32::MAX)?;
            engine.inner.steps += 1 + effort / FUEL_PER_STEP;
            if engine.state.at_answer() {
                let fuel_before = aside.fuel();
                solutions.push(
                    aside.import(&engine.state.stacks.heap, engine.state.arg(*goal, 0)).ok_or(Fault::TermsTooLarge)?,
                );
                engine.inner.steps += (fuel_before - aside.fuel()) as u32 / FUEL_PER_STEP;
            }
        }
        Ok(Some(solutions))
    }
}
