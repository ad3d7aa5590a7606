//! The board panel: the queens of `Cs`, and the square that `pq` is trying.

use super::plain_board;
use super::ruler::Ruler;
use crate::options::Align;
use crate::scene::chessboard::{self, SMALLEST_TEXT, TWO_DIGITS};
use crate::scene::grid::{SHARED_LIST_ROWS, ruler_height, ruler_width, title_height};
use crate::scene::{Grid, Group, Picture, PicturePanel, Place, QueensView, Region, View, Wish, pins, pointer};
use crate::text::{descriptions, queen_goals, query};
use picture::{Face, Font, Ink, Path, Point, Proportion, Rect, Scale, Size, Style};
use queens::{Event, Square};

const WISHED_SIDE: f32 = 350.0;
/// When the panels are stacked, the board gets the largest of these three heights, capped at the frame's width.
const STACKED_SHARE_OF_FRAME: f32 = 0.45;
const STACKED_PITCH: f32 = 11.0;
const STACKED_LEAST_SIDE: f32 = 260.0;

/// The room that a number needs along a ruler, in ems.
const ONE_DIGIT_ROOM: f32 = 0.9;
const TWO_DIGIT_ROOM: f32 = 1.35;
/// The side of a board whose numbers have the usual size, in ems. Those of a larger board grow with it.
const USUAL_SIDE: f32 = 26.0;

// These lengths are shares of a square's side.
const WIDEST_ROW_FRAME: f32 = 1.0 / 7.0;
const LARGEST_GOAL_FONT: f32 = 0.71;
const OUTLINE_WIDTH: Proportion = Proportion::new(0.035).at_least(1.0);
const CROSS_INSET: f32 = 0.39;
const CROSS_WIDTH: Proportion = Proportion::new(0.04).at_least(1.0);
const CLASH_BOX_INSET: f32 = 0.05;
const CLASH_BOX_RADIUS: f32 = 0.1;
const CLASH_BOX_WIDTH: f32 = 0.05;
const CLASH_QUEEN_INSET: f32 = 0.1;

/// The greatest width of a waiting goal, as a share of the board's side.
const WIDEST_GOAL: f32 = 0.9;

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
        let measures = BoardMeasures::new(view, area, queens.puzzle.n());
        let grid = measures.grid;
        picture.regions.add(Region::Board, grid.rect);

        if view.grids.is_some() {
            let above = if queens.align(view.options) == Align::Cell { SHARED_LIST_ROWS * grid.pitch() } else { 0.0 };
            let at = Point::new(grid.rect.x, grid.rect.y - above - title_height(view.scale) / 2.0);
            picture.text(at, view.scale.title_font(), descriptions::BOARD);
        }
        chessboard::squares(picture, grid);
        row_frame(picture, view, queens, measures);
        // Each part has its own group, so that adding or removing one does not disturb the others' elements.
        let column = queens.square().map(|square| square.column);
        picture.group(Group::default(), |picture| numbers(picture, queens.row(), column, measures));
        picture.group(Group::default(), |picture| {
            if queens.is_opening() {
                waiting_goals(picture, view, queens, measures);
            }
            pointer::trace_on_board(picture, queens, grid, view.trial_queen());
            if queens.viewpoint.is_none() {
                lifted_queens(picture, queens, measures);
            }
        });
        picture.group(Group::of("verdict"), |picture| {
            if let Some([answer]) = view.step.answer.as_deref() {
                measures.frame_answer(picture, queens.puzzle.flaw(answer, &queens.board.layers.columns).is_some());
            } else if let Some(square) = queens.square() {
                passed_squares(picture, queens, grid, square);
                tried_queen(picture, queens, measures, square);
            }
        });
        let newest = if queens.board.event == Event::Place { queens.square() } else { None };
        // A higher frame has larger type but no larger squares, and must not cost the queens their numbers.
        let least_text = measures.scale.small.min(Scale::USUAL.small);
        chessboard::placement_with_newest(picture, grid, &queens.board.layers.columns, newest, least_text);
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
    pub scale: Scale,
}

impl BoardMeasures {
    pub fn new(view: &View, mut area: Rect, n: usize) -> BoardMeasures {
        if let Some(grids) = view.grids {
            return BoardMeasures { grid: grids.board, scale: view.scale };
        }
        let scale = view.scale.enlarged_for(area.width.min(area.height) / (USUAL_SIDE * view.scale.small));
        area.take_left(ruler_width(scale));
        area.take_bottom(ruler_height(scale));
        let side = area.width.min(area.height).max(0.0);
        BoardMeasures { grid: Grid { rect: Rect::around(area.centre(), side, side), n }, scale }
    }

