//! Pictures that do not depend on the shape of the window: slides, and figures cropped to a tree.

use super::{Format, is_still};
use crate::options::{Aspect, Options, Panel};
use crate::scene::{FigureFit, Group, Mark, Medium, PanelKind, Picture, View, stage};
use crate::text::{count, grouped};
use picture::tikz::{Cropped, crop};
use picture::{Anchor, Face, Font, Ink, Point, Rect, Size, Style};
use std::ops::RangeInclusive;

/// The height of a slide as a PNG, in pixels.
pub const PNG_HEIGHT: f32 = 1080.0;
/// The PNG of a figure is magnified by this factor, unless that would make it larger than a browser can draw.
const FIGURE_MAGNIFICATION: f32 = 2.0;
const MOST_PIXELS_A_SIDE: f32 = 16_000.0;
const MOST_PIXELS: f32 = 16_000_000.0;

const CROPPED_MARGIN: f32 = 12.0;

const FOOTER_HEIGHT: f32 = 30.0;
/// The footer's background overlaps the picture's by this much, so that no seam shows when it is scaled.
const FOOTER_OVERLAP: f32 = 1.0;
const FOOTER_FONT_SIZE: f32 = 16.0;
/// Where the footer's text ends, in fractions of the slide.
const FOOTER_END: Point = Point::new(0.985, 0.972);

/// A box of one of these shapes, as width over height, is laid out as a slide.
const SLIDE_SHAPES: RangeInclusive<f32> = 1.25..=2.1;
/// Up to this shape a box is nearer to 4:3 than to 16:9.
const WIDEST_NARROW_SHAPE: f32 = 1.5;
/// A slide that is shrunk more than this is hard to read, so a smaller box gets a layout of its own.
const LEAST_SLIDE_SCALE: f32 = 0.62;

/// The size in which a slide is laid out. Both shapes have about the same area, so the same panels fit.
pub fn slide_size(aspect: Aspect) -> Size {
    match aspect {
        Aspect::Wide => Size::new(1280.0, 720.0),
        Aspect::Narrow => Size::new(1120.0, 840.0),
    }
}

/// The size of a slide that is drawn `height` pixels high.
pub fn slide_pixels(aspect: Aspect, height: f32) -> Size {
    let size = slide_size(aspect);
    Size::new((size.width * height / size.height).round(), height)
}

/// The panels that have something to show. If the options name only bars and empty drawers, the screen's default
/// panels are used.
pub fn drawn_panels(view: &View) -> Vec<Panel> {
    let shows_something =
        |panel: &Panel| PanelKind::drawing(*panel, Medium::Export).is_some_and(|drawing| drawing.wish(view).is_some());
    let asked = &view.options.panels;
    let has_picture = asked.iter().any(|panel| PanelKind::of(*panel).is_picture() || shows_something(panel));
    let mut panels = if has_picture { asked.clone() } else { view.options.screen.default_panels() };
    panels.retain(shows_something);
    panels
}

/// The size in which a live widget lays out the picture that fills `room`. A widget with no menu and no editor is a
/// slide. It is laid out in the size of an exported one and then scaled, so that the two look the same.
pub fn live_size(options: &Options, room: Size) -> Size {
    slide_size_for(options, room).unwrap_or(room)
}

/// Whether a live widget whose picture and drawers have this room is laid out as a slide.
pub fn is_live_slide(options: &Options, room: Size) -> bool {
    slide_size_for(options, room).is_some()
}

fn slide_size_for(options: &Options, room: Size) -> Option<Size> {
    let shape = room.width / room.height;
    let aspect = if shape <= WIDEST_NARROW_SHAPE { Aspect::Narrow } else { Aspect::Wide };
    // The controls take the footer's place.
    let footer = if options.shows(Panel::Controls) { FOOTER_HEIGHT } else { 0.0 };
    let height = slide_size(aspect).height - footer;
    let is_slide = !options.shows(Panel::Menu) && !options.shows(Panel::Editor) && SLIDE_SHAPES.contains(&shape);
    (is_slide && room.height >= LEAST_SLIDE_SCALE * height).then(|| Size::new((height * shape).round(), height))
}

