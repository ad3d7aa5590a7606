//! The layers panel: row r of each layer is that list as row r sees it.
//!
//! Each row is drawn from the origin and then moved to its place, so a change of `align` is a slide.

mod cells;
mod footer;
mod measures;

use super::ruler;
use super::tapes::cell;
use crate::options::Align;
use crate::scene::chessboard::THICK_LINE;
use crate::scene::{Group, OtherRows, Picture, PicturePanel, Place, QueensView, Region, View, Wish};
use crate::text::descriptions::layer_title;
use crate::text::{LayerColours, shared_cells};
use cells::{Cells, Strength};
use measures::LayerMeasures;
pub use measures::footer_height;
use picture::{Ink, Path, Point, Rect, Scale, Size, Style, boxes};
use queens::{Layer, Layers as Lists, Member, Square, Value};

const WISHED_SIZE: Size = Size::new(610.0, 236.0);
/// The lit row has this many cells beyond each end of the board, so that they can be seen sliding in and out.
const CELLS_OUT_OF_SIGHT: i32 = 3;

#[derive(Debug)]
pub struct LayersPanel;

impl PicturePanel for LayersPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        // Lined up by cell the layers are about twice as wide. A slide keeps its layout, but a phone must stack them.
        let is_wide = view.queens?.align(view.options) == Align::Cell && view.scale.body <= Scale::USUAL.small;
        let width = WISHED_SIZE.width * if is_wide { 2.0 } else { 1.0 };
        Some(Wish { size: Size { width, ..WISHED_SIZE }, place: Place::Overview })
    }

    fn stacked_height(&self, view: &View, frame: Size) -> f32 {
        view.queens.map_or(0.0, |queens| LayerMeasures::stacked_height(view, &queens, frame.width))
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(queens) = &view.queens else { return };
        let measures = &LayerMeasures::new(view, queens, area);
        // The label goes on an inner group, since a labelled panel is an image and an image cannot contain a button.
        let label = Some(shared_cells::description(measures.align).into());
        picture.group(Group { label, ..Group::default() }, |picture| {
            for layer in queens.layers() {
                let drawing = LayerDrawing { layer, view, queens, lists: &queens.board.layers, measures };
                picture.group(Group::of("layer"), |picture| drawing.draw(picture));
            }
        });
        if view.highlight.is_none() {
            footer::draw(picture, view, queens, measures);
        }
    }

    fn describe(&self, _view: &View) -> Option<String> {
        None
    }
}

#[derive(Debug)]
struct LayerDrawing<'a> {
    layer: Layer,
    view: &'a View<'a>,
    queens: &'a QueensView<'a>,
    lists: &'a Lists,
    measures: &'a LayerMeasures,
}

