//! `findall/3` and the other collectors, which run a whole inner search within one step. The inner search uses the top
//! of the same stacks, and is undone before the step ends.

use super::bodies::BodyBuilder;
use super::faults::bad_goal;
use super::{Engine, GoalId, STEP_FUEL};
use crate::builtins::{Call, Collection, Collector, GoalError};
use crate::fault::ErrorKind;
use crate::store::Heap;
use crate::{Cell, Fault, Kind, Program};
use std::rc::Rc;

/// The limit on the total steps of all inner searches on a branch. It is shared because a replay reruns them all.
const MAX_STEPS: u32 = 1_000_000;
/// An inner step counts as one extra step for each multiple of this much fuel that it uses.
const FUEL_PER_STEP: u32 = 64;
/// The effort that each inner step adds to the enclosing step.
const EFFORT_PER_STEP: u32 = 16;
/// The limit on nested inner searches, which are the only way that the engine calls itself.
const MAX_NESTING: usize = 100;

/// The inner searches in progress within the current step, and the results of earlier ones.
#[derive(Clone, Debug, Default)]
pub(super) struct InnerSearches {
    nesting: usize,
    /// The steps of these searches, plus those of earlier collectors on the branch.
    steps: u32,
    /// The results of goals that have several, by rising depth, so that backtracking need not search again.
    kept: Vec<(usize, Rc<Results>)>,
}

impl InnerSearches {
    /// Forgets the results of the goals from `depth` on, which are being replaced by others.
    pub fn forget_from(&mut self, depth: usize) {
        self.kept.truncate(self.kept.partition_point(|&(kept, _)| kept < depth));
    }

    fn kept_at(&self, depth: usize) -> Option<Rc<Results>> {
        self.kept.iter().rfind(|&&(kept, _)| kept == depth).map(|(_, results)| results.clone())
    }
}

/// One term for each solution of a collector's goal, on a heap that survives backtracking.
#[derive(Debug)]
struct Results {
    heap: Heap,
    terms: Vec<Cell>,
    /// The value of `InnerSearches::steps` after the search.
    steps: u32,
}

/// The resolution of one collector's goal.
#[derive(Debug)]
pub struct CollectorStep<'a> {
    engine: &'a mut Engine,
    program: &'a Program,
    goal: GoalId,
    /// The number of resolutions before this one.
    depth: usize,
}

