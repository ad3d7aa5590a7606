//! Finds clauses that look like one thing and mean another.

use super::loader::Sentence;
use super::parser::{Mention, Role};
use super::warnings::{Concern, MAX_WARNINGS, Suspicion};
use crate::{Clause, Indicator, Printer, Term};

/// Operators that are typed for `:-`. Each turns the rule into a fact about that operator.
const FALSE_NECKS: [&str; 3] = [":", "->", "-"];
/// The combining accents of the Latin, Greek and Cyrillic alphabets.
const ACCENTS: std::ops::RangeInclusive<char> = '\u{300}'..='\u{36f}';

/// The concern about a rule that was written with another operator in place of `:-`.
pub(super) fn false_neck(clause: &Clause) -> Option<Concern> {
    let neck = FALSE_NECKS.into_iter().find(|&neck| clause.defines(Indicator::new(neck, 2)))?;
    clause.body.is_empty().then_some(Concern::FalseNeck(neck))
}

/// Finds the goals such as `M = N - 1`, in control constructs too.
pub(super) fn equations_for_is(clause: &Clause, sentence: &Sentence) -> Vec<Suspicion> {
    let equals = Indicator::new("=", 2);
    let equations = clause.body.iter().flat_map(Term::subterms).filter(|term| term.indicator() == Some(equals));
    let suspicion = |equation: &Term| {
        let [variable @ Term::Var(name), expression] = equation.args() else { return None };
        // The variable's mention comes straight before that of its `=`.
        let is_here = |pair: &&[Mention]| pair[0].name == name.as_ref() && pair[1].name == "=";
        let offset = sentence.mentions.windows(2).find(is_here).map_or(sentence.offset, |pair| pair[1].offset);
        let [variable, text] = [variable, expression].map(|term| Printer::BRIEF.print(term));
        let concern = Concern::EquationForIs { variable, expression: text };
        Some(Suspicion { offset, concern })
    };
    equations
        .filter(|equation| equation.args()[1].looks_like_arithmetic())
        .take(MAX_WARNINGS)
        .filter_map(suspicion)
        .collect()
}

/// Finds a goal at the start of a line, in a body whose first goal is not. It is probably the next fact, joined to the
/// rule by a comma that should be a full stop.
pub(super) fn swallowed_fact(clause: &Clause, sentence: &Sentence, text: &str) -> Option<Suspicion> {
    let offset_at_line_start = |goal: &Term| {
        let Indicator { name, arity } = goal.indicator().filter(|_| !goal.args().is_empty())?;
        let mut offsets = sentence
            .mentions
            .iter()
            .filter(|mention| mention.name == name && mention.role == Role::Functor { arity })
            .map(|mention| mention.offset);
        offsets.find(|&offset| offset > sentence.offset && text[..offset].ends_with(['\n', '\r']))
    };
    let [.., _, last] = &clause.body[..] else { return None };
    let offset = offset_at_line_start(last)?;
    let after_neck = text[sentence.offset..offset].split_once(":-")?.1;
    let blanks = &after_neck[..after_neck.len() - after_neck.trim_start().len()];
    let is_indented = !blanks.ends_with(['\n', '\r']);
    // A fact with a variable of the rule would be a coincidence.
    let is_apart = last
        .variables()
        .iter()
        .all(|name| !clause.atoms().take(clause.body.len()).any(|atom| atom.variables().contains(name)));
    (is_indented && is_apart).then_some(Suspicion { offset, concern: Concern::SwallowedFact })
}

/// Finds the first name with an accent that is a character of its own, as macOS may store it. It looks like the name
/// that a keyboard types, and is another.
pub(super) fn separate_accent(sentences: &[Sentence]) -> Option<Suspicion> {
    sentences.iter().find_map(|sentence| {
        let mut parts = sentence.clause.as_ref().ok()?.atoms().flat_map(Term::subterms);
        let called = parts.find_map(|part| part.indicator().filter(|it| it.name.contains(|c| ACCENTS.contains(&c))))?;
        Some(Suspicion { offset: sentence.offset, concern: Concern::SeparateAccent(called.name.into()) })
    })
}
