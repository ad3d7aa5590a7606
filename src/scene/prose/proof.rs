//! The three proof obligations and their counterexamples.

use super::Block;
use super::figures::placement;
use crate::logic::Printer;
use crate::queens::{Notation, Puzzle};
use crate::scene::formula::atom;
use crate::scene::text::{count, paint_lists};
use crate::spec::{Counterexample, MAX_COLUMNS, Outcome};

const CLAIMS: [(&str, &str); 3] = [
    ("No wrong answers: S is a model of each clause", "Whenever a clause’s body is allowed, so is its head."),
    ("No lost answers: each atom of S⁰ is covered", "Some clause makes it from atoms that are required too."),
    ("It stops: the program is recurrent", "Each body atom has a lower level than its head."),
];

/// `outcomes` are those that are finished.
pub fn obligations(puzzle: &Puzzle, outcomes: &[Outcome]) -> Vec<Block> {
    let program = if puzzle.version.is_some() { "the built-in" } else { "your edited" };
    let mut blocks = vec![Block::Text(format!(
        "Drabent’s proof rests on three claims. This is a bounded check of them, not a proof, on {program} program."
    ))];
    for (index, (claim, meaning)) in CLAIMS.into_iter().enumerate() {
        let Some(outcome) = outcomes.get(index) else {
            blocks.push(Block::Check(None, claim.into(), format!("{meaning} Checking…")));
            continue;
        };
        let checked = count(outcome.checked, "instance");
        let (holds, result) = match (&outcome.counterexample, &outcome.shortfall) {
            (Some(_), _) => (Some(false), format!("A counterexample turned up after {checked}.")),
            (None, Some(shortfall)) => (None, format!("{checked} checked, but some were left out. {shortfall}")),
            (None, None) => (Some(true), format!("{checked} checked; no counterexample.")),
        };
        blocks.push(Block::Check(holds, claim.into(), format!("{meaning} {result}")));
        if let Some(found) = &outcome.counterexample {
            counterexample(puzzle, found, index == 0, &mut blocks);
        }
    }
    blocks.push(Block::Note(paint_lists(&format!(
        "The instances come from every correct placement on up to {MAX_COLUMNS} columns, every pq atom with its queen in the first \
        {MAX_COLUMNS} cells, and, for the first claim, every placement on up to 4 columns whose Cs is not a list. Their other cells \
        are filled with distinct constants, or all with one. Levels are checked with each number to {} and eight other terms as the \
        first two arguments.",
        MAX_COLUMNS + 1
    ))));
    if puzzle.listing.notation == Notation::Integer {
        blocks.push(Block::Note(
            "With arithmetic, only instances whose built-ins hold count, and a built-in has level 0.".into(),
        ));
    }
    blocks
}

/// `of_model`: the instance has its body in S and its head outside.
fn counterexample(puzzle: &Puzzle, found: &Counterexample, of_model: bool, blocks: &mut Vec<Block>) {
    blocks.push(Block::Text(found.reason.clone()));
    for (index, term) in found.instance.atoms().enumerate().take(6) {
        let role = match index {
            0 if found.instance.body.is_empty() => "",
            0 if of_model => "head, not in S: ",
            0 => "head: ",
            _ if of_model && puzzle.listing.is_specified(term) => "body, in S: ",
            _ => "body: ",
        };
        blocks.push(Block::Formula(format!(
            "{role}{}",
            atom(&puzzle.listing, Printer { peano: false, detail: 40 }, term)
        )));
        blocks.extend(placement(puzzle, term));
    }
}
