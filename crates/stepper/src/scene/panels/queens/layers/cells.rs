//! A list as a line of square cells, drawn from the origin. Cells that look alike make one path, which keeps n = 32
//! quick.

use crate::scene::chessboard::{SMALLEST_TEXT, THICK_LINE, THIN_LINE, TWO_DIGITS};
use crate::scene::panels::queens::tapes::cell;
use crate::scene::{Group, Picture};
use crate::text::LayerColours;
use picture::{Face, Font, Ink, Path, Rect, Scale, Style};
use prolog::Printer;
use queens::{Layer, Member, Value};

// These lengths are shares of a cell's side.
const NUMBER_SIZE: f32 = 0.58;
const LARGEST_ONE_DIGIT_SIZE: f32 = 0.88;
const LARGEST_TWO_DIGIT_SIZE: f32 = 0.72;
const DASHES_INSET: f32 = 0.12;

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
    /// Whether each cell that the step has written gets a ring. Otherwise one outline runs down them all.
    pub has_rings: bool,
    /// Whether free cells have their variables' names, and cells that an open list does not have yet are told apart.
    pub shows_names: bool,
    pub scale: Scale,
}

/// A bound cell, by its index in the list.
#[derive(Debug)]
struct FilledCell<'a> {
    index: usize,
    value: &'a Value,
    strength: Strength,
}

