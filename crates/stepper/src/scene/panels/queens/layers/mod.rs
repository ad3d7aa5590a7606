//! The layers panel: row r of each layer is that list as row r sees it.
//!
//! Each row is drawn from the origin and then moved to its place, so a change of `align` is a slide.

mod cells;
mod footer;
mod measures;

use crate::options::Align;
use crate::scene::{Group, OtherRows, Picture, PicturePanel, Place, QueensView, Region, View, Wish};
use crate::text::descriptions::layer_title;
use crate::text::{LayerColours, shared_cells};
use cells::{Cells, FRAME_WIDTH, Rings, Strength};
use measures::LayerMeasures;
use picture::{Anchor, Face, Font, Ink, Path, Point, Rect, Size, Style};
use queens::{Layer, Layers as Lists, Member, Square, Value};

const WISHED_SIZE: Size = Size::new(610.0, 236.0);
/// The border of a row that shows no list, in pixels.
const BLANK_ROW_BORDER: f32 = 0.6;

// These lengths are in ems.
const SIGN_TOP: f32 = 0.15;
const SIGN_SIZE: Size = Size::new(0.75, 0.85);
const SIGN_WIDTH: f32 = 0.15;
const TITLE_INDENT: f32 = 1.1;
const NAME_SIZE: f32 = 0.9;
const NAME_DISTANCE: f32 = 0.3;
const NAME_ROOM: f32 = 1.3;

// The signs beside the titles, in fractions of their size.
const UPRIGHT: [Point; 2] = [Point::new(0.5, 0.0), Point::new(0.5, 1.0)];
const RISING: [Point; 2] = [Point::new(0.1, 1.0), Point::new(0.9, 0.0)];
const FALLING: [Point; 2] = [Point::new(0.1, 0.0), Point::new(0.9, 1.0)];

/// The corner radius of the outline down a newly written cell, as a share of a cell's side.
const STACK_RADIUS: f32 = 0.14;

#[derive(Debug)]
pub struct LayersPanel;

impl PicturePanel for LayersPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        view.queens.map(|_| Wish { size: WISHED_SIZE, place: Place::Overview })
    }

    fn stacked_height(&self, view: &View, frame: Size) -> f32 {
        let Some(queens) = &view.queens else { return 0.0 };
        LayerMeasures::stacked_height(frame.width, &queens.board.layers, view.options.align)
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(queens) = &view.queens else { return };
        let lists = &queens.board.layers;
        // Alignment by cell shows how far each list has slid, which would give away the answer to a question.
        let align = if queens.other_rows == OtherRows::Hidden { Align::Column } else { view.options.align };
        let measures = LayerMeasures::new(area, lists, align);
        // The label goes on an inner group, since a labelled panel is an image and an image cannot contain a button.
        picture.group(Group { label: Some(shared_cells::description(align).into()), ..Group::default() }, |picture| {
            for layer in Layer::ALL {
                let drawing = LayerDrawing { layer, queens, lists, measures: &measures, pointed: view.pointed };
                picture.group(Group::of("layer"), |picture| drawing.draw(picture));
            }
        });
        footer::draw(picture, view, queens, &measures);
    }

    fn describe(&self, _view: &View) -> Option<String> {
        None
    }
}

#[derive(Debug)]
struct LayerDrawing<'a> {
    layer: Layer,
    queens: &'a QueensView<'a>,
    lists: &'a Lists,
    measures: &'a LayerMeasures,
    pointed: Option<&'a str>,
}

impl<'a> LayerDrawing<'a> {
    fn draw(&self, picture: &mut Picture) {
        let goes_upwards = self.queens.puzzle.upwards();
        self.heading(picture);
        for row in 1..=self.lists.n() {
            let rect = self.measures.row(self.lists, self.layer, row);
            picture.regions.add(Region::LayerRow { layer: self.layer, row }, rect);
            let strength_of = |value: &Value| match value.queen {
                Some(queen) if queen == row => Strength::Solid,
                Some(queen) if (queen < row) == goes_upwards => Strength::Faint,
                Some(_) | None => Strength::Tinted,
            };
            picture.zooming(Group::of("list"), rect.top_left(), self.measures.pitch, |picture| {
                self.row(picture, row, rect.size(), strength_of);
            });
        }
        picture.group(Group::default(), |picture| {
            if self.measures.align == Align::Cell {
                picture.group(Group::of("shared"), |picture| self.shared_list(picture));
            }
        });
        picture.group(Group::default(), |picture| self.frames(picture));
        picture.regions.add(Region::Layer(self.layer), self.measures.blocks[self.layer].rows);
    }

