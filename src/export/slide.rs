//! Pictures that do not depend on the shape of the window: slides of 16:9, and figures cropped to a tree.

use crate::scene::{
    Anchor, Face, Font, Group, Ink, Medium, PanelKind, Picture, Point, Rect, Size, Style, TreeView, View, stage, tree,
};
use crate::text::{count, grouped};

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

/// The room that a tree is offered. A large one takes more.
const TREE_ROOM: Size = Size::new(1200.0, 675.0);
/// A tree's slide, and the most of it that the tree may cover, in one unit.
const TREE_SLIDE_SHAPE: Size = Size::new(16.0, 9.0);
const TREE_SHARE: Size = Size::new(15.0, 8.4);

/// The main picture, above a line that says where the search is.
pub fn slide(view: &View) -> Picture {
    let options = view.options;
    let shows_picture = options.panels.iter().any(|&panel| PanelKind::of(panel).is_picture());
    let panels = if shows_picture { &options.panels } else { &options.screen.default_panels() };
    let mut picture =
        stage(&View { medium: Medium::Export, ..*view }, panels, Size::new(SLIDE.width, SLIDE.height - FOOTER_HEIGHT));
    picture.size = SLIDE;

    let height = FOOTER_HEIGHT + FOOTER_OVERLAP;
    picture.rect(Rect::new(0.0, SLIDE.height - height, SLIDE.width, height), 0.0, Style::fill(Ink::Paper));
    let position = &view.step.position;
    let footer = format!("step {} · {} so far", grouped(position.step), count(position.answers, "answer"));
    let font = Font::new(FOOTER_FONT_SIZE, Face::Regular, Ink::Muted).anchored(Anchor::End);
    picture.text(picture.bounds().at(FOOTER_END.x, FOOTER_END.y), font, footer);
    picture
}

/// All of a drawing that the screen shows through a window, if its panel is the only picture.
pub fn figure(view: &View) -> Option<Picture> {
    let mut pictures = view.options.panels.iter().filter_map(|&panel| match PanelKind::of(panel) {
        PanelKind::Picture(picture) => picture.wish(view).map(|_| picture),
        PanelKind::Bar | PanelKind::Drawer => None,
    });
    let first = pictures.next()?;
    if pictures.next().is_some() { None } else { first.whole(&View { medium: Medium::Export, ..*view }) }
}

/// Of a figure as a PNG.
pub fn figure_pixels(size: Size) -> Size {
    let by_side = size.scale_to_fit(Size::square(MOST_PIXELS_A_SIDE));
    let by_area = (MOST_PIXELS / (size.width * size.height)).sqrt();
    let scale = FIGURE_MAGNIFICATION.min(by_side).min(by_area);
    Size::new((size.width * scale).ceil(), (size.height * scale).ceil())
}

/// The search tree, in the middle of a slide that grows to hold it.
pub fn tree_slide(view: &TreeView) -> Picture {
    let drawn = tree(view, TREE_ROOM);
    let unit = (drawn.size.width / TREE_SHARE.width).max(drawn.size.height / TREE_SHARE.height);
    let size = Size::new(TREE_SLIDE_SHAPE.width * unit, TREE_SLIDE_SHAPE.height * unit);
    let offset = Point::new((size.width - drawn.size.width) / 2.0, (size.height - drawn.size.height) / 2.0);

    let mut picture = Picture::new(size);
    picture.rect(picture.bounds(), 0.0, Style::fill(Ink::Card));
    picture.group(Group { offset: Some(offset), ..Group::default() }, |picture| picture.marks.extend(drawn.marks));
    picture
}
