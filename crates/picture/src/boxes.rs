//! The boxes that panels are made of: cards, and text that is set in a rectangle.
//!
//! A panel is laid out by cutting strips off its rectangle. A function that takes `&mut Rect` cuts off what it uses.

use crate::typesetting::{break_code, break_code_within, shorten, wrap};
use crate::{Anchor, Face, Font, Ink, Picture, Point, Rect, Scale, Size, Style, Text};

/// How much smaller each try is when text has to shrink.
const SHRINKAGE: f32 = 0.95;
/// Keeps rounding from cutting text that was sized to fit exactly.
const SLACK: f32 = 1.001;

/// Lines of text in one font. Its size is known before it is drawn, so other things can be placed around it.
#[derive(Clone, Debug)]
pub struct TextBox {
    pub font: Font,
    pub lines: Vec<Text>,
}

impl TextBox {
    /// Breaks all of `text` into lines of at most `width` pixels. An empty text has no lines.
    pub fn new(font: Font, text: impl Into<Text>, width: f32) -> TextBox {
        let (text, ems) = (text.into(), SLACK * width / font.size);
        let prose = (font.face != Face::Code && !text.is_empty()).then(|| wrap(&text, font.face, ems, usize::MAX));
        // A term within a sentence has no spaces, and may be longer than a line.
        let lines = prose.filter(|prose| prose.is_whole).map_or_else(|| break_code(&text, ems), |prose| prose.lines);
        TextBox { font, lines }
    }

    pub fn height(&self) -> f32 {
        self.lines.len() as f32 * self.font.line_height()
    }

    pub fn size(&self) -> Size {
        Size::new(self.lines.iter().map(|line| self.font.width(line)).fold(0.0, f32::max), self.height())
    }

    /// Draws the lines from the top of `area`, at the side that the font's anchor names.
    pub fn draw<A, R>(&self, picture: &mut Picture<A, R>, area: &mut Rect) {
        for line in &self.lines {
            picture.text(anchor_in(area.take_top(self.font.line_height()), self.font), self.font, line);
        }
    }

    /// Draws the lines so that the font's anchor is at `at`, with as much of them above it as below.
    pub fn draw_at<A, R>(&self, picture: &mut Picture<A, R>, at: Point) {
        self.draw(picture, &mut Rect::around(at, 0.0, self.height()));
    }
}

fn anchor_in(rect: Rect, font: Font) -> Point {
    match font.anchor {
        Anchor::Start => rect.at(0.0, 0.5),
        Anchor::Middle => rect.centre(),
        Anchor::End => rect.at(1.0, 0.5),
    }
}

/// A rounded box with a border, which holds a panel's contents.
pub fn card<A, R>(picture: &mut Picture<A, R>, rect: Rect, scale: Scale) {
    picture.rect(rect, scale.gap, Style::stroke(Ink::Rule, scale.hairline).on(Ink::Card));
}

/// The size of a pill that holds `text`.
pub fn pill_size(font: Font, text: &Text) -> Size {
    Size::new(font.width(text) + font.size / 2.0, font.line_height())
}

/// A few words on a rounded ground of their own.
pub fn pill<A, R>(picture: &mut Picture<A, R>, centre: Point, font: Font, text: &Text, style: Style) {
    let Size { width, height } = pill_size(font, text);
    picture.rect(Rect::around(centre, width, height), font.size / 3.0, style);
    picture.centred(centre, font, text);
}

/// Writes all of `text` at the top of `area`, on as many lines as it needs.
pub fn write<A, R>(picture: &mut Picture<A, R>, area: &mut Rect, font: Font, text: impl Into<Text>) {
    TextBox::new(font, text, area.width).draw(picture, area);
}

/// Writes `text` at the left of `row`, followed by a space. It is left out if it does not fit.
pub fn label<A, R>(picture: &mut Picture<A, R>, row: &mut Rect, font: Font, text: impl Into<Text>) {
    let text = text.into();
    if !text.is_empty() && font.width(&text) <= row.width {
        picture.text(row.take_left(font.width(&text) + 0.6 * font.size).at(0.0, 0.5), font, text);
    }
}

/// The largest size from `largest` down to `least` at which something fits, or else `least`.
pub fn largest_size(largest: f32, least: f32, fits: impl Fn(f32) -> bool) -> f32 {
    let sizes = std::iter::successors(Some(largest), |size| Some(size * SHRINKAGE));
    sizes.take_while(|&size| size > least).find(|&size| fits(size)).unwrap_or(least.min(largest))
}

/// Sets one line in the middle of `rect`'s height, at the side that the font's anchor names. A long text shrinks to
/// the size `least`, and is then cut with `…`.
pub fn line<A, R>(picture: &mut Picture<A, R>, rect: Rect, font: Font, least: f32, text: &Text) {
    let font = font.sized(font.fitting(text, rect.width).size.max(least.min(font.size)));
    picture.text(anchor_in(rect, font), font, shorten(text, font.face, SLACK * rect.width / font.size));
}

/// Sets a paragraph from the top of `rect`. A long text shrinks to the size `least`, and is then cut with `…`.
pub fn paragraph<A, R>(picture: &mut Picture<A, R>, mut rect: Rect, font: Font, least: f32, text: &Text) {
    let wrapped = |size: f32| wrap(text, font.face, rect.width / size, lines_in(rect, font.sized(size)));
    let font = font.sized(largest_size(font.size, least, |size| wrapped(size).is_whole));
    TextBox { font, lines: wrapped(font.size).lines }.draw(picture, &mut rect);
}

/// The height that a paragraph takes at this width.
pub fn paragraph_height(font: Font, text: &Text, width: f32) -> f32 {
    wrap(text, font.face, width / font.size, usize::MAX).lines.len() as f32 * font.line_height()
}

/// Sets code in the middle of `rect`'s height, on as many lines as it needs. What does not fit is cut with `…`.
pub fn code<A, R>(picture: &mut Picture<A, R>, rect: Rect, font: Font, text: &Text) {
    let lines = break_code_within(text, SLACK * rect.width / font.size, lines_in(rect, font));
    TextBox { font, lines }.draw_at(picture, anchor_in(rect, font));
}

/// How many lines `rect` holds. It is taken to hold at least one.
pub fn lines_in(rect: Rect, font: Font) -> usize {
    ((SLACK * rect.height / font.line_height()) as usize).max(1)
}
