//! Finds the n queens program in a Prolog text, whatever its predicates are called.

use super::{Layer, Notation};
use crate::prolog::{Clause, Indicator, MAX_SOURCE, ReadError, Term, is_arithmetic, read_program};
use std::collections::HashSet;
use thiserror::Error;

/// Both `pqs` and `pq` take a number and the three lists.
const ARITY: usize = 4;
/// The two predicates under the paper's names.
pub const PQS: Indicator = Indicator::new("pqs", ARITY);
pub const PQ: Indicator = Indicator::new("pq", ARITY);

/// Why a text cannot be run.
#[derive(Clone, Debug, PartialEq, Error)]
pub enum ListingError {
    #[error("The program is longer than the limit of 64 KiB.")]
    TooLong,
    #[error(transparent)]
    Syntax(#[from] ReadError),
    #[error("The program is empty: it has no clauses.")]
    Empty,
    #[error("The program has clauses for {name}/{arity}, which is built in.")]
    DefinesBuiltIn { name: String, arity: usize },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Listing {
    /// In the order of the text: those that the usual query can reach, or all of them under a query of the user's.
    pub clauses: Vec<Clause>,
    /// The name of the predicate that plays the paper's `pqs`.
    pub pqs: String,
    /// The name of the predicate that plays the paper's `pq`.
    pub pq: String,
    pub notation: Notation,
}

/// All the clauses of a text.
pub fn read_clauses(source: &str) -> Result<Vec<Clause>, ListingError> {
    if source.len() > MAX_SOURCE {
        return Err(ListingError::TooLong);
    }
    Ok(read_program(source)?)
}

impl Listing {
    /// None if the clauses are no copy of Frühwirth's program.
    pub fn find(all: &[Clause]) -> Result<Option<Listing>, ListingError> {
        let Some(roles) = Roles::find(all) else { return Ok(None) };
        let clauses = reachable(all, roles)?;
        let notation = notation(&clauses, roles.pqs);
        Ok(Some(Listing { clauses, pqs: roles.pqs.name.into(), pq: roles.pq.name.into(), notation }))
    }

    /// Of a text that is known to be a copy, if it reads at all.
    #[cfg(test)]
    pub fn read(source: &str) -> Result<Listing, ListingError> {
        Ok(Listing::find(&read_clauses(source)?)?.expect("a copy of Frühwirth's program"))
    }

    pub fn pqs_indicator(&self) -> Indicator<'_> {
        Indicator::new(&self.pqs, ARITY)
    }

    pub fn pq_indicator(&self) -> Indicator<'_> {
        Indicator::new(&self.pq, ARITY)
    }

    pub fn is_pqs(&self, atom: &Term) -> bool {
        atom.indicator() == Some(self.pqs_indicator())
    }

    pub fn is_pq(&self, atom: &Term) -> bool {
        atom.indicator() == Some(self.pq_indicator())
    }

    /// Whether the specification speaks of this atom's predicate.
    pub fn is_specified(&self, atom: &Term) -> bool {
        self.is_pqs(atom) || self.is_pq(atom)
    }

    /// Whether a clause ends the walk of `pq`, as (3) does.
    pub fn places(&self, clause: &Clause) -> bool {
        self.is_pq(&clause.head) && !clause.calls(self.pq_indicator())
    }
}

/// The predicates that play the paper's two.
#[derive(Clone, Copy, Debug)]
struct Roles<'a> {
    pqs: Indicator<'a>,
    pq: Indicator<'a>,
}

impl Roles<'_> {
    /// The paper's names if they are there. Else the best pair in which a recursive predicate
    /// calls the other, since a file may hold other solvers too.
    fn find(clauses: &[Clause]) -> Option<Roles<'_>> {
        let is_defined = |predicate| clauses.iter().any(|clause| clause.defines(predicate));
        if is_defined(PQS) && is_defined(PQ) {
            return Some(Roles { pqs: PQS, pq: PQ });
        }
        let mut best = None;
        let mut best_score = 0;
        for clause in clauses {
            let Some(pqs) = recursion_over_rows(clause) else { continue };
            for pq in clause.body.iter().filter_map(Term::indicator) {
                if pq == pqs || pq.arity != ARITY {
                    continue;
                }
                let score = lists_taken_apart(clauses, pq);
                if score > best_score {
                    best = Some(Roles { pqs, pq });
                    best_score = score;
                }
            }
        }
        best
    }
}

/// The clause's predicate, if it calls itself as `pqs` does. The first argument must count rows:
/// a solver that recurses on a list is of another kind.
fn recursion_over_rows(clause: &Clause) -> Option<Indicator<'_>> {
    let predicate = clause.head.indicator()?;
    let is_like_pqs = predicate.arity == ARITY && clause.calls(predicate) && clause.head.args()[0].members().is_empty();
    is_like_pqs.then_some(predicate)
}

/// The most of the three lists that one head of `predicate` writes as `[_|_]`. For `pq` it is all three.
fn lists_taken_apart(clauses: &[Clause], predicate: Indicator) -> usize {
    let in_head = |clause: &Clause| {
        let lists = Layer::ALL.map(|layer| &clause.head.args()[layer.argument()]);
        lists.iter().filter(|list| !list.members().is_empty()).count()
    };
    clauses.iter().filter(|clause| clause.defines(predicate)).map(in_head).max().unwrap_or(0)
}

/// The clauses of the two predicates, and of all that they call.
fn reachable(all: &[Clause], roles: Roles) -> Result<Vec<Clause>, ListingError> {
    let mut reached = HashSet::from([roles.pqs, roles.pq]);
    let mut unvisited = vec![roles.pqs, roles.pq];
    while let Some(predicate) = unvisited.pop() {
        for clause in all.iter().filter(|clause| clause.defines(predicate)) {
            if is_arithmetic(predicate) {
                return Err(ListingError::DefinesBuiltIn { name: predicate.name.into(), arity: predicate.arity });
            }
            for called in clause.body.iter().filter_map(Term::indicator) {
                if reached.insert(called) {
                    unvisited.push(called);
                }
            }
        }
    }
    let is_reached = |clause: &&Clause| clause.head.indicator().is_some_and(|predicate| reached.contains(&predicate));
    Ok(all.iter().filter(is_reached).cloned().collect())
}

/// Peano if `pqs` counts with `s`, or if nothing in the program suggests integers.
fn notation(clauses: &[Clause], pqs: Indicator) -> Notation {
    let is_successor = |term: &Term| matches!(term, Term::Peano(_)) || term.indicator() == Some(Indicator::new("s", 1));
    let counts_with_s = |atom: &Term| atom.indicator() == Some(pqs) && is_successor(&atom.args()[0]);
    let suggests_integers = |atom: &Term| {
        atom.indicator().is_some_and(is_arithmetic) || atom.args().iter().any(|arg| matches!(arg, Term::Int(1..)))
    };
    let atoms = || clauses.iter().flat_map(Clause::atoms);
    if atoms().any(counts_with_s) || !atoms().any(suggests_integers) { Notation::Peano } else { Notation::Integer }
}
