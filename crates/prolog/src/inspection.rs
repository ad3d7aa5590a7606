//! The query and the bindings as text, with nothing elided.

use crate::syntax::Quoting;
use crate::{Cell, Constraints, GoalId, Inspector, Term};
use std::collections::HashSet;
use std::rc::Rc;

/// The limit on the total characters of names in all the terms. Shared subterms can make a term's text exponentially
/// long.
const MAX_SIZE: usize = 250_000;

/// The state of the search after a step. Terms are printed in full, as by `writeq`, and each variable has the same name
/// throughout.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Inspection {
    /// The current query, from left to right. After `fail` it is the query that failed, and after `done` it is empty.
    pub goals: Vec<String>,
    /// Each named variable of the initial query with its value, in order of appearance.
    pub bindings: Vec<(String, String)>,
    /// The last 16 KiB of the program's output.
    pub output: String,
    /// Each variable of `goals` and `bindings` that has a domain, with that domain as SWI-Prolog writes it.
    pub domains: Vec<(String, String)>,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug, thiserror::Error)]
#[error(
    "The goals and bindings are too large to inspect: together they may have 250,000 characters of names, \
     and a term may be nested 200 deep."
)]
pub struct TooLarge;

/// Reads an `Inspection`. This is a free function because any method of `Inspection` would be part of the public API.
pub fn inspect(inspector: &Inspector) -> Result<Inspection, TooLarge> {
    let mut reader = WholeReader { inspector, room: MAX_SIZE, variables: HashSet::new() };
    let mut inspection =
        Inspection { goals: Vec::new(), bindings: Vec::new(), output: inspector.output().text(), domains: Vec::new() };
    for goal in inspector.query() {
        let goal = reader.read_goal(goal)?;
        inspection.goals.push(inspector.program().writer(Quoting::Quoted).write(&goal));
    }
    for (name, var) in inspector.plain_query_variables() {
        let value = reader.read(var)?;
        inspection.bindings.push((name.to_string(), inspector.program().writer(Quoting::Quoted).write(&value)));
    }
    for (var, domain) in Constraints::at(inspector).cells() {
        if let Term::Var(name) = inspector.plain_term_within(var, 1)
            && reader.variables.contains(&name)
        {
            let text = domain.to_string();
            reader.take(text.len())?;
            inspection.domains.push((name.to_string(), text));
        }
    }
    Ok(inspection)
}

/// Reads terms in full, until they exceed a shared budget of characters.
#[derive(Debug)]
struct WholeReader<'a> {
    inspector: &'a Inspector,
    room: usize,
    /// The variables that have been read.
    variables: HashSet<Rc<str>>,
}

impl WholeReader<'_> {
    fn read_goal(&mut self, goal: GoalId) -> Result<Term, TooLarge> {
        let symbols = self.inspector.program().symbols();
        let indicator = symbols.indicator(self.inspector.predicate(goal));
        self.take(indicator.name.len())?;
        let args = (0..indicator.arity).map(|place| self.read(self.inspector.arg(goal, place)));
        Ok(Term::compound(indicator.name, args.collect::<Result<_, _>>()?))
    }

    fn read(&mut self, cell: Cell) -> Result<Term, TooLarge> {
        let term = self.inspector.plain_term_within(cell, self.room);
        for part in term.subterms() {
            if let Term::Var(name) = part {
                self.variables.insert(name.clone());
            }
            self.take(match part {
                Term::Var(name)
                | Term::Atom(name)
                | Term::Literal(name)
                | Term::String(name)
                | Term::Compound(name, _) => name.len(),
                Term::Huge(value) => value.text().len(),
                Term::Peano(number) => *number as usize,
                Term::Int(_) | Term::Float(_) | Term::List(..) => 1,
                Term::Elided => return Err(TooLarge),
            })?;
        }
        Ok(term)
    }

    fn take(&mut self, characters: usize) -> Result<(), TooLarge> {
        self.room = self.room.checked_sub(characters.max(1)).ok_or(TooLarge)?;
        Ok(())
    }
}
