//! Where the tapes' cells go. Column 1 is the board's first; those left of it are 0, −1 and so on.

use crate::scene::View;
use crate::scene::grid::ruler_height;
use picture::{Point, Rect, Scale};
use queens::Layer;
use std::ops::RangeInclusive;

const TAPES: f32 = Layer::ALL.len() as f32;
/// No cell is more than this many times as wide as it is high, or the other way round, unless it is very narrow.
const CELL_ASPECT: f32 = 1.3;

// These lengths are in ems of the body.
const USUAL_TAPE_HEIGHT: f32 = 1.85;
const NAMES_WIDTH: f32 = 1.5;
const MOTIONS_WIDTH: f32 = 7.6;
/// The words on how the lists move are left out rather than make a cell narrower than this.
const LEAST_PITCH_BESIDE_MOTIONS: f32 = 1.4;

/// The width of the lists' names, at the left of the tapes.
pub fn names_width(scale: Scale) -> f32 {
    NAMES_WIDTH * scale.body
}

/// The height of the three tapes, without their title and column numbers.
pub fn usual_height(scale: Scale) -> f32 {
    TAPES * USUAL_TAPE_HEIGHT * scale.body
}

/// The height of the title and the column numbers.
pub fn header_height(scale: Scale) -> f32 {
    scale.note_font().line_height() + ruler_height(scale)
}

#[derive(Debug)]
pub struct TapeMeasures {
    pub scale: Scale,
    /// The width of a column.
    pub pitch: f32,
    /// The room for the names, and for the words on how the lists move, beside all three tapes.
    pub names: Rect,
    pub motions: Rect,
    /// The room for the title, and for the column numbers. The board's own numbers serve the tapes that stand under it.
    pub header: Option<[Rect; 2]>,
    /// The top left corner of column 1 on the first tape.
    origin: Point,
    tape_height: f32,
    n: i32,
}

impl TapeMeasures {
    pub fn new(view: &View, mut area: Rect, n: usize) -> TapeMeasures {
        // One cell is shown on each side of the board.
        let columns = n as f32 + 2.0;
        let board = view.grids.filter(|grids| grids.has_tapes_below).map(|grids| grids.board);
        let scale = view.scale.enlarged_for(area.height / (2.0 * usual_height(view.scale)));
        let mut header = None;
        let height_at = |pitch: f32, room: f32| room.min((TAPES * CELL_ASPECT * pitch).max(usual_height(scale)));
        let (pitch, left) = match board {
            Some(board) => (board.pitch(), board.rect.x - board.pitch()),
            None => {
                let room = area.height - header_height(scale);
                let pitch_beside = |labels: f32| (area.width - labels) / columns;
                let mut labels = names_width(scale) + MOTIONS_WIDTH * scale.body;
                // The tour comes to the shift in its own time.
                if view.highlight.is_some() || pitch_beside(labels) < LEAST_PITCH_BESIDE_MOTIONS * scale.body {
                    labels = names_width(scale);
                }
                let pitch = pitch_beside(labels).min(CELL_ASPECT * room / TAPES).max(0.0);
                let height = header_height(scale) + height_at(pitch, room);
                area = Rect::around(area.centre(), labels + columns * pitch, height);
                header = Some([area.take_top(scale.note_font().line_height()), area.take_top(ruler_height(scale))]);
                (pitch, area.x + names_width(scale))
            }
        };
        let height = height_at(pitch, area.height);
        let names = Rect::new(left - names_width(scale), area.y, names_width(scale), height);
        let right = left + columns * pitch + scale.gap;
        let motions = Rect { x: right, width: area.right() - right, ..names };
        let origin = Point::new(left + pitch, area.y);
        TapeMeasures { scale, pitch, names, motions, header, origin, tape_height: height / TAPES, n: n as i32 }
    }

    pub fn columns_on_board(&self) -> RangeInclusive<i32> {
        1..=self.n
    }

    pub fn columns_in_sight(&self) -> RangeInclusive<i32> {
        0..=self.n + 1
    }

    /// The part of `beside` that is level with one tape.
    pub fn level_with(&self, layer: Layer, beside: Rect) -> Rect {
        let tapes_above = f32::from(layer as u8);
        Rect { y: self.origin.y + tapes_above * self.tape_height, height: self.tape_height, ..beside }
    }

    /// These columns of one tape.
    pub fn cells(&self, layer: Layer, columns: RangeInclusive<i32>) -> Rect {
        let x = self.origin.x + (columns.start() - 1) as f32 * self.pitch;
        self.level_with(layer, Rect::new(x, 0.0, columns.count() as f32 * self.pitch, 0.0))
    }

    /// One column of all three tapes.
    pub fn column(&self, column: usize) -> Rect {
        let column = column as i32;
        Rect { height: TAPES * self.tape_height, ..self.cells(Layer::Columns, column..=column) }
    }
}
