//! What the menu of views offers. A view is a choice of `panels`, so a link or a slide can show it too.

use crate::options::{Align, Options, Panel, Screen, Setting};
use crate::scene::PanelKind;

#[derive(Debug, PartialEq)]
pub struct NamedView {
    pub label: &'static str,
    /// The question that the view answers.
    pub hint: &'static str,
    /// The view's panels for a search with a board, and for one without. An empty list means that it is not offered.
    with_board: &'static [Panel],
    without_board: &'static [Panel],
    align: Option<Align>,
}

const NEED_LAYERS: [Panel; 2] = [Panel::Layers, Panel::Proof];

const VIEWS: &[NamedView] = &[
    NamedView {
        label: "Shared cells",
        hint: "why a queen shows in every row",
        with_board: &[Panel::Layers, Panel::Program, Panel::Caption],
        without_board: &[],
        align: Some(Align::Cell),
    },
    NamedView {
        label: "Goals",
        hint: "what waits, and where backtracking goes",
        with_board: &[Panel::Board, Panel::Program, Panel::Caption, Panel::Goals],
        without_board: &[Panel::Program, Panel::Caption, Panel::Goals],
        align: None,
    },
    NamedView {
        label: "Unification",
        hint: "the goal against the head",
        with_board: &[Panel::Board, Panel::Program, Panel::Caption, Panel::Unification],
        without_board: &[Panel::Program, Panel::Caption, Panel::Unification],
        align: None,
    },
    NamedView {
        label: "SLD tree",
        hint: "the search, as in a textbook",
        with_board: &[Panel::Board, Panel::Program, Panel::Caption, Panel::Sld],
        without_board: &[Panel::Program, Panel::Caption, Panel::Sld],
        align: None,
    },
    NamedView {
        label: "Derivation",
        hint: "the proof tree of this branch",
        with_board: &[Panel::Board, Panel::Program, Panel::Caption, Panel::Derivation],
        without_board: &[Panel::Program, Panel::Caption, Panel::Derivation],
        align: None,
    },
    NamedView {
        label: "Compare",
        hint: "with the program you would have written",
        with_board: &[Panel::Compare],
        without_board: &[],
        align: None,
    },
    NamedView {
        label: "Output",
        hint: "the answers, and what was written",
        with_board: &[],
        without_board: &[Panel::Output],
        align: None,
    },
    NamedView {
        label: "Why it is correct",
        hint: "Drabent’s proof, on this board",
        with_board: &[Panel::Proof],
        without_board: &[],
        align: None,
    },
];

impl NamedView {
    pub fn offered(screen: Screen) -> impl Iterator<Item = &'static NamedView> {
        VIEWS.iter().filter(move |view| !view.pictures(screen).is_empty())
    }

    fn pictures(&self, screen: Screen) -> &'static [Panel] {
        match screen {
            Screen::Queens => self.with_board,
            Screen::Board if self.with_board.iter().any(|panel| NEED_LAYERS.contains(panel)) => &[],
            Screen::Board => self.with_board,
            Screen::General => self.without_board,
        }
    }

    pub fn is_shown(&self, options: &Options) -> bool {
        pictures_of(&options.panels) == self.pictures(options.screen)
    }

    /// The changes that show this view. The menu and the controls stay if they are shown.
    pub fn settings(&self, options: &Options) -> Vec<Setting> {
        vec![panels_setting(options, self.pictures(options.screen)), Setting::Align(self.align)]
    }
}

pub fn is_main_view(options: &Options) -> bool {
    pictures_of(&options.panels) == pictures_of(&options.screen.default_panels())
}

pub fn main_view_settings(options: &Options) -> Vec<Setting> {
    vec![panels_setting(options, &pictures_of(&options.screen.default_panels())), Setting::Align(None)]
}

fn pictures_of(panels: &[Panel]) -> Vec<Panel> {
    panels.iter().copied().filter(|&panel| PanelKind::of(panel).is_picture()).collect()
}

fn panels_setting(options: &Options, pictures: &[Panel]) -> Setting {
    let mut panels = [&[Panel::Menu], pictures, &[Panel::Controls]].concat();
    panels.retain(|&panel| pictures.contains(&panel) || options.shows(panel));
    let is_default = panels == options.screen.default_panels();
    Setting::Panels(if is_default { None } else { Some(panels) })
}
