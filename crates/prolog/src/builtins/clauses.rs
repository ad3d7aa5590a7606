//! `clause/2`, for meta-interpreters.

use super::{BuiltIn, Call, GoalError};
use crate::Choice;
use crate::fault::{ErrorKind, Wanted};
use crate::program::{ClauseCode, Definition};
use crate::store::{Cell, Functor, Symbol};

pub const BUILT_INS: &[BuiltIn] = &[BuiltIn::new("clause", 2, clause)];

/// On a retry, `call.attempt` is the index of the clause to try.
fn clause(call: &mut Call) -> Result<bool, GoalError> {
    let head = call.arg(0);
    let functor = call.shape(0).callable().ok_or(GoalError::wanting(Wanted::Goal, head))?;
    let program = call.program;
    let first = match program.definition(program.callee(functor)) {
        Definition::Clauses { first } => Some(first.number()),
        Definition::BuiltIn(_) => return Err(GoalError::new(ErrorKind::NotDefinedByClauses, head)),
        Definition::Undefined if functor == Functor::CONJUNCTION => {
            return Err(GoalError::new(ErrorKind::NotDefinedByClauses, head));
        }
        // A meta-interpreter that has read a library clause will go on to ask for the clauses of its helpers.
        Definition::Undefined => program.first_library_clause(functor),
        Definition::Empty => None,
    };
    let Some(first) = first else { return Ok(false) };
    let code = program.code(first.max(call.attempt));
    call.next_attempt = code.alternative.map(Choice::number);
    call.heap.burn(code.fuel);

    let args = call.heap.args(head).start;
    if !call.heap.unify_all(&code.head, args) {
        return Ok(false);
    }
    let body = build_body(call, code)?;
    Ok(call.unify_arg(1, body))
}

/// Builds the clause's body on the heap as a conjunction, or as `true` for a fact.
fn build_body(call: &mut Call, code: &ClauseCode) -> Result<Cell, GoalError> {
    let mut goals = vec![Cell::UNSET; code.body.len()];
    for goal in &code.body {
        let start = call.heap.build_arguments(&goal.args);
        let args: Vec<Cell> = (start..start + goal.args.arity).map(|address| call.heap[address]).collect();
        goals[goal.place] = call.heap.new_compound(call.program.symbols().functor(goal.predicate).name, &args);
    }
    match goals.into_iter().rev().reduce(|rest, goal| call.heap.new_compound(Symbol::COMMA, &[goal, rest])) {
        Some(body) => Ok(body),
        None => call.new_atom("true"),
    }
}
