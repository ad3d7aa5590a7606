//! The panels that are on screen, and those that are ticked for the slide.

use crate::export::is_exported;
use crate::options::{Panel, Screen};
use crate::scene::{PanelKind, Size};
use crate::session::Session;
use crate::session::drawers::Drawers;

/// The stage beside a drawer in a window of 1280×720. A link cannot know the window that will open it.
const USUAL_STAGE: Size = Size::new(730.0, 620.0);

const ALL: &[Screen] = &[Screen::Queens, Screen::Board, Screen::General];
const WITH_BOARD: &[Screen] = &[Screen::Queens, Screen::Board];
const WITH_LAYERS: &[Screen] = &[Screen::Queens];

/// Each panel that a slide can show, with its name and the screens on which it shows something.
const OFFERS: [(Panel, &str, &[Screen]); 15] = [
    (Panel::Board, "Board", WITH_BOARD),
    (Panel::Layers, "Layers", WITH_LAYERS),
    (Panel::Tapes, "Tapes", WITH_LAYERS),
    (Panel::Program, "Program", ALL),
    (Panel::Caption, "Caption", ALL),
    (Panel::Goals, "Goals", ALL),
    (Panel::Unification, "Unification", ALL),
    (Panel::Output, "Output", ALL),
    (Panel::Sld, "SLD tree", ALL),
    (Panel::Derivation, "Derivation", ALL),
    (Panel::Tree, "Search tree", ALL),
    (Panel::Solutions, "Solutions", WITH_BOARD),
    (Panel::Compare, "Compare", WITH_BOARD),
    (Panel::Specification, "Specification", WITH_LAYERS),
    (Panel::Proof, "Proof", WITH_LAYERS),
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
        let offers = OFFERS.into_iter().filter(|&(panel, ..)| self.suits(panel));
        offers.map(|(panel, label, _)| Tick { panel, label, is_ticked: ticked.contains(&panel) }).collect()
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
        let is_offered = OFFERS.iter().any(|offer| offer.0 == panel && offer.2.contains(&self.options.screen));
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
