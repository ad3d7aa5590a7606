//! A tree with a place for each node. Lengths are in ems, from the middle of the top node.

use super::label::{Label, Room};
use super::layout::{self, FRAME_MARGIN, GAP};
use super::node::EDGE_WORDS_RISE;
use super::pruned::STUB_WIDTH;
use crate::scene::panels::general::GeneralView;
use crate::scene::sld_data::SldData;
use picture::{Point, Rect};
use prolog::timeline::{SldNode, SldTree};
use std::cell::OnceCell;

pub const LINE_PITCH: f32 = 1.25;
/// The padding around the words of a node.
pub const PADDING: f32 = 0.5;
const VERTICAL_PADDING: f32 = 0.22;
/// The distance from the bottom of a node to the top of its children.
pub const EDGE_HEIGHT: f32 = 2.7;
const TOP_MARGIN: f32 = 0.4;
/// The bottom margin, which holds the mark under a leaf.
const BOTTOM_MARGIN: f32 = 1.8;
/// The distance from the bottom of a leaf to the bottom of its mark.
const MARK_HEIGHT: f32 = 1.4;

/// How much width a node is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NodeSpacing {
    /// Each node is as wide as its label, so every node's terms have to be read.
    Measured,
    /// Each node has the maximum width, so only the visible nodes' terms are read.
    Even,
}

#[derive(Debug)]
pub struct NegationFrame {
    /// The index of the top node in the frame.
    pub index: usize,
    pub rect: Rect,
}

pub struct SldDiagram<'a> {
    view: &'a GeneralView<'a>,
    data: &'a SldData,
    pub tree: &'a SldTree,
    room: Room,
    labels: Vec<OnceCell<Label>>,
    widths: Vec<f32>,
    centres: Vec<f32>,
    pub node_height: f32,
}

impl<'a> SldDiagram<'a> {
    pub fn new(view: &'a GeneralView<'a>, data: &'a SldData, room: Room, spacing: NodeSpacing) -> SldDiagram<'a> {
        let tree = &data.tree;
        let count = tree.nodes().len();
        let mut diagram = SldDiagram {
            view,
            tree,
            data,
            room,
            labels: vec![OnceCell::new(); count],
            widths: vec![room.width + 2.0 * PADDING; count],
            centres: Vec::new(),
            node_height: node_height(room.lines),
        };
        if spacing == NodeSpacing::Measured {
            diagram.measure();
        }
        diagram.centres = layout::centres(&layout::footprints(tree, &diagram.widths));
        diagram
    }

    fn measure(&mut self) {
        let mut lines = 1;
        for index in 0..self.labels.len() {
            let label = self.label(index);
            lines = lines.max(label.lines.len());
            let words = if self.tree.nodes()[index].is_pruned() { STUB_WIDTH } else { label.query_width() };
            self.widths[index] = words.max(label.edge_width()) + 2.0 * PADDING;
        }
        // The nodes of a partial tree change with the step, but the distance between levels must not.
        if self.tree.is_whole() {
            self.node_height = node_height(lines);
        }
    }

    pub fn label(&self, index: usize) -> &Label {
        self.labels[index].get_or_init(|| {
            let terms = self.data.terms(index);
            if self.tree.nodes()[index].is_pruned() {
                Label::of_edge(self.view, terms, self.room)
            } else {
                Label::new(self.view, terms, self.room)
            }
        })
    }

    /// A frame around the drawn part of each negation's inner search. A frame's top runs through the label of the edge
    /// that enters it.
    pub fn frames(&self, is_drawn: impl Fn(&SldNode) -> bool) -> Vec<NegationFrame> {
        let nodes = self.tree.nodes();
        let mut covered: Vec<Rect> = (0..nodes.len()).map(|index| self.slot(index)).collect();
        let mut frames = Vec::new();
        for (index, node) in nodes.iter().enumerate().rev().filter(|(_, node)| is_drawn(node)) {
            let slot = self.slot(index);
            let mut rect = covered[index].union(slot.moved(Point::new(0.0, MARK_HEIGHT)));
            if node.opens_negation {
                rect = rect.inset(-FRAME_MARGIN).union(slot.moved(Point::new(0.0, -EDGE_WORDS_RISE)));
                frames.push(NegationFrame { index, rect });
            }
            if let Some(parent) = node.parent {
                covered[parent] = covered[parent].union(rect);
            }
        }
        frames
    }

    /// The room that a node has.
    pub fn slot(&self, index: usize) -> Rect {
        let level = self.tree.nodes()[index].path.len() as f32;
        let centre = Point::new(self.centres[index], level * (self.node_height + EDGE_HEIGHT));
        Rect::around(centre, self.widths[index], self.node_height)
    }

    /// The bounding box of all the nodes, with a margin.
    pub fn bounds(&self) -> Rect {
        let slots = (0..self.widths.len()).map(|index| self.slot(index));
        let all = slots.fold(self.slot(0), Rect::union);
        // An edge leads down to a top node that is not the root.
        let above = if self.tree.top_depth() == 0 { TOP_MARGIN } else { EDGE_HEIGHT };
        let nodes = Rect::new(all.x - GAP, all.y - above, all.width + 2.0 * GAP, all.height + above + BOTTOM_MARGIN);
        self.frames(|_| true).iter().map(|frame| frame.rect.inset(-FRAME_MARGIN)).fold(nodes, Rect::union)
    }
}

pub fn node_height(lines: usize) -> f32 {
    lines as f32 * LINE_PITCH + 2.0 * VERTICAL_PADDING
}
