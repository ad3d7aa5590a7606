//! One clause of the program panel, tagged with what the step did with it. Lengths are in ems.

use super::lines::{INDENT, TAG_WIDTH};
use super::status::{ClauseStatus, ClauseTag, choosing};
use crate::options::Panel;
use crate::scene::panels::general::GeneralView;
use crate::scene::signs::Sign;
use crate::scene::{Group, Picture};
use crate::text::goals::clause_number;
use picture::typesetting::{shorten, width};
use picture::{Anchor, Face, Font, Ink, Path, Point, Rect, Scale, Style, Text, text};

const PADDING: f32 = 0.4;
const RADIUS: f32 = 0.3;
/// The unfilled gap above and below a clause, which separates it from its neighbours.
const SEAM_PIXELS: f32 = 1.0;
const CHOSEN_STROKE_PIXELS: f32 = 2.0;
/// A tolerance, so that rounding does not truncate a head that the font was sized to fit.
const SLACK: f32 = 0.1;

/// What a tag needs beside its words: its sign, the padding and a gap.
const TAG_MARGINS: f32 = 2.0;
/// The distance from the start of the tag's words back to the centre of its sign.
const SIGN_DISTANCE: f32 = 0.6;

/// The room to the left of the code, for the widest of the clauses' numbers.
pub fn gutter(view: &GeneralView) -> f32 {
    let widest = clause_number(view.program().clauses().len().saturating_sub(1));
    PADDING + width(&text![widest, " "], Face::Code)
}

#[derive(Debug)]
pub struct StatusLook {
    pub tag: Ink,
    pub ground: Ink,
    pub sign: Option<Sign>,
}

pub fn look(status: ClauseStatus) -> StatusLook {
    let (tag, ground, sign) = match status {
        ClauseStatus::Used => (Ink::Text, Ink::Used, Some(Sign::Tick)),
        ClauseStatus::Clashed | ClauseStatus::Faulty => (Ink::Clash, Ink::ClashTint, Some(Sign::Cross)),
        ClauseStatus::LeftToTry => (Ink::Pointer, Ink::Card, Some(Sign::Backtrack)),
        ClauseStatus::Added => (Ink::Answer, Ink::AnswerTint, None),
        ClauseStatus::Removed => (Ink::Clash, Ink::Card, None),
        ClauseStatus::Undone | ClauseStatus::Pruned | ClauseStatus::InLibrary => (Ink::Muted, Ink::Card, None),
    };
    StatusLook { tag, ground, sign }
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
    /// Draws the clause as a button that chooses it.
    pub fn draw(&self, picture: &mut Picture, view: &GeneralView) {
        let tag = ClauseTag::of(view, self.index);
        let is_chosen = view.chosen_clause() == Some(self.index);
        let purpose = if is_chosen { "Chosen. Follow the step again" } else { "Show its unification" };
        let state = tag.as_ref().map(|tag| format!(" {}.", tag.full)).unwrap_or_default();
        let button = Group {
            key: Some(self.index as i32),
            label: Some(format!("({}) {}{state} {purpose}", self.index + 1, Text::join(&self.lines, " "))),
            action: Some(choosing(view, self.index)),
            faded: view.cited_clause.is_some_and(|cited| cited != self.index),
            ..Group::of(tag.as_ref().map_or("clause", |tag| tag.status.class()))
        };
        let can_show = view.options.shows(Panel::Unification) || view.options.lets_panels_open();
        let group = if can_show { button } else { Group { label: None, action: None, ..button } };
        picture.group(group, |picture| {
            let ground = Rect { x: self.rect.x, width: self.rect.width, ..self.rect.inset(SEAM_PIXELS) };
            picture.rect(
                ground,
                self.em * RADIUS,
                Style::fill(tag.as_ref().map_or(Ink::Card, |tag| look(tag.status).ground)),
            );
            if is_chosen {
                picture.rect(ground, self.em * RADIUS, Style::stroke(Ink::Pointer, CHOSEN_STROKE_PIXELS));
            }
            picture.text(self.at(PADDING, 0), Font::new(self.em, Face::Code, Ink::Muted), clause_number(self.index));
            self.draw_code(picture, gutter(view));
            if !view.step.database.has(self.index) {
                self.strike_out(picture, gutter(view));
            }
            if let Some(tag) = tag {
                self.draw_tag(picture, gutter(view), tag);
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

    fn strike_out(&self, picture: &mut Picture, gutter: f32) {
        for (index, line) in self.lines.iter().enumerate() {
            let (indent, beside) = if index == 0 { (0.0, TAG_WIDTH) } else { (INDENT, INDENT) };
            let length = width(line, Face::Code).min(self.room(gutter) - beside);
            let stroke = Path::line(self.at(gutter + indent, index), self.at(gutter + indent + length, index));
            picture.path(stroke, Style::stroke(Ink::Clash, 2.0 * self.scale.hairline));
        }
    }

    /// Draws the tag in full if there is room beside the head, or else as one word.
    fn draw_tag(&self, picture: &mut Picture, gutter: f32, tag: ClauseTag) {
        let look = look(tag.status);
        let font = Font::new(self.scale.small.min(self.em), Face::Bold, look.tag).anchored(Anchor::End);
        let free = self.room(gutter) - width(&self.lines[0], Face::Code) - TAG_MARGINS;
        let words = if font.width(&tag.full) < free * self.em { tag.full } else { tag.status.word().into() };
        let end = Point { x: self.rect.right() - self.em * PADDING, ..self.at(0.0, 0) };
        let centre = Point { x: end.x - font.width(&words) - self.em * SIGN_DISTANCE, ..end };
        picture.text(end, font, words);
        if let Some(sign) = look.sign {
            sign.draw(picture, centre, self.em, look.tag);
        }
    }
}
