//! The panels that are on screen, and those that slides and a figure start with.

use crate::export::{Format, is_exported};
use crate::options::{Options, Panel};
use crate::scene::{PanelKind, PanelRow};
use crate::session::{Drawers, OnScreen};

/// These accompany the subject of a view, and are never the subject themselves.
const COMPANIONS: [Panel; 6] =
    [Panel::Board, Panel::Layers, Panel::Tapes, Panel::Program, Panel::Caption, Panel::Output];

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

/// The panels of a figure: only what the screen is about, since a paper has its own caption.
pub(super) fn figure_panels(on_screen: &[Panel], format: Format) -> Vec<Panel> {
    let among = |wanted: &[Panel]| on_screen.iter().copied().filter(|panel| wanted.contains(panel)).collect::<Vec<_>>();
    let grids = among(&[Panel::Board, Panel::Layers]);
    match on_screen.iter().rfind(|panel| !COMPANIONS.contains(panel)) {
        // LaTeX lists the clauses that the edges cite.
        Some(Panel::Sld) if format == Format::Tikz => among(&[Panel::Program, Panel::Sld]),
        Some(&subject) => vec![subject],
        None if grids.is_empty() => on_screen.to_vec(),
        None => grids,
    }
}

/// The screen behind Share. It is kept, so that a change of screen can be noticed.
#[derive(Debug, Default)]
pub(super) struct ScreenPanels {
    /// The options and the drawers that it was read with.
    read_with: Option<(Options, Vec<Panel>)>,
    /// The panels on screen, except for Share itself.
    pub all: Vec<Panel>,
}

impl ScreenPanels {
    pub fn read(shown: OnScreen) -> ScreenPanels {
        let drawers = shown.drawers.without_share();
        ScreenPanels {
            read_with: Some((shown.options().clone(), drawers.list().to_vec())),
            all: panels_on_screen(shown, &drawers),
        }
    }

    pub fn is_of(&self, shown: OnScreen) -> bool {
        let drawers = shown.drawers.without_share();
        self.read_with.as_ref().is_some_and(|(options, open)| options == shown.options() && open == drawers.list())
    }

    pub fn look_again(&mut self) {
        self.read_with = None;
    }
}

/// The panels that would be on screen with these drawers open.
fn panels_on_screen(shown: OnScreen, drawers: &Drawers) -> Vec<Panel> {
    let stage = drawers.stage_panels(shown.options());
    let mut screen = shown.options().panels.clone();
    screen.retain(|panel| stage.contains(panel) || matches!(PanelKind::of(*panel), PanelKind::Control));
    screen.extend(drawers.list());
    screen
}
