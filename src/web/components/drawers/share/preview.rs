//! The slide at this step.

use crate::web::components::parts::Figure;
use std::rc::Rc;
use stepper::scene::Picture;
use stepper::session::Session;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct PreviewProps {
    picture: Rc<Picture>,
    /// Names the layout. A new name makes a new drawing, so that nothing glides from one layout to another.
    layout: String,
}

impl PreviewProps {
    pub fn read(session: &Session) -> PreviewProps {
        PreviewProps {
            picture: Rc::new(session.slide().preview().unwrap_or_default()),
            layout: session.slide().panels().iter().map(|panel| panel.name()).collect(),
        }
    }
}

#[component]
pub fn Preview(PreviewProps { picture, layout }: &PreviewProps) -> Html {
    html! { <div class="preview"><Figure key={layout.clone()} {picture} description="Preview of the slide" /></div> }
}
