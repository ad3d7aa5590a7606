//! Finds in a program's text what it may do to the database.

use crate::{Clause, Indicator, Term};

const ASSERTS: [&str; 3] = ["assert", "asserta", "assertz"];
const RETRACTS: [&str; 2] = ["retract", "retractall"];

/// Whether a term, or one inside it, is named like a built-in that changes the database.
pub fn mentions_change(term: &Term) -> bool {
    mentions_assert(term) || mentions(term, &RETRACTS)
}

pub fn mentions_assert(term: &Term) -> bool {
    mentions(term, &ASSERTS)
}

fn mentions(term: &Term, names: &[&str]) -> bool {
    term.contains(|part| part.indicator().is_some_and(|called| called.arity <= 1 && names.contains(&called.name)))
}

/// The predicates for which a body spells out a clause to assert.
pub fn asserted_by(clauses: &[Clause]) -> impl Iterator<Item = Indicator<'_>> {
    clauses.iter().flat_map(|clause| asserted_in(&clause.body))
}

/// The predicates for which these goals spell out a clause to assert.
pub fn asserted_in(goals: &[Term]) -> impl Iterator<Item = Indicator<'_>> {
    goals.iter().flat_map(Term::subterms).filter_map(|term| {
        let [clause] = term.args() else { return None };
        let is_rule = clause.indicator() == Some(Indicator::new(":-", 2));
        let head = if is_rule { &clause.args()[0] } else { clause };
        if ASSERTS.contains(&term.indicator()?.name) { head.indicator() } else { None }
    })
}
