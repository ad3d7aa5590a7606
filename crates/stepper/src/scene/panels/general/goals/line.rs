//! One goal, with its sign and its note.

use super::stack::{GoalList, GoalRole};
use crate::options::Setting;
use crate::scene::panels::general::GeneralView;
use crate::scene::signs::Sign;
use crate::scene::tools::{Tool, draw_tools, tool_height};
use crate::scene::{Action, Group, Medium, Picture};
use crate::text::goals;
use picture::typesetting::{break_code, fold};
use picture::{Anchor, Face, Font, Ink, Rect, Style, Text, Tone, boxes};
use prolog::{ChoicePoint, Term};

// These lengths are in ems of the smallest font.
const GUTTER: f32 = 1.8;
/// In a narrower panel the notes stand under the goals. A well-known program has longer notes, and longer goals if
/// their variables have names.
const LEAST_WIDTH: f32 = 32.0;
const LEAST_COMMENTED_WIDTH: f32 = 42.0;
const LEAST_NAMED_WIDTH: f32 = 52.0;

/// The size of a line. It depends on the program and the width but not on the step, so nothing jumps.
#[derive(Clone, Copy, Debug)]
pub struct LineShape {
    pub height: f32,
    width: f32,
    /// The height of the note if it stands under the goal.
    note_under: Option<f32>,
}

impl LineShape {
    pub fn new(view: &GeneralView, width: f32) -> LineShape {
        let scale = view.scale;
        let least = match view.commentary {
            Some(_) if view.names_variables() => LEAST_NAMED_WIDTH,
            Some(_) => LEAST_COMMENTED_WIDTH,
            None => LEAST_WIDTH,
        };
        let note_under = (width < least * scale.small).then(|| scale.note_font().line_height());
        LineShape { height: tool_height(scale) + scale.gap / 3.0 + note_under.unwrap_or(0.0), width, note_under }
    }
}

pub struct GoalLine<'a> {
    view: &'a GeneralView<'a>,
    index: usize,
    role: GoalRole,
    goal: Term,
    /// The goal without the bindings of this step.
    earlier: Term,
    is_unfolded: bool,
}

