//! `clause/2`, for meta-interpreters.

use super::{BuiltIn, Call, GoalError};
use crate::choice::Way;
use crate::fault::{ErrorKind, Wanted};
use crate::program::{ClauseCode, Definition, Key};
use crate::store::{Cell, Functor, PredicateId, Symbol};

pub const BUILT_INS: &[BuiltIn] = &[BuiltIn::new("clause", 2, clause)];

/// On a retry, `call.attempt` is the rank of the clause to try.
fn clause(call: &mut Call) -> Result<bool, GoalError> {
    let head = call.arg(0);
    let functor = call.shape(0).callable().ok_or(GoalError::wanting(Wanted::Goal, head))?;
    let predicate = call.program.callee(functor);
    let key = Key::of_goal(call.heap, call.heap.args(head).start, functor.arity);
    let (clause, next) = if call.database.is_dynamic(predicate, call.view) {
        let Some(clause) = call.database.first((predicate, key), call.attempt, call.view) else { return Ok(false) };
        (clause, call.database.first((predicate, Key::ANY), clause.rank() + 1, call.view))
    } else {
        let Some(first) = first_written(call, predicate, functor)? else { return Ok(false) };
        let clause = Way::of_rank(first.rank().max(call.attempt));
        (clause, call.program.code(clause.index()).alternative)
    };
    call.next_attempt = next.map(Way::rank);
    let code = call.database.code(call.program, clause);
    unify_clause(call, &code, head, call.arg(1))
}

/// The first clause of a predicate that is not dynamic.
fn first_written(call: &Call, predicate: PredicateId, functor: Functor) -> Result<Option<Way>, GoalError> {
    let built_in = GoalError::new(ErrorKind::NotDefinedByClauses, call.arg(0));
    match call.program.definition(predicate) {
        Definition::Clauses { first } => Ok(Some(first)),
        Definition::BuiltIn(_) => Err(built_in),
        Definition::Undefined if functor == Functor::CONJUNCTION => Err(built_in),
        // A meta-interpreter that has read a library clause will go on to ask for the clauses of its helpers.
        Definition::Undefined => Ok(call.program.first_library_clause(functor).map(Way::library_clause)),
        Definition::Dynamic { first } => Ok(first),
    }
}

/// Unifies a clause with a dereferenced head of its predicate, and a body.
pub(super) fn unify_clause(call: &mut Call, code: &ClauseCode, head: Cell, body: Cell) -> Result<bool, GoalError> {
    call.heap.burn(code.fuel);
    call.heap.reserve_registers(code.variables.len());
    if !call.heap.unify_all(&code.head, call.heap.args(head).start) {
        return Ok(false);
    }
    let built = build_body(call, code)?;
    Ok(call.heap.unify(body, built))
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
