//! Warnings about code that is valid Prolog but is probably a mistake.

use super::cursor::{Cursor, Location};
use super::directives::Disobeyed;
use super::grammar::GrammarError;
use super::loader::Sentence;
use super::lookalikes::{equations_for_is, false_neck, separate_accent, swallowed_fact};
use super::parser::{Mention, Role};
use super::reader::Source;
use super::slip::{most_similar, operator_meant_by};
use crate::program::asserted_in;
use crate::{Availability, Clause, Indicator, LeftOut, Term};
use indexmap::{IndexMap, IndexSet};
use std::collections::HashMap;
use std::fmt;

/// The most warnings that are reported.
pub const MAX_WARNINGS: usize = 50;
/// Shorter names than this often differ by one letter on purpose.
const SHORTEST_MISSPELT_HEAD: usize = 4;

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
    /// Nothing calls this clause, and its name is nearly that of the clause next to it.
    StrayName {
        defined: String,
        similar: String,
    },
    /// This operator stands in place of `:-`. For `p : - q` it is `:`.
    FalseNeck(&'static str),
    /// `=` has an expression on its right.
    EquationForIs {
        variable: String,
        expression: String,
    },
    /// A comma joins what looks like a fact to the rule above it.
    SwallowedFact,
    BadGrammarRule(GrammarError),
    Directive(Disobeyed),
    DirectiveLeftOut {
        called: String,
        why: LeftOut,
    },
    /// The goal of `initialization` may assert or retract.
    UpdateNotRun,
    MissingFile(String),
    /// This name has a combining accent.
    SeparateAccent(String),
    /// This clause replaces those that `file` has for its predicate.
    Redefined {
        predicate: String,
        file: String,
    },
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
            Concern::StrayName { defined, similar } => {
                write!(f, "This clause defines {defined}, which nothing calls. Did you mean {similar}?")
            }
            Concern::FalseNeck(":") => {
                write!(f, "This is read as a fact about “:”. Did you mean “:-”, with no space in it?")
            }
            Concern::FalseNeck(neck) => {
                write!(
                    f,
                    "This is read as a fact about “{neck}”. For a rule, type the conclusion, then \
                    “:-”, then the conditions."
                )
            }
            Concern::EquationForIs { variable, expression } => {
                write!(
                    f,
                    "“=” does not calculate, so {variable} gets the term {expression}. To \
                    calculate, type {variable} is {expression}."
                )
            }
            Concern::SwallowedFact => {
                write!(
                    f,
                    "This is read as a goal of the rule above. If it is a fact, type a full stop in \
                    place of the comma before it."
                )
            }
            Concern::BadGrammarRule(why) => write!(f, "This grammar rule is left out: {why}."),
            Concern::Directive(why) => write!(f, "{why}"),
            Concern::DirectiveLeftOut { called, why } => {
                write!(f, "This directive is not run: it calls {called}. {why}")
            }
            Concern::UpdateNotRun => {
                write!(
                    f,
                    "This goal is offered as a query, and is not run at the start. What it asserts is not there yet."
                )
            }
            Concern::SeparateAccent(name) => {
                write!(
                    f,
                    "In {name}, an accent is a character of its own, so the same name typed in a query may not match it."
                )
            }
            Concern::MissingFile(name) => {
                write!(f, "The file “{name}” is not loaded. Open it together with this one.")
            }
            Concern::Redefined { predicate, file } => {
                write!(f, "This defines {predicate} anew, so its clauses in {file} are not used.")
            }
        }
    }
}

impl Source {
    /// The warnings for this program, in source order. If there are too many, those about directives are kept,
    /// because they may change the answers.
    pub fn warnings(&self) -> Vec<Warning> {
        let mut found = self.directive_suspicions();
        found.extend(separate_accent(&self.content.sentences));
        found.extend(self.clause_suspicions());
        found.truncate(MAX_WARNINGS);
        found.sort_by_key(|finding| finding.offset);
        let cursor = Cursor::new(&self.text);
        found
            .into_iter()
            .map(|Suspicion { offset, concern }| Warning { location: cursor.locate(offset), concern })
            .collect()
    }

    fn directive_suspicions(&self) -> Vec<Suspicion> {
        let files = self
            .missing_loads()
            .map(|load| Suspicion { offset: load.offset, concern: Concern::MissingFile(load.name.clone()) });
        let goals = self.directive_goals().filter_map(|(directive, treatment)| {
            Some(Suspicion { offset: directive.span.start, concern: treatment.concern()?.clone() })
        });
        self.content.directives.suspicions.iter().cloned().chain(files).chain(goals).collect()
    }

    fn clause_suspicions(&self) -> Vec<Suspicion> {
        let graph = Calls::new(self);
        let sentences = &self.content.sentences;
        let mut suspicions = Vec::new();
        for (index, sentence) in sentences.iter().enumerate() {
            let mut found = graph.check(sentence);
            if let Ok(clause) = &sentence.clause {
                let around = &sentences[index.saturating_sub(1)..sentences.len().min(index + 2)];
                found.extend(
                    graph.check_name(clause, around).map(|concern| Suspicion { offset: sentence.offset, concern }),
                );
                found.extend(equations_for_is(clause, sentence));
                found.extend(swallowed_fact(clause, sentence, &self.text));
            }
            if self.content.directives.singletons_allowed_from.is_none_or(|offset| sentence.offset < offset) {
                found.extend(singletons(sentence));
            }
            found.extend(assumed_operators(sentence, &found));
            found.sort_by_key(|finding| finding.offset);
            suspicions.extend(found);
            if suspicions.len() >= MAX_WARNINGS {
                break;
            }
        }
        suspicions
    }
}

