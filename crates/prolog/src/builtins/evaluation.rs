//! Evaluates arithmetic expressions on the heap.

use super::functions::{FUNCTIONS, Failure, Function, Small};
use super::number::Number;
use super::{Call, GoalError, huge_functions};
use crate::fault::{ErrorKind, Wanted};
use crate::store::{Cell, Functor, Heap, MAX_INT, Shape, Symbols};

/// The number of possible arities of a function: 0, 1 or 2.
const ARITIES: usize = 3;

/// The arithmetic functions, indexed by a program's symbol for the name and then by arity.
#[derive(Debug)]
pub struct Functions(Vec<[Option<Function>; ARITIES]>);

impl Functions {
    pub fn new(symbols: &mut Symbols) -> Functions {
        let mut table = Vec::new();
        for &(name, function) in FUNCTIONS {
            let index = symbols.intern(name).index();
            table.resize(table.len().max(index + 1), [None; ARITIES]);
            table[index][function.arity()] = Some(function);
        }
        Functions(table)
    }

    /// The value of a dereferenced term that is an integer, or the sum or difference of two integers. This fast path
    /// covers most expressions.
    #[inline(always)]
    pub fn simple_value(&self, heap: &Heap, expression: Cell) -> Option<i64> {
        if let Some(value) = expression.as_int() {
            return Some(value);
        }
        let (function, [left, right]) = self.of_two_integers(heap, expression)?;
        let value = match function {
            Function::Sum => left + right,
            Function::Difference => left - right,
            _ => return None,
        };
        fits_cell(value).then_some(value)
    }

    /// The function and its operands, if a dereferenced term is a function of two integers.
    #[inline(always)]
    fn of_two_integers(&self, heap: &Heap, expression: Cell) -> Option<(Function, [i64; 2])> {
        let functor @ Functor { arity: 2, .. } = heap.functor(expression)? else { return None };
        let left = heap.at(expression.address() + 1).as_int()?;
        let right = heap.at(expression.address() + 2).as_int()?;
        Some((self.find(functor)?, [left, right]))
    }

    #[inline]
    fn find(&self, functor: Functor) -> Option<Function> {
        *self.0.get(functor.name.index())?.get(functor.arity)?
    }
}

/// Evaluates a dereferenced expression.
#[inline(always)]
pub fn evaluate(call: &mut Call, expression: Cell) -> Result<Number, GoalError> {
    // Most expressions are an integer or a function of two integers, and need no stack.
    if let Some(value) = expression.as_int() {
        return Ok(Number::Int(value));
    }
    if let Some((function, operands)) = call.program.functions().of_two_integers(call.heap, expression) {
        return match function.apply(&operands.map(Small::Int)) {
            Ok(Small::Int(value)) if fits_cell(value) => Ok(Number::Int(value)),
            _ => apply(call, function, expression, &operands.map(Number::Int)),
        };
    }
    evaluate_nested(call, expression)
}

fn fits_cell(value: i64) -> bool {
    value.unsigned_abs() <= MAX_INT as u64
}

#[derive(Clone, Copy, Debug)]
enum EvaluationTask {
    Evaluate(Cell),
    /// Applies `function` to the values on top of the value stack.
    Apply {
        function: Function,
        expression: Cell,
    },
}

fn evaluate_nested(call: &mut Call, whole: Cell) -> Result<Number, GoalError> {
    let mut tasks = vec![EvaluationTask::Evaluate(whole)];
    let mut values = Vec::new();
    while let Some(task) = tasks.pop() {
        call.spend(1)?;
        match task {
            EvaluationTask::Evaluate(expression) => values.extend(open(call, expression, &mut tasks)?),
            EvaluationTask::Apply { function, expression } => {
                let first = values.len() - function.arity();
                let value = apply(call, function, expression, &values[first..])?;
                values.truncate(first);
                values.push(value);
            }
        }
    }
    Ok(values.swap_remove(0))
}

