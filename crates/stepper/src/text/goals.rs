//! What the goals panel says of the query, the choice points and backtracking.

use super::{count, formula, grouped};
use picture::{Text, text};
use prolog::timeline::Direction;
use prolog::{Backtracking, Destination, Kind, Operation, Printer, StepReport, Term};

pub const TITLE: &str = "Goals";
pub const SELECTED: &str = "selected";
pub const FAILS: &str = "fails";
pub const WAITS: &str = "waits";
pub const FOLLOW: &str = "Follow";
pub const FOLLOW_NAME: &str = "Follow the selected goal";
pub const CLOSE: &str = "Close the goals";

/// A longer list of clauses is summarised.
const MOST_CLAUSES_NAMED: usize = 2;
/// The printer's detail for a goal in a sentence.
const GOAL_DETAIL: usize = 4;

/// The panel's summary, such as `2 to prove, 3 choice points`.
pub fn summary(step: &StepReport, goals: usize, choice_points: usize) -> String {
    let choice_points = count(choice_points as u64, "choice point");
    match step.position.kind {
        Kind::Done => "none".into(),
        _ if step.answer.is_some() => format!("all proved, {choice_points}"),
        Kind::Start | Kind::Resolve | Kind::Fail => format!("{} to prove, {choice_points}", grouped(goals as u64)),
    }
}

/// The name of the button that is made of the words “+4 more”.
pub fn toggle_name(more: &Text, is_open: bool) -> String {
    if is_open { format!("{more}: close the goals") } else { format!("{more}: open the goals") }
}

pub fn more(lines: usize) -> String {
    format!("{} more", grouped(lines as u64))
}

pub fn more_above(lines: usize) -> String {
    format!("{} more above", grouped(lines as u64))
}

pub fn more_below(lines: usize) -> String {
    format!("{} more below", grouped(lines as u64))
}

pub fn fold_line(number: usize) -> String {
    format!("Fold line {number} of the goals")
}

pub fn unfold_line(number: usize) -> String {
    format!("Unfold line {number} of the goals")
}

/// The number of the clause with this index: `(4)` for index 3.
pub fn clause_number(clause: usize) -> String {
    format!("({})", clause + 1)
}

/// The name of the button that runs to a use of the clause with this index.
pub fn run_to_use(clause: usize, direction: Direction) -> String {
    let number = clause_number(clause);
    match direction {
        Direction::Back => format!("Run back to the last use of clause {number}"),
        Direction::Forward => format!("Run on to the next use of clause {number}"),
    }
}

/// The numbers of some clauses, such as `(4)`, `(2), (3)`, `(2) to (9)` or `(2) and 4 more`.
pub(super) fn clause_numbers(clauses: &[usize]) -> String {
    match *clauses {
        [first, .., last] if clauses.len() > MOST_CLAUSES_NAMED => {
            if last - first + 1 == clauses.len() {
                format!("{} to {}", clause_number(first), clause_number(last))
            } else {
                format!("{} and {} more", clause_number(first), clauses.len() - 1)
            }
        }
        _ => Text::join(clauses.iter().map(|&clause| clause_number(clause)), ", ").to_string(),
    }
}

/// The numbers of a choice point's untried clauses, or `None` if they are not the user's clauses. An added clause has
/// no number.
fn numbered(untried: &[Operation]) -> Option<String> {
    let clauses: Vec<usize> = untried.iter().filter_map(|operation| operation.clause()).collect();
    let are_numbered = untried.iter().all(|operation| matches!(operation, Operation::Clause(_)));
    (are_numbered && !clauses.is_empty()).then(|| clause_numbers(&clauses))
}

/// The note on a choice point that backtracking does not go to next. Prolog has not tried these clauses, so the note
/// does not say whether they fit.
pub fn left_to_try(untried: &[Operation]) -> String {
    match numbered(untried) {
        Some(clauses) => format!("{clauses} left to try"),
        None => "more left to try".into(),
    }
}

/// The note on the choice point that backtracking goes to next.
pub fn backtrack_here(untried: &[Operation]) -> String {
    match numbered(untried) {
        Some(clauses) => format!("backtrack here: {clauses}"),
        None => "backtrack here".into(),
    }
}

pub fn withheld_outlook() -> Text {
    "While Predict is on, where backtracking goes is for you to say.".into()
}

/// Where backtracking goes, and what it passes on the way.
pub fn outlook(
    step: &StepReport,
    backtracking: &Backtracking,
    name_of_goal: impl Fn(&Term) -> Option<String>,
    printer: Printer,
) -> Text {
    let is_due = step.position.kind == Kind::Fail || step.answer.is_some();
    let opening = if is_due { "Next, backtracking will" } else { "From here, backtracking would" };
    match &backtracking.destination {
        _ if step.position.kind == Kind::Done => "No goal and no choice point is left: the search is over.".into(),
        Destination::Retry { point, goal, operation, awaits_cut, .. } => {
            let passing = match backtracking.points.len() - point - 1 {
                0 => String::new(),
                passed => format!(" pass {} where nothing else fits,", count(passed as u64, "choice point")),
            };
            let place = match name_of_goal(goal) {
                Some(name) => name.into(),
                None => formula::term(Printer { detail: GOAL_DETAIL, ..printer }, goal),
            };
            let proviso = if !is_due && *awaits_cut { ", unless a cut removes it first" } else { "" };
            text![opening, passing, " go to ", place, " and ", retry(*operation), proviso, "."]
        }
        Destination::End if backtracking.points.is_empty() => text![opening, " end the search: no choice is left."],
        Destination::End => text![opening, " end the search: nothing that is left fits."],
        Destination::Fault => text![opening, " stop: it runs into an error or a limit."],
    }
}

fn retry(operation: Operation) -> String {
    match operation {
        Operation::Clause(clause) => format!("use clause {}", clause_number(clause)),
        Operation::LibraryClause(_) => "use another clause of the library".into(),
        Operation::AddedClause(_) => "use an added clause".into(),
        Operation::SecondBranch => "take its second branch".into(),
        Operation::Else => "give up its condition".into(),
        Operation::LeaveNegation => "let the negation succeed".into(),
        // Of these operations, only a built-in can be an alternative. The others are always first or only choices.
        Operation::BuiltIn
        | Operation::Call
        | Operation::Cut
        | Operation::FirstBranch
        | Operation::Condition
        | Operation::Commit
        | Operation::EnterNegation
        | Operation::CommitNegation => "take its next solution".into(),
    }
}
