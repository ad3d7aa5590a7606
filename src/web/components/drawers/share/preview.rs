//! The slide at this step.

use crate::web::components::parts::Figure;
use std::rc::Rc;
use stepper::options::Aspect;
use stepper::scene::Picture;
use stepper::session::Session;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct PreviewProps {
    picture: Rc<Picture>,
    /// Names the layout. A new name makes a new drawing, so that nothing glides from one layout to another.
    layout: String,
    aspect: Aspect,
}

impl PreviewProps {
    pub fn read(session: &Session) -> PreviewProps {
        PreviewProps {
            picture: Rc::new(session.slide().preview().unwrap_or_default()),
            layout: session.slide().panels().iter().map(|panel| panel.name()).collect(),
            aspect: session.options().aspect,
        }
    }
}

#[component]
pub fn Preview(PreviewProps { picture, layout, aspect }: &PreviewProps) -> Html {
    let class = classes!("preview", (*aspect == Aspect::Narrow).then_some("narrow"));
    html! { <div {class}><Figure key={layout.clone()} {picture} description="Preview of the slide" /></div> }
}
