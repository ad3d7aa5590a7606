//! The panels that a slide can show, and those that are on screen.

use crate::export::is_exported;
use crate::options::Panel;
use crate::scene::{PanelKind, PanelRow};
use crate::session::{Drawers, OnScreen};
use picture::Size;

/// The stage beside a drawer in a window of 1280×720. A link cannot know the window that will open it.
const USUAL_STAGE: Size = Size::new(730.0, 620.0);

/// The checkbox of a panel.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Tick {
    pub panel: Panel,
    pub label: &'static str,
    pub is_ticked: bool,
}

/// Whether a slide of this search could show anything in the panel.
pub(super) fn suits(panel: Panel, shown: OnScreen) -> bool {
    is_exported(panel) && PanelRow::of(panel).suits.includes(shown.exploration().problem())
}

/// The panels that would be on screen with these drawers open.
pub(super) fn panels_on_screen(shown: OnScreen, drawers: &Drawers) -> Vec<Panel> {
    let stage = drawers.stage_panels(shown.options(), &shown.view(), USUAL_STAGE);
    let mut screen = shown.options().panels.clone();
    screen.retain(|panel| stage.contains(panel) || matches!(PanelKind::of(*panel), PanelKind::Control));
    screen.extend(drawers.list());
    screen
}
