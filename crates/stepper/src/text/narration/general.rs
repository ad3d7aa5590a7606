//! The narration of any program, in Prolog's own terms.

use super::phrases::{Phrases, UNKNOWN};
use super::{Mood, Narration, built_in, clause_number, control, undone};
use crate::text::{count, grouped, output};
use picture::{Text, text};
use prolog::{Clash, ClashCause, Kind, Operation, Printer, StepReport, Term};

/// The longest text of an answer's bindings, in characters.
const LONGEST_ANSWER: usize = 44;

/// Narrates a step of any program. `printer` supplies the style of numerals and the operators.
pub fn narrate(step: &StepReport, printer: Printer) -> Narration {
    let phrases = Phrases { step, printer };
    let goal = step.goal.as_ref().map_or(UNKNOWN, |goal| &goal.term);
    match step.position.kind {
        Kind::Start if step.goals.is_empty() => Narration::new(
            "This program needs a query.",
            "Nothing runs until you ask: type a goal after “?-”, or set the option query.",
        ),
        Kind::Start => Narration::new("Solve the query.", "Each step selects a goal and tries the clauses in order."),
        Kind::Resolve if step.answer.is_some() => answer(phrases, goal),
        Kind::Resolve => after_backtracking(phrases, resolution(phrases, goal)),
        Kind::Fail => failure(phrases, goal),
        Kind::Done => end(step),
    }
}

fn answer(phrases: Phrases, goal: &Term) -> Narration {
    let step = phrases.step;
    let bindings = phrases.folded(LONGEST_ANSWER, |printer| output::equations(printer, &step.bindings));
    let headline = text!["Answer ", grouped(step.position.answers), ": ", bindings, "."];
    let last = resolution(phrases, goal);
    // A fact's own reason would only repeat that no goal is added.
    let how = match step.operation.and_then(Operation::clause) {
        Some(_) => last.headline,
        None => text![last.headline, " ", last.reason],
    };
    Narration::new(headline, text![how, " No goal remains."]).after_backtracking(step).in_mood(Mood::Answer)
}

/// Starts the reason with any backtracking before the step. It names the goal that was returned to, except for a
/// control construct, whose own narration says that.
fn after_backtracking(phrases: Phrases, narration: Narration) -> Narration {
    let step = phrases.step;
    let is_call =
        matches!(step.operation, Some(Operation::Clause(_) | Operation::LibraryClause(_) | Operation::BuiltIn));
    if step.undone.is_empty() || !is_call {
        return narration.after_backtracking(step);
    }
    narration.after(text!["Backtracking undid ", undone(step), ", back to ", phrases.goal(), "."])
}

fn resolution(phrases: Phrases, goal: &Term) -> Narration {
    let caller = phrases.step.caller.as_ref().unwrap_or(UNKNOWN);
    match phrases.step.operation.unwrap_or(Operation::BuiltIn) {
        Operation::Clause(index) => clause(phrases, &format!("Clause {}", clause_number(index))),
        Operation::LibraryClause(_) => clause(phrases, "A library clause"),
        Operation::BuiltIn => built_in::success(phrases, goal),
        Operation::Call => control::call(phrases, goal),
        Operation::Cut => control::cut(phrases),
        Operation::FirstBranch => control::first_branch(phrases, goal),
        Operation::SecondBranch => control::second_branch(phrases, goal),
        Operation::Condition => control::condition(phrases, goal),
        Operation::Commit => control::commit(phrases, caller),
        Operation::Else => control::otherwise(phrases, goal),
        Operation::EnterNegation => control::enter_negation(phrases, goal),
        Operation::CommitNegation => control::commit_negation(phrases, caller),
        Operation::LeaveNegation => control::leave_negation(phrases, goal),
    }
}

fn clause(phrases: Phrases, name: &str) -> Narration {
    let headline = match phrases.bindings() {
        Some(bindings) => text![name, " fits: ", bindings, "."],
        None => text![name, " fits the goal."],
    };
    let is_fact = phrases.step.instance.len() <= 1;
    let effect = if is_fact { "It is a fact, so it adds no goal." } else { "Its body takes the goal’s place." };
    Narration::new(headline, text![effect, " ", phrases.clauses_left()])
}

fn failure(phrases: Phrases, goal: &Term) -> Narration {
    let step = phrases.step;
    if let Some(clash) = step.clashes.first() {
        let headline = text!["No clause fits ", phrases.goal(), "."];
        return Narration::new(headline, text![cause(phrases, clash), " The goal fails, so Prolog will backtrack."]);
    }
    match &step.caller {
        Some(negation) if step.preceding == Some(Operation::CommitNegation) => {
            control::failed_negation(phrases, negation)
        }
        _ => built_in::failure(phrases, goal),
    }
}

fn cause(phrases: Phrases, clash: &Clash) -> Text {
    let is_library = phrases.step.goal.as_ref().is_some_and(|goal| goal.is_library);
    let place = if is_library { "the library’s first".into() } else { clause_number(clash.clause) };
    match &clash.cause {
        ClashCause::Mismatch { goal, head } => {
            text!["In ", place, ", ", phrases.term(goal), " clashes with ", phrases.term(head), "."]
        }
        ClashCause::OccursCheck { variable, term } => built_in::occurs_check(phrases, variable, term),
        ClashCause::TooLarge => text!["In ", place, ", the terms differ."],
    }
}

fn end(step: &StepReport) -> Narration {
    let headline = match step.position.answers {
        0 => "The search ends with no answer: false.".into(),
        answers => format!("The search ends: {} in all.", count(answers, "answer")),
    };
    // A cut may have pruned alternatives, so not all need have been tried.
    let reason = format!("After {}, nothing is left to try.", count(step.position.step, "step"));
    ending(step, &headline, &reason)
}

/// Narrates the last step of a search that tried everything. `upshot` finishes the sentence that counts the steps.
pub fn exhausted(step: &StepReport, headline: &str, upshot: &str) -> Narration {
    let reason = format!("Every alternative has been tried, in {}{upshot}.", count(step.position.step, "step"));
    ending(step, headline, &reason)
}

fn ending(step: &StepReport, headline: &str, reason: &str) -> Narration {
    let narration = Narration::new(headline, reason).in_mood(Mood::End);
    if step.passed.is_empty() { narration } else { narration.after("Backtracking finds only clauses that clash.") }
}
