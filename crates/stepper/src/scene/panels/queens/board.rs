//! The board panel: the queens, and in a search with layers the square that `pq` is trying.

use super::{domain_board, ruler};
use crate::options::Align;
use crate::scene::chessboard::{self, THICK_LINE, THIN_LINE, queens_on};
use crate::scene::grid::{SHARED_LIST_ROWS, ruler_height, ruler_width, title_height};
use crate::scene::{Grid, Group, Picture, PicturePanel, Place, QueensView, Region, View, Wish, pointer};
use crate::text::{descriptions, queen_goals, query};
use picture::{Font, Ink, Path, Point, Rect, Scale, Size, Style, boxes};
use queens::{Arrangement, Conflict, Event, Square};

const WISHED_SIDE: f32 = 350.0;
/// When the panels are stacked, the board gets the largest of these three heights, capped at the frame's width.
const STACKED_SHARE_OF_FRAME: f32 = 0.45;
const STACKED_PITCH: f32 = 11.0;
const STACKED_LEAST_SIDE: f32 = 260.0;
/// The side of a board whose numbers have the usual size, in ems. Those of a larger board grow with it.
const USUAL_SIDE: f32 = 26.0;

// These lengths are shares of a square's side.
const LARGEST_GOAL_FONT: f32 = 0.71;
const CROSS_INSET: f32 = 0.39;
const PIN_HEAD: Point = Point::new(0.84, 0.16);
const PIN_TIP: Point = Point::new(0.62, 0.42);
const PIN_HEAD_SIDE: f32 = 0.27;

#[derive(Debug)]
pub struct BoardPanel;

impl PicturePanel for BoardPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        size(view).map(|_| Wish { size: Size::square(WISHED_SIDE), place: Place::Lead })
    }

    fn stacked_height(&self, view: &View, frame: Size) -> f32 {
        let for_frame = frame.height * STACKED_SHARE_OF_FRAME;
        let for_rows = STACKED_PITCH * size(view).unwrap_or(0) as f32;
        for_frame.max(for_rows).max(frame.height.min(STACKED_LEAST_SIDE)).min(frame.width)
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(n) = size(view) else { return };
        let board = Board::new(view, area, n);
        chessboard::squares(picture, board.grid);
        match (&view.queens, view.arrangement) {
            (Some(queens), _) => board.draw_search(picture, queens),
            (None, Some(arrangement)) => board.draw_plain(picture, arrangement),
            (None, None) => {}
        }
        if let Some(domains) = view.domain_board {
            domain_board::name_rows(picture, domains, board.grid, area.right(), board.scale);
        }
    }

    fn describe(&self, view: &View) -> Option<String> {
        if let (Some(domains), Some(n)) = (view.domain_board, size(view)) {
            return Some(descriptions::domain_board(domains, n));
        }
        let Some(queens) = view.queens else { return view.arrangement.map(descriptions::arrangement) };
        let board = descriptions::board(&queens.board.layers.columns, queens.puzzle.n());
        Some(match query::pins(queens.puzzle.goal().pins()) {
            Some(pins) => format!("{board} {pins}"),
            None => board,
        })
    }
}

/// The board's n, or `None` if the search has no board.
fn size(view: &View) -> Option<usize> {
    view.queens.map(|queens| queens.puzzle.n()).or(view.arrangement.map(|arrangement| arrangement.n))
}

/// The board in its place.
struct Board<'a> {
    view: &'a View<'a>,
    grid: Grid,
    scale: Scale,
}

