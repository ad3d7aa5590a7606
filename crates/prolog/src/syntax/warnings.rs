//! Warnings about code that is valid Prolog but is probably a mistake.

use super::cursor::Location;
use super::grammar::GrammarError;
use super::parser::{Mention, Role};
use super::reader::{Sentence, Source};
use super::slip::operator_meant_by;
use crate::{Availability, Clause, Indicator, LeftOut, Term};
use indexmap::{IndexMap, IndexSet};
use std::fmt;

/// The most warnings that are reported. Locating each one takes a pass over the text.
pub const MAX_WARNINGS: usize = 50;
/// A similar name is suggested if it is within one edit for every this many letters, rounded up.
const LETTERS_PER_SLIP: usize = 6;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Warning {
    pub location: Location,
    pub concern: Concern,
}

/// What a warning is about. Predicates are given as `name/arity`.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Concern {
    Singleton {
        variable: String,
    },
    UnknownPredicate {
        called: String,
        similar: Option<String>,
    },
    /// The name is defined, but with another number of arguments.
    WrongArity {
        called: String,
        defined: String,
    },
    /// Nothing calls this clause, but something calls its name with another number of arguments.
    StrayArity {
        defined: String,
        called: String,
    },
    LeftOut {
        called: String,
        why: LeftOut,
    },
    AssumedOperator {
        name: String,
    },
    /// A `:-` typed with a space in it. `p : - q` parses as a term whose operator is `:`.
    BrokenNeck,
    BadGrammarRule(GrammarError),
}

impl fmt::Display for Concern {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Concern::Singleton { variable } => {
                write!(f, "Singleton variable: {variable} occurs only once in this clause. If that is meant, write _.")
            }
            Concern::UnknownPredicate { called, similar: None } => write!(f, "Unknown predicate {called}."),
            Concern::UnknownPredicate { called, similar: Some(similar) } => {
                write!(f, "Unknown predicate {called}. Did you mean {similar}?")
            }
            Concern::WrongArity { called, defined } => {
                write!(f, "Unknown predicate {called}: the number of arguments is wrong. Did you mean {defined}?")
            }
            Concern::StrayArity { defined, called } => {
                write!(f, "This clause defines {defined}, which nothing calls. Did you mean {called}?")
            }
            Concern::LeftOut { called, why } => write!(f, "The search will stop if it calls {called}. {why}"),
            Concern::AssumedOperator { name } => {
                write!(f, "{name} is not an operator here, so this clause may be misread. Declare it with op/3.")
            }
            Concern::BrokenNeck => {
                write!(f, "This is read as a fact about “:”. Did you mean “:-”, with no space in it?")
            }
            Concern::BadGrammarRule(why) => write!(f, "This grammar rule is left out: {why}."),
        }
    }
}

impl Source {
    /// The warnings for this program, in source order.
    pub fn warnings(&self) -> Vec<Warning> {
        let graph = Calls::new(self);
        let mut warnings = Vec::new();
        for sentence in &self.sentences {
            let mut found = graph.check(sentence);
            found.extend(singletons(sentence));
            found.extend(assumed_operators(sentence, &found));
            found.sort_by_key(|finding| finding.offset);
            for Suspicion { offset, concern } in found {
                if warnings.len() == MAX_WARNINGS {
                    return warnings;
                }
                warnings.push(Warning { location: Location::of(offset, &self.text), concern });
            }
        }
        warnings
    }
}

#[derive(Debug)]
struct Suspicion {
    offset: usize,
    concern: Concern,
}

fn singletons(sentence: &Sentence) -> Vec<Suspicion> {
    let mut offsets: IndexMap<&str, Vec<usize>> = IndexMap::new();
    for mention in &sentence.mentions {
        if mention.role == Role::Variable && !mention.name.starts_with('_') {
            offsets.entry(&mention.name).or_default().push(mention.offset);
        }
    }
    let singleton = |(name, offsets): (&str, Vec<usize>)| match offsets[..] {
        [offset] => Some(Suspicion { offset, concern: Concern::Singleton { variable: name.into() } }),
        _ => None,
    };
    offsets.into_iter().filter_map(singleton).collect()
}

/// Warns about undeclared operators. It skips those for which `found` already suggests Prolog's own operator, because
/// advice to declare them would mislead.
fn assumed_operators(sentence: &Sentence, found: &[Suspicion]) -> Vec<Suspicion> {
    let is_corrected = |mention: &Mention| {
        operator_meant_by(&mention.name).is_some() && found.iter().any(|finding| finding.offset == mention.offset)
    };
    let finding = |mention: &Mention| Suspicion {
        offset: mention.offset,
        concern: Concern::AssumedOperator { name: mention.name.clone() },
    };
    let assumed = sentence.mentions.iter().filter(|mention| mention.role == Role::AssumedOperator);
    assumed.filter(|mention| !is_corrected(mention)).map(finding).collect()
}

