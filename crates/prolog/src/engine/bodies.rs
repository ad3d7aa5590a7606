//! Turns terms into the goals that a control construct adds to the query.

use super::stacks::{Goal, GoalId, Origin, Stacks};
use crate::builtins::GoalError;
use crate::fault::{ErrorKind, Wanted};
use crate::program::Definition;
use crate::store::{Functor, Shape, Symbol};
use crate::{Cell, PredicateId, Program, Rule, is_arithmetic};

/// The fuel charged per goal. Creating a goal is slower than visiting a heap cell.
const FUEL_PER_GOAL: usize = 4;

/// Adds the goals that replace the goal of the last resolution.
#[derive(Debug)]
pub struct BodyBuilder<'a> {
    pub stacks: &'a mut Stacks,
    pub program: &'a Program,
}

impl BodyBuilder<'_> {
    /// Converts a dereferenced term to a body, by wrapping each unbound variable in goal position in `call/1`.
    pub fn body_of(&mut self, term: Cell) -> Result<Cell, GoalError> {
        let functor = self.goal_functor(term)?;
        if !self.program.connectives().contains(functor) {
            return Ok(term);
        }
        let root = self.stacks.heap.new_arguments(&[term]);
        // Each of these addresses holds a goal that may have to be replaced by a converted copy.
        let mut pending = vec![root];
        while let Some(address) = pending.pop() {
            let goal = self.stacks.heap.at(address);
            if goal.is_var() {
                self.stacks.heap[address] = self.stacks.heap.new_compound(Symbol::CALL, &[goal]);
                continue;
            }
            let functor = self.goal_functor(goal)?;
            if self.program.connectives().contains(functor) {
                let copy = self.stacks.heap.shallow_copy(goal);
                self.stacks.heap[address] = copy;
                pending.extend(self.stacks.heap.args(copy));
            }
        }
        Ok(self.stacks.heap[root])
    }

    /// Adds a dereferenced term as `call/1` would, so that a cut inside it is local.
    pub fn add_call(&mut self, term: Cell) -> Result<(), GoalError> {
        let body = self.body_of(term)?;
        self.add_body(body, self.stacks.depth())
    }

    /// Adds the conjuncts of a dereferenced body.
    pub fn add_body(&mut self, body: Cell, cut_barrier: usize) -> Result<(), GoalError> {
        let mut later = Vec::new();
        let mut next = Some(body);
        while let Some(goal) = next {
            let functor = self.goal_functor(goal)?;
            let args = self.stacks.heap.args(goal).start;
            if functor == Functor::CONJUNCTION {
                later.push(self.stacks.heap.at(args + 1));
                next = Some(self.stacks.heap.at(args));
            } else {
                self.add_goal(self.program.callee(functor), args, cut_barrier);
                next = later.pop();
            }
        }
        Ok(())
    }

    /// The functor of a goal. This consumes fuel, because shared subterms can make a body exponentially large.
    fn goal_functor(&mut self, goal: Cell) -> Result<Functor, GoalError> {
        self.stacks.heap.burn(FUEL_PER_GOAL);
        if self.stacks.heap.is_out_of_fuel() {
            return Err(GoalError::new(ErrorKind::TooLarge, goal));
        }
        match self.stacks.heap.shape(goal) {
            Shape::Compound(Functor::PAIR) => None,
            shape => shape.callable(),
        }
        .ok_or(GoalError::wanting(Wanted::Goal, goal))
    }

    /// Creates a goal. Callers add goals from left to right, then call `link_new_goals` to put them in the query.
    pub fn add_goal(&mut self, predicate: PredicateId, args: usize, cut_barrier: usize) {
        let origin =
            Origin { depth: self.stacks.depth(), place: self.stacks.goals.len() - self.stacks.first_new_goal() };
        let first_way = self.program.first_way(predicate);
        self.stacks.goals.push(Goal { predicate, first_way, args, next: None, origin, cut_barrier });
    }

    /// Puts the last resolution's new goals at the front of the query, in the selection rule's order.
    pub fn link_new_goals(&mut self) {
        let new_goals = self.stacks.first_new_goal()..self.stacks.goals.len();
        let Stacks { goals, selected, .. } = self.stacks;
        let mut link = |goals: &mut [Goal], index: usize| goals[index].next = selected.replace(GoalId(index));
        match self.program.rule() {
            Rule::Leftmost => new_goals.rev().for_each(|index| link(goals, index)),
            Rule::Rightmost => {
                let order = Rule::Rightmost
                    .order_by(&goals[new_goals.start..], |goal| does_arithmetic(self.program, goal.predicate));
                for place in order.into_iter().rev() {
                    link(goals, new_goals.start + place);
                }
            }
        }
    }
}

fn does_arithmetic(program: &Program, predicate: PredicateId) -> bool {
    matches!(program.definition(predicate), Definition::BuiltIn(built_in) if is_arithmetic(built_in.indicator))
}
