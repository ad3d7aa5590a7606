//! Where the tapes' cells go. Column 1 is the board's first; those left of it are 0, −1 and so on.

use picture::{Point, Rect, Size};
use queens::Layer;
use std::ops::RangeInclusive;

const TAPES: f32 = Layer::ALL.len() as f32;
/// The smallest font size, in pixels, unless the panel is too small even for that.
const LEGIBLE_FONT_SIZE: f32 = 12.0;
/// No cell is more than this many times as wide as it is high, or the other way round.
const CELL_ASPECT: f32 = 1.3;
/// On a larger board only one cell is shown on each side of it, instead of two.
const LARGEST_N_WITH_WIDE_MARGINS: usize = 16;

// These lengths are in ems.
const COMFORTABLE_SIZE: Size = Size::new(42.0, 10.5);
const TIGHTEST_SIZE: Size = Size::new(20.0, 8.0);
const LEAST_WIDTH_FOR_FULL_LABELS: f32 = 36.0;
const LEAST_PITCH_FOR_FULL_LABELS: f32 = 1.9;
const FULL_LABEL_WIDTH: f32 = 6.0;
const BRIEF_LABEL_WIDTH: f32 = 2.4;
const ONE_LINE_HEADER: f32 = 1.7;
const TWO_LINE_HEADER: f32 = 3.0;
const FOOTER: f32 = 0.3;
/// A tape of narrow cells may still be this high.
const NARROW_CELL_HEIGHT: f32 = 3.0;
/// The room to the right of the cells for the end of the list.
pub const ENDING_WIDTH: f32 = 1.9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Labels {
    /// Each name has the list's motion under it, and the title stands left of the column numbers.
    Full,
    /// The names stand alone, and the title has its own line.
    Brief,
}

#[derive(Debug)]
pub struct TapeMeasures {
    pub whole: Rect,
    /// The font size of the column numbers.
    pub em: f32,
    /// The width of a column.
    pub pitch: f32,
    pub labels: Labels,
    /// The top left corner of column 1 on the first tape.
    origin: Point,
    tape_height: f32,
    n: i32,
    /// How many cells are shown on each side of the board.
    margin: i32,
}

impl TapeMeasures {
    pub fn new(area: Rect, n: usize) -> TapeMeasures {
        let comfortable = COMFORTABLE_SIZE.scale_to_fit(area.size());
        let em = comfortable.max(LEGIBLE_FONT_SIZE).min(TIGHTEST_SIZE.scale_to_fit(area.size()));
        let is_roomy =
            area.width > em * LEAST_WIDTH_FOR_FULL_LABELS && area.width / n as f32 > em * LEAST_PITCH_FOR_FULL_LABELS;
        let labels = if is_roomy { Labels::Full } else { Labels::Brief };
        let label_width = em * if is_roomy { FULL_LABEL_WIDTH } else { BRIEF_LABEL_WIDTH };
        let header = em * if is_roomy { ONE_LINE_HEADER } else { TWO_LINE_HEADER };
        let margin = if is_roomy && n <= LARGEST_N_WITH_WIDE_MARGINS { 2 } else { 1 };

        let columns = (n as i32 + 2 * margin) as f32;
        let widest = (area.width - label_width - em * ENDING_WIDTH) / columns;
        let tallest = (area.height - header - em * FOOTER) / TAPES;
        let pitch = widest.min(tallest * CELL_ASPECT);
        let tape_height = tallest.min((pitch * CELL_ASPECT).max(em * NARROW_CELL_HEIGHT));

        let width = label_width + pitch * columns + em * ENDING_WIDTH;
        let whole = Rect::around(area.centre(), width, header + TAPES * tape_height + em * FOOTER);
        let origin = Point::new(whole.x + label_width + pitch * margin as f32, whole.y + header);
        TapeMeasures { whole, em, pitch, labels, origin, tape_height, n: n as i32, margin }
    }

    /// The width to the left of the cells, where the lists' names go.
    pub fn room_for_names(&self) -> f32 {
        self.origin.x - self.pitch * self.margin as f32 - self.whole.x
    }

    pub fn columns_on_board(&self) -> RangeInclusive<i32> {
        1..=self.n
    }

    pub fn columns_in_sight(&self) -> RangeInclusive<i32> {
        1 - self.margin..=self.n + self.margin
    }

    /// The rectangle of these columns on one tape.
    pub fn cells(&self, layer: Layer, columns: RangeInclusive<i32>) -> Rect {
        let tapes_above = match layer {
            Layer::Columns => 0.0,
            Layer::Up => 1.0,
            Layer::Down => 2.0,
        };
        let x = self.origin.x + (columns.start() - 1) as f32 * self.pitch;
        let y = self.origin.y + tapes_above * self.tape_height;
        Rect::new(x, y, columns.count() as f32 * self.pitch, self.tape_height)
    }

    pub fn on_board(&self, layer: Layer) -> Rect {
        self.cells(layer, self.columns_on_board())
    }

    /// One column of all three tapes.
    pub fn column(&self, column: usize) -> Rect {
        let column = column as i32;
        Rect { height: TAPES * self.tape_height, ..self.cells(Layer::Columns, column..=column) }
    }
}