impl CollectorStep<'_> {
    /// Resolves `goal` with the first result that unifies, starting at number `first`. Returns whether there is one.
    #[inline(never)]
    pub fn resolve(
        engine: &mut Engine,
        program: &Program,
        goal: GoalId,
        collector: Collector,
        first: usize,
    ) -> Result<bool, Fault> {
        let depth = engine.state.depth();
        if engine.inner.nesting == 0 {
            engine.inner.steps = engine.state.stacks.cost.inner_steps;
        }
        let steps_before = engine.inner.steps;
        let mut step = CollectorStep { engine, program, goal, depth };
        let collection = step.with_call(|call| Collection::new(call, collector))?;
        let fuel_before = step.engine.state.stacks.heap.fuel();
        let (results, steps_made) = match step.engine.inner.kept_at(depth) {
            Some(results) if first > 0 => (results, 0),
            _ => {
                let results = if first > 0 { step.search_again(&collection) } else { step.search(&collection) }?;
                (results, step.engine.inner.steps - steps_before)
            }
        };
        step.engine.state.stacks.heap.refuel(fuel_before);
        let holds = step.unify(&collection, &results, first)?;
        let stacks = &mut engine.state.stacks;
        stacks.cost.inner_steps = if holds { results.steps } else { stacks.cost.inner_steps };
        if engine.inner.nesting == 0 {
            stacks.heap.burn((steps_made * EFFORT_PER_STEP).min(stacks.heap.fuel() as u32) as usize);
        }
        Ok(holds)
    }

    /// Runs `work` on the collector's goal, and turns its error into a fault.
    fn with_call<T>(&mut self, work: impl FnOnce(&mut Call) -> Result<T, GoalError>) -> Result<T, Fault> {
        let state = &mut self.engine.state;
        let outcome = work(&mut state.stacks.call(self.program, &mut state.output, self.goal, self.depth));
        outcome.map_err(|error| self.fault(error))
    }

    fn fault(&self, error: GoalError) -> Fault {
        bad_goal(&self.engine.state, self.goal, error)
    }

    fn unify(&mut self, collection: &Collection, results: &Results, first: usize) -> Result<bool, Fault> {
        for (attempt, &result) in results.terms.iter().enumerate().skip(first) {
            let stacks = &mut self.engine.state.stacks;
            let fuel_before = stacks.heap.fuel();
            stacks.open_frame(self.goal, attempt);
            let result = stacks.heap.import(&results.heap, result).ok_or(Fault::TermsTooLarge)?;
            let unifies = self.with_call(|call| collection.unify(call, result))?;
            let stacks = &mut self.engine.state.stacks;
            let holds = unifies && stacks.heap.wake(stacks.frames[self.depth].mark);
            if stacks.heap.is_out_of_fuel() {
                return Err(Fault::TermsTooLarge);
            }
            if holds {
                if attempt + 1 < results.terms.len() {
                    stacks.leave_alternative(attempt + 1);
                }
                stacks.charge_frame(fuel_before);
                return Ok(true);
            }
            stacks.rewind(self.depth);
        }
        Ok(false)
    }

    /// Repeats the search of the goal's first call, and leaves no trace of it in the output or the database.
    fn search_again(&mut self, collection: &Collection) -> Result<Rc<Results>, Fault> {
        let state = &mut self.engine.state;
        let (output, database) = (state.output.clone(), state.stacks.database.clone());
        state.stacks.database.generation = state.stacks.generation_at(self.depth);
        state.stacks.database.is_frozen = true;
        let results = self.search(collection);
        (self.engine.state.output, self.engine.state.stacks.database) = (output, database);
        results
    }

    /// Runs the inner search and undoes it, except for its output and its changes to the database.
    fn search(&mut self, collection: &Collection) -> Result<Rc<Results>, Fault> {
        if self.engine.inner.nesting == MAX_NESTING {
            return Err(self.fault(GoalError::new(ErrorKind::InnerSearchTooDeep, Cell::NIL)));
        }
        let Engine { floor, counts, .. } = *self.engine;
        let kind = self.engine.state.kind;
        self.engine.state.stacks.open_frame(self.goal, 0);
        self.engine.floor = self.depth + 1;
        self.engine.inner.nesting += 1;
        let mut aside = Heap::default();
        let solutions = self.collect(collection, &mut aside);

        let engine = &mut *self.engine;
        engine.inner.nesting -= 1;
        engine.inner.forget_from(self.depth);
        engine.state.stacks.rewind(self.depth);
        engine.floor = floor;
        engine.counts = counts;
        engine.state.kind = kind;
        let solutions =
            solutions?.ok_or_else(|| self.fault(GoalError::new(ErrorKind::InnerSearchTooLong, Cell::NIL)))?;
        let terms = self.summarise(collection, &solutions, &mut aside)?;
        let results = Rc::new(Results { heap: aside, terms, steps: self.engine.inner.steps });
        if results.terms.len() > 1 {
            self.engine.inner.kept.push((self.depth, results.clone()));
        }
        Ok(results)
    }

    /// Steps the inner search to its end and copies its solutions to `aside`. Returns `None` if it exceeds `MAX_STEPS`.
    fn collect(&mut self, collection: &Collection, aside: &mut Heap) -> Result<Option<Vec<Cell>>, Fault> {
        let CollectorStep { engine, program, goal, .. } = self;
        engine.state.stacks.choice_point = None;
        engine.state.stacks.selected = None;
        engine.state.kind = Kind::Start;
        let pattern = collection.pattern(&mut engine.state.stacks.heap);
        let mut body = BodyBuilder { stacks: &mut engine.state.stacks, program };
        if let Err(error) = body.add_call(collection.goal) {
            return Err(bad_goal(&engine.state, *goal, error));
        }
        body.link_new_goals();

        let mut solutions = Vec::new();
        aside.refuel(STEP_FUEL);
        while engine.state.kind != Kind::Done {
            if engine.inner.steps >= MAX_STEPS {
                return Ok(None);
            }
            let effort = engine.run(1, u32::MAX)?;
            engine.inner.steps += 1 + effort / FUEL_PER_STEP;
            if engine.state.at_answer() {
                let fuel_before = aside.fuel();
                solutions.push(aside.import(&engine.state.stacks.heap, pattern).ok_or(Fault::TermsTooLarge)?);
                engine.inner.steps += (fuel_before - aside.fuel()) as u32 / FUEL_PER_STEP;
            }
        }
        Ok(Some(solutions))
    }

    fn summarise(&mut self, collection: &Collection, solutions: &[Cell], aside: &mut Heap) -> Result<Vec<Cell>, Fault> {
        aside.refuel(STEP_FUEL);
        let state = &mut self.engine.state;
        let call = state.stacks.call(self.program, &mut state.output, self.goal, self.depth);
        let terms = collection.results(&mut Call { heap: aside, ..call }, solutions);
        self.engine.inner.steps += (STEP_FUEL - aside.fuel()) as u32 / FUEL_PER_STEP;
        terms.map_err(|error| {
            let stacks = &mut self.engine.state.stacks;
            stacks.open_frame(self.goal, 0);
            stacks.heap.refuel(STEP_FUEL);
            let culprit = stacks.heap.import(aside, error.culprit).unwrap_or(Cell::NIL);
            self.fault(GoalError { culprit, ..error })
        })
    }
}
