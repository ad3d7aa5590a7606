//! A drawing as plain data. The screen and every export are made from it.

use super::text::{Face, width};
use super::{Ink, Path, Point, Rect};
use crate::options::Panel;
use crate::queens::Layer;
use std::rc::Rc;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Style {
    pub fill: Option<Ink>,
    pub stroke: Option<(Ink, f32)>,
    pub dashed: bool,
}

impl Style {
    pub fn fill(ink: Ink) -> Style {
        Style { fill: Some(ink), ..Style::default() }
    }

    pub fn stroke(ink: Ink, width: f32) -> Style {
        Style { stroke: Some((ink, width)), ..Style::default() }
    }

    pub fn on(self, ink: Ink) -> Style {
        Style { fill: Some(ink), ..self }
    }

    pub fn dashed(self) -> Style {
        Style { dashed: true, ..self }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Font {
    pub size: f32,
    pub face: Face,
    pub ink: Ink,
    pub anchor: Anchor,
}

impl Font {
    pub fn new(size: f32, face: Face, ink: Ink) -> Font {
        Font { size, face, ink, anchor: Anchor::Start }
    }

    pub fn anchored(self, anchor: Anchor) -> Font {
        Font { anchor, ..self }
    }

    pub fn width(self, text: &str) -> f32 {
        width(text, self.face) * self.size
    }

    /// Made smaller if `text` would be wider than `room`.
    pub fn fitting(self, text: &str, room: f32) -> Font {
        Font { size: self.size.min(room / width(text, self.face).max(0.1)), ..self }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Group {
    /// What it is, for the style sheet and for tests.
    pub class: &'static str,
    /// Its identity among its siblings, from one step to the next.
    pub key: Option<i32>,
    /// On screen a change of this is animated, so a step needs no knowledge of the one before.
    pub offset: Option<Point>,
    pub faded: bool,
    pub clip: Option<Rect>,
    /// What a screen reader says in its place.
    pub label: Option<String>,
    /// Makes it a button: an index into a list that the picture's maker keeps.
    pub action: Option<usize>,
}

impl Group {
    pub fn of(class: &'static str) -> Group {
        Group { class, ..Group::default() }
    }
}

#[derive(Clone, PartialEq)]
pub enum Mark {
    /// With the radius of its corners.
    Box(Rect, f32, Style),
    Path(Path, Style),
    /// The point is on the baseline.
    Text(Point, Font, String),
    Group(Group, Rc<[Mark]>),
}

/// A part of the screen that can be pointed at.
#[derive(Clone, Copy, PartialEq)]
pub enum Region {
    Panel(Panel),
    /// The n×n cells of the board or of a layer.
    Squares(Option<Layer>),
    /// The n cells of a tape that lie on the board.
    Tape(Layer),
    /// A whole tape, with its name and the cells beside the board.
    Strip(Layer),
    /// Where the step is: on the tapes, or in the tree.
    Cursor,
}

#[derive(Default)]
pub struct Picture {
    pub width: f32,
    pub height: f32,
    pub marks: Vec<Mark>,
    pub regions: Vec<(Region, Rect)>,
}

impl Picture {
    pub fn new(width: f32, height: f32) -> Picture {
        Picture { width, height, ..Picture::default() }
    }

    pub fn rect(&mut self, rect: Rect, radius: f32, style: Style) {
        self.marks.push(Mark::Box(Rect { w: rect.w.max(0.0), h: rect.h.max(0.0), ..rect }, radius.max(0.0), style));
    }

    pub fn path(&mut self, path: Path, style: Style) {
        if !path.0.is_empty() {
            self.marks.push(Mark::Path(path, style));
        }
    }

    /// Text whose capitals are centred on the height of `at`.
    pub fn text(&mut self, at: Point, font: Font, text: &str) {
        self.marks.push(Mark::Text((at.0, at.1 + 0.36 * font.size), font, text.into()));
    }

    pub fn centred(&mut self, at: Point, font: Font, text: &str) {
        self.text(at, font.anchored(Anchor::Middle), text);
    }

    /// Starts a group that takes all that is drawn until `close`.
    pub fn open(&self) -> usize {
        self.marks.len()
    }

    pub fn close(&mut self, opened: usize, group: Group) {
        let marks = self.marks.split_off(opened);
        self.marks.push(Mark::Group(group, marks.into()));
    }

    /// Gives the group just closed an identity.
    pub fn key(&mut self, key: i32) {
        if let Some(Mark::Group(group, _)) = self.marks.last_mut() {
            group.key = Some(key);
        }
    }

    /// An outline that glides when `rect` moves.
    pub fn frame(&mut self, class: &'static str, rect: Option<Rect>, radius: f32, style: Style) {
        let opened = self.open();
        if let Some(rect) = rect {
            self.rect(Rect { x: 0.0, y: 0.0, ..rect }, radius, style);
        }
        // Its key changes as it appears, so it does not fly in from the corner.
        let (key, offset) = (Some(rect.is_some().into()), rect.map(|rect| (rect.x, rect.y)));
        self.close(opened, Group { key, offset, ..Group::of(class) });
        self.close(opened, Group::default());
    }

    pub fn region(&self, region: Region) -> Option<Rect> {
        self.regions.iter().find(|known| known.0 == region).map(|known| known.1)
    }
}
