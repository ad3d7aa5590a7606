//! The propagator of `#=`, `#\=` and the orders.

use super::function::Function;
use super::interval::Interval;
use super::propagator::Progress;
use super::store::VariableId;
use super::sum::{Sum, Summand};
use super::{Domain, Solver, Stop, Store};
use std::collections::HashSet;

/// A constraint's last unknown variable has each of its values tested, if it has at most this many.
const MOST_VALUES_TESTED: u64 = 1000;
/// The fuel for narrowing one term, which makes a few domains.
const FUEL_PER_TERM: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Comparison {
    Equal,
    Unequal,
    Less,
    Greater,
    AtMost,
    AtLeast,
}

impl Comparison {
    pub fn named(name: &str) -> Option<Comparison> {
        Some(match name {
            "#=" => Comparison::Equal,
            "#\\=" => Comparison::Unequal,
            "#<" => Comparison::Less,
            "#>" => Comparison::Greater,
            "#=<" => Comparison::AtMost,
            "#>=" => Comparison::AtLeast,
            _ => return None,
        })
    }

    /// The values that the left side minus the right may have.
    pub fn differences(self) -> Domain {
        match self {
            Comparison::Equal => Interval::point(0).into(),
            Comparison::Unequal => Domain::from(Interval::point(0)).complement(),
            Comparison::Less => (-Interval::POSITIVE).into(),
            Comparison::Greater => Interval::POSITIVE.into(),
            Comparison::AtMost => (-Interval::NATURAL).into(),
            Comparison::AtLeast => Interval::NATURAL.into(),
        }
    }
}

/// A comparison of a sum with zero.
#[derive(Clone, Debug)]
pub struct Arithmetic {
    sum: Sum,
    comparison: Comparison,
    allowed: Domain,
    /// The variables, once for each place where they occur.
    pub occurrences: Vec<VariableId>,
    /// Whether the only function in the sum is `abs`, which has a value everywhere and can be inverted exactly.
    is_plain: bool,
    /// The number of terms, in which one counts again for each function around it.
    size: usize,
}

/// The variables of a constraint that have several values left.
#[derive(Clone, Copy, Debug)]
enum Unknowns {
    None,
    One { variable: VariableId, occurs_once: bool },
    Several,
}

impl Arithmetic {
    pub fn new(sum: Sum, comparison: Comparison) -> Arithmetic {
        let (mut occurrences, mut is_plain, mut size) = (Vec::new(), true, 0);
        sum.visit(0, &mut |summand, nesting| {
            size += nesting + 1;
            match summand {
                Summand::Variable(variable) => occurrences.push(*variable),
                Summand::Apply(function, _) => is_plain &= *function == Function::Abs,
            }
        });
        Arithmetic { sum, comparison, allowed: comparison.differences(), occurrences, is_plain, size }
    }

    pub fn renamed(&self, rename: &mut dyn FnMut(VariableId) -> VariableId) -> Result<Arithmetic, Stop> {
        Ok(Arithmetic::new(self.sum.renamed(rename)?, self.comparison))
    }

    /// Whether the propagator can do nothing new until one of its variables is known.
    pub fn waits_for_values(&self) -> bool {
        let mut seen = HashSet::new();
        self.comparison == Comparison::Unequal
            && self.is_plain
            && self.occurrences.iter().all(|variable| seen.insert(variable))
    }

    /// The two variables, if the constraint only says that they are equal.
    pub fn equated(&self) -> Option<[VariableId; 2]> {
        let [(a, Summand::Variable(left)), (b, Summand::Variable(right))] = self.sum.terms[..] else { return None };
        (self.comparison == Comparison::Equal && a == -b && self.sum.constant == 0).then_some([left, right])
    }

    /// Whether the bounds alone show that the constraint holds.
    pub fn is_entailed(&self, store: &Store) -> bool {
        self.is_plain && self.sum.bounds(store).is_ok_and(|bounds| Domain::from(bounds).is_subset(&self.allowed))
    }

