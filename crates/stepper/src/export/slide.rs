//! Pictures that do not depend on the shape of the window: slides of 16:9, and figures cropped to a tree.

use crate::options::Panel;
use crate::scene::{Group, Medium, PanelKind, Picture, View, stage};
use crate::text::{count, grouped};
use picture::{Anchor, Face, Font, Ink, Point, Rect, Size, Style};

const SLIDE: Size = Size::new(1280.0, 720.0);

/// Of a slide as a PNG.
pub const SLIDE_PIXELS: Size = Size::new(1920.0, 1080.0);
/// A figure as a PNG is magnified so much, unless its side or area would pass what a browser can draw.
const FIGURE_MAGNIFICATION: f32 = 2.0;
const MOST_PIXELS_A_SIDE: f32 = 16_000.0;
const MOST_PIXELS: f32 = 16_000_000.0;

const FOOTER_HEIGHT: f32 = 30.0;
/// The footer's ground laps over the picture's by this much, so that no seam shows when it is scaled.
const FOOTER_OVERLAP: f32 = 1.0;
const FOOTER_FONT_SIZE: f32 = 16.0;
/// Where the footer's text ends, in fractions of the slide.
const FOOTER_END: Point = Point::new(0.985, 0.972);

/// The panels that have something to show. If only drawers and bars are asked for, and none has, the usual ones.
pub fn drawn_panels(view: &View) -> Vec<Panel> {
    let shows_something =
        |panel: &Panel| PanelKind::drawing(*panel, Medium::Export).is_some_and(|drawing| drawing.wish(view).is_some());
    let asked = &view.options.panels;
    let has_picture = asked.iter().any(|panel| PanelKind::of(*panel).is_picture() || shows_something(panel));
    let mut panels = if has_picture { asked.clone() } else { view.options.screen.default_panels() };
    panels.retain(shows_something);
    panels
}

/// The panels, above a line that says where the search is.
pub fn slide(view: &View) -> Picture {
    let view = &View { medium: Medium::Export, ..*view };
    let panels = drawn_panels(view);
    if panels == [Panel::Compare] {
        return stage(view, &panels, SLIDE);
    }
    let mut picture = stage(view, &panels, Size::new(SLIDE.width, SLIDE.height - FOOTER_HEIGHT));
    picture.size = SLIDE;

    let height = FOOTER_HEIGHT + FOOTER_OVERLAP;
    let position = &view.step.position;
    let footer = format!("step {} · {} so far", grouped(position.step), count(position.answers, "answer"));
    let font = Font::new(FOOTER_FONT_SIZE, Face::Regular, Ink::Muted).anchored(Anchor::End);
    picture.group(Group::of("slide-footer"), |picture| {
        picture.rect(Rect::new(0.0, SLIDE.height - height, SLIDE.width, height), 0.0, Style::fill(Ink::Paper));
        picture.text(picture.bounds().at(FOOTER_END.x, FOOTER_END.y), font, footer);
    });
    picture
}

/// All of a drawing that the screen shows through a window, if its panel is the only picture.
pub fn figure(view: &View) -> Option<Picture> {
    let view = &View { medium: Medium::Export, ..*view };
    let [only] = drawn_panels(view)[..] else { return None };
    PanelKind::drawing(only, Medium::Export)?.whole(view)
}

/// Of a figure as a PNG.
pub fn figure_pixels(size: Size) -> Size {
    let by_side = size.scale_to_fit(Size::square(MOST_PIXELS_A_SIDE));
    let by_area = (MOST_PIXELS / (size.width * size.height)).sqrt();
    let scale = FIGURE_MAGNIFICATION.min(by_side).min(by_area);
    Size::new((size.width * scale).ceil(), (size.height * scale).ceil())
}
