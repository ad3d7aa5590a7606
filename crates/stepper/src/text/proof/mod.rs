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

use crate::options::Claim;
use crate::problem::NoSpecification;

pub fn page(claim: Claim, subject: &ProofSubject) -> ProofPage {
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
