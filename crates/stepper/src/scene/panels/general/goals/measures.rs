//! The layout of the goals panel. It depends on the program and the area but not on the step, so nothing jumps. Lengths
//! are in ems.

use crate::options::Panel;
use crate::scene::panels::general::{Commentary, GeneralView};
use picture::{Rect, Size};

/// The room to the left of a goal for its sign.
pub const GUTTER: f32 = 1.5;
const COMMENTED_WIDTH: f32 = 52.0;
const GENERAL_WIDTH: f32 = 36.0;
/// The width on the general screen, where the panel stands under the SLD tree.
const CROWDED_WIDTH: f32 = 33.0;
const CROWDED_LINES: usize = 5;
/// The least width, with the notes under their goals.
const NARROW_WIDTH: f32 = 26.0;
// The widths of the columns of notes: how a goal was resolved, and what is left to try.
const COMMENTED_NOTE_WIDTH: f32 = 5.8;
const GENERAL_NOTE_WIDTH: f32 = 3.2;
pub const STATUS_WIDTH: f32 = 10.2;

const HEADING_HEIGHT: f32 = 1.7;
const PITCH: f32 = 1.55;
const NARROW_PITCH: f32 = 2.6;
const FOOT_PITCH: f32 = 1.4;
const FOOT_GAP: f32 = 0.25;
/// The largest factor by which line spacing grows in a tall area.
const MOST_STRETCH: f32 = 1.7;
/// A tolerance, so that rounding does not lose a line that the font was sized to fit.
const SLACK: f32 = 0.01;

const GENERAL_LINES: usize = 7;
/// The font shrinks to fit more lines, but goes below `LEGIBLE_PIXELS` only to fit this many.
const LEAST_LINES: usize = 3;
const MOST_FITTED_LINES: usize = 13;
const WISHED_LINES: usize = 5;
/// This many lines are enough for eight queens.
const WISHED_LINES_WITHOUT_LISTS: usize = 9;
const WISHED_PIXELS: f32 = 19.0;
const LEGIBLE_PIXELS: f32 = 15.5;
/// If notes beside the goals would make the font smaller than this, they go under the goals.
const LEAST_WIDE_PIXELS: f32 = 12.0;
/// In a tall area, the notes also go under the goals if that makes the font this many times as large.
const WORTH_TWO_LINES: f32 = 1.1;

/// Where a line's notes stand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notes {
    Beside,
    Under,
}

/// Which end of the list keeps its place.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Fixed {
    Top,
    /// New goals are added on top, so each queen's goal stays on the same line.
    Bottom,
}

/// What a program asks of the panel.
#[derive(Clone, Copy, Debug)]
pub struct Needs {
    width: f32,
    note_width: f32,
    lines: usize,
    /// The most lines that the panel asks the layout for.
    wished_lines: usize,
    fixed: Fixed,
    /// Whether a sentence at the foot says where backtracking goes.
    has_outlook: bool,
}

impl Needs {
    pub fn of(view: &GeneralView) -> Needs {
        let Some(growth) = view.commentary.map(Commentary::query_growth) else {
            let is_crowded = view.is_general_screen();
            return Needs {
                width: if is_crowded { CROWDED_WIDTH } else { GENERAL_WIDTH },
                note_width: GENERAL_NOTE_WIDTH,
                lines: if is_crowded { CROWDED_LINES } else { GENERAL_LINES },
                wished_lines: WISHED_LINES,
                fixed: Fixed::Top,
                has_outlook: !is_crowded,
            };
        };
        // There is a line for each goal that accumulates, and for each other goal of the body that adds the last one.
        let longest_body = view.program().clauses().iter().map(|clause| clause.body.len()).max().unwrap_or(0);
        let lines = (growth.goals + longest_body.saturating_sub(1)).max(LEAST_LINES);
        let fixed = if growth.is_at_end { Fixed::Top } else { Fixed::Bottom };
        let has_lists = view.on_stage.contains(&Panel::Layers) || view.on_stage.contains(&Panel::Tapes);
        let wished_lines = if has_lists { WISHED_LINES } else { WISHED_LINES_WITHOUT_LISTS };
        Needs {
            width: COMMENTED_WIDTH,
            note_width: COMMENTED_NOTE_WIDTH,
            lines,
            wished_lines,
            fixed,
            has_outlook: true,
        }
    }

