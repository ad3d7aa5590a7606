//! What the menu of views offers. A view is a choice of options, so a link or a slide can show it too.

use crate::options::{Align, Options, Panel, Screen, Setting, Terms};
use crate::problem::Problem;
use crate::scene::{PanelKind, PanelRow, Topic};
use strum::VariantArray;

#[derive(Clone, Debug, PartialEq)]
pub struct NamedView {
    pub label: &'static str,
    pub hint: &'static str,
    /// The main screen has no topic.
    pub topic: Option<Topic>,
    pictures: Vec<Panel>,
    /// A drawer opens beside the picture that is on screen.
    pub(super) drawer: Option<Panel>,
    align: Align,
}

impl NamedView {
    /// The main screen, and then the other views that suit this search, with the drawers last.
    pub fn offered(problem: &Problem, screen: Screen) -> Vec<NamedView> {
        let of_panel = |&panel: &Panel| NamedView::of_panel(panel, problem, screen);
        let mut views = vec![NamedView::main(screen)];
        views.extend(Panel::VARIANTS.iter().filter_map(of_panel));
        views.extend((screen == Screen::Queens).then(NamedView::shared_cells));
        views.sort_by_key(|view| view.drawer.is_some());
        views
    }

    fn main(screen: Screen) -> NamedView {
        NamedView {
            label: "Main screen",
            hint: "",
            topic: None,
            pictures: pictures_of(&screen.default_panels()),
            drawer: None,
            align: Align::Column,
        }
    }

    fn shared_cells() -> NamedView {
        NamedView {
            label: "Shared cells",
            hint: "why a queen shows in every row",
            topic: Some(Topic::Step),
            pictures: vec![Panel::Layers, Panel::Program, Panel::Caption],
            drawer: None,
            align: Align::Cell,
        }
    }

    fn of_panel(panel: Panel, problem: &Problem, screen: Screen) -> Option<NamedView> {
        let row = PanelRow::of(panel);
        // Where there is a board, the answers are offered as boards.
        let is_replaced = panel == Panel::Output && screen.has_board();
        let offer = row.view.filter(|_| row.suits.includes(problem) && !is_replaced)?;
        let companions: &[Panel] = match screen {
            _ if !offer.is_beside_step => &[],
            Screen::General | Screen::Domains => &[Panel::Program, Panel::Caption],
            Screen::Queens | Screen::Board => &[Panel::Board, Panel::Program, Panel::Caption],
        };
        Some(NamedView {
            label: row.label,
            hint: offer.hint,
            topic: Some(offer.topic),
            pictures: [companions, &[panel]].concat(),
            drawer: row.kind.is_drawer().then_some(panel),
            align: Align::Column,
        })
    }

    pub fn is_shown(&self, options: &Options, open_drawers: &[Panel]) -> bool {
        match self.drawer {
            Some(drawer) => open_drawers.contains(&drawer),
            None => pictures_of(&options.panels) == self.pictures,
        }
    }

    /// The changes that show this view. The menu, the controls and the terms stay as they are.
    pub(super) fn settings(&self, options: &Options) -> Vec<Setting> {
        let mut panels = [&[Panel::Menu], &self.pictures[..], &[Panel::Controls]].concat();
        panels.retain(|&panel| self.pictures.contains(&panel) || options.shows(panel));
        let panels = Some(panels).filter(|panels| *panels != options.screen.default_panels());
        let terms = if options.shows_terms() { Terms::On } else { Terms::Off };
        let is_implied = options.shows_terms() == panels.is_some();
        vec![
            Setting::Panels(panels),
            Setting::Terms((!is_implied).then_some(terms)),
            Setting::Align((self.align != Align::default()).then_some(self.align)),
        ]
    }
}

fn pictures_of(panels: &[Panel]) -> Vec<Panel> {
    panels.iter().copied().filter(|&panel| PanelKind::of(panel).is_picture()).collect()
}
