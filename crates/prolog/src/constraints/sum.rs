//! An arithmetic expression, as a sum of multiples with its like terms collected.

use super::function::{Function, factors};
use super::interval::Interval;
use super::store::VariableId;
use super::{Domain, Solver, Stop, Store};
use crate::store::MAX_INT;
use indexmap::IndexMap;

#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Sum {
    /// Each term with its coefficient, which is not zero if the term is a variable.
    pub terms: Vec<(i64, Summand)>,
    pub constant: i64,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Summand {
    Variable(VariableId),
    Apply(Function, Box<[Sum; 2]>),
}

/// Checks that a coefficient or a constant is within the limit.
pub fn within_limit(number: Option<i64>) -> Result<i64, Stop> {
    number.filter(|number| (-MAX_INT..=MAX_INT).contains(number)).ok_or(Stop::OVERFLOW)
}

impl Sum {
    /// The sum of `terms` and `constant`, in which each variable is a term at most once.
    pub fn collect(terms: Vec<(i64, Summand)>, constant: i64) -> Result<Sum, Stop> {
        let mut coefficients = IndexMap::new();
        let mut applications = Vec::new();
        for (coefficient, summand) in terms {
            if let Summand::Variable(variable) = summand {
                let total: &mut i64 = coefficients.entry(variable).or_default();
                *total = within_limit(total.checked_add(coefficient))?;
            } else {
                applications.push((coefficient, summand));
            }
        }
        let variables = coefficients.into_iter().filter(|&(_, coefficient)| coefficient != 0);
        let variables = variables.map(|(variable, coefficient)| (coefficient, Summand::Variable(variable)));
        Ok(Sum { terms: variables.chain(applications).collect(), constant })
    }

    pub fn times(mut self, factor: i64) -> Result<Sum, Stop> {
        for (coefficient, _) in &mut self.terms {
            *coefficient = within_limit(coefficient.checked_mul(factor))?;
        }
        Ok(Sum { constant: within_limit(self.constant.checked_mul(factor))?, ..self })
    }

    /// The same sum over other variables.
    pub fn renamed(&self, rename: &mut dyn FnMut(VariableId) -> VariableId) -> Result<Sum, Stop> {
        let mut terms = Vec::new();
        for (coefficient, summand) in &self.terms {
            let summand = match summand {
                Summand::Variable(variable) => Summand::Variable(rename(*variable)),
                Summand::Apply(function, operands) => {
                    Summand::Apply(*function, Box::new([operands[0].renamed(rename)?, operands[1].renamed(rename)?]))
                }
            };
            terms.push((*coefficient, summand));
        }
        Sum::collect(terms, self.constant)
    }

    /// Calls `visit` on every summand, with the number of functions that it lies within.
    pub fn visit(&self, nesting: usize, visit: &mut dyn FnMut(&Summand, usize)) {
        for (_, summand) in &self.terms {
            visit(summand, nesting);
            if let Summand::Apply(_, operands) = summand {
                operands.iter().for_each(|operand| operand.visit(nesting + 1, visit));
            }
        }
    }

    /// The exact value, given that of each variable.
    pub fn value(&self, value_of: &dyn Fn(VariableId) -> i64) -> Result<i128, Stop> {
        let mut total = i128::from(self.constant);
        for (coefficient, summand) in &self.terms {
            let value = match summand {
                Summand::Variable(variable) => value_of(*variable).into(),
                Summand::Apply(function, operands) => {
                    function.value(operands[0].value(value_of)?, operands[1].value(value_of)?)?
                }
            };
            let multiple = value.checked_mul((*coefficient).into());
            total = multiple.and_then(|multiple| total.checked_add(multiple)).ok_or(Stop::OVERFLOW)?;
        }
        Ok(total)
    }

    pub fn bounds(&self, store: &Store) -> Result<Interval, Stop> {
        let mut total = Interval::point(self.constant);
        for (coefficient, summand) in &self.terms {
            total = total + summand.bounds(store)? * Interval::point(*coefficient);
        }
        Ok(total)
    }

    /// Narrows each term to what `allowed` and the bounds of the other terms leave it. Returns whether that was exact:
    /// one term was unknown, and every value that is left to it puts the sum in `allowed`.
    pub fn narrow(&self, allowed: &Domain, solver: &mut Solver) -> Result<bool, Stop> {
        // Each term's own bounds, and those of the terms after it together with the constant.
        let mut parts = Vec::with_capacity(self.terms.len());
        let mut total = Interval::point(self.constant);
        for (coefficient, summand) in self.terms.iter().rev() {
            let own = summand.bounds(solver.store())? * Interval::point(*coefficient);
            parts.push((own, total));
            total = total + own;
        }
        if allowed.intervals().iter().all(|part| part.intersection(total).is_empty()) {
            return Err(Stop::Violated);
        }
        let mut is_exact = false;
        let mut earlier = Interval::point(0);
        for ((coefficient, summand), &(own, later)) in self.terms.iter().zip(parts.iter().rev()) {
            let others = earlier + later;
            earlier = earlier + own;
            if own.value().is_none() {
                let multiples = allowed.map(|part| part - others);
                let is_term_exact = summand.narrow(&factors(&multiples, Interval::point(*coefficient)), solver)?;
                // Near the limit on integers, a bound of `multiples` may have been moved outwards.
                let is_unrounded = || multiples.map(|part| part + others) == *allowed;
                is_exact = is_term_exact && others.value().is_some() && is_unrounded();
            }
        }
        Ok(is_exact)
    }
}

impl Summand {
    pub fn bounds(&self, store: &Store) -> Result<Interval, Stop> {
        match self {
            Summand::Variable(variable) => Ok(store.domain(*variable).hull()),
            Summand::Apply(function, operands) => {
                function.bounds(operands[0].bounds(store)?, operands[1].bounds(store)?)
            }
        }
    }

    fn narrow(&self, allowed: &Domain, solver: &mut Solver) -> Result<bool, Stop> {
        match self {
            Summand::Variable(variable) => solver.narrow(*variable, allowed).map(|()| true),
            Summand::Apply(function, operands) => {
                let [left, right] = &**operands;
                let (left_bounds, right_bounds) = (left.bounds(solver.store())?, right.bounds(solver.store())?);
                let allowed = allowed.intersection(&function.bounds(left_bounds, right_bounds)?.into());
                if allowed.is_empty() {
                    return Err(Stop::Violated);
                }
                let is_exact = left.narrow(&function.left_operand(&allowed, right_bounds), solver)?;
                if right_bounds.value().is_none() {
                    right.narrow(&function.right_operand(&allowed, left_bounds), solver)?;
                }
                Ok(is_exact && *function == Function::Abs)
            }
        }
    }
}
