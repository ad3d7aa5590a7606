//! Decides what becomes of a directive's goal: it is run before step 0, offered as a query, or warned of.

use super::directives::{DirectiveGoal, Timing};
use super::loader::Sentence;
use super::warnings::Concern;
use crate::{Indicator, LeftOut, Term};
use std::collections::{HashMap, HashSet};

const UPDATES: [&str; 5] = ["assert", "asserta", "assertz", "retract", "retractall"];

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Treatment {
    /// The goal itself asserts or retracts.
    Obey,
    /// The goal calls a predicate of the program that asserts or retracts.
    ObeyAndOffer,
    Offer,
    Warn(Concern),
    OfferAndWarn(Concern),
}

impl Treatment {
    pub fn obeys(&self) -> bool {
        matches!(self, Treatment::Obey | Treatment::ObeyAndOffer)
    }

    pub fn offers(&self) -> bool {
        matches!(self, Treatment::ObeyAndOffer | Treatment::Offer | Treatment::OfferAndWarn(_))
    }

    pub fn concern(&self) -> Option<&Concern> {
        if let Treatment::Warn(concern) | Treatment::OfferAndWarn(concern) = self { Some(concern) } else { None }
    }
}

/// The treatment of each of `goals`.
pub(super) fn treatments(goals: &[DirectiveGoal], sentences: &[Sentence]) -> Vec<Treatment> {
    if goals.is_empty() {
        return Vec::new();
    }
    let updaters = updaters(sentences);
    let defined: HashSet<Indicator> =
        sentences.iter().filter_map(|sentence| sentence.clause.as_ref().ok()?.head.indicator()).collect();
    let treatment = |DirectiveGoal { goals, timing, .. }: &DirectiveGoal| {
        let updates = names_in(goals).any(|name| UPDATES.contains(&name));
        let may_update = names_in(goals).any(|name| updaters.contains(name));
        let mut foreign = goals.iter().filter_map(Term::indicator).filter(|called| !defined.contains(called));
        let left_out = foreign.find_map(|called| Some((called.to_string(), LeftOut::of(called)?)));
        match (timing, left_out) {
            (Timing::InPlace | Timing::AfterLoading, _) if updates => Treatment::Obey,
            (Timing::InPlace, _) if may_update => Treatment::ObeyAndOffer,
            (Timing::AfterLoading, Some((called, why))) => {
                Treatment::OfferAndWarn(Concern::DirectiveLeftOut { called, why })
            }
            (_, Some((called, why))) => Treatment::Warn(Concern::DirectiveLeftOut { called, why }),
            (Timing::AfterLoading, None) if may_update => Treatment::OfferAndWarn(Concern::UpdateNotRun),
            (_, None) => Treatment::Offer,
        }
    };
    goals.iter().map(treatment).collect()
}

/// The names of all that `goals` may call. Arities are ignored, because `call/N` adds arguments.
fn names_in(goals: &[Term]) -> impl Iterator<Item = &str> {
    goals.iter().flat_map(Term::subterms).filter_map(Term::indicator).map(|called| called.name)
}

/// The names of the predicates that may assert or retract, themselves or through others.
fn updaters(sentences: &[Sentence]) -> HashSet<&str> {
    let mut callers: HashMap<&str, Vec<&str>> = HashMap::new();
    for clause in sentences.iter().filter_map(|sentence| sentence.clause.as_ref().ok()) {
        for called in names_in(&clause.body) {
            callers.entry(called).or_default().extend(clause.head.indicator().map(|head| head.name));
        }
    }
    let mut updaters = HashSet::new();
    let mut pending = UPDATES.to_vec();
    while let Some(name) = pending.pop() {
        if updaters.insert(name) {
            pending.extend(callers.remove(name).unwrap_or_default());
        }
    }
    updaters
}