    fn cells(&self, members: &'a [Member]) -> Cells<'a> {
        let is_stacked = self.measures.align == Align::Cell && self.lists.shared(self.layer).is_some();
        let rings = if is_stacked { Rings::OneForAll } else { Rings::OneEach };
        Cells { layer: self.layer, members, pitch: self.measures.pitch, n: self.lists.n(), rings }
    }

    fn row(&self, picture: &mut Picture, row: usize, size: Size, strength_of: impl Fn(&Value) -> Strength) {
        let (Some(lists), true) = (&self.lists.row(row).lists, self.queens.shows_row(row)) else {
            let blank = Style::stroke(Ink::Rule, BLANK_ROW_BORDER).on(Ink::Paper);
            picture.group(Group::of("squares"), |picture| picture.rect(Rect::at_origin(size), 0.0, blank));
            return;
        };
        let members = &lists[self.layer];
        self.cells(members).draw(picture, strength_of);
        self.cells(members).light(picture, |index| {
            self.is_pointed(&members[index]) || self.is_probed(Square { row, column: index + 1 })
        });
    }

    fn is_pointed(&self, member: &Member) -> bool {
        self.pointed.is_some() && self.pointed == member.variable().map(AsRef::as_ref)
    }

    fn is_probed(&self, square: Square) -> bool {
        let (Some(probe), OtherRows::Shown) = (self.queens.probe, self.queens.other_rows) else { return false };
        self.lists.same_cell(self.layer, probe, square.row) == Some(square.column as i32)
    }

    /// Draws frames around the current row and around the cell that `pq` has reached.
    fn frames(&self, picture: &mut Picture) {
        let Some(row) = self.queens.row() else { return };
        let pitch = self.measures.pitch;
        let width = FRAME_WIDTH.of(pitch);
        let rect = self.measures.row(self.lists, self.layer, row);
        let is_blocked = self.queens.board.blockers.iter().any(|blocker| blocker.layer == self.layer);
        let ink = if is_blocked { Ink::Clash } else { Ink::Text };
        let square = self.queens.square().filter(|square| square.column <= self.lists.n());
        let cursor = square.map(|square| self.cells(&[]).cell(square.column - 1));
        picture.zooming(Group::of("row"), rect.top_left(), pitch, |picture| {
            picture.rect(Rect::at_origin(rect.size()), 0.0, Style::stroke(self.layer.ink(), width));
            // A change of alignment changes the pitch. The key then recreates the cursor, so it stays on its cell while
            // the row slides.
            picture.group(Group { key: Some(self.measures.align as i32), ..Group::default() }, |picture| {
                picture.frame("cursor", cursor, 0.0, Style::stroke(ink, width));
            });
        });
    }

    /// Draws the shared list above the rows, with an outline down each cell that this step has written.
    fn shared_list(&self, picture: &mut Picture) {
        let LayerMeasures { em, pitch, .. } = *self.measures;
        let rect = self.measures.shared_list(self.layer);
        let name = self.queens.names().list(self.layer);
        let font = Font::new(em * NAME_SIZE, Face::Bold, self.layer.ink()).fitting(&name, em * NAME_ROOM);
        picture.text(Point::new(rect.x - em * NAME_DISTANCE, rect.centre().y), font.anchored(Anchor::End), name);
        let Some(members) = self.lists.shared(self.layer) else {
            let words = shared_cells::NOT_SHARED.into();
            let font = Font::new(em * NAME_SIZE, Face::Regular, Ink::Muted).fitting(&words, rect.width);
            picture.centred(rect.centre(), font, words);
            return;
        };
        picture.regions.add(Region::SharedList(self.layer), rect);

        let cells = self.cells(members);
        let probed =
            self.queens.probe.and_then(|probe| Some(self.lists.start(self.layer, probe.row)? + probe.column - 1));
        let height = self.measures.blocks[self.layer].rows.bottom() - rect.y;
        picture.group(Group { offset: Some(rect.top_left()), ..Group::default() }, |picture| {
            cells.draw(picture, |_| Strength::Tinted);
            picture.group(Group::of("written"), |picture| {
                for index in (0..members.len()).filter(|&index| members[index].is_just_written()) {
                    let style = Style::stroke(self.layer.ink(), FRAME_WIDTH.of(pitch));
                    picture.rect(Rect { height, ..cells.cell(index) }, pitch * STACK_RADIUS, style);
                }
            });
            cells.light(picture, |index| self.is_pointed(&members[index]) || probed == Some(index));
        });
    }

    /// Draws the heading: a stroke in the layer's direction, and the layer's title.
    fn heading(&self, picture: &mut Picture) {
        let LayerMeasures { em, blocks, .. } = *self.measures;
        let ink = self.layer.ink();
        let direction = match self.layer {
            Layer::Columns => UPRIGHT,
            Layer::Up => RISING,
            Layer::Down => FALLING,
        };
        let sign = Rect::new(0.0, em * SIGN_TOP, em * SIGN_SIZE.width, em * SIGN_SIZE.height);
        let mut stroke = Path::default();
        stroke.within(sign, &direction);

        // All three titles share the largest font size at which each one fits.
        let mut font = Font::new(em, Face::Bold, ink);
        for layer in Layer::ALL {
            font = font.fitting(&layer_title(layer), blocks[layer].heading_width - em * TITLE_INDENT);
        }
        picture.group(Group { offset: Some(blocks[self.layer].top_left), ..Group::of("heading") }, |picture| {
            picture.path(stroke, Style::stroke(ink, em * SIGN_WIDTH));
            picture.text(Point::new(em * TITLE_INDENT, sign.centre().y), font, layer_title(self.layer));
        });
    }
}
