//! A line of text, which the session keeps as it is typed.

use crate::web::components::dispatcher::{Dispatcher, use_dispatcher};
use crate::web::components::dom;
use stepper::session::{Command, Field};
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct TextFieldProps {
    pub field: Field,
    pub text: AttrValue,
    /// The accessible name of a field that has no label around it.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub inputmode: Option<AttrValue>,
    /// The width, in characters.
    #[prop_or_default]
    pub size: Option<usize>,
    /// Called after Enter has submitted the text.
    #[prop_or_default]
    pub onsubmit: Callback<KeyboardEvent>,
    #[prop_or_default]
    pub onescape: Callback<KeyboardEvent>,
    #[prop_or_default]
    pub onblur: Option<Callback<FocusEvent>>,
}

/// A field that Enter submits. It is not in a form, because a sandbox blocks a form's submit event.
#[component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let dispatcher = use_dispatcher();
    let onkeydown = dispatcher.handler({
        let field = props.field.clone();
        let onsubmit = props.onsubmit.clone();
        let onescape = props.onescape.clone();
        move |dispatcher, event: KeyboardEvent| match event.key().as_str() {
            "Enter" => {
                dispatcher.send(Command::Submit(field.clone()));
                onsubmit.emit(event);
            }
            "Escape" => {
                onescape.emit(event.clone());
                dom::release_focus(&event);
            }
            _ => {}
        }
    });
    html! {
        <input
            type="text"
            aria-label={&props.name}
            value={&props.text}
            size={props.size.map(|size| size.to_string())}
            placeholder={&props.placeholder}
            inputmode={&props.inputmode}
            spellcheck="false"
            autocomplete="off"
            autocapitalize="off"
            oninput={typing(&dispatcher, props.field.clone())}
            {onkeydown}
            onblur={props.onblur.clone()}
        />
    }
}

/// A handler that passes what is typed on to the session.
pub fn typing(dispatcher: &Dispatcher, field: Field) -> Callback<InputEvent> {
    dispatcher.handler(move |dispatcher, event: InputEvent| {
        dispatcher.send(Command::Type(field.clone(), dom::target_value(&event)));
    })
}
