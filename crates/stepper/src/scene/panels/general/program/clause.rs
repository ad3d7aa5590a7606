//! One clause of the program panel, tagged with what the step did with it. Lengths are in ems.

use super::lines::{INDENT, TAG_WIDTH};
use crate::options::Panel;
use crate::scene::panels::general::GeneralView;
use crate::scene::panels::general::unification::showing;
use crate::scene::signs::Sign;
use crate::scene::{Action, Group, Picture};
use crate::text::unification;
use picture::typesetting::{shorten, width};
use picture::{Anchor, Face, Font, Ink, Point, Rect, Style, Text, text};
use prolog::{Attempt, Clash, ClashCause};

/// The room to the left of the code for the clause's number.
pub const GUTTER: f32 = 2.9;
const NUMBER_WIDTH: f32 = 2.4;
const PADDING: f32 = 0.4;
const RADIUS: f32 = 0.3;
/// The unfilled gap above and below a clause, which separates it from its neighbours.
const SEAM_PIXELS: f32 = 1.0;
const CITED_STROKE_PIXELS: f32 = 3.0;
const CHOSEN_STROKE_PIXELS: f32 = 2.0;
/// A tolerance, so that rounding does not truncate a head that the font was sized to fit.
const SLACK: f32 = 0.1;

const TAG_SIZE: f32 = 0.88;
/// What a tag needs beside its words: its sign, the padding and a gap.
const TAG_MARGINS: f32 = 2.0;
/// The printer's detail for the terms that clash.
const CLASH_DETAIL: usize = 2;
/// The distance from the start of the tag's words back to the centre of its sign.
const SIGN_DISTANCE: f32 = 0.6;

/// What the step did with a clause.
#[derive(Clone, Copy, Debug, PartialEq)]
enum ClauseStatus {
    Used,
    Clashed,
    Undone,
    LeftToTry,
    Pruned,
    Idle,
}

impl ClauseStatus {
    fn of(view: &GeneralView, clause: usize) -> ClauseStatus {
        match view.step.attempt(view.program(), clause) {
            Some(Attempt::Used) => ClauseStatus::Used,
            Some(Attempt::Clashed) => ClauseStatus::Clashed,
            _ if view.step.passed.contains(&clause) => ClauseStatus::Clashed,
            _ if view.step.prunes(clause) => ClauseStatus::Pruned,
            Some(Attempt::Undone) => ClauseStatus::Undone,
            Some(Attempt::LeftToTry) => ClauseStatus::LeftToTry,
            Some(Attempt::TriedEarlier) | None => ClauseStatus::Idle,
        }
    }

    fn class(self) -> &'static str {
        match self {
            ClauseStatus::Used => "clause used",
            ClauseStatus::Clashed => "clause clash",
            ClauseStatus::Undone => "clause undone",
            ClauseStatus::LeftToTry => "clause left",
            ClauseStatus::Pruned => "clause pruned",
            ClauseStatus::Idle => "clause",
        }
    }

    fn ink(self) -> Ink {
        match self {
            ClauseStatus::Used => Ink::Text,
            ClauseStatus::Clashed => Ink::Clash,
            ClauseStatus::LeftToTry => Ink::Pointer,
            ClauseStatus::Undone | ClauseStatus::Pruned | ClauseStatus::Idle => Ink::Muted,
        }
    }

    fn ground(self) -> Ink {
        match self {
            ClauseStatus::Used => Ink::Used,
            ClauseStatus::Clashed => Ink::ClashTint,
            ClauseStatus::Undone | ClauseStatus::LeftToTry | ClauseStatus::Pruned | ClauseStatus::Idle => Ink::Card,
        }
    }
}

/// A clause in its place on the card.
#[derive(Debug)]
pub struct Band {
    pub index: usize,
    /// The clause's lines, starting with the head.
    pub lines: Vec<Text>,
    pub rect: Rect,
    /// The font size, in pixels.
    pub em: f32,
}

