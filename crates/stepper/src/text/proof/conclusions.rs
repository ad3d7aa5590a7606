//! The levels, and what the three obligations give, together and alone.

use super::subject::ProofExample;
use super::{Bar, ProofDrawing, ProofPage, Ring};
use crate::text::specification::Set;
use prolog::Term;
use queens::spec::{Instance, Level};

// Programs that meet one obligation and are useless all the same.
pub(super) const NO_QUEENS: &str = "pqs(0,_,_,_). pq(I,[I|_],[I|_],[I|_]).";
pub(super) const CIRCULAR: &str = "pqs(I,C,U,D) :- pqs(I,C,U,D). pq(I,C,U,D) :- pq(I,C,U,D).";
pub(super) const ANYTHING_GOES: &str = "pqs(_,_,_,_). pq(_,_,_,_).";

const LOST: Option<&str> = Some("lost answers");
const WRONG: Option<&str> = Some("wrong answers");

pub fn levels(example: &ProofExample) -> ProofPage {
    let listing = example.listing;
    let Instance { head, b1, b2 } = &example.instance;
    let bar = |name, atom: &Term| Bar { name, level: Level::of(listing, atom).expect("the instance is ground") };
    let top = bar("H", head);
    let body = [bar("B₁", b1), bar("B₂", b2)];
    let highest = top.level.total();
    let page = match body.iter().find(|bar| bar.level.total() >= highest) {
        None => ProofPage::holds(
            "The levels go down",
            "Both body atoms have a lower level than the head. A program is recurrent if that is so in every \
            ground instance of every clause. Levels cannot fall for ever.",
        ),
        Some(bar) => ProofPage::fails(
            format!("The level of {} is not lower than H’s", bar.name),
            "So the program is not recurrent under these levels, and they do not show that it stops.",
        ),
    };
    example
        .citing(page)
        .formula(format!("|{}(i,cs,us,ds)| = length(cs) + i", listing.pqs))
        .formula(format!("|{}(i,cs,us,ds)| = length(cs)", listing.pq))
        .drawn(ProofDrawing::Levels([top].into_iter().chain(body).collect()))
}

pub fn together() -> ProofPage {
    let words = "If all three hold, the program proves all that is required and only what is allowed. The query \
        for n queens then stops, under any selection rule, and its answers are exactly the solutions.";
    ProofPage::new("The three obligations together", words)
        .formula("S is a model ⇒ M ⊆ S")
        .formula("S⁰ is covered, and the program is recurrent ⇒ S⁰ ⊆ M")
        .drawn(sets([ring(Set::Allowed, None), ring(Set::Answers, None), ring(Set::Required, None)]))
        .captioned("These pages tried one instance. The paper’s argument is for all of them.")
}

pub fn model_alone() -> ProofPage {
    let words = "Every answer is allowed. But there need be hardly any: S is a model of this program too, and it \
        finds no solution.";
    ProofPage::new("A model alone: no wrong answers", words).formula(NO_QUEENS).drawn(answers_lost())
}

pub fn covered_alone() -> ProofPage {
    let words = "A search that ends has found every required answer. But it need not end: here each atom covers \
        itself, and nothing is ever proved.";
    ProofPage::new("Coverage alone: nothing lost, if it stops", words).formula(CIRCULAR).drawn(answers_lost())
}

pub fn recurrent_alone() -> ProofPage {
    let words = "A query whose level is bounded stops, and that of n queens is one. Nothing follows about its \
        answers: this program is recurrent, and accepts any board.";
    let rings = [ring(Set::Answers, WRONG), ring(Set::Allowed, None), ring(Set::Required, None)];
    ProofPage::new("Recurrence alone: it stops", words).formula(ANYTHING_GOES).drawn(sets(rings))
}

fn answers_lost() -> ProofDrawing {
    sets([ring(Set::Allowed, None), ring(Set::Required, LOST), ring(Set::Answers, None)])
}

fn ring(set: Set, fault: Option<&'static str>) -> Ring {
    Ring { set, fault }
}

fn sets(rings: [Ring; 3]) -> ProofDrawing {
    ProofDrawing::Sets(rings.into())
}
