//! Turns terms into goals, for the resolution that is being made.

use super::{Goal, GoalId, Machine, Origin};
use crate::builtins::Complaint;
use crate::fault::{Problem, Wanted};
use crate::program::Definition;
use crate::store::{Functor, Shape, Symbol};
use crate::{Cell, PredicateId, Program, Rule, is_arithmetic};

/// Making a goal is this much slower than a step of a walk over the heap.
const FUEL_PER_GOAL: usize = 4;

impl Machine {
    /// A dereferenced term that is being called, with `call/1` around each goal in it that is still unbound.
    pub(super) fn as_body(&mut self, program: &Program, term: Cell) -> Result<Cell, Complaint> {
        let functor = self.goal_functor(term)?;
        if !program.connectives().contains(functor) {
            return Ok(term);
        }
        let root = self.heap.new_arguments(&[term]);
        // Each of these addresses holds a goal, which gives way to its copy.
        let mut pending = vec![root];
        while let Some(address) = pending.pop() {
            let goal = self.heap.at(address);
            if goal.is_var() {
                self.heap[address] = self.heap.new_compound(Symbol::CALL, &[goal]);
                continue;
            }
            let functor = self.goal_functor(goal)?;
            if program.connectives().contains(functor) {
                let copy = self.heap.shallow_copy(goal);
                self.heap[address] = copy;
                pending.extend(self.heap.args(copy));
            }
        }
        Ok(self.heap[root])
    }

    /// Adds the conjuncts of a dereferenced body.
    pub(super) fn add_body(&mut self, program: &Program, body: Cell, cut_barrier: usize) -> Result<(), Complaint> {
        let mut later = Vec::new();
        let mut next = Some(body);
        while let Some(goal) = next {
            let functor = self.goal_functor(goal)?;
            let args = self.heap.args(goal).start;
            if functor == Functor::CONJUNCTION {
                later.push(self.heap.at(args + 1));
                next = Some(self.heap.at(args));
            } else {
                self.add_goal(program.callee(functor), args, cut_barrier);
                next = later.pop();
            }
        }
        Ok(())
    }

    /// It burns fuel, since shared subterms can make a body of exponential size.
    fn goal_functor(&mut self, goal: Cell) -> Result<Functor, Complaint> {
        self.heap.burn(FUEL_PER_GOAL);
        if self.heap.is_out_of_fuel() {
            return Err(Complaint::new(Problem::TooLarge, goal));
        }
        match self.heap.shape(goal) {
            Shape::Compound(Functor::PAIR) => None,
            shape => shape.callable(),
        }
        .ok_or(Complaint::wanting(Wanted::Goal, goal))
    }

    /// Goals are added from left to right, and join the query by `link_new_goals`.
    pub(super) fn add_goal(&mut self, predicate: PredicateId, args: usize, cut_barrier: usize) {
        let origin = Origin { depth: self.depth(), place: self.goals.len() - self.first_new_goal() };
        let first_choice = self.program.first_choice(predicate);
        self.goals.push(Goal { predicate, first_choice, args, next: None, origin, cut_barrier });
    }

    /// Puts the goals of the last resolution before the selected one, in the order of the rule.
    pub(super) fn link_new_goals(&mut self, program: &Program) {
        let new_goals = self.first_new_goal()..self.goals.len();
        let mut link = |goals: &mut [Goal], index: usize| goals[index].next = self.selected.replace(GoalId(index));
        match program.rule() {
            Rule::Leftmost => new_goals.rev().for_each(|index| link(&mut self.goals, index)),
            Rule::Rightmost => {
                let goals = &self.goals[new_goals.start..];
                let order = Rule::Rightmost.order_by(goals, |goal| does_arithmetic(program, goal.predicate));
                for place in order.into_iter().rev() {
                    link(&mut self.goals, new_goals.start + place);
                }
            }
        }
    }
}

fn does_arithmetic(program: &Program, predicate: PredicateId) -> bool {
    matches!(program.definition(predicate), Definition::BuiltIn(built_in) if is_arithmetic(built_in.indicator))
}
