//! One goal, with its sign and its notes. Lengths are in ems.

use super::measures::{GUTTER, GoalMeasures, Notes, STATUS_WIDTH};
use super::stack::{GoalList, GoalRole};
use crate::options::Setting;
use crate::scene::panels::general::GeneralView;
use crate::scene::signs::{Button, Sign};
use crate::scene::{Action, Group, Medium, Picture};
use crate::text::goals;
use picture::typesetting::{break_code, fold, shorten, width};
use picture::{Face, Font, Ink, Point, Rect, Style, Text, Tone};
use prolog::{ChoicePoint, RetryOutcome, Term};

const RADIUS: f32 = 0.3;
const MOST_BAND_HEIGHT: f32 = 1.9;
const SEAM_PIXELS: f32 = 1.0;
const NOTE_SIZE: f32 = 0.8;
/// The room for a note's sign, between its left edge and its words.
const NOTE_INDENT: f32 = 1.0;
const NOTE_GAP: f32 = 0.3;
/// The goal's share of a slot's height, when the notes are under the goal.
const GOAL_SHARE: f32 = 0.55;
const BUTTON_SIDE: f32 = 1.2;
/// The room to the right of a goal for the button that unfolds it.
const BUTTON_ROOM: f32 = 1.9;
const CODE_PITCH: f32 = 1.3;
/// A long goal shrinks down to this font size before it is folded.
const LEAST_WHOLE_SIZE: f32 = 0.85;
/// An unfolded goal gets the first of these font sizes at which all of it fits.
const UNFOLDED_SIZES: [f32; 5] = [1.0, 0.85, 0.7, 0.6, 0.5];

pub struct GoalLine<'a> {
    view: &'a GeneralView<'a>,
    index: usize,
    role: GoalRole,
    goal: Term,
    /// The goal without the bindings of this step.
    earlier: Term,
    is_unfolded: bool,
}

#[derive(Debug)]
struct Note {
    sign: Option<Sign>,
    words: String,
    face: Face,
    ink: Ink,
}

