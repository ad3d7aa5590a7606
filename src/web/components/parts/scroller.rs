//! Content that may be longer than its box, and so must be reachable by keyboard.

use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct ScrollerProps {
    pub name: AttrValue,
    pub children: Html,
}

#[component]
pub fn Scroller(ScrollerProps { name, children }: &ScrollerProps) -> Html {
    html! { <div class="scroller" tabindex="0" role="group" aria-label={name}>{children.clone()}</div> }
}
