//! The tapes panel: one row's three lists under one cursor.

pub mod cell;
mod measures;
mod shift;
mod strip;

use super::ruler;
use crate::scene::chessboard::THICK_LINE;
use crate::scene::{Group, OtherRows, Picture, PicturePanel, Place, QueensView, Region, View, Wish};
use crate::text::shared_cells::{NOT_SHARED, Shift};
use crate::text::{LayerColours, descriptions};
use measures::{TapeMeasures, header_height};
pub use measures::{names_width, usual_height};
use picture::{Font, Ink, Rect, Size, Style, boxes};
use queens::{Event, Layer};
use strip::Strip;

// These lengths are in pixels.
const WISHED_HEIGHT: f32 = 166.0;
const WISHED_PITCH: f32 = 22.0;
const WISHED_MARGINS: f32 = 150.0;
const LEAST_WISHED_WIDTH: f32 = 640.0;

#[derive(Debug)]
pub struct TapesPanel;

impl PicturePanel for TapesPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        let n = view.queens?.puzzle.n();
        let width = (WISHED_MARGINS + WISHED_PITCH * n as f32).max(LEAST_WISHED_WIDTH);
        Some(Wish { size: Size::new(width, WISHED_HEIGHT), place: Place::Strip })
    }

    fn stacked_height(&self, view: &View, _frame: Size) -> f32 {
        usual_height(view.scale) + header_height(view.scale)
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(queens) = &view.queens else { return };
        if let Some(layer) = queens.only_layer {
            return shift::draw(picture, queens, layer, area, view.scale);
        }
        let measures = TapeMeasures::new(view, area, queens.puzzle.n());
        for layer in Layer::ALL {
            picture.group(Group::of("tape"), |picture| {
                Strip::new(queens, &measures, layer, view.options.shows_terms()).draw(picture);
                labels(picture, queens, &measures, layer);
            });
            picture.regions.add(Region::Tape(layer), measures.cells(layer, measures.columns_on_board()));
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
    match queens.only_layer.zip(queens.board.row) {
        Some((layer, row)) => descriptions::shift(&queens.names(), layer, row),
        None => descriptions::tapes(&queens.names(), queens.row(), queens.tapes(), queens.puzzle.n()),
    }
}

/// Draws the list's name and, if there is room, how the list moves.
fn labels(picture: &mut Picture, queens: &QueensView, measures: &TapeMeasures, layer: Layer) {
    let scale = measures.scale;
    let name = measures.level_with(layer, measures.names);
    boxes::line(picture, name, scale.code_font(), scale.least(), &queens.names().list(layer));
    let font = Font { size: scale.small.midpoint(scale.body), ..scale.sentence_font().in_ink(layer.ink()) };
    let motion = motion(queens, layer).into();
    let font = font.fitting(&motion, measures.motions.width);
    if font.size >= scale.small {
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

/// Draws the cursor around the three cells that `pq` has reached.
fn cursor(picture: &mut Picture, queens: &QueensView, measures: &TapeMeasures) {
    let cursor = queens.square().map(|square| measures.column(square.column));
    let is_stopped = !queens.board.blockers.is_empty() || queens.board.event == Event::DeadEnd;
    let ink = if is_stopped { Ink::Clash } else { Ink::Text };
    let style = Style::stroke(ink, THICK_LINE.of(measures.pitch));
    picture.frame("cursor", cursor, measures.scale.gap / 2.0, style);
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
    let over_cells = Rect { x: measures.column(1).x, width: n as f32 * measures.pitch, ..numbers };
    ruler::columns(picture, over_cells, 1..=n, queens.square().map(|square| square.column), measures.scale);
}