impl<'a> GoalLine<'a> {
    pub fn read(view: &'a GeneralView<'a>, stack: &GoalList, index: usize) -> GoalLine<'a> {
        let goal = stack.goal(index);
        GoalLine {
            view,
            index,
            role: stack.role(index),
            goal: view.shown(view.data.atom(goal)),
            earlier: view.shown(view.data.earlier_atom(goal)),
            is_unfolded: view.options.goal.and_then(|number| stack.line_numbered(number)) == Some(index),
        }
    }

    /// How many slots the whole goal takes.
    pub fn slots_unfolded(&self, shape: LineShape) -> usize {
        let lines = break_code(&self.formula(usize::MAX), self.ems_beside_button(shape)).len();
        let extra = lines.saturating_sub(1) as f32 * self.view.scale.note_font().line_height();
        1 + (extra / shape.height).ceil() as usize
    }

    fn ems_beside_button(&self, shape: LineShape) -> f32 {
        let scale = self.view.scale;
        (shape.width - self.note_width(shape) - tool_height(scale) - scale.gap) / scale.small - GUTTER
    }

    /// The width that the note takes from the goal.
    fn note_width(&self, shape: LineShape) -> f32 {
        let scale = self.view.scale;
        let own = scale.note_font().bold().width(&self.note().into()) + 1.5 * scale.gap;
        if shape.note_under.is_some() { 0.0 } else { own.min(shape.width / 2.0) }
    }

    pub fn draw(&self, picture: &mut Picture, shape: LineShape, mut rect: Rect) {
        let scale = self.view.scale;
        let (class, sign, ink, ground) = match self.role {
            GoalRole::ChoicePoint(_) => ("choice-point", Some(Sign::Backtrack), Ink::Muted, None),
            GoalRole::Destination(_) => ("destination", Some(Sign::Backtrack), Ink::Pointer, None),
            GoalRole::Selected => ("selected", Some(Sign::Selected), Ink::Text, Some(Ink::Used)),
            GoalRole::Failed => ("failed", Some(Sign::Cross), Ink::Clash, Some(Ink::ClashTint)),
            GoalRole::Waiting => ("waits", None, Ink::Muted, None),
        };
        picture.group(Group { key: Some(self.index as i32), ..Group::of(class) }, |picture| {
            if let Some(ground) = ground {
                picture.rect(rect.inset(scale.hairline), scale.gap / 2.0, Style::fill(ground));
            }
            let mut gutter = rect.take_left(GUTTER * scale.small);
            let mut font = Font::new(scale.small, if ink == Ink::Muted { Face::Regular } else { Face::Bold }, ink);
            let note = if let Some(height) = shape.note_under {
                gutter.take_bottom(height);
                let note = rect.take_bottom(height);
                Rect { y: note.y - scale.gap / 3.0, ..note }
            } else {
                font.anchor = Anchor::End;
                rect.take_right(self.note_width(shape)).narrowed(scale.gap / 2.0)
            };
            if let Some(sign) = sign {
                sign.draw(picture, gutter.centre(), scale.body, ink);
            }
            self.draw_goal(picture, shape, rect);
            boxes::line(picture, note, font, scale.small, &self.note().into());
        });
    }

    fn is_resolved(&self) -> bool {
        matches!(self.role, GoalRole::ChoicePoint(_) | GoalRole::Destination(_))
    }

    /// The goal as text. A resolved goal is no longer part of the query, so it is drawn without colour.
    fn formula(&self, detail: usize) -> Text {
        let formula = self.view.atom_since(self.view.printer(detail), &self.earlier, &self.goal);
        if self.is_resolved() { formula.in_tone(Tone::Plain) } else { formula }
    }

    fn draw_goal(&self, picture: &mut Picture, shape: LineShape, mut rect: Rect) {
        let scale = self.view.scale;
        let font = scale.code_font().in_ink(if self.is_resolved() { Ink::Muted } else { Ink::Text });
        let small = Font { size: scale.small, ..font };
        let whole = self.formula(usize::MAX);
        if small.width(&whole) <= rect.width {
            return boxes::line(picture, rect, font, scale.small, &whole);
        }
        if self.view.medium == Medium::Screen {
            let number = self.index + 1;
            let (sign, name, goal) = if self.is_unfolded {
                (Sign::Minus, goals::fold_line(number), None)
            } else {
                (Sign::Plus, goals::unfold_line(number), Some(number))
            };
            let tool = Tool { key: 0, ..Tool::signed(sign, name, Action::Choose(vec![Setting::Goal(goal)])) };
            draw_tools(picture, vec![tool], &mut rect, scale);
        }
        let ems = self.ems_beside_button(shape);
        if self.is_unfolded {
            boxes::code(picture, rect, small, &whole);
        } else {
            boxes::line(picture, rect, small, scale.small, &fold(ems, |detail| self.formula(detail)));
        }
    }

    fn note(&self) -> String {
        let untried = |point: ChoicePoint| self.view.data.alternatives(point);
        let (point, outlook) = match self.role {
            GoalRole::ChoicePoint(point) => (point, goals::left_to_try(&untried(point))),
            GoalRole::Destination(point) => (point, goals::backtrack_here(&untried(point))),
            GoalRole::Selected => return goals::SELECTED.into(),
            GoalRole::Failed => return goals::FAILS.into(),
            GoalRole::Waiting => return goals::WAITS.into(),
        };
        let meaning = |clause| self.view.commentary?.meaning_of_choice(&self.goal, clause);
        match point.taken.as_clause().and_then(meaning) {
            Some(choice) => format!("{choice} · {outlook}"),
            None => outlook,
        }
    }
}
