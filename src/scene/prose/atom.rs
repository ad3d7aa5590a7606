//! Where one ground atom lies among the three sets.

use super::figures::{nested_sets, placement};
use super::{Block, sentence};
use crate::logic::{Printer, Term};
use crate::queens::Puzzle;
use crate::scene::formula::atom;
use crate::scene::text::plain;
use crate::spec::{Classification, Verdict, classify, flaw};

/// The paper's examples, and atoms that part the sets.
pub const PRESETS: [(&str, &str); 7] = [
    ("Two queens", "pqs(2,[1,a,2,b],[c,d,2],[t,e,1,2])"),
    ("A solution", "pqs(4,[3,1,4,2],[a,2,4],[t,b,3,4,c,1,2])"),
    ("A′: queen 1 twice", "pqs(2,[1,1,2,b],[c,d,2],[t,e,1,2])"),
    ("Not a list", "pqs(1,[1|a],[1],[t,1])"),
    ("Allowed, no answer", "pqs(1,[1,1],[],[t])"),
    ("No [t|ds]", "pqs(1,[1,1],[],[])"),
    ("An attack", "pqs(2,[1,2],[1,2],[t,1,2])"),
];

fn check(verdict: &Verdict, claim: [&str; 2]) -> Block {
    let reason = verdict.as_ref().map_or_else(|why| sentence(why), |why| sentence(why));
    Block::Check(Some(verdict.is_ok()), claim[usize::from(verdict.is_err())].into(), reason)
}

pub fn classification(puzzle: &Puzzle, found: &Classification) -> Vec<Block> {
    let answer = match &found.answer {
        Ok(true) => Block::Check(Some(true), "An answer: the program proves it".into(), String::new()),
        Ok(false) => Block::Check(Some(false), "Not an answer: the program cannot prove it".into(), String::new()),
        Err(why) => Block::Check(None, "Whether it is an answer is not known".into(), why.clone()),
    };
    let mut blocks: Vec<Block> = nested_sets(found).into_iter().collect();
    blocks.extend([
        check(&found.required, ["Required: it is in S⁰", "Not required: it is outside S⁰"]),
        answer,
        check(&found.allowed, ["Allowed: it is in S", "Not allowed: it is outside S"]),
    ]);
    match (found.required.is_ok(), &found.answer, found.allowed.is_ok()) {
        (true, Ok(false), _) => {
            blocks.push(Block::Text("It is required and is no answer, so this program is not complete.".into()))
        }
        (_, Ok(true), false) => {
            blocks.push(Block::Text("It is an answer and is not allowed, so this program is not correct.".into()))
        }
        _ => {}
    }
    blocks.extend(placement(puzzle, &found.atom));
    blocks
}

/// A ground instance of an answer, as a placement and as a member of the sets.
pub fn instance(puzzle: &Puzzle, instance: Term) -> Vec<Block> {
    let listing = &puzzle.listing;
    let columns: Vec<Option<usize>> = instance.args()[1].members().iter().map(|member| puzzle.queen(member)).collect();
    let formula = atom(listing, Printer { peano: false, detail: 70 }, &instance);
    let verdict = match flaw(&columns, puzzle.queens) {
        Some(flaw) => Block::Check(Some(false), "A wrong placement".into(), plain(&flaw)),
        None => Block::Check(Some(true), "A correct placement".into(), String::new()),
    };
    let mut rest = classification(puzzle, &classify(puzzle, instance));
    let picture = rest.pop_if(|block| matches!(block, Block::Figure(..)));
    [Block::Formula(formula)].into_iter().chain(picture).chain([verdict]).chain(rest).collect()
}