impl<'a> GoalLine<'a> {
    pub fn read(view: &'a GeneralView<'a>, stack: &GoalList, index: usize) -> GoalLine<'a> {
        let goal = stack.goal(index);
        GoalLine {
            view,
            index,
            role: stack.role(index),
            goal: view.data.atom(goal),
            earlier: view.data.earlier_atom(goal),
            is_unfolded: view.options.goal.and_then(|number| stack.line_numbered(number)) == Some(index),
        }
    }

    /// How many slots the whole goal takes.
    pub fn slots_unfolded(&self, measures: &GoalMeasures) -> usize {
        let slot = measures.slots_at(0, 1);
        let room = self.code_box(measures, slot);
        let lines = break_code(&self.formula(usize::MAX), room.width / measures.em).len();
        let missing = lines as f32 * CODE_PITCH * measures.em - room.height;
        1 + (missing / slot.height).ceil().max(0.0) as usize
    }

    pub fn draw(&self, picture: &mut Picture, measures: &GoalMeasures, rect: Rect) {
        let em = measures.em;
        let code = self.code_box(measures, rect);
        let group = Group { key: Some(self.index as i32), ..Group::of(self.class()) };
        picture.group(group, |picture| {
            if let Some(ground) = self.ground() {
                let slot = measures.slots_at(0, 1).height;
                let is_roomy = measures.notes == Notes::Beside && rect.height <= slot;
                let height = if is_roomy { slot.min(MOST_BAND_HEIGHT * em) } else { rect.height };
                let band = Rect::around(rect.centre(), rect.width, height - 2.0 * SEAM_PIXELS);
                picture.rect(band, RADIUS * em, Style::fill(ground));
            }
            let gutter = Point::new(rect.x + GUTTER * em / 2.0, code.centre().y);
            match self.role {
                GoalRole::Selected => Sign::Selected.draw(picture, gutter, em, Ink::Text),
                GoalRole::Failed => Sign::Cross.draw(picture, gutter, em, Ink::Clash),
                GoalRole::Destination(_) => Sign::Backtrack.draw(picture, gutter, em, Ink::Pointer),
                GoalRole::ChoicePoint(_) | GoalRole::Waiting => {}
            }
            self.draw_goal(picture, code, em);
            self.draw_notes(picture, measures, rect, code);
        });
    }

    fn class(&self) -> &'static str {
        match self.role {
            GoalRole::ChoicePoint(_) => "choice-point",
            GoalRole::Destination(_) => "destination",
            GoalRole::Selected => "selected",
            GoalRole::Failed => "failed",
            GoalRole::Waiting => "waits",
        }
    }

    fn ground(&self) -> Option<Ink> {
        match self.role {
            GoalRole::Selected => Some(Ink::Used),
            GoalRole::Failed => Some(Ink::ClashTint),
            GoalRole::ChoicePoint(_) | GoalRole::Destination(_) | GoalRole::Waiting => None,
        }
    }

    fn is_resolved(&self) -> bool {
        matches!(self.role, GoalRole::ChoicePoint(_) | GoalRole::Destination(_))
    }

    /// The goal as text. A resolved goal is no longer part of the query, so it is drawn without colour.
    fn formula(&self, detail: usize) -> Text {
        let formula = self.view.atom_since(self.view.printer(detail), &self.earlier, &self.goal);
        if self.is_resolved() { formula.in_tone(Tone::Plain) } else { formula }
    }

    /// The part of `rect` that is for the goal.
    fn code_box(&self, measures: &GoalMeasures, rect: Rect) -> Rect {
        let em = measures.em;
        let code = Rect { x: rect.x + GUTTER * em, width: rect.width - (GUTTER + BUTTON_ROOM) * em, ..rect };
        match measures.notes {
            Notes::Beside if self.is_resolved() => {
                Rect { width: code.width - (measures.note_width + STATUS_WIDTH) * em, ..code }
            }
            Notes::Beside => Rect { width: code.width - STATUS_WIDTH * em, ..code },
            Notes::Under => Rect { height: rect.height - measures.slots_at(0, 1).height * (1.0 - GOAL_SHARE), ..code },
        }
    }

    fn draw_goal(&self, picture: &mut Picture, code: Rect, em: f32) {
        let font = Font::new(em, Face::Code, if self.is_resolved() { Ink::Muted } else { Ink::Text });
        let whole = self.formula(usize::MAX);
        let ems = code.width / em;
        if width(&whole, Face::Code) * LEAST_WHOLE_SIZE <= ems {
            picture.text(code.at(0.0, 0.5), font.fitting(&whole, code.width), whole);
            return;
        }
        if self.is_unfolded {
            draw_unfolded(picture, &whole, font, code);
        } else {
            let folded = fold(ems, |detail| self.formula(detail));
            picture.text(code.at(0.0, 0.5), font, shorten(&folded, Face::Code, ems));
        }
        if self.view.medium == Medium::Screen {
            self.draw_fold_button(picture, code, em);
        }
    }

    fn draw_fold_button(&self, picture: &mut Picture, code: Rect, em: f32) {
        let number = self.index + 1;
        let (sign, verb, goal) =
            if self.is_unfolded { (Sign::Minus, "Fold", None) } else { (Sign::Plus, "Unfold", Some(number)) };
        let centre = Point::new(code.right() + BUTTON_ROOM * em / 2.0, code.centre().y);
        let button = Button {
            key: 0,
            label: format!("{verb} line {number} of the goals"),
            action: Action::Choose(vec![Setting::Goal(goal)]),
            rect: Rect::around(centre, BUTTON_SIDE * em, BUTTON_SIDE * em),
        };
        button.draw(picture, em, |picture| sign.draw(picture, centre, em, Ink::Muted));
    }

    fn draw_notes(&self, picture: &mut Picture, measures: &GoalMeasures, rect: Rect, code: Rect) {
        let em = measures.em;
        let mut left = match measures.notes {
            Notes::Beside => Point::new(code.right() + BUTTON_ROOM * em, rect.centre().y),
            Notes::Under => Point::new(code.x, f32::midpoint(code.bottom(), rect.bottom())),
        };
        if let GoalRole::ChoicePoint(point) | GoalRole::Destination(point) = self.role {
            if let Some(note) = self.resolution(point) {
                note.draw(picture, left, measures.note_width * em, em);
            }
            left.x += measures.note_width * em;
        }
        self.status().draw(picture, left, rect.right() - left.x, em);
    }

    /// How a choice point's goal was resolved: in the commentary's words, or by which of the user's clauses.
    fn resolution(&self, point: ChoicePoint) -> Option<Note> {
        let clause = point.taken.as_clause()?;
        let meaning = self.view.commentary.and_then(|commentary| commentary.meaning_of_choice(&self.goal, clause));
        let words = meaning.unwrap_or_else(|| goals::clause_number(clause));
        Some(Note { sign: Some(Sign::Tick), words, face: Face::Regular, ink: Ink::Muted })
    }

    fn status(&self) -> Note {
        let quiet = |sign, words| Note { sign, words, face: Face::Regular, ink: Ink::Muted };
        let loud = |ink, words| Note { sign: None, words, face: Face::Bold, ink };
        match self.role {
            GoalRole::ChoicePoint(point) => {
                let sign = if point.outcome == RetryOutcome::Clashes { Sign::Cross } else { Sign::Backtrack };
                quiet(Some(sign), goals::left_to_try(&self.view.data.alternatives(point), point.outcome))
            }
            GoalRole::Destination(point) => {
                loud(Ink::Pointer, goals::backtrack_here(&self.view.data.alternatives(point)))
            }
            GoalRole::Selected => loud(Ink::Text, "selected".into()),
            GoalRole::Failed => loud(Ink::Clash, "fails".into()),
            GoalRole::Waiting => quiet(None, "waits".into()),
        }
    }
}

