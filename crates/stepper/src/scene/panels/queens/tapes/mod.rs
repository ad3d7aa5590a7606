//! The tapes panel: one row's three lists under one cursor.

pub mod cell;
mod measures;
mod strip;

use super::ruler::Ruler;
use crate::scene::chessboard::TWO_DIGITS;
use crate::scene::grid::ruler_height;
use crate::scene::{Group, OtherRows, Picture, PicturePanel, Place, QueensView, Region, View, Wish};
use crate::text::shared_cells::{NOT_SHARED, Shift};
use crate::text::{LayerColours, descriptions};
use measures::TapeMeasures;
pub use measures::{names_width, usual_height};
use picture::{Ink, Point, Proportion, Rect, Size, Style, boxes};
use queens::{Event, Layer};
use strip::Strip;

// These lengths are in pixels.
const WISHED_HEIGHT: f32 = 166.0;
const WISHED_PITCH: f32 = 22.0;
const WISHED_MARGINS: f32 = 150.0;
const LEAST_WISHED_WIDTH: f32 = 640.0;
/// Keeps the tour's outline of one strip off its neighbours.
const STRIP_REGION_INSET: f32 = 4.0;

/// The room that a number needs along the ruler, in ems.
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

    fn stacked_height(&self, view: &View, _frame: Size) -> f32 {
        let header = view.scale.note_font().line_height() + ruler_height(view.scale);
        usual_height(view.scale) + header
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(queens) = &view.queens else { return };
        let measures = TapeMeasures::new(view, area, queens.puzzle.n());
        for layer in Layer::ALL {
            picture.group(Group::of("tape"), |picture| {
                Strip::new(queens, &measures, layer, view.options.shows_terms()).draw(picture);
                labels(picture, queens, &measures, layer);
            });
            regions(picture, &measures, layer);
        }
        cursor(picture, queens, &measures);
        header(picture, queens, &measures);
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
fn labels(picture: &mut Picture, queens: &QueensView, measures: &TapeMeasures, layer: Layer) {
    let scale = measures.scale;
    let name_font = scale.code_font().in_ink(layer.ink());
    boxes::line(
        picture,
        measures.level_with(layer, measures.names),
        name_font,
        scale.least(),
        &queens.names().list(layer),
    );
    let font = scale.note_font().in_ink(layer.ink());
    let motion = motion(queens, layer).into();
    if font.width(&motion) <= measures.motions.width {
        picture.text(measures.level_with(layer, measures.motions).at(0.0, 0.5), font, motion);
    }
}

/// How the list slides as the search goes on to the next queen, unless that is what a question asks.
fn motion(queens: &QueensView, layer: Layer) -> String {
    let layers = &queens.board.layers;
    if queens.puzzle.queens() < 2 || queens.other_rows == OtherRows::Hidden {
        String::new()
    } else if layers.shared(layer).is_none() {
        NOT_SHARED.into()
    } else if queens.puzzle.upwards() {
        Shift::between(layers, layer, 2, 1).label()
    } else {
        Shift::between(layers, layer, 1, 2).label()
    }
}

fn regions(picture: &mut Picture, measures: &TapeMeasures, layer: Layer) {
    picture.regions.add(Region::Tape(layer), measures.cells(layer, measures.columns_on_board()));
    let strip = measures.level_with(layer, measures.names).union(measures.cells(layer, measures.columns_in_sight()));
    picture.regions.add(Region::Strip(layer), strip.inset(STRIP_REGION_INSET).narrowed(-STRIP_REGION_INSET));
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

/// Draws the title and the column numbers, unless the board above has them.
fn header(picture: &mut Picture, queens: &QueensView, measures: &TapeMeasures) {
    let Some([title, numbers]) = measures.header else { return };
    let ink = if queens.viewpoint.is_some() { Ink::Pointer } else { Ink::Muted };
    picture.text(title.at(0.0, 0.5), measures.scale.note_font().in_ink(ink), descriptions::tapes_title(queens.row()));
    let n = queens.puzzle.n();
    let ruler = Ruler {
        n,
        current: queens.square().map(|square| square.column),
        font_size: measures.scale.small,
        pitch: measures.pitch,
        room: if n < TWO_DIGITS { ONE_DIGIT_ROOM } else { TWO_DIGIT_ROOM },
    };
    ruler.draw(picture, |column| Point::new(measures.column(column).centre().x, numbers.centre().y));
}
