use super::conclusions::{ANYTHING_GOES, CIRCULAR, NO_QUEENS};
use super::*;
use crate::text::specification::Status;
use prolog::timeline::{Range, finish};
use prolog::{Kind, Probe, Rule};
use queens::spec::{Obligation, Obligations, classify_text};
use queens::{EXPERIMENTS, Puzzle, Version};
use std::rc::Rc;
use strum::VariantArray;

const FIRST_ANSWER: u32 = 39;

fn edited(source: &str) -> Puzzle {
    queens::testing::puzzle(source, Rule::Leftmost, 4, 4)
}

fn page_on(claim: Claim, puzzle: &Puzzle, probe: &Probe) -> ProofPage {
    page(claim, &ProofSubject { puzzle, step: probe.steps(), inspector: probe.inspector(), range: Range::ALL })
}

fn page_at(claim: Claim, puzzle: &Puzzle, step: u32) -> ProofPage {
    let mut probe = puzzle.probe();
    (0..step).for_each(|_| probe.step().unwrap());
    page_on(claim, puzzle, &probe)
}

fn formulas(page: &ProofPage) -> Vec<String> {
    page.notation.iter().map(ToString::to_string).collect()
}

#[test]
fn the_first_answer_gives_its_instance_and_both_cases_of_the_choice() {
    let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, 4, 4);
    let at_answer = |claim| page_at(claim, &puzzle, FIRST_ANSWER);
    assert_eq!(
        formulas(&at_answer(Claim::Instance))[1..],
        [
            "H = pqs(4,[3,1,4,2],[a,2,4],[c,d,3,4,e,1,2])",
            "B₁ = pqs(3,[3,1,4,2],[3,a,2,4],[d,3,4,e,1,2])",
            "B₂ = pq(4,[3,1,4,2],[a,2,4],[d,3,4,e,1,2])"
        ]
    );
    assert_eq!(at_answer(Claim::Forced).claim, "Choosing t′: here it must be 3");
    assert_eq!(at_answer(Claim::Free).claim, "Choosing t′: here any term will do");
    assert_eq!(
        at_answer(Claim::Levels).drawing.unwrap().description(),
        "H has level 8, B₁ has level 7 and B₂ has level 4."
    );
}

#[test]
fn no_claim_fails_at_any_step_of_a_right_program() {
    for &version in Version::VARIANTS {
        for &rule in Rule::VARIANTS {
            let puzzles = [Puzzle::built_in(version, rule, 4, 4), Puzzle::built_in(version, rule, 4, 2)];
            let swapped = queens::testing::puzzle(&EXPERIMENTS[3].source(version), rule, 4, 4);
            for puzzle in puzzles.iter().chain([&swapped]) {
                let mut probe = puzzle.probe();
                while probe.inspector().kind() != Kind::Done {
                    for claim in [Claim::B1, Claim::B2, Claim::Head, Claim::Free, Claim::Forced, Claim::Covered] {
                        let page = page_on(claim, puzzle, &probe);
                        assert_eq!(page.status, Some(Status::Holds), "{page:?}");
                    }
                    probe.step().unwrap();
                }
            }
        }
    }
}

#[test]
fn the_widest_board_has_an_example() {
    let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, 32, 32);
    for claim in [Claim::Shift, Claim::Head, Claim::Forced, Claim::Covered] {
        assert_eq!(page_at(claim, &puzzle, 50_000).status, Some(Status::Holds), "{claim:?}");
    }
}

