//! The built-ins that post a constraint. `engine/labelling.rs` runs those that search for values.

use super::evaluation::evaluate;
use super::{BuiltIn, Call, GoalError, Implementation};
use crate::constraints::{Comparison, Propagator, Reader, Solver, Stop, members};
use crate::fault::{ConstraintError, ErrorKind};
use crate::store::Cell;

/// The forms of labelling, which differ in their arguments.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Labelling {
    Variable,
    List,
    WithOptions,
}

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("dif", 2, |call| post(call, "dif", 2, |_, _| Ok(Propagator::Dif))),
    BuiltIn::new("in", 2, |call| post(call, "in", 2, within)),
    BuiltIn::new("ins", 2, |call| post(call, "ins", 2, all_within)),
    BuiltIn::new("#=", 2, |call| compare(call, "#=", Comparison::Equal)),
    BuiltIn::new("#\\=", 2, |call| compare(call, "#\\=", Comparison::Unequal)),
    BuiltIn::new("#<", 2, |call| compare(call, "#<", Comparison::Less)),
    BuiltIn::new("#>", 2, |call| compare(call, "#>", Comparison::Greater)),
    BuiltIn::new("#=<", 2, |call| compare(call, "#=<", Comparison::AtMost)),
    BuiltIn::new("#>=", 2, |call| compare(call, "#>=", Comparison::AtLeast)),
    BuiltIn::new("sum", 3, |call| post(call, "sum", 3, sum)),
    BuiltIn::new("all_different", 1, |call| post(call, "all_different", 1, all_different)),
    BuiltIn::new("all_distinct", 1, |call| post(call, "all_distinct", 1, all_distinct)),
    BuiltIn::new("element", 3, |call| post(call, "element", 3, element)),
    labelling("indomain", 1, Labelling::Variable),
    labelling("label", 1, Labelling::List),
    labelling("labeling", 2, Labelling::WithOptions),
];

const fn labelling(name: &'static str, arity: usize, form: Labelling) -> BuiltIn {
    BuiltIn { implementation: Implementation::Label(form), ..BuiltIn::new(name, arity, |_| Ok(false)) }.leftmost_only()
}

/// Posts the constraint that `read` makes of the goal's arguments, and propagates it.
fn post(
    call: &mut Call,
    name: &str,
    arity: usize,
    read: impl FnOnce(&mut Reader, &[Cell]) -> Result<Propagator, Stop>,
) -> Result<bool, GoalError> {
    let args: Vec<Cell> = (0..arity).map(|place| call.arg(place)).collect();
    let goal = call.heap.new_compound(call.program.symbols_mut().intern(name), &args);
    let symbols = call.program.symbols();
    Solver::run(call.heap, |solver| {
        let propagator = read(&mut Reader { solver, symbols: &symbols }, &args)?;
        solver.post(goal, propagator)
    })
}

fn compare(call: &mut Call, name: &str, comparison: Comparison) -> Result<bool, GoalError> {
    let mark = call.heap.mark();
    match post(call, name, 2, |reader, args| reader.comparison(&args[..1], comparison, args[1])) {
        Err(overflow) if overflow.kind == ErrorKind::Constraint(ConstraintError::Overflow) => {
            call.heap.undo(mark);
            calculate(call, comparison).ok_or(overflow)
        }
        outcome => outcome,
    }
}

/// Decides a comparison of integers that are too large for a domain, if plain arithmetic can.
fn calculate(call: &mut Call, comparison: Comparison) -> Option<bool> {
    let sides = [call.arg(0), call.arg(1)];
    if comparison == Comparison::Equal
        && let Some(place) = sides.iter().position(|side| side.is_var())
    {
        let number = evaluate(call, sides[1 - place]).ok()?;
        let value = call.new_number(number).ok()?;
        return Some(call.unify_arg(place, value));
    }
    let order = evaluate(call, sides[0]).ok()?.compare(&evaluate(call, sides[1]).ok()?);
    Some(comparison.differences().contains(order as i64))
}

fn within(reader: &mut Reader, args: &[Cell]) -> Result<Propagator, Stop> {
    Ok(Propagator::Within(vec![reader.solver.integer(args[0])?], reader.domain(args[1])?))
}

fn all_within(reader: &mut Reader, args: &[Cell]) -> Result<Propagator, Stop> {
    Ok(Propagator::Within(reader.variables(args[0])?, reader.domain(args[1])?))
}

fn sum(reader: &mut Reader, args: &[Cell]) -> Result<Propagator, Stop> {
    let terms = members(reader.solver.heap, args[0])?;
    for &term in &terms {
        reader.solver.integer(term)?;
    }
    if args[1].is_var() {
        return Err(GoalError::new(ErrorKind::Unbound, args[1]).into());
    }
    let (name, operands) = reader.parts(args[1]);
    let comparison = Comparison::named(name).filter(|_| operands.is_empty());
    reader.comparison(&terms, comparison.ok_or(Stop::error(ConstraintError::NotComparison, args[1]))?, args[2])
}

fn all_different(reader: &mut Reader, args: &[Cell]) -> Result<Propagator, Stop> {
    reader.variables(args[0]).map(Propagator::AllDifferent)
}

fn all_distinct(reader: &mut Reader, args: &[Cell]) -> Result<Propagator, Stop> {
    reader.variables(args[0]).map(Propagator::AllDistinct)
}

fn element(reader: &mut Reader, args: &[Cell]) -> Result<Propagator, Stop> {
    let members = reader.variables(args[1])?;
    Ok(Propagator::Element { index: reader.solver.integer(args[0])?, members, value: reader.solver.integer(args[2])? })
}
