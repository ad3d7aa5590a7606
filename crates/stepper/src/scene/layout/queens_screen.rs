//! The layout of the queens screen: the board and the three layers at one size, with the rest under them.

use super::{Layout, Slot, inner};
use crate::options::{Align, Panel};
use crate::scene::grid::{FourGrids, Grid, GridLines, ruler_height, ruler_width, title_height};
use crate::scene::panels::queens::{layers, tapes};
use crate::scene::{PanelKind, QueensView, View};
use picture::{Rect, Size};
use queens::ByLayer;
use std::ops::RangeInclusive;

const LOWER_PANELS: [Panel; 3] = [Panel::Caption, Panel::Tapes, Panel::Program];
/// The share of the width that the tapes and the caption take, beside the program.
const LEFT_SHARE: f32 = 0.47;
/// In a narrower frame the four grids do not stand in one line.
const LEAST_WIDTH_FOR_A_LINE: f32 = 520.0;
/// The lines under the headline that reach as far as the selected goal, in a narrow caption. A wide one has a line less.
const LINES_TO_GOAL: f32 = 4.7;
/// A frame this wide is a slide, and never scrolls.
const SLIDE_WIDTH: f32 = 900.0;
/// A narrower frame scrolls if its height would shrink the grids to less than this share of what its width allows.
const LEAST_SHARE_OF_SIZE: f32 = 0.7;
/// For any other n, a tape's cell under a column of the board would be too wide, or too narrow for its number.
const SIZES_OVER_TAPES: RangeInclusive<usize> = 3..=16;
// The side of a cell that has a legible name, and of one that need be no larger, in ems of a note.
const LEAST_NAMED_PITCH: f32 = 1.7;
const AMPLE_PITCH: f32 = 4.0;

/// Returns `None` unless `panels` has the board and the layers, and nothing that this screen has no place for.
pub fn queens_screen(view: &View, panels: &[Panel], frame: Size) -> Option<Layout> {
    let queens = view.queens?;
    let has_grids = [Panel::Board, Panel::Layers].iter().all(|panel| panels.contains(panel));
    let lower: Vec<Panel> = LOWER_PANELS.into_iter().filter(|panel| panels.contains(panel)).collect();
    if !has_grids || lower.len() + 2 != panels.len() {
        return None;
    }
    let mut screen = QueensScreen { view, queens, panels, lower, has_tapes_below: false, slots: Vec::new() };
    let room = inner(frame).narrowed(view.scale.gap);
    let is_wide = frame.width >= frame.height.max(LEAST_WIDTH_FOR_A_LINE);
    if is_wide && let Some(grids) = screen.fit(room, frame.width >= SLIDE_WIDTH) {
        return Some(Layout { slots: screen.slots, height: frame.height, grids: Some(grids) });
    }
    let (grids, bottom) = screen.stack(inner(frame), is_wide);
    Some(Layout { slots: screen.slots, height: frame.height.max(bottom), grids: Some(grids) })
}

struct QueensScreen<'a> {
    view: &'a View<'a>,
    queens: QueensView<'a>,
    panels: &'a [Panel],
    /// The panels other than the board and the layers.
    lower: Vec<Panel>,
    has_tapes_below: bool,
    slots: Vec<Slot>,
}

