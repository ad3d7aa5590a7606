//! `listing/0,1`, which write the clauses that the program has at this moment.

use super::writing::emit;
use super::{Call, GoalError};
use crate::choice::Way;
use crate::fault::{ErrorKind, Wanted};
use crate::program::Definition;
use crate::store::{Cell, Functor, PredicateId, Shape};
use crate::syntax::{Quoting, portray_clause};
use crate::{Clause, Term};
use indexmap::IndexSet;

/// The fuel charged per symbol of a clause, which is read back and laid out.
const FUEL_PER_SYMBOL: i64 = 16;

pub fn list_all(call: &mut Call) -> Result<bool, GoalError> {
    let predicates = own_predicates(call)?;
    write_predicates(call, predicates.into_iter().collect())
}

/// The argument is a name, a term `Name/Arity`, or a list of those.
pub fn list_named(call: &mut Call) -> Result<bool, GoalError> {
    let wanted = call.arg(0);
    let is_list = wanted == Cell::NIL || call.heap.split_list(wanted).is_some();
    let own = own_predicates(call)?;
    let mut predicates = Vec::new();
    for specification in if is_list { call.members(wanted)? } else { vec![wanted] } {
        call.spend(own.len() as i64)?;
        let (name, arity) = name_and_arity(call, specification)?;
        let symbols = call.program.symbols();
        let fits = |functor: Functor| {
            (name.is_var() || name == Cell::atom(functor.name))
                && arity.is_none_or(|arity| arity == functor.arity as i64)
        };
        let found = predicates.len();
        predicates.extend(own.iter().filter(|&&predicate| fits(symbols.functor(predicate))));
        if predicates.len() == found && !name.is_var() {
            return Err(GoalError::new(ErrorKind::NothingToList, specification));
        }
    }
    write_predicates(call, predicates)
}

fn name_and_arity(call: &Call, specification: Cell) -> Result<(Cell, Option<i64>), GoalError> {
    match call.heap.shape(specification) {
        Shape::Atom(_) | Shape::Var => Ok((specification, None)),
        Shape::Compound(Functor { name, arity: 2 }) if call.program.symbols().name(name).as_ref() == "/" => {
            let parts = call.heap.arguments(specification);
            Ok((parts[0], (!parts[1].is_var()).then(|| call.integer(parts[1])).transpose()?))
        }
        _ => Err(GoalError::wanting(Wanted::Predicate, specification)),
    }
}

/// The predicates of the text, in its order, and then the other dynamic ones.
fn own_predicates(call: &mut Call) -> Result<IndexSet<PredicateId>, GoalError> {
    let program = call.program;
    let mut dynamic = call.database.dynamic_predicates();
    call.spend((program.clauses().len() + dynamic.len()) as i64)?;
    let symbols = program.symbols();
    dynamic.sort_by_key(|&predicate| (symbols.indicator(predicate).name, symbols.functor(predicate).arity));
    Ok((0..program.clauses().len()).map(|clause| program.code(clause).predicate).chain(dynamic).collect())
}

fn write_predicates(call: &mut Call, predicates: Vec<PredicateId>) -> Result<bool, GoalError> {
    let program = call.program;
    let mut text = String::new();
    for predicate in predicates {
        let clauses: Vec<Way> = match program.definition(predicate) {
            Definition::Clauses { first } => program.clauses_from(first).collect(),
            _ => {
                let symbols = program.symbols();
                let indicator = symbols.indicator(predicate);
                let name = program.writer(Quoting::Quoted).write(&Term::atom(indicator.name));
                text += &format!(":- dynamic {name}/{}.\n\n", indicator.arity);
                call.database.clauses(predicate, 0).collect()
            }
        };
        for clause in clauses {
            let code = call.database.code(program, clause);
            call.spend(FUEL_PER_SYMBOL * code.fuel as i64)?;
            let clause = code.decompile(&program.symbols());
            text += &portray_clause(&as_term(clause), program.operators());
        }
        text += "\n";
    }
    emit(call, &text)
}

fn as_term(Clause { head, body }: Clause) -> Term {
    let body = body.into_iter().rev().reduce(|rest, goal| Term::compound(",", vec![goal, rest]));
    Term::compound(":-", vec![head, body.unwrap_or(Term::atom("true"))])
}
