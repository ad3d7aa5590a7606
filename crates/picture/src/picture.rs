//! A drawing as plain data. The screen and every export are made from it.

use crate::fonts::CAP_HEIGHT;
use crate::lighting::{backdrops, pointed_at, variable_among};
use crate::scaling::scaled;
use crate::{Anchor, Font, Ink, Light, Path, Point, Rect, Regions, Size, Text};
use std::rc::Rc;
use strum::IntoStaticStr;

/// The opacity of a faded group.
pub const FADED_OPACITY: f32 = 0.55;
// The length of a dash or a gap is `LEAST_DASH` plus a multiple of the stroke's width.
const LEAST_DASH: f32 = 2.0;
const DASH_WIDTHS: f32 = 0.6;
const GAP_WIDTHS: f32 = 1.6;
/// The `unit` at which `Picture::zooming` uses a zoom of 1. Any value would work, but browsers draw a moving group best
/// at a zoom near 1.
const UNZOOMED_UNIT: f32 = 24.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f32,
    pub dashes: Option<Dashes>,
}

/// The lengths of a dash and of the gap after it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dashes {
    pub on: f32,
    pub off: f32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub fill: Option<Ink>,
    pub stroke: Option<Stroke>,
}

impl Style {
    /// Paints nothing. A rectangle in this style gives a button its size.
    pub const UNSEEN: Style = Style { fill: None, stroke: None };

    pub fn fill(ink: Ink) -> Style {
        Style { fill: Some(ink), stroke: None }
    }

    pub fn stroke(ink: Ink, width: f32) -> Style {
        Style { fill: None, stroke: Some(Stroke { ink, width, dashes: None }) }
    }

    /// The same style with `ground` as its fill.
    pub fn on(self, ground: Ink) -> Style {
        Style { fill: Some(ground), ..self }
    }

    pub fn dashed(mut self) -> Style {
        if let Some(stroke) = &mut self.stroke {
            let on = LEAST_DASH + stroke.width * DASH_WIDTHS;
            let off = LEAST_DASH + stroke.width * GAP_WIDTHS;
            stroke.dashes = Some(Dashes { on, off });
        }
        self
    }
}

/// What a group of texts is to a screen reader.
#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Role {
    Heading,
    Table,
    Row,
    ColumnHeader,
    Cell,
}

/// The attributes of a group of marks. `A` is the type of a button's action.
#[derive(Clone, Debug, PartialEq)]
pub struct Group<A> {
    /// The group's CSS class, which tests also use to find it.
    pub class: &'static str,
    /// Identifies the group among its siblings from one picture to the next.
    pub key: Option<i32>,
    /// The group's translation. The screen animates changes to it, so drawing code never needs the previous picture.
    pub offset: Option<Point>,
    /// A scale factor applied along with `offset`, on screen only. A child group cancels it: see [`Picture::zooming`].
    pub zoom: Option<f32>,
    pub faded: bool,
    pub clip: Option<Rect>,
    /// The text that a screen reader announces instead of the group's contents.
    pub label: Option<String>,
    /// The role of a group that has no label, so that its contents are read.
    pub role: Option<Role>,
    /// The action to perform on a click. A group that has one is a button.
    pub action: Option<A>,
    /// The variable that the group represents. Pointing at that variable outlines the group's first rectangle or text.
    pub variable: Option<Rc<str>>,
}

impl<A> Group<A> {
    pub fn of(class: &'static str) -> Self {
        Group {
            class,
            key: None,
            offset: None,
            zoom: None,
            faded: false,
            clip: None,
            label: None,
            role: None,
            action: None,
            variable: None,
        }
    }

    /// A group that a screen reader takes as one image with this name.
    pub fn named(class: &'static str, name: impl Into<String>) -> Self {
        Group { label: Some(name.into()), ..Group::of(class) }
    }

    pub fn button(class: &'static str, name: impl Into<String>, action: A) -> Self {
        Group { action: Some(action), ..Group::named(class, name) }
    }

    pub fn in_role(role: Role) -> Self {
        Group { role: Some(role), ..Group::default() }
    }
}

impl<A> Default for Group<A> {
    fn default() -> Self {
        Group::of("")
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark<A> {
    Rect { rect: Rect, radius: f32, style: Style },
    Path { path: Path, style: Style },
    Text { baseline: Point, font: Font, text: Text },
    Group { group: Group<A>, marks: Rc<[Mark<A>]> },
}

/// A list of marks with a size and named regions. `A` is the type of a button's action, and `R` is the type of a
/// region's name.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture<A, R> {
    pub size: Size,
    /// The marks in drawing order, from back to front.
    pub marks: Vec<Mark<A>>,
    pub regions: Regions<R>,
}

impl<A, R> Default for Picture<A, R> {
    fn default() -> Self {
        Picture::new(Size::default())
    }
}

impl<A, R> Picture<A, R> {
    pub fn new(size: Size) -> Self {
        Picture { size, marks: Vec::new(), regions: Regions::default() }
    }

