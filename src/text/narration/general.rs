//! The narration of any program, in Prolog's own terms.

use super::{Mood, Narration, clause_number};
use crate::prolog::{ClashCause, Kind, Numerals, Operation, Printer, StepReport};
use crate::text::{count, grouped};

// The printer's details for terms inside a sentence.
const GOAL_DETAIL: usize = 2;
const CLASH_DETAIL: usize = 3;

pub fn narrate(step: &StepReport, numerals: Numerals) -> Narration {
    if step.answer.is_some() {
        let headline = format!("Answer {}.", grouped(step.position.answers));
        return Narration::new(headline, "No goal remains.").in_mood(Mood::Answer);
    }
    match step.position.kind {
        Kind::Start if step.goals.is_empty() => Narration::new(
            "This program needs a query.",
            "It is not recognised as Frühwirth’s, so no query is assumed. Type one after ?- and press Enter.",
        ),
        Kind::Start => Narration::new("Solve the query.", "Each step selects a goal and tries the clauses in order."),
        Kind::Resolve => resolution(step, numerals).after_backtracking(step),
        Kind::Fail => failure(step, numerals).after_backtracking(step),
        Kind::Done => end(step),
    }
}

fn selected_goal(step: &StepReport, numerals: Numerals) -> String {
    let printer = Printer { numerals, detail: GOAL_DETAIL };
    step.goal.as_ref().map(|goal| printer.print(&goal.term)).unwrap_or_default()
}

fn resolution(step: &StepReport, numerals: Numerals) -> Narration {
    let goal = selected_goal(step, numerals);
    let clause_reason = if step.instance.len() > 1 {
        "Its head unifies with the goal, and its body takes the goal’s place."
    } else {
        "It is a fact, so the goal is solved and no new one is added."
    };
    match step.operation.unwrap_or(Operation::BuiltIn) {
        Operation::Clause(clause) => {
            Narration::new(format!("Clause {} fits the goal.", clause_number(clause)), clause_reason)
        }
        Operation::LibraryClause(_) => Narration::new("A clause of the library fits the goal.", clause_reason),
        Operation::BuiltIn => {
            Narration::new(format!("{goal} holds."), "This goal is built in: Prolog works it out, and uses no clause.")
        }
        Operation::Call => Narration::new("A term becomes a goal.", format!("{goal} is replaced by what it calls.")),
        Operation::Cut => {
            Narration::new("The cut holds.", "It removes the alternatives left since its clause was called.")
        }
        Operation::FirstBranch => Narration::new("Try the first branch.", "The second is left for backtracking."),
        Operation::SecondBranch => Narration::new("Try the second branch.", "The first has no more to give."),
        Operation::Condition => {
            Narration::new("Try the condition.", "If it holds, Prolog commits to its first solution.")
        }
        Operation::Commit => {
            Narration::new("The condition holds.", "Its other solutions and the else branch are removed.")
        }
        Operation::Else => Narration::new("The condition has failed.", "The else branch takes its place."),
        Operation::EnterNegation => Narration::new("Try the negated goal.", "The negation holds only if that fails."),
        Operation::CommitNegation => Narration::new("The negated goal holds.", "So the negation will fail."),
        Operation::LeaveNegation => Narration::new("The negation holds.", "The negated goal has failed."),
    }
}

fn failure(step: &StepReport, numerals: Numerals) -> Narration {
    let Some(clash) = step.clashes.first() else {
        let headline = format!("{} does not hold.", selected_goal(step, numerals));
        return Narration::new(headline, "This built-in fails, so Prolog will backtrack.");
    };
    let printer = Printer { numerals, detail: CLASH_DETAIL };
    let cause = match &clash.cause {
        ClashCause::Mismatch { goal, head } => format!("{} clashes with {}", printer.print(goal), printer.print(head)),
        ClashCause::OccursCheck { .. } => "a variable would have to contain itself".into(),
        ClashCause::TooLarge => "the terms differ".into(),
    };
    let is_library = step.goal.as_ref().is_some_and(|goal| goal.is_library);
    let place = if is_library { "the library".into() } else { clause_number(clash.clause) };
    let reason = format!("No clause fits: in {place}, {cause}. Prolog will backtrack.");
    Narration::new("The goal fails.", reason)
}

fn end(step: &StepReport) -> Narration {
    match step.position.answers {
        0 => exhausted(step, "The search ends with no answer.", ""),
        answers => {
            let headline = format!("The search ends: {} in all.", count(answers, "answer"));
            exhausted(step, &headline, ", so there are no more")
        }
    }
}

/// The last step. `upshot` finishes the sentence that counts the steps.
pub fn exhausted(step: &StepReport, headline: &str, upshot: &str) -> Narration {
    let reason = format!("Every alternative has been tried, in {}{upshot}.", count(step.position.step, "step"));
    let narration = Narration::new(headline, reason).in_mood(Mood::End);
    if step.passed.is_empty() { narration } else { narration.after("Backtracking finds only clauses that clash.") }
}
