//! Makes steps: resolves the selected goal, or backtracks. Trying a clause is inlined into the loop, for speed.

use super::{Frame, Goal, GoalId, Machine, Origin, STEP_FUEL};
use crate::prolog::builtins::{BuiltIn, Call};
use crate::prolog::program::{ClauseCode, Definition};
use crate::prolog::store::{Instance, PredicateId};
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
            self.kind = match self.selected {
                Some(goal) if self.kind != Kind::Fail => self.call(&program, goal)?,
                Some(_) | None => self.backtrack(&program)?,
            };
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

    /// Treats the current query as failed, so that the next step backtracks.
    pub fn abandon(&mut self) {
        self.kind = Kind::Fail;
    }

    /// The step that first meets `goal`.
    fn call(&mut self, program: &Program, goal: GoalId) -> Result<Kind, Fault> {
        let predicate = self.goal(goal).predicate;
        let resolved = match program.definition(predicate) {
            Definition::Clauses { first } => self.try_clauses(program, goal, first)?,
            Definition::BuiltIn(built_in) => self.resolve_built_in(goal, built_in)?,
            Definition::Undefined => return Err(undefined(program, predicate)),
        };
        if resolved {
            Ok(Kind::Resolve)
        } else {
            self.spy_hits += 1;
            Ok(Kind::Fail)
        }
    }

    /// The step after a failure or an answer: resolves the latest goal that another clause fits.
    fn backtrack(&mut self, program: &Program) -> Result<Kind, Fault> {
        for depth in (0..self.depth()).rev() {
            let Frame { goal, alternative: Some(clause), .. } = self.frames[depth] else { continue };
            self.rewind(depth);
            if self.try_clauses(program, goal, clause)? {
                return Ok(Kind::Resolve);
            }
        }
        self.rewind(0);
        Ok(Kind::Done)
    }

    /// Resolves `goal` with the first clause that fits, from `first` on. Tells whether there was one.
    #[inline(always)]
    fn try_clauses(&mut self, program: &Program, goal: GoalId, first: usize) -> Result<bool, Fault> {
        let mut candidate = Some(first);
        while let Some(clause) = candidate {
            let code = program.code(clause);
            if self.resolve(goal, clause, code) {
                self.check_limits()?;
                self.spy_hits += u64::from(code.is_spied);
                return Ok(true);
            }
            if self.heap.is_out_of_fuel() {
                return Err(Fault::TermsTooLarge);
            }
            candidate = code.alternative;
        }
        Ok(false)
    }

    /// Replaces `goal` by the body of a clause, or leaves all as it was if the head does not fit.
    #[inline(always)]
    pub(super) fn resolve(&mut self, goal: GoalId, clause: usize, code: &ClauseCode) -> bool {
        let Goal { args, mut next, .. } = *self.goal(goal);
        let mark = self.heap.mark();
        let fuel_before = self.heap.fuel();
        self.heap.burn(code.fuel);

        let mut instance = Instance { heap: &mut self.heap, registers: &mut self.registers };
        if !instance.unify_all(&code.head, args) {
            self.heap.undo(mark);
            return false;
        }

        let first_new_goal = GoalId(self.goals.len());
        for called in &code.body {
            let id = GoalId(self.goals.len());
            let args = instance.build_all(&called.args);
            let origin = Origin { depth: self.frames.len() + 1, place: called.place };
            self.goals.push(Goal { predicate: called.predicate, args, next, origin });
            next = Some(id);
        }
        self.frames.push(Frame {
            goal,
            choice: Choice::clause(clause),
            alternative: code.alternative,
            mark,
            first_new_goal,
            replay_cost: self.replay_cost() + (fuel_before - self.heap.fuel()) as u32 + code.body.len() as u32,
        });
        self.selected = next;
        true
    }

    /// Removes `goal` if the built-in holds, or leaves all as it was.
    pub(super) fn resolve_built_in(&mut self, goal: GoalId, built_in: &BuiltIn) -> Result<bool, Fault> {
        let Goal { predicate, args, next, .. } = *self.goal(goal);
        let mark = self.heap.mark();
        let fuel_before = self.heap.fuel();

        let holds = (built_in.run)(&mut Call::new(&mut self.heap, &self.program.symbols(), predicate, args));
        if !matches!(holds, Ok(true)) {
            self.heap.undo(mark);
            return holds;
        }

        self.frames.push(Frame {
            goal,
            choice: Choice::BUILT_IN,
            alternative: None,
            mark,
            first_new_goal: GoalId(self.goals.len()),
            replay_cost: self.replay_cost() + (fuel_before - self.heap.fuel()) as u32,
        });
        self.selected = next;
        self.check_limits()?;
        Ok(true)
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

    pub(super) fn replay_cost(&self) -> u32 {
        self.frames.last().map_or(0, |frame| frame.replay_cost)
    }

    #[inline]
    fn check_limits(&self) -> Result<(), Fault> {
        if self.depth() > MAX_BRANCH {
            Err(Fault::BranchTooLong)
        } else if self.replay_cost() > MAX_REPLAY_COST || self.heap.len() + self.goals.len() > MAX_CELLS {
            Err(Fault::TermsTooLarge)
        } else {
            Ok(())
        }
    }
}

fn undefined(program: &Program, predicate: PredicateId) -> Fault {
    let symbols = program.symbols();
    let indicator = symbols.indicator(predicate);
    Fault::Undefined { name: indicator.name.into(), arity: indicator.arity }
}
