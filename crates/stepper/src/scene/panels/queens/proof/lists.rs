//! A board, and beside it lists with their cells numbered.

use crate::scene::chessboard::{self, SMALLEST_TEXT};
use crate::scene::panels::queens::tapes::cell::{self, Fill};
use crate::scene::{Grid, Picture};
use crate::text::LayerColours;
use crate::text::proof::{DrawnCell, Emphasis, ListRow, Lists};
use picture::{Anchor, Face, Font, Ink, Path, Point, Rect, Size, Style};
use queens::spec::diagonal_number;
use queens::{Layer, Square};

// The limits of the board's side, as shares of the area's width and height.
const WIDEST_BOARD: f32 = 0.28;
const TALLEST_BOARD_ABOVE: f32 = 0.5;
/// If the area's ratio of height to width exceeds this, the board stands above the lists.
const UPRIGHT: f32 = 0.6;

// These lengths are in ems.
const GAP: f32 = 1.0;
const LABEL_GAP: f32 = 0.4;
const LARGEST_PITCH: f32 = 3.0;
const LINE_WIDTH: f32 = 0.1;
const EMPHASIS_WIDTH: f32 = 0.15;

// These lengths are shares of the distance between rows.
const RULER_HEIGHT: f32 = 0.5;
const RULER_SIZE: f32 = 0.36;
const LABEL_SIZE: f32 = 0.5;
const CELL_HEIGHT: f32 = 0.74;

// These lengths are shares of the distance between cells.
const CELL_WIDTH: f32 = 0.86;
const WIDEST_NUMBER: f32 = 0.55;

/// With more queens than this, only those that the page points at have their diagonals drawn.
const MOST_TRACED: usize = 8;
/// If numbering every cell would make the numbers too small, only multiples of this are written.
const SPARSE_RULER: usize = 5;

pub fn draw(picture: &mut Picture, lists: &Lists, area: Rect, em: f32) {
    if area.height > UPRIGHT * area.width {
        let side = (area.height * TALLEST_BOARD_ABOVE).min(area.width);
        board(picture, lists, Rect::new(area.centre().x - side / 2.0, area.y, side, side), em);
        let rest = Rect { y: area.y + side, height: area.height - side, ..area };
        let table = Table::fitting(lists, rest.size(), em);
        table.draw(picture, Rect::around(rest.centre(), table.size.width, table.size.height).top_left());
    } else {
        let side = area.height.min(area.width * WIDEST_BOARD);
        let beside = side + GAP * em;
        let table = Table::fitting(lists, Size::new(area.width - beside, area.height), em);
        let left = area.centre().x - (beside + table.size.width) / 2.0;
        board(picture, lists, Rect::new(left, area.centre().y - side / 2.0, side, side), em);
        table.draw(picture, Point::new(left + beside, area.centre().y - table.size.height / 2.0));
    }
}

fn board(picture: &mut Picture, lists: &Lists, rect: Rect, em: f32) {
    let placement = &lists.placement;
    let lowest_row = placement.queens().map(|square| square.row).max().unwrap_or(1);
    let grid = Grid { rect, n: placement.members().len().max(lowest_row) };
    chessboard::squares(picture, grid);
    if (1..=grid.n).contains(&lists.seen_from) {
        picture.rect(grid.row(lists.seen_from), 0.0, Style::stroke(Ink::Text, LINE_WIDTH * em));
        let above = placement.queens().filter(|queen| queen.row < lists.seen_from);
        for queen in above.filter(|queen| is_traced(lists, queen.row)) {
            for layer in [Layer::Up, Layer::Down] {
                let line = diagonal(grid, layer, queen, lists.seen_from);
                picture.path(line, Style::stroke(layer.ink(), LINE_WIDTH * em));
            }
        }
    }
    chessboard::placement(picture, grid, placement);
}

fn is_traced(lists: &Lists, queen: usize) -> bool {
    let mut cells = lists.rows.iter().flat_map(|row| &row.cells);
    lists.seen_from <= MOST_TRACED || cells.any(|cell| cell.queen == Some(queen) && cell.emphasis.is_some())
}

/// The line from a queen down to `row`, or to the edge of the board if the diagonal leaves it first.
fn diagonal(grid: Grid, layer: Layer, queen: Square, row: usize) -> Path {
    let from = grid.cell(queen).centre();
    let wanted = (diagonal_number(layer, queen, row) - queen.column as i64) as f32 * grid.pitch();
    let across = wanted.max(grid.rect.x - from.x).min(grid.rect.right() - from.x);
    Path::line(from, Point::new(from.x + across, from.y + across.abs()))
}

