//! Opening and closing the panel from the picture.

use crate::options::{Options, Panel, Setting};
use crate::scene::panels::general::GeneralView;
use crate::scene::{Action, Group, Medium, Picture};
use crate::text::formula;
use picture::svg::shown_size;
use picture::{Font, Ink, Point, Rect, Style, Text};

// The outline around the words, in ems.
const HEIGHT: f32 = 1.4;
const PADDING: f32 = 0.25;
const RADIUS: f32 = 0.3;
const BORDER_PIXELS: f32 = 1.0;

/// Opens the panel beside the others, or closes it.
pub fn toggle(options: &Options) -> Action {
    let mut panels = options.panels.clone();
    if options.shows(Panel::Goals) {
        panels.retain(|&panel| panel != Panel::Goals);
    } else {
        panels.push(Panel::Goals);
    }
    let is_default = panels == options.screen.default_panels();
    Action::Choose(vec![Setting::Panels((!is_default).then_some(panels))])
}

/// Turns the “+4 more” at the end of `query`, which was drawn from `start`, into a button.
pub fn draw_opener(picture: &mut Picture, view: &GeneralView, start: Point, font: Font, query: &Text, more: usize) {
    if view.medium == Medium::Export || !view.options.lets_panels_open() {
        return;
    }
    let words = formula::more(more);
    let verb = if view.options.shows(Panel::Goals) { "close" } else { "open" };
    let label = Some(format!("{words}: {verb} the goals"));
    let font = Font { size: shown_size(font.size), ..font };
    let width = font.width(&words);
    let centre = Point::new(start.x + font.width(query) - width / 2.0, start.y);
    let outline = Rect::around(centre, width + 2.0 * PADDING * font.size, HEIGHT * font.size);
    picture.group(Group { label, action: Some(toggle(view.options)), ..Group::of("button") }, |picture| {
        picture.rect(outline, RADIUS * font.size, Style::stroke(Ink::Edge, BORDER_PIXELS));
    });
}
