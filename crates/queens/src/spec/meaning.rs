//! Static analysis of a program: whether it is declarative, and whether its helper predicates terminate.

use crate::Listing;
use prolog::{Clause, Indicator, Term, is_arithmetic, is_constraint};
use std::collections::{HashMap, HashSet};
use thiserror::Error;

const DISJUNCTIONS: [Indicator; 2] = [Indicator::new(";", 2), Indicator::new("|", 2)];
/// The most disjunction-free clauses that one clause is expanded into.
const MAX_ALTERNATIVES: usize = 64;

/// The provided predicates that have no logical reading. Their result depends on the order of goals or on the current
/// bindings, or they call a goal that this analysis cannot see.
#[rustfmt::skip]
const NOT_DECLARATIVE: &[&str] = &[
    "ignore", "time", "apply", "=@=", "\\=@=", "term_variables", "numbervars", "keysort", "predsort", "partition",
    "flatten", "subtract", "union", "intersection", "subset", "list_to_set", "is_set", "max_member", "min_member",
    "selectchk", "term_to_atom", "term_string",
    "!", "->", "*->", "\\+", "not", "once", "forall", "findall", "call", "phrase", "maplist", "foldl",
    "\\=", "==", "\\==", "@<", "@>", "@=<", "@>=", "compare", "sort", "msort", "copy_term", "clause",
    "var", "nonvar", "ground", "atom", "atomic", "number", "integer", "float", "compound", "callable", "is_list",
    "string", "memberchk", "delete", "include", "exclude",
    "bagof", "setof", "aggregate_all", "assert", "asserta", "assertz", "retract", "retractall", "listing",
];
/// The non-arithmetic built-ins that have finitely many answers for any arguments.
#[rustfmt::skip]
const FINITE: &[&str] = &[
    "otherwise", "unify_with_occurs_check", "write_ln", "write_canonical", "display", "portray_clause", "put_char",
    "put", "flush_output", "current_op", "writef",
    "true", "fail", "false", "=", "succ", "plus", "functor", "arg", "=..",
    "write", "writeq", "writeln", "print", "nl", "tab", "format",
];

/// A goal that prevents a clause from being read as a logical formula.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("Clause ({clause}) uses {name}, and the paper’s method is for clauses that can be read as plain logic.")]
pub struct Construct {
    /// The clause's number, counted from 1.
    clause: usize,
    name: String,
}

/// Which clauses each goal can use.
#[derive(Debug)]
pub struct CallGraph<'a> {
    listing: &'a Listing,
    definitions: HashMap<Indicator<'a>, Vec<usize>>,
}

impl<'a> CallGraph<'a> {
    pub fn of(listing: &'a Listing) -> CallGraph<'a> {
        let mut definitions: HashMap<_, Vec<usize>> = HashMap::new();
        for (index, clause) in listing.clauses.iter().enumerate() {
            if let Some(predicate) = clause.head.indicator() {
                definitions.entry(predicate).or_default().push(index);
            }
        }
        CallGraph { listing, definitions }
    }

    /// The first non-declarative construct in the clause with this index, or in a helper that it calls.
    pub fn construct_in(&self, clause: usize) -> Option<Construct> {
        self.first_construct(vec![clause], |goal| !self.listing.is_specified(goal))
    }

    /// The first non-declarative construct in any clause that a proof of `atom` could use.
    pub fn construct_behind(&self, atom: &Term) -> Option<Construct> {
        self.first_construct(self.clauses_for(atom), |_| true)
    }

    fn clauses_for(&self, goal: &Term) -> Vec<usize> {
        goal.indicator().and_then(|predicate| self.definitions.get(&predicate).cloned()).unwrap_or_default()
    }

    fn first_construct(&self, mut unvisited: Vec<usize>, follows: impl Fn(&Term) -> bool) -> Option<Construct> {
        let mut followed = HashSet::new();
        while let Some(index) = unvisited.pop() {
            for goal in goals(&self.listing.clauses[index]) {
                let Some(predicate) = goal.indicator() else { continue };
                // The program's own definition of a name overrides the built-in.
                let clauses = self.clauses_for(&goal);
                // An answer that leaves a constraint does not hold for all its instances, as the method assumes.
                if clauses.is_empty() && (NOT_DECLARATIVE.contains(&predicate.name) || is_constraint(predicate)) {
                    return Some(Construct { clause: index + 1, name: construct_name(predicate) });
                }
                if follows(&goal) && followed.insert(predicate.to_string()) {
                    unvisited.extend(clauses);
                }
            }
        }
        None
    }

    /// A predicate that `pqs` or `pq` calls, that has no level, and that is not known to terminate.
    pub fn doubtful_helper(&self) -> Option<String> {
        let stopping = self.stopping_helpers();
        let specified = self.listing.clauses.iter().filter(|clause| self.listing.is_specified(&clause.head));
        let mut calls = specified.flat_map(goals);
        let doubtful = calls.find(|goal| !self.listing.is_specified(goal) && !self.stops(goal, &stopping))?;
        doubtful.indicator().map(|predicate| predicate.to_string())
    }

    /// The helpers that are known to terminate, because they call only finite built-ins and other such helpers.
    fn stopping_helpers(&self) -> HashSet<Indicator<'a>> {
        let clauses = &self.listing.clauses;
        let bodies: Vec<Vec<Term>> = clauses.iter().map(goals).collect();
        let mut stopping = HashSet::new();
        loop {
            let known = stopping.len();
            for (&predicate, indices) in &self.definitions {
                let is_helper = !self.listing.is_specified(&clauses[indices[0]].head);
                let mut calls = indices.iter().flat_map(|&index| &bodies[index]);
                if is_helper && calls.all(|goal| self.stops(goal, &stopping)) {
                    stopping.insert(predicate);
                }
            }
            if stopping.len() == known {
                return stopping;
            }
        }
    }

