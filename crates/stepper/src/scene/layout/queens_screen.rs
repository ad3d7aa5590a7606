//! The layout of the queens screen: the board and the three layers at one size, with the rest under them.

use super::{Layout, Slot, inner};
use crate::options::{Align, Panel};
use crate::scene::grid::{FourGrids, Grid, GridLines, ruler_height, ruler_width, title_height};
use crate::scene::panels::queens::{layers, tapes};
use crate::scene::{PanelKind, QueensView, View};
use picture::{Rect, Size};
use queens::ByLayer;

const LOWER_PANELS: [Panel; 3] = [Panel::Caption, Panel::Tapes, Panel::Program];
/// The share of the width that the tapes and the caption take, beside the program.
const LEFT_SHARE: f32 = 0.47;
/// A frame this wide is a slide, and never scrolls.
const SLIDE_WIDTH: f32 = 900.0;
/// A narrower frame scrolls if its height would shrink the grids to less than this share of what its width allows.
const LEAST_SHARE_OF_SIZE: f32 = 0.7;
/// Past this n, a tape's cell under a column of the board would be too narrow for its number.
const WIDEST_OVER_TAPES: usize = 16;

/// Returns `None` unless `panels` has the board and the layers, and nothing that this screen has no place for.
/// If the panels have to be scrolled, those `on_top` come first.
pub fn queens_screen(view: &View, panels: &[Panel], on_top: &[Panel], frame: Size) -> Option<Layout> {
    let queens = view.queens?;
    let has_grids = [Panel::Board, Panel::Layers].iter().all(|panel| panels.contains(panel));
    let lower: Vec<Panel> = LOWER_PANELS.into_iter().filter(|panel| panels.contains(panel)).collect();
    if !has_grids || lower.len() + 2 != panels.len() {
        return None;
    }
    let mut screen = QueensScreen { view, queens, panels, lower, has_tapes_below: false, slots: Vec::new() };
    let room = inner(frame).narrowed(view.scale.gap);
    if frame.width >= frame.height
        && let Some(grids) = screen.fit(room, frame.width >= SLIDE_WIDTH)
    {
        return Some(Layout { slots: screen.slots, height: frame.height, grids: Some(grids) });
    }
    let (grids, bottom) = screen.stack(inner(frame), on_top);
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
        self.has_tapes_below = left.contains(&Panel::Tapes) && self.queens.puzzle.n() <= WIDEST_OVER_TAPES;
        let left_width = if right.is_empty() { room.width } else { LEFT_SHARE * room.width };
        let right_width = room.width - left_width - 2.0 * gap;
        let lower_height = self.column_height(&left, left_width).max(self.column_height(&right, right_width));

        let lines = self.grid_lines(4);
        let pitch = lines.pitch(self.room_for_grids(Size::new(room.width, room.height - lower_height)));
        let widest_pitch = lines.pitch(self.room_for_grids(Size::new(room.width, f32::INFINITY)));
        if !must_fit && pitch < LEAST_SHARE_OF_SIZE * widest_pitch {
            return None;
        }

        // Lining up by cell makes the grids smaller, but their part of the screen stays, so nothing else moves.
        let by_column = self.lines_aligned(Align::Column, 4);
        let usual_pitch = by_column.pitch(self.room_for_grids(Size::new(room.width, room.height - lower_height)));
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

    /// Puts the parts one under another, and returns where they end. In an upright frame the grids stand two by two.
    fn stack(&mut self, mut room: Rect, on_top: &[Panel]) -> (FourGrids, f32) {
        self.has_tapes_below = false;
        let per_line = match self.queens.align(self.view.options) {
            _ if room.width >= room.height => 4,
            Align::Column => 2,
            Align::Cell => 1,
        };
        let lines = self.grid_lines(per_line);
        let pitch = lines.pitch(self.room_for_grids(Size::new(room.width, f32::INFINITY)));
        let (first, last): (Vec<Panel>, Vec<Panel>) = self.lower.iter().partition(|panel| on_top.contains(panel));
        let width = room.width;
        let place = |screen: &mut Self, panels: &[Panel], room: &mut Rect| {
            screen.place_column(panels, &mut room.take_top(screen.column_height(panels, width)));
        };
        place(self, &first, &mut room);
        let grids = self.place_grids(&lines, pitch, room.take_top(lines.size(pitch).height + self.footer(width)));
        place(self, &last, &mut room);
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

    fn grid_lines(&self, per_line: usize) -> GridLines {
        self.lines_aligned(self.queens.align(self.view.options), per_line)
    }

    fn lines_aligned(&self, align: Align, per_line: usize) -> GridLines {
        let mut lines = GridLines::of_layers(&self.queens.board.layers, align, self.view.scale);
        lines.widths.insert(0, self.queens.puzzle.n() as f32);
        lines.per_line = per_line;
        // The tapes show one cell to the left of the board.
        lines.indent = if self.has_tapes_below { 1.0 } else { 0.0 };
        lines
    }

    /// The width at the left of the grids, for the row numbers and for the names of the tapes.
    fn gutter(&self) -> f32 {
        ruler_width(self.view.scale).max(tapes::names_width(self.view.scale))
    }

    fn footer(&self, width: f32) -> f32 {
        layers::footer_height(self.view.scale, width)
    }

    fn room_for_grids(&self, size: Size) -> Size {
        Size::new(size.width - self.gutter(), size.height - self.footer(size.width))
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
        let left = if lines.per_line == rects.len() { columns.x } else { area.x };
        self.add_slot(Panel::Layers, Rect { x: left, width: area.right() - left, ..area });
        let board = Grid { rect: board, n: self.queens.puzzle.n() };
        FourGrids { board, layers: ByLayer { columns, up, down }, has_tapes_below: self.has_tapes_below }
    }

    fn add_slot(&mut self, panel: Panel, rect: Rect) {
        self.slots.extend(self.panels.iter().position(|&other| other == panel).map(|request| Slot { request, rect }));
    }
}
