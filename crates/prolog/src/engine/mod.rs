//! SLD resolution, one step at a time. `docs/reference.md` and `docs/prolog.md` define a step.
//!
//! Three types share the work:
//!
//! - An [`Engine`] runs the search and counts its steps, so it is always at a [`Position`].
//! - An [`Inspector`] reads the goals, terms and choice points of one step, and cannot change them.
//! - A [`Probe`] is a copy for what-if steps. It can go to any branch, even one that the search never takes.
//!
//! The stepping functions return a boxed `Fault`. Unboxed, the large `Result` would be copied in wasm even on success.

mod backtracking;
mod bodies;
mod built_in;
mod clashes;
mod collecting;
mod constraints;
mod control;
mod dynamic;
mod faults;
mod inner;
mod inspector;
mod labelling;
mod limits;
mod naming;
mod phrase;
mod probe;
mod reporting;
mod stacks;
#[cfg(test)]
mod tests;
mod trial;

pub use backtracking::{Backtracking, ChoicePoint, Destination, RetryOutcome};
pub use constraints::Constraints;
pub use faults::faulty_goal;
pub use inspector::{COMMIT_MARK, Inspector};
pub(crate) use limits::LONG_BRANCH;
pub(crate) use probe::Exit;
pub use probe::Probe;
pub use stacks::GoalId;

use crate::choice::Way;
use crate::{Choice, Database, Fault, Kind, Position, Program, StepReport, Term};
use built_in::BuiltInStep;
use collecting::InnerSearches;
use limits::check_limits;
use reporting::Reporter;
use stacks::Frame;
use std::rc::Rc;

/// The fuel available to one step. Work on terms consumes fuel, so this bounds the step's time.
const STEP_FUEL: i32 = 6_000_000;

/// A depth-first search for the answers to one query. A [`Timeline`](crate::timeline::Timeline) steps it.
#[derive(Clone, Debug)]
pub struct Engine {
    state: Inspector,
    counts: Counters,
    /// The number of resolutions below the current search, which backtracking must not undo. It is 0 except within
    /// a collector.
    floor: usize,
    inner: InnerSearches,
}

#[derive(Clone, Copy, Debug, Default)]
struct Counters {
    steps: u64,
    answers: u64,
    spy_hits: u64,
    spy_uses: u64,
    library_steps: u64,
}

/// A branch could not be replayed, which means that it belongs to another search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReplayError;

impl Engine {
    /// Starts at step 0 of the conjunction `query`. An unknown predicate causes a fault only when a step calls it.
    pub fn new(program: Rc<Program>, query: &[Term]) -> Engine {
        let database = program.start().database();
        Engine::with_database(program, query, database)
    }

    pub(crate) fn with_database(program: Rc<Program>, query: &[Term], database: Database) -> Engine {
        Engine::continuing(Inspector::at_start(program, query, database))
    }

    /// Step 0 of the inner search of the goal that `outer` selects, if that goal calls a collector.
    pub fn inside(outer: &Inspector) -> Option<Engine> {
        inner::inner_search(outer).map(Engine::continuing)
    }

    /// An engine that continues from `state`, with its counters at zero.
    fn continuing(state: Inspector) -> Engine {
        Engine { state, counts: Counters::default(), floor: 0, inner: InnerSearches::default() }
    }

    pub fn inspector(&self) -> &Inspector {
        &self.state
    }

    /// Prepares for a branch that is as long as the one of `other`.
    pub(crate) fn expect_size_of(&mut self, other: &Engine) {
        let (stacks, other) = (&mut self.state.stacks, &other.state.stacks);
        stacks.heap.expect_size_of(&other.heap);
        stacks.goals.expect_size_of(&other.goals);
        stacks.frames.expect_size_of(&other.frames);
    }

    pub(crate) fn into_inspector(self) -> Inspector {
        self.state
    }

    /// The current position. Takes time in proportion to the branch's length.
    pub(crate) fn position(&self) -> Position {
        let Counters { steps, answers, spy_hits, spy_uses, library_steps } = self.counts;
        let state = &self.state;
        // All searches share the position of step 0, though an inner search may start at a later generation.
        let generation = if state.kind == Kind::Start { 0 } else { state.database().generation };
        Position {
            step: steps,
            answers,
            spy_hits,
            spy_uses,
            library_steps,
            kind: state.kind,
            branch: state.branch(),
            output: state.output.clone(),
            database: state.database().at(generation),
        }
    }

    pub(crate) fn steps(&self) -> u64 {
        self.counts.steps
    }

    /// The fuel that the last step used, which is a measure of its time.
    pub(crate) fn effort(&self) -> u32 {
        (STEP_FUEL - self.state.stacks.heap.fuel()) as u32
    }

    /// Takes over what another engine of the same search has found out about the database.
    pub(crate) fn learn_from(&mut self, database: &Database) {
        self.state.stacks.database.learn_from(database);
    }

    /// Moves to a position of this search, replaying only the part of its branch that differs from the current one.
    pub(crate) fn restore(&mut self, position: &Position) -> Result<(), ReplayError> {
        self.learn_from(&position.database);
        let replayed = self.replay(0, &position.branch);
        let stacks = &mut self.state.stacks;
        stacks.database.generation = position.database.generation.max(stacks.first_generation);
        self.state.output = position.output.clone();
        self.state.kind = position.kind;
        let Position { step, answers, spy_hits, spy_uses, library_steps, .. } = *position;
        self.counts = Counters { steps: step, answers, spy_hits, spy_uses, library_steps };
        replayed
    }

