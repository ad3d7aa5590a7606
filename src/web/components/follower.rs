//! A scrolling box that brings a part of its content into sight whenever that part moves.

use crate::scene::Rect;
use web_sys::Element;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub sight: Option<Rect>,
    pub content: Html,
}

#[derive(Default)]
pub struct Follower {
    node: NodeRef,
    followed: Option<Rect>,
}

impl Component for Follower {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Follower {
        Follower::default()
    }

    fn view(&self, context: &Context<Self>) -> Html {
        html! { <div class="scroller" ref={&self.node}>{context.props().content.clone()}</div> }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let sight = context.props().sight;
        let moved = std::mem::replace(&mut self.followed, sight) != sight;
        let (Some(sight), Some(scroller), true) = (sight, self.node.cast::<Element>(), moved) else { return };
        // `scrollIntoView` would scroll the host's page too.
        let sight = sight.inset(-24.0);
        scroller.set_scroll_top(
            scroller.scroll_top().max(sight.bottom() as i32 - scroller.client_height()).min(sight.y as i32),
        );
        scroller.set_scroll_left(
            scroller.scroll_left().max(sight.right() as i32 - scroller.client_width()).min(sight.x as i32),
        );
    }
}