    pub fn propagate(&self, solver: &mut Solver) -> Result<Progress, Stop> {
        solver.spend(self.occurrences.len())?;
        let unknowns = self.unknowns(solver.store());
        if let Unknowns::Several = unknowns
            && self.comparison == Comparison::Unequal
        {
            return Ok(Progress::Pending);
        }
        solver.spend(self.size * FUEL_PER_TERM)?;
        if let Unknowns::None = unknowns {
            return if self.holds(solver.store(), 0)? { Ok(Progress::Solved) } else { Err(Stop::Violated) };
        }
        let is_exact = self.sum.narrow(&self.allowed, solver)?;
        match unknowns {
            Unknowns::One { occurs_once: true, .. } if is_exact => Ok(Progress::Solved),
            Unknowns::One { variable, .. } => self.test_values(variable, solver),
            _ if self.comparison == Comparison::Equal => self.propagate_equation(solver).map(|()| Progress::Pending),
            _ => Ok(Progress::Pending),
        }
    }

    fn unknowns(&self, store: &Store) -> Unknowns {
        let mut unknowns = Unknowns::None;
        for &variable in self.occurrences.iter().filter(|&&variable| store.value(variable).is_none()) {
            unknowns = match unknowns {
                Unknowns::None => Unknowns::One { variable, occurs_once: true },
                Unknowns::One { variable: first, .. } if first == variable => {
                    Unknowns::One { variable, occurs_once: false }
                }
                _ => return Unknowns::Several,
            }
        }
        unknowns
    }

    /// Whether the constraint holds if its one unknown variable, if any, has the value `guess`.
    fn holds(&self, store: &Store, guess: i64) -> Result<bool, Stop> {
        match self.sum.value(&|variable| store.value(variable).unwrap_or(guess)) {
            Ok(value) => Ok(self.allowed.contains(value.signum() as i64)),
            Err(Stop::Violated) => Ok(false),
            Err(error) => Err(error),
        }
    }

    fn test_values(&self, variable: VariableId, solver: &mut Solver) -> Result<Progress, Stop> {
        let domain = solver.store().domain(variable).clone();
        let Some(count @ ..=MOST_VALUES_TESTED) = domain.size() else { return Ok(Progress::Pending) };
        solver.spend(count as usize * self.size)?;
        let mut kept = Vec::new();
        let mut progress = Progress::Solved;
        for value in domain.values() {
            match self.holds(solver.store(), value) {
                Ok(false) => continue,
                Ok(true) => {}
                // The value is too large to test. That is an error only if the variable really gets it.
                Err(_) => progress = Progress::Pending,
            }
            kept.push(value);
        }
        solver.narrow(variable, &Domain::of_values(kept))?;
        Ok(progress)
    }

    /// Goes beyond bounds in two ways: `2*X #= 2*Y+1` fails, and `X #= Y+1` passes on the gaps in a domain.
    fn propagate_equation(&self, solver: &mut Solver) -> Result<(), Stop> {
        let mut known = Interval::point(self.sum.constant);
        let mut unknown = Vec::new();
        for (coefficient, summand) in &self.sum.terms {
            let bounds = summand.bounds(solver.store())?;
            match bounds.value() {
                Some(_) => known = known + bounds * Interval::point(*coefficient),
                None => unknown.push((*coefficient, summand)),
            }
        }
        let divisor = unknown.iter().fold(0, |divisor, &(coefficient, _)| gcd(divisor, coefficient.abs()));
        if known.value().is_some_and(|known| divisor > 1 && known % divisor != 0) {
            return Err(Stop::Violated);
        }
        if let [(a @ (1 | -1), &Summand::Variable(x)), (b @ (1 | -1), &Summand::Variable(y))] = unknown[..] {
            for ((a, x), (b, y)) in [((a, x), (b, y)), ((b, y), (a, x))] {
                let other = solver.store().domain(y);
                let image = other.map(|part| (part * Interval::point(b) + known) * Interval::point(-a));
                solver.narrow(x, &image)?;
            }
        }
        Ok(())
    }
}

fn gcd(mut left: i64, mut right: i64) -> i64 {
    while right != 0 {
        (left, right) = (right, left % right);
    }
    left
}
