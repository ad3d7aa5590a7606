//! The narration of any program, in Prolog's own terms.

use super::phrases::{Phrases, UNKNOWN, name_of};
use super::{Mood, Narration, built_in, clause_number, collecting, constraints, control, database};
use crate::text::{count, grouped, output};
use picture::{Text, text};
use prolog::{Clash, ClashCause, Kind, Operation, Printer, StepReport, Term, is_added};

/// The longest text of an answer's bindings, in characters.
const LONGEST_ANSWER: usize = 44;

/// Narrates a step of any program. `printer` supplies the style of numerals and the operators.
pub fn narrate(step: &StepReport, printer: Printer) -> Narration {
    let phrases = Phrases { step, printer };
    let goal = step.goal.as_ref().map_or(UNKNOWN, |goal| &goal.term);
    if let Some(narration) = collecting::start_or_end_of_inner_search(phrases) {
        return narration;
    }
    match step.position.kind {
        Kind::Start if step.goals.is_empty() => Narration::new(
            "This program needs a query.",
            "Nothing runs until you ask: type a goal after “?-”, or set the option query.",
        ),
        Kind::Start => Narration::new(
            "Solve the query.",
            "At each step Prolog takes one goal, and looks for the first clause that fits it.",
        ),
        Kind::Resolve => {
            let narration = if step.answer.is_some() { answer(phrases, goal) } else { resolution(phrases, goal) };
            Narration { reason: database::not_undone(phrases).unwrap_or(narration.reason), ..narration }
        }
        Kind::Fail => failure(phrases, goal),
        Kind::Done => end(step),
    }
}

fn answer(phrases: Phrases, goal: &Term) -> Narration {
    let step = phrases.step;
    let bindings = phrases.folded(LONGEST_ANSWER, |printer| output::equations(printer, &step.bindings));
    let headline = text!["Answer ", grouped(step.position.answers), ": ", bindings, "."];
    // A difference or a quotient in an answer is often a pair, and is meant to stay one.
    let is_sum = |term: &&Term| {
        term.looks_like_arithmetic() && matches!(name_of(term), "+" | "*") && term.variables().is_empty()
    };
    let sum = step.bindings.bindings.iter().map(|binding| &binding.value).find(is_sum);
    let reason = match (sum, step.operation.and_then(clause_name)) {
        _ if !step.bindings.residue.is_empty() => constraints::CONDITIONAL_ANSWER.into(),
        (Some(sum), _) => built_in::not_calculated(phrases, sum),
        (None, Some(clause)) if step.undone.is_empty() => {
            text![clause, " solves the last goal, ", phrases.goal(), ", so nothing is left to prove."].capitalised()
        }
        (None, Some(clause)) => {
            text!["Prolog backtracks to ", phrases.goal(), ", and ", clause, " solves it, so nothing is left to prove."]
        }
        (None, None) => resolution(phrases, goal).reason,
    };
    Narration::new(headline, reason).in_mood(Mood::Answer)
}

/// What a sentence calls the clause that an operation uses, if it uses one.
fn clause_name(operation: Operation) -> Option<String> {
    match operation {
        Operation::Clause(index) => Some(format!("clause {}", clause_number(index))),
        Operation::AddedClause(_) => Some("an added clause".into()),
        _ => operation.clause().map(|_| "a library clause".into()),
    }
}

fn resolution(phrases: Phrases, goal: &Term) -> Narration {
    let caller = phrases.step.caller.as_ref().unwrap_or(UNKNOWN);
    match phrases.step.operation.unwrap_or(Operation::BuiltIn) {
        operation @ (Operation::Clause(_) | Operation::LibraryClause(_) | Operation::AddedClause(_)) => {
            clause(phrases, &clause_name(operation).unwrap_or_default())
        }
        Operation::BuiltIn => constraints::success(phrases, goal).unwrap_or_else(|| built_in::success(phrases, goal)),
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
    if let Some(reason) = constraints::effect_of_clause(phrases, name) {
        return Narration::new(headline.capitalised(), reason);
    }
    let goal = phrases.goal();
    let is_fact = phrases.step.instance.len() <= 1;
    let reason = match (is_fact, phrases.clauses_left()) {
        _ if !phrases.step.undone.is_empty() => {
            text!["Prolog backtracks to ", goal, " and takes the next clause that fits."]
        }
        (true, None) => text!["It is a fact, so ", goal, " is solved."],
        (true, Some(left)) => text!["It is a fact, so ", goal, " is solved, and Prolog can come back for ", left, "."],
        (false, None) => text!["Its body takes the place of ", goal, "."],
        (false, Some(left)) => {
            text!["Its body takes the place of ", goal, ", and Prolog can come back for ", left, "."]
        }
    };
    Narration::new(headline.capitalised(), reason)
}

fn failure(phrases: Phrases, goal: &Term) -> Narration {
    let by_constraint = phrases.step.clashes.iter().find(|clash| matches!(clash.cause, ClashCause::Constraint(_)));
    match (by_constraint.or(phrases.step.clashes.first()), &phrases.step.failed_negation) {
        (Some(clash), _) => Narration::new(text!["No clause fits ", phrases.goal(), "."], cause(phrases, clash)),
        (None, Some(negation)) => control::failed_negation(phrases, negation),
        (None, None) => constraints::failure(phrases).unwrap_or_else(|| built_in::failure(phrases, goal)),
    }
}

fn cause(phrases: Phrases, clash: &Clash) -> Text {
    let is_library = phrases.step.goal.as_ref().is_some_and(|goal| goal.is_library);
    let clause = match clash.clause {
        clause if is_library && clause == phrases.step.clashes[0].clause => "the first library clause".into(),
        _ if is_library => "a library clause".into(),
        clause if is_added(clause) => "an added clause".into(),
        clause => format!("clause {}", clause_number(clause)),
    };
    match &clash.cause {
        ClashCause::Mismatch { goal, head } => match built_in::expression_against_number(goal, head) {
            Some(expression) => built_in::not_calculated(phrases, expression),
            None => {
                let (goal, head) = (phrases.term(goal), phrases.term(head));
                text!["The goal has ", goal, " where ", clause, " has ", head, ", so Prolog will backtrack."]
            }
        },
        ClashCause::OccursCheck { variable, term } => built_in::occurs_check(phrases, variable, term),
        ClashCause::Constraint(violation) => constraints::unfit_clause(phrases, &clause, violation),
        ClashCause::TooLarge => text!["The goal differs from the head of ", clause, ", so Prolog will backtrack."],
    }
}

fn end(step: &StepReport) -> Narration {
    let headline = match step.position.answers {
        0 => "The search ends with no answer: false.".into(),
        answers => format!("The search ends: {} in all.", count(answers, "answer")),
    };
    // A cut may have pruned alternatives, so not all need have been tried.
    let steps = count(step.position.step, "step");
    let reason = if step.keeps_changes {
        format!("After {steps}, nothing is left to try, and backtracking has not undone the changes to the program.")
    } else if step.passed.is_empty() {
        format!("After {steps}, nothing is left to try.")
    } else {
        format!("After {steps}, nothing is left to try but clauses that do not fit.")
    };
    Narration::new(headline, reason).in_mood(Mood::End)
}

/// Narrates the last step of a search that tried everything. `upshot` finishes the sentence that counts the steps.
pub fn exhausted(step: &StepReport, headline: &str, upshot: &str) -> Narration {
    let reason = format!("Every alternative has been tried, in {}{upshot}.", count(step.position.step, "step"));
    Narration::new(headline, reason).in_mood(Mood::End)
}