/// Returns the value of a number. For a function, pushes the tasks that will compute its value and returns `None`.
fn open(call: &Call, expression: Cell, tasks: &mut Vec<EvaluationTask>) -> Result<Option<Number>, GoalError> {
    let error = |kind| GoalError::new(kind, expression);
    let shape = call.heap.shape(expression);
    match shape {
        Shape::Int(value) => Ok(Some(Number::Int(value))),
        Shape::Float(value) => Ok(Some(Number::Float(value.value()))),
        Shape::Var => Err(error(ErrorKind::UnboundNumber)),
        Shape::Huge(id) => Ok(Some(Number::Huge(call.program.symbols().huge(id).clone()))),
        Shape::String(text) => match call.program.symbols().name(text).parse::<char>() {
            Ok(character) => Ok(Some(Number::Int(u32::from(character).into()))),
            Err(_) => Err(error(ErrorKind::NotEvaluable)),
        },
        Shape::Atom(_) | Shape::Compound(_) => {
            let function = shape.callable().and_then(|functor| call.program.functions().find(functor));
            tasks.push(EvaluationTask::Apply { function: function.ok_or(error(ErrorKind::NotEvaluable))?, expression });
            tasks.extend(
                call.heap.args(expression).rev().map(|address| EvaluationTask::Evaluate(call.heap.at(address))),
            );
            Ok(None)
        }
    }
}

fn apply(call: &mut Call, function: Function, expression: Cell, operands: &[Number]) -> Result<Number, GoalError> {
    let outcome = match apply_to_small(function, operands) {
        Err(Failure::Overflow) => apply_to_huge(call, function, expression, operands)?,
        outcome => outcome,
    };
    let is_finite = |number: &Number| !matches!(number, Number::Float(value) if value.is_infinite());
    let kind = match outcome {
        Ok(Number::Float(value)) if value.is_nan() => ErrorKind::NoValue,
        Ok(Number::Float(value)) if value.is_infinite() && !operands.is_empty() && operands.iter().all(is_finite) => {
            ErrorKind::FloatOverflow
        }
        Ok(value) => return Ok(value),
        Err(Failure::NeedsIntegers) => {
            let place = operands.iter().position(|operand| matches!(operand, Number::Float(_))).unwrap_or(0);
            return Err(GoalError::wanting(Wanted::Integer, call.heap.arguments(expression)[place]));
        }
        Err(Failure::DivisionByZero) => ErrorKind::DivisionByZero,
        Err(Failure::Undefined) => ErrorKind::NoValue,
        Err(Failure::Overflow) => ErrorKind::Overflow,
    };
    Err(GoalError::new(kind, expression))
}

/// Fails with an overflow if an operand or the value is a huge integer.
fn apply_to_small(function: Function, operands: &[Number]) -> Result<Number, Failure> {
    let mut small = [Small::Int(0); ARITIES - 1];
    for (slot, operand) in small.iter_mut().zip(operands) {
        *slot = operand.as_small().ok_or(Failure::Overflow)?;
    }
    match function.apply(&small)? {
        Small::Int(value) if !fits_cell(value) => Err(Failure::Overflow),
        value => Ok(value.into()),
    }
}

#[cold]
fn apply_to_huge(
    call: &mut Call,
    function: Function,
    expression: Cell,
    operands: &[Number],
) -> Result<Result<Number, Failure>, GoalError> {
    let functor = call.heap.functor(expression).ok_or(GoalError::new(ErrorKind::Overflow, expression))?;
    let name = call.program.symbols().name(functor.name).clone();
    call.spend(huge_functions::fuel(&name, operands))?;
    if let Some(outcome) = huge_functions::apply(&name, operands) {
        return Ok(outcome);
    }
    if matches!(function, Function::Integers(_)) {
        return Ok(Err(Failure::NeedsIntegers));
    }
    let floats: Vec<Number> = operands.iter().map(|operand| Number::Float(operand.as_float())).collect();
    if operands.iter().any(|operand| matches!(operand, Number::Huge(value) if value.as_float().is_infinite())) {
        return Err(GoalError::new(ErrorKind::FloatOverflow, expression));
    }
    Ok(apply_to_small(function, &floats))
}