/// The lists, one under another.
#[derive(Debug)]
struct Table<'a> {
    rows: &'a [ListRow],
    /// The numbers of the first cell and of the last.
    first: usize,
    last: usize,
    label_font: Font,
    label_width: f32,
    pitch: Size,
    size: Size,
    em: f32,
}

impl<'a> Table<'a> {
    fn fitting(lists: &'a Lists, room: Size, em: f32) -> Table<'a> {
        let rows = &lists.rows[..];
        let numbers = || rows.iter().flat_map(|row| &row.cells).map(|cell| cell.number);
        let first = numbers().min().unwrap_or(1);
        let last = numbers().max().unwrap_or(1);
        let cells = (last + 1 - first) as f32;
        let lines = rows.len() as f32 + RULER_HEIGHT;
        let down = (room.height / lines).min(LARGEST_PITCH * em);
        let label_font = Font::new((LABEL_SIZE * down).min(em), Face::Bold, Ink::Text).anchored(Anchor::End);
        let widest_label = rows.iter().map(|row| label_font.width(&(&row.label).into())).fold(0.0, f32::max);
        let label_width = widest_label + LABEL_GAP * em;
        let across = ((room.width - label_width) / cells).min(down);
        let size = Size::new(label_width + cells * across, lines * down);
        Table { rows, first, last, label_font, label_width, pitch: Size::new(across, down), size, em }
    }

    fn cell_rect(&self, corner: Point, line: usize, number: usize) -> Rect {
        let x = corner.x + self.label_width + ((number - self.first) as f32 + 0.5) * self.pitch.width;
        let y = corner.y + (RULER_HEIGHT + line as f32 + 0.5) * self.pitch.height;
        Rect::around(Point::new(x, y), CELL_WIDTH * self.pitch.width, CELL_HEIGHT * self.pitch.height)
    }

    fn draw(&self, picture: &mut Picture, corner: Point) {
        self.ruler(picture, corner);
        self.links(picture, corner);
        for (line, row) in self.rows.iter().enumerate() {
            let y = self.cell_rect(corner, line, self.first).centre().y;
            let at = Point::new(corner.x + self.label_width - LABEL_GAP * self.em, y);
            picture.text(at, Font { ink: row.layer.ink(), ..self.label_font }, &row.label);
            for cell in &row.cells {
                self.cell(picture, self.cell_rect(corner, line, cell.number), row.layer, cell);
            }
        }
    }

    fn ruler(&self, picture: &mut Picture, corner: Point) {
        let largest = RULER_SIZE * self.pitch.height;
        let crowded = WIDEST_NUMBER * self.pitch.width;
        let (size, every) = if crowded < SMALLEST_TEXT { (largest, SPARSE_RULER) } else { (largest.min(crowded), 1) };
        let y = corner.y + RULER_HEIGHT * self.pitch.height / 2.0;
        for number in (self.first..=self.last).filter(|number| number % every == 0) {
            let at = Point::new(self.cell_rect(corner, 0, number).centre().x, y);
            picture.centred(at, Font::new(size, Face::Regular, Ink::Muted), number.to_string());
        }
    }

    /// Joins each queen's cells where one list stands under another of the same layer.
    fn links(&self, picture: &mut Picture, corner: Point) {
        for (line, pair) in self.rows.windows(2).enumerate().filter(|(_, pair)| pair[0].layer == pair[1].layer) {
            let mut path = Path::default();
            for upper in pair[0].cells.iter().filter(|cell| cell.queen.is_some()) {
                if let Some(lower) = pair[1].cells.iter().find(|cell| cell.queen == upper.queen) {
                    let from = self.cell_rect(corner, line, upper.number).at(0.5, 1.0);
                    let to = self.cell_rect(corner, line + 1, lower.number).at(0.5, 0.0);
                    path.runs.push(vec![from, to]);
                }
            }
            picture.path(path, Style::stroke(pair[0].layer.ink(), LINE_WIDTH * self.em));
        }
    }

    fn cell(&self, picture: &mut Picture, rect: Rect, layer: Layer, cell: &DrawnCell) {
        let fill = if cell.queen.is_some() { Fill::Solid } else { Fill::Tinted };
        match &cell.member {
            Some(member) => cell::bound(picture, rect, layer, member, fill),
            None => cell::not_yet_made(picture, rect),
        }
        let width = EMPHASIS_WIDTH * self.em;
        let style = match cell.emphasis {
            Some(Emphasis::Point) => Style::stroke(Ink::Pointer, width),
            Some(Emphasis::Fault) => Style::stroke(Ink::Clash, width).dashed(),
            None => return,
        };
        picture.rect(rect.inset(-width), width, style);
    }
}
