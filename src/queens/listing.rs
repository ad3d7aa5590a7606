//! Finds the n queens program in a Prolog text, whatever its predicates are called.

use crate::logic::{Clause, Indicator, MAX_SOURCE, Term, is_built_in, read_program};

/// How a program writes its numbers.
#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Peano,
    Integer,
}

impl Notation {
    pub fn numeral(self, number: usize) -> Term {
        if self == Notation::Peano { Term::peano(number as u32) } else { Term::Int(number as i64) }
    }

    pub fn number(self, term: &Term) -> Option<usize> {
        match (self, term) {
            (Notation::Peano, Term::Peano(number)) => Some(*number as usize),
            (Notation::Integer, Term::Int(number)) | (_, Term::Int(number @ 0)) => {
                i32::try_from(*number).ok()?.try_into().ok()
            }
            _ => None,
        }
    }
}

/// The clauses that the query can reach, in the order of the text.
pub struct Listing {
    pub clauses: Vec<Clause>,
    /// The names of the predicates that play the paper's `pqs` and `pq`.
    pub pqs: String,
    pub pq: String,
    pub notation: Notation,
}

const SHAPE: &str = "This program has another shape. It needs two predicates of four arguments: \
    one like pqs/4, which calls itself and the other, and one like pq/4, which places a queen.";

impl Listing {
    pub fn read(source: &str) -> Result<Listing, String> {
        if source.len() > MAX_SOURCE {
            return Err("The program is longer than the limit of 64 KiB.".into());
        }
        let all = read_program(source).map_err(|error| error.to_string())?;
        let (pqs, pq) = roles(&all).ok_or(SHAPE)?;
        let clauses = reachable(&all, pqs, pq)?;
        let is_successor = |term: &Term| matches!(term, Term::Peano(_)) || term.indicator() == Some(("s", 1));
        let atoms = || clauses.iter().flat_map(Clause::atoms);
        let peano = atoms().any(|atom| atom.indicator() == Some(pqs) && is_successor(&atom.args()[0]))
            || !atoms().any(|atom| {
                atom.indicator().is_some_and(is_built_in) || atom.args().iter().any(|arg| matches!(arg, Term::Int(1..)))
            });
        let notation = if peano { Notation::Peano } else { Notation::Integer };
        Ok(Listing { clauses, pqs: pqs.0.into(), pq: pq.0.into(), notation })
    }

    pub fn is_pqs(&self, atom: &Term) -> bool {
        atom.indicator() == Some((&self.pqs, 4))
    }

    pub fn is_pq(&self, atom: &Term) -> bool {
        atom.indicator() == Some((&self.pq, 4))
    }

    /// Whether the specification speaks of this atom's predicate.
    pub fn is_specified(&self, atom: &Term) -> bool {
        self.is_pqs(atom) || self.is_pq(atom)
    }

    /// Whether a clause ends the walk of `pq`, as (3) does.
    pub fn places(&self, clause: &Clause) -> bool {
        self.is_pq(&clause.head) && !clause.calls((&self.pq, 4))
    }
}

/// The paper's names if they are there. Else the best pair in which one recursive predicate
/// calls the other, since a file may hold other solvers too.
fn roles(clauses: &[Clause]) -> Option<(Indicator<'_>, Indicator<'_>)> {
    let candidates: Vec<&Clause> = clauses.iter().filter(|clause| clause.head.args().len() == 4).collect();
    let defining = |predicate| candidates.iter().filter(move |clause| clause.defines(predicate));
    if defining(("pqs", 4)).next().is_some() && defining(("pq", 4)).next().is_some() {
        return Some((("pqs", 4), ("pq", 4)));
    }
    let lists = |clause: &&Clause| clause.head.args()[1..].iter().filter(|arg| !arg.members().is_empty()).count();
    let mut best = (0, None);
    for clause in &candidates {
        let Some(pqs) = clause.head.indicator().filter(|&pqs| clause.calls(pqs)) else { continue };
        // Its first argument counts rows; a solver that recurses on a list is of another kind.
        if !clause.head.args()[0].members().is_empty() {
            continue;
        }
        for pq in clause.body.iter().filter_map(Term::indicator).filter(|&pq| pq != pqs && pq.1 == 4) {
            let score = defining(pq).map(lists).max().unwrap_or(0);
            if score > best.0 {
                best = (score, Some((pqs, pq)));
            }
        }
    }
    best.1
}

fn reachable(all: &[Clause], pqs: Indicator, pq: Indicator) -> Result<Vec<Clause>, String> {
    let mut wanted = vec![pqs, pq];
    let mut keep = vec![false; all.len()];
    while let Some(predicate) = wanted.pop() {
        for (clause, keep) in all.iter().zip(&mut keep).filter(|(clause, keep)| !**keep && clause.defines(predicate)) {
            if is_built_in(predicate) {
                return Err(format!("The program has clauses for {}/2, which is built in.", predicate.0));
            }
            *keep = true;
            for called in clause.body.iter().filter_map(Term::indicator) {
                if called != predicate && !wanted.contains(&called) {
                    wanted.push(called);
                }
            }
        }
    }
    Ok(all.iter().zip(keep).filter(|(_, keep)| *keep).map(|(clause, _)| clause.clone()).collect())
}
