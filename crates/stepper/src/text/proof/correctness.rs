//! S is a model of clause (2): if B₁ and B₂ are in S, so is H.

use super::drawing::first_number;
use super::subject::{ProofExample, queens_up_to, row_clause_text};
use super::{Lists, ProofDrawing, ProofPage};
use crate::text::specification::{Status, sentence};
use prolog::Term;
use queens::spec::{Inclusion, Instance, Verdict, allowed, lists_correct};

/// On every page t′ is the cell in front of `Us`, and t the one in front of `Ds`. The paper's lemma has them swapped.
const LEMMA: &str = "(cs,[t′|us],ds) correct w.r.t. i ⇒ (cs,us,[t|ds]) correct w.r.t. i+1";

pub fn instance(example: &ProofExample) -> ProofPage {
    let Instance { head, b1, b2 } = &example.instance;
    let claim = format!("Clause ({}) on this board: H ← B₁, B₂", example.clause.number());
    let words = format!(
        "This use of the clause adds queen {}. To make it ground, open lists are closed with [], and each other \
        variable becomes a letter of its own. To show: if B₁ and B₂ are in S, so is H.",
        example.row()
    );
    ProofPage::new(claim, words)
        .formula(row_clause_text(&example.clause))
        .formula(example.equation("H", head))
        .formula(example.equation("B₁", b1))
        .formula(example.equation("B₂", b2))
        .drawn(ProofDrawing::Lists(Lists::of(example.listing, head)))
}

pub fn b1(example: &ProofExample) -> ProofPage {
    let atom = &example.instance.b1;
    let i = first_number(example.listing, atom);
    let verdict = allowed(example.listing, atom);
    let page = match &verdict {
        Ok(Inclusion::CorrectPlacement) => ProofPage::holds(
            "B₁ is in S",
            format!(
                "It speaks of {}, as row {i} sees the board. Nothing is attacked, and each diagonal that reaches \
                row {i} has its queen in its cell.",
                queens_up_to(i)
            ),
        ),
        Ok(why) => ProofPage::holds("B₁ is in S", sentence(why)),
        Err(why) => ProofPage::fails("B₁ is not in S", sentence(why)),
    };
    about_atom(example, page, "B₁", atom, &verdict)
}

pub fn shift(example: &ProofExample) -> ProofPage {
    let listing = example.listing;
    let Instance { head, b1, .. } = &example.instance;
    let i = first_number(listing, b1);
    let row = example.row();
    let queens = queens_up_to(i);
    let before = if i == 0 { Ok(()) } else { lists_correct(listing, b1, i, i) };
    let after = lists_correct(listing, head, i, row);
    let page = if !example.instance.shifts_lists() || row != i + 1 {
        let effect = match &after {
            Ok(()) => String::new(),
            Err(why) => format!(" Seen from row {row}, {why}."),
        };
        let words = "From B₁ to H the row must go up by one, Cs must stay, Us must lose its first cell, and Ds must \
            gain one.";
        ProofPage::fails("The shift lemma does not apply to this clause", format!("{words}{effect}"))
    } else if let Err(why) = before.as_ref().and(after.as_ref()) {
        let words = format!("It starts from lists that are correct for row {i}, and these are not: {why}.");
        ProofPage { status: Some(Status::Open), ..ProofPage::new("The shift lemma says nothing here", words) }
    } else if i == 0 {
        let words = "No queen stands above row 1, so the lists move and there is nothing to keep correct.";
        ProofPage::new("The shift lemma is not needed for queen 1", words)
    } else {
        let words = format!(
            "Us loses its first cell and Ds gains one, just as the diagonals’ numbers change. So lists that are \
            correct for {queens} from row {i} are correct from row {row} too."
        );
        ProofPage::holds(format!("The shift lemma: from row {i} to row {row}"), words)
    };
    let above = Lists::of(listing, b1).judged(&before);
    let below = Lists::with_queens(listing, head, 1..=i).judged(&after);
    example
        .citing(page)
        .formula(LEMMA)
        .drawn(ProofDrawing::Lists(below.under("H", above, "B₁")))
        .captioned("t′ is cell 1 of B₁’s Us. t is cell 0 of B₁’s Ds, which stands for no diagonal yet.")
}

pub fn b2(example: &ProofExample) -> ProofPage {
    let atom = &example.instance.b2;
    let verdict = allowed(example.listing, atom);
    let page = match &verdict {
        Ok(_) => ProofPage::holds(
            "B₂ is in S",
            "The new queen is in the same cell of Cs, of Us and of Ds. From her own row, that is the number of her \
            column and of both her diagonals.",
        ),
        Err(why) => ProofPage::fails("B₂ is not in S", sentence(why)),
    };
    about_atom(example, page, "B₂", atom, &verdict)
}

pub fn head(example: &ProofExample) -> ProofPage {
    let Instance { head, b1, b2 } = &example.instance;
    let row = example.row();
    let is_body_allowed = [b1, b2].into_iter().all(|atom| allowed(example.listing, atom).is_ok());
    let verdict = allowed(example.listing, head);
    let page = match &verdict {
        Ok(Inclusion::CorrectPlacement) if is_body_allowed && example.instance.shifts_lists() => ProofPage::holds(
            "So H is in S",
            format!(
                "A cell holds one term. Queen {row} has her three cells, so no queen above shares her column or a \
                diagonal. The lists are correct for {}.",
                queens_up_to(row)
            ),
        ),
        Ok(why) => ProofPage::holds("H is in S", format!("In this instance, {why}. Others may differ.")),
        Err(why) if is_body_allowed => ProofPage::fails(
            "H is not in S, though B₁ and B₂ are",
            format!("{} So S is not a model of clause ({}).", sentence(why), example.clause.number()),
        ),
        Err(why) => ProofPage::fails(
            "H is not in S",
            format!(
                "{} The body is not in S either, so this instance does not count against the clause.",
                sentence(why)
            ),
        ),
    };
    let lists = Lists::of(example.listing, head).judged(&verdict).pointing_at_queen(row);
    about_atom(example, page, "H", head, &verdict).drawn(ProofDrawing::Lists(lists))
}

fn about_atom(example: &ProofExample, page: ProofPage, name: &str, atom: &Term, verdict: &Verdict) -> ProofPage {
    let lists = Lists::of(example.listing, atom).judged(verdict);
    example.citing(page).formula(example.equation(name, atom)).drawn(ProofDrawing::Lists(lists))
}
