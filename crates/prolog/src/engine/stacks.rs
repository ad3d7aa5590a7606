//! The engine's memory: the heap, the goals and the branch. Resolving with a clause pushes on these stacks, and
//! backtracking pops them. Trying a clause is inlined into the engine's loop, for speed.

use crate::builtins::Call;
use crate::choice::Way;
use crate::database::Generation;
use crate::program::{ClauseCode, Key, QueryCode};
use crate::store::{Cell, Heap, HeapMark, PredicateId, Stack};
use crate::{Choice, Database, Fault, Output, Program};

/// A goal's index, in order of creation along the branch. The initial query's goals come first, in source order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default)]
pub struct GoalId(pub(crate) usize);

impl GoalId {
    pub const FIRST: GoalId = GoalId(0);
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Goal {
    pub predicate: PredicateId,
    /// The first way to try, cached here to save a look-up.
    pub first_way: Way,
    /// The heap address of the first argument.
    pub args: usize,
    /// The goal to select after this one.
    pub next: Option<GoalId>,
    pub origin: Origin,
    /// If the goal is a cut, the number of resolutions at the start of the branch that keep their alternatives.
    pub cut_barrier: usize,
}

/// Where a goal was written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Default)]
pub struct Origin {
    /// The length of the branch just after the goal was created. It is 0 for the initial query.
    pub depth: usize,
    /// The goal's index in its clause body or query.
    pub place: usize,
}

/// One resolution on the branch, with the state needed to undo it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Frame {
    pub goal: GoalId,
    pub choice: Choice,
    /// The next way to resolve the same goal. A cut does not clear it. For a dynamic predicate it is the attempt whose
    /// number is the rank of the next clause.
    pub alternative: Option<Way>,
    /// The latest choice point before the resolution. A cut only changes `Stacks::choice_point`, so restoring this
    /// value brings back everything that the cut removed.
    pub choice_point: Option<usize>,
    /// The heap before the resolution.
    pub mark: HeapMark,
    /// The first goal created by this resolution or a later one.
    pub first_new_goal: GoalId,
    /// The cost before the resolution.
    pub cost: Cost,
}

/// What it would cost to replay a branch.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cost {
    pub fuel: u32,
    pub inner_steps: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Stacks {
    pub heap: Heap,
    /// Every goal created on the branch, resolved or pending.
    pub goals: Stack<Goal>,
    /// The resolutions of the branch. A resolution's depth is its index here.
    pub frames: Stack<Frame>,
    /// The next goal to resolve, which links to the rest of the query. It is `None` at an answer.
    pub selected: Option<GoalId>,
    /// The depth of the latest resolution whose alternative is still to be tried.
    pub choice_point: Option<usize>,
    pub cost: Cost,
    /// Unlike all the rest, this is not undone by backtracking.
    pub database: Database,
    /// The generation of the database at step 0.
    pub first_generation: Generation,
}

impl Stacks {
    /// Creates stacks that hold the initial query. `order` lists the indices of its goals in selection order.
    pub fn with_query(program: &Program, query: &QueryCode, order: &[usize], database: Database) -> Stacks {
        let mut stacks = Stacks { first_generation: database.generation, database, ..Stacks::default() };
        stacks.heap.reserve_registers(program.register_count().max(query.variables.len()));
        for goal in &query.goals {
            let args = stacks.heap.build_arguments(&goal.args);
            let origin = Origin { depth: 0, place: goal.place };
            stacks.goals.push(Goal {
                predicate: goal.predicate,
                first_way: goal.first_way,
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

    /// Whether `goal` came from the body of a library clause. The library's only control constructs are the cut and
    /// `call/N`, whose goal is the user's, so there is no need to look further up.
    #[inline(always)]
    pub fn is_inside_library(&self, goal: GoalId) -> bool {
        self.goal(goal)
            .origin
            .depth
            .checked_sub(1)
            .is_some_and(|maker| self.frames[maker].choice.way.is_library_clause())
    }

    /// The generation that the goal of the resolution at `depth` sees.
    #[inline(always)]
    pub fn generation_at(&self, depth: usize) -> Generation {
        depth.checked_sub(1).map_or(self.first_generation, |above| self.frames[above].choice.generation)
    }

    /// The first attempt of a built-in on `goal`, whose resolution is at `depth`.
    #[inline(always)]
    pub fn call<'a>(
        &'a mut self,
        program: &'a Program,
        output: &'a mut Output,
        goal: GoalId,
        depth: usize,
    ) -> Call<'a> {
        let (args, view) = (self.goal(goal).args, self.generation_at(depth));
        let Stacks { heap, database, .. } = self;
        Call { heap, program, output, database, view, args, attempt: 0, next_attempt: None }
    }

    /// The goal's dereferenced argument at `place`, counted from 0.
    pub fn arg(&self, goal: GoalId, place: usize) -> Cell {
        self.heap.deref(self.heap[self.goal(goal).args + place])
    }

    /// Resolves `goal` with the first clause whose head unifies, starting at `first`. Returns that clause, if any.
    #[inline(always)]
    pub fn try_clauses<'a>(
        &mut self,
        program: &'a Program,
        goal: GoalId,
        first: Way,
    ) -> Result<Option<&'a ClauseCode>, Box<Fault>> {
        let mark = self.heap.mark();
        let mut code = program.code(first.index());
        let args = self.goal(goal).args;
        loop {
            let fuel_before = self.heap.fuel();
            self.heap.burn(code.fuel);
            if self.heap.unify_head(&code.head, args) && self.heap.wake(mark) {
                self.resolve(goal, code, mark, fuel_before);
                return Ok(Some(code));
            }
            self.heap.undo(mark);
            if self.heap.is_out_of_fuel() {
                return Err(too_large());
            }
            let Some(next) = code.alternative else { return Ok(None) };
            let next =
                if code.is_indexed { self.next_indexed(program, code, args) } else { Some(program.code(next.index())) };
            let Some(next) = next else { return Ok(None) };
            code = next;
        }
    }

