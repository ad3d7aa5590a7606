//! An atom A of S⁰ is the head of an instance of clause (2) whose body is in S⁰.

use super::subject::{ProofExample, queens_up_to};
use super::{Lists, ProofDrawing, ProofPage};
use crate::text::specification::sentence;
use prolog::Printer;
use queens::spec::{Cover, FirstCell, Instance, Prefix, required};
use queens::{Layer, Placement};

// The fallback boards, used when the current board does not show the case.
const FREE_CASE: [Option<usize>; 4] = [None, Some(1), None, Some(2)];
const FORCED_CASE: [Option<usize>; 4] = [Some(1), None, Some(2), None];

pub fn required_atom(example: &ProofExample) -> ProofPage {
    let prefix = longest_prefix(example);
    let atom = Cover::of(&example.clause, &prefix).atom;
    let verdict = required(example.listing, &atom);
    let page = match &verdict {
        Ok(_) => ProofPage::holds(
            "The other way round: A is in S⁰",
            format!(
                "A is a correct placement of {} of this board, with a letter in every other cell. To show: A is \
                covered, that is, it is the head of an instance whose body is in S⁰ too.",
                queens_up_to(prefix.queens())
            ),
        ),
        Err(why) => ProofPage::fails("A is not in S⁰", sentence(why)),
    };
    example
        .citing(page)
        .formula(example.equation("A", &atom))
        .drawn(ProofDrawing::Lists(Lists::of(example.listing, &atom).judged(&verdict)))
}

pub fn free(example: &ProofExample) -> ProofPage {
    choice(example, |prefix| prefix.queens() > 1 && prefix.leaving_queen().is_none(), FREE_CASE)
}

pub fn forced(example: &ProofExample) -> ProofPage {
    choice(example, |prefix| prefix.leaving_queen().is_some(), FORCED_CASE)
}

/// The page on choosing t′. It uses the longest prefix of the board's queens for which `shows_case` holds, or falls
/// back to `other_board`.
fn choice(example: &ProofExample, shows_case: impl Fn(&Prefix) -> bool, other_board: [Option<usize>; 4]) -> ProofPage {
    let find = |board: &Placement| Prefix::all(board).into_iter().rfind(&shows_case);
    let (prefix, source) = match find(&example.board) {
        Some(prefix) => (prefix, "this board"),
        None => {
            let prefix = find(&Placement::new(other_board.into())).expect("the other board shows the case");
            (prefix, "another board, since this one has no such case")
        }
    };
    let cover = Cover::of(&example.clause, &prefix);
    let caption = format!("Here A has {} of {source}.", queens_up_to(prefix.queens()));
    let Some(Instance { b1, .. }) = &cover.instance else { return no_instance(example, &cover).captioned(caption) };

    let i = prefix.queens() - 1;
    let verdict = required(example.listing, b1);
    let opening = "B₁’s Us has one cell more than A’s, at the front, and we may choose its member t′.";
    let page = match (&verdict, &cover.first_cell) {
        (Ok(_), FirstCell::Free(constant)) => ProofPage::holds(
            "Choosing t′: here any term will do",
            format!(
                "{opening} No queen is on up-diagonal 1 of row {i}, so S⁰ asks nothing of it. Take {}.",
                Printer::BRIEF.print(constant)
            ),
        ),
        (Ok(_), FirstCell::Forced(member)) => {
            let member = Printer::BRIEF.print(member);
            let words = format!(
                "{opening} Queen {member} is on up-diagonal 1 of row {i}, which has left the board in A’s row. \
                B₁ is in S⁰ only with her there."
            );
            ProofPage::holds(format!("Choosing t′: here it must be {member}"), words)
        }
        (Ok(_), FirstCell::NoChoice) => {
            let words = "A fixes the front of B₁’s Us. With this A, B₁ is in S⁰ all the same.";
            ProofPage::new("This clause leaves no t′ to choose", words)
        }
        (Err(why), FirstCell::NoChoice) => {
            ProofPage::fails("There is no t′ to choose, and B₁ is not in S⁰", sentence(why))
        }
        (Err(why), FirstCell::Free(_) | FirstCell::Forced(_)) => ProofPage::fails("B₁ is not in S⁰", sentence(why)),
    };
    let mut above = Lists::of(example.listing, b1);
    if cover.first_cell != FirstCell::NoChoice {
        above = above.pointing_at(Layer::Up, 1);
    }
    let lists = Lists::of(example.listing, &cover.atom).under("A", above.judged(&verdict), "B₁");
    example
        .citing(page)
        .formula(example.equation("B₁", b1))
        .drawn(ProofDrawing::Lists(Lists { seen_from: i, ..lists }))
        .captioned(caption)
}

pub fn covered(example: &ProofExample) -> ProofPage {
    let listing = example.listing;
    let prefix = longest_prefix(example);
    let cover = Cover::of(&example.clause, &prefix);
    let Some(Instance { head, b1, b2 }) = &cover.instance else { return no_instance(example, &cover) };
    let denial = "This instance does not cover A";
    let mut shown = Lists::of(listing, head).pointing_at_queen(prefix.queens());
    let mut caption = "The lists of A.";
    let page = match (required(listing, b1), required(listing, b2)) {
        (Ok(_), Ok(_)) => ProofPage::holds(
            "So A is covered: A ← B₁, B₂",
            "B₂ is in S⁰, since its queen has the same cell in all three lists. B₁ is in S⁰ too: it is A’s \
            placement without her, seen from the row above.",
        ),
        (Err(why), _) => {
            let page = ProofPage::fails(denial, format!("B₁ is not in S⁰: {why}."));
            shown = Lists::of(listing, b1).judged::<()>(&Err(why));
            caption = "The lists of B₁.";
            page
        }
        (Ok(_), Err(why)) => {
            shown = Lists::of(listing, b2);
            caption = "The lists of B₂.";
            ProofPage::fails(denial, format!("B₂ is not in S⁰: {why}."))
        }
    };
    example
        .citing(page)
        .formula(example.equation("A", head))
        .formula(example.equation("B₁", b1))
        .formula(example.equation("B₂", b2))
        .drawn(ProofDrawing::Lists(shown))
        .captioned(caption)
}

fn longest_prefix(example: &ProofExample) -> Prefix {
    Prefix::all(&example.board).pop().expect("an example has queen 1")
}

fn no_instance(example: &ProofExample, cover: &Cover) -> ProofPage {
    let claim = format!("No instance of clause ({}) was found with A as its head", example.clause.number());
    let words = "Its head does not match A, or its built-ins and helpers were not found to hold.";
    example
        .citing(ProofPage::fails(claim, words))
        .formula(example.equation("A", &cover.atom))
        .drawn(ProofDrawing::Lists(Lists::of(example.listing, &cover.atom)))
}
