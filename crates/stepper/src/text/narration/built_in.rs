//! The narration of a built-in that holds or fails.

use super::phrases::{Phrases, cut, name_of};
use super::{Narration, collecting, database};
use picture::{Text, text};
use prolog::{Availability, ClashCause, Term};

/// The longest quotation of output, in characters.
const LONGEST_QUOTATION: usize = 24;

/// Each sentence makes sense without its headline, because an answer replaces the headline.
pub fn success(phrases: Phrases, goal: &Term) -> Narration {
    let step = phrases.step;
    if let Some(narration) = collecting::success(phrases, goal).or_else(|| database::change(phrases, goal)) {
        return narration;
    }
    let shown = phrases.goal();
    if !step.output.is_empty() {
        let reason = text![shown, " adds to the output, and backtracking will not take that back."];
        return Narration::new(writing(&step.output), reason);
    }
    let is_retried = !step.undone.is_empty();
    let headline = match (phrases.bindings(), is_retried) {
        (Some(bindings), true) => text!["Another solution: ", bindings, "."],
        (None, true) => "Another solution.".into(),
        (Some(bindings), false) => text![&shown, " holds: ", bindings, "."],
        (None, false) => text![&shown, " holds."],
    };
    let reason = match (name_of(goal), goal.args()) {
        _ if is_retried => text!["Prolog backtracks to ", shown, " and asks it for its next solution."],
        ("repeat", _) => "repeat holds again each time that Prolog backtracks to it.".into(),
        ("=" | "unify_with_occurs_check", sides) => match sides.iter().find(|side| side.looks_like_arithmetic()) {
            Some(expression) => not_calculated(phrases, expression),
            None => text!["The two sides of ", shown, " unify: they can be made the same."],
        },
        ("\\=", _) => text!["No values can make the two sides of ", shown, " the same."],
        ("is", [left, right]) => {
            text!["Prolog calculates ", phrases.term(right), " and unifies the result with ", phrases.term(left), "."]
        }
        _ if step.untried.is_empty() => text![shown, " is built in, so Prolog solves it without a clause."],
        _ => text![shown, " is built in, and Prolog can come back to it for another solution."],
    };
    Narration::new(headline, reason)
}

fn writing(output: &str) -> Text {
    if output == "\n" {
        return "Prolog ends the line.".into();
    }
    let line = output.strip_suffix('\n');
    let words = line.unwrap_or(output).replace(char::is_control, " ");
    let ending = if line.is_some() { " and ends the line." } else { "." };
    text!["Prolog writes “", cut(words.into(), LONGEST_QUOTATION), "”", ending]
}

/// Narrates the failure of a goal on which no clause was tried.
pub fn failure(phrases: Phrases, goal: &Term) -> Narration {
    let is_built_in =
        goal.indicator().is_some_and(|predicate| matches!(Availability::of(predicate), Availability::BuiltIn));
    let reason = match (name_of(goal), phrases.step.unequal_sides.as_ref().map(|clash| &clash.cause)) {
        _ if !is_built_in => "Its predicate has no clauses, so Prolog will backtrack.".into(),
        ("fail" | "false", _) => {
            return Narration::new(
                text![phrases.goal(), " always fails."],
                "Prolog will backtrack to its latest choice.",
            );
        }
        (_, Some(ClashCause::OccursCheck { variable, term })) => occurs_check(phrases, variable, term),
        (_, Some(ClashCause::Mismatch { goal: left, head: right })) => match expression_against_number(left, right) {
            Some(expression) => not_calculated(phrases, expression),
            None => text![phrases.term(left), " clashes with ", phrases.term(right), ", so Prolog will backtrack."],
        },
        ("=@=", _) => "No renaming of variables makes one side the other, so Prolog will backtrack.".into(),
        ("\\=", _) => "Its two sides can be made the same, so Prolog will backtrack.".into(),
        ("retract", _) => "No clause fits, so nothing is removed, and Prolog will backtrack.".into(),
        _ => collecting::failure(phrases, goal)
            .unwrap_or_else(|| "This built-in goal has no solution, so Prolog will backtrack.".into()),
    };
    Narration::new(text![phrases.goal(), " does not hold."], reason)
}

pub fn occurs_check(phrases: Phrases, variable: &Term, term: &Term) -> Text {
    let (variable, term) = (phrases.term(variable), phrases.term(term));
    text![
        "The occurs check, which SWI-Prolog skips by default, says that ",
        variable,
        " cannot equal ",
        term,
        ", which contains it."
    ]
}

/// The one of two clashing terms that was probably meant to be calculated.
pub fn expression_against_number<'a>(one: &'a Term, other: &'a Term) -> Option<&'a Term> {
    match (one, other) {
        (expression, Term::Int(_) | Term::Float(_)) | (Term::Int(_) | Term::Float(_), expression) => {
            expression.looks_like_arithmetic().then_some(expression)
        }
        _ => None,
    }
}

pub fn not_calculated(phrases: Phrases, expression: &Term) -> Text {
    text![phrases.term(expression), " stays a term, not a number: “=” does not calculate, but “is” does."]
}