#[derive(Debug)]
struct Calls<'a> {
    defined: IndexSet<Indicator<'a>>,
    called: IndexSet<Indicator<'a>>,
    /// The predicates that call a predicate of the same name, as `queens/2` may call `queens/3`.
    wrappers: IndexSet<Indicator<'a>>,
}

impl<'a> Calls<'a> {
    fn new(source: &'a Source) -> Calls<'a> {
        let mut graph =
            Calls { defined: source.dynamic().collect(), called: IndexSet::new(), wrappers: IndexSet::new() };
        for clause in source.sentences.iter().filter_map(|sentence| sentence.clause.as_ref().ok()) {
            let Some(head) = clause.head.indicator() else { continue };
            graph.defined.insert(head);
            for called in calls(clause) {
                graph.called.insert(called);
                if called.name == head.name {
                    graph.wrappers.insert(head);
                }
            }
        }
        graph
    }

    fn check(&self, sentence: &Sentence) -> Vec<Suspicion> {
        let at_start = |concern| Suspicion { offset: sentence.offset, concern };
        let clause = match &sentence.clause {
            Ok(clause) => clause,
            Err(why) => return vec![at_start(Concern::BadGrammarRule(why.clone()))],
        };
        if clause.body.is_empty() && clause.head.indicator() == Some(Indicator::new(":", 2)) {
            return vec![at_start(Concern::BrokenNeck)];
        }
        let mut found: Vec<Suspicion> = self.check_head(&clause.head).map(at_start).into_iter().collect();
        for called in calls(clause) {
            if found.len() < MAX_WARNINGS
                && let Some(concern) = self.check_call(called)
            {
                found.push(Suspicion { offset: offset_of(called, sentence), concern });
            }
        }
        found
    }

    fn check_head(&self, head: &Term) -> Option<Concern> {
        let defined = head.indicator()?;
        if self.called.contains(&defined) || self.wrappers.contains(&defined) {
            return None;
        }
        let called = self.called.intersection(&self.defined).find(|called| called.name == defined.name)?;
        Some(Concern::StrayArity { defined: defined.to_string(), called: called.to_string() })
    }

    fn check_call(&self, predicate: Indicator) -> Option<Concern> {
        if self.defined.contains(&predicate) {
            return None;
        }
        let called = predicate.to_string();
        match Availability::of(predicate) {
            Availability::BuiltIn | Availability::Library => None,
            Availability::LeftOut(why) => Some(Concern::LeftOut { called, why }),
            Availability::Unknown => Some(match self.known().find(|known| known.name == predicate.name) {
                Some(defined) => Concern::WrongArity { called, defined: defined.to_string() },
                None => Concern::UnknownPredicate { called, similar: self.most_similar(predicate) },
            }),
        }
    }

    fn known(&self) -> impl Iterator<Item = Indicator<'a>> {
        self.defined.iter().copied().chain(Availability::all_provided().map(|provided| provided as Indicator<'a>))
    }

    fn most_similar(&self, predicate: Indicator) -> Option<String> {
        if let (Some(meant), 2) = (operator_meant_by(predicate.name), predicate.arity) {
            return Some(Indicator::new(meant, 2).to_string());
        }
        let slips = |known: &Indicator| strsim::osa_distance(known.name, predicate.name);
        let nearest = self.known().filter(|known| known.arity == predicate.arity).min_by_key(slips)?;
        let length = predicate.name.chars().count();
        let is_near = slips(&nearest) <= length.div_ceil(LETTERS_PER_SLIP) && slips(&nearest) < length;
        is_near.then(|| nearest.to_string())
    }
}

/// The predicates that a body calls, inside its control constructs too.
fn calls(clause: &Clause) -> IndexSet<Indicator<'_>> {
    let mut calls = IndexSet::new();
    let mut pending: Vec<&Term> = clause.body.iter().rev().collect();
    while let Some(goal) = pending.pop() {
        let Some(predicate) = goal.indicator() else { continue };
        match (predicate.name, goal.args()) {
            ("," | ";" | "|" | "->" | "forall", [first, second]) => pending.extend([second, first]),
            ("\\+" | "not" | "once" | "call", [inner]) | ("findall", [_, inner, _]) => pending.push(inner),
            _ => {
                calls.insert(predicate);
            }
        }
    }
    calls
}

/// The offset of a call to `predicate` in `sentence`. It falls back to matching by name alone, because a nonterminal is
/// written with two fewer arguments than its predicate has.
fn offset_of(predicate: Indicator, sentence: &Sentence) -> usize {
    let namesakes = || sentence.mentions.iter().filter(|mention| mention.name == predicate.name);
    let exact = namesakes().find(|mention| mention.role == Role::Functor { arity: predicate.arity });
    exact.or_else(|| namesakes().next_back()).map_or(sentence.offset, |mention| mention.offset)
}
