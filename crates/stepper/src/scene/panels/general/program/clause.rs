//! One clause of the program panel, tagged with what the step did with it. Lengths are in ems.

use super::lines::{INDENT, TAG_WIDTH};
use crate::options::Panel;
use crate::scene::panels::general::GeneralView;
use crate::scene::panels::general::unification::showing;
use crate::scene::signs::Sign;
use crate::scene::{Action, Group, Picture};
use crate::text::goals::clause_number;
use crate::text::unification;
use picture::typesetting::{shorten, width};
use picture::{Anchor, Face, Font, Ink, Point, Rect, Scale, Style, Text, text};
use prolog::{Attempt, Clash, ClashCause};

const PADDING: f32 = 0.4;
const RADIUS: f32 = 0.3;
/// The unfilled gap above and below a clause, which separates it from its neighbours.
const SEAM_PIXELS: f32 = 1.0;
const CITED_STROKE_PIXELS: f32 = 3.0;
const CHOSEN_STROKE_PIXELS: f32 = 2.0;
/// A tolerance, so that rounding does not truncate a head that the font was sized to fit.
const SLACK: f32 = 0.1;

/// What a tag needs beside its words: its sign, the padding and a gap.
const TAG_MARGINS: f32 = 2.0;
/// The printer's detail for the terms that clash.
const CLASH_DETAIL: usize = 2;
/// The distance from the start of the tag's words back to the centre of its sign.
const SIGN_DISTANCE: f32 = 0.6;

/// The room to the left of the code, for the widest of the clauses' numbers.
pub fn gutter(view: &GeneralView) -> f32 {
    let widest = clause_number(view.program().clauses().len().saturating_sub(1));
    PADDING + width(&text![widest, " "], Face::Code)
}

/// What the step did with a clause.
#[derive(Clone, Copy, Debug, PartialEq)]
enum ClauseStatus {
    Used,
    Clashed,
    Undone,
    LeftToTry,
    Pruned,
    /// The step is inside a predicate of the library, which a goal of the clause has called.
    InLibrary,
    /// The next step calls a goal of the clause, and that call is an error.
    Faulty,
    Idle,
}

impl ClauseStatus {
    fn of(view: &GeneralView, clause: usize) -> ClauseStatus {
        let is_in_library = view.step.goal.as_ref().is_some_and(|goal| goal.is_library);
        match view.step.attempt(view.program(), clause) {
            _ if view.data.faulty_goal().is_some_and(|site| site.clause == clause) => ClauseStatus::Faulty,
            Some(Attempt::Used) => ClauseStatus::Used,
            Some(Attempt::Clashed) => ClauseStatus::Clashed,
            _ if view.step.prunes(clause) => ClauseStatus::Pruned,
            Some(Attempt::Undone) => ClauseStatus::Undone,
            Some(Attempt::LeftToTry) => ClauseStatus::LeftToTry,
            _ if is_in_library && view.step.written_in == Some(clause) => ClauseStatus::InLibrary,
            Some(Attempt::TriedEarlier) | None => ClauseStatus::Idle,
        }
    }

