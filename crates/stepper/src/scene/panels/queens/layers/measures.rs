//! Where the layers' rows go, by column or by cell.

use crate::options::Align;
use crate::scene::View;
use crate::scene::grid::{GridLines, SHARED_LIST_ROWS, title_height};
use crate::scene::signs::LEAST_TARGET;
use picture::{Rect, Scale, Size};
use queens::{ByLayer, Layer, Layers};

/// By column a row reads across all three layers, so they stand side by side unless stacking makes their cells this
/// many times as large.
const WORTH_STACKING: f32 = 1.2;
/// In a panel of fewer ems than this, the note under the layers has two lines.
const WIDTH_FOR_ONE_LINE: f32 = 48.0;
/// The largest side of a cell when the panels are stacked, in ems.
const LARGEST_STACKED_PITCH: f32 = 2.0;

/// The height of the note and the button under the layers.
pub fn footer_height(scale: Scale, width: f32) -> f32 {
    let lines = if width < WIDTH_FOR_ONE_LINE * scale.small { 2.0 } else { 1.0 };
    (lines * scale.note_font().line_height()).max(LEAST_TARGET) + scale.gap / 2.0
}

#[derive(Debug)]
pub struct LayerMeasures {
    pub align: Align,
    pub scale: Scale,
    /// The side of a cell.
    pub pitch: f32,
    /// All the rows of each layer, however far they have slid.
    pub rows: ByLayer<Rect>,
    /// It is the same in both alignments, so the button stays under the pointer when it is pressed.
    pub footer: Rect,
}

impl LayerMeasures {
    pub fn new(view: &View, mut area: Rect, layers: &Layers, align: Align) -> LayerMeasures {
        let scale = view.scale;
        if let Some(grids) = view.grids {
            let whole_width = area.right() - grids.board.rect.x.min(area.x);
            let footer = area.take_bottom(footer_height(scale, whole_width) - scale.gap / 2.0);
            return LayerMeasures { align, scale, pitch: grids.board.pitch(), rows: grids.layers, footer };
        }
        let mut footer = area.take_bottom(footer_height(scale, area.width));
        footer.take_top(scale.gap / 2.0);
        let lines = best_lines(layers, align, scale, area.size());
        let pitch = lines.pitch(area.size());
        let rects = lines.place(Rect::around(area.centre(), area.width, lines.size(pitch).height), pitch);
        let rows = ByLayer { columns: rects[0], up: rects[1], down: rects[2] };
        LayerMeasures { align, scale, pitch, rows, footer }
    }

    pub fn stacked_height(scale: Scale, width: f32, layers: &Layers, align: Align) -> f32 {
        let mut lines = GridLines::of_layers(layers, align, scale);
        if align == Align::Cell {
            lines.per_line = 1;
        }
        let pitch = lines.pitch(Size::new(width, f32::INFINITY)).min(LARGEST_STACKED_PITCH * scale.body);
        lines.size(pitch).height + footer_height(scale, width)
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

    pub fn title(&self, layer: Layer) -> Rect {
        let below = if self.align == Align::Cell { self.shared_list(layer) } else { self.rows[layer] };
        let height = title_height(self.scale);
        Rect { y: below.y - height, height, ..below }
    }
}

/// The layers side by side, or else one under another.
fn best_lines(layers: &Layers, align: Align, scale: Scale, room: Size) -> GridLines {
    let across = GridLines::of_layers(layers, align, scale);
    let mut down = across.clone();
    down.per_line = 1;
    let least_gain = if align == Align::Cell { 1.0 } else { WORTH_STACKING };
    if down.pitch(room) > least_gain * across.pitch(room) { down } else { across }
}
