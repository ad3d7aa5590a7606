//! A board, and beside it lists with their cells numbered.

use crate::scene::grid::ruler_height;
use crate::scene::panels::queens::ruler;
use crate::scene::panels::queens::tapes::cell::{self, Fill};
use crate::scene::{Grid, Picture, chessboard};
use crate::text::LayerColours;
use crate::text::proof::{DrawnCell, Emphasis, ListRow, Lists};
use picture::{Anchor, Ink, Path, Point, Rect, Scale, Size, Style, boxes};
use queens::spec::diagonal_number;
use queens::{Layer, Square};
use std::ops::RangeInclusive;

/// The greatest side of the board, as a share of the area's width.
const WIDEST_BOARD: f32 = 0.28;
/// If the area's ratio of height to width exceeds this, the board stands above the lists.
const UPRIGHT: f32 = 0.7;
/// The greatest distance between two lists, in ems.
const LARGEST_PITCH: f32 = 3.0;
/// A cell's size, as shares of the distances between cells and between lists.
const CELL: Size = Size::new(0.86, 0.74);
/// With more queens than this, only those that the page points at have their diagonals drawn.
const MOST_TRACED: usize = 8;

pub fn draw(picture: &mut Picture, lists: &Lists, mut area: Rect, scale: Scale) {
    let board_room = if area.height > UPRIGHT * area.width {
        area.take_top(area.height / 2.0)
    } else {
        let beside = area.height.min(area.width * WIDEST_BOARD) + scale.body;
        let table = Table::new(&lists.rows, Rect { width: area.width - beside, ..area }, scale);
        area = Rect::around(area.centre(), beside + table.labels_width + table.cells.width, area.height);
        area.take_left(beside).narrowed(scale.body / 2.0)
    };
    let side = board_room.width.min(board_room.height).max(0.0);
    board(picture, lists, Rect::around(board_room.centre(), side, side), scale);
    Table::new(&lists.rows, area, scale).draw(picture);
}

fn board(picture: &mut Picture, lists: &Lists, rect: Rect, scale: Scale) {
    let placement = &lists.placement;
    let lowest_row = placement.queens().map(|square| square.row).max().unwrap_or(1);
    let grid = Grid { rect, n: placement.members().len().max(lowest_row) };
    chessboard::squares(picture, grid);
    if (1..=grid.n).contains(&lists.seen_from) {
        picture.rect(grid.row(lists.seen_from), 0.0, Style::stroke(Ink::Text, 2.0 * scale.hairline));
        for queen in placement.queens().filter(|queen| queen.row < lists.seen_from && is_traced(lists, queen.row)) {
            for layer in [Layer::Up, Layer::Down] {
                let line = diagonal(grid, layer, queen, lists.seen_from);
                picture.path(line, Style::stroke(layer.ink(), 2.0 * scale.hairline));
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

/// The lists, one under another, with their labels at the left and the cells' numbers above.
struct Table<'a> {
    rows: &'a [ListRow],
    numbers: RangeInclusive<usize>,
    cells: Rect,
    pitch: Size,
    labels_width: f32,
    scale: Scale,
}

impl<'a> Table<'a> {
    fn new(rows: &'a [ListRow], mut room: Rect, scale: Scale) -> Table<'a> {
        let all_numbers = || rows.iter().flat_map(|row| &row.cells).map(|cell| cell.number);
        let numbers = all_numbers().min().unwrap_or(1)..=all_numbers().max().unwrap_or(1);
        let label_widths = rows.iter().map(|row| scale.title_font().width(&(&row.label).into()));
        let labels_width = label_widths.fold(0.0, f32::max) + scale.gap;
        room.take_left(labels_width);
        room.take_top(ruler_height(scale));
        let (columns, lines) = (numbers.clone().count() as f32, rows.len() as f32);
        let down = (room.height / lines).min(LARGEST_PITCH * scale.body);
        let pitch = Size::new((room.width / columns).min(down), down);
        let cells = Rect::around(room.centre(), columns * pitch.width, lines * down);
        Table { rows, numbers, cells, pitch, labels_width, scale }
    }

    fn cell_rect(&self, line: usize, number: usize) -> Rect {
        let x = self.cells.x + ((number - self.numbers.start()) as f32 + 0.5) * self.pitch.width;
        let y = self.cells.y + (line as f32 + 0.5) * self.pitch.height;
        Rect::around(Point::new(x, y), CELL.width * self.pitch.width, CELL.height * self.pitch.height)
    }

    fn draw(&self, picture: &mut Picture) {
        let Table { cells, scale, .. } = *self;
        let above = Rect { y: cells.y - ruler_height(scale), height: ruler_height(scale), ..cells };
        ruler::columns(picture, above, self.numbers.clone(), None, scale);
        self.links(picture);
        let mut labels = Rect { x: cells.x - self.labels_width, width: self.labels_width - scale.gap / 2.0, ..cells };
        for (line, row) in self.rows.iter().enumerate() {
            let font = scale.title_font().in_ink(row.layer.ink()).anchored(Anchor::End);
            boxes::line(picture, labels.take_top(self.pitch.height), font, 0.0, &(&row.label).into());
            for cell in &row.cells {
                self.cell(picture, self.cell_rect(line, cell.number), row.layer, cell);
            }
        }
    }

    /// Joins each queen's cells where one list stands under another of the same layer.
    fn links(&self, picture: &mut Picture) {
        for (line, pair) in self.rows.windows(2).enumerate().filter(|(_, pair)| pair[0].layer == pair[1].layer) {
            let mut path = Path::default();
            for upper in pair[0].cells.iter().filter(|cell| cell.queen.is_some()) {
                if let Some(lower) = pair[1].cells.iter().find(|cell| cell.queen == upper.queen) {
                    let from = self.cell_rect(line, upper.number).at(0.5, 1.0);
                    path.runs.push(vec![from, self.cell_rect(line + 1, lower.number).at(0.5, 0.0)]);
                }
            }
            picture.path(path, Style::stroke(pair[0].layer.ink(), 2.0 * self.scale.hairline));
        }
    }

    fn cell(&self, picture: &mut Picture, rect: Rect, layer: Layer, cell: &DrawnCell) {
        let fill = if cell.queen.is_some() { Fill::Solid } else { Fill::Tinted };
        match &cell.member {
            Some(member) => cell::bound(picture, rect, layer, member, fill),
            None => cell::not_yet_made(picture, rect),
        }
        let width = self.scale.gap / 4.0;
        let style = match cell.emphasis {
            Some(Emphasis::Point) => Style::stroke(Ink::Pointer, width),
            Some(Emphasis::Fault) => Style::stroke(Ink::Clash, width).dashed(),
            None => return,
        };
        cell::outline(picture, rect.inset(-width), style);
    }
}
