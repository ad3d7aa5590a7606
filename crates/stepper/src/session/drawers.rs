//! Which drawers are open, and what they leave of the stage.

use crate::options::{Options, Panel};
use crate::scene::{PanelKind, View, fits};
use picture::Size;
use strum::VariantArray;

/// A stage with no more panels than this keeps them all beside a drawer.
const FEW_PANELS: usize = 3;
/// These give way to a drawer, in this order.
const SPARE_PANELS: [Panel; 2] = [Panel::Layers, Panel::Tapes];
/// Beside the editor, the SLD tree needs their room. Its nodes have the goals, and its edges the bindings.
const TOLD_BY_THE_TREE: [Panel; 2] = [Panel::Unification, Panel::Goals];

#[derive(Debug)]
pub(super) struct Drawers {
    open: Vec<Panel>,
    /// Those whose place Share has taken. They are part of its link, and come back when it closes.
    covered: Vec<Panel>,
}

impl Drawers {
    /// Those that the options ask for.
    pub fn new(options: &Options) -> Drawers {
        let is_wanted = |panel: &Panel| PanelKind::of(*panel).is_drawer() && options.shows(*panel);
        Drawers { open: Panel::VARIANTS.iter().copied().filter(is_wanted).collect(), covered: Vec::new() }
    }

    pub fn list(&self) -> &[Panel] {
        &self.open
    }

    pub fn is_open(&self, drawer: Panel) -> bool {
        self.open.contains(&drawer)
    }

    /// One that the user opened, and the options do not ask for.
    pub fn opened_by_user(&self, options: &Options) -> Option<Panel> {
        self.open.iter().copied().find(|&drawer| !options.shows(drawer))
    }

    pub fn toggle(&mut self, drawer: Panel, options: &Options) {
        if self.is_open(drawer) {
            self.open.retain(|&other| other != drawer);
            self.open.append(&mut self.covered);
        } else {
            self.open(drawer, options);
        }
    }

    /// It takes the place of the others, unless the options ask for them together.
    pub fn open(&mut self, drawer: Panel, options: &Options) {
        if !self.is_open(drawer) {
            let stays = |other: &Panel| options.shows(*other) && options.shows(drawer);
            self.covered = self.open.iter().copied().filter(|other| drawer == Panel::Share && !stays(other)).collect();
            self.open.retain(stays);
            self.open.push(drawer);
        }
    }

    /// As they will be when Share has closed.
    pub fn without_share(&self) -> Drawers {
        let open = self.open.iter().chain(&self.covered).copied().filter(|&drawer| drawer != Panel::Share);
        Drawers { open: open.collect(), covered: Vec::new() }
    }

    /// As a slide has them: it cannot show the editor, so nothing gives way to that.
    pub fn without_editor(&self) -> Drawers {
        let open = self.open.iter().copied().filter(|&drawer| drawer != Panel::Editor);
        Drawers { open: open.collect(), covered: Vec::new() }
    }

    /// The program makes way for a drawer that the user opened, and so do the lists if that spares scrolling.
    pub fn stage_panels(&self, options: &Options, view: &View, size: Size) -> Vec<Panel> {
        let mut panels: Vec<Panel> =
            options.panels.iter().copied().filter(|&panel| PanelKind::of(panel).is_picture()).collect();
        if panels.len() <= FEW_PANELS || self.opened_by_user(options).is_none() {
            return panels;
        }
        panels.retain(|&panel| panel != Panel::Program);
        if self.is_open(Panel::Editor) && panels.contains(&Panel::Sld) {
            panels.retain(|panel| !TOLD_BY_THE_TREE.contains(panel));
        }
        let mut fewer = panels.clone();
        for spare in SPARE_PANELS {
            if !fits(view, &fewer, size) {
                fewer.retain(|&panel| panel != spare);
            }
        }
        if fits(view, &fewer, size) { fewer } else { panels }
    }
}