#[derive(Clone, Debug)]
pub struct Suspicion {
    pub offset: usize,
    pub concern: Concern,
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
    /// The predicates that have more than one clause, or that are declared dynamic as well.
    repeated: IndexSet<Indicator<'a>>,
    /// The predicates that call a predicate of the same name, as `queens/2` may call `queens/3`.
    wrappers: IndexSet<Indicator<'a>>,
    /// For each name, the first predicate that is both called and defined.
    in_use: HashMap<&'a str, Indicator<'a>>,
    /// Whether a file is missing, which may define any predicate.
    lacks_file: bool,
}

impl<'a> Calls<'a> {
    fn new(source: &'a Source) -> Calls<'a> {
        let mut graph = Calls {
            defined: source.dynamic().collect(),
            called: IndexSet::new(),
            repeated: IndexSet::new(),
            wrappers: IndexSet::new(),
            in_use: HashMap::new(),
            lacks_file: source.missing_files().next().is_some(),
        };
        for clause in source.content.sentences.iter().filter_map(|sentence| sentence.clause.as_ref().ok()) {
            let Some(head) = clause.head.indicator() else { continue };
            if !graph.defined.insert(head) {
                graph.repeated.insert(head);
            }
            for called in calls(clause) {
                graph.called.insert(called);
                if called.name == head.name {
                    graph.wrappers.insert(head);
                }
            }
        }
        let bodies = source.content.sentences.iter().filter_map(|sentence| Some(&sentence.clause.as_ref().ok()?.body));
        let directives = source.directive_goals().map(|(directive, _)| &directive.goals);
        graph.defined.extend(bodies.chain(directives).flat_map(|goals| asserted_in(goals)));
        for &predicate in graph.called.intersection(&graph.defined) {
            graph.in_use.entry(predicate.name).or_insert(predicate);
        }
        graph
    }

    fn check(&self, sentence: &Sentence) -> Vec<Suspicion> {
        let at_start = |concern| Suspicion { offset: sentence.offset, concern };
        let clause = match &sentence.clause {
            Ok(clause) => clause,
            Err(why) => return vec![at_start(Concern::BadGrammarRule(why.clone()))],
        };
        if let Some(concern) = false_neck(clause) {
            return vec![at_start(concern)];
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
        let called = self.in_use.get(defined.name)?;
        Some(Concern::StrayArity { defined: defined.to_string(), called: called.to_string() })
    }

    /// Suspects a misspelt head if `clause` is the only one of its name, and a clause `around` it has nearly that name.
    fn check_name(&self, clause: &Clause, around: &[Sentence]) -> Option<Concern> {
        let defined = clause.head.indicator()?;
        if self.called.contains(&defined)
            || self.repeated.contains(&defined)
            || defined.name.chars().count() < SHORTEST_MISSPELT_HEAD
        {
            return None;
        }
        let neighbours = around.iter().filter_map(|sentence| sentence.clause.as_ref().ok()?.head.indicator());
        let established = neighbours.filter(|other| self.called.contains(other) || self.repeated.contains(other));
        let similar = most_similar(defined, established)?;
        // `test1` beside `test2` is meant, and so is a rule for `perms` beside `perm`.
        let [stem, other_stem] =
            [defined, similar].map(|it| it.name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_'));
        let is_variant = stem == other_stem
            || (!clause.body.is_empty() && (stem.starts_with(other_stem) || stem.ends_with(other_stem)));
        (!is_variant && strsim::osa_distance(defined.name, similar.name) == 1)
            .then(|| Concern::StrayName { defined: defined.to_string(), similar: similar.to_string() })
    }

    fn check_call(&self, predicate: Indicator) -> Option<Concern> {
        if self.defined.contains(&predicate) {
            return None;
        }
        let called = predicate.to_string();
        match Availability::of(predicate) {
            Availability::BuiltIn | Availability::Library => None,
            Availability::LeftOut(why) => Some(Concern::LeftOut { called, why }),
            Availability::Unknown if self.lacks_file => None,
            Availability::Unknown => Some(match self.known().find(|known| known.name == predicate.name) {
                Some(defined) => Concern::WrongArity { called, defined: defined.to_string() },
                None => Concern::UnknownPredicate { called, similar: self.suggestion(predicate) },
            }),
        }
    }

    fn known(&self) -> impl Iterator<Item = Indicator<'a>> {
        self.defined.iter().copied().chain(Availability::all_provided().map(|provided| provided as Indicator<'a>))
    }

    fn suggestion(&self, predicate: Indicator) -> Option<String> {
        if let (Some(meant), 2) = (operator_meant_by(predicate.name), predicate.arity) {
            return Some(Indicator::new(meant, 2).to_string());
        }
        most_similar(predicate, self.known()).map(|nearest| nearest.to_string())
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
            ("\\+" | "not" | "once" | "ignore" | "time" | "call", [inner]) | ("findall", [_, inner, _]) => {
                pending.push(inner)
            }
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
