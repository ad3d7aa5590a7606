//! `findall/3`, which runs a whole inner search within one step. The inner search uses the top of the same stacks, and
//! is undone before the step ends.

use super::bodies::BodyBuilder;
use super::faults::bad_goal;
use super::{Engine, GoalId, STEP_FUEL};
use crate::builtins::GoalError;
use crate::fault::ErrorKind;
use crate::store::Heap;
use crate::{Cell, Fault, Kind, Program};

/// The limit on the total steps of all `findall` searches on a branch. It is shared because a replay reruns them all.
const MAX_STEPS: u32 = 1_000_000;
/// An inner step counts as one extra step for each multiple of this much fuel that it uses.
const FUEL_PER_STEP: u32 = 64;
/// The effort that each inner step adds to the enclosing step.
const EFFORT_PER_STEP: u32 = 16;
/// The limit on nested `findall` calls, which are the only way that the engine calls itself.
const MAX_NESTING: usize = 100;

/// The `findall` searches in progress within the current step.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct InnerSearches {
    nesting: usize,
    /// The steps of these searches, plus those of earlier `findall` goals on the branch.
    steps: u32,
}

/// The resolution of one `findall/3` goal.
#[derive(Debug)]
pub struct Findall<'a> {
    engine: &'a mut Engine,
    program: &'a Program,
    goal: GoalId,
    /// A separate heap for copies of the solutions, which must survive backtracking.
    aside: Heap,
}

impl Findall<'_> {
    /// Resolves `goal` and returns whether it succeeds.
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

    /// Runs the inner search and copies each solution to `aside`. Then undoes the search and the goal's frame, but
    /// keeps any output.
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

    /// Steps the inner search to its end and returns the solutions, or `None` if it exceeds `MAX_STEPS`.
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