impl<'a> Board<'a> {
    fn new(view: &'a View<'a>, mut area: Rect, n: usize) -> Board<'a> {
        if let Some(grids) = view.grids {
            return Board { view, grid: grids.board, scale: view.scale };
        }
        let scale = view.scale.enlarged_for(area.width.min(area.height) / (USUAL_SIDE * view.scale.small));
        area.take_left(ruler_width(scale));
        area.take_bottom(ruler_height(scale));
        let side = area.width.min(area.height).max(0.0);
        Board { view, grid: Grid { rect: Rect::around(area.centre(), side, side), n }, scale }
    }

    /// Draws the board of a search that has no layers.
    fn draw_plain(&self, picture: &mut Picture, arrangement: &Arrangement) {
        let tried = self.view.domain_board.and_then(|board| board.tried);
        self.numbers(picture, tried.map(|square| square.row), tried.map(|square| square.column));
        picture.group(Group::of("verdict"), |picture| {
            if self.view.step.answer.is_some() {
                self.frame_answer(picture, !arrangement.conflicts().is_empty());
            }
        });
        match self.view.domain_board {
            Some(board) => domain_board::draw(picture, board, self.grid, self.least_text()),
            None => chessboard::arrangement(picture, self.grid, arrangement, None, self.least_text()),
        }
        if arrangement.has_strays {
            let font = self.scale.note_font().in_ink(Ink::Clash);
            let strip = { self.grid.rect }.take_bottom(2.0 * font.line_height());
            picture.rect(strip, 0.0, Style::fill(Ink::ClashTint));
            let room = strip.narrowed(self.scale.gap / 2.0);
            boxes::paragraph(picture, room, font, self.scale.least(), &descriptions::STRAYS.into());
        }
    }

    fn draw_search(&self, picture: &mut Picture, queens: &QueensView) {
        let Board { view, grid, scale } = *self;
        let columns = &queens.board.layers.columns;
        picture.regions.add(Region::Board, grid.rect);
        if view.grids.is_some() {
            let above = if queens.align(view.options) == Align::Cell { SHARED_LIST_ROWS * grid.pitch() } else { 0.0 };
            let at = Point::new(grid.rect.x, grid.rect.y - above - title_height(scale) / 2.0);
            picture.text(at, scale.title_font(), descriptions::BOARD);
        }
        self.row_frame(picture, queens);
        self.numbers(picture, queens.row(), queens.square().map(|square| square.column));
        // Each part has its own group, so that adding or removing one does not disturb the others' elements.
        picture.group(Group::default(), |picture| {
            if queens.is_opening() {
                self.waiting_goals(picture, queens);
            }
            pointer::trace_on_board(picture, queens, grid, view.trial_queen());
            // A queen that is lifted from the step's own square is left to `tried_queen`.
            let is_shown = |square: &&Square| queens.viewpoint.is_none() && Some(**square) != queens.square();
            for &square in queens.board.lifted.iter().filter(is_shown) {
                self.outlined_queen(picture, "lifted", square);
            }
        });
        picture.group(Group::of("verdict"), |picture| {
            if let Some([answer]) = view.step.answer.as_deref() {
                self.frame_answer(picture, queens.puzzle.flaw(answer, columns).is_some());
            } else if let Some(square) = queens.square() {
                self.passed_squares(picture, queens, square);
                self.tried_queen(picture, queens, square);
            }
        });
        let newest = queens.square().filter(|_| queens.board.event == Event::Place);
        chessboard::arrangement(picture, grid, &queens_on(grid, columns), newest, self.least_text());
        picture.group(Group::default(), |picture| {
            for square in queens_on(grid, queens.puzzle.goal().pins()).queens {
                picture.group(Group::of("pin"), |picture| pin(picture, grid.cell(square)));
            }
        });
    }

    /// The least size of a queen's number. A hall needs the usual size of a note, and a smaller screen is read from near.
    fn least_text(&self) -> f32 {
        if self.view.scale.small < Scale::USUAL.small { Scale::USUAL.least() } else { Scale::USUAL.small }
    }

    /// Draws the numbers of the rows and columns, with `row` and `column` in bold.
    fn numbers(&self, picture: &mut Picture, row: Option<usize>, column: Option<usize>) {
        let Grid { rect, n } = self.grid;
        let below = Rect { y: rect.bottom(), height: ruler_height(self.scale), ..rect };
        picture.group(Group::default(), |picture| {
            ruler::rows(picture, rect, n, row, self.scale);
            ruler::columns(picture, below, 1..=n, column, self.scale);
        });
    }

    fn frame_answer(&self, picture: &mut Picture, is_wrong: bool) {
        let ink = if is_wrong { Ink::Clash } else { Ink::Answer };
        picture.rect(self.grid.rect, 0.0, Style::stroke(ink, self.scale.gap / 3.0));
    }

    fn row_frame(&self, picture: &mut Picture, queens: &QueensView) {
        let ink = match queens.viewpoint {
            Some(_) => Ink::Pointer,
            None if queens.board.event == Event::DeadEnd => Ink::Clash,
            None => Ink::Text,
        };
        let style = Style::stroke(ink, THICK_LINE.of(self.grid.pitch()).min(2.0 * self.scale.hairline));
        picture.frame("row", self.view.marked_row().map(|row| self.grid.row(row)), 0.0, style);
    }

    /// Before the first queen, each row shows its `pq` goal. If the rows are too low for that, only the first does.
    fn waiting_goals(&self, picture: &mut Picture, queens: &QueensView) {
        let Board { view, grid, scale } = *self;
        let size = scale.body.min(grid.pitch() * LARGEST_GOAL_FONT);
        let (size, most) = if size < Scale::USUAL.least() { (scale.small, 1) } else { (size, grid.n) };
        let names = queens.names();
        let next = view.data.selected().and_then(|goal| queen_goals::queen_of(queens.puzzle, &view.data.atom(goal)));
        for row in (1..=grid.n).filter(|&row| queens.board.layers.row(row).waiting).take(most) {
            let words = if next == Some(row) { descriptions::next_goal } else { descriptions::waiting_goal };
            let goal = words(&names, row);
            let font = Font { size, ..scale.code_font() }.fitting(&goal, grid.rect.width - size);
            let style = Style::stroke(Ink::Edge, scale.hairline).on(Ink::Card);
            picture.group(Group::of("waiting"), |picture| {
                boxes::pill(picture, grid.row(row).centre(), font, &goal, style)
            });
        }
    }

    /// Crosses out the squares of the row that the queen has tried before `square`.
    fn passed_squares(&self, picture: &mut Picture, queens: &QueensView, square: Square) {
        let mut crosses = Path::default();
        for column in (1..square.column).filter(|_| queens.puzzle.places_first()) {
            crosses.cross(self.grid.cell(Square { column, ..square }).inset(self.grid.pitch() * CROSS_INSET));
        }
        let ink = if queens.board.event == Event::DeadEnd { Ink::Clash } else { Ink::Muted };
        picture.path(crosses, Style::stroke(ink, THIN_LINE.of(self.grid.pitch())));
    }

    /// Draws the queen on the square that `pq` has reached, unless she is placed there or the square is off the board.
    fn tried_queen(&self, picture: &mut Picture, queens: &QueensView, square: Square) {
        let board = queens.board;
        if square.column > self.grid.n || board.layers.columns.has(square) {
            return;
        }
        if board.blockers.is_empty() {
            let class = if board.lifted.contains(&square) { "lifted" } else { "tried" };
            return self.outlined_queen(picture, class, square);
        }
        // The box tells a blocked queen from a placed one by more than colour.
        let width = THIN_LINE.of(self.grid.pitch());
        picture.rect(self.grid.cell(square), 2.0 * width, Style::stroke(Ink::Clash, width).on(Ink::ClashTint));
        for &blocker in board.blockers.iter().filter(|blocker| (1..=self.grid.n).contains(&blocker.queen)) {
            if let Some(first) = board.layers.square_of(blocker, square) {
                chessboard::attack(picture, self.grid, Conflict { first, second: square, layer: Some(blocker.layer) });
            }
        }
        chessboard::queen(picture, "tried", self.grid, square, Style::fill(Ink::Clash), self.least_text());
    }

    fn outlined_queen(&self, picture: &mut Picture, class: &'static str, square: Square) {
        let style = Style::stroke(Ink::Muted, THIN_LINE.of(self.grid.pitch())).dashed();
        chessboard::queen(picture, class, self.grid, square, style, self.least_text());
    }
}

/// Marks a queen that the query pins: a frame around her square, and a pin through her.
fn pin(picture: &mut Picture, cell: Rect) {
    let width = THIN_LINE.of(cell.width);
    let centre = cell.at(PIN_HEAD.x, PIN_HEAD.y);
    let head = Rect::around(centre, cell.width * PIN_HEAD_SIDE, cell.width * PIN_HEAD_SIDE);
    picture.rect(cell.inset(width / 2.0), 0.0, Style::stroke(Ink::Pointer, width));
    picture.path(Path::line(centre, cell.at(PIN_TIP.x, PIN_TIP.y)), Style::stroke(Ink::Pointer, width));
    picture.rect(head, head.width / 2.0, Style::stroke(Ink::Paper, width / 2.0).on(Ink::Pointer));
}
