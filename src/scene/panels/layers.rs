//! The layers panel: row r of each grid is that layer's list as row r sees it.

use super::{PicturePanel, Place, Wish};
use crate::queens::{Layer, Square};
use crate::scene::chessboard::{SMALLEST_TEXT, TWO_DIGITS};
use crate::scene::proportion::Proportion;
use crate::scene::{
    Face, Font, Grid, Group, Ink, OtherRows, Path, Picture, Point, QueensView, Rect, Region, Size, Style, View,
};
use crate::text::descriptions::{self, layer_title};

const WISHED_SIZE: Size = Size::new(610.0, 212.0);
const STACKED_TITLE_HEIGHT: f32 = 22.0;
const GRIDS: f32 = Layer::ALL.len() as f32;

// In sides of a grid.
/// Three grids and the least gaps between them.
const LEAST_WIDTH: f32 = 3.15;
const WIDEST_GAP: f32 = 0.4;
const FONT_SIZE: Proportion = Proportion::new(0.088).at_least(11.0);

// In ems.
/// A sign and the longest title.
const HEADING_WIDTH: f32 = 10.2;
const HEADING_HEIGHT: f32 = 1.6;
const SIGN_TOP: f32 = 0.2;
const SIGN_SIZE: Size = Size::new(0.75, 0.85);
const SIGN_WIDTH: f32 = 0.15;
const TITLE_INDENT: f32 = 1.1;

// The signs beside the titles, in fractions of their size.
const UPRIGHT: [Point; 2] = [Point::new(0.5, 0.0), Point::new(0.5, 1.0)];
const RISING: [Point; 2] = [Point::new(0.1, 1.0), Point::new(0.9, 0.0)];
const FALLING: [Point; 2] = [Point::new(0.1, 0.0), Point::new(0.9, 1.0)];

// In sides of a cell.
const ONE_DIGIT_SIZE: f32 = 0.7;
const TWO_DIGIT_SIZE: f32 = 0.62;
const FRAME_WIDTH: Proportion = Proportion::new(0.11).at_least(1.2).at_most(4.0);

// In pixels. The thin lines are for cells too small to hold a number.
const LINE_WIDTH: f32 = 1.0;
const THIN_LINE_WIDTH: f32 = 0.4;

#[derive(Debug)]
pub struct Layers;

impl PicturePanel for Layers {
    fn wish(&self, view: &View) -> Option<Wish> {
        view.queens.map(|_| Wish { size: WISHED_SIZE, place: Place::Overview })
    }

    fn stacked_height(&self, _view: &View, frame: Size) -> f32 {
        frame.width / GRIDS + STACKED_TITLE_HEIGHT
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(queens) = &view.queens else { return };
        let measures = Measures::new(area, queens.puzzle.n());
        for (place, layer) in Layer::ALL.into_iter().enumerate() {
            let grid = measures.grid(place);
            let held = held_cells(queens, layer, grid);
            picture.group(Group::of("layer"), |picture| {
                cells(picture, measures, layer, grid, &held);
                members(picture, queens, measures, layer, grid, &held);
                frames(picture, queens, layer, grid);
                probed_cells(picture, queens, layer, grid);
                heading(picture, measures, layer, grid);
            });
            picture.regions.add(Region::Layer(layer), grid.rect);
        }
    }

    fn describe(&self, _view: &View) -> Option<String> {
        Some(descriptions::LAYERS.into())
    }
}

#[derive(Clone, Copy, Debug)]
struct Measures {
    /// The three grids with their headings.
    whole: Rect,
    /// Of one grid.
    side: f32,
    gap: f32,
    /// The size of the titles.
    em: f32,
    n: usize,
}

impl Measures {
    fn new(area: Rect, n: usize) -> Measures {
        let widest = area.width / LEAST_WIDTH;
        let em = FONT_SIZE.of(widest.min(area.height)).min(widest / HEADING_WIDTH);
        let side = widest.min(area.height - em * HEADING_HEIGHT);
        let gaps = GRIDS - 1.0;
        let gap = ((area.width - GRIDS * side) / gaps).min(side * WIDEST_GAP);
        let whole = Rect::around(area.centre(), GRIDS * side + gaps * gap, side + em * HEADING_HEIGHT);
        Measures { whole, side, gap, em, n }
    }

    /// `place` counts from 0 at the left.
    fn grid(self, place: usize) -> Grid {
        let x = self.whole.x + (self.side + self.gap) * place as f32;
        Grid { rect: Rect::new(x, self.whole.bottom() - self.side, self.side, self.side), n: self.n }
    }

    /// The size of the numbers in the cells, if they can be read.
    fn member_size(self) -> Option<f32> {
        let share = if self.n < TWO_DIGITS { ONE_DIGIT_SIZE } else { TWO_DIGIT_SIZE };
        let size = self.side / self.n as f32 * share;
        (size >= SMALLEST_TEXT).then_some(size)
    }
}

/// A cell that holds a queen.
#[derive(Clone, Copy, Debug)]
struct HeldCell {
    square: Square,
    queen: usize,
}

impl HeldCell {
    fn is_in_her_own_row(self) -> bool {
        self.queen == self.square.row
    }
}

