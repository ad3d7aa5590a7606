//! The tapes panel: one row's three lists under one cursor.

pub mod cell;
mod measures;
mod strip;

use super::ruler::Ruler;
use crate::scene::chessboard::TWO_DIGITS;
use crate::scene::{Group, OtherRows, Picture, PicturePanel, Place, QueensView, Region, View, Wish};
use crate::text::shared_cells::{NOT_SHARED, Shift, TapeLabel};
use crate::text::{LayerColours, descriptions};
use measures::{Labels, TapeMeasures};
use picture::typesetting::{shorten, width};
use picture::{Face, Font, Ink, Point, Proportion, Rect, Size, Style};
use queens::{Event, Layer};
use strip::Strip;

// These lengths are in pixels.
const WISHED_HEIGHT: f32 = 166.0;
const WISHED_PITCH: f32 = 22.0;
const WISHED_MARGINS: f32 = 150.0;
const LEAST_WISHED_WIDTH: f32 = 640.0;
const STACKED_HEIGHT: f32 = 138.0;
/// Keeps the tour's outline of one strip off its neighbours.
const STRIP_REGION_INSET: f32 = 4.0;

// These lengths are in ems.
const NAME_SIZE: f32 = 1.3;
const LEAST_NAME_SIZE: f32 = 0.7;
const NAME_RISE: f32 = 0.55;
const MOTION_SIZE: f32 = 0.88;
const MOTION_DROP: f32 = 0.75;
const MOTION_GAP: f32 = 0.3;
const MOTION_WIDTH: f32 = 5.9;
const TITLE_DROP: f32 = 0.8;
const NUMBER_DISTANCE: f32 = 0.85;
const ONE_DIGIT_ROOM: f32 = 0.9;
const TWO_DIGIT_ROOM: f32 = 1.4;

// These lengths are shares of a column's width.
const CURSOR_RADIUS: f32 = 0.16;
const CURSOR_WIDTH: Proportion = Proportion::new(0.07).at_least(2.0).at_most(6.0);

#[derive(Debug)]
pub struct TapesPanel;

impl PicturePanel for TapesPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        let n = view.queens?.puzzle.n();
        let width = (WISHED_MARGINS + WISHED_PITCH * n as f32).max(LEAST_WISHED_WIDTH);
        Some(Wish { size: Size::new(width, WISHED_HEIGHT), place: Place::Strip })
    }

    fn stacked_height(&self, _view: &View, _frame: Size) -> f32 {
        STACKED_HEIGHT
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(queens) = &view.queens else { return };
        let measures = TapeMeasures::new(area, queens.puzzle.n());
        for layer in Layer::ALL {
            picture.group(Group::of("tape"), |picture| {
                Strip::new(queens, &measures, layer).draw(picture);
                label(picture, queens, &measures, layer);
            });
            regions(picture, &measures, layer);
        }
        cursor(picture, queens, &measures);
        numbers(picture, queens, &measures);
        title(picture, queens, &measures);
    }

    fn describe(&self, view: &View) -> Option<String> {
        view.queens.as_ref().map(describe)
    }
}

/// What a screen reader says for the tapes.
pub fn describe(queens: &QueensView) -> String {
    descriptions::tapes(&queens.names(), queens.row(), queens.tapes(), queens.puzzle.n())
}

/// Draws the list's name and, if there is room, how the list moves.
fn label(picture: &mut Picture, queens: &QueensView, measures: &TapeMeasures, layer: Layer) {
    let em = measures.em;
    let left = measures.whole.x;
    let middle = measures.on_board(layer).centre().y;
    let TapeLabel { beside, under } = motion(queens, layer);
    let room = match measures.labels {
        Labels::Brief => measures.room_for_names(),
        Labels::Full => measures.room_for_names() - em * (MOTION_GAP + width(&beside, Face::Regular)),
    };
    let name = shorten(&queens.names().list(layer), Face::Bold, room / (em * LEAST_NAME_SIZE));
    let name_font = Font::new(em * NAME_SIZE, Face::Bold, layer.ink()).fitting(&name, room);
    match measures.labels {
        Labels::Brief => picture.text(Point::new(left, middle), name_font, name),
        Labels::Full => {
            picture.text(Point::new(left, middle - em * NAME_RISE), name_font, &name);
            let font = Font::new(em * MOTION_SIZE, Face::Regular, Ink::Muted);
            let after_name = left + name_font.width(&name) + em * MOTION_GAP;
            picture.text(Point::new(after_name, middle - em * NAME_RISE), Font { size: em, ..font }, beside);
            picture.text(Point::new(left, middle + em * MOTION_DROP), font.fitting(&under, em * MOTION_WIDTH), under);
        }
    }
}

/// How the list slides as the search goes on to the next queen, unless that is what a question asks.
fn motion(queens: &QueensView, layer: Layer) -> TapeLabel {
    let layers = &queens.board.layers;
    if queens.puzzle.queens() < 2 || queens.other_rows == OtherRows::Hidden {
        TapeLabel::plain(layer)
    } else if layers.shared(layer).is_none() {
        TapeLabel::saying(NOT_SHARED)
    } else if queens.puzzle.upwards() {
        Shift::between(layers, layer, 2, 1).label()
    } else {
        Shift::between(layers, layer, 1, 2).label()
    }
}

fn regions(picture: &mut Picture, measures: &TapeMeasures, layer: Layer) {
    let cells = measures.on_board(layer);
    picture.regions.add(Region::Tape(layer), cells);
    let y = cells.y + STRIP_REGION_INSET;
    let height = cells.height - 2.0 * STRIP_REGION_INSET;
    picture.regions.add(Region::Strip(layer), Rect { y, height, ..measures.whole });
}

/// Draws the cursor around the three cells that `pq` has reached.
fn cursor(picture: &mut Picture, queens: &QueensView, measures: &TapeMeasures) {
    let cursor = queens.square().map(|square| measures.column(square.column));
    let is_stopped = !queens.board.blockers.is_empty() || queens.board.event == Event::DeadEnd;
    let ink = if is_stopped { Ink::Clash } else { Ink::Text };
    let style = Style::stroke(ink, CURSOR_WIDTH.of(measures.pitch));
    picture.frame("cursor", cursor, measures.pitch * CURSOR_RADIUS, style);
    if let Some(cursor) = cursor {
        picture.regions.add(Region::Cursor, cursor);
    }
}

fn numbers(picture: &mut Picture, queens: &QueensView, measures: &TapeMeasures) {
    let n = queens.puzzle.n();
    let ruler = Ruler {
        n,
        current: queens.square().map(|square| square.column),
        font_size: measures.em,
        pitch: measures.pitch,
        room: if n < TWO_DIGITS { ONE_DIGIT_ROOM } else { TWO_DIGIT_ROOM },
    };
    ruler.draw(picture, |column| {
        let cells = measures.column(column);
        Point::new(cells.centre().x, cells.y - measures.em * NUMBER_DISTANCE)
    });
}

fn title(picture: &mut Picture, queens: &QueensView, measures: &TapeMeasures) {
    let whole = measures.whole;
    let room = match measures.labels {
        Labels::Full => measures.column(1).x - whole.x,
        Labels::Brief => whole.width,
    };
    let title = descriptions::tapes_title(queens.row());
    let ink = if queens.viewpoint.is_some() { Ink::Pointer } else { Ink::Muted };
    let font = Font::new(measures.em, Face::Regular, ink).fitting(&title, room);
    picture.text(Point::new(whole.x, whole.y + measures.em * TITLE_DROP), font, title);
}
