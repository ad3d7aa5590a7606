//! Carries out the control constructs. Each is one resolution, which replaces its goal by others or cuts.

use super::{GoalId, Machine};
use crate::builtins::{Complaint, Control};
use crate::fault::{Problem, Wanted};
use crate::store::{Functor, MAX_ARITY, Shape};
use crate::{Cell, Fault, Program};

/// The attempt that takes the second branch of a construct, after the first has failed.
pub(super) const SECOND_BRANCH: usize = 1;

/// A goal that is made of a condition, a commit and a branch for either outcome.
#[derive(Clone, Copy, Debug)]
struct Conditional {
    condition: Cell,
    /// Negated, and added to the condition.
    exception: Option<Cell>,
    then: Branch,
    otherwise: Branch,
}

#[derive(Clone, Copy, Debug)]
enum Branch {
    Body(Cell),
    True,
    Fail,
    Empty,
}

impl Conditional {
    fn new(condition: Cell, then: Branch, otherwise: Branch) -> Conditional {
        Conditional { condition, exception: None, then, otherwise }
    }
}

impl Machine {
    /// Tells whether the goal holds.
    #[inline(never)]
    pub(super) fn carry_out(
        &mut self,
        program: &Program,
        goal: GoalId,
        control: Control,
        attempt: usize,
    ) -> Result<bool, Fault> {
        self.open_frame(goal, attempt);
        if control == Control::Findall {
            return self.find_all(program, goal);
        }
        let fuel_before = self.heap.fuel();
        self.replace(program, goal, control, attempt).map_err(|complaint| self.bad_goal(goal, complaint))?;
        self.link_new_goals(program);
        self.charge_frame(fuel_before);
        Ok(true)
    }

    fn replace(&mut self, program: &Program, goal: GoalId, control: Control, attempt: usize) -> Result<(), Complaint> {
        let cut_barrier = self.goal(goal).cut_barrier;
        let conditional = match control {
            Control::Cut | Control::Commit => {
                self.choice_point = self.latest_choice_point(cut_barrier);
                return Ok(());
            }
            Control::Call | Control::Phrase | Control::Findall => {
                let called = if control == Control::Phrase { self.phrase(program, goal)? } else { self.closure(goal)? };
                let body = self.as_body(program, called)?;
                return self.add_body(program, body, self.depth());
            }
            Control::Or if !self.is_if_then_else(goal) => {
                if attempt != SECOND_BRANCH {
                    self.leave_alternative(SECOND_BRANCH);
                }
                return self.add_body(program, self.arg(goal, attempt), cut_barrier);
            }
            Control::Or => {
                let parts = self.heap.args(self.arg(goal, 0)).start;
                let then = Branch::Body(self.heap.at(parts + 1));
                Conditional::new(self.heap.at(parts), then, Branch::Body(self.arg(goal, 1)))
            }
            Control::IfThen => Conditional::new(self.arg(goal, 0), Branch::Body(self.arg(goal, 1)), Branch::Fail),
            Control::Once => Conditional::new(self.as_body(program, self.arg(goal, 0))?, Branch::True, Branch::Fail),
            Control::Not => Conditional::new(self.as_body(program, self.arg(goal, 0))?, Branch::Fail, Branch::Empty),
            Control::Forall => {
                let condition = self.as_body(program, self.arg(goal, 0))?;
                Conditional {
                    exception: Some(self.arg(goal, 1)),
                    ..Conditional::new(condition, Branch::Fail, Branch::Empty)
                }
            }
        };
        if attempt == SECOND_BRANCH {
            return self.add_branch(program, conditional.otherwise, cut_barrier);
        }
        self.add_condition(program, conditional)?;
        self.add_branch(program, conditional.then, cut_barrier)
    }

    /// Of a goal of `;`.
    pub(super) fn is_if_then_else(&self, goal: GoalId) -> bool {
        self.heap.shape(self.arg(goal, 0)) == Shape::Compound(Functor::IF_THEN)
            && self.program.connectives().contains(Functor::IF_THEN)
    }

    /// A cut in the condition spares the construct's own choice point, and the commit does not.
    fn add_condition(&mut self, program: &Program, conditional: Conditional) -> Result<(), Complaint> {
        self.leave_alternative(SECOND_BRANCH);
        self.add_body(program, conditional.condition, self.depth())?;
        if let Some(exception) = conditional.exception {
            let args = self.heap.new_arguments(&[exception]);
            self.add_goal(program.auxiliaries().negation, args, self.depth());
        }
        self.add_goal(program.auxiliaries().commit, 0, self.depth() - 1);
        Ok(())
    }

    fn add_branch(&mut self, program: &Program, branch: Branch, cut_barrier: usize) -> Result<(), Complaint> {
        match branch {
            Branch::Body(body) => self.add_body(program, body, cut_barrier)?,
            Branch::True => self.add_goal(program.auxiliaries().truth, 0, cut_barrier),
            Branch::Fail => self.add_goal(program.auxiliaries().failure, 0, cut_barrier),
            Branch::Empty => {}
        }
        Ok(())
    }

    /// The first argument of `call/N`, with the others added.
    fn closure(&mut self, goal: GoalId) -> Result<Cell, Complaint> {
        let closure = self.arg(goal, 0);
        let arity = self.program.symbols().functor(self.predicate(goal)).arity;
        if arity == 1 {
            return Ok(closure);
        }
        let functor = self.heap.shape(closure).callable().ok_or(Complaint::wanting(Wanted::Goal, closure))?;
        let mut args = self.heap.arguments(closure);
        args.extend((1..arity).map(|place| self.arg(goal, place)));
        if args.len() > MAX_ARITY {
            return Err(Complaint::new(Problem::TooLarge, closure));
        }
        Ok(self.heap.new_compound(functor.name, &args))
    }
}
