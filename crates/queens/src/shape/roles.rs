//! Finds the predicates that correspond to the paper's `pqs` and `pq`.

use super::outline::ClauseOutline;
use super::{ARITY, PQ, PQS};
use crate::Layer;
use prolog::{Clause, Indicator, Term};
use std::collections::HashMap;

const ALL_LISTS: usize = Layer::ALL.len();

#[derive(Clone, Copy, Debug)]
pub struct Roles<'a> {
    pub pqs: Indicator<'a>,
    pub pq: Indicator<'a>,
}

impl Roles<'_> {
    /// Uses `pqs/4` and `pq/4` if both are defined, however their clauses have been edited. Otherwise it picks the
    /// recursive predicate whose callee is most like `pq`, because a file may contain other solvers too.
    pub fn find(clauses: &[Clause]) -> Option<Roles<'_>> {
        let is_defined = |predicate| clauses.iter().any(|clause| clause.defines(predicate));
        if is_defined(PQS) && is_defined(PQ) {
            return Some(Roles { pqs: PQS, pq: PQ });
        }
        let likenesses = likenesses(clauses);
        let mut best = None;
        let mut best_score = 0;
        for clause in clauses {
            let Some(pqs) = clause.head.indicator().filter(|&pqs| pqs.arity == ARITY && clause.calls(pqs)) else {
                continue;
            };
            for pq in clause.body.iter().filter_map(Term::indicator).filter(|&pq| pq != pqs) {
                let score = likenesses.get(&pq).map_or(0, |likeness| likeness.score());
                if score > best_score {
                    best = Some(Roles { pqs, pq });
                    best_score = score;
                }
            }
        }
        best
    }
}

/// How closely a predicate resembles `pq`.
#[derive(Clone, Copy, Debug, Default)]
struct Likeness {
    /// The most lists that a clause writes one of its arguments into, as (3) does.
    written: usize,
    /// The most lists whose first cell a clause skips without examining it, as (4) does.
    passed: usize,
}

impl Likeness {
    /// The score is 0 unless one of the two clauses matches on all three lists, or both match on at least two. An
    /// ordinary solver also walks along lists, but it examines their elements.
    fn score(self) -> usize {
        let is_like = self.written.max(self.passed) >= ALL_LISTS || self.written.min(self.passed) >= ALL_LISTS - 1;
        if is_like { self.written + self.passed } else { 0 }
    }
}

fn likenesses(clauses: &[Clause]) -> HashMap<Indicator<'_>, Likeness> {
    let mut likenesses: HashMap<Indicator, Likeness> = HashMap::new();
    for clause in clauses {
        let Some(predicate) = clause.head.indicator().filter(|predicate| predicate.arity == ARITY) else { continue };
        let outline = ClauseOutline::of(clause);
        let likeness = likenesses.entry(predicate).or_default();
        likeness.written = likeness.written.max(outline.written_queen().map_or(0, |writing| writing.lists));
        likeness.passed = likeness.passed.max(lists_passed(clause, &outline));
    }
    likenesses
}

fn lists_passed(clause: &Clause, outline: &ClauseOutline) -> usize {
    let Some(call) = outline.recursive_call() else { return 0 };
    let occurs_once = |cell: &Term| clause.atoms().flat_map(Term::subterms).filter(|&part| part == cell).count() == 1;
    let is_passed = |(list, rest): &(&Term, &Term)| match list.members() {
        [cell @ Term::Var(_)] => list.end() == *rest && occurs_once(cell),
        _ => false,
    };
    outline.head.args().iter().zip(call.args()).filter(is_passed).count()
}
