//! The built-ins that write output.

use super::evaluation::evaluate;
use super::format::format;
use super::listing::{list_all, list_named};
use super::number::Number;
use super::writef::writef;
use super::{BuiltIn, Call, GoalError};
use crate::Term;
use crate::fault::Wanted;
use crate::store::{Cell, ReadBack};
use crate::syntax::{Quoting, portray_clause, with_lettered_variables};

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("write", 1, |call| write(call, Quoting::Plain, "")).leftmost_only(),
    BuiltIn::new("writeln", 1, |call| write(call, Quoting::Plain, "\n")).leftmost_only(),
    BuiltIn::new("write_ln", 1, |call| write(call, Quoting::Plain, "\n")).leftmost_only(),
    BuiltIn::new("writeq", 1, |call| write(call, Quoting::Quoted, "")).leftmost_only(),
    BuiltIn::new("print", 1, |call| write(call, Quoting::Quoted, "")).leftmost_only(),
    BuiltIn::new("write_canonical", 1, |call| write(call, Quoting::Canonical, "")).leftmost_only(),
    BuiltIn::new("display", 1, |call| write(call, Quoting::Structural, "")).leftmost_only(),
    BuiltIn::new("listing", 0, list_all).leftmost_only(),
    BuiltIn::new("listing", 1, list_named).leftmost_only(),
    BuiltIn::new("portray_clause", 1, portray).leftmost_only(),
    BuiltIn::new("nl", 0, |call| emit(call, "\n")).leftmost_only(),
    BuiltIn::new("tab", 1, tab).leftmost_only(),
    BuiltIn::new("put_char", 1, put).leftmost_only(),
    BuiltIn::new("put", 1, put).leftmost_only(),
    BuiltIn::new("flush_output", 0, |_| Ok(true)).leftmost_only(),
    BuiltIn::new("format", 1, |call| format(call, Cell::NIL)).leftmost_only(),
    BuiltIn::new("format", 2, |call| format(call, call.arg(1))).leftmost_only(),
    BuiltIn::new("writef", 1, |call| writef(call, Cell::NIL)).leftmost_only(),
    BuiltIn::new("writef", 2, |call| writef(call, call.arg(1))).leftmost_only(),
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

pub(super) fn emit(call: &mut Call, text: &str) -> Result<bool, GoalError> {
    call.output.write(text);
    Ok(true)
}

fn write(call: &mut Call, quoting: Quoting, ending: &str) -> Result<bool, GoalError> {
    let text = term_text(call, call.arg(0), quoting)?;
    emit(call, &(text + ending))
}

pub(super) fn term_text(call: &mut Call, cell: Cell, quoting: Quoting) -> Result<String, GoalError> {
    let term = whole_term(call, cell)?;
    let term = if quoting == Quoting::Canonical { with_lettered_variables(&term) } else { term };
    Ok(call.program.writer(quoting).write(&term))
}

fn whole_term(call: &mut Call, cell: Cell) -> Result<Term, GoalError> {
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
    Ok(term)
}

fn portray(call: &mut Call) -> Result<bool, GoalError> {
    let clause = whole_term(call, call.arg(0))?;
    emit(call, &portray_clause(&clause, call.program.operators()))
}

fn tab(call: &mut Call) -> Result<bool, GoalError> {
    let Number::Int(count) = evaluate(call, call.arg(0))? else {
        return Err(GoalError::wanting(Wanted::Integer, call.arg(0)));
    };
    let spaces = repeated(call, " ", count)?;
    emit(call, &spaces)
}

fn put(call: &mut Call) -> Result<bool, GoalError> {
    emit(call, &call.character(call.arg(0))?.to_string())
}

/// `text` repeated `count` times, or not at all if that is negative.
pub(super) fn repeated(call: &mut Call, text: &str, count: i64) -> Result<String, GoalError> {
    let count = count.max(0);
    call.spend(count.saturating_mul(text.len().max(1) as i64))?;
    Ok(text.repeat(count as usize))
}
