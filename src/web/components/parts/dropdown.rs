//! A button that opens a list over the picture.

use super::Button;
use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::dom;
use stepper::session::{Command, Popup};
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct DropdownProps {
    pub popup: Popup,
    pub name: AttrValue,
    /// What the button shows, if that is not its name.
    #[prop_or_default]
    pub face: Option<Html>,
    #[prop_or_default]
    pub class: Classes,
    /// What the list holds, while it is open. A button of the class `leads` in it closes it.
    pub content: Option<Html>,
}

#[component]
pub fn Dropdown(DropdownProps { popup, name, face, class, content }: &DropdownProps) -> Html {
    let dispatcher = use_dispatcher();
    let button = use_node_ref();
    let popup = *popup;
    let onclick = dispatcher.handler(move |dispatcher, event: MouseEvent| {
        if dom::is_within(&event, ".leads") {
            dispatcher.send(Command::ClosePopup(popup));
        }
    });
    // Escape closes the list, and the focus must not go with it.
    let onkeydown = Callback::from({
        let button = button.clone();
        move |event: KeyboardEvent| {
            if let Some(button) = button.cast::<HtmlElement>().filter(|_| event.key() == "Escape") {
                dom::focus_in_place(&button);
            }
        }
    });
    let label = face.is_some().then(|| name.clone());
    html! {
        <div class={classes!("dropdown", class.clone())}>
            <button
                ref={button}
                type="button"
                title={label.clone()}
                aria-label={label}
                aria-expanded={content.is_some().to_string()}
                onclick={dispatcher.sender(Command::TogglePopup(popup))}
            >
                {face.clone().unwrap_or_else(|| name.clone().into())}
            </button>
            if let Some(content) = content {
                <div class="backdrop" onclick={dispatcher.sender(Command::ClosePopup(popup))} />
                <div class="popup" {onclick} {onkeydown}>{content.clone()}</div>
            }
        </div>
    }
}

#[derive(Properties, PartialEq, Debug)]
pub struct EntryProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub hint: Option<AttrValue>,
    /// Whether what the entry leads to is on screen. An entry that only acts leaves this out.
    #[prop_or_default]
    pub pressed: Option<bool>,
    pub command: Command,
}

/// A line of a list, which closes the list when it is chosen.
#[component]
pub fn Entry(EntryProps { label, hint, pressed, command }: &EntryProps) -> Html {
    html! {
        <div class="entry">
            <Button class="leads" pressed={*pressed} command={command.clone()}>{label.clone()}</Button>
            if let Some(hint) = hint {
                <small>{hint.clone()}</small>
            }
        </div>
    }
}

/// Entries under a heading.
pub fn section(heading: &'static str, entries: Html) -> Html {
    html! { <div class="section" role="group" aria-label={heading}><h2>{heading}</h2>{entries}</div> }
}
