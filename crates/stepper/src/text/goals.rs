//! What the goals panel says of the query, the choice points and backtracking.

use super::{count, formula, grouped};
use picture::{Text, text};
use prolog::{Backtracking, Destination, Kind, Machine, Operation, Printer, Prospect, Term};
use queens::Puzzle;

/// More clauses than this are summed up.
const MOST_CLAUSES_NAMED: usize = 2;
/// The printer's detail for a goal in a sentence.
const GOAL_DETAIL: usize = 4;

/// `2 to prove, 3 choice points`.
pub fn summary(machine: &Machine, goals: usize, choice_points: usize) -> String {
    let choice_points = count(choice_points as u64, "choice point");
    match machine.kind() {
        Kind::Done => "none".into(),
        _ if machine.at_answer() => format!("all proved, {choice_points}"),
        Kind::Start | Kind::Resolve | Kind::Fail => format!("{} to prove, {choice_points}", grouped(goals as u64)),
    }
}

/// `(4)`.
pub fn clause_number(clause: usize) -> String {
    format!("({})", clause + 1)
}

/// `(4)`, `(2), (3)`, `(2) to (9)` or `(2) and 4 more`.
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

/// The numbers of the user's clauses among what a choice point has left. Its alternatives are all of one kind.
fn numbered(untried: &[Operation]) -> Option<String> {
    let clauses: Vec<usize> = untried.iter().filter_map(|operation| operation.clause()).collect();
    matches!(untried.first(), Some(Operation::Clause(_))).then(|| clause_numbers(&clauses))
}

/// Of a choice point that backtracking does not go to next.
pub fn left_to_try(untried: &[Operation], prospect: Prospect) -> String {
    match (numbered(untried), prospect) {
        (Some(clauses), Prospect::Clashes) => format!("{clauses} will clash"),
        (Some(clauses), Prospect::Resumes | Prospect::Unknown) => format!("{clauses} left to try"),
        (None, Prospect::Clashes) => "nothing else fits".into(),
        (None, Prospect::Resumes | Prospect::Unknown) => "more left to try".into(),
    }
}

/// Of the choice point that it goes to next.
pub fn backtrack_here(untried: &[Operation]) -> String {
    match numbered(untried) {
        Some(clauses) => format!("backtrack here: {clauses}"),
        None => "backtrack here".into(),
    }
}

/// The queen of a `pq` goal.
pub fn queen_of(puzzle: &Puzzle, goal: &Term) -> Option<usize> {
    if puzzle.listing().is_pq(goal) { puzzle.queen(puzzle.listing().number_in(goal)) } else { None }
}

pub fn withheld_outlook() -> Text {
    "While Predict is on, where backtracking goes is for you to say.".into()
}

/// Where backtracking goes, and what it passes on the way.
pub fn outlook(machine: &Machine, backtracking: &Backtracking, puzzle: Option<&Puzzle>, printer: Printer) -> Text {
    let is_due = machine.kind() == Kind::Fail || machine.at_answer();
    let opening = if is_due { "Next, backtracking will" } else { "From here, backtracking would" };
    match &backtracking.destination {
        _ if machine.kind() == Kind::Done => "No goal and no choice point is left: the search is over.".into(),
        Destination::Retry { point, goal, choice } => {
            let passing = match backtracking.points.len() - point - 1 {
                0 => String::new(),
                passed => format!(" pass {},", count(passed as u64, "choice point")),
            };
            let place = match puzzle.and_then(|puzzle| queen_of(puzzle, goal)) {
                Some(queen) => format!("queen {queen}’s goal").into(),
                None => formula::term(Printer { detail: GOAL_DETAIL, ..printer }, goal),
            };
            let point = &backtracking.points[*point];
            let proviso = if !is_due && machine.awaits_cut(point) { ", unless a cut removes it first" } else { "" };
            text![
                opening,
                passing,
                " go to ",
                place,
                " and ",
                retry(machine.operation_of(point.goal, *choice)),
                proviso,
                "."
            ]
        }
        Destination::End if backtracking.points.is_empty() => text![opening, " end the search: no choice is left."],
        Destination::End => text![opening, " end the search: nothing that is left fits."],
        Destination::Fault => text![opening, " stop: its terms or its branch are too large."],
    }
}

fn retry(operation: Operation) -> String {
    match operation {
        Operation::Clause(clause) => format!("use clause {}", clause_number(clause)),
        Operation::LibraryClause(_) => "use another clause of the library".into(),
        Operation::SecondBranch => "take its second branch".into(),
        Operation::Else => "give up its condition".into(),
        Operation::LeaveNegation => "let the negation succeed".into(),
        // Only a built-in of these can be an alternative: the others are first or only choices.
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

/// Why Frühwirth’s program, which counts down, places its queens in the order that it does.
pub fn order_of_queens(puzzle: &Puzzle) -> Text {
    let last = puzzle.queens();
    let pq = super::Names::of(puzzle.listing()).pq;
    if puzzle.upwards() {
        format!("The last goal is selected, so each {pq} runs as soon as it is made: queen {last} is placed first.")
            .into()
    } else {
        format!(
            "Counting down from {last}, each new {pq} goes in front of the waiting ones, so queen 1 is placed first."
        )
        .into()
    }
}
