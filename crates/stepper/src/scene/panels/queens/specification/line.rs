//! The blocks of a page, broken into lines. Lengths are in ems.

use crate::scene::Picture;
use crate::scene::signs::verdict;
use crate::text::specification::{Block, CheckedClaim, QueensTable, Status};
use picture::typesetting::{break_code, wrap};
use picture::{Face, Font, Ink, Point, Text};

const HEADING_SIZE: f32 = 1.1;
const SMALL_SIZE: f32 = 0.88;
/// The height of a line, as a multiple of its font size.
const PITCH: f32 = 1.3;
const HEADING_GAP: f32 = 0.7;
const BLOCK_GAP: f32 = 0.25;
const SIGN_ROOM: f32 = 1.3;
const SIGN_CENTRE: f32 = 0.45;
const CELL_GAP: f32 = 0.3;
const MOST_LINES: usize = 8;

#[derive(Debug)]
pub struct ProseLine {
    /// The gap above the line.
    gap: f32,
    /// The line's font, whose size is in ems.
    font: Font,
    width: f32,
    content: LineContent,
}

#[derive(Debug)]
enum LineContent {
    Words {
        indent: f32,
        sign: Option<Status>,
        text: Text,
    },
    /// A row of a table.
    Cells(Vec<Text>),
}

impl ProseLine {
    pub fn height(&self) -> f32 {
        self.gap + PITCH * self.font.size
    }

    /// Draws the line. `corner` and `em` are in pixels.
    pub fn draw(self, picture: &mut Picture, corner: Point, em: f32) {
        let y = corner.y + (self.gap + PITCH * self.font.size / 2.0) * em;
        let at = |x: f32| Point::new(corner.x + x * em, y);
        let font = Font { size: self.font.size * em, ..self.font };
        match self.content {
            LineContent::Words { indent, sign, text } => {
                if let Some(status) = sign {
                    verdict(picture, status, at(SIGN_CENTRE), font);
                }
                picture.text(at(indent), font, text);
            }
            LineContent::Cells(cells) => {
                let width = self.width / cells.len() as f32;
                for (index, cell) in cells.into_iter().enumerate() {
                    let font = font.fitting(&cell, (width - CELL_GAP) * em);
                    picture.centred(at((index as f32 + 0.5) * width), font, cell);
                }
            }
        }
    }
}

pub fn lines(block: &Block, width: f32) -> Vec<ProseLine> {
    let mut lines = match block {
        Block::Heading(text) => words(text, Font::new(HEADING_SIZE, Face::Bold, Ink::Text), 0.0, width),
        Block::Paragraph(text) => words(text, Font::new(1.0, Face::Regular, Ink::Text), 0.0, width),
        Block::Note(text) => words(text, Font::new(SMALL_SIZE, Face::Regular, Ink::Muted), 0.0, width),
        Block::Formula(text) => words(text, Font::new(SMALL_SIZE, Face::Code, Ink::Text), SIGN_ROOM, width),
        Block::Check(found) => check(found, width),
        Block::Queens(queens) => table(queens, width),
        // Nothing can be pointed at in a file, and the page about the step has no figure.
        Block::Hint(_) | Block::Figure(_) => Vec::new(),
    };
    if let Some(first) = lines.first_mut() {
        first.gap = if matches!(block, Block::Heading(_)) { HEADING_GAP } else { BLOCK_GAP };
    }
    lines
}

fn words(text: &Text, font: Font, indent: f32, width: f32) -> Vec<ProseLine> {
    let room = (width - indent) / font.size;
    let texts = match font.face {
        Face::Code => break_code(text, room),
        Face::Regular | Face::Bold => wrap(text, font.face, room, MOST_LINES).lines,
    };
    let line = |text| ProseLine { gap: 0.0, font, width, content: LineContent::Words { indent, sign: None, text } };
    texts.into_iter().map(line).collect()
}

fn check(CheckedClaim { status, claim, reason }: &CheckedClaim, width: f32) -> Vec<ProseLine> {
    let ink = |usual| if *status == Status::Fails { Ink::Clash } else { usual };
    let mut lines = words(claim, Font::new(1.0, Face::Regular, ink(Ink::Text)), SIGN_ROOM, width);
    if let Some(ProseLine { content: LineContent::Words { sign, .. }, .. }) = lines.first_mut() {
        *sign = Some(*status);
    }
    if !reason.is_empty() {
        lines.extend(words(&reason.into(), Font::new(SMALL_SIZE, Face::Regular, ink(Ink::Muted)), SIGN_ROOM, width));
    }
    lines
}

fn table(table: &QueensTable, width: f32) -> Vec<ProseLine> {
    let row = |cells: &[Text], size| ProseLine {
        gap: 0.0,
        font: Font::new(size, Face::Regular, Ink::Text),
        width,
        content: LineContent::Cells(cells.to_vec()),
    };
    let mut lines = vec![row(&table.headings, SMALL_SIZE)];
    lines.extend(table.rows.iter().map(|queen| row(&queen.cells, 1.0)));
    lines
}
