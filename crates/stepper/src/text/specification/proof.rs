//! The three proof obligations and their counterexamples.

use super::{AtomLists, Block, Status, check};
use crate::text::{count, queen_goals, with_list_names};
use picture::text;
use queens::spec::{
    CheckOutcome, Counterexample, MAX_COLUMNS, MAX_IRRELEVANT_COLUMNS, MAX_NUMBER, Obligation, Obligations,
};
use queens::{Listing, Notation, Puzzle};

/// The most body atoms that a counterexample shows. An edited clause can have any number.
const MOST_BODY_ATOMS: usize = 5;

/// The page about the three obligations. `progress` is `None` until the checking has begun.
pub fn obligations(puzzle: &Puzzle, progress: Option<&Obligations>) -> Vec<Block> {
    let whose = if puzzle.version().is_some() { "the built-in" } else { "your edited" };
    let opening = format!(
        "Drabent’s proof rests on three claims. This is a bounded check of them, not a proof, on {whose} program."
    );
    let mut blocks = vec![Block::Paragraph(opening.into())];
    let outcome_of = |obligation| progress.and_then(|progress| progress.outcome(obligation));
    let recurrence = status(outcome_of(Obligation::Recurrent));
    for obligation in Obligation::ALL {
        let outcome = outcome_of(obligation);
        blocks.push(verdict(obligation, outcome, recurrence));
        if let Some(CheckOutcome { counterexample: Some(found), .. }) = outcome {
            blocks.extend(counterexample(puzzle.listing(), obligation, found));
        }
    }
    blocks.push(Block::Note(with_list_names(&format!(
        "The instances come from every correct placement on up to {MAX_COLUMNS} columns, every pq atom with its \
        queen in the first {MAX_COLUMNS} cells, and, for the first claim, every placement on up to \
        {MAX_IRRELEVANT_COLUMNS} columns whose Cs is not a list. Their other cells are filled with distinct \
        constants, or all with one. Levels are checked with each number to {MAX_NUMBER} and eight other terms as \
        the first two arguments."
    ))));
    if puzzle.listing().notation == Notation::Integer {
        let note = "With arithmetic, only instances whose built-ins hold count.";
        blocks.push(Block::Note(note.into()));
    }
    blocks
}

/// Whether the check found an obligation to hold.
fn status(outcome: Option<&CheckOutcome>) -> Status {
    match outcome {
        Some(CheckOutcome { counterexample: Some(_), .. }) => Status::Fails,
        Some(CheckOutcome { shortfall: None, .. }) => Status::Holds,
        Some(_) | None => Status::Open,
    }
}

fn finding(obligation: Obligation, status: Status) -> &'static str {
    match (obligation, status) {
        (Obligation::Model, Status::Holds) => "No wrong answers: S is a model of each clause",
        (Obligation::Model, Status::Fails) => "S is not a model of each clause, so answers may be wrong",
        (Obligation::Model, Status::Open) => "Is S a model of each clause?",
        (Obligation::Covered, Status::Holds) => "No lost answers: each atom of S⁰ is covered",
        (Obligation::Covered, Status::Fails) => "An atom of S⁰ is not covered, so answers may be lost",
        (Obligation::Covered, Status::Open) => "Is each atom of S⁰ covered?",
        (Obligation::Recurrent, Status::Holds) => "It stops: the program is recurrent",
        (Obligation::Recurrent, Status::Fails) => "The levels do not always go down, so it may not stop",
        (Obligation::Recurrent, Status::Open) => "Is the program recurrent?",
    }
}

fn demand(obligation: Obligation) -> &'static str {
    match obligation {
        Obligation::Model => "Whenever a clause’s body is allowed, its head must be.",
        Obligation::Covered => "Some clause must make each required atom from required atoms.",
        Obligation::Recurrent => "Each body atom must have a lower level than its head.",
    }
}

fn verdict(obligation: Obligation, outcome: Option<&CheckOutcome>, recurrence: Status) -> Block {
    let reason = format!("{} {}", demand(obligation), outcome.map_or_else(|| "Checking…".into(), tally));
    let status = status(outcome);
    if obligation == Obligation::Covered && status == Status::Holds && recurrence != Status::Holds {
        return check(Status::Open, "Each atom of S⁰ is covered, but completeness needs recurrence too", reason);
    }
    check(status, finding(obligation, status), reason)
}

fn tally(outcome: &CheckOutcome) -> String {
    let instances = count(outcome.checked, "instance");
    if outcome.counterexample.is_some() {
        format!("A counterexample turned up after {instances}.")
    } else if let Some(shortfall) = &outcome.shortfall {
        format!("{instances} checked, but that does not settle it. {shortfall}")
    } else {
        format!("{instances} checked; no counterexample.")
    }
}

fn counterexample(listing: &Listing, broken: Obligation, found: &Counterexample) -> Vec<Block> {
    let mut blocks = vec![Block::Paragraph(found.reason.to_string().into())];
    let mut show = |role: &str, atom| {
        blocks.push(Block::Formula(text![role, queen_goals::atom(listing, Counterexample::PRINTER, atom)]));
        blocks.extend(AtomLists::figure(listing, atom));
    };
    let clause = &found.instance;
    if clause.body.is_empty() {
        show("", &clause.head);
    } else if broken == Obligation::Model {
        show("head, not in S: ", &clause.head);
    } else {
        show("head: ", &clause.head);
    }
    for atom in clause.body.iter().take(MOST_BODY_ATOMS) {
        let is_known_in_s = broken == Obligation::Model && listing.is_specified(atom);
        show(if is_known_in_s { "body, in S: " } else { "body: " }, atom);
    }
    blocks
}
