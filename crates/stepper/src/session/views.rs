//! What the menu of views offers. A view is a choice of `panels`, so a link or a slide can show it too.

use crate::options::{Align, Options, Panel, Screen, Setting};
use crate::scene::PanelKind;

#[derive(Debug, PartialEq)]
pub struct NamedView {
    pub label: &'static str,
    /// The question that it answers.
    pub hint: &'static str,
    /// Its pictures where there is a board, and where there is none. With none it is not offered.
    queens: &'static [Panel],
    general: &'static [Panel],
    align: Option<Align>,
}

const NEED_LAYERS: [Panel; 2] = [Panel::Layers, Panel::Proof];

const VIEWS: &[NamedView] = &[
    NamedView {
        label: "Shared cells",
        hint: "why a queen shows in every row",
        queens: &[Panel::Layers, Panel::Program, Panel::Caption],
        general: &[],
        align: Some(Align::Cell),
    },
    NamedView {
        label: "Goals",
        hint: "what waits, and where backtracking goes",
        queens: &[Panel::Board, Panel::Program, Panel::Caption, Panel::Goals],
        general: &[Panel::Program, Panel::Caption, Panel::Goals],
        align: None,
    },
    NamedView {
        label: "Unification",
        hint: "the goal against the head",
        queens: &[Panel::Board, Panel::Program, Panel::Caption, Panel::Unification],
        general: &[Panel::Program, Panel::Caption, Panel::Unification],
        align: None,
    },
    NamedView {
        label: "SLD tree",
        hint: "the search, as in a textbook",
        queens: &[Panel::Board, Panel::Program, Panel::Caption, Panel::Sld],
        general: &[Panel::Program, Panel::Caption, Panel::Sld],
        align: None,
    },
    NamedView {
        label: "Derivation",
        hint: "the proof tree of this branch",
        queens: &[Panel::Board, Panel::Program, Panel::Caption, Panel::Derivation],
        general: &[Panel::Program, Panel::Caption, Panel::Derivation],
        align: None,
    },
    NamedView {
        label: "Compare",
        hint: "with the program you would have written",
        queens: &[Panel::Compare],
        general: &[],
        align: None,
    },
    NamedView {
        label: "Output",
        hint: "the answers, and what was written",
        queens: &[],
        general: &[Panel::Output],
        align: None,
    },
    NamedView {
        label: "Why it is correct",
        hint: "Drabent’s proof, on this board",
        queens: &[Panel::Proof],
        general: &[],
        align: None,
    },
];

impl NamedView {
    pub fn offered(screen: Screen) -> impl Iterator<Item = &'static NamedView> {
        VIEWS.iter().filter(move |view| !view.pictures(screen).is_empty())
    }

    fn pictures(&self, screen: Screen) -> &'static [Panel] {
        match screen {
            Screen::Queens => self.queens,
            Screen::Board if self.queens.iter().any(|panel| NEED_LAYERS.contains(panel)) => &[],
            Screen::Board => self.queens,
            Screen::General => self.general,
        }
    }

    pub fn is_shown(&self, options: &Options) -> bool {
        pictures_of(&options.panels) == self.pictures(options.screen)
    }

    /// The changes that show it, between the bars that are there.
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
