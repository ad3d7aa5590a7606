//! Styled text and alerts.

use picture::{Ink, Text, with_names_isolated};
use yew::prelude::*;

pub fn styled(text: &Text) -> Html {
    html! {
        for span in text.spans() {
            if let Some(ink) = Ink::of_tone(span.tone) {
                <b class={ink.name()}>{with_names_isolated(&span.text).as_ref()}</b>
            } else {
                {with_names_isolated(&span.text).as_ref()}
            }
        }
    }
}

#[derive(Properties, PartialEq, Debug)]
pub struct AlertProps {
    #[prop_or_default]
    pub message: Option<String>,
}

/// An alert is in the page even with no message, since screen readers only speak of changes.
#[component]
pub fn Alert(AlertProps { message }: &AlertProps) -> Html {
    html! { <p class="alert" role="alert">{message.as_deref()}</p> }
}