    fn stops(&self, goal: &Term, stopping: &HashSet<Indicator>) -> bool {
        let Some(predicate) = goal.indicator() else { return false };
        if self.definitions.contains_key(&predicate) {
            stopping.contains(&predicate)
        } else {
            FINITE.contains(&predicate.name) || is_arithmetic(predicate)
        }
    }
}

fn construct_name(predicate: Indicator) -> String {
    match predicate.name {
        "!" => "a cut (!)".into(),
        "->" | "*->" => format!("an if-then ({})", predicate.name),
        "\\+" | "not" => format!("negation ({})", predicate.name),
        _ => predicate.to_string(),
    }
}

fn is_disjunction(goal: &Term) -> bool {
    goal.indicator().is_some_and(|predicate| DISJUNCTIONS.contains(&predicate))
}

/// The goals of a clause's body, including those inside disjunctions.
fn goals(clause: &Clause) -> Vec<Term> {
    let mut goals = Vec::new();
    let mut pending: Vec<Term> = clause.body.iter().rev().cloned().collect();
    while let Some(goal) = pending.pop() {
        if is_disjunction(&goal) {
            pending.extend(goal.args().iter().flat_map(Term::conjuncts).rev());
        } else {
            goals.push(goal);
        }
    }
    goals
}

/// Expands `clause` into an equivalent set of clauses without `;`. Returns `None` if there would be too many.
pub fn alternatives(clause: &Clause) -> Option<Vec<Clause>> {
    let mut plain = Vec::new();
    let mut pending = vec![clause.body.clone()];
    while let Some(body) = pending.pop() {
        if plain.len() + pending.len() >= MAX_ALTERNATIVES {
            return None;
        }
        match body.iter().position(is_disjunction) {
            Some(place) => {
                for branch in body[place].args().iter().rev() {
                    pending.push([&body[..place], &branch.conjuncts(), &body[place + 1..]].concat());
                }
            }
            None => plain.push(Clause { head: clause.head.clone(), body }),
        }
    }
    Some(plain)
}

#[cfg(test)]
mod tests {
    use super::*;
    use prolog::{Availability, read_program};

    #[test]
    fn a_bar_is_a_disjunction_as_a_semicolon_is() {
        for text in ["a :- (b ; !).", "a :- (b | !)."] {
            let clause = &read_program(text).unwrap()[0];
            assert_eq!(goals(clause), [Term::atom("b"), Term::atom("!")]);
            assert_eq!(alternatives(clause).unwrap().len(), 2);
        }
    }

    /// If a built-in were missing from `NOT_DECLARATIVE`, a program that uses it could wrongly pass the obligations.
    #[test]
    fn every_provided_predicate_has_been_classified() {
        #[rustfmt::skip]
        let logical_but_not_known_to_stop = [
            "repeat", "string_length", "atom_string", "string_to_atom", "string_chars", "string_codes", "number_chars",
            "number_codes", "number_string", "atom_number", "name", "char_code", "upcase_atom", "downcase_atom",
            "string_upper", "string_lower", "atom_concat", "string_concat", "sub_atom", "sub_string", "split_string",
            "atomic_list_concat", "concat_atom", "char_type", "code_type", "sumlist", "same_length", "nextto", "prefix",
            "transpose", "pairs_keys_values", "pairs_keys", "pairs_values",
            ",", ";", "|", "between", "length", "atom_length", "atom_chars", "atom_codes", "member", "append", "select",
            "permutation", "reverse", "last", "nth0", "nth1", "sum_list", "max_list", "min_list", "numlist",
        ];
        let lists = [NOT_DECLARATIVE, FINITE, &logical_but_not_known_to_stop];
        let is_listed = |name| lists.iter().any(|list| list.contains(&name));
        let unclassified: Vec<Indicator> = Availability::all_provided()
            .filter(|&provided| !is_arithmetic(provided) && !is_constraint(provided) && !is_listed(provided.name))
            .collect();
        assert_eq!(unclassified, []);
    }
}
