//! The buttons that choose the clause, follow the step again, and enlarge or close the panel. Lengths are in ems.

use super::card::{Card, SMALL_SIZE};
use super::{in_place_of_layers, showing};
use crate::options::{Panel, Setting};
use crate::scene::panels::general::GeneralView;
use crate::scene::signs::LEAST_TARGET;
use crate::scene::{Action, Group, PanelKind, Picture};
use picture::typesetting::width;
use picture::{Face, Ink, Rect, Style, Text};

/// A longer program has tabs for the clauses around the one shown.
const MOST_CLAUSES: usize = 4;
const HEIGHT: f32 = 1.35;
const PADDING: f32 = 0.35;
const GAP: f32 = 0.25;
const RADIUS: f32 = 0.3;
const BORDER_PIXELS: f32 = 1.2;

/// What a tab does. Each has a key of its own, so the focus stays on it as others come and go.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Tab {
    Follow,
    Clause(usize),
    Enlarge,
    Close,
}

impl Tab {
    fn key(self) -> i32 {
        match self {
            Tab::Clause(index) => index as i32,
            Tab::Follow => -1,
            Tab::Enlarge => -2,
            Tab::Close => -3,
        }
    }

    fn face(self) -> Text {
        match self {
            Tab::Follow => "follow the step".into(),
            Tab::Clause(index) => format!("({})", index + 1).into(),
            Tab::Enlarge => "+".into(),
            Tab::Close => "×".into(),
        }
    }

    fn label(self) -> String {
        match self {
            Tab::Follow => "Follow the step".into(),
            Tab::Clause(index) => format!("Set clause ({}) against the goal", index + 1),
            Tab::Enlarge => "Show the unification alone".into(),
            Tab::Close => "Close the unification".into(),
        }
    }

    fn is_current(self, view: &GeneralView) -> bool {
        match self {
            Tab::Follow => view.options.clause.is_none(),
            Tab::Clause(index) => view.chosen_clause() == Some(index),
            Tab::Enlarge | Tab::Close => false,
        }
    }

    fn changes(self, view: &GeneralView) -> Vec<Setting> {
        let mut panels = view.options.panels.clone();
        match self {
            Tab::Follow => showing(view, None),
            Tab::Clause(index) => showing(view, Some(index)),
            Tab::Enlarge => {
                panels.retain(|&panel| !is_other_picture(panel));
                vec![Setting::Panels(Some(panels))]
            }
            Tab::Close => {
                let default = view.options.screen.default_panels();
                let was_default = panels == in_place_of_layers(&default);
                panels.retain(|&panel| panel != Panel::Unification);
                let is_emptied = !panels.iter().copied().any(is_other_picture);
                let is_default = panels == default || is_emptied || was_default;
                vec![Setting::Clause(None), Setting::Panels((!is_default).then_some(panels))]
            }
        }
    }
}

fn is_other_picture(panel: Panel) -> bool {
    panel != Panel::Unification && PanelKind::of(panel).is_picture()
}

fn tabs(view: &GeneralView) -> Vec<Tab> {
    let total = view.program().clauses().len();
    let of_step = view.step.unification.as_ref().map(|unification| unification.clause);
    let shown = view.chosen_clause().or(of_step).unwrap_or(0);
    let first = shown.saturating_sub(1).min(total.saturating_sub(MOST_CLAUSES));
    let mut tabs = vec![Tab::Follow];
    tabs.extend((first..total).take(MOST_CLAUSES).map(Tab::Clause));

    // Offer to change a slide's panels only if the user has a way to get them back.
    let options = view.options;
    if options.shows(Panel::Menu) && options.panels.iter().copied().any(is_other_picture) {
        tabs.push(Tab::Enlarge);
    }
    if !view.is_general_screen() && (options.shows(Panel::Menu) || options.shows(Panel::Program)) {
        tabs.push(Tab::Close);
    }
    tabs
}

/// Draws the tabs aligned to the right, and shrinks them if they would not fit.
pub fn draw(picture: &mut Picture, view: &GeneralView, card: &Card) {
    let tabs = tabs(view);
    let section = card.sections.tabs;
    let least_width = HEIGHT.max(LEAST_TARGET / card.em);
    let tab_width = |tab: Tab| (width(&tab.face(), Face::Regular) * SMALL_SIZE + 2.0 * PADDING).max(least_width);
    let wished: f32 = tabs.iter().map(|&tab| tab_width(tab) + GAP).sum();
    let scale = (section.width / wished).min(1.0);
    let mut indent = section.width - wished * scale;
    picture.group(Group::of("tabs"), |picture| {
        for tab in tabs {
            let length = tab_width(tab) * scale;
            indent += GAP * scale;
            let centre = card.at(section, indent + length / 2.0);
            let rect = Rect::around(centre, length * card.em, HEIGHT * card.em);
            indent += length;

            let mut label = tab.label();
            let mut ground = Style::stroke(Ink::Edge, BORDER_PIXELS).on(Ink::Card);
            let mut font = card.font(SMALL_SIZE * scale, Face::Regular, Ink::Text);
            if tab.is_current(view) {
                label += ", chosen";
                ground = Style::fill(Ink::Pointer);
                font.ink = Ink::Card;
            }
            let action = Some(Action::Choose(tab.changes(view)));
            let group = Group { key: Some(tab.key()), label: Some(label), action, ..Group::of("tab") };
            picture.group(group, |picture| {
                picture.rect(rect, RADIUS * card.em, ground);
                picture.centred(centre, font, tab.face());
            });
        }
    });
}
