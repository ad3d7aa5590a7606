//! One clause of the program panel, tagged with what the step did with it. Lengths are in ems.

use super::lines::{INDENT, TAG_WIDTH};
use crate::prolog::{Choice, ClashCause, StepReport};
use crate::scene::typesetting::{shorten, width};
use crate::scene::{Anchor, Face, Font, Group, Ink, Path, Picture, Point, Rect, Style, View};
use crate::text::Text;

/// Left of the code, for the clause's number.
pub const GUTTER: f32 = 2.9;
const NUMBER_WIDTH: f32 = 2.4;
const PADDING: f32 = 0.4;
const RADIUS: f32 = 0.3;
/// Left unfilled above and below, to part the clause from its neighbours.
const SEAM_PIXELS: f32 = 1.0;
const CITED_STROKE_PIXELS: f32 = 3.0;
/// So that rounding does not cut a head that the type was sized for.
const SLACK: f32 = 0.1;

const TAG_SIZE: f32 = 0.88;
/// What a tag needs beside its words: its sign, the padding and a gap.
const TAG_MARGINS: f32 = 2.0;
/// The printer's detail for the terms that clash.
const CLASH_DETAIL: usize = 2;
const SIGN_SIDE: f32 = 0.55;
/// From the tag's words back to the centre of its sign.
const SIGN_DISTANCE: f32 = 0.6;
const SIGN_STROKE: f32 = 0.13;

/// What the step did with a clause.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Status {
    Used,
    Clashed,
    Undone,
    Idle,
}

impl Status {
    fn of(step: &StepReport, clause: usize) -> Status {
        if step.position.clause() == Some(clause) {
            Status::Used
        } else if step.clashes.iter().any(|clash| clash.clause == clause) || step.passed.contains(&clause) {
            Status::Clashed
        } else if step.goal.is_some() && step.undone.first() == Some(&Choice::clause(clause)) {
            Status::Undone
        } else {
            Status::Idle
        }
    }

    fn class(self) -> &'static str {
        match self {
            Status::Used => "clause used",
            Status::Clashed => "clause clash",
            Status::Undone => "clause undone",
            Status::Idle => "clause",
        }
    }

    fn ink(self) -> Ink {
        match self {
            Status::Used => Ink::Text,
            Status::Clashed => Ink::Clash,
            Status::Undone | Status::Idle => Ink::Muted,
        }
    }

    fn ground(self) -> Ink {
        match self {
            Status::Used => Ink::Used,
            Status::Clashed => Ink::ClashTint,
            Status::Undone | Status::Idle => Ink::Card,
        }
    }
}

/// A clause in its place on the card.
#[derive(Debug)]
pub struct Band {
    pub index: usize,
    /// The head's comes first.
    pub lines: Vec<Text>,
    pub rect: Rect,
    /// In pixels.
    pub em: f32,
}

impl Band {
    pub fn draw(&self, picture: &mut Picture, view: &View) {
        let status = Status::of(view.step, self.index);
        picture.group(Group::of(status.class()), |picture| {
            let ground = Rect { x: self.rect.x, width: self.rect.width, ..self.rect.inset(SEAM_PIXELS) };
            picture.rect(ground, self.em * RADIUS, Style::fill(status.ground()));
            if view.cited_clause() == Some(self.index) {
                picture.rect(self.rect, self.em * RADIUS, Style::stroke(Ink::Pointer, CITED_STROKE_PIXELS));
            }
            self.draw_code(picture);
            self.draw_tag(picture, view, status);
        });
    }

    /// The point so many ems from the left, in the middle of a line.
    fn at(&self, indent: f32, line: usize) -> Point {
        let pitch = self.rect.height / self.lines.len() as f32;
        Point::new(self.rect.x + indent * self.em, self.rect.y + pitch / 2.0 + line as f32 * pitch)
    }

    /// The ems right of the gutter.
    fn room(&self) -> f32 {
        self.rect.width / self.em - GUTTER
    }

    fn draw_code(&self, picture: &mut Picture) {
        let code = Font::new(self.em, Face::Code, Ink::Text);
        let number = Text::from(format!("({})", self.index + 1));
        let number_font = Font { ink: Ink::Muted, ..code }.fitting(&number, self.em * NUMBER_WIDTH);
        picture.text(self.at(PADDING, 0), number_font, number);
        let head = shorten(&self.lines[0], Face::Code, self.room() - TAG_WIDTH + SLACK);
        picture.text(self.at(GUTTER, 0), code, head);
        for (index, line) in self.lines.iter().enumerate().skip(1) {
            picture.text(self.at(GUTTER + INDENT, index), code, shorten(line, Face::Code, self.room() - INDENT));
        }
    }

    fn draw_tag(&self, picture: &mut Picture, view: &View, status: Status) {
        let font = Font::new(self.em * TAG_SIZE, Face::Bold, status.ink()).anchored(Anchor::End);
        let tag = match status {
            Status::Used => "used".into(),
            Status::Clashed => self.clash_tag(view, font),
            Status::Undone => "undone".into(),
            Status::Idle => return,
        };
        let end = Point { x: self.rect.right() - self.em * PADDING, ..self.at(0.0, 0) };
        let centre = Point { x: end.x - font.width(&tag) - self.em * SIGN_DISTANCE, ..end };
        let spot = Rect::around(centre, self.em * SIGN_SIDE, self.em * SIGN_SIDE);
        let mut sign = Path::default();
        match status {
            Status::Used => sign.tick(spot),
            Status::Clashed => sign.cross(spot),
            Status::Undone | Status::Idle => {}
        }
        picture.text(end, font, tag);
        picture.path(sign, Style::stroke(status.ink(), self.em * SIGN_STROKE));
    }

    /// Names the terms that clash, if there is room beside the head.
    fn clash_tag(&self, view: &View, font: Font) -> Text {
        let first = view.step.clashes.iter().find(|clash| clash.clause == self.index);
        if let Some(ClashCause::Mismatch { goal, head }) = first.map(|clash| &clash.cause) {
            let printer = view.printer(CLASH_DETAIL);
            let detailed = Text::from(format!("clash: {} ≠ {}", printer.print(goal), printer.print(head)));
            let free = self.room() - width(&self.lines[0], Face::Code) - TAG_MARGINS;
            if font.width(&detailed) < free * self.em {
                return detailed;
            }
        }
        "clash".into()
    }
}
