//! The paper's proof on the example of the current board, one claim a page. Each verdict is worked out from the
//! definitions in `queens::spec`, so a claim that fails is shown as its denial.

mod conclusions;
mod correctness;
mod coverage;
mod definitions;
mod drawing;
mod page;
mod subject;
#[cfg(test)]
mod tests;

pub use drawing::{Bar, DiagonalsDrawing, DrawnCell, Emphasis, ListRow, Lists, ProofDrawing, Ring};
pub use page::{Offer, ProofPage};
pub use subject::ProofSubject;

use crate::options::{Claim, Options};
use crate::problem::NoSpecification;
use crate::text::specification::Status;
use queens::spec::find_placement;

/// The claims that are tried, in order, to find where the proof breaks. A wrong B₂ also puts H outside S.
const SUSPECTS: [Claim; 4] = [Claim::B2, Claim::Head, Claim::Covered, Claim::Levels];
/// They are tried on no more boards than this, which takes less than a frame.
const MOST_BOARDS_TRIED: usize = 48;

/// A page whose claim does not hold on the board of a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ProofFailure {
    pub claim: Claim,
    pub step: u64,
}

/// The page of a claim. If the subject's step gives no example, the page takes that of another step, and says so.
pub fn page(claim: Claim, subject: &ProofSubject) -> ProofPage {
    let own = page_on_own_board(claim, subject);
    let Some(probe) = subject.lender() else { return own };
    let page = page_on_own_board(claim, &subject.at(&probe));
    if page == own { own } else { page.captioned(format!("The example is the board of step {}.", probe.steps())) }
}

/// Where the proof breaks: at the subject's step, or else at an early step of the range. The first suspect that fails
/// anywhere is the result.
pub fn failure(subject: &ProofSubject) -> Option<ProofFailure> {
    SUSPECTS.into_iter().find_map(|claim| {
        let failure_at = |subject: &ProofSubject| {
            let is_reachable = (subject.range.from..=subject.range.to).contains(&subject.step);
            let fails = is_reachable && page_on_own_board(claim, subject).status == Some(Status::Fails);
            fails.then_some(ProofFailure { claim, step: subject.step })
        };
        failure_at(subject)
            .or_else(|| find_placement(subject.puzzle, MOST_BOARDS_TRIED, |probe| failure_at(&subject.at(probe))))
    })
}

fn page_on_own_board(claim: Claim, subject: &ProofSubject) -> ProofPage {
    if !subject.listing().has_papers_form() {
        return ProofPage::new(subject::MISFIT, NoSpecification::OtherForm.to_string());
    }
    match claim {
        Claim::SPq => definitions::s_pq(subject),
        Claim::SPqs => definitions::s_pqs(subject),
        Claim::S => definitions::s(subject),
        Claim::S0 => definitions::s0(subject),
        Claim::Diagonals => definitions::diagonals(subject),
        Claim::Correct => definitions::correct(subject),
        Claim::Instance => subject.with_example(correctness::instance),
        Claim::B1 => subject.with_example(correctness::b1),
        Claim::Shift => subject.with_example(correctness::shift),
        Claim::B2 => subject.with_example(correctness::b2),
        Claim::Head => subject.with_example(correctness::head),
        Claim::Required => subject.with_example(coverage::required_atom),
        Claim::Free => subject.with_example(coverage::free),
        Claim::Forced => subject.with_example(coverage::forced),
        Claim::Covered => subject.with_example(coverage::covered),
        Claim::Levels => subject.with_example(conclusions::levels),
        Claim::Together => conclusions::together(),
        Claim::ModelAlone => conclusions::model_alone(),
        Claim::CoveredAlone => conclusions::covered_alone(),
        Claim::RecurrentAlone => conclusions::recurrent_alone(),
    }
}

/// The page's number and section, such as `7 of 20 · S is a model`.
pub fn place_of_page(options: &Options) -> String {
    format!("{} of {} · {}", options.page_number(options.claim), options.claims.len(), section(options.claim))
}

/// The part of the argument that a page belongs to.
pub fn section(claim: Claim) -> &'static str {
    match claim {
        Claim::SPq | Claim::SPqs | Claim::S | Claim::S0 | Claim::Diagonals | Claim::Correct => "Specification",
        Claim::Instance | Claim::B1 | Claim::Shift | Claim::B2 | Claim::Head => "S is a model",
        Claim::Required | Claim::Free | Claim::Forced | Claim::Covered => "S⁰ is covered",
        Claim::Levels => "Recurrence",
        Claim::Together | Claim::ModelAlone | Claim::CoveredAlone | Claim::RecurrentAlone => "What follows",
    }
}
