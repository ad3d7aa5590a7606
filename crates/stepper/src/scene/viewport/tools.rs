//! The buttons in the header of a viewport.

use crate::options::{Fold, Options, Setting, Switch, ZOOMS};
use crate::scene::{Action, Group, Picture};
use picture::{Face, Font, Ink, Point, Rect, Style, Text};

// These lengths are in pixels.
const LEAST_SIDE: f32 = 24.0;
const GAP: f32 = 4.0;
const RADIUS: f32 = 6.0;
const STROKE: f32 = 1.0;

// These lengths are in ems.
const HEIGHT: f32 = 1.8;
const PADDING: f32 = 0.45;

/// Whether a drawing has folds in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Folding {
    Folded,
    Unfolded,
}

#[derive(Debug)]
pub struct Tool {
    face: &'static str,
    name: String,
    action: Action,
    /// A tool that is on is filled.
    state: Switch,
    class: &'static str,
}

impl Tool {
    fn setting(face: &'static str, name: impl Into<String>, setting: Setting, state: Switch) -> Tool {
        Tool { face, name: name.into(), action: Action::Choose(vec![setting]), state, class: "tool" }
    }

    pub fn ahead(options: &Options) -> Tool {
        match options.ahead {
            Switch::Off => Tool::setting("Ahead", "Show what is ahead", Setting::Ahead(Some(Switch::On)), Switch::Off),
            Switch::On => Tool::setting("Ahead", "Hide what is ahead", Setting::Ahead(None), Switch::On),
        }
    }

    pub fn fold(folding: Folding) -> Tool {
        match folding {
            Folding::Folded => Tool::setting("Fold", "Turn Fold off", Setting::Fold(Some(Fold::Off)), Switch::On),
            Folding::Unfolded => Tool::setting("Fold", "Turn Fold on", Setting::Fold(Some(Fold::On)), Switch::Off),
        }
    }

    /// The tools that every viewport has: zoom out, zoom in and recentre.
    pub fn zoom_and_pan(options: &Options) -> [Tool; 3] {
        let zoom = options.zoom;
        let smaller = ZOOMS.into_iter().rfind(|&other| other < zoom).unwrap_or(zoom);
        let larger = ZOOMS.into_iter().find(|&other| other > zoom).unwrap_or(zoom);
        let pan = Tool {
            face: "Centre",
            name: "Centre on the step. The arrow keys pan from here.".into(),
            action: Action::Recentre,
            state: Switch::Off,
            class: "tool pans",
        };
        [
            Tool::setting("−", format!("Zoom out to {smaller}%"), Setting::Zoom(Some(smaller)), Switch::Off),
            Tool::setting("+", format!("Zoom in to {larger}%"), Setting::Zoom(Some(larger)), Switch::Off),
            pan,
        ]
    }
}

/// Draws the tools at the right of `header`, with font size `size`. Returns the width that they take.
pub fn draw(picture: &mut Picture, tools: Vec<Tool>, header: Rect, size: f32) -> f32 {
    let height = (HEIGHT * size).max(LEAST_SIDE);
    let font = Font::new(size, Face::Regular, Ink::Text);
    let width = |tool: &Tool| (font.width(&Text::from(tool.face)) + 2.0 * PADDING * size).max(height);
    let total: f32 = tools.iter().map(|tool| GAP + width(tool)).sum();
    let mut left = header.right() - total;
    for tool in tools {
        let rect = Rect::around(Point::new(left + GAP + width(&tool) / 2.0, header.centre().y), width(&tool), height);
        left = rect.right();
        let style = if tool.state.is_on() { Style::fill(Ink::Pointer) } else { Style::stroke(Ink::Edge, STROKE) };
        let ink = if tool.state.is_on() { Ink::Paper } else { Ink::Text };
        picture.group(
            Group { label: Some(tool.name), action: Some(tool.action), ..Group::of(tool.class) },
            |picture| {
                picture.rect(rect, RADIUS, style);
                picture.centred(rect.centre(), Font { ink, ..font }, tool.face);
            },
        );
    }
    total
}