impl Cells<'_> {
    pub fn draw(self, picture: &mut Picture, strength_of: impl Fn(&Value) -> Strength) {
        let filled = self.members.iter().enumerate().filter_map(|(index, member)| {
            member.value().map(|value| FilledCell { index, value, strength: strength_of(value) })
        });
        let (written, earlier): (Vec<_>, Vec<_>) = filled.partition(|cell| self.members[cell.index].is_just_written());
        picture.group(Group::of("squares"), |picture| self.ground(picture));
        picture.group(Group::default(), |picture| {
            self.fill(picture, &earlier);
            for (index, member) in self.members.iter().enumerate() {
                if let (Member::Free(name), true) = (member, self.shows_names && self.number_size().is_some()) {
                    cell::name(picture, self.cell(index), Ink::Muted, &(**name).into());
                }
            }
        });
        // The style sheet delays these cells while the tapes slide. Tiny cells are too numerous for that.
        let waits = !written.is_empty() && self.number_size().is_some();
        picture.group(Group::of(if waits { "written" } else { "" }), |picture| {
            self.fill(picture, &written);
            let ringed = written.iter().map(|cell| cell.index).filter(|_| self.has_rings);
            self.outline(picture, ringed, self.layer.ink(), THIN_LINE.of(self.pitch));
        });
    }

    /// Outlines the cells at the indices that are wanted.
    pub fn light(self, picture: &mut Picture, is_wanted: impl Fn(usize) -> bool) {
        let mut wanted = (0..self.members.len()).filter(|&index| is_wanted(index)).peekable();
        if wanted.peek().is_some() {
            let width = THICK_LINE.of(self.pitch);
            picture.group(Group::of("lit"), |picture| self.outline(picture, wanted, Ink::Pointer, width));
        }
    }

    pub fn cell(self, index: usize) -> Rect {
        self.stretch(index, 1)
    }

    /// The rectangle of `count` cells, starting at `index`.
    fn stretch(self, index: usize, count: usize) -> Rect {
        Rect::new((self.first + index as i32) as f32 * self.pitch, 0.0, count as f32 * self.pitch, self.pitch)
    }

    /// The font size of the numbers, or `None` if they would be too small to read.
    fn number_size(self) -> Option<f32> {
        let largest = if self.n < TWO_DIGITS { LARGEST_ONE_DIGIT_SIZE } else { LARGEST_TWO_DIGIT_SIZE };
        let size = (NUMBER_SIZE * self.pitch).max(self.scale.small).min(largest * self.pitch);
        (size >= SMALLEST_TEXT).then_some(size)
    }

    /// Cells that are too small for a number have thinner lines between them.
    fn line_width(self) -> f32 {
        self.scale.hairline * if self.number_size().is_some() { 1.0 } else { 0.4 }
    }

    fn outline(self, picture: &mut Picture, indices: impl Iterator<Item = usize>, ink: Ink, width: f32) {
        let mut outlines = Path::default();
        indices.for_each(|index| outlines.rect(self.cell(index).inset(width / 2.0)));
        picture.path(outlines, Style::stroke(ink, width));
    }

    /// Draws the background: white where the list has a cell, and dashed where it has none yet.
    fn ground(self, picture: &mut Picture) {
        let is_made = |member: &Member| match member {
            Member::Free(_) | Member::Bound(_) => true,
            Member::NotYetMade => !self.shows_names,
            Member::PastTheEnd => false,
        };
        picture.rect(self.stretch(0, self.members.len()), 0.0, Style::fill(Ink::Paper));
        let mut first = 0;
        for alike in self.members.chunk_by(|one, next| (is_made(one) && is_made(next)) || one == next) {
            let stretch = self.stretch(first, alike.len());
            if is_made(&alike[0]) {
                let line = Style::stroke(Ink::Rule, self.line_width());
                picture.rect(stretch, 0.0, line.on(Ink::Card));
                picture.path(dividers(stretch, alike.len()), line);
            } else if alike[0] == Member::NotYetMade {
                picture.path(self.dashes(first, alike.len()), Style::stroke(Ink::Rule, self.scale.hairline).dashed());
            }
            first += alike.len();
        }
    }

    /// The outlines of cells that do not exist yet. Tiny cells get one line through them all, since outlines would blur.
    fn dashes(self, first: usize, count: usize) -> Path {
        if self.number_size().is_none() {
            let stretch = self.stretch(first, count);
            return Path::line(stretch.at(0.0, 0.5), stretch.at(1.0, 0.5));
        }
        let mut path = Path::default();
        (first..first + count).for_each(|index| path.rect(self.cell(index).inset(self.pitch * DASHES_INSET)));
        path
    }

    /// Draws bound cells, with their values if there is room. Adjacent tiny cells are merged into one rectangle.
    fn fill(self, picture: &mut Picture, cells: &[FilledCell]) {
        let size = self.number_size();
        let are_joined = |one: &FilledCell, next: &FilledCell| {
            size.is_none() && one.strength == next.strength && one.index + 1 == next.index
        };
        for (strength, ground, face, ink) in [
            (Strength::Faint, self.layer.faint(), Face::Regular, self.layer.ink()),
            (Strength::Tinted, self.layer.tint(), Face::Bold, self.layer.ink()),
            (Strength::Solid, self.layer.ink(), Face::Bold, Ink::Card),
        ] {
            let mut path = Path::default();
            for joined in cells.chunk_by(are_joined).filter(|joined| joined[0].strength == strength) {
                path.rect(self.stretch(joined[0].index, joined.len()).inset(self.line_width() / 2.0));
            }
            picture.path(path, Style::fill(ground));
            let Some(size) = size else { continue };
            for FilledCell { index, value, .. } in cells.iter().filter(|cell| cell.strength == strength) {
                let text = value.queen.map_or_else(|| Printer::BRIEF.print(&value.term), |queen| queen.to_string());
                cell::words(picture, self.cell(*index), Font::new(size, face, ink), &text.into());
            }
        }
    }
}

/// The lines that divide `stretch` into `cells` cells, as one polyline that runs up and down them and along its edges.
fn dividers(stretch: Rect, cells: usize) -> Path {
    let ends = |line: usize| [line % 2, 1 - line % 2].map(|down| stretch.at(line as f32 / cells as f32, down as f32));
    if cells > 1 { Path { runs: vec![(1..cells).flat_map(ends).collect()] } } else { Path::default() }
}
