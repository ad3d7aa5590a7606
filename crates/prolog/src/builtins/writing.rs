//! The built-ins that write output.

use super::atoms::{constant_text, spelled_text};
use super::evaluation::evaluate;
use super::number::Number;
use super::{BuiltIn, Call, GoalError};
use crate::Term;
use crate::fault::{ErrorKind, Wanted};
use crate::store::{Cell, Functor, ReadBack, Shape, Spine};
use crate::syntax::Quoting;

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("write", 1, |call| write(call, Quoting::Plain, "")).leftmost_only(),
    BuiltIn::new("writeln", 1, |call| write(call, Quoting::Plain, "\n")).leftmost_only(),
    BuiltIn::new("writeq", 1, |call| write(call, Quoting::Quoted, "")).leftmost_only(),
    BuiltIn::new("print", 1, |call| write(call, Quoting::Quoted, "")).leftmost_only(),
    BuiltIn::new("nl", 0, |call| emit(call, "\n")).leftmost_only(),
    BuiltIn::new("tab", 1, tab).leftmost_only(),
    BuiltIn::new("format", 1, |call| format(call, Cell::NIL)).leftmost_only(),
    BuiltIn::new("format", 2, |call| format(call, call.arg(1))).leftmost_only(),
];

/// Whether a goal, or a term in it that may be called, is named like a built-in that writes.
pub fn mentions_writing(goal: &Term) -> bool {
    let writes = |name: &str| BUILT_INS.iter().any(|built_in| built_in.indicator.name == name);
    goal.indicator().is_some_and(|indicator| writes(indicator.name)) || goal.args().iter().any(mentions_writing)
}

/// The size in symbols of the largest term that can be written. Its text would already exceed the output that is kept.
const MAX_SYMBOLS: usize = 20_000;
/// The fuel charged per subterm written. Building and printing a `Term` is slower than visiting a heap cell.
const FUEL_PER_SUBTERM: usize = 16;

fn emit(call: &mut Call, text: &str) -> Result<bool, GoalError> {
    call.output.write(text);
    Ok(true)
}

fn write(call: &mut Call, quoting: Quoting, ending: &str) -> Result<bool, GoalError> {
    let text = term_text(call, call.arg(0), quoting)?;
    emit(call, &(text + ending))
}

fn term_text(call: &mut Call, cell: Cell, quoting: Quoting) -> Result<String, GoalError> {
    let variable = |var: Cell| Term::var(&format!("_G{}", var.address()));
    let term = ReadBack { heap: call.heap, symbols: &call.program.symbols(), variable }.term(cell, MAX_SYMBOLS);
    for part in term.subterms() {
        let bytes = match part {
            Term::Elided => return Err(call.too_large()),
            Term::Atom(text) | Term::String(text) | Term::Literal(text) | Term::Compound(text, _) => text.len(),
            Term::Huge(value) => value.text().len(),
            Term::Peano(number) => *number as usize * "s()".len(),
            Term::Var(_) | Term::Int(_) | Term::Float(_) | Term::List(..) => 0,
        };
        call.spend((FUEL_PER_SUBTERM + bytes) as i64)?;
    }
    Ok(call.program.writer(quoting).write(&term))
}

fn tab(call: &mut Call) -> Result<bool, GoalError> {
    let Number::Int(count) = evaluate(call, call.arg(0))? else {
        return Err(GoalError::wanting(Wanted::Integer, call.arg(0)));
    };
    let count = count.max(0);
    call.spend(count)?;
    emit(call, &" ".repeat(count as usize))
}

/// Implements `format/1,2`. If `arguments` is not a list, it is taken as the only argument.
fn format(call: &mut Call, arguments: Cell) -> Result<bool, GoalError> {
    let source = call.arg(0);
    let template = match call.shape(0) {
        Shape::Atom(_) if source != Cell::NIL => constant_text(call, source)?,
        Shape::Atom(_) | Shape::String(_) | Shape::Compound(Functor::PAIR) => spelled_text(call, source)?,
        Shape::Int(_) | Shape::Huge(_) | Shape::Float(_) => constant_text(call, source)?,
        Shape::Var | Shape::Compound(_) => return Err(GoalError::wanting(Wanted::Text, source)),
    };
    let Spine { members, end } = call.heap.spine(arguments);
    let mut arguments = if end == Cell::NIL { members } else { vec![arguments] }.into_iter();

    let mut text = String::new();
    let mut chars = template.chars();
    while let Some(c) = chars.next() {
        if c == '~' {
            text += &directive(call, chars.next().unwrap_or(' '), &mut arguments)?;
        } else {
            text.push(c);
        }
    }
    match arguments.next() {
        Some(extra) => Err(GoalError::new(ErrorKind::TooManyArguments, extra)),
        None => emit(call, &text),
    }
}

/// The text that the directive `~letter` produces.
fn directive(call: &mut Call, letter: char, arguments: &mut impl Iterator<Item = Cell>) -> Result<String, GoalError> {
    let mut next = || arguments.next().ok_or(GoalError::new(ErrorKind::TooFewArguments, Cell::NIL));
    match letter {
        'n' => Ok("\n".into()),
        '~' => Ok("~".into()),
        'w' => term_text(call, next()?, Quoting::Plain),
        'q' => term_text(call, next()?, Quoting::Quoted),
        'a' => constant_text(call, next()?),
        'd' => Ok(call.any_integer(next()?)?.to_string()),
        _ => Err(GoalError::new(ErrorKind::UnknownDirective(letter), Cell::NIL)),
    }
}
