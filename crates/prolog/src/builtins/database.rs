//! The built-ins that add and remove clauses.

use super::clauses::unify_clause;
use super::{BuiltIn, Call, GoalError};
use crate::database::End;
use crate::fault::{ErrorKind, Wanted};
use crate::program::{Definition, Key, lettered_base_name};
use crate::store::{Cell, Functor, PredicateId, ReadBack, Shape};
use crate::{Clause, Indicator, Term};
use indexmap::IndexSet;
use std::cell::RefCell;

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("assert", 1, |call| assert(call, End::Last)).leftmost_only(),
    BuiltIn::new("asserta", 1, |call| assert(call, End::First)).leftmost_only(),
    BuiltIn::new("assertz", 1, |call| assert(call, End::Last)).leftmost_only(),
    BuiltIn::new("retract", 1, retract).leftmost_only(),
    BuiltIn::new("retractall", 1, retract_all).leftmost_only(),
];

/// The size limit for one clause, in symbols.
const MAX_SYMBOLS: usize = 250_000;
/// The fuel charged per symbol. Building and compiling a `Term` is slower than visiting a heap cell.
const FUEL_PER_SYMBOL: i64 = 16;

/// The head of a dereferenced clause, and its body unless it is a fact.
fn split(call: &Call, clause: Cell) -> (Cell, Option<Cell>) {
    match call.heap.shape(clause) {
        Shape::Compound(Functor { name, arity: 2 }) if call.program.symbols().name(name).as_ref() == ":-" => {
            let parts = call.heap.arguments(clause);
            (parts[0], Some(parts[1]))
        }
        _ => (clause, None),
    }
}

/// The predicate of a dereferenced head, which must be dynamic or unknown, and the key of its first argument.
fn changeable(call: &Call, head: Cell) -> Result<(PredicateId, Key), GoalError> {
    let functor = call.heap.shape(head).callable().filter(|&functor| functor != Functor::PAIR);
    let functor = functor.ok_or(GoalError::wanting(Wanted::Head, head))?;
    let predicate = call.program.callee(functor);
    match call.program.definition(predicate) {
        Definition::Clauses { .. } => Err(GoalError::new(ErrorKind::ChangesStatic, head)),
        Definition::BuiltIn(_) => Err(GoalError::new(ErrorKind::ChangesBuiltIn, head)),
        Definition::Undefined if functor == Functor::CONJUNCTION => {
            Err(GoalError::new(ErrorKind::ChangesBuiltIn, head))
        }
        Definition::Dynamic { .. } | Definition::Undefined => {
            Ok((predicate, Key::of_goal(call.heap, call.heap.args(head).start, functor.arity)))
        }
    }
}

/// Like `changeable`. As in SWI-Prolog, an unknown predicate becomes dynamic, so that its goals fail from then on.
fn made_dynamic(call: &mut Call, head: Cell) -> Result<(PredicateId, Key), GoalError> {
    let (predicate, key) = changeable(call, head)?;
    if !call.database.is_dynamic(predicate, call.view) {
        call.database.declare(predicate);
    }
    Ok((predicate, key))
}

fn assert(call: &mut Call, end: End) -> Result<bool, GoalError> {
    let (head, body) = split(call, call.arg(0));
    changeable(call, head)?;
    let term = read_with_letters(call, call.arg(0))?;
    let clause = match (body, term.args()) {
        (Some(body), [_, goals]) if !is_body(goals) => {
            return Err(GoalError::new(ErrorKind::IsNot(Wanted::Goal), body));
        }
        (Some(_), [head, goals]) if *goals == Term::atom("true") => Clause { head: head.as_goal(), body: Vec::new() },
        (Some(_), [head, goals]) => Clause { head: head.as_goal(), body: goals.conjuncts() },
        _ => Clause { head: term.as_goal(), body: Vec::new() },
    };
    call.database.add(call.program, &clause, end).map_err(|kind| GoalError::new(kind, head))?;
    Ok(true)
}

/// Reads a whole term, and names its variables `A`, `B` and so on.
fn read_with_letters(call: &mut Call, cell: Cell) -> Result<Term, GoalError> {
    let variables = RefCell::new(IndexSet::new());
    let variable = |var: Cell| Term::var(&lettered_base_name(variables.borrow_mut().insert_full(var).0)[1..]);
    let term = ReadBack { heap: call.heap, symbols: &call.program.symbols(), variable }.term(cell, MAX_SYMBOLS);
    for part in term.subterms() {
        call.spend(match part {
            Term::Elided => return Err(call.too_large()),
            Term::Peano(number) => FUEL_PER_SYMBOL + i64::from(*number),
            _ => FUEL_PER_SYMBOL,
        })?;
    }
    Ok(term)
}

fn is_body(term: &Term) -> bool {
    match term.indicator() {
        Some(Indicator { name: "," | ";" | "->", arity: 2 } | Indicator { name: "\\+", arity: 1 }) => {
            term.args().iter().all(is_body)
        }
        Some(_) => true,
        None => matches!(term, Term::Var(_) | Term::Peano(_)),
    }
}

/// On a retry, `call.attempt` is the rank of the clause to try. As in SWI-Prolog, a clause that was there at the call
/// is a solution even if another goal has removed it since.
fn retract(call: &mut Call) -> Result<bool, GoalError> {
    let (head, body) = split(call, call.arg(0));
    let goal = made_dynamic(call, head)?;
    let Some(clause) = call.database.first(goal, call.attempt, call.view) else { return Ok(false) };
    call.next_attempt = call.database.first(goal, clause.rank() + 1, call.view).map(|next| next.rank());
    let body = body.map_or_else(|| call.new_atom("true"), Ok)?;
    let code = call.database.code(call.program, clause);
    let fits = unify_clause(call, &code, head, body)?;
    if fits {
        call.database.remove(clause);
    }
    Ok(fits)
}

fn retract_all(call: &mut Call) -> Result<bool, GoalError> {
    let head = call.arg(0);
    let goal = made_dynamic(call, head)?;
    let mut from = 0;
    while let Some(clause) = call.database.first(goal, from, call.view) {
        let code = call.database.code(call.program, clause);
        call.spend(code.fuel as i64)?;
        call.heap.reserve_registers(code.variables.len());
        let mark = call.heap.mark();
        if call.heap.unify_all(&code.head, call.heap.args(head).start) {
            call.database.remove(clause);
        }
        call.heap.undo(mark);
        from = clause.rank() + 1;
    }
    Ok(true)
}