/// The picture of a live widget, in its [`live_size`].
pub fn live_picture(view: &View, panels: &[Panel], room: Size) -> Picture {
    match slide_size_for(view.options, room) {
        Some(size) if !view.options.shows(Panel::Controls) => above_footer(view, panels, size),
        size => stage(view, panels, size.unwrap_or(room)),
    }
}

/// Draws the panels, and leaves room for a footer if they change from step to step.
fn above_footer(view: &View, panels: &[Panel], size: Size) -> Picture {
    let footer = if is_still(panels) { 0.0 } else { FOOTER_HEIGHT };
    Picture { size, ..stage(view, panels, Size::new(size.width, size.height - footer)) }
}

/// Draws the panels above a footer that says where the search is.
pub fn slide(view: &View) -> Picture {
    let view = &View { medium: Medium::Export, ..*view };
    let panels = drawn_panels(view);
    let size = slide_size(view.options.aspect);
    let mut picture = above_footer(view, &panels, size);
    if is_still(&panels) {
        return picture;
    }

    let height = FOOTER_HEIGHT + FOOTER_OVERLAP;
    let position = &view.step.position;
    let footer = format!("step {} · {} so far", grouped(position.step), count(position.answers, "answer"));
    let font = Font::new(FOOTER_FONT_SIZE, Face::Regular, Ink::Muted).anchored(Anchor::End);
    picture.group(Group::of("slide-footer"), |picture| {
        picture.rect(Rect::new(0.0, size.height - height, size.width, height), 0.0, Style::fill(Ink::Paper));
        picture.text(picture.bounds().at(FOOTER_END.x, FOOTER_END.y), font, footer);
    });
    picture
}

/// What is visible of a slide, with a narrow margin and no footer.
pub fn cropped(slide: &Picture) -> Picture {
    let Cropped { marks, bounds, ground } = crop(slide);
    let bounds = bounds.inset(-CROPPED_MARGIN);
    let mut picture = Picture::new(bounds.size());
    picture.rect(picture.bounds(), 0.0, Style::fill(ground));
    let group = Group { offset: Some(Point::new(-bounds.x, -bounds.y)), ..Group::of("cropped") };
    picture.marks.push(Mark::Group { group, marks: marks.into() });
    picture
}

/// The tree that an export of these panels draws as a figure, if it draws one. That is a tree which is the only panel.
/// In TikZ the SLD tree may also have the program with it, which the figure then lists.
pub fn figure_panel(panels: &[Panel], format: Format) -> Option<Panel> {
    let is_listed = |panel: &Panel| format == Format::Tikz && *panel == Panel::Program;
    if panels.contains(&Panel::Sld) && panels.iter().all(|panel| *panel == Panel::Sld || is_listed(panel)) {
        return Some(Panel::Sld);
    }
    (panels == [Panel::Derivation]).then_some(Panel::Derivation)
}

/// The whole of a tree that the screen shows through a window.
pub fn figure(view: &View, panel: Panel, fit: FigureFit) -> Option<Picture> {
    let picture = PanelKind::drawing(panel, Medium::Export)?.whole(&View { medium: Medium::Export, ..*view }, fit)?;
    Some(Picture { marks: picture.marks.iter().map(without_grey).collect(), ..picture })
}

/// Grey text that reads well on screen is faint in small print.
fn without_grey(mark: &Mark) -> Mark {
    let mut mark = mark.clone();
    match &mut mark {
        Mark::Text { font, .. } if font.ink == Ink::Muted => font.ink = Ink::Text,
        Mark::Group { marks, .. } => *marks = marks.iter().map(without_grey).collect(),
        Mark::Text { .. } | Mark::Rect { .. } | Mark::Path { .. } => {}
    }
    mark
}

/// The size of a figure's PNG.
pub fn figure_pixels(size: Size) -> Size {
    let by_side = size.scale_to_fit(Size::square(MOST_PIXELS_A_SIDE));
    let by_area = (MOST_PIXELS / (size.width * size.height)).sqrt();
    let scale = FIGURE_MAGNIFICATION.min(by_side).min(by_area);
    Size::new((size.width * scale).ceil(), (size.height * scale).ceil())
}