/// Row by row. The outlined row shows all its queens; another, those placed by the time its own is.
fn held_cells(queens: &QueensView, layer: Layer, grid: Grid) -> Vec<HeldCell> {
    let goes_upwards = queens.puzzle.upwards();
    let mut held = Vec::new();
    for square in grid.squares() {
        let Some(queen) = queens.board.layers.member(layer, square) else { continue };
        let is_placed_by_then = if goes_upwards { queen >= square.row } else { queen <= square.row };
        if queens.row() == Some(square.row) || (is_placed_by_then && queens.other_rows == OtherRows::Shown) {
            held.push(HeldCell { square, queen });
        }
    }
    held
}

fn cells(picture: &mut Picture, measures: Measures, layer: Layer, grid: Grid, held: &[HeldCell]) {
    let mut solid = Path::default();
    let mut tinted = Path::default();
    for cell in held {
        if cell.is_in_her_own_row() {
            solid.rect(grid.cell(cell.square));
        } else {
            tinted.rect(grid.cell(cell.square));
        }
    }
    let mut lines = Path::default();
    for line in 0..=grid.n {
        let along = line as f32 / grid.n as f32;
        lines.within(grid.rect, &[Point::new(along, 0.0), Point::new(along, 1.0)]);
        lines.within(grid.rect, &[Point::new(0.0, along), Point::new(1.0, along)]);
    }
    let line_width = if measures.member_size().is_some() { LINE_WIDTH } else { THIN_LINE_WIDTH };
    picture.group(Group::of("squares"), |picture| {
        picture.rect(grid.rect, 0.0, Style::fill(Ink::Card));
        picture.path(tinted, Style::fill(Ink::tint(layer)));
        picture.path(solid, Style::fill(Ink::of(layer)));
        picture.path(lines, Style::stroke(Ink::Rule, line_width));
    });
}

fn members(
    picture: &mut Picture,
    queens: &QueensView,
    measures: Measures,
    layer: Layer,
    grid: Grid,
    held: &[HeldCell],
) {
    // By queen within a row, so that each number stays the same element when another joins it.
    let mut held = held.to_vec();
    held.sort_by_key(|cell| (cell.square.row, cell.queen));
    picture.group(Group::of("members"), |picture| {
        let Some(size) = measures.member_size() else { return };
        for cells in held.chunk_by(|one, next| one.square.row == next.square.row) {
            let row = cells[0].square.row;
            picture.group(Group { key: Some(row as i32), ..Group::default() }, |picture| {
                for cell in cells {
                    let font = if cell.is_in_her_own_row() {
                        Font::new(size, Face::Bold, Ink::Card)
                    } else if queens.row() == Some(row) {
                        Font::new(size, Face::Bold, Ink::of(layer))
                    } else {
                        Font::new(size, Face::Regular, Ink::of(layer))
                    };
                    picture.centred(grid.cell(cell.square).centre(), font, cell.queen.to_string());
                }
            });
        }
    });
}

/// Around the row, and around the cell that `pq` has reached.
fn frames(picture: &mut Picture, queens: &QueensView, layer: Layer, grid: Grid) {
    let width = FRAME_WIDTH.of(grid.pitch());
    picture.frame("row", queens.row().map(|row| grid.row(row)), 0.0, Style::stroke(Ink::of(layer), width));

    let is_blocked = queens.board.blockers.iter().any(|blocker| blocker.layer == layer);
    let ink = if is_blocked { Ink::Clash } else { Ink::Text };
    let cursor = queens.square().filter(|square| square.column <= grid.n).map(|square| grid.cell(square));
    picture.frame("cursor", cursor, 0.0, Style::stroke(ink, width));
}

/// Outlines the probed square's cell in each row that has it.
fn probed_cells(picture: &mut Picture, queens: &QueensView, layer: Layer, grid: Grid) {
    let (Some(probe), OtherRows::Shown) = (queens.probe, queens.other_rows) else { return };
    let layers = &queens.board.layers;
    let mut outlines = Path::default();
    for square in grid.squares() {
        let is_visited = layers.row(square.row).members.is_some();
        if is_visited && layers.place(layer, probe, square.row) == square.column as i32 {
            outlines.rect(grid.cell(square));
        }
    }
    let style = Style::stroke(Ink::Pointer, FRAME_WIDTH.of(grid.pitch()));
    picture.group(Group::of("lit"), |picture| picture.path(outlines, style));
}

/// A stroke in the layer's direction, and its title.
fn heading(picture: &mut Picture, measures: Measures, layer: Layer, grid: Grid) {
    let Measures { whole, side, gap, em, .. } = measures;
    let direction = match layer {
        Layer::Columns => UPRIGHT,
        Layer::Up => RISING,
        Layer::Down => FALLING,
    };
    let sign = Rect::new(grid.rect.x, whole.y + em * SIGN_TOP, em * SIGN_SIZE.width, em * SIGN_SIZE.height);
    let mut stroke = Path::default();
    stroke.within(sign, &direction);
    picture.path(stroke, Style::stroke(Ink::of(layer), em * SIGN_WIDTH));

    // All three have the size at which the longest fits.
    let room = side + gap / 2.0 - em * TITLE_INDENT;
    let font = Font::new(em, Face::Bold, Ink::of(layer)).fitting(&layer_title(Layer::Down), room);
    picture.text(Point::new(grid.rect.x + em * TITLE_INDENT, sign.centre().y), font, layer_title(layer));
}
