//! Finds the n queens program in a Prolog text, whatever its predicates are called.

use super::shape::{ARITY, Order, ProgramShape};
use super::{ArgumentPlaces, Layer, Notation};
use prolog::{Clause, Indicator, Term, is_arithmetic};
use std::collections::HashSet;
use thiserror::Error;

/// A copy of the program redefines an arithmetic built-in.
#[derive(Clone, Debug, PartialEq, Error)]
#[error("The program has clauses for {name}/{arity}, which is built in.")]
pub struct DefinesBuiltIn {
    name: String,
    arity: usize,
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
    pub(super) order: Order,
}

impl Listing {
    /// None if the clauses are no copy of Frühwirth's program.
    pub fn find(all: &[Clause]) -> Result<Option<Listing>, DefinesBuiltIn> {
        let Some(shape) = ProgramShape::of(all) else { return Ok(None) };
        let clauses = reachable(all, shape)?;
        let notation = shape.notation(&clauses);
        Ok(Some(Listing {
            clauses,
            pqs: shape.pqs.name.into(),
            pq: shape.pq.name.into(),
            notation,
            order: shape.order,
        }))
    }

    /// The same, with all the clauses of the text. A query of the user's may call any of them.
    pub fn with_all(self, clauses: Vec<Clause>) -> Listing {
        Listing { clauses, ..self }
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

    /// Where a `pqs` or `pq` atom has which argument.
    pub fn arguments_of(&self, atom: &Term) -> ArgumentPlaces {
        if self.is_pq(atom) { self.order.pq } else { self.order.pqs }
    }

    /// The queen of a `pq` atom, or the count of a `pqs` atom.
    pub fn number_in<'a>(&self, atom: &'a Term) -> &'a Term {
        &atom.args()[self.arguments_of(atom).number]
    }

    /// One of the lists of a `pqs` or `pq` atom.
    pub fn list_in<'a>(&self, atom: &'a Term, layer: Layer) -> &'a Term {
        &atom.args()[self.arguments_of(atom).lists[layer]]
    }

    /// Whether its atoms have the form that the paper's specification speaks of: a number, and then the lists.
    pub fn has_papers_form(&self) -> bool {
        self.order == Order::PAPER && self.notation != Notation::Labels
    }

    /// Whether a clause ends the walk of `pq`, as (3) does.
    pub fn places(&self, clause: &Clause) -> bool {
        self.is_pq(&clause.head) && !clause.calls(self.pq_indicator())
    }
}

/// The clauses of the two predicates, and of all that they may call.
fn reachable(all: &[Clause], shape: ProgramShape) -> Result<Vec<Clause>, DefinesBuiltIn> {
    let defined: HashSet<Indicator> = all.iter().filter_map(|clause| clause.head.indicator()).collect();
    let mut reached = HashSet::from([shape.pqs, shape.pq]);
    let mut unvisited = vec![shape.pqs, shape.pq];
    while let Some(predicate) = unvisited.pop() {
        for clause in all.iter().filter(|clause| clause.defines(predicate)) {
            if is_arithmetic(predicate) {
                return Err(DefinesBuiltIn { name: predicate.name.into(), arity: predicate.arity });
            }
            for called in clause.body.iter().flat_map(|goal| callees(goal, &defined)) {
                if reached.insert(called) {
                    unvisited.push(called);
                }
            }
        }
    }
    let is_reached = |clause: &&Clause| clause.head.indicator().is_some_and(|predicate| reached.contains(&predicate));
    Ok(all.iter().filter(is_reached).cloned().collect())
}

/// The program's own predicates that a goal may call. One such as `\+ G` or `maplist(G,Xs)` may call any that it names.
fn callees<'a>(goal: &'a Term, defined: &HashSet<Indicator<'a>>) -> Vec<Indicator<'a>> {
    match goal.indicator() {
        Some(predicate) if defined.contains(&predicate) => vec![predicate],
        Some(predicate) if !is_arithmetic(predicate) => {
            let inner = goal.args().iter().flat_map(Term::subterms);
            let names: HashSet<&str> = inner.filter_map(Term::indicator).map(|functor| functor.name).collect();
            defined.iter().copied().filter(|predicate| names.contains(predicate.name)).collect()
        }
        Some(_) | None => Vec::new(),
    }
}
