//! Where the layers' rows go, by column or by cell.

use crate::options::Align;
use picture::{Point, Proportion, Rect, Size};
use queens::{ByLayer, Layer, Layers};

const LAYERS: f32 = Layer::ALL.len() as f32;
/// The font size, as a share of a third of the panel's width, or of its height if that is less.
const FONT_SIZE: Proportion = Proportion::new(0.088).at_least(11.0);
/// The preferred limit on the gap between layers, as a share of the total height of the rows.
const WIDEST_GAP: f32 = 0.4;
/// The height of the shared list and the gap under it, in rows.
const SHARED_LIST_HEIGHT: f32 = 1.3;
/// When aligned by column, a row reads across all three layers. They therefore stand side by side unless stacking makes
/// their cells this many times as large.
const WORTH_STACKING: f32 = 1.2;

// These lengths are in pixels.
/// The least height of a button that a finger can hit.
const LEAST_FOOTER: f32 = 25.0;
const LARGEST_STACKED_PITCH: f32 = 30.0;

// These lengths are in ems.
/// The least width of the panel, which fits three signs, each with the longest title.
const LEAST_WIDTH: f32 = 32.0;
const HEADING_HEIGHT: f32 = 1.5;
/// The room to the left of a shared list for its name.
const NAME_WIDTH: f32 = 1.6;
const LEAST_GAP: f32 = 0.6;
const FOOTER_HEIGHT: f32 = 1.35;
const FOOTER_GAP: f32 = 0.35;

/// The room of one layer.
#[derive(Clone, Copy, Debug)]
pub struct LayerBlock {
    /// Where the layer's heading starts.
    pub top_left: Point,
    /// The bounding box of all the rows, however far they have slid.
    pub rows: Rect,
    /// The greatest width of the heading.
    pub heading_width: f32,
}

#[derive(Debug)]
pub struct LayerMeasures {
    pub align: Align,
    /// The font size of the headings.
    pub em: f32,
    /// The side of a cell.
    pub pitch: f32,
    pub blocks: ByLayer<LayerBlock>,
    /// The area for the note and the button. It is the same in both alignments.
    pub footer: Rect,
}

impl LayerMeasures {
    pub fn new(area: Rect, layers: &Layers, align: Align) -> LayerMeasures {
        let shape = LayerShape::new(area.size(), layers, align);
        let room = Rect { height: area.height - shape.footer_room(), ..area };
        let least_gain = if align == Align::Cell { 1.0 } else { WORTH_STACKING };
        let is_one_under_another = shape.pitch_down(room) > least_gain * shape.pitch_across(room);
        let (pitch, blocks) = if is_one_under_another { shape.down(room) } else { shape.across(room) };

        // The footer always matches the layout by column, so that the button stays under the pointer when it is
        // pressed.
        let by_column = LayerShape::new(area.size(), layers, Align::Column);
        let (_, grids) = by_column.across(room);
        let footer = Rect {
            x: grids.columns.rows.x,
            y: area.bottom() - shape.footer_height(),
            width: grids.down.rows.right() - grids.columns.rows.x,
            height: shape.footer_height(),
        };
        LayerMeasures { align, em: shape.em, pitch, blocks, footer }
    }

    /// The height that the layers need in a frame that scrolls: by cell, they stand one under another.
    pub fn stacked_height(width: f32, layers: &Layers, align: Align) -> f32 {
        let shape = LayerShape::new(Size::square(width), layers, align);
        let unlimited = Rect::new(0.0, 0.0, width, f32::INFINITY);
        let blocks = match align {
            Align::Column => shape.block_height(shape.pitch_across(unlimited)),
            Align::Cell => shape.height_down(shape.pitch_down(unlimited).min(LARGEST_STACKED_PITCH)),
        };
        blocks + shape.footer_room()
    }

    /// The first n cells of a row's list.
    pub fn row(&self, layers: &Layers, layer: Layer, row: usize) -> Rect {
        let start = match self.align {
            Align::Column => 0,
            Align::Cell => layers.start(layer, row).unwrap_or(0),
        };
        let rows = self.blocks[layer].rows;
        let x = rows.x + start as f32 * self.pitch;
        let y = rows.y + (row - 1) as f32 * self.pitch;
        Rect::new(x, y, layers.n() as f32 * self.pitch, self.pitch)
    }

    /// The rectangle of the shared list, which stands above the rows when they are aligned by cell.
    pub fn shared_list(&self, layer: Layer) -> Rect {
        let rows = self.blocks[layer].rows;
        Rect { y: rows.y - SHARED_LIST_HEIGHT * self.pitch, height: self.pitch, ..rows }
    }
}