    #[inline(never)]
    fn next_indexed<'a>(&self, program: &'a Program, code: &'a ClauseCode, args: usize) -> Option<&'a ClauseCode> {
        program.next_fitting(code, Key::of_goal(&self.heap, args, code.head.len()))
    }

    /// Resolves `goal` with one given clause. Returns whether the head unifies.
    pub fn try_clause(&mut self, goal: GoalId, code: &ClauseCode) -> bool {
        let mark = self.heap.mark();
        let fuel_before = self.heap.fuel();
        self.heap.burn(code.fuel);
        let fits = self.heap.unify_all(&code.head, self.goal(goal).args) && self.heap.wake(mark);
        if fits {
            self.resolve(goal, code, mark, fuel_before);
        } else {
            self.heap.undo(mark);
        }
        fits
    }

    /// Records that the last resolution used `clause` of a dynamic predicate, and leaves `next` to try.
    pub fn replace_clause(&mut self, clause: Way, next: Option<Way>) {
        let depth = self.depth() - 1;
        let frame = &mut self.frames[depth];
        frame.choice.way = clause;
        frame.alternative = None;
        self.choice_point = frame.choice_point;
        if let Some(next) = next {
            self.leave_alternative(next.rank());
        }
    }

    /// Records the current generation as the one after the last resolution.
    #[inline(always)]
    pub fn stamp_frame(&mut self) {
        let depth = self.depth() - 1;
        self.frames[depth].choice.generation = self.database.generation;
    }

    /// Replaces `goal` by the body of a clause, whose head has been unified with it since `mark`.
    #[inline(always)]
    fn resolve(&mut self, goal: GoalId, code: &ClauseCode, mark: HeapMark, fuel_before: i32) {
        let depth = self.depth();
        self.push_frame(goal, code.way, code.alternative, mark);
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
                first_way: called.first_way,
                args,
                next: self.selected,
                origin,
                cut_barrier: depth,
            };
            self.selected = Some(id);
        }
    }

    /// Pushes the frame for a new resolution. `mark` is the state of the heap before it.
    #[inline(always)]
    pub fn push_frame(&mut self, goal: GoalId, way: Way, alternative: Option<Way>, mark: HeapMark) {
        let frame = self.frames.add();
        *frame = Frame {
            goal,
            choice: Choice { way, generation: self.database.generation },
            alternative,
            choice_point: self.choice_point,
            mark,
            first_new_goal: GoalId(self.goals.len()),
            cost: self.cost,
        };
    }

    /// Starts a resolution by a built-in: removes `goal` from the query and pushes a frame with no alternative. Returns
    /// the frame's depth.
    #[inline(always)]
    pub fn open_frame(&mut self, goal: GoalId, attempt: usize) -> usize {
        let depth = self.depth();
        self.push_frame(goal, Way::attempt(attempt), None, self.heap.mark());
        self.selected = self.goal(goal).next;
        depth
    }

    /// The index of the first goal that the last resolution created.
    pub fn first_new_goal(&self) -> usize {
        self.frames.last().map_or(0, |frame| frame.first_new_goal.0)
    }

    /// Makes the last resolution a choice point.
    pub fn leave_alternative(&mut self, attempt: usize) {
        let depth = self.depth() - 1;
        self.frames[depth].alternative = Some(Way::attempt(attempt));
        self.choice_point = Some(depth);
    }

    /// Adds the fuel that the last resolution used to the cost of a replay.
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

    /// The latest choice point at the time when the branch had `length` resolutions.
    pub fn latest_choice_point(&self, length: usize) -> Option<usize> {
        self.frames.get(length).map_or(self.choice_point, |frame| frame.choice_point)
    }
}

/// This function keeps the allocation of a `Box` out of the hot loop.
#[cold]
#[inline(never)]
fn too_large() -> Box<Fault> {
    Fault::TermsTooLarge.into()
}
