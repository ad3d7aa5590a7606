//! Proposes the instances of clauses that an obligation is checked on.
//!
//! Blind enumeration would hardly ever make a clause's body true. So a probe resolves each body against patterns from
//! the specification, which are used as facts. This only generates candidates: the definitions in `sets` and `level`
//! decide whether each one passes.

use super::meaning::{CallGraph, alternatives};
use super::sample::{irrelevant_patterns, measurable_terms, numerals, required_patterns};
use super::{Obligation, Shortfall};
use crate::{Listing, Notation};
use prolog::{Clause, Program, Rule, Term, is_arithmetic};
use std::collections::HashSet;
use std::rc::Rc;

/// `$case(Head, Number, Body)` holds for the instances of clause `Number` that are to be checked.
const CASE: &str = "$case";
/// Generator predicates. `$number` enumerates the sample's numerals, and `$term` its terms of any shape.
const NUMBER: &str = "$number";
const TERM: &str = "$term";

/// An instance of a clause.
#[derive(Debug)]
pub struct Case {
    /// The clause's number, counted from 1.
    pub clause: usize,
    pub instance: Clause,
}

impl Case {
    /// The query whose answers are the cases for `head`.
    pub fn query(head: Term) -> Term {
        Term::compound(CASE, vec![head, Term::var("Number"), Term::var("Body")])
    }

    /// Reads an answer to [`Case::query`].
    pub fn read(answer: &Term) -> Option<Case> {
        let [head, Term::Int(number), body] = answer.args() else { return None };
        let instance = Clause { head: head.clone(), body: body.members().to_vec() };
        Some(Case { clause: *number as usize, instance })
    }
}

pub fn fact(head: Term) -> Clause {
    Clause { head, body: Vec::new() }
}

#[derive(Debug)]
pub struct CaseProgram {
    /// The program that answers [`Case::query`].
    pub program: Rc<Program>,
    /// Why a clause was left out of `program`, if one was.
    pub omission: Option<Shortfall>,
}

/// Builds the program that generates the cases for `obligation`. Helper predicates keep their own clauses.
pub fn case_program(listing: &Listing, obligation: Obligation) -> CaseProgram {
    let graph = CallGraph::of(listing);
    let mut clauses = Vec::new();
    let mut omission = None;
    for (index, clause) in listing.clauses.iter().enumerate() {
        if !listing.is_specified(&clause.head) {
            clauses.push(clause.clone());
        } else if let Some(construct) = graph.construct_in(index) {
            omission.get_or_insert(Shortfall::NotDeclarative(construct));
        } else if let Some(plain) = alternatives(clause) {
            clauses.extend(plain.iter().map(|clause| case_clause(listing, obligation, clause, index as i64 + 1)));
        } else {
            omission.get_or_insert(Shortfall::TooMany);
        }
    }
    clauses.extend(required_patterns(listing).into_iter().map(fact));
    if obligation == Obligation::Model {
        clauses.extend(irrelevant_patterns(listing).into_iter().map(fact));
    }
    for numeral in numerals(&listing.notation) {
        clauses.push(fact(Term::compound(NUMBER, vec![numeral])));
    }
    for term in measurable_terms(&listing.notation) {
        clauses.push(fact(Term::compound(TERM, vec![term])));
    }
    CaseProgram { program: Rc::new(Program::new(&clauses, Rule::Leftmost, |_| false)), omission }
}

fn case_clause(listing: &Listing, obligation: Obligation, clause: &Clause, number: i64) -> Clause {
    let mut body = CaseBody { listing, goals: Vec::new(), bound: HashSet::new() };
    match obligation {
        Obligation::Model => {
            if listing.notation == Notation::Integer && listing.is_pqs(&clause.head) {
                body.enumerate(NUMBER, &clause.head.args()[..1]);
            }
            body.call_all(&clause.body);
        }
        Obligation::Covered => {
            // The query gives a ground head.
            body.take_as_bound(clause.head.args());
            body.call_all(&clause.body);
        }
        Obligation::Recurrent => {
            // Levels must decrease whether or not the body's `pqs` and `pq` atoms are true.
            body.enumerate_measured(&clause.head);
            body.call_all(clause.body.iter().filter(|goal| !listing.is_specified(goal)));
            for goal in clause.body.iter().filter(|goal| listing.is_specified(goal)) {
                body.enumerate_measured(goal);
            }
        }
    }
    let arguments = vec![clause.head.clone(), Term::Int(number), Term::list(clause.body.clone(), Term::nil())];
    Clause { head: Term::compound(CASE, arguments), body: body.goals }
}

/// The body of a `$case` clause under construction.
#[derive(Debug)]
struct CaseBody<'a> {
    listing: &'a Listing,
    goals: Vec<Term>,
    /// The variables that are already bound, and so need not be enumerated.
    bound: HashSet<Rc<str>>,
}

impl CaseBody<'_> {
    fn take_as_bound(&mut self, terms: &[Term]) {
        self.bound.extend(terms.iter().flat_map(Term::variables));
    }

    /// Calls `generator` on each variable of `terms` that is not bound yet.
    fn enumerate(&mut self, generator: &str, terms: &[Term]) {
        for name in terms.iter().flat_map(Term::variables) {
            if self.bound.insert(name.clone()) {
                self.goals.push(Term::compound(generator, vec![Term::Var(name)]));
            }
        }
    }

    /// Enumerates the variables in the first two arguments of a `pqs` or `pq` atom. Only those affect its level.
    fn enumerate_measured(&mut self, atom: &Term) {
        self.enumerate(TERM, &atom.args()[..2]);
    }

    /// Adds goals of the program's clause, first enumerating numbers for the inputs of any arithmetic.
    fn call_all<'g>(&mut self, goals: impl IntoIterator<Item = &'g Term>) {
        for goal in goals {
            self.enumerate(NUMBER, arithmetic_inputs(goal));
            // A pattern can leave its arguments unbound, but a helper or a built-in is assumed to bind them.
            if !self.listing.is_specified(goal) {
                self.take_as_bound(goal.args());
            }
            self.goals.push(goal.clone());
        }
    }
}

/// The arguments that a goal evaluates.
fn arithmetic_inputs(goal: &Term) -> &[Term] {
    match goal.indicator() {
        Some(predicate) if is_arithmetic(predicate) && predicate.name == "is" => &goal.args()[1..],
        Some(predicate) if is_arithmetic(predicate) => goal.args(),
        _ => &[],
    }
}
