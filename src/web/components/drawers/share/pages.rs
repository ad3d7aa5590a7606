//! The first and the last page of the proof, which stand in for the range.

use crate::web::components::parts::{Select, SelectItem};
use stepper::options::Claim;
use stepper::session::{Command, Length, Session, ShareChange};
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct PagesProps {
    offered: Vec<Claim>,
    first: Claim,
    last: Claim,
    length: Length,
}

impl PagesProps {
    /// Returns `None` unless the proof is ticked.
    pub fn read(session: &Session) -> Option<PagesProps> {
        let pages = session.share().slide().pages()?;
        Some(PagesProps {
            offered: session.options().claims.clone(),
            first: *pages.first()?,
            last: *pages.last()?,
            length: session.share().slide().length(),
        })
    }
}

#[component]
pub fn Pages(props: &PagesProps) -> Html {
    let items = |mark: fn(Claim) -> ShareChange, marked: Claim| -> Vec<SelectItem> {
        let item = |(index, &page): (usize, &Claim)| SelectItem {
            label: format!("{}. {}", index + 1, label(page)).into(),
            command: Command::ChangeShare(mark(page)),
            selected: page == marked,
        };
        props.offered.iter().enumerate().map(item).collect()
    };
    html! {
        <div class="marks" role="group" aria-label="Range">
            <div class="row">
                <span>{"From"}</span>
                <Select name="From page" items={items(ShareChange::FirstPage, props.first)} />
                <span>{"to"}</span>
                <Select name="to page" items={items(ShareChange::LastPage, props.last)} />
            </div>
            <div class="length"><p aria-live="polite">{props.length.to_string()}</p></div>
        </div>
    }
}

/// A page's label, which is short enough for two menus to fit in a row.
fn label(page: Claim) -> &'static str {
    match page {
        Claim::SPq => "S_pq",
        Claim::SPqs => "S_pqs",
        Claim::S => "S",
        Claim::S0 => "S⁰",
        Claim::Diagonals => "Diagonals",
        Claim::Correct => "Correct up to m",
        Claim::Instance => "Clause (2)",
        Claim::B1 => "B₁ is in S",
        Claim::Shift => "Shift lemma",
        Claim::B2 => "B₂ is in S",
        Claim::Head => "H is in S",
        Claim::Required => "A is in S⁰",
        Claim::Free => "Any t′",
        Claim::Forced => "A forced t′",
        Claim::Covered => "A is covered",
        Claim::Levels => "Levels",
        Claim::Together => "All together",
        Claim::ModelAlone => "Model alone",
        Claim::CoveredAlone => "Covered alone",
        Claim::RecurrentAlone => "Recurrent alone",
    }
}
