//! Which drawers and popups are open, and which panels the drawers leave room for on the stage.

use crate::options::{Options, Panel};
use crate::scene::PanelKind;
use strum::VariantArray;

/// A stage with no more panels than this keeps them all beside a drawer.
const FEW_PANELS: usize = 3;
/// These panels give way to a drawer.
const SPARE_PANELS: [Panel; 2] = [Panel::Program, Panel::Layers];

/// What floats over the picture. Only one is open at a time.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Popup {
    Help,
    Learn,
    Programs,
    Queries,
    Views,
    Settings,
}

#[derive(Debug)]
pub struct Drawers {
    open: Vec<Panel>,
    /// The drawers whose place Share has taken. They are part of its link, and come back when it closes.
    covered: Vec<Panel>,
    popup: Option<Popup>,
}

impl Drawers {
    /// Opens the drawers that the options ask for.
    pub(super) fn new(options: &Options) -> Drawers {
        let is_wanted = |panel: &Panel| PanelKind::of(*panel).is_drawer() && options.shows(*panel);
        Drawers::of(Panel::VARIANTS.iter().copied().filter(is_wanted))
    }

    fn of(open: impl Iterator<Item = Panel>) -> Drawers {
        Drawers { open: open.collect(), covered: Vec::new(), popup: None }
    }

    /// Goes back to the drawers that the options ask for. A popup stays open.
    pub(super) fn reset(&mut self, options: &Options) {
        *self = Drawers { popup: self.popup, ..Drawers::new(options) };
    }

    pub fn shows(&self, popup: Popup) -> bool {
        self.popup == Some(popup)
    }

    pub(super) fn popup(&self) -> Option<Popup> {
        self.popup
    }

    pub(super) fn close_popup(&mut self, popup: Popup) {
        self.popup.take_if(|open| *open == popup);
    }

    pub(super) fn toggle_popup(&mut self, popup: Popup) {
        self.popup = (!self.shows(popup)).then_some(popup);
    }

    pub fn list(&self) -> &[Panel] {
        &self.open
    }

    pub fn is_open(&self, drawer: Panel) -> bool {
        self.open.contains(&drawer)
    }

    /// An open drawer that the options do not ask for.
    pub(super) fn opened_by_user(&self, options: &Options) -> Option<Panel> {
        self.open.iter().copied().find(|&drawer| !options.shows(drawer))
    }

    pub(super) fn toggle(&mut self, drawer: Panel, options: &Options) {
        self.popup = None;
        if self.is_open(drawer) {
            self.open.retain(|&other| other != drawer);
            self.open.append(&mut self.covered);
        } else {
            self.open(drawer, options);
        }
    }

    /// Opens a drawer in place of the others, unless the options ask for them together.
    pub(super) fn open(&mut self, drawer: Panel, options: &Options) {
        if !self.is_open(drawer) {
            let stays = |other: &Panel| options.shows(*other) && options.shows(drawer);
            self.covered = self.open.iter().copied().filter(|other| drawer == Panel::Share && !stays(other)).collect();
            self.open.retain(stays);
            self.open.push(drawer);
        }
    }

    /// The drawers as they will be when Share has closed.
    pub(super) fn without_share(&self) -> Drawers {
        let open = self.open.iter().chain(&self.covered).copied().filter(|&drawer| drawer != Panel::Share);
        Drawers::of(open)
    }

    /// The panels of the stage. Beside a drawer that the user has opened it shows less, so that nothing has to shrink.
    pub(super) fn stage_panels(&self, options: &Options) -> Vec<Panel> {
        let mut panels: Vec<Panel> =
            options.panels.iter().copied().filter(|&panel| PanelKind::of(panel).is_picture()).collect();
        if panels.len() > FEW_PANELS && self.opened_by_user(options).is_some() {
            panels.retain(|panel| !SPARE_PANELS.contains(panel));
        }
        panels
    }
}
