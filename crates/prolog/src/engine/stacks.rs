//! The engine's memory: the heap, the goals and the branch. Resolving with a clause pushes on these stacks, and
//! backtracking pops them. Trying a clause is inlined into the engine's loop, for speed.

use crate::program::{ClauseCode, QueryCode};
use crate::store::{Cell, Heap, HeapMark, PredicateId, Stack};
use crate::{Choice, Fault, Program};

const MAX_BRANCH: usize = 100_000;
/// Bounds the time that it takes to restore a position.
const MAX_REPLAY_COST: u32 = 6_000_000;
/// Bounds memory. A goal counts as a cell.
const MAX_CELLS: usize = 2_000_000;

/// Goals are numbered in order of creation along the branch. Those of the first query come first, as written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default)]
pub struct GoalId(pub(crate) usize);

impl GoalId {
    pub const FIRST: GoalId = GoalId(0);
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Goal {
    pub predicate: PredicateId,
    /// The first choice of its predicate, which is kept here to save a look-up.
    pub first_choice: Choice,
    /// The address of its first argument.
    pub args: usize,
    /// The goal to be selected after it.
    pub next: Option<GoalId>,
    pub origin: Origin,
    /// If the goal is a cut, it removes the alternatives of all but this many resolutions.
    pub cut_barrier: usize,
}

/// Where a goal was written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Default)]
pub struct Origin {
    /// The length of the branch once the goal was made; 0 for the first query.
    pub depth: usize,
    /// Its place in that body or query.
    pub place: usize,
}

/// One resolution on the branch, and what undoes it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Frame {
    pub goal: GoalId,
    pub choice: Choice,
    /// The choice that follows this one. A cut leaves it as it is.
    pub alternative: Option<Choice>,
    /// The latest choice point before the resolution. A cut only moves the stacks' `choice_point`, so
    /// undoing it brings back all that it removed.
    pub choice_point: Option<usize>,
    /// The heap before the resolution.
    pub mark: HeapMark,
    /// The first goal made by this resolution or a later one.
    pub first_new_goal: GoalId,
    /// The cost before the resolution.
    pub cost: Cost,
}

/// What it would cost to replay a branch.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cost {
    pub fuel: u32,
    pub findall_steps: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Stacks {
    pub heap: Heap,
    /// Every goal made on the branch, resolved or waiting.
    pub goals: Stack<Goal>,
    /// The resolutions of the branch. The depth of one is the number of those before it.
    pub frames: Stack<Frame>,
    /// The next goal, which links to the rest of the current query. There is none at an answer.
    pub selected: Option<GoalId>,
    /// The depth of the latest resolution whose alternative is still to be tried.
    pub choice_point: Option<usize>,
    pub cost: Cost,
}

impl Stacks {
    /// Holds the goals of the first query. `order` lists their places in the order of selection.
    pub fn with_query(program: &Program, query: &QueryCode, order: &[usize]) -> Stacks {
        let mut stacks = Stacks::default();
        stacks.heap.reserve_registers(program.register_count().max(query.variables.len()));
        for goal in &query.goals {
            let args = stacks.heap.build_arguments(&goal.args);
            let origin = Origin { depth: 0, place: goal.place };
            stacks.goals.push(Goal {
                predicate: goal.predicate,
                first_choice: goal.first_choice,
                args,
                next: None,
                origin,
                cut_barrier: 0,
            });
        }
        for &place in order.iter().rev() {
            stacks.goals[place].next = stacks.selected.replace(GoalId(place));
        }
        stacks
    }

    /// The length of the branch.
    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    #[inline(always)]
    pub fn goal(&self, id: GoalId) -> &Goal {
        &self.goals[id.0]
    }

    /// An argument, counted from 0 and dereferenced.
    pub fn arg(&self, goal: GoalId, place: usize) -> Cell {
        self.heap.deref(self.heap[self.goal(goal).args + place])
    }

