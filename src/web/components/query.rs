//! The field for the query, with the queries that the program's text offers.

use super::dispatcher::use_dispatcher;
use super::dom;
use super::parts::{Button, Dropdown, Entry, TextField, section};
use gloo::utils::document;
use stepper::session::{Command, Field, Popup, Session};
use stepper::text::query::bare_query;
use yew::prelude::*;

const OFFERS_NAME: &str = "Queries in the program";

#[derive(Properties, Clone, PartialEq, Debug)]
pub struct QueryProps {
    text: String,
    /// Whether what is typed has not been run.
    is_draft: bool,
    /// Whether the program has no query to run.
    is_awaited: bool,
    /// Whether the user's query has replaced the usual one.
    has_way_back: bool,
    offers: Vec<String>,
    shows_offers: bool,
}

impl QueryProps {
    pub fn read(session: &Session) -> QueryProps {
        let problem = session.exploration().problem();
        QueryProps {
            text: session.text(&Field::Query),
            is_draft: session.forms().draft(&Field::Query).is_some(),
            is_awaited: problem.query().is_empty(),
            has_way_back: session.options().query.is_some() && problem.has_usual_query(),
            offers: problem.offers().to_vec(),
            shows_offers: session.drawers().shows(Popup::Queries),
        }
    }
}

#[component]
pub fn Query(props: &QueryProps) -> Html {
    let dispatcher = use_dispatcher();
    let onsubmit = dispatcher.handler(|dispatcher, event: KeyboardEvent| {
        if dispatcher.ask(|session| session.forms().draft(&Field::Query).is_none()) {
            dom::release_focus(&event);
        }
    });
    // A query that is left in the field runs too, unless the whole window has lost the focus.
    let onblur = dispatcher.handler(|dispatcher, _| {
        let is_unread = |session: &Session| session.forms().has_unread_query();
        if document().has_focus().unwrap_or(true) && dispatcher.ask(is_unread) {
            dispatcher.send(Command::Submit(Field::Query));
        }
    });
    let entry = |offer: &String| {
        let pressed = bare_query(&props.text) == offer;
        html! { <Entry label={asked(offer)} {pressed} command={asking(offer)} /> }
    };
    let offers = props.shows_offers.then(|| section(OFFERS_NAME, props.offers.iter().map(entry).collect()));
    html! {
        <div class={classes!("query", props.is_draft.then_some("draft"))}>
            <span aria-hidden="true">{"?-"}</span>
            <TextField
                field={Field::Query}
                name="Query"
                text={props.text.clone()}
                placeholder="type a query"
                {onsubmit}
                {onblur}
                onescape={dispatcher.sender(Command::Abandon(Field::Query))}
            />
            if props.has_way_back {
                <Button class="leads" name="Back to the usual query" command={asking("")}>{"↺"}</Button>
            }
            if !props.offers.is_empty() && !props.is_awaited {
                <Dropdown popup={Popup::Queries} name={OFFERS_NAME} face={Html::default()} content={offers} />
            }
        </div>
    }
}

/// The queries in the program's text, as buttons in plain sight while the program waits for one.
#[component]
pub fn Offers(props: &QueryProps) -> Html {
    html! {
        if props.is_awaited && !props.offers.is_empty() {
            <div class="offers" role="group" aria-label={OFFERS_NAME}>
                for offer in &props.offers {
                    <Button class="leads" command={asking(offer)}>{asked(offer)}</Button>
                }
            </div>
        }
    }
}

fn asked(offer: &str) -> String {
    format!("?- {offer}.")
}

fn asking(query: &str) -> Command {
    Command::Fill(Field::Query, query.into())
}
