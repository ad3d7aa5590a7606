//! The narration of the cut, if-then-else and negation.

use super::Narration;
use super::phrases::{Phrases, UNKNOWN, name_of};
use crate::text::formula;
use picture::{Text, text};
use prolog::{COMMIT_MARK, Pruned, Term};

pub fn cut(phrases: Phrases) -> Narration {
    match phrases.pruned(&phrases.step.pruned) {
        Some(pruned) => {
            Narration::new("The cut prunes the search.", text!["After the cut, Prolog will never try ", pruned, "."])
        }
        None => Narration::new("The cut has nothing to prune.", "No choice within the cut’s reach is still open."),
    }
}

pub fn call(phrases: Phrases, goal: &Term) -> Narration {
    if name_of(goal) == "phrase" {
        return Narration::new(
            "phrase runs the grammar.",
            "Each part of the grammar gets two more arguments: a list, and what is left of it.",
        );
    }
    let called = argument(phrases, goal, 0);
    let reason = match goal.args() {
        [_] if name_of(goal) == "time" => text!["Prolog will call ", called, ". Nothing is timed here."],
        [_, list] if name_of(goal) == "apply" => {
            text!["Prolog will call ", called, ", with the members of ", phrases.term(list), " added as arguments."]
        }
        [_] => text!["Prolog will call ", called, "."],
        _ => text!["Prolog will call ", called, ", with the other arguments added."],
    };
    Narration::new("A term becomes a goal.", reason)
}

pub fn first_branch(phrases: Phrases, goal: &Term) -> Narration {
    let reason = text!["Prolog can come back later for the second branch, ", argument(phrases, goal, 1), "."];
    Narration::new("Either, or: try the first branch.", reason)
}

pub fn second_branch(phrases: Phrases, goal: &Term) -> Narration {
    let reason = text![
        "The first branch has no more solutions, so Prolog backtracks and tries ",
        argument(phrases, goal, 1),
        "."
    ];
    Narration::new("Try the second branch.", reason)
}

pub fn condition(phrases: Phrases, construct: &Term) -> Narration {
    let reason = if has_else(construct) {
        text![
            "Prolog puts its own mark, ",
            COMMIT_MARK,
            ", after the test: if it gets there, it drops the else branch."
        ]
    } else {
        text![
            "Prolog puts its own mark, ",
            COMMIT_MARK,
            ", after the test: if it gets there, it keeps that one solution."
        ]
    };
    Narration::new(text!["Test ", condition_of(phrases, construct), " first."], reason)
}

pub fn commit(phrases: Phrases, construct: &Term) -> Narration {
    let reason = match (phrases.pruned(within_construct(phrases)), has_else(construct)) {
        (None, true) => text!["Prolog has reached its mark ", COMMIT_MARK, ", so it will never try the else branch."],
        (Some(_), true) => {
            text!["Past its mark ", COMMIT_MARK, ", Prolog will never try the else branch, or the test again."]
        }
        (Some(pruned), false) => text!["Past its mark ", COMMIT_MARK, ", Prolog will never try ", pruned, "."],
        (None, false) => text!["Prolog’s mark ", COMMIT_MARK, " drops the test’s other choices, but none was left."],
    };
    Narration::new("The test holds: Prolog commits.", reason)
}

pub fn otherwise(phrases: Phrases, construct: &Term) -> Narration {
    let test = condition_of(phrases, construct);
    let reason = if has_else(construct) {
        text![test, " has no solution, so the else branch, ", argument(phrases, construct, 1), ", comes next."]
    } else if name_of(construct) == "ignore" {
        text![test, " has no solution, but ignore holds all the same."]
    } else {
        text![test, " has no solution and there is no else branch, so the whole goal will fail."]
    };
    Narration::new("The test has failed.", reason)
}

pub fn enter_negation(phrases: Phrases, negation: &Term) -> Narration {
    let inner = argument(phrases, negation, 0);
    if is_forall(negation) {
        let reason = text!["That is a solution of ", inner, " for which ", argument(phrases, negation, 1), " fails."];
        return Narration::new("forall looks for a counterexample.", reason);
    }
    let reason = match unbound_variable(negation) {
        Some(name) => {
            text![&name, " has no value yet, so the negation fails if this can be proved for any ", &name, " at all."]
        }
        None => text![
            "Prolog puts its own mark, ",
            COMMIT_MARK,
            ", and fail after it, so that a proof makes the negation fail."
        ],
    };
    Narration::new(text!["Negation: try to prove ", inner, "."], reason)
}

pub fn commit_negation(phrases: Phrases, negation: &Term) -> Narration {
    if is_forall(negation) {
        let reason = text!["At its own mark ", COMMIT_MARK, ", Prolog stops looking for more, and forall will fail."];
        return Narration::new("A counterexample is found.", reason);
    }
    let reason =
        text!["At its own mark ", COMMIT_MARK, ", Prolog stops looking for proofs, and the negation will fail."];
    Narration::new(text![argument(phrases, negation, 0), " is proved."], reason)
}

pub fn leave_negation(phrases: Phrases, negation: &Term) -> Narration {
    if is_forall(negation) {
        return Narration::new("forall holds.", "There is no counterexample, so forall holds and binds nothing.");
    }
    let reason = text![argument(phrases, negation, 0), " cannot be proved, so its negation holds and binds nothing."];
    Narration::new("The negation holds.", reason)
}

/// Narrates the `fail` that follows a negation's commit. `negation` is as it was called.
pub fn failed_negation(phrases: Phrases, negation: &Term) -> Narration {
    if is_forall(negation) {
        return Narration::new("forall fails.", "It has a counterexample, so Prolog will backtrack.");
    }
    let inner = argument(phrases, negation, 0);
    let reason = match unbound_variable(negation) {
        Some(name) => text![
            &name,
            " had no value yet, so one proof of ",
            inner,
            ", for any ",
            &name,
            ", makes the negation fail."
        ],
        None => text![inner, " was proved, so Prolog will backtrack."],
    };
    Narration::new("The negation fails.", reason)
}

/// The first variable of a negation. One whose name starts with `_` is meant to have no value, and does not count.
fn unbound_variable(negation: &Term) -> Option<Text> {
    negation.variables().iter().find(|name| !name.starts_with('_')).map(formula::variable)
}

fn is_forall(negation: &Term) -> bool {
    name_of(negation) == "forall"
}

fn has_else(construct: &Term) -> bool {
    matches!(name_of(construct), ";" | "|")
}

fn argument(phrases: Phrases, goal: &Term, place: usize) -> Text {
    phrases.term(goal.args().get(place).unwrap_or(UNKNOWN))
}

fn condition_of(phrases: Phrases, construct: &Term) -> Text {
    match construct.args().first() {
        Some(if_then) if has_else(construct) => argument(phrases, if_then, 0),
        _ => argument(phrases, construct, 0),
    }
}

/// What a commit pruned, without the construct's own choice point, which is the oldest.
fn within_construct(phrases: Phrases<'_>) -> &[Pruned] {
    phrases.step.pruned.split_last().map_or(&[], |(_, later)| later)
}
