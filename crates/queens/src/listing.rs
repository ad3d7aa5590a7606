//! Finds the n queens program in a Prolog text, whatever its predicates are called.

use super::shape::{ARITY, Order, ProgramShape};
use super::{ArgumentPlaces, Layer, Notation};
use prolog::{Clause, Indicator, Term, is_arithmetic};
use std::collections::HashSet;
use thiserror::Error;

/// The error for a copy of the program that redefines an arithmetic built-in.
#[derive(Clone, Debug, PartialEq, Error)]
#[error("The program has clauses for {name}/{arity}, which is built in.")]
pub struct DefinesBuiltIn {
    name: String,
    arity: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Listing {
    /// The clauses in source order. For the usual query these are only the reachable ones, and for a user's query all
    /// of them.
    pub clauses: Vec<Clause>,
    /// The name of the predicate that corresponds to the paper's `pqs`.
    pub pqs: String,
    /// The name of the predicate that corresponds to the paper's `pq`.
    pub pq: String,
    pub notation: Notation,
    pub(super) order: Order,
}

impl Listing {
    /// Finds Frühwirth's program among the clauses. Returns `Ok(None)` if they contain no copy of it.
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

    /// The same listing with all the clauses of the text, since a user's query may call any of them.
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

    /// Whether this is a `pqs` or `pq` atom. The specification covers only those two predicates.
    pub fn is_specified(&self, atom: &Term) -> bool {
        self.is_pqs(atom) || self.is_pq(atom)
    }

    /// The argument order of a `pqs` or `pq` atom.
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

    /// Whether the program's atoms have the form that the paper's specification assumes: a number, and then the three
    /// lists.
    pub fn has_papers_form(&self) -> bool {
        self.order == Order::PAPER && self.notation != Notation::Labels
    }

    /// Whether a clause places a queen and so ends the walk of `pq`, as clause (3) does.
    pub fn places(&self, clause: &Clause) -> bool {
        self.is_pq(&clause.head) && !clause.calls(self.pq_indicator())
    }
}

/// The clauses of `pqs`, `pq` and every predicate that they may call.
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

/// The program's own predicates that a goal may call. A meta-call such as `\+ G` or `maplist(G,Xs)` is assumed to call
/// any predicate that it names.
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
