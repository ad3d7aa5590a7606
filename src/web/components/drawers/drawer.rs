//! What all drawers have in common.

use crate::web::components::parts::{CloseButton, Measurement};
use picture::{Rect, decimal};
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
    pub place: Option<Rect>,
    pub title: &'static str,
    pub can_close: bool,
    pub children: Html,
}

#[component]
pub fn DrawerFrame(DrawerFrameProps { panel, place, title, can_close, children }: &DrawerFrameProps) -> Html {
    let insets = place.map(|place| [place.y, 1.0 - place.right(), 1.0 - place.bottom(), place.x]);
    let percentages: String =
        insets.into_iter().flatten().map(|inset| format!(" {}%", decimal(100.0 * inset))).collect();
    let style = if place.is_some() { format!("inset:{percentages}") } else { String::new() };
    html! {
        <div class={classes!("drawer", panel.name(), place.map(|_| "placed"))} ~style={style} role="group" aria-label={*title}>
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
