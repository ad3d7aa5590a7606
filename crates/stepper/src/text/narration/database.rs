//! The narration of changes to the program, which backtracking does not undo.

use super::Narration;
use super::phrases::{Phrases, name_of};
use crate::text::count;
use picture::{Text, text};
use prolog::{Change, Clause, Term};

/// Narrates a step of `assert`, `retract` or `retractall`. Each sentence makes sense without its headline.
pub fn change(phrases: Phrases, goal: &Term) -> Option<Narration> {
    let step = phrases.step;
    let first = step.first_change.as_ref().map(|(change, clause)| (change, clause_text(phrases, clause)));
    let narration = match (name_of(goal), first) {
        (name @ ("assert" | "asserta" | "assertz"), Some((Change::Added(_), clause))) => Narration::new(
            text!["Prolog adds ", &clause, " to the program."],
            if name == "asserta" {
                text![clause, " becomes the first clause of its predicate, and backtracking will not remove it."]
            } else {
                text![clause, " becomes the last clause of its predicate, and backtracking will not remove it."]
            },
        ),
        ("retract" | "retractall", Some((_, clause))) if step.change_count == 1 => Narration::new(
            text!["Prolog removes ", &clause, " from the program."],
            if step.undone.is_empty() {
                text![clause, " is gone, and backtracking will not bring it back."]
            } else {
                text!["Backtracking brings no clause back: retract goes on, and removes ", clause, " too."]
            },
        ),
        ("retract", None) => Narration::new(
            text![phrases.goal(), " holds again."],
            "The clause that fits is gone already, but retract sees the program as it was at the call.",
        ),
        ("retractall", None) => {
            Narration::new("There is no clause to remove.", text![phrases.goal(), " holds even if no clause fits it."])
        }
        ("retractall", Some(_)) => {
            let clauses = count(step.change_count as u64, "clause");
            let reason = format!("The {clauses} that fit are gone, and backtracking will not bring them back.");
            Narration::new(format!("Prolog removes {clauses} from the program."), reason)
        }
        _ => return None,
    };
    Some(narration)
}

/// The sentence for a resolution that has backtracked past a change, unless it makes a change of its own.
pub fn not_undone(phrases: Phrases) -> Option<Text> {
    let step = phrases.step;
    let is_retract = step.goal.as_ref().is_some_and(|goal| name_of(&goal.term) == "retract");
    (step.keeps_changes && !is_retract)
        .then(|| text!["Prolog backtracks to ", phrases.goal(), ", but that does not undo the changes to the program."])
}

fn clause_text(phrases: Phrases, clause: &Clause) -> Text {
    let head = phrases.term(&clause.head);
    if clause.body.is_empty() { head } else { text![head, " :- …"] }
}
