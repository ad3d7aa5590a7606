//! Buttons that send a command.

use crate::web::components::dispatcher::use_dispatcher;
use stepper::session::Command;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct ButtonProps {
    pub command: Option<Command>,
    /// A button of the class `close` or `leads` gives up the focus when it is pressed.
    #[prop_or_default]
    pub class: Classes,
    /// The accessible name, if it differs from what the button shows.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    /// Whether a toggle is on. Other buttons leave this out.
    #[prop_or_default]
    pub pressed: Option<bool>,
    /// A disabled button stays focusable, so that the focus is not lost at the end of the search.
    #[prop_or_default]
    pub disabled: bool,
    pub children: Html,
}

#[component]
pub fn Button(ButtonProps { command, class, name, pressed, disabled, children }: &ButtonProps) -> Html {
    let dispatcher = use_dispatcher();
    html! {
        <button
            type="button"
            class={class.clone()}
            title={name}
            aria-label={name}
            aria-pressed={pressed.map(|pressed| pressed.to_string())}
            aria-disabled={disabled.then_some("true")}
            onclick={command.clone().map(|command| dispatcher.sender(command))}
        >
            {children.clone()}
        </button>
    }
}

#[derive(Properties, PartialEq, Debug)]
pub struct CloseButtonProps {
    pub name: AttrValue,
    pub command: Command,
}

#[component]
pub fn CloseButton(CloseButtonProps { name, command }: &CloseButtonProps) -> Html {
    html! { <Button class="close" {name} command={command.clone()}>{"×"}</Button> }
}
