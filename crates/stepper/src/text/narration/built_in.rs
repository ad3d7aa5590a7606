//! The narration of a built-in that holds or fails.

use super::Narration;
use super::phrases::{Phrases, UNKNOWN, cut, name_of};
use picture::{Text, text};
use prolog::{Availability, Term};

/// The longest quotation of output, in characters.
const LONGEST_QUOTATION: usize = 24;

pub fn success(phrases: Phrases, goal: &Term) -> Narration {
    let step = phrases.step;
    if name_of(goal) == "findall" {
        return findall(phrases, goal);
    }
    if !step.output.is_empty() {
        return Narration::new(writing(&step.output), "Backtracking does not take back what has been written.");
    }
    let is_retried = !step.undone.is_empty();
    let opening = if is_retried { "Another solution".into() } else { text![phrases.goal(), " holds"] };
    let headline = match phrases.bindings() {
        Some(bindings) => text![opening, ": ", bindings, "."],
        None => text![opening, "."],
    };
    let how = match name_of(goal) {
        "=" => "Its two sides unify.",
        "\\=" => "Its two sides do not unify.",
        "is" => "Prolog works out the right side, and unifies the left with the result.",
        _ => "It is built in, and uses no clause.",
    };
    let further = if step.untried.is_empty() { "" } else { " Backtracking can ask it for another solution." };
    Narration::new(headline, text![how, further])
}

fn findall(phrases: Phrases, goal: &Term) -> Narration {
    let headline = match phrases.bindings() {
        Some(bindings) => text!["findall collects: ", bindings, "."],
        None => "findall holds.".into(),
    };
    let inner = phrases.term(goal.args().get(1).unwrap_or(UNKNOWN));
    Narration::new(
        headline,
        text!["In this one step it runs ", inner, " to the end, and lists what each solution gave."],
    )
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
    let why = match (name_of(goal), goal.args()) {
        _ if !is_built_in => "Its predicate has no clauses.".into(),
        ("fail" | "false", []) => {
            return Narration::new(text![phrases.goal(), " always fails."], "Prolog will backtrack.");
        }
        ("=", [left, right]) => match cycle(left, right) {
            Some(Cycle { variable, term }) => occurs_check(phrases, variable, term),
            None => "No binding can make its two sides equal.".into(),
        },
        ("\\=", _) => "Its two sides can be unified.".into(),
        ("findall", _) => "The list of solutions does not unify with its last argument.".into(),
        _ => "It is built in, and has no solution.".into(),
    };
    Narration::new(text![phrases.goal(), " does not hold."], text![why, " Prolog will backtrack."])
}

pub fn occurs_check(phrases: Phrases, variable: &Term, term: &Term) -> Text {
    let variable = phrases.term(variable);
    text!["The occurs check refuses: ", variable, " cannot equal ", phrases.term(term), ", which contains it."]
}

/// A variable that is set against a term that contains it.
#[derive(Debug)]
struct Cycle<'a> {
    variable: &'a Term,
    term: &'a Term,
}

/// Finds a variable that meets a term containing it. It misses cycles that appear only after other bindings.
fn cycle<'a>(left: &'a Term, right: &'a Term) -> Option<Cycle<'a>> {
    let among =
        |lefts: &'a [Term], rights: &'a [Term]| lefts.iter().zip(rights).find_map(|(left, right)| cycle(left, right));
    match (left, right) {
        (Term::Var(_), Term::Var(_)) => None,
        (variable @ Term::Var(_), term) | (term, variable @ Term::Var(_)) => {
            term.contains(|part| part == variable).then_some(Cycle { variable, term })
        }
        (Term::List(..), Term::List(..)) => among(left.members(), right.members()),
        _ if left.indicator() == right.indicator() => among(left.args(), right.args()),
        _ => None,
    }
}