    pub fn bounds(&self) -> Rect {
        Rect::at_origin(self.size)
    }

    pub fn rect(&mut self, rect: Rect, radius: f32, style: Style) {
        // In a tiny frame the margins can exceed the available space, and SVG rejects negative lengths.
        let rect = Rect { width: rect.width.max(0.0), height: rect.height.max(0.0), ..rect };
        self.marks.push(Mark::Rect { rect, radius: radius.max(0.0), style });
    }

    pub fn path(&mut self, path: Path, style: Style) {
        if !path.runs.is_empty() {
            self.marks.push(Mark::Path { path, style });
        }
    }

    /// Draws text with its capital letters vertically centred on `at`.
    pub fn text(&mut self, at: Point, font: Font, text: impl Into<Text>) {
        let baseline = Point::new(at.x, at.y + CAP_HEIGHT / 2.0 * font.size);
        let text = text.into();
        self.marks.extend(backdrops(baseline, font, &text, Light::Bound));
        self.marks.push(Mark::Text { baseline, font, text });
    }

    pub fn centred(&mut self, at: Point, font: Font, text: impl Into<Text>) {
        self.text(at, font.anchored(Anchor::Middle), text);
    }

    /// Puts everything that `draw` draws into one group.
    pub fn group(&mut self, group: Group<A>, draw: impl FnOnce(&mut Self)) {
        let first = self.marks.len();
        draw(self);
        let marks = self.marks.drain(first..).collect();
        self.marks.push(Mark::Group { group, marks });
    }

    /// Draws a group that resizes smoothly on screen. `draw` draws at the origin and at true size, and the group is
    /// placed at `at`.
    ///
    /// `unit` is any length that scales with the contents. The group is zoomed in proportion to it, and a child group
    /// applies the inverse zoom. Only the outer zoom is animated, so a change of `unit` shows as a gradual resize.
    pub fn zooming(&mut self, group: Group<A>, at: Point, unit: f32, draw: impl FnOnce(&mut Self)) {
        let zoom = unit.max(1.0) / UNZOOMED_UNIT;
        let undoing = Group { offset: Some(Point::default()), zoom: Some(1.0 / zoom), ..Group::of("unzoomed") };
        self.group(Group { offset: Some(at), zoom: Some(zoom), ..group }, |picture| picture.group(undoing, draw));
    }

    /// Draws an outline around `rect`, if there is one. The screen animates the outline when `rect` moves.
    pub fn frame(&mut self, class: &'static str, rect: Option<Rect>, radius: f32, style: Style) {
        // The key changes when the outline appears, so that it is not animated in from the corner.
        let key = Some(i32::from(rect.is_some()));
        let gliding = Group { key, offset: rect.map(Rect::top_left), ..Group::of(class) };
        // The outer group stops that key from colliding with the keys of sibling groups.
        self.group(Group::default(), |picture| {
            picture.group(gliding, |picture| {
                if let Some(rect) = rect {
                    picture.rect(Rect::at_origin(rect.size()), radius, style);
                }
            });
        });
    }

    /// Draws `other` centred in `room`, scaled to the largest size that fits.
    pub fn place(&mut self, other: &Self, room: Rect)
    where
        A: Clone,
    {
        let scale = other.size.scale_to_fit(room.size());
        let corner = Rect::around(room.centre(), other.size.width * scale, other.size.height * scale).top_left();
        self.group(Group { offset: Some(corner), ..Group::default() }, |picture| {
            picture.marks.extend(other.marks.iter().map(|mark| scaled(mark, scale)));
        });
    }

    /// Highlights every span and group that represents `variable`.
    pub fn point_at(&mut self, variable: &str)
    where
        A: Clone,
    {
        self.marks = pointed_at(&self.marks, variable);
    }

    /// The variable shown at `point` in monospaced text. Other faces are ignored, because only the browser knows the
    /// exact positions of their spans.
    pub fn variable_in_code_at(&self, point: Point) -> Option<&str> {
        variable_among(&self.marks, point)
    }

    pub fn region(&self, region: R) -> Option<Rect>
    where
        R: Copy + PartialEq,
    {
        self.regions.get(region)
    }
}
