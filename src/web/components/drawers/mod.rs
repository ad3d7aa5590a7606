//! The panels that open on request, one module each.

mod drawer;
mod editor;
mod help;
mod share;
mod solutions;
mod specification;
mod tree;

use super::parts::{Area, Viewports};
use drawer::{Drawer, DrawerFrame, Sources};
pub use help::Help;
use stepper::options::Panel;
use stepper::session::Session;
use yew::prelude::*;

/// None for a panel that is no drawer.
pub fn of(panel: Panel) -> Option<Drawer> {
    match panel {
        Panel::Tree => Some(tree::DRAWER),
        Panel::Solutions => Some(solutions::DRAWER),
        Panel::Specification => Some(specification::DRAWER),
        Panel::Editor => Some(editor::DRAWER),
        Panel::Share => Some(share::DRAWER),
        Panel::Menu | Panel::Controls => None,
        Panel::Goals | Panel::Unification | Panel::Sld | Panel::Derivation | Panel::Proof | Panel::Compare => None,
        Panel::Board | Panel::Layers | Panel::Tapes | Panel::Program | Panel::Caption | Panel::Output => None,
    }
}

pub fn view(panel: Panel, session: &Session, viewports: &Viewports, site: Option<&str>) -> Option<Html> {
    let drawer = of(panel)?;
    let sources = Sources { session, viewport: viewports.get(Area::Drawer(panel)), site };
    // Without the menu, one that the options ask for could not be opened again.
    let can_close = session.options().shows(Panel::Menu) || !session.options().shows(panel);
    Some(html! {
        <DrawerFrame key={panel.name()} {panel} title={drawer.title} {can_close}>{(drawer.body)(&sources)}</DrawerFrame>
    })
}