/// The dimensions of the layers, before the side of a cell is known.
#[derive(Debug)]
struct LayerShape {
    em: f32,
    /// The width of each layer, in cells.
    widths: ByLayer<f32>,
    rows: f32,
    /// The distance between a heading and row 1, in cells.
    above_rows: f32,
    /// The room to the left of each layer, in pixels.
    indent: f32,
}

impl LayerShape {
    fn new(area: Size, layers: &Layers, align: Align) -> LayerShape {
        let em = FONT_SIZE.of((area.width / LAYERS).min(area.height)).min(area.width / LEAST_WIDTH);
        let rows = layers.n() as f32;
        match align {
            Align::Column => LayerShape { em, widths: ByLayer::from_fn(|_| rows), rows, above_rows: 0.0, indent: 0.0 },
            Align::Cell => {
                let widths = ByLayer::from_fn(|layer| layers.shared(layer).map_or(rows, |list| list.len() as f32));
                LayerShape { em, widths, rows, above_rows: SHARED_LIST_HEIGHT, indent: em * NAME_WIDTH }
            }
        }
    }

    fn footer_height(&self) -> f32 {
        (self.em * FOOTER_HEIGHT).max(LEAST_FOOTER)
    }

    fn footer_room(&self) -> f32 {
        self.footer_height() + self.em * FOOTER_GAP
    }

    fn block_height(&self, pitch: f32) -> f32 {
        self.em * HEADING_HEIGHT + (self.above_rows + self.rows) * pitch
    }

    /// The pitch at which a block has this height.
    fn pitch_for(&self, height: f32) -> f32 {
        (height - self.em * HEADING_HEIGHT) / (self.above_rows + self.rows)
    }

    fn block(&self, layer: Layer, top_left: Point, pitch: f32, spare_width: f32) -> LayerBlock {
        let top = top_left.y + self.em * HEADING_HEIGHT + self.above_rows * pitch;
        let rows = Rect::new(top_left.x, top, self.widths[layer] * pitch, self.rows * pitch);
        LayerBlock { top_left, rows, heading_width: rows.width + spare_width }
    }

    fn total_cells(&self) -> f32 {
        self.widths.columns + self.widths.up + self.widths.down
    }

    fn most_cells(&self) -> f32 {
        self.widths.columns.max(self.widths.up).max(self.widths.down)
    }

    fn pitch_across(&self, room: Rect) -> f32 {
        let margins = LAYERS * self.indent + (LAYERS - 1.0) * self.em * LEAST_GAP;
        ((room.width - margins) / self.total_cells()).min(self.pitch_for(room.height))
    }

    /// Lays the layers out side by side. Returns the side of a cell and the blocks.
    fn across(&self, room: Rect) -> (f32, ByLayer<LayerBlock>) {
        let pitch = self.pitch_across(room);
        let spare = room.width - LAYERS * self.indent - self.total_cells() * pitch;
        let gap = (spare / (LAYERS - 1.0)).min((self.rows * pitch * WIDEST_GAP).max(spare / LAYERS));
        let margin = (spare - (LAYERS - 1.0) * gap) / 2.0;
        let y = room.centre().y - self.block_height(pitch) / 2.0;
        let mut x = room.x + margin + self.indent;
        let blocks = ByLayer::from_fn(|layer| {
            let spare_width = if layer == Layer::Down { margin } else { gap };
            let block = self.block(layer, Point::new(x, y), pitch, spare_width);
            x = block.rows.right() + gap + self.indent;
            block
        });
        (pitch, blocks)
    }

    fn height_down(&self, pitch: f32) -> f32 {
        LAYERS * self.block_height(pitch) + (LAYERS - 1.0) * self.em * LEAST_GAP
    }

    fn pitch_down(&self, room: Rect) -> f32 {
        let block_height = (room.height - (LAYERS - 1.0) * self.em * LEAST_GAP) / LAYERS;
        ((room.width - self.indent) / self.most_cells()).min(self.pitch_for(block_height))
    }

    /// Lays the layers out one under another. Returns the side of a cell and the blocks.
    fn down(&self, room: Rect) -> (f32, ByLayer<LayerBlock>) {
        let pitch = self.pitch_down(room);
        let x = room.centre().x + (self.indent - self.most_cells() * pitch) / 2.0;
        let mut y = room.centre().y - self.height_down(pitch) / 2.0;
        let blocks = ByLayer::from_fn(|layer| {
            let block = self.block(layer, Point::new(x, y), pitch, room.right() - x - self.widths[layer] * pitch);
            y = block.rows.bottom() + self.em * LEAST_GAP;
            block
        });
        (pitch, blocks)
    }
}
