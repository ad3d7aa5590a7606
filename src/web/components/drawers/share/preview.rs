//! What is being made, at this step and in its own colours.

use crate::web::components::parts::Figure;
use crate::web::style::colour_scheme;
use picture::ColourScheme;
use std::rc::Rc;
use stepper::scene::Picture;
use stepper::session::Session;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct PreviewProps {
    picture: Rc<Picture>,
    /// Names the layout. A new name makes a new drawing, so that nothing glides from one layout to another.
    layout: String,
    scheme: ColourScheme,
}

impl PreviewProps {
    pub fn read(session: &Session) -> PreviewProps {
        let draft = session.share();
        let picture = draft.preview().unwrap_or_default();
        let scheme = colour_scheme(draft.theme());
        let panels: String = draft.panels().iter().map(|panel| panel.name()).collect();
        let layout = format!("{panels} {} {}×{}", scheme.name(), picture.size.width, picture.size.height);
        PreviewProps { picture, layout, scheme }
    }
}

#[component]
pub fn Preview(PreviewProps { picture, layout, scheme }: &PreviewProps) -> Html {
    html! {
        <div class="preview">
            <div class={scheme.name()}>
                <ContextProvider<ColourScheme> context={*scheme}>
                    <Figure key={layout.clone()} {picture} description="Preview" />
                </ContextProvider<ColourScheme>>
            </div>
        </div>
    }
}
