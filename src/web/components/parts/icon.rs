//! The icons of the bars' buttons. Chevrons step, and only Play has the triangle.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Icon {
    Back,
    Forward,
    Play,
    Pause,
    Settings,
}

impl Icon {
    pub fn view(self) -> Html {
        let path = match self {
            Icon::Back => "M10.5 1.5l1.6 1.6L7.2 8l4.9 4.9-1.6 1.6L4 8z",
            Icon::Forward => "M5.5 1.5L3.9 3.1 8.8 8l-4.9 4.9 1.6 1.6L12 8z",
            Icon::Play => "M3 2v12l11-6z",
            Icon::Pause => "M3 2h3.5v12H3zM9.5 2H13v12H9.5z",
            Icon::Settings => "M0 3h3V1h3v2h10v1.6H6v2H3v-2H0zM0 11.4h10v-2h3v2h3V13h-3v2h-3v-2H0z",
        };
        html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
    }
}
