//! Where one ground atom lies among the three sets.

use super::figure::{AtomLists, Figure, Set};
use super::{Block, Status, check, sentence};
use crate::text::{queen_goals, with_list_names};
use prolog::{Numerals, Printer, Term};
use queens::spec::{Classification, classify, flaw};
use queens::{Layer, Placement, Puzzle};

pub const ABOUT_ATOMS: &str =
    "The program must prove all that is required (S⁰), and may prove only what is allowed (S): S⁰ ⊆ M ⊆ S.";
const NO_ANSWER: &str = "Show the paper’s answer, or step to any answer, to fill it in.";
const ABOUT_ANSWERS: &str = "With fewer queens than columns, an answer leaves members of Cs unbound. Every \
    instance of an answer is an answer too, even one that is a wrong placement. So S has to allow those.";

/// A printer that shows an instance of an answer whole, even at the largest n.
const INSTANCE_PRINTER: Printer = Printer::new(Numerals::Decimal, 70);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Preset {
    pub name: &'static str,
    pub atom: &'static str,
}

/// The paper's examples, and atoms that show the differences between the sets.
pub const PRESETS: [Preset; 7] = [
    Preset { name: "Two queens", atom: "pqs(2,[1,a,2,b],[c,d,2],[t,e,1,2])" },
    Preset { name: "A solution", atom: "pqs(4,[3,1,4,2],[a,2,4],[t,b,3,4,c,1,2])" },
    Preset { name: "A′: queen 1 twice", atom: "pqs(2,[1,1,2,b],[c,d,2],[t,e,1,2])" },
    Preset { name: "Not a list", atom: "pqs(1,[1|a],[1],[t,1])" },
    Preset { name: "Allowed, no answer", atom: "pqs(1,[1,1],[],[t])" },
    Preset { name: "No [t|ds]", atom: "pqs(1,[1,1],[],[])" },
    Preset { name: "An attack", atom: "pqs(2,[1,2],[1,2],[t,1,2])" },
];

/// The page about an atom: which sets contain it, and then its lists and board.
pub fn classification(puzzle: &Puzzle, found: &Classification) -> Vec<Block> {
    let mut blocks: Vec<Block> = nested_sets(found).into_iter().collect();
    blocks.extend(membership(found));
    blocks.extend(AtomLists::figure(puzzle.listing(), &found.atom));
    blocks
}

/// The page about the step's answer and the ground instance that the user has made of it. The verdicts come first, so
/// that they are visible while the user types.
pub fn filled_in(puzzle: &Puzzle, answer: Option<&Term>, instance: Option<Term>) -> Vec<Block> {
    let mut blocks = vec![match answer {
        Some(answer) => Block::Formula(queen_goals::atom(puzzle.listing(), INSTANCE_PRINTER, answer)),
        None => Block::Note(NO_ANSWER.into()),
    }];
    blocks.extend(instance.into_iter().flat_map(|instance| verdicts(puzzle, instance)));
    blocks.push(Block::Paragraph(with_list_names(ABOUT_ANSWERS)));
    blocks
}

fn verdicts(puzzle: &Puzzle, instance: Term) -> Vec<Block> {
    let cs = &instance.args()[Layer::Columns.argument()];
    let placement: Placement = cs.members().iter().map(|member| puzzle.queen(member)).collect();
    let mut blocks = vec![match flaw(&placement, puzzle.queens_in(&instance)) {
        Some(flaw) => check(Status::Fails, "A wrong placement", flaw.to_string()),
        None => check(Status::Holds, "A correct placement", ""),
    }];
    let found = classify(puzzle, instance);
    blocks.extend(membership(&found));
    blocks.extend(AtomLists::figure(puzzle.listing(), &found.atom));
    blocks.push(Block::Formula(queen_goals::atom(puzzle.listing(), INSTANCE_PRINTER, &found.atom)));
    blocks.extend(nested_sets(&found));
    blocks
}

fn nested_sets(found: &Classification) -> Option<Block> {
    Set::innermost(found).map(|innermost| Block::Figure(Figure::NestedSets { innermost }))
}

fn membership(found: &Classification) -> Vec<Block> {
    let mut blocks = Vec::new();
    blocks.push(match &found.required {
        Ok(why) => check(Status::Holds, "Required: it is in S⁰", sentence(why)),
        Err(why) => check(Status::Fails, "Not required: it is outside S⁰", sentence(why)),
    });
    blocks.push(match &found.answer {
        Ok(true) => check(Status::Holds, "An answer: the program proves it", ""),
        Ok(false) => check(Status::Fails, "Not an answer: the program cannot prove it", ""),
        Err(why) => check(Status::Open, "Whether it is an answer is not known", why.to_string()),
    });
    blocks.push(match &found.allowed {
        Ok(why) => check(Status::Holds, "Allowed: it is in S", sentence(why)),
        Err(why) => check(Status::Fails, "Not allowed: it is outside S", sentence(why)),
    });
    if found.answer == Ok(false) && found.required.is_ok() {
        blocks.push(Block::Paragraph("It is required and is no answer, so this program is not complete.".into()));
    }
    if found.answer == Ok(true) && found.allowed.is_err() {
        blocks.push(Block::Paragraph("It is an answer and is not allowed, so this program is not correct.".into()));
    }
    blocks
}
