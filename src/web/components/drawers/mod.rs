//! The panels that open on request, one module each.

mod drawer;
mod help;
mod share;
mod sheet;
mod solutions;
mod specification;
mod tree;

use super::parts::{BoxId, Measurements};
use drawer::{Drawer, DrawerFrame, Sources};
pub use help::Help;
use picture::Rect;
use stepper::options::Panel;
use stepper::session::Session;
use yew::prelude::*;

/// The drawer of a panel, if the panel is one.
fn of(panel: Panel) -> Option<Drawer> {
    match panel {
        Panel::Tree => Some(tree::DRAWER),
        Panel::Solutions => Some(solutions::DRAWER),
        Panel::Specification => Some(specification::DRAWER),
        Panel::Share => Some(share::DRAWER),
        _ => None,
    }
}

/// `place` is where the drawer lies over a slide, in fractions of it. Without one, it stands beside the picture.
pub fn view(
    panel: Panel,
    place: Option<Rect>,
    session: &Session,
    measurements: &Measurements,
    site: Option<&str>,
) -> Option<Html> {
    let drawer = of(panel)?;
    let sources = Sources { session, measurement: measurements.get(BoxId::Drawer(panel)), site };
    // Without the menu, a drawer that the options ask for could not be opened again.
    let can_close = session.options().shows(Panel::Menu) || !session.options().shows(panel);
    Some(html! {
        <DrawerFrame key={panel.name()} {panel} {place} title={drawer.title} {can_close}>{(drawer.body)(&sources)}</DrawerFrame>
    })
}