    /// The outline of the whole board at an answer.
    pub fn frame_answer(self, picture: &mut Picture, is_wrong: bool) {
        let ink = if is_wrong { Ink::Clash } else { Ink::Answer };
        picture.rect(self.grid.rect, 0.0, Style::stroke(ink, self.scale.gap / 3.0));
    }
}

fn row_frame(picture: &mut Picture, view: &View, queens: &QueensView, BoardMeasures { grid, scale }: BoardMeasures) {
    let ink = match queens.viewpoint {
        Some(_) => Ink::Pointer,
        None if queens.board.event == Event::DeadEnd => Ink::Clash,
        None => Ink::Text,
    };
    // An answer has a frame around the whole board instead.
    let row = if view.step.answer.is_some() && queens.viewpoint.is_none() { None } else { queens.row() };
    let width = (2.0 * scale.hairline).min(grid.pitch() * WIDEST_ROW_FRAME);
    picture.frame("row", row.map(|row| grid.row(row)), 0.0, Style::stroke(ink, width));
}

/// Draws the numbers of the rows and columns, with `row` and `column` in bold.
pub(super) fn numbers(
    picture: &mut Picture,
    row: Option<usize>,
    column: Option<usize>,
    BoardMeasures { grid, scale }: BoardMeasures,
) {
    let rows = Ruler { n: grid.n, current: row, font_size: scale.small, pitch: grid.pitch(), room: 1.0 };
    rows.draw(picture, |row| Point::new(grid.rect.x - ruler_width(scale) / 2.0, grid.row(row).centre().y));

    let room = if grid.n < TWO_DIGITS { ONE_DIGIT_ROOM } else { TWO_DIGIT_ROOM };
    let y = grid.rect.bottom() + ruler_height(scale) / 2.0;
    let columns = Ruler { current: column, room, ..rows };
    columns.draw(picture, |column| Point::new(grid.cell(Square { row: 1, column }).centre().x, y));
}

/// Before the first queen, each row shows its `pq` goal.
fn waiting_goals(
    picture: &mut Picture,
    view: &View,
    queens: &QueensView,
    BoardMeasures { grid, scale }: BoardMeasures,
) {
    let size = scale.body.min(grid.pitch() * LARGEST_GOAL_FONT);
    let names = queens.names();
    let selected = view.data.selected().and_then(|goal| queen_goals::queen_of(queens.puzzle, &view.data.atom(goal)));
    for row in (1..=grid.n).filter(|&row| queens.board.layers.row(row).waiting) {
        let goal = if selected == Some(row) {
            descriptions::next_goal(&names, row)
        } else {
            descriptions::waiting_goal(&names, row)
        };
        let font = Font::new(size, Face::Code, Ink::Text).fitting(&goal, grid.rect.width * WIDEST_GOAL);
        let pill = Rect::around(grid.row(row).centre(), font.width(&goal) + font.size, font.line_height());
        picture.group(Group::of("waiting"), |picture| {
            picture.rect(pill, pill.height / 2.0, Style::stroke(Ink::Edge, scale.hairline).on(Ink::Card));
            if font.size >= SMALLEST_TEXT {
                picture.centred(pill.centre(), font, goal);
            }
        });
    }
}

/// Draws the queens that backtracking removed. A queen on the step's own square is left to `tried_queen`.
fn lifted_queens(picture: &mut Picture, queens: &QueensView, measures: BoardMeasures) {
    for &square in &queens.board.lifted {
        if Some(square) != queens.board.square() {
            outlined_queen(picture, "lifted", measures, square);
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
fn tried_queen(picture: &mut Picture, queens: &QueensView, measures: BoardMeasures, square: Square) {
    let board = queens.board;
    if square.column > measures.grid.n || board.layers.columns.has(square) {
        return;
    }
    if !board.blockers.is_empty() {
        blocked_queen(picture, queens, measures, square);
    } else if board.lifted.contains(&square) {
        outlined_queen(picture, "lifted", measures, square);
    } else {
        outlined_queen(picture, "tried", measures, square);
    }
}

/// Draws a blocked queen smaller and in a box, so that it differs from a placed queen by more than colour.
fn blocked_queen(
    picture: &mut Picture,
    queens: &QueensView,
    BoardMeasures { grid, scale }: BoardMeasures,
    square: Square,
) {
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
    chessboard::queen(picture, Group::of("tried"), smaller, square.row, Style::fill(Ink::Clash), scale.small);
}

fn outlined_queen(
    picture: &mut Picture,
    class: &'static str,
    BoardMeasures { grid, scale }: BoardMeasures,
    square: Square,
) {
    let style = Style::stroke(Ink::Muted, OUTLINE_WIDTH.of(grid.pitch())).dashed();
    chessboard::queen(picture, Group::of(class), grid.cell(square), square.row, style, scale.small);
}
