//! Makes steps: resolves the selected goal, or backtracks. Trying a clause is inlined into the loop, for speed.
//! A fault is boxed on its way out of a step: wasm would copy so large a result by a call, even when all is well.

use super::{Frame, Goal, GoalId, Machine, Origin, STEP_FUEL};
use crate::program::ClauseCode;
use crate::store::Mark;
use crate::{Choice, Fault, Kind, Program};

const MAX_BRANCH: usize = 100_000;
/// Bounds the time that it takes to restore a position.
const MAX_REPLAY_COST: u32 = 6_000_000;
/// Bounds memory. A goal counts as a cell.
const MAX_CELLS: usize = 2_000_000;

impl Machine {
    /// Makes up to `steps` steps, and fewer if they take more than `effort` or the search ends. Returns the effort
    /// that they took. After a fault, `steps()` is the last step made, and the rest must be restored before use.
    pub fn run(&mut self, steps: u32, effort: u32) -> Result<u32, Fault> {
        // A handle of its own lets a clause be borrowed while the machine changes.
        let program = self.program.clone();
        let mut spent = 0;
        for _ in 0..steps {
            if spent >= effort || self.kind == Kind::Done {
                break;
            }
            self.heap.refuel(STEP_FUEL);
            let outcome = match self.selected {
                Some(goal) if self.kind != Kind::Fail => self.call(&program, goal),
                Some(_) | None => self.backtrack(&program),
            };
            self.kind = outcome.map_err(|fault| *fault)?;
            self.step += 1;
            if self.at_answer() {
                self.answers += 1;
            }
            spent = spent.saturating_add(self.effort());
        }
        Ok(spent)
    }

    pub fn step(&mut self) -> Result<(), Fault> {
        self.run(1, u32::MAX)?;
        Ok(())
    }

    /// Treats the current query as failed, so that the next step backtracks. A cut among its goals is not made.
    pub fn abandon(&mut self) {
        self.kind = Kind::Fail;
    }

    /// The step that first meets `goal`.
    #[inline(always)]
    fn call(&mut self, program: &Program, goal: GoalId) -> Result<Kind, Box<Fault>> {
        if self.try_choices(program, goal, self.goal(goal).first_choice)? {
            self.check_limits()?;
            Ok(Kind::Resolve)
        } else {
            self.spy_hits += 1;
            Ok(Kind::Fail)
        }
    }

    /// The step after a failure or an answer: resolves the latest goal that has another choice that fits.
    #[inline(never)]
    fn backtrack(&mut self, program: &Program) -> Result<Kind, Box<Fault>> {
        while let Some(depth) = self.choice_point {
            let Frame { goal, alternative: Some(choice), .. } = self.frames[depth] else {
                unreachable!("a choice point has an alternative")
            };
            self.undo_from(depth);
            if self.try_choices(program, goal, choice)? {
                self.check_limits()?;
                return Ok(Kind::Resolve);
            }
        }
        self.rewind(self.floor);
        Ok(Kind::Done)
    }

    /// Resolves `goal` by the first choice that fits, from `first` on. Tells whether there was one.
    #[inline(always)]
    fn try_choices(&mut self, program: &Program, goal: GoalId, first: Choice) -> Result<bool, Box<Fault>> {
        match first.as_attempt() {
            None => self.try_clauses(program, goal, first),
            Some(attempt) => self.try_built_in(program, goal, attempt),
        }
    }

    /// Resolves `goal` with the first clause that fits, from `first` on. Tells whether there was one.
    #[inline(always)]
    fn try_clauses(&mut self, program: &Program, goal: GoalId, first: Choice) -> Result<bool, Box<Fault>> {
        let mark = self.heap.mark();
        let mut code = program.code(first.number());
        let args = self.goal(goal).args;
        loop {
            let fuel_before = self.heap.fuel();
            self.heap.burn(code.fuel);
            if self.heap.unify_head(&code.head, args) {
                self.resolve(goal, code, mark, fuel_before);
                return Ok(true);
            }
            self.heap.undo(mark);
            if self.heap.is_out_of_fuel() {
                return Err(too_large());
            }
            let Some(next) = code.alternative else { return Ok(false) };
            code = program.code(next.number());
        }
    }

    /// Resolves `goal` with a clause that has fitted it before.
    pub(super) fn resolve_again(&mut self, goal: GoalId, code: &ClauseCode) -> bool {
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
    fn resolve(&mut self, goal: GoalId, code: &ClauseCode, mark: Mark, fuel_before: i32) {
        let depth = self.depth();
        self.push_frame(goal, code.choice, code.alternative, mark);
        if code.alternative.is_some() {
            self.choice_point = Some(depth);
        }
        self.charge_frame(fuel_before);
        self.cost.fuel += code.body.len() as u32;
        if code.is_spied {
            self.spy_hits += 1;
        }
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
    pub(super) fn push_frame(&mut self, goal: GoalId, choice: Choice, alternative: Option<Choice>, mark: Mark) {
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

    /// Undoes the resolutions beyond the first `depth`.
    #[inline(never)]
    pub(super) fn rewind(&mut self, depth: usize) {
        if depth < self.depth() {
            self.undo_from(depth);
        }
    }

    #[inline(always)]
    fn undo_from(&mut self, depth: usize) {
        let Frame { goal, choice_point, mark, first_new_goal, cost, .. } = self.frames[depth];
        self.goals.truncate(first_new_goal.0);
        self.frames.truncate(depth);
        self.selected = Some(goal);
        self.choice_point = choice_point;
        self.cost = cost;
        self.heap.undo(mark);
    }

    /// Where backtracking would go first, when the branch was `length` long.
    pub(super) fn latest_choice_point(&self, length: usize) -> Option<usize> {
        self.frames.get(length).map_or(self.choice_point, |frame| frame.choice_point)
    }

    #[inline(always)]
    fn check_limits(&self) -> Result<(), Box<Fault>> {
        if self.depth() > MAX_BRANCH {
            Err(too_long())
        } else if self.cost.fuel > MAX_REPLAY_COST || self.heap.len() + self.goals.len() > MAX_CELLS {
            Err(too_large())
        } else {
            Ok(())
        }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn undefined(&self, goal: GoalId) -> Box<Fault> {
        let symbols = self.program.symbols();
        let called = symbols.indicator(self.predicate(goal));
        let mut defined = self.program.clauses().iter().filter_map(|clause| clause.head.indicator());
        let other_arity = defined.find(|other| other.name == called.name).map(|other| other.arity);
        Fault::Undefined { goal: self.atom(goal), name: called.name.into(), arity: called.arity, other_arity }.into()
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