#[test]
fn an_empty_board_borrows_its_example_and_says_so() {
    let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, 4, 4);
    for &claim in &Claim::pages()[6..16] {
        let borrowed = page_at(claim, &puzzle, FIRST_ANSWER).captioned("The example is the board of step 39.");
        assert_eq!(page_at(claim, &puzzle, 0), borrowed);
    }
    assert_eq!(page_at(Claim::Together, &puzzle, 0), page_at(Claim::Together, &puzzle, FIRST_ANSWER));
    assert_eq!(page_at(Claim::Shift, &puzzle, 6).offer, Some(Offer::Step(FIRST_ANSWER.into())));
    let from_below = Puzzle::built_in(Version::Peano, Rule::Rightmost, 20, 20);
    assert_eq!(page_at(Claim::B1, &from_below, 0).offer, Some(Offer::Answer { n: 4 }));
}

#[test]
fn t_prime_is_the_cell_in_front_of_us_on_every_page() {
    let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, 4, 4);
    let pages = Claim::pages().iter().map(|&claim| page_at(claim, &puzzle, FIRST_ANSWER));
    let notation = pages.flat_map(|page| formulas(&page)).collect::<String>();
    assert!(notation.contains("[t′|us]") && !notation.contains("[t′|ds]") && !notation.contains("[t|us]"));
    assert!(page_at(Claim::Free, &puzzle, FIRST_ANSWER).words.starts_with("B₁’s Us has one cell more"));
}

#[test]
fn without_the_shift_of_us_the_lemma_and_the_head_fail_and_the_body_holds() {
    let puzzle = edited(&EXPERIMENTS[0].source(Version::Peano));
    let pages =
        [Claim::B1, Claim::Shift, Claim::B2, Claim::Head, Claim::Forced].map(|claim| page_at(claim, &puzzle, 64));
    let statuses = pages.each_ref().map(|page| page.status.unwrap());
    assert_eq!(statuses, [Status::Holds, Status::Fails, Status::Holds, Status::Fails, Status::Fails]);
    assert_eq!(pages[3].claim, "H is not in S, though B₁ and B₂ are");
    for page in &pages {
        assert_eq!(formulas(page)[0], "(2) pqs(s(I),Cs,Us,[_|Ds]) :- pqs(I,Cs,Us,Ds), pq(s(I),Cs,Us,Ds).");
    }
}

#[test]
fn a_wrong_pq_fails_at_b2_and_does_not_blame_the_clause() {
    let puzzle = edited(&Version::Peano.source().replace("[I|_],[I|_],[I|_]", "[I|_],[_|_],[I|_]"));
    assert_eq!(page_at(Claim::B2, &puzzle, 8).claim, "B₂ is not in S");
    assert!(page_at(Claim::Head, &puzzle, 8).words.contains("does not count against the clause"));
}

#[test]
fn a_clause_of_another_shape_is_said_to_be_so() {
    for (goals, cause) in [("pq(s(I),Cs,Us,Ds), pq(s(I),Cs,Us,Ds).", "has none"), ("pq(s(I),Cs,Us,Ds), !.", "a cut")] {
        let page = page_at(Claim::Head, &edited(&Version::Peano.source().replace("pq(s(I),Cs,Us,Ds).", goals)), 0);
        assert_eq!(page.status, Some(Status::Open));
        assert!(page.words.contains(cause), "{}", page.words);
    }
}

#[test]
fn each_obligation_alone_is_met_by_its_useless_program() {
    let solution = "pqs(1,[1],[1],[t,1])";
    let outside_s = "pqs(1,[],[],[])";
    for (source, obligation, atom, is_answer) in [
        (NO_QUEENS, Obligation::Model, solution, Some(false)),
        (CIRCULAR, Obligation::Covered, solution, None),
        (ANYTHING_GOES, Obligation::Recurrent, outside_s, Some(true)),
    ] {
        let puzzle = Rc::new(edited(source));
        let mut obligations = Obligations::new(puzzle.clone());
        finish(|| obligations.advance());
        let outcome = obligations.outcome(obligation).unwrap();
        assert_eq!((&outcome.counterexample, &outcome.shortfall), (&None, &None), "{source}");
        assert_eq!(classify_text(&puzzle, atom).unwrap().answer.ok(), is_answer, "{source}");
    }
}