    /// Resolves `goal` with the first clause that fits, from `first` on. Returns that clause, if there is one.
    #[inline(always)]
    pub fn try_clauses<'a>(
        &mut self,
        program: &'a Program,
        goal: GoalId,
        first: Choice,
    ) -> Result<Option<&'a ClauseCode>, Box<Fault>> {
        let mark = self.heap.mark();
        let mut code = program.code(first.number());
        let args = self.goal(goal).args;
        loop {
            let fuel_before = self.heap.fuel();
            self.heap.burn(code.fuel);
            if self.heap.unify_head(&code.head, args) {
                self.resolve(goal, code, mark, fuel_before);
                return Ok(Some(code));
            }
            self.heap.undo(mark);
            if self.heap.is_out_of_fuel() {
                return Err(too_large());
            }
            let Some(next) = code.alternative else { return Ok(None) };
            code = program.code(next.number());
        }
    }

    /// Resolves `goal` with a clause that has fitted it before.
    pub fn resolve_again(&mut self, goal: GoalId, code: &ClauseCode) -> bool {
        let mark = self.heap.mark();
        let fuel_before = self.heap.fuel();
        self.heap.burn(code.fuel);
        let fits = self.heap.unify_all(&code.head, self.goal(goal).args);
        if fits {
            self.resolve(goal, code, mark, fuel_before);
        }
        fits
    }

    /// Replaces `goal` by the body of a clause, whose head has been unified with it since `mark`.
    #[inline(always)]
    fn resolve(&mut self, goal: GoalId, code: &ClauseCode, mark: HeapMark, fuel_before: i32) {
        let depth = self.depth();
        self.push_frame(goal, code.choice, code.alternative, mark);
        if code.alternative.is_some() {
            self.choice_point = Some(depth);
        }
        self.charge_frame(fuel_before);
        self.cost.fuel += code.body.len() as u32;
        self.selected = self.goal(goal).next;
        for called in &code.body {
            let args = self.heap.build_arguments(&called.args);
            let id = GoalId(self.goals.len());
            let slot = self.goals.add();
            let origin = Origin { depth: depth + 1, place: called.place };
            *slot = Goal {
                predicate: called.predicate,
                first_choice: called.first_choice,
                args,
                next: self.selected,
                origin,
                cut_barrier: depth,
            };
            self.selected = Some(id);
        }
    }

    /// `mark` is the heap before the resolution.
    #[inline(always)]
    pub fn push_frame(&mut self, goal: GoalId, choice: Choice, alternative: Option<Choice>, mark: HeapMark) {
        let frame = self.frames.add();
        *frame = Frame {
            goal,
            choice,
            alternative,
            choice_point: self.choice_point,
            mark,
            first_new_goal: GoalId(self.goals.len()),
            cost: self.cost,
        };
    }

    /// Starts a resolution by a built-in, which removes `goal` and leaves no alternative. Returns its depth.
    #[inline(always)]
    pub fn open_frame(&mut self, goal: GoalId, attempt: usize) -> usize {
        let depth = self.depth();
        self.push_frame(goal, Choice::attempt(attempt), None, self.heap.mark());
        self.selected = self.goal(goal).next;
        depth
    }

    /// The first goal that the last resolution has made.
    pub fn first_new_goal(&self) -> usize {
        self.frames[self.depth() - 1].first_new_goal.0
    }

    /// Makes the last resolution a choice point.
    pub fn leave_alternative(&mut self, attempt: usize) {
        let depth = self.depth() - 1;
        self.frames[depth].alternative = Some(Choice::attempt(attempt));
        self.choice_point = Some(depth);
    }

    /// Adds what the last resolution has burnt to the cost of a replay.
    #[inline(always)]
    pub fn charge_frame(&mut self, fuel_before: i32) {
        self.cost.fuel += (fuel_before - self.heap.fuel()) as u32;
    }

    /// Undoes the resolutions beyond the first `depth`.
    #[inline(never)]
    pub fn rewind(&mut self, depth: usize) {
        if depth < self.depth() {
            self.undo_from(depth);
        }
    }

    #[inline(always)]
    pub fn undo_from(&mut self, depth: usize) {
        let Frame { goal, choice_point, mark, first_new_goal, cost, .. } = self.frames[depth];
        self.goals.truncate(first_new_goal.0);
        self.frames.truncate(depth);
        self.selected = Some(goal);
        self.choice_point = choice_point;
        self.cost = cost;
        self.heap.undo(mark);
    }

    /// Where backtracking would go first, when the branch was `length` long.
    pub fn latest_choice_point(&self, length: usize) -> Option<usize> {
        self.frames.get(length).map_or(self.choice_point, |frame| frame.choice_point)
    }

    #[inline(always)]
    pub fn check_limits(&self) -> Result<(), Box<Fault>> {
        if self.depth() > MAX_BRANCH {
            Err(too_long())
        } else if self.cost.fuel > MAX_REPLAY_COST || self.heap.len() + self.goals.len() > MAX_CELLS {
            Err(too_large())
        } else {
            Ok(())
        }
    }
}

// These keep the allocation of a box out of the loop.

#[cold]
#[inline(never)]
fn too_long() -> Box<Fault> {
    Fault::BranchTooLong.into()
}

#[cold]
#[inline(never)]
fn too_large() -> Box<Fault> {
    Fault::TermsTooLarge.into()
}
