//! The paper's specification and proof, in pages.

mod answer;
mod atom;
mod prose;

use super::drawer::{Drawer, Sources};
use crate::web::components::parts::{Button, Scroller};
use answer::{AnswerPage, AnswerPageProps};
use atom::{AtomPage, AtomPageProps};
use prose::Prose;
use queens::Puzzle;
use stepper::scene;
use stepper::session::{Command, Session, SpecificationTab};
use strum::VariantArray;
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { title: "Specification", body };

fn body(sources: &Sources) -> Html {
    let puzzle = match sources.session.exploration().problem().specified() {
        Ok(puzzle) => puzzle,
        Err(why) => return html! { <p>{why.to_string()}</p> },
    };
    let forms = sources.session.forms();
    html! {
        <Specification page={forms.tab()} pictured_text={sources.session.editor().pictured_text(sources.session.exploration())}>
            {page(sources.session, puzzle)}
        </Specification>
    }
}

fn page(session: &Session, puzzle: &Puzzle) -> Html {
    let exploration = session.exploration();
    match session.forms().tab() {
        SpecificationTab::Step => {
            let blocks = scene::prose::step(&session.view(), exploration.row_above());
            html! { <Prose {blocks} pointed_square={exploration.pointer().square()} /> }
        }
        SpecificationTab::Atom => html! { <AtomPage ..AtomPageProps::read(session, puzzle) /> },
        SpecificationTab::Answer => html! { <AnswerPage ..AnswerPageProps::read(session, puzzle) /> },
        SpecificationTab::Proof => {
            let blocks = scene::prose::obligations(puzzle, exploration.survey().obligations());
            html! { <Prose {blocks} /> }
        }
    }
}

#[derive(Properties, PartialEq, Debug)]
struct SpecificationProps {
    page: SpecificationTab,
    pictured_text: Option<&'static str>,
    children: Html,
}

#[component]
fn Specification(SpecificationProps { page, pictured_text, children }: &SpecificationProps) -> Html {
    html! {
        <>
            <div class="tabs" role="group" aria-label="Pages">
                for &tab in SpecificationTab::VARIANTS {
                    <Button pressed={tab == *page} command={Command::TurnTo(tab)}>{tab.title()}</Button>
                }
                <Button class="leads" command={Command::ShowProof}>{"Example"}</Button>
            </div>
            <p class="alert">{*pictured_text}</p>
            <Scroller name={page.title()}>{children.clone()}</Scroller>
        </>
    }
}
