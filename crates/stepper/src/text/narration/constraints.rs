//! The narration of posting, waking and violating a constraint, and of labelling.

use super::Narration;
use super::phrases::{Phrases, cut, name_of};
use crate::text::{count, formula, series};
use indexmap::IndexSet;
use picture::{Text, text};
use prolog::{Binding, Domain, Narrowing, Term, Violation, is_constraint};

pub const CONDITIONAL_ANSWER: &str = "Constraints remain, so the answer holds only for values that meet them.";

/// The longest text of a domain inside a sentence, in characters.
const LONGEST_DOMAIN: usize = 22;
/// A sentence lists the values that were removed, if there are at most this many.
const MOST_VALUES_LISTED: u64 = 3;

/// Narrates a built-in that holds, if it has to do with constraints.
pub fn success(phrases: Phrases, goal: &Term) -> Option<Narration> {
    let step = phrases.step;
    if let Some(tried) = &step.propagation.tried {
        let reason = effect(phrases).unwrap_or_else(|| "No constraint removes a value from another variable.".into());
        return Some(Narration::new(attempt(phrases, tried, "."), reason));
    }
    let headline = match phrases.bindings() {
        Some(bindings) => text![phrases.goal(), " holds: ", bindings, "."],
        None => text![phrases.goal(), " holds."],
    };
    if !goal.indicator().is_some_and(is_constraint) {
        return Some(Narration::new(headline, effect(phrases)?));
    }
    if matches!(name_of(goal), "label" | "labeling" | "indomain") {
        return Some(Narration::new(headline, "Every variable has its value already, so there is nothing to try."));
    }
    if goal.variables().is_empty() {
        return Some(Narration::new(headline, "The constraint has no variable, so Prolog only has to test it."));
    }
    let reason = effect(phrases).unwrap_or_else(|| match name_of(goal) {
        "dif" => "From now on, a step fails if it makes the two sides identical.".into(),
        _ if !step.unifier.is_empty() => "The constraint makes two variables one.".into(),
        _ => "It removes no value now, and it must hold from here on.".into(),
    });
    let headline = if step.unifier.is_empty() { text!["Prolog posts ", phrases.goal(), "."] } else { headline };
    Some(Narration::new(headline, reason))
}

/// Narrates a built-in that fails, if a constraint is the cause.
pub fn failure(phrases: Phrases) -> Option<Narration> {
    let propagation = &phrases.step.propagation;
    let Violation { constraint, emptied } = propagation.violation.as_ref()?;
    let headline = match &propagation.tried {
        Some(tried) => attempt(phrases, tried, ", which fails."),
        None => text![phrases.goal(), " does not hold."],
    };
    let constraint = phrases.term(constraint);
    let reason = match emptied {
        Some(name) => {
            text![
                "The constraint ",
                constraint,
                " leaves ",
                formula::variable(name),
                " no value, so Prolog will backtrack."
            ]
        }
        None => text!["The constraint ", constraint, " cannot hold, so Prolog will backtrack."],
    };
    Some(Narration::new(headline, reason))
}

/// Why a clause whose head unifies does not fit.
pub fn unfit_clause(phrases: Phrases, clause: &str, violation: &Violation) -> Text {
    let constraint = phrases.term(&violation.constraint);
    text!["The head of ", clause, " unifies, but breaks the constraint ", constraint, ", so Prolog will backtrack."]
}

/// What constraints had to do with the use of the clause `name`, if anything.
pub fn effect_of_clause(phrases: Phrases, name: &str) -> Option<Text> {
    effect(phrases).or_else(|| {
        let violation = phrases.step.clashes.iter().find_map(|clash| match &clash.cause {
            prolog::ClashCause::Constraint(violation) => Some(violation),
            _ => None,
        })?;
        let constraint = phrases.term(&violation.constraint);
        Some(text!["An earlier clause would break the constraint ", constraint, ", so Prolog takes ", name, "."])
    })
}

/// The headline of a labelling step, which `ending` completes.
fn attempt(phrases: Phrases, tried: &Binding, ending: &str) -> Text {
    let opening = if phrases.step.undone.is_empty() { "Labelling tries " } else { "Labelling goes back and tries " };
    text![opening, formula::variable(&tried.variable), " = ", phrases.term(&tried.value), ending]
}

/// What the step's propagation removed, if anything. It names the first constraint that did so.
fn effect(phrases: Phrases) -> Option<Text> {
    let propagation = &phrases.step.propagation;
    let by_constraints = || propagation.narrowings.iter().filter(|narrowing| narrowing.constraint.is_some());
    let first = by_constraints().next()?;
    let variables: IndexSet<_> = by_constraints().map(|narrowing| &narrowing.variable).collect();
    let more = match variables.len() - 1 {
        _ if propagation.omitted > 0 => ", and many more values go.".into(),
        0 if by_constraints().count() > 1 => ", and then more of its values go.".into(),
        0 => ".".into(),
        1 => text![", and ", formula::variable(variables[1]), " loses values too."],
        others => format!(", and {} lose values too.", count(others as u64, "other variable")).into(),
    };
    Some(text![removal(phrases, first), more])
}

fn removal(phrases: Phrases, narrowing: &Narrowing) -> Text {
    let is_own = narrowing.constraint.as_ref() == phrases.step.goal.as_ref().map(|goal| &goal.term);
    let subject = match &narrowing.constraint {
        Some(constraint) if !is_own => text!["The constraint ", phrases.term(constraint)],
        _ => "It".into(),
    };
    let (variable, removed) = (formula::variable(&narrowing.variable), narrowing.removed());
    match (narrowing.after.value(), removed.size()) {
        (Some(value), _) => text![subject, " leaves ", variable, format!(" only the value {value}")],
        (None, Some(..=MOST_VALUES_LISTED)) => {
            text![subject, " removes ", series(removed.values().map(|value| value.to_string())), " from ", variable]
        }
        (None, _) => text![subject, " narrows ", variable, " to ", domain(&narrowing.after)],
    }
}

fn domain(domain: &Domain) -> Text {
    cut(domain.to_string().into(), LONGEST_DOMAIN)
}
