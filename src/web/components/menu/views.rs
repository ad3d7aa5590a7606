//! The list of views, grouped by the question that each answers.

use crate::web::components::parts::{Entry, section};
use stepper::scene::Topic;
use stepper::session::{Command, NamedView, Session};
use strum::VariantArray;
use yew::prelude::*;

pub fn list(session: &Session) -> Html {
    let views = NamedView::offered(session.exploration().problem(), session.options().screen);
    let entries = |topic: Option<Topic>| -> Vec<Html> {
        views.iter().filter(|view| view.topic == topic).map(|view| entry(view, session)).collect()
    };
    let topics = Topic::VARIANTS.iter().map(|&topic| (topic, entries(Some(topic))));
    html! {
        <>
            {entries(None)}
            for (topic, entries) in topics.filter(|(_, entries)| !entries.is_empty()) {
                {section(topic.question(), entries.into_iter().collect())}
            }
        </>
    }
}

fn entry(view: &NamedView, session: &Session) -> Html {
    let pressed = view.is_shown(session.options(), session.drawers().list());
    let hint = view.topic.map(|_| AttrValue::from(view.hint));
    html! { <Entry label={view.label} {hint} {pressed} command={Command::ShowView(view.clone())} /> }
}
