//! Reads the arguments of a constraint: expressions, domains and lists of variables.

use super::arithmetic::Arithmetic;
use super::function::Function;
use super::interval::{INFINITY, Interval};
use super::store::VariableId;
use super::sum::{Sum, Summand, within_limit};
use super::{Comparison, Domain, Propagator, Solver, Stop};
use crate::builtins::GoalError;
use crate::fault::{ConstraintError, Wanted};
use crate::store::{Cell, Heap, Shape, Spine, Symbols};

/// The limit on functions within functions. Sums do not count, as they are read without recursion.
const MAX_NESTING: usize = 100;
const FUEL_PER_SYMBOL: usize = 4;

/// The value of a dereferenced term that must be an integer.
pub fn integer(heap: &Heap, term: Cell) -> Result<i64, Stop> {
    match heap.shape(term) {
        Shape::Int(value) => Ok(value),
        Shape::Huge(_) => Err(Stop::OVERFLOW),
        _ => Err(GoalError::wanting(Wanted::Integer, term).into()),
    }
}

/// The members of a term that must be a proper list.
pub fn members(heap: &mut Heap, list: Cell) -> Result<Vec<Cell>, GoalError> {
    match heap.spine(list) {
        Spine { members, end: Cell::NIL } => Ok(members),
        Spine { end, .. } => Err(GoalError::wanting(Wanted::List, if end.is_var() { end } else { list })),
    }
}

/// Reads dereferenced terms. Each variable that it meets is constrained to be an integer.
#[derive(Debug)]
pub struct Reader<'a, 'b> {
    pub solver: &'a mut Solver<'b>,
    pub symbols: &'a Symbols,
}

impl<'a> Reader<'a, '_> {
    /// The name and the arguments of an atom or a compound. Any other term has an empty name.
    pub fn parts(&self, term: Cell) -> (&'a str, Vec<Cell>) {
        let functor = self.solver.heap.shape(term).callable();
        (functor.map_or("", |functor| self.symbols.name(functor.name)), self.solver.heap.arguments(term))
    }

    pub fn variables(&mut self, list: Cell) -> Result<Vec<VariableId>, Stop> {
        members(self.solver.heap, list)?.into_iter().map(|member| self.solver.integer(member)).collect()
    }

    pub fn domain(&mut self, whole: Cell) -> Result<Domain, Stop> {
        let mut intervals = Vec::new();
        let mut pending = vec![whole];
        while let Some(term) = pending.pop() {
            self.solver.spend(FUEL_PER_SYMBOL)?;
            let (name, args) = self.parts(term);
            let (low, high) = match (name, &args[..]) {
                ("\\/", &[left, right]) => {
                    pending.extend([right, left]);
                    continue;
                }
                ("..", &[low, high]) => (self.bound(low, Some("inf"), whole)?, self.bound(high, Some("sup"), whole)?),
                _ => (self.bound(term, None, whole)?, self.bound(term, None, whole)?),
            };
            intervals.push(Interval { low: low.unwrap_or(-INFINITY), high: high.unwrap_or(INFINITY) });
        }
        Ok(Domain::union_of(intervals))
    }

    /// A bound within the domain `whole`. It is `None` if it is the atom `infinity`.
    fn bound(&self, term: Cell, infinity: Option<&str>, whole: Cell) -> Result<Option<i64>, Stop> {
        match self.solver.heap.shape(term) {
            Shape::Var | Shape::Int(_) | Shape::Huge(_) => integer(self.solver.heap, term).map(Some),
            Shape::Atom(name) if infinity == Some(self.symbols.name(name)) => Ok(None),
            _ => Err(Stop::error(ConstraintError::NotDomain, whole)),
        }
    }

    /// The constraint that compares the sum of the expressions `left` with the expression `right`.
    pub fn comparison(&mut self, left: &[Cell], comparison: Comparison, right: Cell) -> Result<Propagator, Stop> {
        let multiples = left.iter().map(|&term| (1, term)).chain([(-1, right)]).rev().collect();
        Ok(Propagator::Arithmetic(Arithmetic::new(self.sum(multiples, 0)?, comparison)))
    }

    /// The sum of multiples of expressions, which are given last first.
    fn sum(&mut self, mut pending: Vec<(i64, Cell)>, nesting: usize) -> Result<Sum, Stop> {
        if nesting > MAX_NESTING {
            return Err(Stop::error(ConstraintError::TooDeep, Cell::NIL));
        }
        let (mut terms, mut constant) = (Vec::new(), 0);
        while let Some((factor, term)) = pending.pop() {
            self.solver.spend(FUEL_PER_SYMBOL)?;
            let (name, args) = self.parts(term);
            let part = match (self.solver.heap.shape(term), name, &args[..]) {
                (Shape::Var, ..) => {
                    Sum { terms: vec![(1, Summand::Variable(self.solver.integer(term)?))], constant: 0 }
                }
                (Shape::Int(_) | Shape::Huge(_), ..) => {
                    Sum { terms: Vec::new(), constant: integer(self.solver.heap, term)? }
                }
                (_, "+" | "-", &[left, right]) => {
                    pending.extend([(if name == "+" { factor } else { -factor }, right), (factor, left)]);
                    continue;
                }
                (_, "-", &[operand]) => {
                    pending.push((-factor, operand));
                    continue;
                }
                (_, "#" | "?", &[operand]) => {
                    self.solver.integer(operand)?;
                    pending.push((factor, operand));
                    continue;
                }
                _ => {
                    let function = Function::named(name, args.len());
                    self.application(
                        function.ok_or(Stop::error(ConstraintError::NotExpression, term))?,
                        &args,
                        nesting,
                    )?
                }
            };
            let part = part.times(factor)?;
            constant = within_limit(part.constant.checked_add(constant))?;
            terms.extend(part.terms);
        }
        Sum::collect(terms, constant)
    }

    fn application(&mut self, function: Function, args: &[Cell], nesting: usize) -> Result<Sum, Stop> {
        let mut operand =
            |place: usize| self.sum(args.get(place).map(|&arg| (1, arg)).into_iter().collect(), nesting + 1);
        let (left, right) = (operand(0)?, operand(1)?);
        let (function, right) = match function {
            Function::Times if left.terms.is_empty() => return right.times(left.constant),
            Function::Times if right.terms.is_empty() => return left.times(right.constant),
            Function::Times if left == right => (Function::Power, Sum { terms: Vec::new(), constant: 2 }),
            _ => (function, right),
        };
        if left.terms.is_empty()
            && right.terms.is_empty()
            && let Ok(value) = function.value(left.constant.into(), right.constant.into())
        {
            return Ok(Sum { terms: Vec::new(), constant: within_limit(value.try_into().ok())? });
        }
        Ok(Sum { terms: vec![(1, Summand::Apply(function, Box::new([left, right])))], constant: 0 })
    }
}
