//! Where the layers' rows go, by column or by cell.

use crate::options::Align;
use crate::scene::grid::{GridLines, SHARED_LIST_ROWS, ruler_width, title_height};
use crate::scene::signs::LEAST_TARGET;
use crate::scene::{QueensView, View};
use picture::{Rect, Scale, Size};
use queens::{ByLayer, Layer, Layers};

/// By column a row reads across all three layers, so they stand side by side unless stacking makes their cells this
/// many times as large.
const WORTH_STACKING: f32 = 1.2;
/// In a panel of fewer ems than this, the note under the layers has two lines.
const WIDTH_FOR_ONE_LINE: f32 = 48.0;
/// The largest side of a cell when the panels are stacked, in ems.
const LARGEST_STACKED_PITCH: f32 = 2.0;

/// The height of the note and the button under the layers. The tour has words of its own, and leaves them out.
pub fn footer_height(view: &View, width: f32) -> f32 {
    let scale = view.scale;
    let lines = if width < WIDTH_FOR_ONE_LINE * scale.small { 2.0 } else { 1.0 };
    let height = if view.highlight.is_some() { scale.small } else { lines * scale.note_font().line_height() };
    height.max(LEAST_TARGET) + scale.gap / 2.0
}

#[derive(Debug)]
pub struct LayerMeasures {
    pub align: Align,
    /// Whether the queens are placed from the bottom row up.
    pub goes_upwards: bool,
    /// The side of a cell.
    pub pitch: f32,
    /// All the rows of each layer, however far they have slid.
    pub rows: ByLayer<Rect>,
    /// It is the same in both alignments, so the button stays under the pointer when it is pressed.
    pub footer: Rect,
}

impl LayerMeasures {
    pub fn new(view: &View, queens: &QueensView, mut area: Rect) -> LayerMeasures {
        let (align, goes_upwards) = (queens.align(view.options), queens.puzzle.upwards());
        let left = view.grids.map_or(area.x, |grids| grids.board.rect.x.min(area.x));
        let mut footer = area.take_bottom(footer_height(view, area.right() - left));
        footer.take_top(view.scale.gap / 2.0);
        if let Some(grids) = view.grids {
            return LayerMeasures { align, goes_upwards, pitch: grids.board.pitch(), rows: grids.layers, footer };
        }
        area.take_left(ruler_width(view.scale));
        let [across, down] = side_by_side_and_stacked(view, queens);
        let least_gain = if align == Align::Cell { 1.0 } else { WORTH_STACKING };
        let lines = if down.pitch(area.size()) > least_gain * across.pitch(area.size()) { down } else { across };
        let pitch = lines.pitch(area.size());
        let rects = lines.place(Rect::around(area.centre(), area.width, lines.size(pitch).height), pitch);
        let rows = ByLayer::from_fn(|layer| rects[queens.layers().position(|shown| shown == layer).unwrap_or(0)]);
        LayerMeasures { align, goes_upwards, pitch, rows, footer }
    }

    pub fn stacked_height(view: &View, queens: &QueensView, width: f32) -> f32 {
        let [across, down] = side_by_side_and_stacked(view, queens);
        let lines = if queens.align(view.options) == Align::Cell { down } else { across };
        let pitch = lines.pitch(Size::new(width - ruler_width(view.scale), f32::INFINITY));
        lines.size(pitch.min(LARGEST_STACKED_PITCH * view.scale.body)).height + footer_height(view, width)
    }

    /// The first n cells of a row's list.
    pub fn row(&self, layers: &Layers, layer: Layer, row: usize) -> Rect {
        let start = match self.align {
            Align::Column => 0,
            Align::Cell => layers.start(layer, row).unwrap_or(0),
        };
        let rows = self.rows[layer];
        let x = rows.x + start as f32 * self.pitch;
        let y = rows.y + (row - 1) as f32 * self.pitch;
        Rect::new(x, y, layers.n() as f32 * self.pitch, self.pitch)
    }

    /// The list above the rows, when they are lined up by cell.
    pub fn shared_list(&self, layer: Layer) -> Rect {
        let rows = self.rows[layer];
        Rect { y: rows.y - SHARED_LIST_ROWS * self.pitch, height: self.pitch, ..rows }
    }

    pub fn title(&self, layer: Layer, scale: Scale) -> Rect {
        let below = if self.align == Align::Cell { self.shared_list(layer) } else { self.rows[layer] };
        let height = title_height(scale);
        Rect { y: below.y - height, height, ..below }
    }
}

fn side_by_side_and_stacked(view: &View, queens: &QueensView) -> [GridLines; 2] {
    let lines = |counts| GridLines::new(queens, queens.align(view.options), None, counts, view.scale);
    [lines(&[3]), lines(&[1, 1, 1])]
}