impl LayerDrawing<'_> {
    fn draw(&self, picture: &mut Picture) {
        let rows = self.measures.rows[self.layer];
        let trial_queen = self.view.trial_queen();
        self.heading(picture);
        for row in 1..=self.lists.n() {
            let rect = self.measures.row(self.lists, self.layer, row);
            picture.regions.add(Region::LayerRow { layer: self.layer, row }, rect);
            picture.zooming(Group::of("list"), rect.top_left(), self.measures.pitch, |picture| {
                self.row(picture, row, rect.size(), trial_queen)
            });
        }
        picture.group(Group::default(), |picture| {
            if self.measures.align == Align::Cell {
                picture.group(Group::of("shared"), |picture| self.shared_list(picture));
            }
            // Beside the board, its numbers serve the layers too.
            if self.view.grids.is_none() && rows.x == self.measures.rows.columns.x {
                ruler::rows(picture, rows, self.lists.n(), self.queens.row(), self.view.scale);
            }
        });
        picture.group(Group::default(), |picture| self.lit_row(picture));
        picture.regions.add(Region::Layer(self.layer), rows);
    }

    fn cells<'b>(&self, members: &'b [Member]) -> Cells<'b> {
        let LayerMeasures { align, pitch, .. } = *self.measures;
        let has_rings = align == Align::Column || self.lists.shared(self.layer).is_none();
        let shows_names = self.view.options.shows_terms() || align == Align::Cell;
        let scale = self.view.scale;
        Cells { layer: self.layer, members, first: 0, pitch, n: self.lists.n(), has_rings, shows_names, scale }
    }

    /// How strongly a queen shows in a row's list.
    fn strength(&self, row: usize, value: &Value) -> Strength {
        match value.queen {
            Some(queen) if queen == row => Strength::Solid,
            Some(queen) if (queen < row) == self.measures.goes_upwards => Strength::Faint,
            Some(_) | None => Strength::Tinted,
        }
    }

    fn row(&self, picture: &mut Picture, row: usize, size: Size, trial_queen: Option<Square>) {
        let (Some(lists), true) = (&self.lists.row(row).lists, self.queens.shows_row(row)) else {
            let blank = Style::stroke(Ink::Rule, self.view.scale.hairline / 2.0).on(Ink::Paper);
            picture.group(Group::of("squares"), |picture| picture.rect(Rect::at_origin(size), 0.0, blank));
            return;
        };
        let cells = self.cells(&lists[self.layer]);
        cells.draw(picture, |value| self.strength(row, value));
        match trial_queen {
            Some(queen) => self.trial_cell(picture, cells, queen, row),
            None => self.light(picture, cells, row, 0),
        }
    }

    /// Outlines the cells that are pointed at. `before` of the cells lie left of the board.
    fn light(&self, picture: &mut Picture, cells: Cells, row: usize, before: i32) {
        let pointed_square = self.queens.pointed_square.filter(|_| self.queens.other_rows == OtherRows::Shown);
        let column = pointed_square.and_then(|square| self.lists.same_cell(self.layer, square, row));
        cells.light(picture, |index| {
            self.is_pointed(&cells.members[index]) || column == Some(index as i32 + 1 - before)
        });
    }

    /// Fills the cell that the trial queen would take in a row's list.
    fn trial_cell(&self, picture: &mut Picture, cells: Cells, queen: Square, row: usize) {
        let column = self.lists.same_cell(self.layer, queen, row).and_then(|column| usize::try_from(column).ok());
        let Some(column) = column.filter(|column| (1..=self.lists.n()).contains(column)) else { return };
        let ground = if row == queen.row { self.layer.ink() } else { self.layer.tint() };
        let hairline = self.view.scale.hairline;
        let style = Style::stroke(self.layer.ink(), hairline).on(ground);
        picture.group(Group::of("lit"), |picture| picture.rect(cells.cell(column - 1).inset(hairline), 0.0, style));
    }

    fn is_pointed(&self, member: &Member) -> bool {
        self.view.pointed.is_some() && self.view.pointed == member.variable().map(AsRef::as_ref)
    }

    /// Draws the current row again, on top of its place, with a frame around it and around the cell that `pq` has
    /// reached. On a change of row the frame drops and the cells in it slide, so each moves along its own diagonal.
    fn lit_row(&self, picture: &mut Picture) {
        let Some(row) = self.queens.row() else { return };
        let pitch = self.measures.pitch;
        let width = THICK_LINE.of(pitch);
        let rect = self.measures.row(self.lists, self.layer, row);
        let is_blocked = self.queens.board.blockers.iter().any(|blocker| blocker.layer == self.layer);
        let ink = if is_blocked { Ink::Clash } else { Ink::Text };
        let square = self.queens.square().filter(|square| square.column <= self.lists.n());
        let cursor = square.map(|square| self.cells(&[]).cell(square.column - 1));
        picture.zooming(Group::of("row"), rect.top_left(), pitch, |picture| {
            let window = Rect::at_origin(rect.size());
            // A change of alignment changes the pitch. The key then makes these anew, so they do not slide within the row.
            picture.group(Group { key: Some(self.measures.align as i32), ..Group::default() }, |picture| {
                picture.group(Group { clip: Some(window), ..Group::default() }, |picture| {
                    self.sliding_cells(picture, row)
                });
                cell::outline(picture, window, Style::stroke(self.layer.ink(), width));
                picture.frame("cursor", cursor, cell::RADIUS.of(pitch), Style::stroke(ink, width));
            });
        });
    }

    /// Each cell is drawn where row 1 has it, and the strip is moved by the row's offset, as on the tapes.
    fn sliding_cells(&self, picture: &mut Picture, row: usize) {
        if self.lists.row(row).lists.is_none() {
            return;
        }
        let offset = self.lists.row(row).offsets[self.layer];
        let columns = 1 - CELLS_OUT_OF_SIGHT..=self.lists.n() as i32 + CELLS_OUT_OF_SIGHT;
        let member = |column| self.lists.at(self.layer, row, column).cloned().unwrap_or(Member::PastTheEnd);
        let members: Vec<Member> = columns.map(member).collect();
        let cells = Cells { first: offset - CELLS_OUT_OF_SIGHT, ..self.cells(&members) };
        let slid = Point::new(-offset as f32 * self.measures.pitch, 0.0);
        picture.group(Group { offset: Some(slid), ..Group::of("sliding") }, |picture| {
            cells.draw(picture, |value| self.strength(row, value));
            self.light(picture, cells, row, CELLS_OUT_OF_SIGHT);
        });
    }

    /// Draws the shared list above the rows, with an outline down each cell that this step has written.
    fn shared_list(&self, picture: &mut Picture) {
        let scale = self.view.scale;
        let rect = self.measures.shared_list(self.layer);
        let Some(members) = self.lists.shared(self.layer) else {
            return boxes::line(picture, rect, scale.note_font(), scale.least(), &shared_cells::NOT_SHARED.into());
        };
        picture.regions.add(Region::SharedList(self.layer), rect);

        let cells = self.cells(members);
        let pointed_cell = self
            .queens
            .pointed_square
            .and_then(|square| Some(self.lists.start(self.layer, square.row)? + square.column - 1));
        let height = self.measures.rows[self.layer].bottom() - rect.y;
        picture.group(Group { offset: Some(rect.top_left()), ..Group::default() }, |picture| {
            cells.draw(picture, |_| Strength::Tinted);
            picture.group(Group::of("written"), |picture| {
                for index in (0..members.len()).filter(|&index| members[index].is_just_written()) {
                    let style = Style::stroke(self.layer.ink(), THICK_LINE.of(cells.pitch));
                    cell::outline(picture, Rect { height, ..cells.cell(index) }, style);
                }
            });
            cells.light(picture, |index| self.is_pointed(&members[index]) || pointed_cell == Some(index));
        });
    }

    /// Draws the layer's title, and a stroke in its direction.
    fn heading(&self, picture: &mut Picture) {
        let scale = self.view.scale;
        let title = self.measures.title(self.layer, scale);
        let mut room = Rect::at_origin(title.size());
        let font = scale.title_font().in_ink(self.layer.ink());
        let words = match self.measures.align {
            Align::Column => layer_title(self.layer),
            Align::Cell => shared_cells::title(&self.queens.names(), self.layer),
        };
        let is_too_long = font.fitting(&words, room.width).size < scale.least();
        let words = if is_too_long { self.queens.names().list(self.layer) } else { words };
        let lean = match self.layer {
            Layer::Columns => 0.0,
            Layer::Up => 0.4,
            Layer::Down => -0.4,
        };
        // The strokes go only where the longest title leaves room for its own.
        let has_stroke = font.width(&layer_title(Layer::Down)) + 1.5 * scale.body <= room.width;
        picture.group(Group { offset: Some(title.top_left()), ..Group::of("heading") }, |picture| {
            if has_stroke {
                let square = Rect::around(room.take_right(scale.small).centre(), scale.small, scale.small);
                let stroke = Path::line(square.at(0.5 + lean, 0.0), square.at(0.5 - lean, 1.0));
                picture.path(stroke, Style::stroke(font.ink, 2.5 * scale.hairline));
            }
            boxes::line(picture, room, font, scale.least(), &words);
        });
    }
}
