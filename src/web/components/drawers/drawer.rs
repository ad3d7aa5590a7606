//! What all drawers have in common.

use crate::web::components::parts::{CloseButton, Measurement};
use stepper::options::Panel;
use stepper::session::{Command, Session};
use yew::prelude::*;

#[derive(Debug)]
pub struct Drawer {
    pub title: &'static str,
    /// Makes the drawer's component, with props that are read from the sources.
    pub body: fn(&Sources) -> Html,
}

/// What a drawer's props are read from.
#[derive(Debug)]
pub struct Sources<'a> {
    pub session: &'a Session,
    /// The measurement of the drawer's `Measured` box, if it has one.
    pub measurement: Option<Measurement>,
    /// Where an embed's links lead. A page has no site, since it links to itself.
    pub site: Option<&'a str>,
}

#[derive(Properties, PartialEq, Debug)]
pub struct DrawerFrameProps {
    pub panel: Panel,
    pub title: &'static str,
    pub can_close: bool,
    pub children: Html,
}

#[component]
pub fn DrawerFrame(DrawerFrameProps { panel, title, can_close, children }: &DrawerFrameProps) -> Html {
    html! {
        <div class={classes!("drawer", panel.name())} role="group" aria-label={*title}>
            <div class="title">
                <h2>{*title}</h2>
                if *can_close {
                    <CloseButton name="Close this panel" command={Command::ToggleDrawer(*panel)} />
                }
            </div>
            {children.clone()}
        </div>
    }
}