impl Note {
    /// Draws the note from `left`, within `room` pixels.
    fn draw(self, picture: &mut Picture, left: Point, room: f32, em: f32) {
        let mut indent = 0.0;
        if let Some(sign) = self.sign {
            indent = NOTE_INDENT * em;
            let centre = Point::new(left.x + (NOTE_INDENT - NOTE_GAP) * em / 2.0, left.y);
            sign.draw(picture, centre, em * NOTE_SIZE, self.ink);
        }
        let words = Text::from(self.words);
        let font = Font::new(em * NOTE_SIZE, self.face, self.ink).fitting(&words, room - indent - NOTE_GAP * em);
        picture.text(Point::new(left.x + indent, left.y), font, words);
    }
}

/// Draws a goal over several lines. If it does not fit even in the smallest font, it ends in `…`.
fn draw_unfolded(picture: &mut Picture, whole: &Text, font: Font, code: Rect) {
    let capacity = |size: f32| ((code.height / (font.size * size * CODE_PITCH)) as usize).max(1);
    let broken = |size: f32| break_code(whole, code.width / (font.size * size));
    let [.., least] = UNFOLDED_SIZES;
    let size = UNFOLDED_SIZES.into_iter().find(|&size| broken(size).len() <= capacity(size)).unwrap_or(least);
    let mut lines = broken(size);
    if lines.len() > capacity(size) {
        let rest = Text::join(lines.split_off(capacity(size) - 1), "");
        lines.push(shorten(&rest, Face::Code, code.width / (font.size * size)));
    }
    let font = Font { size: font.size * size, ..font };
    let block = Rect::around(code.centre(), code.width, lines.len() as f32 * font.size * CODE_PITCH);
    let count = lines.len() as f32;
    for (index, line) in lines.into_iter().enumerate() {
        picture.text(block.at(0.0, (index as f32 + 0.5) / count), font, line);
    }
}
