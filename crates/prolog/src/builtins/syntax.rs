//! The built-ins about the syntax of terms.

use super::text::{Form, any_text};
use super::writing::term_text;
use super::{BuiltIn, Call, GoalError};
use crate::fault::Wanted;
use crate::store::{Cell, Compiler, Heap, Shape};
use crate::syntax::{Quoting, read_term_with};

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("current_op", 3, current_op),
    BuiltIn::new("term_to_atom", 2, |call| convert(call, Form::Atom)).leftmost_only(),
    BuiltIn::new("term_string", 2, |call| convert(call, Form::String)).leftmost_only(),
];

/// The fuel charged per byte that is parsed. Parsing is much slower than visiting a heap cell.
const FUEL_PER_BYTE: i64 = 32;

/// `call.attempt` is an index into the name's definitions.
fn current_op(call: &mut Call) -> Result<bool, GoalError> {
    let Shape::Atom(name) = call.shape(2) else { return Err(GoalError::wanting(Wanted::Atom, call.arg(2))) };
    let definitions = call.program.operators().definitions(call.program.symbols().name(name));
    let Some(operator) = definitions.get(call.attempt) else { return Ok(false) };
    if call.attempt + 1 < definitions.len() {
        call.next_attempt = Some(call.attempt + 1);
    }
    Ok(call.unify_arg(0, Cell::int(operator.priority.into()))
        && Form::Atom.unify(call, 1, operator.specifier.into())?)
}

/// Reads the text if it is given, and else writes the term.
fn convert(call: &mut Call, form: Form) -> Result<bool, GoalError> {
    if call.arg(1).is_var() {
        let text = term_text(call, call.arg(0), Quoting::Quoted)?;
        return form.unify(call, 1, &text);
    }
    let text = any_text(call, call.arg(1))?;
    call.spend(FUEL_PER_BYTE * text.len() as i64)?;
    // The text counts against the limit on atoms, which so bounds the names in it.
    call.new_atom(&text)?;
    let term = read_term_with(call.program.operators(), &text);
    let term = term.map_err(|_| GoalError::wanting(Wanted::TermText, call.arg(1)))?;
    let mut symbols = call.program.symbols_mut();
    let mut compiler = Compiler::new(&mut symbols);
    let patterns = compiler.compile_all(&[term]);
    // Copying the term from another heap makes its variables nameless, as all those of a built-in are.
    let mut aside = Heap::default();
    aside.reserve_registers(compiler.variables().len());
    let address = aside.build_all(&patterns);
    drop(symbols);
    let read = call.heap.import(&aside, aside.at(address)).ok_or(call.too_large())?;
    Ok(call.unify_arg(0, read))
}