impl Band {
    /// Draws the clause as a button that chooses it, to show its unification with the step's goal. If the clause is
    /// already chosen, the button goes back to following the step.
    pub fn draw(&self, picture: &mut Picture, view: &GeneralView) {
        let status = ClauseStatus::of(view, self.index);
        let font = Font::new(self.em * TAG_SIZE, Face::Bold, status.ink()).anchored(Anchor::End);
        let tag = self.tag(view, status, font);
        let is_chosen = view.chosen_clause() == Some(self.index);
        let (choice, purpose) = if is_chosen {
            (None, "Chosen. Follow the step again")
        } else {
            (Some(self.index), "Show its unification")
        };
        let state = tag.as_ref().map(|tag| format!(" {tag}.")).unwrap_or_default();
        let button = Group {
            key: Some(self.index as i32),
            label: Some(format!("({}) {}{state} {purpose}", self.index + 1, Text::join(&self.lines, " "))),
            action: Some(Action::Choose(showing(view, choice))),
            ..Group::of(status.class())
        };
        // No option can name a clause of the library.
        let is_library = view.program().is_library(self.index);
        let can_show = view.options.shows(Panel::Unification) || view.options.lets_panels_open();
        let group = if can_show && !is_library { button } else { Group { label: None, action: None, ..button } };
        picture.group(group, |picture| {
            let ground = Rect { x: self.rect.x, width: self.rect.width, ..self.rect.inset(SEAM_PIXELS) };
            picture.rect(ground, self.em * RADIUS, Style::fill(status.ground()));
            if view.cited_clause == Some(self.index) {
                picture.rect(self.rect, self.em * RADIUS, Style::stroke(Ink::Pointer, CITED_STROKE_PIXELS));
            } else if is_chosen {
                picture.rect(ground, self.em * RADIUS, Style::stroke(Ink::Pointer, CHOSEN_STROKE_PIXELS));
            }
            if !is_library {
                self.draw_number(picture);
            }
            self.draw_code(picture);
            if let Some(tag) = tag {
                self.draw_tag(picture, status, font, tag);
            }
        });
    }

    /// The point `indent` ems from the left, halfway up the given line.
    fn at(&self, indent: f32, line: usize) -> Point {
        let pitch = self.rect.height / self.lines.len() as f32;
        Point::new(self.rect.x + indent * self.em, self.rect.y + pitch / 2.0 + line as f32 * pitch)
    }

    /// The width to the right of the gutter, in ems.
    fn room(&self) -> f32 {
        self.rect.width / self.em - GUTTER
    }

    fn draw_number(&self, picture: &mut Picture) {
        let number = Text::from(format!("({})", self.index + 1));
        let font = Font::new(self.em, Face::Code, Ink::Muted).fitting(&number, self.em * NUMBER_WIDTH);
        picture.text(self.at(PADDING, 0), font, number);
    }

    fn draw_code(&self, picture: &mut Picture) {
        let code = Font::new(self.em, Face::Code, Ink::Text);
        let head = shorten(&self.lines[0], Face::Code, self.room() - TAG_WIDTH + SLACK);
        picture.text(self.at(GUTTER, 0), code, head);
        for (index, line) in self.lines.iter().enumerate().skip(1) {
            picture.text(self.at(GUTTER + INDENT, index), code, shorten(line, Face::Code, self.room() - INDENT));
        }
    }

    fn draw_tag(&self, picture: &mut Picture, status: ClauseStatus, font: Font, tag: Text) {
        let end = Point { x: self.rect.right() - self.em * PADDING, ..self.at(0.0, 0) };
        let centre = Point { x: end.x - font.width(&tag) - self.em * SIGN_DISTANCE, ..end };
        let sign = match status {
            ClauseStatus::Used => Some(Sign::Tick),
            ClauseStatus::Clashed => Some(Sign::Cross),
            ClauseStatus::LeftToTry => Some(Sign::Backtrack),
            ClauseStatus::Undone | ClauseStatus::Pruned | ClauseStatus::Idle => None,
        };
        picture.text(end, font, tag);
        if let Some(sign) = sign {
            sign.draw(picture, centre, self.em, status.ink());
        }
    }

    /// The tag's text: the full form if there is room beside the head, or else the brief form.
    fn tag(&self, view: &GeneralView, status: ClauseStatus, font: Font) -> Option<Text> {
        let (full, brief) = match status {
            ClauseStatus::Used => (None, "used"),
            ClauseStatus::Clashed => (self.clash(view), "clash"),
            ClauseStatus::Undone => (None, "undone"),
            ClauseStatus::LeftToTry => (Some("left to try".into()), "to try"),
            ClauseStatus::Pruned => (None, "pruned"),
            ClauseStatus::Idle => return None,
        };
        let free = self.room() - width(&self.lines[0], Face::Code) - TAG_MARGINS;
        full.filter(|full| font.width(full) < free * self.em).or_else(|| Some(brief.into()))
    }

    /// Why the clause does not fit the step's goal.
    fn clash(&self, view: &GeneralView) -> Option<Text> {
        let Clash { cause, .. } = view.step.clashes.iter().find(|clash| clash.clause == self.index)?;
        match cause {
            ClashCause::Mismatch { .. } => {
                Some(text!["clash: ", unification::clash(view.printer(CLASH_DETAIL), cause).without_variables()])
            }
            ClashCause::OccursCheck { .. } => Some("occurs check".into()),
            ClashCause::TooLarge => None,
        }
    }
}
