//! The field for the query, and the bar of queries that the program's text offers.

use super::dispatcher::use_dispatcher;
use super::dom;
use super::parts::{Button, TextField};
use prolog::timeline::Range;
use stepper::options::Panel;
use stepper::session::{Command, Field, Session, bare_query};
use yew::prelude::*;

#[derive(Properties, Clone, PartialEq, Debug)]
pub struct QueryProps {
    text: String,
    /// Whether what is typed has not been run.
    is_draft: bool,
    /// The name of the button that takes the user's query away, if there is one.
    way_back: Option<&'static str>,
}

impl QueryProps {
    pub fn read(session: &Session) -> QueryProps {
        let problem = session.exploration().problem();
        let way_back = if problem.has_usual_query() { "Back to the usual query" } else { "Clear the query" };
        QueryProps {
            text: session.text(&Field::Query),
            is_draft: session.forms().draft(&Field::Query).is_some(),
            way_back: session.options().query.is_some().then_some(way_back),
        }
    }
}

#[component]
pub fn Query(QueryProps { text, is_draft, way_back }: &QueryProps) -> Html {
    let dispatcher = use_dispatcher();
    let onsubmit = dispatcher.handler(|dispatcher, event: KeyboardEvent| {
        if dispatcher.ask(|session| session.forms().query_error().is_none()) {
            dom::release_focus(&event);
        }
    });
    html! {
        <div class={classes!("query", is_draft.then_some("draft"))}>
            <span aria-hidden="true">{"?-"}</span>
            <TextField
                field={Field::Query}
                name="Query"
                text={text.clone()}
                placeholder="type a query"
                {onsubmit}
                onescape={dispatcher.sender(Command::Abandon(Field::Query))}
            />
            if *is_draft {
                <Button class="primary leads" name="Run the query" command={Command::Submit(Field::Query)}>{"↵"}</Button>
            } else if let Some(name) = *way_back {
                <Button class="leads" {name} command={Command::Fill(Field::Query, String::new())}>{"↺"}</Button>
            }
        </div>
    }
}

#[derive(Properties, Clone, PartialEq, Debug)]
pub struct OffersProps {
    offers: Vec<String>,
    running: Option<String>,
    /// The field, where a program waits for a query and the menu does not have it.
    field: Option<QueryProps>,
}

impl OffersProps {
    /// Returns `None` if there is nothing to offer, or on a slide whose search is already chosen.
    pub fn read(session: &Session) -> Option<OffersProps> {
        let options = session.options();
        let problem = session.exploration().problem();
        let has_menu = options.shows(Panel::Menu);
        let is_waiting = problem.query().is_empty();
        let running = options.query.as_deref().map(bare_query).map(String::from);
        // The bar takes room from the picture, so it is left out where it would only repeat the header.
        let has_other = problem.offers().iter().any(|offer| Some(offer) != running.as_ref());
        let offers = if (has_menu || is_waiting) && has_other { problem.offers().to_vec() } else { Vec::new() };
        let lacks_field = !has_menu || options.range != Range::ALL;
        let field = (is_waiting && lacks_field).then(|| QueryProps::read(session));
        (field.is_some() || !offers.is_empty()).then_some(OffersProps { offers, running, field })
    }
}

#[component]
pub fn Offers(OffersProps { offers, running, field }: &OffersProps) -> Html {
    html! {
        <div class="offers" role="group" aria-label="Queries">
            if let Some(field) = field {
                <Query ..field.clone() />
            }
            if !offers.is_empty() {
                <span class="note">{"In the program’s text:"}</span>
            }
            for offer in offers {
                <Button pressed={running.as_ref() == Some(offer)} command={Command::Fill(Field::Query, offer.clone())}>
                    {format!("?- {offer}.")}
                </Button>
            }
        </div>
    }
}
