//! The program panel: the clauses, with those used, clashed and left to try. Lengths are in ems of the code.

mod clause;
mod lines;
mod run;

use super::Commentary;
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::signs::LEAST_TARGET;
use crate::scene::{Picture, Place, Wish};
use clause::{Band, GUTTER};
use lines::{LONGEST_GOAL, TAG_WIDTH, lines, width_with_tag};
use picture::{Face, Font, Ink, Rect, Size, Style, Text};
use std::ops::Range;

const WISHED: Size = Size::new(500.0, 172.0);
const STACKED_HEIGHT: f32 = 190.0;
/// The wished width and font size, in pixels, for a program with no layers.
const GENERAL_WIDTH: f32 = 620.0;
const GENERAL_EM: f32 = 19.0;
/// The least number of lines. It leaves room for a library predicate, which replaces the program while it is in use.
const LEAST_GENERAL_LINES: usize = 4;

/// The lengths at which the goals of a body may be broken into lines.
const LINE_LENGTHS: [f32; 3] = [27.0, 21.0, 14.0];
/// A longer program shows the clauses around the one in use.
const MOST_LINES: usize = 14;
/// The font does not shrink to fit more lines, or a wider line, than these limits.
const MOST_FITTED_LINES: usize = 9;
const MOST_FITTED_WIDTH: f32 = 36.0;

const PITCH: f32 = 1.42;
const LEAST_PITCH: f32 = 1.1;
/// The largest factor by which line spacing grows in a tall area.
const MOST_STRETCH: f32 = 1.2;
/// The room above the card for the half of the legend that sticks out.
const LEGEND_OVERHANG: f32 = 0.4;
const TOP_PADDING: f32 = 0.75;
const PADDING: f32 = 0.35;
/// The height and the width that are not available to clauses.
const SPARE_HEIGHT: f32 = LEGEND_OVERHANG + TOP_PADDING + PADDING;
const SPARE_WIDTH: f32 = 1.0;
/// A tolerance, so that rounding does not lose a line that the font was sized to fit.
const SLACK: f32 = 0.05;
const RADIUS: f32 = 0.5;
const BORDER_PIXELS: f32 = 1.2;

const LEGEND_SIZE: f32 = 0.75;
const LEAST_LEGEND_PIXELS: f32 = 11.0;
const LEGEND_INDENT: f32 = 0.7;
const LEGEND_PADDING: f32 = 0.3;
/// The height of the plate that hides the border behind the legend.
const PLATE_PIXELS: f32 = 3.0;

#[derive(Debug)]
pub struct ProgramPanel;

impl GeneralPanel for ProgramPanel {
    fn wish(&self, view: &GeneralView) -> Option<Wish> {
        if view.commentary.is_some() {
            return Some(Wish { size: WISHED, place: Place::Code });
        }
        let height = fitted_height(CodeLayout::new(view, WISHED, LINE_LENGTHS[0]).line_count) * GENERAL_EM;
        Some(Wish { size: Size::new(GENERAL_WIDTH, height), place: Place::Code })
    }

    fn stacked_height(&self, _view: &GeneralView, _frame: Size) -> f32 {
        STACKED_HEIGHT
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, area: Rect) {
        let Some(setting) = CodeLayout::largest(view, area.size()) else { return };
        let em = setting.em;
        let room = ((area.height / em - SPARE_HEIGHT + SLACK) / PITCH) as usize;
        let room = room.min(setting.line_count);
        let line_count = room as f32;
        let height = (line_count * PITCH * MOST_STRETCH + SPARE_HEIGHT) * em;
        let whole = Rect::around(area.centre(), area.width, height.min(area.height));
        let card = Rect { y: whole.y + em * LEGEND_OVERHANG, height: whole.height - em * LEGEND_OVERHANG, ..whole };
        picture.rect(card, em * RADIUS, Style::stroke(Ink::Rule, BORDER_PIXELS).on(Ink::Card));

        let line_length = if library_clause(view).is_some() { LONGEST_GOAL } else { setting.line_length };
        let shown = clauses_in_sight(view, line_length, room);
        let mut y = card.y + em * TOP_PADDING;
        let clauses = shown.clone().map(|index| view.program().clause(index));
        let texts: Vec<Vec<Text>> = clauses.map(|clause| lines(view, clause, line_length)).collect();
        let taken = texts.iter().map(Vec::len).sum::<usize>().max(room).max(1);
        let pitch = (card.height - em * (TOP_PADDING + PADDING)) / taken as f32;
        let spacing = LineSpacing::new(&texts, pitch, em);
        for (index, lines) in shown.clone().zip(texts) {
            let rect = Rect { y, height: spacing.height(lines.len()), ..card.inset(em * PADDING) };
            let rect = run::draw(picture, view, index, rect, em);
            Band { index, lines, rect, em }.draw(picture, view);
            y = rect.bottom();
        }
        draw_legend(picture, legend(view, shown), card, em);
    }

    fn describe(&self, _view: &GeneralView) -> Option<String> {
        None
    }
}

/// The font size and line length of the program. They depend on the area but not on the step, so nothing jumps.
#[derive(Debug)]
struct CodeLayout {
    /// The font size, in pixels.
    em: f32,
    line_length: f32,
    line_count: usize,
}

impl CodeLayout {
    /// The layout whose line length gives the largest font. Returns `None` if there is no room at all.
    fn largest(view: &GeneralView, room: Size) -> Option<CodeLayout> {
        let settings = LINE_LENGTHS.map(|line_length| CodeLayout::new(view, room, line_length));
        let largest = settings.into_iter().reduce(|best, next| if next.em > best.em { next } else { best })?;
        (largest.em > 0.0).then_some(largest)
    }

