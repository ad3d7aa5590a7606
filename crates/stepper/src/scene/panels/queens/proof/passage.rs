//! The words of a page, broken into lines.

use crate::scene::Picture;
use crate::scene::signs::verdict;
use crate::text::proof::ProofPage;
use crate::text::specification::Status;
use crate::text::with_list_names;
use picture::typesetting::{break_code, width, wrap};
use picture::{Anchor, Face, Font, Ink, Point, Rect, Text};

// These lengths are in ems.
const CLAIM_SIZE: f32 = 1.55;
const FORMULA_SIZE: f32 = 0.95;
/// Formulas shrink down to this font size before they are broken across lines.
const LEAST_FORMULA_SIZE: f32 = 0.75;
const CAPTION_SIZE: f32 = 0.85;
const PARAGRAPH_GAP: f32 = 0.35;

// These lengths are multiples of the line's font size.
const LINE_HEIGHT: f32 = 1.28;
const SIGN_CENTRE: f32 = 0.4;
const SIGN_ROOM: f32 = 1.1;
/// Keeps a line that just fits from being broken by rounding.
const SLACK: f32 = 0.01;

const CAPTION_SHRINKAGES: [f32; 4] = [1.0, 0.92, 0.84, 0.76];
const MOST_LINES: usize = 8;
const MOST_FORMULA_LINES: usize = 3;

#[derive(Debug)]
pub struct Passage {
    width: f32,
    height: f32,
    lines: Vec<PassageLine>,
    /// The status whose sign stands before the first line.
    sign: Option<Status>,
}

#[derive(Debug)]
struct PassageLine {
    /// The offset from the passage's top left corner to the line's anchor.
    offset: Point,
    font: Font,
    text: Text,
}

impl Passage {
    /// The claim, the plain words and the formulas.
    pub fn head(page: &ProofPage, room: f32, em: f32) -> Passage {
        let mut passage = Passage { width: room, height: 0.0, lines: Vec::new(), sign: page.status };
        let ink = if page.status == Some(Status::Fails) { Ink::Clash } else { Ink::Text };
        let claim = Font::new(CLAIM_SIZE * em, Face::Bold, ink);
        let indent = if page.status.is_some() { SIGN_ROOM * claim.size } else { 0.0 };
        passage.add(&(&page.claim).into(), claim, indent, MOST_LINES);
        passage.height += PARAGRAPH_GAP * em;
        passage.add(&with_list_names(&page.words), Font::new(em, Face::Regular, Ink::Text), 0.0, MOST_LINES);
        passage.height += PARAGRAPH_GAP * em;

        let widest = page.notation.iter().map(|line| width(line, Face::Code)).fold(0.0, f32::max);
        let size = (room / (widest + SLACK)).clamp(LEAST_FORMULA_SIZE * em, FORMULA_SIZE * em);
        for line in &page.notation {
            passage.add(line, Font::new(size, Face::Code, Ink::Text), 0.0, MOST_FORMULA_LINES);
        }
        passage
    }

    pub fn caption(page: &ProofPage, room: f32, em: f32) -> Passage {
        let mut passage = Passage { width: room, height: 0.0, lines: Vec::new(), sign: None };
        if page.caption != Text::default() {
            passage.height += PARAGRAPH_GAP * em;
            let font = Font::new(CAPTION_SIZE * em, Face::Regular, Ink::Muted).anchored(Anchor::Middle);
            // Try smaller fonts before breaking an atom across lines.
            let is_whole = |font: &Font| wrap(&page.caption, font.face, room / font.size, MOST_LINES).is_whole;
            let sizes = CAPTION_SHRINKAGES.map(|shrinkage| Font { size: font.size * shrinkage, ..font });
            let [.., smallest] = sizes;
            passage.add(&page.caption, sizes.into_iter().find(is_whole).unwrap_or(smallest), 0.0, MOST_LINES);
        }
        passage
    }

    pub fn height(&self) -> f32 {
        self.height
    }

    fn add(&mut self, text: &Text, font: Font, indent: f32, most_lines: usize) {
        let x = if font.anchor == Anchor::Middle { self.width / 2.0 } else { indent };
        let pitch = LINE_HEIGHT * font.size;
        let ems = (self.width - indent) / font.size;
        let paragraph = wrap(text, font.face, ems, most_lines);
        // An atom has no spaces to break at.
        let lines = if paragraph.is_whole { paragraph.lines } else { break_code(text, ems) };
        for text in lines {
            self.lines.push(PassageLine { offset: Point::new(x, self.height + pitch / 2.0), font, text });
            self.height += pitch;
        }
    }

    pub fn draw(&self, picture: &mut Picture, area: Rect) {
        if let (Some(status), Some(first)) = (self.sign, self.lines.first()) {
            let centre = Point::new(area.x + SIGN_CENTRE * first.font.size, area.y + first.offset.y);
            verdict(picture, status, centre, first.font);
        }
        for PassageLine { offset, font, text } in &self.lines {
            picture.text(Point::new(area.x + offset.x, area.y + offset.y), *font, text);
        }
    }
}
