//! A read-only look at the parts of a session that decide its picture.

use super::{Configuration, Drawers, Exploration, Navigator, TourPage};
use crate::export::{ExportInput, ViewState, is_exported, is_live_slide};
use crate::options::{Options, Panel, Screen};
use crate::problem::Comparison;
use crate::scene::panels::proof;
use crate::scene::{OtherRows, PanelKind, PanelRow, View};
use picture::Size;

/// What is on screen. The stage is the main picture, and the drawers stand beside it.
#[derive(Clone, Copy, Debug)]
pub struct OnScreen<'a> {
    pub(super) configuration: &'a Configuration,
    pub(super) navigator: &'a Navigator,
    pub(super) comparison: &'a Comparison,
    pub(super) drawers: &'a Drawers,
}

impl<'a> OnScreen<'a> {
    pub(super) fn new(
        configuration: &'a Configuration,
        navigator: &'a Navigator,
        comparison: &'a Comparison,
        drawers: &'a Drawers,
    ) -> OnScreen<'a> {
        OnScreen { configuration, navigator, comparison, drawers }
    }

    pub(super) fn options(self) -> &'a Options {
        self.configuration.options()
    }

    pub(super) fn exploration(self) -> &'a Exploration {
        self.navigator.exploration()
    }

    /// What the panels draw from.
    pub fn view(self) -> View<'a> {
        let view = View { comparison: Some(self.comparison), ..self.navigator.view(self.options()) };
        self.configuration.tour().map_or(view, |tour| tour.mark(view))
    }

    /// What the tour says, while it lasts.
    pub fn tour_page(self) -> Option<TourPage> {
        Some(self.configuration.tour()?.page(&self.view()))
    }

    /// What an export draws from.
    pub fn export_source(self) -> ExportInput<'a> {
        let view = self.view();
        let view_state = ViewState {
            viewpoint: view.queens.and_then(|queens| queens.viewpoint.cloned()),
            other_rows: view.queens.map_or(OtherRows::Shown, |queens| queens.other_rows),
            pan: view.pan,
        };
        let mut options = self.options().clone();
        // With no stage, a drawer that the user has opened is all there is to see.
        if !self.has_stage() {
            options.panels.extend(self.drawers.opened_by_user(self.options()));
        }
        // The user may have stopped looking from the row that the options ask for.
        if options.opening_row(view.step).is_some() {
            options.row = self.exploration().pointer().picked_row();
        }
        let exploration = self.exploration();
        ExportInput {
            problem: exploration.problem(),
            timeline: exploration.timeline(),
            stop: &exploration.step().transition,
            options,
            view_state,
            comparison: self.comparison,
            subtree_sizes: exploration.survey().subtree_sizes(),
        }
    }

    fn has_stage(self) -> bool {
        self.is_editing() || self.options().panels.iter().any(|&panel| PanelKind::of(panel).is_picture())
    }

    /// Whether the program panel can be typed in. The tour and a drawer that the user has opened need its room.
    pub fn is_editing(self) -> bool {
        self.configuration.edit_access.is_granted(self.options())
            && self.configuration.tour().is_none()
            && self.drawers.opened_by_user(self.options()).is_none()
    }

    /// Whether the button Edit would do anything.
    pub fn offers_edit(self) -> bool {
        !(self.is_editing() && self.configuration.edit_access.is_standing(self.options()))
    }

    /// Whether the query stands under the program, and not in the bar at the top.
    pub fn has_query_in_editor(self) -> bool {
        self.is_editing() && (self.options().screen != Screen::Queens || !self.options().shows(Panel::Menu))
    }

    /// Whether the user could go on with a text from an earlier visit here.
    pub fn welcomes_texts(self) -> bool {
        self.is_editing() || (self.options().shows(Panel::Menu) && !self.configuration.edit_access.is_on_slide)
    }

    /// Whether the stage is on screen. Share's preview takes its place, unless the options ask for both.
    pub fn shows_stage(self) -> bool {
        self.has_stage() && self.drawers.opened_by_user(self.options()) != Some(Panel::Share)
    }

    /// The panels of the stage. With `Panel::Editor` among them, the program's place is left blank.
    pub fn stage_panels(self) -> Vec<Panel> {
        let mut panels = self.drawers.stage_panels(self.options());
        if self.is_editing() {
            panels.extend((!panels.contains(&Panel::Program)).then_some(Panel::Program));
            panels.push(Panel::Editor);
        }
        panels
    }

    /// The panels for a live slide that has both pictures and drawers, if this is one. The stage then fills `room`,
    /// and gives each drawer the place that it has in an export.
    pub fn panels_with_drawers(self, room: Size) -> Option<Vec<Panel>> {
        let (options, drawers) = (self.options(), self.drawers.list());
        let is_drawn = |panel| is_exported(panel) && PanelRow::of(panel).suits.includes(self.exploration().problem());
        let has_drawers =
            !drawers.is_empty() && drawers.iter().all(|&drawer| options.shows(drawer) && is_drawn(drawer));
        let is_shown = |panel: &Panel| PanelKind::of(*panel).is_picture() || drawers.contains(panel);
        (has_drawers && self.shows_stage() && !self.is_editing() && is_live_slide(options, room))
            .then(|| options.panels.iter().copied().filter(is_shown).collect())
    }

    /// Whether the proof is on the stage. Forward and back then turn its pages.
    pub fn shows_proof(self) -> bool {
        self.exploration().shows_proof(self.options())
    }

    /// What a screen reader says of the page of the proof, if one is on screen.
    pub(super) fn spoken_proof_page(self) -> Option<String> {
        if self.shows_proof() { proof::page(&self.view()).map(|page| page.spoken()) } else { None }
    }
}