    fn new(view: &GeneralView, room: Size, line_length: f32) -> CodeLayout {
        let mut widest: f32 = 0.0;
        let mut line_count = 0;
        for clause in view.program().clauses().iter().take(MOST_LINES) {
            let lines = lines(view, clause, line_length);
            widest = widest.max(width_with_tag(&lines));
            line_count += lines.len();
        }
        if view.commentary.is_none() {
            // Clauses that were not measured may come into sight.
            let is_long = view.program().clauses().len() > MOST_LINES;
            widest = widest.max(TAG_WIDTH + if is_long { LINE_LENGTHS[0] } else { LONGEST_GOAL });
            line_count = line_count.max(LEAST_GENERAL_LINES);
        }
        let width = widest.min(MOST_FITTED_WIDTH) + GUTTER + SPARE_WIDTH + run::width(view);
        let em = Size::new(width, fitted_height(line_count)).scale_to_fit(room);
        CodeLayout { em, line_length, line_count: line_count.min(MOST_LINES) }
    }
}

fn fitted_height(line_count: usize) -> f32 {
    line_count.min(MOST_FITTED_LINES) as f32 * PITCH + SPARE_HEIGHT
}

/// The clause of the library that the step used or tried.
fn library_clause(view: &GeneralView) -> Option<usize> {
    let clause = view.step.unification.as_ref()?.clause;
    (view.program().is_library(clause) && view.chosen_clause().is_none()).then_some(clause)
}

/// The heights of lines, in pixels.
#[derive(Debug)]
struct LineSpacing {
    /// The height of a clause that has only one line.
    lone_line: f32,
    other_line: f32,
}

impl LineSpacing {
    /// Each clause is a button, so the lines of longer clauses move closer together, where they can, to make one-line
    /// clauses tall enough to tap.
    fn new(clauses: &[Vec<Text>], pitch: f32, em: f32) -> LineSpacing {
        let lone_lines = clauses.iter().filter(|lines| lines.len() == 1).count() as f32;
        let other_lines = clauses.iter().map(Vec::len).sum::<usize>() as f32 - lone_lines;
        if lone_lines == 0.0 || other_lines == 0.0 {
            return LineSpacing { lone_line: pitch, other_line: pitch };
        }
        let lacking = (LEAST_TARGET - pitch).max(0.0) * lone_lines;
        let given = lacking.min((pitch - LEAST_PITCH * em).max(0.0) * other_lines);
        LineSpacing { lone_line: pitch + given / lone_lines, other_line: pitch - given / other_lines }
    }

    fn height(&self, lines: usize) -> f32 {
        if lines == 1 { self.lone_line } else { self.other_line * lines as f32 }
    }
}

/// The clauses that fill `room` lines: the one in use, the next, all that fit before them, and then those after.
fn clauses_in_sight(view: &GeneralView, line_length: f32, room: usize) -> Range<usize> {
    let program = view.program();
    let line_count = |index: usize| lines(view, program.clause(index), line_length).len();
    let of_step = view.step.unification.as_ref().map(|unification| unification.clause);
    let of_step = of_step.filter(|&clause| !program.is_library(clause));
    let own = view.cited_clause.or(of_step).or(view.chosen_clause()).or(view.step.written_in);
    let in_use = library_clause(view).or(own).unwrap_or(0);
    let listed = library_clause(view).map_or(0..program.clauses().len(), |clause| program.library_predicate(clause));
    if !listed.contains(&in_use) {
        return 0..0;
    }
    let mut shown = in_use..in_use + 1;
    let mut taken = line_count(in_use);
    if shown.end < listed.end && taken + line_count(shown.end) <= room {
        taken += line_count(shown.end);
        shown.end += 1;
    }
    while shown.start > listed.start && taken + line_count(shown.start - 1) <= room {
        shown.start -= 1;
        taken += line_count(shown.start);
    }
    while shown.end < listed.end && taken + line_count(shown.end) <= room {
        taken += line_count(shown.end);
        shown.end += 1;
    }
    shown
}

fn legend(view: &GeneralView, shown: Range<usize>) -> Text {
    if let Some(clause) = library_clause(view)
        && let Some(predicate) = view.program().clause(clause).head.indicator()
    {
        let part = if shown == view.program().library_predicate(clause) { "" } else { ", in part" };
        return format!("From the library: {predicate}{part}").into();
    }
    let title = view.commentary.map_or("Program", Commentary::title);
    let total = view.program().clauses().len();
    if shown.len() == total {
        return title.into();
    }
    format!("{title}, clauses {} to {} of {total}", shown.start + 1, shown.end).into()
}

/// Draws the legend on the top border of the card.
fn draw_legend(picture: &mut Picture, legend: Text, card: Rect, em: f32) {
    let size = (em * LEGEND_SIZE).max(LEAST_LEGEND_PIXELS).min(em);
    let font = Font::new(size, Face::Regular, Ink::Muted);
    let width = font.width(&legend) + 2.0 * em * LEGEND_PADDING;
    let plate = Rect::new(card.x + em * LEGEND_INDENT, card.y - PLATE_PIXELS / 2.0, width, PLATE_PIXELS);
    picture.rect(plate, 0.0, Style::fill(Ink::Paper));
    picture.centred(plate.centre(), font, legend);
}