    fn class(self) -> &'static str {
        match self {
            ClauseStatus::Used => "clause used",
            ClauseStatus::Clashed => "clause clash",
            ClauseStatus::Faulty => "clause faulty",
            ClauseStatus::Undone => "clause undone",
            ClauseStatus::LeftToTry => "clause left",
            ClauseStatus::Pruned => "clause pruned",
            ClauseStatus::InLibrary | ClauseStatus::Idle => "clause",
        }
    }

    fn ink(self) -> Ink {
        match self {
            ClauseStatus::Used => Ink::Text,
            ClauseStatus::Clashed | ClauseStatus::Faulty => Ink::Clash,
            ClauseStatus::LeftToTry => Ink::Pointer,
            ClauseStatus::Undone | ClauseStatus::Pruned | ClauseStatus::InLibrary | ClauseStatus::Idle => Ink::Muted,
        }
    }

    fn ground(self) -> Ink {
        match self {
            ClauseStatus::Used => Ink::Used,
            ClauseStatus::Clashed | ClauseStatus::Faulty => Ink::ClashTint,
            ClauseStatus::Undone
            | ClauseStatus::LeftToTry
            | ClauseStatus::Pruned
            | ClauseStatus::InLibrary
            | ClauseStatus::Idle => Ink::Card,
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
    pub scale: Scale,
}

impl Band {
    /// Draws the clause as a button that chooses it, to show its unification with the step's goal. If the clause is
    /// already chosen, the button goes back to following the step.
    pub fn draw(&self, picture: &mut Picture, view: &GeneralView) {
        let status = ClauseStatus::of(view, self.index);
        let font = Font::new(self.scale.small.min(self.em), Face::Bold, status.ink()).anchored(Anchor::End);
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
        let can_show = view.options.shows(Panel::Unification) || view.options.lets_panels_open();
        let group = if can_show { button } else { Group { label: None, action: None, ..button } };
        picture.group(group, |picture| {
            let ground = Rect { x: self.rect.x, width: self.rect.width, ..self.rect.inset(SEAM_PIXELS) };
            picture.rect(ground, self.em * RADIUS, Style::fill(status.ground()));
            if view.cited_clause == Some(self.index) {
                picture.rect(self.rect, self.em * RADIUS, Style::stroke(Ink::Pointer, CITED_STROKE_PIXELS));
            } else if is_chosen {
                picture.rect(ground, self.em * RADIUS, Style::stroke(Ink::Pointer, CHOSEN_STROKE_PIXELS));
            }
            picture.text(self.at(PADDING, 0), Font::new(self.em, Face::Code, Ink::Muted), clause_number(self.index));
            self.draw_code(picture, gutter(view));
            if let Some(tag) = tag {
                self.draw_tag(picture, status, font, tag);
            }
        });
    }

    /// The point `indent` ems from the left, halfway up the given line.
    fn at(&self, indent: f32, line: usize) -> Point {
        let from_middle = line as f32 - (self.lines.len() - 1) as f32 / 2.0;
        Point::new(self.rect.x + indent * self.em, self.rect.centre().y + from_middle * Scale::LEADING * self.em)
    }

    /// The width to the right of the gutter, in ems.
    fn room(&self, gutter: f32) -> f32 {
        self.rect.width / self.em - gutter
    }

    fn draw_code(&self, picture: &mut Picture, gutter: f32) {
        let code = Font::new(self.em, Face::Code, Ink::Text);
        let head = shorten(&self.lines[0], Face::Code, self.room(gutter) - TAG_WIDTH + SLACK);
        picture.text(self.at(gutter, 0), code, head);
        for (index, line) in self.lines.iter().enumerate().skip(1) {
            picture.text(self.at(gutter + INDENT, index), code, shorten(line, Face::Code, self.room(gutter) - INDENT));
        }
    }

    fn draw_tag(&self, picture: &mut Picture, status: ClauseStatus, font: Font, tag: Text) {
        let end = Point { x: self.rect.right() - self.em * PADDING, ..self.at(0.0, 0) };
        let centre = Point { x: end.x - font.width(&tag) - self.em * SIGN_DISTANCE, ..end };
        let sign = match status {
            ClauseStatus::Used => Some(Sign::Tick),
            ClauseStatus::Clashed | ClauseStatus::Faulty => Some(Sign::Cross),
            ClauseStatus::LeftToTry => Some(Sign::Backtrack),
            ClauseStatus::Undone | ClauseStatus::Pruned | ClauseStatus::InLibrary | ClauseStatus::Idle => None,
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
            ClauseStatus::Faulty => (Some("error ahead".into()), "error"),
            ClauseStatus::Undone => (None, "undone"),
            ClauseStatus::LeftToTry => (Some("left to try".into()), "to try"),
            ClauseStatus::Pruned => (None, "pruned"),
            ClauseStatus::InLibrary => (Some("in the library".into()), "library"),
            ClauseStatus::Idle => return None,
        };
        let free = self.room(gutter(view)) - width(&self.lines[0], Face::Code) - TAG_MARGINS;
        full.filter(|full| font.width(full) < free * self.em).or_else(|| Some(brief.into()))
    }

    /// Why the clause does not fit the step's goal.
    fn clash(&self, view: &GeneralView) -> Option<Text> {
        let Clash { cause, .. } = view.step.clashes.iter().find(|clash| clash.clause == self.index)?;
        match cause {
            ClashCause::Mismatch { .. } => {
                Some(unification::clash(view.printer(CLASH_DETAIL), cause).without_variables())
            }
            ClashCause::OccursCheck { .. } => Some("occurs check".into()),
            ClashCause::TooLarge => None,
        }
    }
}
