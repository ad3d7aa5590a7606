//! The board panel: the queens of `Cs`, and the square that `pq` is trying.

use super::plain_board;
use super::ruler::Ruler;
use crate::scene::chessboard::{self, SMALLEST_TEXT, TWO_DIGITS};
use crate::scene::{Grid, Group, Picture, PicturePanel, Place, QueensView, Region, View, Wish, pins, pointer};
use crate::text::{descriptions, query};
use picture::{Face, Font, Ink, Path, Point, Proportion, Rect, Size, Style};
use prolog::Term;
use queens::{Event, Square};

const WISHED_SIDE: f32 = 350.0;
/// When the panels are stacked, the board gets the largest of these three heights, capped at the frame's width.
const STACKED_SHARE_OF_FRAME: f32 = 0.45;
const STACKED_PITCH: f32 = 11.0;
const STACKED_LEAST_SIDE: f32 = 260.0;

/// The font size, as a share of the panel's shorter side.
const FONT_SIZE: Proportion = Proportion::new(0.042).at_least(11.0).at_most(30.0);

// These lengths are in ems.
const LEAST_SIDE: f32 = 6.0;
const LEFT_MARGIN: f32 = 1.7;
const TOP_MARGIN: f32 = 1.5;
const ROW_NUMBER_DISTANCE: f32 = 1.0;
const COLUMN_NUMBER_DISTANCE: f32 = 0.9;
const ROW_NUMBER_ROOM: f32 = 1.0;
const ONE_DIGIT_ROOM: f32 = 0.9;
const TWO_DIGIT_ROOM: f32 = 1.45;
const ROW_FRAME_WIDTH: f32 = 0.15;
pub(super) const ANSWER_FRAME_WIDTH: f32 = 0.35;
const GOAL_FONT_SIZE: f32 = 1.1;
const GOAL_PADDING: f32 = 1.4;
const GOAL_HEIGHT: f32 = 1.4;

// These lengths are shares of a square's side.
const WIDEST_ROW_FRAME: f32 = 1.0 / 7.0;
const LARGEST_GOAL_FONT: f32 = 0.6;
const OUTLINE_WIDTH: Proportion = Proportion::new(0.035).at_least(1.0);
const CROSS_INSET: f32 = 0.39;
const CROSS_WIDTH: Proportion = Proportion::new(0.04).at_least(1.0);
const CLASH_BOX_INSET: f32 = 0.05;
const CLASH_BOX_RADIUS: f32 = 0.1;
const CLASH_BOX_WIDTH: f32 = 0.05;
const CLASH_QUEEN_INSET: f32 = 0.13;

/// The greatest width of a waiting goal, as a share of the board's side.
const WIDEST_GOAL: f32 = 0.8;
const GOAL_BORDER: f32 = 1.0;

#[derive(Debug)]
pub struct BoardPanel;

impl PicturePanel for BoardPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        size(view).map(|_| Wish { size: Size::square(WISHED_SIDE), place: Place::Lead })
    }

    fn stacked_height(&self, view: &View, frame: Size) -> f32 {
        let Some(n) = size(view) else { return 0.0 };
        let for_frame = frame.height * STACKED_SHARE_OF_FRAME;
        let for_rows = STACKED_PITCH * n as f32;
        let least = frame.height.min(STACKED_LEAST_SIDE);
        for_frame.max(for_rows).max(least).min(frame.width)
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        if let Some(arrangement) = view.arrangement {
            return plain_board::draw(picture, view, arrangement, area);
        }
        let Some(queens) = &view.queens else { return };
        let measures = BoardMeasures::new(area, queens.puzzle.n());
        let grid = measures.grid;
        picture.regions.add(Region::Board, grid.rect);

        chessboard::squares(picture, grid);
        row_frame(picture, view, queens, measures);
        // Each part has its own group, so that adding or removing one does not disturb the others' elements.
        let column = queens.square().map(|square| square.column);
        picture.group(Group::default(), |picture| numbers(picture, queens.row(), column, measures));
        picture.group(Group::default(), |picture| {
            if queens.is_opening() {
                waiting_goals(picture, queens, measures);
            }
            pointer::trace_on_board(picture, queens, grid);
            if queens.viewpoint.is_none() {
                lifted_queens(picture, queens, grid);
            }
        });
        picture.group(Group::of("verdict"), |picture| {
            if let Some([answer]) = view.step.answer.as_deref() {
                answer_frame(picture, queens, answer, measures);
            } else if let Some(square) = queens.square() {
                passed_squares(picture, queens, grid, square);
                tried_queen(picture, queens, grid, square);
            }
        });
        let newest = if queens.board.event == Event::Place { queens.square() } else { None };
        chessboard::placement_with_newest(picture, grid, &queens.board.layers.columns, newest);
        pins::draw(picture, grid, queens.puzzle.goal().pins());
    }

    fn describe(&self, view: &View) -> Option<String> {
        if let Some(arrangement) = view.arrangement {
            return Some(descriptions::arrangement(arrangement));
        }
        let queens = view.queens?;
        let board = descriptions::board(&queens.board.layers.columns, queens.puzzle.n());
        Some(match query::pins(queens.puzzle.goal().pins()) {
            Some(pins) => format!("{board} {pins}"),
            None => board,
        })
    }
}

