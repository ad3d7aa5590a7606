//! One row of the outline.

use super::outline::OutlineRow;
use crate::scene::panels::general::GeneralView;
use crate::scene::signs::Sign;
use crate::scene::{Action, Group, Picture};
use crate::text::derivation::{Membership, RowEmphasis, Standing, row_name};
use picture::typesetting::{CODE_ADVANCE, fold, shorten, width};
use picture::{Anchor, Face, Font, Ink, Rect, Style, Text, boxes, text};

/// The printer's detail for an atom that is shown whole.
const WHOLE: usize = 64;

// These lengths are in ems.
const NOTE_SIZE: f32 = 0.85;
const SPACE: f32 = 0.4;

/// The words of a row: its tag, its atom, and whether the atom is in the specification.
#[derive(Debug)]
pub struct Wording<'a> {
    row: &'a OutlineRow,
    tag: Text,
    atom: Text,
    membership: Option<Membership>,
}

impl<'a> Wording<'a> {
    /// The words of `row`, folded to fit in `ems`.
    pub fn read(view: &GeneralView, row: &'a OutlineRow, ems: f32) -> Wording<'a> {
        let term = view.data.atom(row.node.goal);
        let membership = view.commentary.and_then(|commentary| commentary.membership(&term));
        let term = view.shown(term);
        let mut wording = Wording { row, tag: row.standing.tag().into(), atom: Text::default(), membership };
        let room = ems - wording.width();
        // Measure plain text, which is much quicker to build and has the same width.
        wording.atom = if width(&view.printer(WHOLE).print(&term).into(), Face::Code) <= room {
            view.atom(view.printer(WHOLE), &term)
        } else {
            // Values say more than the names of variables, so the names are dropped first.
            let unnamed = term.unnamed();
            shorten(&fold(room, |detail| view.atom(view.printer(detail), &unnamed)), Face::Code, room)
        };
        wording
    }

    /// The width of the words, in ems.
    pub fn width(&self) -> f32 {
        let verdict = |membership: Membership| width(&membership.words().into(), Face::Bold) * NOTE_SIZE + 1.0 + SPACE;
        let tag = boxes::pill_size(Font::new(NOTE_SIZE, Face::Code, Ink::Text), &self.tag).width;
        tag + width(&self.atom, Face::Code) + CODE_ADVANCE + SPACE + self.membership.map_or(0.0, verdict)
    }

    /// Draws the row in `band`, with a font of `em` pixels. With an action it is a button.
    pub fn draw(&self, picture: &mut Picture, mut band: Rect, em: f32, emphasis: RowEmphasis, action: Option<Action>) {
        let OutlineRow { level, standing, node, .. } = *self.row;
        let name = row_name(level, &self.atom, standing, self.membership, emphasis);
        picture.group(Group { action, ..Group::named("atom", name) }, |picture| {
            picture.rect(
                band,
                em / 4.0,
                if emphasis == RowEmphasis::Current { Style::fill(Ink::Used) } else { Style::UNSEEN },
            );
            let ink = match standing {
                Standing::Open => Ink::Pointer,
                Standing::Failed => Ink::Clash,
                Standing::Resolved { .. } => Ink::Muted,
            };
            let (font, outline) =
                (Font::new(NOTE_SIZE * em, Face::Code, ink), Style::stroke(ink, em / 16.0).on(Ink::Card));
            let centre = band.take_left(boxes::pill_size(font, &self.tag).width).centre();
            boxes::pill(
                picture,
                centre,
                font,
                &self.tag,
                if standing == Standing::Open { outline.dashed() } else { outline },
            );
            // The spaces also separate the words when the row is read as one text.
            picture.text(band.at(0.0, 0.5), font.sized(em).in_ink(Ink::Text), text![" ", &self.atom]);
            let Some(membership) = self.membership else { return };
            // Only a proved atom outside S shows that the program is wrong, so only that case is red.
            let mut font = Font::new(font.size, Face::Regular, Ink::Muted).anchored(Anchor::End);
            let sign = band.take_right((1.0 + SPACE) * em).centre();
            if membership == Membership::Outside && node.is_proved {
                font = font.bold().in_ink(Ink::Clash);
                Sign::Cross.draw(picture, sign, em, font.ink);
            } else if membership == Membership::Inside {
                Sign::Tick.draw(picture, sign, em, font.ink);
            }
            picture.text(band.at(1.0, 0.5), font, text![" ", membership.words()]);
        });
    }
}
