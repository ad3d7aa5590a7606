//! A list as a line of square cells, drawn from the origin. Cells that look alike make one path, which keeps n = 32
//! quick.

use crate::scene::chessboard::{SMALLEST_TEXT, TWO_DIGITS};
use crate::scene::{Group, Picture};
use crate::text::LayerColours;
use picture::typesetting::shorten;
use picture::{Face, Font, Ink, Path, Proportion, Rect, Scale, Style, Text};
use prolog::Printer;
use queens::{Layer, Member, Value};

// These lengths are shares of a cell's side.
const NUMBER_SIZE: f32 = 0.58;
const LARGEST_ONE_DIGIT_SIZE: f32 = 0.88;
const LARGEST_TWO_DIGIT_SIZE: f32 = 0.72;
const NAME_SIZE: f32 = 0.52;
const WIDEST_TEXT: f32 = 0.95;
const DASHES_INSET: f32 = 0.12;
const RING_WIDTH: Proportion = Proportion::new(0.07).at_least(1.0).at_most(4.0);
pub const FRAME_WIDTH: Proportion = Proportion::new(0.09).at_least(1.2).at_most(4.0);

// The line widths, in pixels. The thin lines are for cells too small to hold a number.
const LINE_WIDTH: f32 = 1.0;
const THIN_LINE_WIDTH: f32 = 0.4;

/// The greatest width of a cell's text, in ems.
const LONGEST_TEXT: f32 = 3.1;

/// How strongly a bound cell is coloured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strength {
    /// The cell holds the queen of this row.
    Solid,
    Tinted,
    /// The cell holds a queen that is placed after the queen of this row.
    Faint,
}

#[derive(Clone, Copy, Debug)]
pub struct Cells<'a> {
    pub layer: Layer,
    pub members: &'a [Member],
    /// How many cells to the right of the origin the first member stands.
    pub first: i32,
    pub pitch: f32,
    /// The greatest number that a cell may have to hold.
    pub n: usize,
    pub rings: Rings,
    /// Whether free cells have their variables' names, and cells that an open list does not have yet are told apart.
    pub shows_names: bool,
    pub scale: Scale,
}

/// Whether each cell that the step has written gets a ring, or one outline runs down them all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rings {
    OneEach,
    OneForAll,
}

/// A bound cell, by its index in the list.
#[derive(Debug)]
struct FilledCell<'a> {
    index: usize,
    value: &'a Value,
    strength: Strength,
}

impl Strength {
    const ALL: [Strength; 3] = [Strength::Faint, Strength::Tinted, Strength::Solid];

    fn ground(self, layer: Layer) -> Ink {
        match self {
            Strength::Solid => layer.ink(),
            Strength::Tinted => layer.tint(),
            Strength::Faint => layer.faint(),
        }
    }

    fn font(self, layer: Layer, size: f32) -> Font {
        match self {
            Strength::Solid => Font::new(size, Face::Bold, Ink::Card),
            Strength::Tinted => Font::new(size, Face::Bold, layer.ink()),
            Strength::Faint => Font::new(size, Face::Regular, layer.ink()),
        }
    }
}

