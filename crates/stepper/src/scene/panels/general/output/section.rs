//! A block of lines in the output panel. Lengths are in ems.

use crate::scene::Picture;
use picture::typesetting::{break_code, fold, shorten};
use picture::{Face, Font, Ink, Point, Rect, Text, text};

pub const PITCH: f32 = 1.32;
/// The padding, which matches the caption's.
const PADDING: f32 = 0.6;
const REMARK_SIZE: f32 = 0.88;
/// The left column's share of the width.
const LEFT_SHARE: f32 = 0.52;
const COLUMN_GAP: f32 = 0.8;
/// Lines are broken after commas, so each but the last may fall this far short of its end.
const RAGGEDNESS: f32 = 3.0;

#[derive(Clone, Copy, Debug)]
pub struct Section {
    /// The top left corner, in pixels.
    corner: Point,
    /// The font size, in pixels.
    pub em: f32,
    pub width: f32,
    pub lines: usize,
}

impl Section {
    pub fn new(area: Rect, em: f32, lines: usize) -> Section {
        let corner = Point::new(area.x + PADDING * em, area.y);
        Section { corner, em, width: area.width / em - 2.0 * PADDING, lines }
    }

    pub fn take(self, lines: usize) -> Section {
        Section { lines, ..self }
    }

    pub fn skip(self, lines: usize) -> Section {
        let corner = Point { y: self.corner.y + lines as f32 * PITCH * self.em, ..self.corner };
        Section { corner, lines: self.lines.saturating_sub(lines), ..self }
    }

    pub fn indented(self, indent: f32) -> Section {
        let corner = Point { x: self.corner.x + indent * self.em, ..self.corner };
        Section { corner, width: self.width - indent, ..self }
    }

    pub fn left(self) -> Section {
        Section { width: self.width * LEFT_SHARE - COLUMN_GAP, ..self }
    }

    pub fn right(self) -> Section {
        self.indented(self.width * LEFT_SHARE)
    }

    /// The point at the left end of the first line, halfway up.
    pub fn start(self) -> Point {
        Point { y: self.corner.y + PITCH * self.em / 2.0, ..self.corner }
    }

    /// The section's rectangle, in pixels.
    pub fn bounds(self) -> Rect {
        Rect::new(self.corner.x, self.corner.y, self.width * self.em, self.lines as f32 * PITCH * self.em)
    }

    pub fn title(self, picture: &mut Picture, title: &str) {
        picture.text(self.start(), Font::new(self.em, Face::Bold, Ink::Text), title);
    }

    pub fn remark_font(self, remark: &str) -> Font {
        Font::new(self.em * REMARK_SIZE, Face::Regular, Ink::Muted).fitting(&remark.into(), self.width * self.em)
    }

    pub fn remark(self, picture: &mut Picture, remark: &str) {
        picture.text(self.start(), self.remark_font(remark), remark);
    }

    pub fn code(self, picture: &mut Picture, lines: Vec<Text>) {
        for (index, line) in lines.into_iter().enumerate() {
            picture.text(self.skip(index).start(), Font::new(self.em, Face::Code, Ink::Text), line);
        }
    }

    /// The most detailed code that these lines hold, with `…` for the rest. `write` is given the printer's detail.
    pub fn fit(self, write: impl Fn(usize) -> Text) -> Vec<Text> {
        let room = (self.width - RAGGEDNESS) * self.lines as f32 + RAGGEDNESS;
        let mut lines = break_code(&shorten(&fold(room, write), Face::Code, room), self.width);
        if lines.len() > self.lines {
            lines.truncate(self.lines);
            if let Some(last) = lines.last_mut() {
                *last = shorten(&text![&*last, "…"], Face::Code, self.width);
            }
        }
        lines
    }
}
