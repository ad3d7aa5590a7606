//! One row of the outline. Its origin is the middle of its left end, so that one offset moves the whole row.

use super::outline::OutlineRow;
use crate::scene::panels::general::GeneralView;
use crate::scene::{Action, Group, Picture};
use crate::text::derivation::{Membership, RowEmphasis, Standing, row_name};
use picture::typesetting::{fold, shorten, width};
use picture::{Anchor, Face, Font, Ink, Path, Point, Rect, Style, Text, text};
use prolog::timeline::Target;

/// The printer's detail for an atom that is shown whole.
const WHOLE: usize = 64;

// These lengths are in ems.
pub const ROW_HEIGHT: f32 = 1.5;
const TAG_SIZE: f32 = 0.8;
const TAG_HEIGHT: f32 = 1.15;
const TAG_PADDING: f32 = 0.25;
const RADIUS: f32 = 0.25;
const SPACE: f32 = 0.4;
const STROKE: f32 = 0.07;
/// The distance from the left of a tag to the line that goes down to its children.
const STEM_INSET: f32 = 0.4;
const VERDICT_SIGN: f32 = 0.6;

/// The words of a row.
#[derive(Debug)]
pub struct Wording {
    tag: Text,
    atom: Text,
    pub membership: Option<Membership>,
}

impl Wording {
    /// The words of `row`, folded to fit in `ems`.
    pub fn read(view: &GeneralView, row: &OutlineRow, ems: f32) -> Wording {
        let term = view.data.atom(row.node.goal);
        let membership = view.commentary.and_then(|commentary| commentary.membership(&term));
        let mut wording = Wording { tag: row.standing.tag().into(), atom: Text::default(), membership };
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

    fn tag_width(&self) -> f32 {
        Font::new(TAG_SIZE, Face::Code, Ink::Text).width(&self.tag) + 2.0 * TAG_PADDING
    }

    /// The width of the words, in ems.
    pub fn width(&self) -> f32 {
        let verdict = self.membership.map_or(0.0, |membership| {
            width(&membership.words().into(), Face::Bold) * TAG_SIZE + VERDICT_SIGN + 2.0 * SPACE
        });
        self.tag_width() + SPACE + Font::new(1.0, Face::Code, Ink::Text).width(&self.atom) + SPACE + verdict
    }
}

#[derive(Debug)]
pub struct RowDrawing<'a> {
    pub row: &'a OutlineRow,
    pub wording: Wording,
    pub emphasis: RowEmphasis,
    /// The step that resolved the row's goal, if the row is a button.
    pub target: Option<Target>,
    /// The font size. It and the lengths below are in pixels.
    pub em: f32,
    pub width: f32,
    /// The left end of the caller's row.
    pub parent: Option<Point>,
}

impl RowDrawing<'_> {
    pub fn draw(mut self, picture: &mut Picture) {
        let em = self.em;
        if let Some(parent) = self.parent {
            let x = parent.x + STEM_INSET * em;
            let elbow =
                vec![Point::new(x, parent.y + ROW_HEIGHT * em / 2.0), Point::new(x, 0.0), Point::new(x.max(0.0), 0.0)];
            picture.path(Path { runs: vec![elbow] }, Style::stroke(Ink::Edge, STROKE * em));
        }
        let Wording { atom, membership, .. } = &self.wording;
        let name = row_name(self.row.level, atom, self.row.standing, *membership, self.emphasis);
        let group = Group { label: Some(name), action: self.target.take().map(Action::Go), ..Group::of("atom") };
        picture.group(group, |picture| {
            let ground = (self.emphasis == RowEmphasis::Current).then_some(Ink::Used);
            let band = Rect::new(0.0, -ROW_HEIGHT * em / 2.0, self.width, ROW_HEIGHT * em);
            picture.rect(band, RADIUS * em, Style { fill: ground, stroke: None });
            self.draw_tag(picture);
            let left = Point::new((self.wording.tag_width() + SPACE) * em, 0.0);
            picture.text(left, Font::new(em, Face::Code, Ink::Text), atom);
            if let Some(membership) = *membership {
                self.draw_verdict(picture, membership);
            }
        });
    }

    fn draw_tag(&self, picture: &mut Picture) {
        let em = self.em;
        let ink = match self.row.standing {
            Standing::Open => Ink::Pointer,
            Standing::Failed => Ink::Clash,
            Standing::Resolved { .. } => Ink::Muted,
        };
        let outline = Style::stroke(ink, STROKE * em).on(Ink::Card);
        let style = if self.row.standing == Standing::Open { outline.dashed() } else { outline };
        let rect = Rect::new(0.0, -TAG_HEIGHT * em / 2.0, self.wording.tag_width() * em, TAG_HEIGHT * em);
        picture.rect(rect, RADIUS * em, style);
        picture.centred(rect.centre(), Font::new(TAG_SIZE * em, Face::Code, ink), set_apart(&self.wording.tag));
    }

    /// Draws whether the atom is in the specification S. Only a proved atom outside S shows that the program is wrong,
    /// so only that case is red.
    fn draw_verdict(&self, picture: &mut Picture, membership: Membership) {
        let em = self.em;
        let is_wrong = membership == Membership::Outside && self.row.node.is_proved;
        let ink = if is_wrong { Ink::Clash } else { Ink::Muted };
        let face = if is_wrong { Face::Bold } else { Face::Regular };
        let side = VERDICT_SIGN * em;
        let square = Rect::around(Point::new(self.width - SPACE * em - side / 2.0, 0.0), side, side);
        let font = Font::new(TAG_SIZE * em, face, ink).anchored(Anchor::End);
        picture.text(Point::new(square.x - SPACE * em, 0.0), font, text![" ", membership.words()]);
        let mut sign = Path::default();
        match membership {
            Membership::Inside => sign.tick(square),
            Membership::Outside if is_wrong => sign.cross(square),
            Membership::Outside | Membership::Untested => {}
        }
        picture.path(sign, Style::stroke(ink, 2.0 * STROKE * em));
    }
}

/// Pads `word` with spaces. They are invisible, but separate the row's words when it is read as one text.
fn set_apart(word: &Text) -> Text {
    text![" ", word, " "]
}
