//! SLD resolution, one step at a time. `docs/reference.md` and `docs/prolog.md` define a step.

mod arithmetic;
mod bindings;
mod bodies;
mod built_in;
mod choices;
mod clashes;
mod control;
mod derivation;
mod findall;
mod inspect;
mod inspection;
mod naming;
mod phrase;
mod query;
mod replay;
mod reporting;
mod search;
#[cfg(test)]
mod tests;
mod unifying;

use super::store::{Cell, Heap, Mark, PredicateId, Stack};
use super::{Choice, Kind, Output, Position, Program, Term};
pub use bindings::QueryBindings;
pub use derivation::DerivationNode;
use findall::InnerSearches;
pub use inspection::Inspection;
use naming::Renamer;
pub use query::{Backtracking, ChoicePoint, Destination, Prospect};
use std::rc::Rc;

/// The fuel of one step, which bounds its time.
const STEP_FUEL: i32 = 2_000_000;

/// Goals are numbered in order of creation along the branch. Those of the first query come first, as written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default)]
pub struct GoalId(usize);

impl GoalId {
    pub const FIRST: GoalId = GoalId(0);
}

#[derive(Clone, Copy, Debug, Default)]
struct Goal {
    predicate: PredicateId,
    /// Its predicate's, kept here to save the search a look-up.
    first_choice: Choice,
    /// The address of its first argument.
    args: usize,
    /// The goal to be selected after it.
    next: Option<GoalId>,
    origin: Origin,
    /// As a cut, it removes the alternatives of all but this many resolutions.
    cut_barrier: usize,
}

/// Where a goal was written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Default)]
struct Origin {
    /// The length of the branch once the goal was made; 0 for the first query.
    depth: usize,
    /// Its place in that body or query.
    place: usize,
}

/// One resolution on the branch, and what undoes it.
#[derive(Clone, Copy, Debug, Default)]
struct Frame {
    goal: GoalId,
    choice: Choice,
    /// The choice that follows this one. A cut leaves it as it is.
    alternative: Option<Choice>,
    /// The machine's choice point before the resolution. A cut takes effect only by changing the machine's, so undoing
    /// it brings back all that it removed.
    choice_point: Option<usize>,
    /// The heap before the resolution.
    mark: Mark,
    /// The first goal made by this resolution or a later one.
    first_new_goal: GoalId,
    /// The machine's cost before the resolution.
    cost: Cost,
}

#[derive(Clone, Copy, Debug, Default)]
struct Cost {
    fuel: u32,
    findall_steps: u32,
}

/// A depth-first search for the answers to one query.
#[derive(Clone, Debug)]
pub struct Machine {
    program: Rc<Program>,
    renamer: Rc<Renamer>,
    /// As they were made, in order of appearance.
    query_variables: Rc<[Cell]>,
    heap: Heap,
    /// Every goal made on the branch, resolved or waiting.
    goals: Stack<Goal>,
    /// The branch.
    frames: Stack<Frame>,
    /// The rest of the current query hangs from it. There is none at an answer.
    selected: Option<GoalId>,
    /// The depth of the latest resolution whose alternative is still to be tried.
    choice_point: Option<usize>,
    /// Of a replay of the branch.
    cost: Cost,
    /// The resolutions that lie outside the search under way: none, except within `findall`.
    floor: usize,
    inner: InnerSearches,
    output: Output,
    step: u64,
    answers: u64,
    spy_hits: u64,
    kind: Kind,
}

impl Machine {
    /// Starts at step 0 of the conjunction `query`. An unknown predicate is a fault of the step that calls it.
    pub fn new(program: Rc<Program>, query: &[Term]) -> Machine {
        let query: Vec<Term> = query.iter().flat_map(Term::conjuncts).collect();
        let code = program.compile_query(&query);

        let mut heap = Heap::default();
        heap.reserve_registers(program.register_count().max(code.variables.len()));
        let mut goals = Stack::default();
        for goal in &code.goals {
            let args = heap.build_arguments(&goal.args);
            let origin = Origin { depth: 0, place: goal.place };
            goals.push(Goal {
                predicate: goal.predicate,
                first_choice: goal.first_choice,
                args,
                next: None,
                origin,
                cut_barrier: 0,
            });
        }

        let mut selected = None;
        for place in program.rule().order(&query).into_iter().rev() {
            goals[place].next = selected;
            selected = Some(GoalId(place));
        }

        Machine {
            renamer: Rc::new(Renamer::avoiding(&code.variables)),
            query_variables: heap.registers[..code.variables.len()].into(),
            heap,
            goals,
            frames: Stack::default(),
            selected,
            choice_point: None,
            cost: Cost::default(),
            floor: 0,
            inner: InnerSearches::default(),
            output: Output::default(),
            step: 0,
            answers: 0,
            spy_hits: 0,
            kind: Kind::Start,
            program,
        }
    }

    pub fn program(&self) -> &Rc<Program> {
        &self.program
    }

    /// It takes as long as the branch is.
    pub fn position(&self) -> Position {
        let branch = self.frames.iter().map(|frame| frame.choice).collect();
        Position {
            step: self.step,
            answers: self.answers,
            spy_hits: self.spy_hits,
            kind: self.kind,
            branch,
            output: self.output.clone(),
        }
    }

    pub fn steps(&self) -> u64 {
        self.step
    }

    pub fn spy_hits(&self) -> u64 {
        self.spy_hits
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub fn at_answer(&self) -> bool {
        self.kind == Kind::Resolve && self.selected.is_none()
    }

    /// The length of the branch.
    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    /// The fuel that the last step took: a measure of its time.
    pub fn effort(&self) -> u32 {
        (STEP_FUEL - self.heap.fuel()) as u32
    }

    #[inline(always)]
    fn goal(&self, id: GoalId) -> &Goal {
        &self.goals[id.0]
    }
}