impl Cells<'_> {
    pub fn draw(self, picture: &mut Picture, strength_of: impl Fn(&Value) -> Strength) {
        let mut earlier = Vec::new();
        let mut just_written = Vec::new();
        for (index, member) in self.members.iter().enumerate() {
            let Some(value) = member.value() else { continue };
            let filled = FilledCell { index, value, strength: strength_of(value) };
            if member.is_just_written() { just_written.push(filled) } else { earlier.push(filled) }
        }
        picture.group(Group::of("squares"), |picture| self.ground(picture));
        picture.group(Group::default(), |picture| {
            self.fill(picture, &earlier);
            self.values(picture, &earlier);
            self.names(picture);
        });
        // The style sheet delays these cells while the tapes slide. Tiny cells are too numerous for that.
        let waits = !just_written.is_empty() && self.number_size().is_some();
        picture.group(Group::of(if waits { "written" } else { "" }), |picture| {
            match self.rings {
                Rings::OneEach => self.fill_and_ring(picture, &just_written),
                Rings::OneForAll => self.fill(picture, &just_written),
            }
            self.values(picture, &just_written);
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
        Rect::new((self.first + index as i32) as f32 * self.pitch, 0.0, self.pitch, self.pitch)
    }

    /// The font size of the numbers, or `None` if they would be too small to read.
    fn number_size(self) -> Option<f32> {
        let largest = if self.n < TWO_DIGITS { LARGEST_ONE_DIGIT_SIZE } else { LARGEST_TWO_DIGIT_SIZE };
        let size = (NUMBER_SIZE * self.pitch).max(self.scale.small).min(largest * self.pitch);
        (size >= SMALLEST_TEXT).then_some(size)
    }

    /// The rectangle of `count` cells, starting at `first`.
    fn stretch(self, first: usize, count: usize) -> Rect {
        Rect { width: count as f32 * self.pitch, ..self.cell(first) }
    }

    /// Draws the background: white where the list has a cell, and dashed where it has none yet.
    fn ground(self, picture: &mut Picture) {
        let is_made = |member: &Member| match member {
            Member::Free(_) | Member::Bound(_) => true,
            Member::NotYetMade => !self.shows_names,
            Member::PastTheEnd => false,
        };
        let line_width = if self.number_size().is_some() { LINE_WIDTH } else { THIN_LINE_WIDTH };
        picture.rect(self.stretch(0, self.members.len()), 0.0, Style::fill(Ink::Paper));
        let mut first = 0;
        for alike in self.members.chunk_by(|one, next| (is_made(one) && is_made(next)) || one == next) {
            let stretch = self.stretch(first, alike.len());
            let line = Style::stroke(Ink::Rule, line_width);
            if is_made(&alike[0]) {
                picture.rect(stretch, 0.0, line.on(Ink::Card));
                picture.path(dividers(stretch, alike.len()), line);
            } else if alike[0] == Member::NotYetMade {
                picture.path(self.dashes(first, alike.len()), Style::stroke(Ink::Rule, LINE_WIDTH).dashed());
            }
            first += alike.len();
        }
    }

    /// The dashed outlines of cells that do not exist yet. Tiny cells get one line through them all, since outlines
    /// would blur.
    fn dashes(self, first: usize, count: usize) -> Path {
        if self.number_size().is_none() {
            let stretch = self.stretch(first, count);
            return Path::line(stretch.at(0.0, 0.5), stretch.at(1.0, 0.5));
        }
        let mut path = Path::default();
        for index in first..first + count {
            path.rect(self.cell(index).inset(self.pitch * DASHES_INSET));
        }
        path
    }

    fn fill(self, picture: &mut Picture, cells: &[FilledCell]) {
        let number_size = self.number_size();
        // Adjacent tiny cells are merged into one rectangle.
        let are_joined = |one: &FilledCell, next: &FilledCell| {
            number_size.is_none() && one.strength == next.strength && one.index + 1 == next.index
        };
        let seam = if number_size.is_some() { LINE_WIDTH } else { 0.0 };
        for strength in Strength::ALL {
            let mut path = Path::default();
            for joined in cells.chunk_by(are_joined).filter(|joined| joined[0].strength == strength) {
                path.rect(self.stretch(joined[0].index, joined.len()).inset(seam / 2.0));
            }
            picture.path(path, Style::fill(strength.ground(self.layer)));
        }
    }

    fn fill_and_ring(self, picture: &mut Picture, cells: &[FilledCell]) {
        let width = RING_WIDTH.of(self.pitch);
        for cell in cells {
            let mut path = Path::default();
            path.rect(self.cell(cell.index).inset(width / 2.0));
            picture.path(path, Style::stroke(self.layer.ink(), width).on(cell.strength.ground(self.layer)));
        }
    }

    fn values(self, picture: &mut Picture, cells: &[FilledCell]) {
        let Some(size) = self.number_size() else { return };
        for cell in cells {
            let font = cell.strength.font(self.layer, size);
            let text = match cell.value.queen {
                Some(queen) => queen.to_string().into(),
                None => shorten(&Printer::BRIEF.print(&cell.value.term).into(), font.face, LONGEST_TEXT),
            };
            picture.centred(self.cell(cell.index).centre(), font.fitting(&text, self.pitch * WIDEST_TEXT), text);
        }
    }

    fn names(self, picture: &mut Picture) {
        if !self.shows_names || self.number_size().is_none() {
            return;
        }
        let font = Font::new((NAME_SIZE * self.pitch).min(self.scale.body), Face::Regular, Ink::Muted);
        for (index, member) in self.members.iter().enumerate() {
            if let Member::Free(name) = member {
                let name = shorten(&Text::from(&**name), font.face, LONGEST_TEXT);
                picture.centred(self.cell(index).centre(), font.fitting(&name, self.pitch * WIDEST_TEXT), name);
            }
        }
    }
}

/// The lines that divide `stretch` into `cells` cells, as one polyline that runs up and down them and along its edges.
fn dividers(stretch: Rect, cells: usize) -> Path {
    let mut run = Vec::new();
    for line in 1..cells {
        let across = line as f32 / cells as f32;
        let top = stretch.at(across, 0.0);
        let bottom = stretch.at(across, 1.0);
        run.extend(if line % 2 == 1 { [top, bottom] } else { [bottom, top] });
    }
    if run.is_empty() { Path::default() } else { Path { runs: vec![run] } }
}
