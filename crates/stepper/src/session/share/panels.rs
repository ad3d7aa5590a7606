//! The panels that a slide can show, and those that are on screen.

use crate::export::is_exported;
use crate::options::{Panel, Screen};
use crate::scene::PanelKind;
use crate::session::{Drawers, OnScreen};
use picture::Size;

/// The stage beside a drawer in a window of 1280×720. A link cannot know the window that will open it.
const USUAL_STAGE: Size = Size::new(730.0, 620.0);

const ALL: &[Screen] = &[Screen::Queens, Screen::Board, Screen::General];
const WITH_BOARD: &[Screen] = &[Screen::Queens, Screen::Board];
const WITH_LAYERS: &[Screen] = &[Screen::Queens];

/// A panel that a slide can show.
#[derive(Debug)]
pub(super) struct PanelOffer {
    pub panel: Panel,
    label: &'static str,
    /// The screens on which the panel has something to show.
    screens: &'static [Screen],
}

pub(super) const OFFERS: [PanelOffer; 15] = [
    PanelOffer { panel: Panel::Board, label: "Board", screens: WITH_BOARD },
    PanelOffer { panel: Panel::Layers, label: "Layers", screens: WITH_LAYERS },
    PanelOffer { panel: Panel::Tapes, label: "Tapes", screens: WITH_LAYERS },
    PanelOffer { panel: Panel::Program, label: "Program", screens: ALL },
    PanelOffer { panel: Panel::Caption, label: "Caption", screens: ALL },
    PanelOffer { panel: Panel::Goals, label: "Goals", screens: ALL },
    PanelOffer { panel: Panel::Unification, label: "Unification", screens: ALL },
    PanelOffer { panel: Panel::Output, label: "Output", screens: ALL },
    PanelOffer { panel: Panel::Sld, label: "SLD tree", screens: ALL },
    PanelOffer { panel: Panel::Derivation, label: "Derivation", screens: ALL },
    PanelOffer { panel: Panel::Tree, label: "Search tree", screens: ALL },
    PanelOffer { panel: Panel::Solutions, label: "Solutions", screens: WITH_BOARD },
    PanelOffer { panel: Panel::Compare, label: "Compare", screens: WITH_BOARD },
    PanelOffer { panel: Panel::Specification, label: "Specification", screens: WITH_LAYERS },
    PanelOffer { panel: Panel::Proof, label: "Proof", screens: WITH_LAYERS },
];

/// The checkbox of a panel.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Tick {
    pub panel: Panel,
    pub label: &'static str,
    pub is_ticked: bool,
}

impl PanelOffer {
    pub fn tick(&self, is_ticked: bool) -> Tick {
        Tick { panel: self.panel, label: self.label, is_ticked }
    }
}

/// Whether a slide of this search could show anything in the panel.
pub(super) fn suits(panel: Panel, shown: OnScreen) -> bool {
    let is_offered = OFFERS.iter().any(|offer| offer.panel == panel && offer.screens.contains(&shown.options().screen));
    let needs_specification = matches!(panel, Panel::Proof | Panel::Specification);
    is_offered && is_exported(panel) && (!needs_specification || shown.exploration().problem().specified().is_ok())
}

/// The panels that would be on screen with these drawers open.
pub(super) fn panels_on_screen(shown: OnScreen, drawers: &Drawers) -> Vec<Panel> {
    let stage = drawers.stage_panels(shown.options(), &shown.view(), USUAL_STAGE);
    let mut screen = shown.options().panels.clone();
    screen.retain(|panel| stage.contains(panel) || matches!(PanelKind::of(*panel), PanelKind::Bar));
    screen.extend(drawers.list());
    screen
}
