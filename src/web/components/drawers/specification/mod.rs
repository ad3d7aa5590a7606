//! The paper's specification and proof, in pages. A page is a picture, under the fields that it is about.

mod answer;
mod atom;

use super::drawer::{Drawer, Sources};
use super::sheet;
use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::dom;
use crate::web::components::parts::{Button, Figure};
use queens::Puzzle;
use std::rc::Rc;
use stepper::options::{Panel, SpecificationTab};
use stepper::scene::{Picture, Region, View, prose};
use stepper::session::{Command, Session};
use stepper::text::specification::{Block, TITLE, obligations};
use strum::VariantArray;
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { title: TITLE, body };

fn body(sources: &Sources) -> Html {
    let session = sources.session;
    let puzzle = match session.exploration().problem().specified() {
        Ok(puzzle) => puzzle,
        Err(why) => return html! { <p>{why.to_string()}</p> },
    };
    let shown = session.options().tab;
    let page = sheet::view(sources, Panel::Specification, shown.title(), "", |room| {
        let (form, blocks) = page(session, puzzle, &room.view);
        let picture = Rc::new(prose::page(&blocks, &room.view, room.size.width));
        html! { <>{form}<Prose {picture} /></> }.into()
    });
    html! {
        <>
            <div class="tabs" role="group" aria-label="Pages">
                for &tab in SpecificationTab::VARIANTS {
                    <Button pressed={tab == shown} command={Command::TurnTo(tab)}>{tab.title()}</Button>
                }
                <Button class="leads" command={Command::ShowProof}>{"Example"}</Button>
            </div>
            <p class="alert">{session.editor().pictured_text(session.exploration())}</p>
            {page}
        </>
    }
}

/// The fields and buttons of the open page, and what stands under them.
fn page(session: &Session, puzzle: &Puzzle, view: &View) -> (Html, Vec<Block>) {
    match session.options().tab {
        SpecificationTab::Step => (Html::default(), prose::step(view)),
        SpecificationTab::Atom => atom::page(session, puzzle),
        SpecificationTab::Answer => answer::page(session, puzzle),
        SpecificationTab::Proof => (Html::default(), obligations(puzzle, session.exploration().survey().obligations())),
    }
}

#[derive(Properties, PartialEq, Debug)]
struct ProseProps {
    picture: Rc<Picture>,
}

/// Pointing at a row of the table points at its queen.
#[component]
fn Prose(ProseProps { picture }: &ProseProps) -> Html {
    let dispatcher = use_dispatcher();
    let onmousemove = dispatcher.handler({
        let picture = picture.clone();
        move |dispatcher, event: MouseEvent| {
            let point = dom::pointer_in(&event, ".prose", picture.size);
            let square = picture.regions.iter().find_map(|area| match area.region {
                Region::TableRow(square) if area.rect.contains(point?) => Some(square),
                _ => None,
            });
            if square != dispatcher.ask(|session| session.exploration().pointer().square()) {
                dispatcher.send(Command::PointAtSquare(square));
            }
        }
    });
    let onmouseleave = dispatcher.sender(Command::PointAtSquare(None));
    html! { <div class="prose" {onmousemove} {onmouseleave}><Figure {picture} /></div> }
}