    pub fn wished_size(self) -> Size {
        let height = self.height(Notes::Beside, self.lines.min(self.wished_lines));
        Size::new(self.width * WISHED_PIXELS, height * WISHED_PIXELS)
    }

    pub fn stacked_height(self, width: f32) -> f32 {
        let notes = if width / self.width < LEAST_WIDE_PIXELS { Notes::Under } else { Notes::Beside };
        let em = (width / self.width_with(notes)).min(WISHED_PIXELS);
        self.height(notes, self.lines.min(self.wished_lines)) * em
    }

    /// The size that shows all the lines, with the notes under the goals and the goals at full width.
    fn roomy_size(self) -> Size {
        let width = (self.width - self.note_width - STATUS_WIDTH).max(NARROW_WIDTH);
        Size::new(width, self.height(Notes::Under, self.lines))
    }

    fn width_with(self, notes: Notes) -> f32 {
        match notes {
            Notes::Beside => self.width,
            Notes::Under => NARROW_WIDTH,
        }
    }

    fn foot_lines(self, notes: Notes) -> usize {
        if !self.has_outlook {
            return 0;
        }
        if self.width_with(notes) < COMMENTED_WIDTH { 2 } else { 1 }
    }

    fn height(self, notes: Notes, lines: usize) -> f32 {
        HEADING_HEIGHT + pitch(notes) * lines as f32 + FOOT_GAP + FOOT_PITCH * self.foot_lines(notes) as f32
    }

    /// The font size, in pixels.
    fn em(self, notes: Notes, room: Size) -> f32 {
        let for_all = room.height / self.height(notes, self.lines.min(MOST_FITTED_LINES));
        let for_few = room.height / self.height(notes, LEAST_LINES);
        for_all.max(for_few.min(LEGIBLE_PIXELS)).min(room.width / self.width_with(notes))
    }
}

fn pitch(notes: Notes) -> f32 {
    match notes {
        Notes::Beside => PITCH,
        Notes::Under => NARROW_PITCH,
    }
}

/// The layout of the goals panel. Its rectangles are in pixels.
#[derive(Debug)]
pub struct GoalMeasures {
    /// The font size, in pixels.
    pub em: f32,
    pub notes: Notes,
    pub note_width: f32,
    pub heading: Rect,
    pub foot: Rect,
    pub foot_lines: usize,
    /// How many lines there is room for.
    pub slots: usize,
    top_slot: Rect,
    needs: Needs,
}

impl GoalMeasures {
    pub fn new(needs: Needs, area: Rect) -> GoalMeasures {
        let wide = needs.em(Notes::Beside, area.size());
        let under = if wide < LEAST_WIDE_PIXELS {
            needs.em(Notes::Under, area.size())
        } else {
            needs.roomy_size().scale_to_fit(area.size())
        };
        let notes = if under > wide * WORTH_TWO_LINES { Notes::Under } else { Notes::Beside };
        let em = match notes {
            Notes::Beside => wide.max(f32::EPSILON),
            Notes::Under => under,
        };

        let list_height = area.height / em - needs.height(notes, 0);
        let room = ((list_height / pitch(notes) + SLACK) as usize).max(LEAST_LINES);
        // Spare room goes to spacing first, and then to lines that an unfolded goal can use.
        let stretched = (list_height / needs.lines as f32).clamp(pitch(notes), pitch(notes) * MOST_STRETCH);
        let slots = ((list_height / stretched + SLACK) as usize).clamp(LEAST_LINES, room);

        let heading = Rect { height: HEADING_HEIGHT * em, ..area };
        let top_slot = Rect { y: heading.bottom(), height: list_height * em / slots as f32, ..area };
        let foot_lines = needs.foot_lines(notes);
        let foot_height = FOOT_PITCH * foot_lines as f32 * em;
        let foot = Rect { y: area.bottom() - foot_height, height: foot_height, ..area };
        GoalMeasures { em, notes, note_width: needs.note_width, heading, foot, foot_lines, slots, top_slot, needs }
    }

    /// The first slot of a list that fills `taken` slots.
    pub fn first_slot(&self, taken: usize) -> usize {
        match self.needs.fixed {
            Fixed::Top => 0,
            Fixed::Bottom => self.needs.lines.min(self.slots).saturating_sub(taken),
        }
    }

    pub fn slots_at(&self, first: usize, count: usize) -> Rect {
        let pitch = self.top_slot.height;
        Rect { y: self.top_slot.y + pitch * first as f32, height: pitch * count as f32, ..self.top_slot }
    }
}
