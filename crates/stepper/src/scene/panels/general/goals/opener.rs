//! Opening and closing the panel from the picture.

use crate::options::{Options, Panel, Setting};
use crate::scene::panels::general::GeneralView;
use crate::scene::{Action, Group, Medium, Picture};
use crate::text::{formula, goals};
use picture::svg::shown_size;
use picture::{Font, Ink, Point, Rect, Size, Style, Text, boxes};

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
    let name = goals::toggle_name(&words, view.options.shows(Panel::Goals));
    let font = font.sized(shown_size(font.size));
    let Size { width, height } = boxes::pill_size(font, &words);
    let outline = Rect::around(start.moved(font.width(query) - font.width(&words) / 2.0, 0.0), width, height);
    picture.group(Group::button("button", name, toggle(view.options)), |picture| {
        picture.rect(outline, font.size / 3.0, Style::stroke(Ink::Edge, view.scale.hairline));
    });
}
