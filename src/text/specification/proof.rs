//! The three proof obligations and their counterexamples.

use super::{AtomLists, Block, Status, check};
use crate::queens::spec::{
    Counterexample, MAX_COLUMNS, MAX_IRRELEVANT_COLUMNS, MAX_NUMBER, Obligation, Obligations, Outcome,
};
use crate::queens::{Listing, Notation, Puzzle};
use crate::text::{count, formula, text, with_list_names};

/// An edited clause can be of any length.
const MOST_BODY_ATOMS: usize = 5;

/// `progress` is absent until the checking has begun.
pub fn obligations(puzzle: &Puzzle, progress: Option<&Obligations>) -> Vec<Block> {
    let whose = if puzzle.version().is_some() { "the built-in" } else { "your edited" };
    let opening = format!(
        "Drabent’s proof rests on three claims. This is a bounded check of them, not a proof, on {whose} program."
    );
    let mut blocks = vec![Block::Paragraph(opening.into())];
    for obligation in Obligation::ALL {
        let outcome = progress.and_then(|progress| progress.outcome(obligation));
        blocks.push(verdict(obligation, outcome));
        if let Some(Outcome { counterexample: Some(found), .. }) = outcome {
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
        let note = "With arithmetic, only instances whose built-ins hold count, and a built-in has level 0.";
        blocks.push(Block::Note(note.into()));
    }
    blocks
}

fn claim(obligation: Obligation) -> &'static str {
    match obligation {
        Obligation::Model => "No wrong answers: S is a model of each clause",
        Obligation::Covered => "No lost answers: each atom of S⁰ is covered",
        Obligation::Recurrent => "It stops: the program is recurrent",
    }
}

fn meaning(obligation: Obligation) -> &'static str {
    match obligation {
        Obligation::Model => "Whenever a clause’s body is allowed, so is its head.",
        Obligation::Covered => "Some clause makes it from atoms that are required too.",
        Obligation::Recurrent => "Each body atom has a lower level than its head.",
    }
}

fn verdict(obligation: Obligation, outcome: Option<&Outcome>) -> Block {
    let report = |status, result: &str| check(status, claim(obligation), format!("{} {result}", meaning(obligation)));
    let Some(outcome) = outcome else { return report(Status::Open, "Checking…") };
    let instances = count(outcome.checked, "instance");
    if outcome.counterexample.is_some() {
        report(Status::Fails, &format!("A counterexample turned up after {instances}."))
    } else if let Some(shortfall) = &outcome.shortfall {
        report(Status::Open, &format!("{instances} checked, but some were left out. {shortfall}"))
    } else {
        report(Status::Holds, &format!("{instances} checked; no counterexample."))
    }
}

fn counterexample(listing: &Listing, broken: Obligation, found: &Counterexample) -> Vec<Block> {
    let mut blocks = vec![Block::Paragraph(found.reason.to_string().into())];
    let mut show = |role: &str, atom| {
        blocks.push(Block::Formula(text![role, formula::atom(listing, Counterexample::PRINTER, atom)]));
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