/// The board's n, or `None` if the search has no board.
fn size(view: &View) -> Option<usize> {
    match view.queens {
        Some(queens) => Some(queens.puzzle.n()),
        None => view.arrangement.map(|arrangement| arrangement.n),
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct BoardMeasures {
    pub grid: Grid,
    /// The font size of the numbers beside the board.
    pub em: f32,
}

impl BoardMeasures {
    pub fn new(area: Rect, n: usize) -> BoardMeasures {
        let room = area.width.min(area.height);
        let em = FONT_SIZE.of(room).min(room / LEAST_SIDE);
        let left = em * LEFT_MARGIN;
        let top = em * TOP_MARGIN;
        let side = (area.width - left).min(area.height - top);
        let centre = Point::new(area.centre().x + left / 2.0, area.centre().y + top / 2.0);
        BoardMeasures { grid: Grid { rect: Rect::around(centre, side, side), n }, em }
    }
}

fn row_frame(picture: &mut Picture, view: &View, queens: &QueensView, BoardMeasures { grid, em }: BoardMeasures) {
    let ink = match queens.viewpoint {
        Some(_) => Ink::Pointer,
        None if queens.board.event == Event::DeadEnd => Ink::Clash,
        None => Ink::Text,
    };
    // An answer has a frame around the whole board instead.
    let row = if view.step.answer.is_some() && queens.viewpoint.is_none() { None } else { queens.row() };
    let width = (em * ROW_FRAME_WIDTH).min(grid.pitch() * WIDEST_ROW_FRAME);
    picture.frame("row", row.map(|row| grid.row(row)), 0.0, Style::stroke(ink, width));
}

fn answer_frame(picture: &mut Picture, queens: &QueensView, answer: &Term, BoardMeasures { grid, em }: BoardMeasures) {
    let is_wrong = queens.puzzle.flaw(answer, &queens.board.layers.columns).is_some();
    let ink = if is_wrong { Ink::Clash } else { Ink::Answer };
    picture.rect(grid.rect, 0.0, Style::stroke(ink, em * ANSWER_FRAME_WIDTH));
}

/// Draws the numbers of the rows and columns, with `row` and `column` in bold.
pub(super) fn numbers(
    picture: &mut Picture,
    row: Option<usize>,
    column: Option<usize>,
    BoardMeasures { grid, em }: BoardMeasures,
) {
    let rows = Ruler { n: grid.n, current: row, font_size: em, pitch: grid.pitch(), room: ROW_NUMBER_ROOM };
    rows.draw(picture, |row| Point::new(grid.rect.x - em * ROW_NUMBER_DISTANCE, grid.row(row).centre().y));

    let room = if grid.n < TWO_DIGITS { ONE_DIGIT_ROOM } else { TWO_DIGIT_ROOM };
    let columns = Ruler { current: column, room, ..rows };
    columns.draw(picture, |column| {
        Point::new(grid.cell(Square { row: 1, column }).centre().x, grid.rect.y - em * COLUMN_NUMBER_DISTANCE)
    });
}

/// Before the first queen, each row shows its `pq` goal.
fn waiting_goals(picture: &mut Picture, queens: &QueensView, BoardMeasures { grid, em }: BoardMeasures) {
    let size = (em * GOAL_FONT_SIZE).min(grid.pitch() * LARGEST_GOAL_FONT);
    let names = queens.names();
    for row in (1..=grid.n).filter(|&row| queens.board.layers.row(row).waiting) {
        let goal = descriptions::waiting_goal(&names, row);
        let font = Font::new(size, Face::Code, Ink::Text).fitting(&goal, grid.rect.width * WIDEST_GOAL);
        let width = font.width(&goal) + font.size * GOAL_PADDING;
        let pill = Rect::around(grid.row(row).centre(), width, font.size * GOAL_HEIGHT);
        picture.group(Group::of("waiting"), |picture| {
            picture.rect(pill, pill.height / 2.0, Style::stroke(Ink::Edge, GOAL_BORDER).on(Ink::Card));
            if font.size >= SMALLEST_TEXT {
                picture.centred(pill.centre(), font, goal);
            }
        });
    }
}

/// Draws the queens that backtracking removed. A queen on the step's own square is left to `tried_queen`.
fn lifted_queens(picture: &mut Picture, queens: &QueensView, grid: Grid) {
    for &square in &queens.board.lifted {
        if Some(square) != queens.board.square() {
            outlined_queen(picture, "lifted", grid, square);
        }
    }
}

/// Crosses out the squares of the row that the queen has tried before `square`.
fn passed_squares(picture: &mut Picture, queens: &QueensView, grid: Grid, square: Square) {
    if !queens.puzzle.places_first() {
        return;
    }
    let mut crosses = Path::default();
    for column in 1..square.column {
        crosses.cross(grid.cell(Square { column, ..square }).inset(grid.pitch() * CROSS_INSET));
    }
    let ink = if queens.board.event == Event::DeadEnd { Ink::Clash } else { Ink::Muted };
    picture.path(crosses, Style::stroke(ink, CROSS_WIDTH.of(grid.pitch())));
}

/// Draws the queen on the square that `pq` has reached, unless it is placed there or the square is off the board.
fn tried_queen(picture: &mut Picture, queens: &QueensView, grid: Grid, square: Square) {
    let board = queens.board;
    if square.column > grid.n || board.layers.columns.has(square) {
        return;
    }
    if !board.blockers.is_empty() {
        blocked_queen(picture, queens, grid, square);
    } else if board.lifted.contains(&square) {
        outlined_queen(picture, "lifted", grid, square);
    } else {
        outlined_queen(picture, "tried", grid, square);
    }
}

/// Draws a blocked queen smaller and in a box, so that it differs from a placed queen by more than colour.
fn blocked_queen(picture: &mut Picture, queens: &QueensView, grid: Grid, square: Square) {
    let cell = grid.cell(square);
    let side = grid.pitch();
    let style = Style::stroke(Ink::Clash, side * CLASH_BOX_WIDTH).on(Ink::ClashTint);
    picture.rect(cell.inset(side * CLASH_BOX_INSET), side * CLASH_BOX_RADIUS, style);
    for blocker in &queens.board.blockers {
        if (1..=grid.n).contains(&blocker.queen)
            && let Some(from) = queens.board.layers.square_of(*blocker, square)
        {
            chessboard::attack(picture, grid, blocker.layer, from, square);
        }
    }
    let smaller = cell.inset(side * CLASH_QUEEN_INSET);
    chessboard::queen(picture, Group::of("tried"), smaller, square.row, Style::fill(Ink::Clash));
}

fn outlined_queen(picture: &mut Picture, class: &'static str, grid: Grid, square: Square) {
    let style = Style::stroke(Ink::Muted, OUTLINE_WIDTH.of(grid.pitch())).dashed();
    chessboard::queen(picture, Group::of(class), grid.cell(square), square.row, style);
}
