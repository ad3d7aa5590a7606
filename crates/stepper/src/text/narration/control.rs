//! The narration of the cut, if-then-else and negation.

use super::Narration;
use super::phrases::{Phrases, UNKNOWN, name_of};
use picture::{Text, text};
use prolog::{Pruned, Term};

pub fn cut(phrases: Phrases) -> Narration {
    match phrases.pruned(&phrases.step.pruned) {
        Some(pruned) => Narration::new("The cut prunes the search.", text!["Prolog will never try ", pruned, "."]),
        None => Narration::new("The cut has nothing to prune.", "No choice within its reach is still open."),
    }
}

pub fn call(phrases: Phrases, goal: &Term) -> Narration {
    if name_of(goal) == "phrase" {
        return Narration::new("phrase runs the grammar.", "It becomes goals that have the list and its rest added.");
    }
    let extra = if goal.args().len() > 1 { ", with the other arguments added" } else { "" };
    Narration::new("A term becomes a goal.", text!["Prolog will call ", argument(phrases, goal, 0), extra, "."])
}

pub fn first_branch(phrases: Phrases, goal: &Term) -> Narration {
    let reason = text!["The second, ", argument(phrases, goal, 1), ", is left for backtracking."];
    Narration::new("Either, or: try the first branch.", reason)
}

pub fn second_branch(phrases: Phrases, goal: &Term) -> Narration {
    let reason = text!["The first has no more to give, so ", argument(phrases, goal, 1), " takes its place."];
    Narration::new("Try the second branch.", reason)
}

pub fn condition(phrases: Phrases, construct: &Term) -> Narration {
    let otherwise = if has_else(construct) { "takes the else branch" } else { "fails" };
    let reason = format!("If it holds, Prolog commits to its first solution. If not, it {otherwise}.");
    Narration::new(text!["Test ", condition_of(phrases, construct), " first."], reason)
}

pub fn commit(phrases: Phrases, construct: &Term) -> Narration {
    let mut dropped: Vec<Text> = phrases.pruned(within_construct(phrases)).into_iter().collect();
    if has_else(construct) {
        dropped.push("the else branch".into());
    }
    let reason = if dropped.is_empty() {
        "It had no other solution left to try.".into()
    } else {
        text!["It will never try ", Text::join(dropped, ", nor "), "."]
    };
    Narration::new("The condition holds: Prolog commits.", reason)
}

pub fn otherwise(phrases: Phrases, construct: &Term) -> Narration {
    let upshot = if has_else(construct) {
        text!["the else branch, ", argument(phrases, construct, 1), ", comes next."]
    } else {
        "the whole goal will fail: it has no else branch.".into()
    };
    Narration::new(
        "The condition has failed.",
        text![condition_of(phrases, construct), " has no solution, so ", upshot],
    )
}

pub fn enter_negation(phrases: Phrases, negation: &Term) -> Narration {
    let inner = argument(phrases, negation, 0);
    if is_forall(negation) {
        let reason = text!["That is a solution of ", inner, " for which ", argument(phrases, negation, 1), " fails."];
        return Narration::new("forall looks for a counterexample.", reason);
    }
    let reason = "If that succeeds, the negation fails. If it fails, the negation holds.";
    Narration::new(text!["Negation: try to prove ", inner, "."], reason)
}

pub fn commit_negation(phrases: Phrases, negation: &Term) -> Narration {
    if is_forall(negation) {
        return Narration::new("A counterexample is found.", "One is enough, so forall will fail.");
    }
    let headline = text![argument(phrases, negation, 0), " is proved."];
    Narration::new(headline, "One proof is enough: Prolog looks for no other, and the negation will fail.")
}

pub fn leave_negation(phrases: Phrases, negation: &Term) -> Narration {
    if is_forall(negation) {
        return Narration::new("forall holds.", "There is no counterexample. It binds nothing.");
    }
    let reason = text![argument(phrases, negation, 0), " cannot be proved. A negation binds nothing."];
    Narration::new("The negation holds.", reason)
}

/// Narrates the `fail` that follows a negation's commit.
pub fn failed_negation(phrases: Phrases, negation: &Term) -> Narration {
    if is_forall(negation) {
        return Narration::new("forall fails.", "It has a counterexample, so Prolog will backtrack.");
    }
    let reason = text![argument(phrases, negation, 0), " was proved, so Prolog will backtrack."];
    Narration::new("The negation fails.", reason)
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
