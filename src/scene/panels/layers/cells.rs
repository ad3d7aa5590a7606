//! A list as a line of square cells, drawn from the origin. Cells that look alike make one path, which keeps n = 32
//! quick.

use crate::prolog::Printer;
use crate::queens::{Layer, Member, Value};
use crate::scene::chessboard::{SMALLEST_TEXT, TWO_DIGITS};
use crate::scene::proportion::Proportion;
use crate::scene::typesetting::shorten;
use crate::scene::{Face, Font, Group, Ink, Path, Picture, Point, Rect, Style};
use crate::text::Text;

// In sides of a cell.
const ONE_DIGIT_SIZE: Proportion = Proportion::new(0.7).at_least(12.0);
const LARGEST_ONE_DIGIT_SIZE: f32 = 0.88;
const TWO_DIGIT_SIZE: f32 = 0.62;
const NAME_SIZE: f32 = 0.4;
const WIDEST_TEXT: f32 = 0.9;
const DASHES_INSET: f32 = 0.12;
const RING_WIDTH: Proportion = Proportion::new(0.07).at_least(1.0).at_most(4.0);
pub const FRAME_WIDTH: Proportion = Proportion::new(0.1).at_least(1.2).at_most(4.0);

// In pixels. The thin lines are for cells too small to hold a number.
const LINE_WIDTH: f32 = 1.0;
const THIN_LINE_WIDTH: f32 = 0.4;
/// A name that had to be smaller could not be read, and would only crowd the cell.
const SMALLEST_NAME: f32 = 10.5;

/// In ems.
const LONGEST_TEXT: f32 = 3.1;

/// How strongly a bound cell is coloured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strength {
    /// A queen in her own row.
    Solid,
    Tinted,
    /// A queen in a row that is filled before her own.
    Faint,
}

#[derive(Clone, Copy, Debug)]
pub struct Cells<'a> {
    pub layer: Layer,
    pub members: &'a [Member],
    pub pitch: f32,
    /// The greatest number that a cell may have to hold.
    pub n: usize,
    pub rings: Rings,
}

/// Whether each cell that the step has written gets a ring, or one outline runs down them all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rings {
    OneEach,
    OneForAll,
}

/// A bound cell, by its index in the list.
#[derive(Debug)]
struct Filled<'a> {
    index: usize,
    value: &'a Value,
    strength: Strength,
}