impl QueensScreen<'_> {
    /// Puts the four grids in one line, and two columns under them. Returns `None` if that leaves the grids too
    /// small, unless it `must_fit`.
    fn fit(&mut self, mut room: Rect, must_fit: bool) -> Option<FourGrids> {
        let gap = self.view.scale.gap;
        let [left, right] = self.columns();
        self.has_tapes_below = left.contains(&Panel::Tapes) && SIZES_OVER_TAPES.contains(&self.queens.puzzle.n());
        let left_width = if right.is_empty() { room.width } else { LEFT_SHARE * room.width };
        let right_width = room.width - left_width - 2.0 * gap;
        let lower_height = self.column_height(&left, left_width).max(self.column_height(&right, right_width));

        let lines = self.grid_lines(self.align(), &[4]);
        let pitch = self.pitch(&lines, room.width, room.height - lower_height);
        if !must_fit && pitch < LEAST_SHARE_OF_SIZE * self.pitch(&lines, room.width, f32::INFINITY) {
            return None;
        }

        // Lining up by cell makes the grids smaller, but their part of the screen stays, so nothing else moves.
        let by_column = self.grid_lines(Align::Column, &[4]);
        let usual_pitch = self.pitch(&by_column, room.width, room.height - lower_height);
        let upper_height = lines.size(pitch).height.max(by_column.size(usual_pitch).height) + self.footer(room.width);
        // Spare height goes above, between and below.
        let spare =
            (room.height - upper_height - lower_height).max(0.0) / if self.lower.is_empty() { 2.0 } else { 4.0 };
        room.take_top(spare);
        let grids = self.place_grids(&lines, pitch, room.take_top(upper_height));
        room.take_top(spare.min(2.0 * gap));

        let mut left_room = room.take_left(left_width);
        room.take_left(2.0 * gap);
        self.place_column(&left, &mut left_room);
        self.place_column(&right, &mut room);
        Some(grids)
    }

    /// Puts the parts one under another, and returns where they end. The grids shrink a little to leave the caption's
    /// words in sight. If that is not enough, the caption stands above them. So do the tapes that Predict asks about.
    fn stack(&mut self, mut room: Rect, is_wide: bool) -> (FourGrids, f32) {
        self.has_tapes_below = false;
        let (scale, width) = (self.view.scale, room.width);
        let mut lines = self.grid_lines(self.align(), if is_wide { &[4] } else { &[2, 2] });
        let is_cramped = self.pitch(&lines, width, f32::INFINITY) < LEAST_NAMED_PITCH * scale.small;
        if self.align() == Align::Cell && is_cramped && !is_wide {
            lines = self.grid_lines(Align::Cell, &[2, 1, 1]);
        }
        let above_lines = |count: f32| {
            let words = scale.headline_font().line_height() + count * scale.sentence_font().line_height();
            self.pitch(&lines, width, room.height - if self.lower.contains(&Panel::Caption) { words } else { 0.0 })
        };
        let widest = self.pitch(&lines, width, f32::INFINITY);
        let least = LEAST_SHARE_OF_SIZE * widest.min(AMPLE_PITCH * scale.small);
        let (pitch, on_top) = if self.view.options.predict.is_on() {
            (widest, Some(Panel::Tapes))
        } else if above_lines(1.0) < least {
            (widest, Some(Panel::Caption))
        } else {
            (above_lines(if is_wide { LINES_TO_GOAL - 1.0 } else { LINES_TO_GOAL }).max(least), None)
        };
        let (first, last): (Vec<Panel>, _) = self.lower.iter().partition(|&&panel| Some(panel) == on_top);

        self.place_column(&first, &mut room.take_top(self.column_height(&first, width)));
        let grids = self.place_grids(&lines, pitch, room.take_top(lines.size(pitch).height + self.footer(width)));
        self.place_column(&last, &mut room.take_top(self.column_height(&last, width)));
        // A screen reader hears the board first, wherever it stands.
        self.slots.rotate_left(first.len());
        (grids, room.y)
    }

    /// The panels of the left and of the right column.
    fn columns(&self) -> [Vec<Panel>; 2] {
        let in_order = [Panel::Tapes, Panel::Caption, Panel::Program];
        let mut left: Vec<Panel> = in_order.into_iter().filter(|panel| self.lower.contains(panel)).collect();
        let right = if left.len() > 1 { left.split_off(left.len() - 1) } else { Vec::new() };
        [left, right]
    }

    fn height_of(&self, panel: Panel, width: f32) -> f32 {
        if panel == Panel::Tapes && self.has_tapes_below {
            return tapes::usual_height(self.view.scale) + self.view.scale.gap / 2.0;
        }
        let frame = Size::new(width, f32::INFINITY);
        let drawing = PanelKind::drawing(panel, self.view.medium);
        drawing.map_or(0.0, |drawing| drawing.stacked_height(self.view, frame)) + self.view.scale.gap / 2.0
    }

    fn column_height(&self, panels: &[Panel], width: f32) -> f32 {
        panels.iter().map(|&panel| self.height_of(panel, width)).sum()
    }

    /// The last panel gets any spare height.
    fn place_column(&mut self, panels: &[Panel], room: &mut Rect) {
        for (index, &panel) in panels.iter().enumerate() {
            let height = if index + 1 == panels.len() { room.height } else { self.height_of(panel, room.width) };
            let mut rect = room.take_top(height);
            rect.take_top(self.view.scale.gap / 2.0);
            self.add_slot(panel, rect);
        }
    }

    fn align(&self) -> Align {
        self.queens.align(self.view.options)
    }

    fn grid_lines(&self, align: Align, counts: &[usize]) -> GridLines {
        // The tapes show one cell to the left of the board.
        let indent = if self.has_tapes_below { 1.0 } else { 0.0 };
        GridLines::new(&self.queens, align, Some(indent), counts, self.view.scale)
    }

    /// The width at the left of the grids, for the row numbers and for the names of the tapes.
    fn gutter(&self) -> f32 {
        ruler_width(self.view.scale).max(tapes::names_width(self.view.scale))
    }

    fn footer(&self, width: f32) -> f32 {
        layers::footer_height(self.view, width)
    }

    /// The side of a cell, if the grids with their gutter and footer have this much room.
    fn pitch(&self, lines: &GridLines, width: f32, height: f32) -> f32 {
        lines.pitch(Size::new(width - self.gutter(), height - self.footer(width)))
    }

    fn place_grids(&mut self, lines: &GridLines, pitch: f32, area: Rect) -> FourGrids {
        let scale = self.view.scale;
        let mut room = area;
        room.take_left(self.gutter());
        room.take_top(area.height - self.footer(area.width) - lines.size(pitch).height);
        let rects = lines.place(room, pitch);
        let [board, columns, up, down] = rects[..] else { unreachable!("there is a board and three layers") };

        let top = board.y - title_height(scale);
        let bottom = board.bottom() + ruler_height(scale).min(area.bottom() - board.bottom());
        self.add_slot(Panel::Board, Rect::new(area.x, top, board.right() + scale.gap / 2.0 - area.x, bottom - top));
        let left = if down.y == board.y { columns.x } else { area.x };
        self.add_slot(Panel::Layers, Rect { x: left, width: area.right() - left, ..area });
        let board = Grid { rect: board, n: self.queens.puzzle.n() };
        FourGrids { board, layers: ByLayer { columns, up, down }, has_tapes_below: self.has_tapes_below }
    }

    fn add_slot(&mut self, panel: Panel, rect: Rect) {
        self.slots.extend(self.panels.iter().position(|&other| other == panel).map(|request| Slot { request, rect }));
    }
}
