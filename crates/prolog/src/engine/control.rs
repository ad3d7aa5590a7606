//! Executes the control constructs. Each takes one resolution, which either replaces its goal by other goals or cuts.

use super::bodies::BodyBuilder;
use super::phrase::translate_phrase;
use super::stacks::{GoalId, Stacks};
use crate::builtins::{Control, GoalError};
use crate::fault::{ErrorKind, Wanted};
use crate::store::{Functor, MAX_ARITY, Shape, Spine};
use crate::{Cell, Program};

/// The number of the attempt that takes a construct's second branch after the first has failed.
pub(super) const SECOND_BRANCH: usize = 1;

/// A construct that runs a condition, commits to its first solution, and has an arm for success and one for failure.
#[derive(Clone, Copy, Debug)]
struct Conditional {
    condition: Cell,
    /// A goal whose negation is appended to the condition. Only `forall/2` has one.
    exception: Option<Cell>,
    then: Arm,
    otherwise: Arm,
}

/// The goals to run once a condition has succeeded or failed.
#[derive(Clone, Copy, Debug)]
enum Arm {
    Body(Cell),
    True,
    Fail,
    Empty,
}

impl Conditional {
    fn new(condition: Cell, then: Arm, otherwise: Arm) -> Conditional {
        Conditional { condition, exception: None, then, otherwise }
    }
}

/// One attempt to resolve a control construct's goal.
#[derive(Debug)]
pub struct ControlStep<'a> {
    body: BodyBuilder<'a>,
    goal: GoalId,
    attempt: usize,
}

impl ControlStep<'_> {
    /// Resolves `goal`. The construct itself always succeeds; only the goals that replace it can fail.
    #[inline(never)]
    pub fn resolve(
        stacks: &mut Stacks,
        program: &Program,
        goal: GoalId,
        control: Control,
        attempt: usize,
    ) -> Result<(), GoalError> {
        stacks.open_frame(goal, attempt);
        let fuel_before = stacks.heap.fuel();
        let mut step = ControlStep { body: BodyBuilder { stacks, program }, goal, attempt };
        step.replace_goal(control)?;
        step.body.link_new_goals();
        stacks.charge_frame(fuel_before);
        Ok(())
    }

    fn replace_goal(&mut self, control: Control) -> Result<(), GoalError> {
        let ControlStep { goal, attempt, .. } = *self;
        let program = self.body.program;
        let cut_barrier = self.body.stacks.goal(goal).cut_barrier;
        let conditional = match control {
            Control::Cut | Control::Commit => {
                self.body.stacks.choice_point = self.body.stacks.latest_choice_point(cut_barrier);
                return Ok(());
            }
            Control::Phrase => {
                let called = translate_phrase(self.body.stacks, program, goal)?;
                return self.body.add_call(called);
            }
            Control::Call | Control::Collect(_) => {
                let called = self.closure()?;
                return self.body.add_call(called);
            }
            Control::Apply => {
                let Spine { members, end } = self.body.stacks.heap.spine(self.arg(1));
                if end != Cell::NIL {
                    return Err(GoalError::wanting(Wanted::List, self.arg(1)));
                }
                let called = self.with_arguments(members)?;
                return self.body.add_call(called);
            }
            Control::Or if !is_if_then_else(self.body.stacks, program, goal) => {
                if attempt != SECOND_BRANCH {
                    self.body.stacks.leave_alternative(SECOND_BRANCH);
                }
                return self.body.add_body(self.arg(attempt), cut_barrier);
            }
            Control::Or => {
                let heap = &self.body.stacks.heap;
                let parts = heap.args(self.arg(0)).start;
                Conditional::new(heap.at(parts), Arm::Body(heap.at(parts + 1)), Arm::Body(self.arg(1)))
            }
            Control::IfThen => Conditional::new(self.arg(0), Arm::Body(self.arg(1)), Arm::Fail),
            Control::Once => Conditional::new(self.body.body_of(self.arg(0))?, Arm::True, Arm::Fail),
            Control::Ignore => Conditional::new(self.body.body_of(self.arg(0))?, Arm::True, Arm::True),
            Control::Not => Conditional::new(self.body.body_of(self.arg(0))?, Arm::Fail, Arm::Empty),
            Control::Forall => {
                let condition = self.body.body_of(self.arg(0))?;
                Conditional { exception: Some(self.arg(1)), ..Conditional::new(condition, Arm::Fail, Arm::Empty) }
            }
        };
        if attempt == SECOND_BRANCH {
            return self.add_arm(conditional.otherwise, cut_barrier);
        }
        self.add_condition(conditional)?;
        self.add_arm(conditional.then, cut_barrier)
    }

    fn arg(&self, place: usize) -> Cell {
        self.body.stacks.arg(self.goal, place)
    }

    /// Adds the condition and its commit. A cut inside the condition keeps the construct's own choice point, whereas
    /// the commit removes it.
    fn add_condition(&mut self, conditional: Conditional) -> Result<(), GoalError> {
        let auxiliaries = self.body.program.auxiliaries();
        let depth = self.body.stacks.depth();
        self.body.stacks.leave_alternative(SECOND_BRANCH);
        self.body.add_body(conditional.condition, depth)?;
        if let Some(exception) = conditional.exception {
            let args = self.body.stacks.heap.new_arguments(&[exception]);
            self.body.add_goal(auxiliaries.negation, args, depth);
        }
        self.body.add_goal(auxiliaries.commit, 0, depth - 1);
        Ok(())
    }

    fn add_arm(&mut self, arm: Arm, cut_barrier: usize) -> Result<(), GoalError> {
        let auxiliaries = self.body.program.auxiliaries();
        match arm {
            Arm::Body(body) => self.body.add_body(body, cut_barrier)?,
            Arm::True => self.body.add_goal(auxiliaries.truth, 0, cut_barrier),
            Arm::Fail => self.body.add_goal(auxiliaries.failure, 0, cut_barrier),
            Arm::Empty => {}
        }
        Ok(())
    }

    /// The goal that `call/N` calls: its first argument with the remaining arguments appended.
    fn closure(&mut self) -> Result<Cell, GoalError> {
        let arity = self.body.program.symbols().functor(self.body.stacks.goal(self.goal).predicate).arity;
        self.with_arguments((1..arity).map(|place| self.arg(place)).collect())
    }

    /// The goal's first argument with `further` arguments appended.
    fn with_arguments(&mut self, further: Vec<Cell>) -> Result<Cell, GoalError> {
        let closure = self.arg(0);
        if further.is_empty() {
            return Ok(closure);
        }
        let heap = &self.body.stacks.heap;
        let functor = heap.shape(closure).callable().ok_or(GoalError::wanting(Wanted::Goal, closure))?;
        let mut args = heap.arguments(closure);
        args.extend(further);
        if args.len() > MAX_ARITY {
            return Err(GoalError::new(ErrorKind::TooLarge, closure));
        }
        Ok(self.body.stacks.heap.new_compound(functor.name, &args))
    }
}

/// Whether a `;` goal is an if-then-else rather than a plain disjunction.
pub fn is_if_then_else(stacks: &Stacks, program: &Program, goal: GoalId) -> bool {
    stacks.heap.shape(stacks.arg(goal, 0)) == Shape::Compound(Functor::IF_THEN)
        && program.connectives().contains(Functor::IF_THEN)
}