impl Cells<'_> {
    pub fn draw(self, picture: &mut Picture, strength_of: impl Fn(&Value) -> Strength) {
        let mut earlier = Vec::new();
        let mut just_written = Vec::new();
        for (index, member) in self.members.iter().enumerate() {
            let Some(value) = member.value() else { continue };
            let filled = Filled { index, value, strength: strength_of(value) };
            if member.is_just_written() { just_written.push(filled) } else { earlier.push(filled) }
        }
        picture.group(Group::of("squares"), |picture| self.ground(picture));
        picture.group(Group::default(), |picture| self.fill(picture, &earlier));
        picture.group(Group::of("names"), |picture| self.names(picture));
        picture.group(Group::of("written"), |picture| {
            if !just_written.is_empty() {
                self.fill(picture, &just_written);
            }
            if self.rings == Rings::OneEach {
                self.ring(picture, &just_written);
            }
        });
    }

    /// Outlines the cells at the indices that are wanted.
    pub fn light(self, picture: &mut Picture, is_wanted: impl Fn(usize) -> bool) {
        let width = FRAME_WIDTH.of(self.pitch);
        let mut outlines = Path::default();
        for index in (0..self.members.len()).filter(|&index| is_wanted(index)) {
            outlines.rect(self.cell(index).inset(width / 2.0));
        }
        if !outlines.runs.is_empty() {
            picture.group(Group::of("lit"), |picture| picture.path(outlines, Style::stroke(Ink::Pointer, width)));
        }
    }

    pub fn cell(self, index: usize) -> Rect {
        Rect::new(index as f32 * self.pitch, 0.0, self.pitch, self.pitch)
    }

    /// The size of the numbers, if they can be read.
    fn number_size(self) -> Option<f32> {
        let size = if self.n < TWO_DIGITS {
            ONE_DIGIT_SIZE.of(self.pitch).min(self.pitch * LARGEST_ONE_DIGIT_SIZE)
        } else {
            self.pitch * TWO_DIGIT_SIZE
        };
        (size >= SMALLEST_TEXT).then_some(size)
    }

    /// White where the list has a cell, and dashed where it has none yet.
    fn ground(self, picture: &mut Picture) {
        let is_small = self.number_size().is_none();
        let mut made = Path::default();
        let mut dashed = Path::default();
        let mut first_not_made = None;
        for (index, member) in self.members.iter().enumerate() {
            match member {
                Member::Free(_) | Member::Bound(_) => made.rect(self.cell(index)),
                Member::NotYetMade if is_small => first_not_made = first_not_made.or(Some(index)),
                Member::NotYetMade => dashed.rect(self.cell(index).inset(self.pitch * DASHES_INSET)),
                Member::PastTheEnd => {}
            }
        }
        let whole = Rect::new(0.0, 0.0, self.members.len() as f32 * self.pitch, self.pitch);
        // Dashes around each tiny cell would be a blur, so one line runs through them all.
        if let Some(index) = first_not_made {
            dashed = Path::line(self.cell(index).at(0.0, 0.5), Point::new(whole.right(), whole.centre().y));
        }
        picture.rect(whole, 0.0, Style::fill(Ink::Paper));
        let line_width = if is_small { THIN_LINE_WIDTH } else { LINE_WIDTH };
        picture.path(made, Style::stroke(Ink::Rule, line_width).on(Ink::Card));
        picture.path(dashed, Style::stroke(Ink::Rule, LINE_WIDTH).dashed());
    }

    fn fill(self, picture: &mut Picture, cells: &[Filled]) {
        let seam = if self.number_size().is_some() { LINE_WIDTH } else { THIN_LINE_WIDTH };
        let path_of = |strength: Strength| {
            let mut path = Path::default();
            for cell in cells.iter().filter(|cell| cell.strength == strength) {
                path.rect(self.cell(cell.index).inset(seam / 2.0));
            }
            path
        };
        let tint = Style::fill(Ink::tint(self.layer));
        picture
            .group(Group { faded: true, ..Group::default() }, |picture| picture.path(path_of(Strength::Faint), tint));
        picture.path(path_of(Strength::Tinted), tint);
        picture.path(path_of(Strength::Solid), Style::fill(Ink::of(self.layer)));
        let Some(size) = self.number_size() else { return };
        picture.group(Group::of("members"), |picture| {
            for cell in cells {
                let font = match cell.strength {
                    Strength::Solid => Font::new(size, Face::Bold, Ink::Card),
                    Strength::Tinted => Font::new(size, Face::Bold, Ink::of(self.layer)),
                    Strength::Faint => Font::new(size, Face::Regular, Ink::of(self.layer)),
                };
                let text = match cell.value.queen {
                    Some(queen) => queen.to_string().into(),
                    None => shorten(&Printer::BRIEF.print(&cell.value.term).into(), font.face, LONGEST_TEXT),
                };
                picture.centred(self.cell(cell.index).centre(), font.fitting(&text, self.pitch * WIDEST_TEXT), text);
            }
        });
    }

    fn ring(self, picture: &mut Picture, cells: &[Filled]) {
        let width = RING_WIDTH.of(self.pitch);
        let mut rings = Path::default();
        for cell in cells {
            rings.rect(self.cell(cell.index).inset(width / 2.0));
        }
        picture.path(rings, Style::stroke(Ink::of(self.layer), width));
    }

    fn names(self, picture: &mut Picture) {
        let font = Font::new(self.pitch * NAME_SIZE, Face::Code, Ink::Muted);
        if font.size < SMALLEST_NAME {
            return;
        }
        for (index, member) in self.members.iter().enumerate() {
            if let Member::Free(name) = member {
                let name = shorten(&Text::from(&**name), Face::Code, LONGEST_TEXT);
                picture.centred(self.cell(index).centre(), font.fitting(&name, self.pitch * WIDEST_TEXT), name);
            }
        }
    }
}