    /// Moves to `after` and reports the step that leads there from `before`.
    pub(crate) fn report(&mut self, before: &Position, after: &Position) -> Result<StepReport, ReplayError> {
        Reporter::report(self, before, after)
    }

    /// Makes up to `steps` steps, stopping early if they use up `effort` or the search ends. Returns the effort used.
    /// After a fault the engine is still on a valid branch, and `steps()` is the last completed step.
    pub(crate) fn run(&mut self, steps: u32, effort: u32) -> Result<u32, Fault> {
        // Cloning the `Rc` lets a clause stay borrowed while the engine is mutated.
        let program = self.state.program.clone();
        let mut spent = 0;
        for _ in 0..steps {
            if spent >= effort || self.state.kind == Kind::Done {
                break;
            }
            self.state.stacks.heap.refuel(STEP_FUEL);
            let outcome = match self.state.stacks.selected {
                Some(goal) if self.state.kind != Kind::Fail => self.call(&program, goal),
                Some(_) | None => self.backtrack(&program),
            };
            self.state.kind = outcome.map_err(|fault| constraints::true_fault(&mut self.state, *fault))?;
            self.counts.steps += 1;
            if self.state.at_answer() {
                self.counts.answers += 1;
            } else if program.calls_library()
                && self.state.stepped_goal().is_some_and(|goal| self.state.stacks.is_inside_library(goal))
            {
                self.counts.library_steps += 1;
            }
            spent = spent.saturating_add(self.effort());
        }
        Ok(spent)
    }

    pub(crate) fn step(&mut self) -> Result<(), Fault> {
        self.run(1, u32::MAX)?;
        Ok(())
    }

    /// Makes the step that tries `goal` for the first time.
    #[inline(always)]
    fn call(&mut self, program: &Program, goal: GoalId) -> Result<Kind, Box<Fault>> {
        if self.try_ways(program, goal, self.state.stacks.goal(goal).first_way)? {
            check_limits(&mut self.state.stacks, program)?;
            Ok(Kind::Resolve)
        } else {
            self.counts.spy_hits += 1;
            Ok(Kind::Fail)
        }
    }

    /// Makes the step after a failure or an answer: resumes at the latest choice point that has a successful
    /// alternative.
    #[inline(never)]
    fn backtrack(&mut self, program: &Program) -> Result<Kind, Box<Fault>> {
        while let Some(depth) = self.state.stacks.choice_point {
            let Frame { goal, alternative: Some(way), .. } = self.state.stacks.frames[depth] else {
                unreachable!("a choice point has an alternative")
            };
            self.state.stacks.undo_from(depth);
            if self.try_ways(program, goal, way)? {
                check_limits(&mut self.state.stacks, program)?;
                return Ok(Kind::Resolve);
            }
            // Labelling has tried a value in vain, which is a step of its own.
            if self.state.depth() > depth {
                self.counts.spy_hits += 1;
                return Ok(Kind::Fail);
            }
        }
        self.state.stacks.rewind(self.floor);
        Ok(Kind::Done)
    }

    /// Resolves `goal` in the first way that succeeds, starting at `first`. Returns whether there was one.
    #[inline(always)]
    fn try_ways(&mut self, program: &Program, goal: GoalId, first: Way) -> Result<bool, Box<Fault>> {
        if let Some(attempt) = first.as_attempt() {
            return BuiltInStep::resolve(self, program, goal, attempt);
        }
        let Some(used) = self.state.stacks.try_clauses(program, goal, first)? else { return Ok(false) };
        if used.is_spied {
            self.counts.spy_hits += 1;
            self.counts.spy_uses += 1;
        }
        Ok(true)
    }

    /// Keeps the first `depth` resolutions and replaces the rest of the branch with `choices`.
    fn replay(&mut self, depth: usize, choices: &[Choice]) -> Result<(), ReplayError> {
        let shared = self.state.choices_from(depth).zip(choices).take_while(|(own, choice)| own == *choice).count();
        self.state.stacks.rewind(depth + shared);
        self.inner.forget_from(depth + shared);
        let program = self.state.program.clone();
        let was_frozen = std::mem::replace(&mut self.state.stacks.database.is_frozen, true);
        let fits = choices[shared..].iter().all(|&choice| self.replay_choice(&program, choice));
        let stacks = &mut self.state.stacks;
        stacks.database.is_frozen = was_frozen;
        stacks.database.generation = stacks.generation_at(stacks.depth());
        if fits { Ok(()) } else { Err(ReplayError) }
    }

    fn replay_choice(&mut self, program: &Program, Choice { way, generation }: Choice) -> bool {
        let stacks = &mut self.state.stacks;
        let Some(goal) = stacks.selected else { return false };
        stacks.heap.refuel(STEP_FUEL);
        stacks.database.generation = stacks.generation_at(stacks.depth());
        let fits = match stacks.goal(goal).first_way.as_attempt() {
            None => way.as_attempt().is_none() && stacks.try_clause(goal, program.code(way.index())),
            Some(_) => {
                let (attempt, depth) = (way.as_attempt().unwrap_or(way.rank()), stacks.depth());
                BuiltInStep::resolve(self, program, goal, attempt).is_ok() && self.state.depth() > depth
            }
        };
        if fits {
            self.state.stacks.database.generation = generation;
            self.state.stacks.stamp_frame();
        }
        fits
    }
}
