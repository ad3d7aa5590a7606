//! Makes steps: resolves the selected goal, or backtracks. Trying a clause is inlined into the loop, for speed.
//! A fault is boxed on its way out of a step: wasm would copy so large a result by a call, even when all is well.

use super::{Cost, Frame, Goal, GoalId, Machine, Origin, STEP_FUEL};
use crate::prolog::program::{ClauseCode, Definition};
use crate::prolog::store::Instance;
use crate::prolog::{Choice, Fault, Kind, Program};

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
            self.answers += u64::from(self.at_answer());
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
    fn call(&mut self, program: &Program, goal: GoalId) -> Result<Kind, Box<Fault>> {
        let resolved = match program.definition(self.goal(goal).predicate) {
            Definition::Clauses { first } => self.try_clauses(program, goal, first)?,
            Definition::BuiltIn(built_in) => self.try_built_in(program, goal, built_in, 0)?,
            Definition::Empty => false,
            Definition::Undefined => return Err(self.undefined(goal).into()),
        };
        if resolved {
            Ok(Kind::Resolve)
        } else {
            self.spy_hits += 1;
            Ok(Kind::Fail)
        }
    }

    /// The step after a failure or an answer: resolves the latest goal that has another choice that fits.
    fn backtrack(&mut self, program: &Program) -> Result<Kind, Box<Fault>> {
        while let Some(depth) = self.latest_choice_point(self.depth()) {
            let Frame { goal, alternative: Some(choice), .. } = self.frames[depth] else {
                unreachable!("a choice point has an alternative")
            };
            self.rewind(depth);
            let resolved = match choice.as_attempt() {
                None => self.try_clauses(program, goal, choice)?,
                Some(attempt) => self.retry_built_in(program, goal, attempt)?,
            };
            if resolved {
                return Ok(Kind::Resolve);
            }
        }
        self.rewind(self.floor);
        Ok(Kind::Done)
    }

    /// Resolves `goal` with the first clause that fits, from `first` on. Tells whether there was one.
    #[inline(always)]
    fn try_clauses(&mut self, program: &Program, goal: GoalId, first: Choice) -> Result<bool, Box<Fault>> {
        let mut candidate = Some(first);
        while let Some(choice) = candidate {
            let code = program.code(choice.number());
            if self.resolve(goal, code) {
                self.check_limits()?;
                self.spy_hits += u64::from(code.is_spied);
                return Ok(true);
            }
            if self.heap.is_out_of_fuel() {
                return Err(Fault::TermsTooLarge.into());
            }
            candidate = code.alternative;
        }
        Ok(false)
    }

    /// Replaces `goal` by the body of a clause, or leaves all as it was if the head does not fit.
    #[inline(always)]
    pub(super) fn resolve(&mut self, goal: GoalId, code: &ClauseCode) -> bool {
        let Goal { args, mut next, .. } = *self.goal(goal);
        let mark = self.heap.mark();
        let fuel_before = self.heap.fuel();
        self.heap.burn(code.fuel);

        let mut instance = Instance { heap: &mut self.heap, registers: &mut self.registers };
        if !instance.unify_all(&code.head, args) {
            self.heap.undo(mark);
            return false;
        }

        let depth = self.frames.len();
        let first_new_goal = GoalId(self.goals.len());
        for called in &code.body {
            let id = GoalId(self.goals.len());
            let args = instance.build_all(&called.args);
            let origin = Origin { depth: depth + 1, place: called.place };
            self.goals.push(Goal { predicate: called.predicate, args, next, origin, cut_barrier: depth });
            next = Some(id);
        }
        self.frames.push(Frame {
            goal,
            choice: code.choice,
            alternative: code.alternative,
            choice_point: if code.alternative.is_some() { Some(depth) } else { self.latest_choice_point(depth) },
            mark,
            first_new_goal,
            cost: self.cost().plus_fuel((fuel_before - self.heap.fuel()) as u32 + code.body.len() as u32),
        });
        self.selected = next;
        true
    }

    /// Undoes the resolutions beyond the first `depth`.
    #[inline]
    pub(super) fn rewind(&mut self, depth: usize) {
        if let Some(&frame) = self.frames.get(depth) {
            self.heap.undo(frame.mark);
            self.goals.truncate(frame.first_new_goal.0);
            self.frames.truncate(depth);
            self.selected = Some(frame.goal);
        }
    }

    /// Where backtracking would go first, when the branch was `length` long.
    #[inline]
    pub(super) fn latest_choice_point(&self, length: usize) -> Option<usize> {
        self.frames[length.checked_sub(1)?].choice_point
    }

    #[inline]
    pub(super) fn cost(&self) -> Cost {
        self.frames.last().map_or(Cost::default(), |frame| frame.cost)
    }

    #[inline(always)]
    pub(super) fn check_limits(&self) -> Result<(), Box<Fault>> {
        if self.depth() > MAX_BRANCH {
            Err(Fault::BranchTooLong.into())
        } else if self.cost().fuel > MAX_REPLAY_COST || self.heap.len() + self.goals.len() > MAX_CELLS {
            Err(Fault::TermsTooLarge.into())
        } else {
            Ok(())
        }
    }

    #[cold]
    fn undefined(&self, goal: GoalId) -> Fault {
        let symbols = self.program.symbols();
        let called = symbols.indicator(self.predicate(goal));
        let mut defined = self.program.clauses().iter().filter_map(|clause| clause.head.indicator());
        let other_arity = defined.find(|other| other.name == called.name).map(|other| other.arity);
        Fault::Undefined { goal: self.atom(goal), name: called.name.into(), arity: called.arity, other_arity }
    }
}
