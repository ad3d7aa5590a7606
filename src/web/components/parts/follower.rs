//! A scrolling box that brings a part of its content into sight whenever that part moves.

use picture::Rect;
use web_sys::Element;
use yew::prelude::*;

/// The pixels around the part that are brought into sight with it.
const MARGIN: f32 = 24.0;

#[derive(Properties, PartialEq, Debug)]
pub struct FollowerProps {
    pub followed: Option<Rect>,
    pub children: Html,
}

#[component]
pub fn Follower(FollowerProps { followed, children }: &FollowerProps) -> Html {
    let node = use_node_ref();
    use_effect_with((*followed, node.clone()), |(followed, node)| {
        if let (Some(followed), Some(scroller)) = (followed, node.cast()) {
            scroll_to(&scroller, followed.inset(-MARGIN));
        }
    });
    html! { <div class="scroller" ref={node}>{children.clone()}</div> }
}

/// Scrolls as little as will do. `scrollIntoView` would scroll the host's page too.
fn scroll_to(scroller: &Element, part: Rect) {
    let least_top = part.bottom() as i32 - scroller.client_height();
    let least_left = part.right() as i32 - scroller.client_width();
    scroller.set_scroll_top(scroller.scroll_top().max(least_top).min(part.y as i32));
    scroller.set_scroll_left(scroller.scroll_left().max(least_left).min(part.x as i32));
}
