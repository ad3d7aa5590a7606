//! The panels that are on screen, and those that are ticked for the slide.

use crate::export::is_exported;
use crate::options::{Panel, Screen};
use crate::scene::PanelKind;
use crate::session::Session;
use crate::session::drawers::Drawers;
use picture::Size;

/// The stage beside a drawer in a window of 1280×720. A link cannot know the window that will open it.
const USUAL_STAGE: Size = Size::new(730.0, 620.0);

const ALL: &[Screen] = &[Screen::Queens, Screen::Board, Screen::General];
const WITH_BOARD: &[Screen] = &[Screen::Queens, Screen::Board];
const WITH_LAYERS: &[Screen] = &[Screen::Queens];

/// A panel that a slide can show.
#[derive(Debug)]
struct Offer {
    panel: Panel,
    label: &'static str,
    /// Those on which it shows something.
    screens: &'static [Screen],
}

const OFFERS: [Offer; 15] = [
    Offer { panel: Panel::Board, label: "Board", screens: WITH_BOARD },
    Offer { panel: Panel::Layers, label: "Layers", screens: WITH_LAYERS },
    Offer { panel: Panel::Tapes, label: "Tapes", screens: WITH_LAYERS },
    Offer { panel: Panel::Program, label: "Program", screens: ALL },
    Offer { panel: Panel::Caption, label: "Caption", screens: ALL },
    Offer { panel: Panel::Goals, label: "Goals", screens: ALL },
    Offer { panel: Panel::Unification, label: "Unification", screens: ALL },
    Offer { panel: Panel::Output, label: "Output", screens: ALL },
    Offer { panel: Panel::Sld, label: "SLD tree", screens: ALL },
    Offer { panel: Panel::Derivation, label: "Derivation", screens: ALL },
    Offer { panel: Panel::Tree, label: "Search tree", screens: ALL },
    Offer { panel: Panel::Solutions, label: "Solutions", screens: WITH_BOARD },
    Offer { panel: Panel::Compare, label: "Compare", screens: WITH_BOARD },
    Offer { panel: Panel::Specification, label: "Specification", screens: WITH_LAYERS },
    Offer { panel: Panel::Proof, label: "Proof", screens: WITH_LAYERS },
];

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Tick {
    pub panel: Panel,
    pub label: &'static str,
    pub is_ticked: bool,
}

impl Session {
    /// The panels that suit this screen.
    pub fn ticks(&self) -> Vec<Tick> {
        let ticked = self.slide_panels();
        let offers = OFFERS.into_iter().filter(|offer| self.suits(offer.panel));
        offers.map(|Offer { panel, label, .. }| Tick { panel, label, is_ticked: ticked.contains(&panel) }).collect()
    }

    /// Those that are ticked, which at first are those on screen. Never none.
    pub fn slide_panels(&self) -> Vec<Panel> {
        let mut panels = self.sharing.ticked.as_ref().unwrap_or(&self.sharing.first_ticked).clone();
        panels.retain(|&panel| self.suits(panel));
        if panels.is_empty() {
            panels = self.options.screen.default_panels();
            panels.retain(|&panel| self.suits(panel));
        }
        panels
    }

    fn suits(&self, panel: Panel) -> bool {
        let is_offered =
            OFFERS.iter().any(|offer| offer.panel == panel && offer.screens.contains(&self.options.screen));
        let needs_specification = matches!(panel, Panel::Proof | Panel::Specification);
        is_offered && is_exported(panel) && (!needs_specification || self.exploration.problem().specified().is_ok())
    }

    pub(super) fn toggle_slide_panel(&mut self, panel: Panel) {
        let mut panels = self.slide_panels();
        self.notice = None;
        if !panels.contains(&panel) {
            panels.push(panel);
        } else if panels.len() > 1 {
            panels.retain(|&other| other != panel);
        } else {
            self.notice = Some("A slide needs a panel. Tick another one first.".into());
        }
        self.sharing.ticked = Some(panels);
    }

    /// Choosing the stage's panels tries out several layouts, so this is not for every step.
    pub(super) fn read_screen(&mut self, drawers: &Drawers) {
        let screen = self.screen_with(drawers);
        if screen != self.sharing.screen {
            self.sharing.ticked = None;
        }
        self.sharing.screen = screen;
        self.sharing.first_ticked = self.screen_with(&drawers.without_editor());
    }

    fn screen_with(&self, drawers: &Drawers) -> Vec<Panel> {
        let stage = drawers.stage_panels(&self.options, &self.view(), USUAL_STAGE);
        let mut screen = self.options.panels.clone();
        screen.retain(|panel| stage.contains(panel) || matches!(PanelKind::of(*panel), PanelKind::Bar));
        screen.extend(drawers.list());
        screen
    }
}
