//! A tree with a place for each node. Lengths are in pixels, from the middle of the top node's upper side.

use super::label::{Label, Room};
use super::layout::{self, Contour, Footprint};
use super::shape::{EdgeFold, NodeForm, ShownNode};
use crate::scene::panels::general::GeneralView;
use crate::scene::sld_data::SldData;
use crate::text::sld;
use picture::typesetting::width;
use picture::{Face, Point, Rect, Scale, Size, Text};
use prolog::timeline::Below;
use std::cell::OnceCell;
use std::rc::Rc;

// These lengths are in ems of a node's font.
const PADDING: Size = Size::new(0.32, 0.12);
pub const NEIGHBOUR_GAP: f32 = 0.4;
/// The room for the `…` that stands for more siblings.
const GAP_SIGN_WIDTH: f32 = 1.3;
/// Spare room lengthens the edges, up to this.
const LONGEST_EDGE: f32 = 3.0;
/// Spare room also moves the nodes apart, up to this factor.
const MOST_SPREAD: f32 = 1.5;

/// The font sizes of the nodes and of the edges' labels.
#[derive(Clone, Copy, Debug)]
pub struct TypeSizes {
    pub node: f32,
    pub edge: f32,
}

impl TypeSizes {
    /// The labels of the edges are to the nodes as notes are to sentences, but no smaller than notes.
    pub fn new(scale: Scale, node: f32, zoom: f32) -> TypeSizes {
        TypeSizes { node: node * zoom, edge: scale.small.max(node * scale.small / scale.body).min(node) * zoom }
    }

    pub fn node_height(self, lines: usize) -> f32 {
        (lines as f32 * Scale::LEADING + 2.0 * PADDING.height) * self.node
    }

    /// The height of an edge that just holds a label of one line.
    pub fn edge_height(self) -> f32 {
        1.55 * self.edge
    }

    /// The height of an edge that fans out first, and has its label beside the upright part below.
    pub fn fork_height(self) -> f32 {
        2.3 * self.edge
    }

    /// The distance from an edge to its label.
    pub fn label_indent(self) -> f32 {
        0.5 * self.edge
    }
}

#[derive(Clone, Debug)]
pub struct PlacedNode {
    pub shown: ShownNode,
    pub room: Room,
    /// The label is made when it is first needed. The parts of a split tree share it.
    label: Rc<OnceCell<Label>>,
    /// Whether its edge slants and then turns straight down, which keeps it clear of the labels of its neighbours.
    pub has_bend: bool,
    /// The side of the edge that its label is on: −1 for the left, and 1 for the right.
    pub side: f32,
    /// The most lines that the label of an edge on its level has.
    pub edge_lines: usize,
    pub slot: Rect,
}

impl PlacedNode {
    pub fn new(shown: ShownNode, room: Room) -> PlacedNode {
        PlacedNode {
            shown,
            room,
            label: Rc::default(),
            has_bend: true,
            side: 1.0,
            edge_lines: 1,
            slot: Rect::default(),
        }
    }
}

#[derive(Clone)]
pub struct SldDiagram<'a> {
    pub view: &'a GeneralView<'a>,
    pub data: Rc<SldData>,
    pub sizes: TypeSizes,
    /// Each node comes after its parent.
    pub nodes: Vec<PlacedNode>,
    /// Whether each node gets the most room that its label may take, so that only the visible nodes' terms are read.
    pub is_even: bool,
    /// The width of the window, if the diagram is one branch down its middle.
    pub branch_width: Option<f32>,
}

impl<'a> SldDiagram<'a> {
    /// A diagram that has no nodes yet.
    pub fn new(view: &'a GeneralView<'a>, data: &Rc<SldData>, sizes: TypeSizes) -> SldDiagram<'a> {
        SldDiagram { view, data: data.clone(), sizes, nodes: Vec::new(), is_even: false, branch_width: None }
    }

    /// The diagram with these nodes, as close together as they can be. Each parent is midway over its children.
    pub fn arranged(mut self, nodes: impl IntoIterator<Item = PlacedNode>) -> SldDiagram<'a> {
        self.nodes = Vec::from_iter(nodes);
        let mut children = vec![0; self.nodes.len()];
        for parent in self.nodes.iter().filter_map(|node| node.shown.parent) {
            children[parent] += 1;
        }
        for (index, node) in self.nodes.iter_mut().enumerate() {
            let siblings = node.shown.parent.map_or(0, |parent| children[parent]);
            node.has_bend = siblings > 2 || (siblings > 1 && node.shown.edge != EdgeFold::OneStep);
            node.side = if siblings == 2 && node.shown.parent == Some(index - 1) { -1.0 } else { 1.0 };
        }
        let footprint = |node: &PlacedNode| {
            // A mark stands where the next edge would, and may reach the next node.
            let mark = self.mark_width(node).map(|width| Contour { left: -width / 2.0, right: width / 2.0 });
            let outline = self.contours(node).into_iter().chain(mark).chain(mark).collect();
            Footprint { parent: node.shown.parent, outline, is_framed: self.opens_negation(&node.shown) }
        };
        let centres = layout::centres(self.nodes.iter().map(footprint).collect(), NEIGHBOUR_GAP * self.sizes.node);
        self.place(&centres, 0.0);
        self
    }

    /// Moves the nodes apart to make use of `room`.
    pub fn spread(&mut self, room: Size) {
        let bounds = self.bounds();
        let factor = (room.width / bounds.width).clamp(1.0, MOST_SPREAD);
        let centres: Vec<f32> = self.nodes.iter().map(|node| node.slot.centre().x * factor).collect();
        let edges = self.nodes.iter().map(|node| node.shown.level).max().unwrap_or(0).max(1);
        self.place(&centres, (room.height - bounds.height).max(0.0) / edges as f32);
    }

    /// Puts the nodes at these x. Each level gets the height of its tallest node, and each edge is lengthened by up to
    /// `stretch`.
    pub fn place(&mut self, centres: &[f32], stretch: f32) {
        let levels = self.nodes.iter().map(|node| node.shown.level + 1).max().unwrap_or(0);
        let mut heights = vec![0.0_f32; levels];
        let mut edges = vec![0.0_f32; levels];
        let mut lines = vec![1; levels];
        for (node, &centre) in self.nodes.iter().zip(centres) {
            let ShownNode { level, parent, .. } = node.shown;
            let slants = parent.is_some_and(|parent| (centres[parent] - centre).abs() > 0.5);
            let may_fork = slants || self.is_even || self.branch_width.is_some();
            let edge = if may_fork { self.sizes.fork_height() } else { self.sizes.edge_height() };
            edges[level] = edges[level].max((edge + stretch).min(LONGEST_EDGE * self.sizes.node));
            lines[level] = lines[level].max(if self.is_even { 1 } else { self.label(node).edge.len() });
            heights[level] = heights[level].max(self.slot_size(node).height);
        }
        let mut tops = vec![0.0];
        for level in 1..levels {
            let more_lines = (lines[level] - 1) as f32 * Scale::LEADING * self.sizes.edge;
            tops.push(tops[level - 1] + heights[level - 1] + edges[level] + more_lines);
        }
        for (index, centre) in centres.iter().enumerate() {
            let Size { width, height } = self.slot_size(&self.nodes[index]);
            let node = &mut self.nodes[index];
            node.slot = Rect::new(centre - width / 2.0, tops[node.shown.level], width, height);
            node.edge_lines = lines[node.shown.level];
        }
    }

    pub fn label<'n>(&self, node: &'n PlacedNode) -> &'n Label {
        node.label.get_or_init(|| Label::new(self.view, &self.data, &node.shown, node.room))
    }

    /// The size of the box around a node's label.
    pub fn box_size(&self, node: &PlacedNode) -> Size {
        let lines = &self.label(node).query;
        // A pruned node has no box, so it needs no padding.
        let padding = if matches!(node.shown.below, Below::Pruned(_)) { 0.0 } else { 2.0 * PADDING.width };
        let height = self.sizes.node_height(lines.len().max(1));
        let is_round = matches!(node.shown.form, NodeForm::Circle(_));
        Size::new(if is_round { height } else { (widest(lines) + padding) * self.sizes.node }, height)
    }

    fn slot_size(&self, node: &PlacedNode) -> Size {
        let Room { width, lines, .. } = node.room;
        let most = Size::new((width + 2.0 * PADDING.width) * self.sizes.node, self.sizes.node_height(lines));
        if self.is_even { most } else { self.box_size(node) }
    }

    /// How far the label of a node's edge reaches to each side, and how far the node does with its signs for siblings
    /// that are left out. They are on different rows, so a label may stand above a neighbour's box.
    fn contours(&self, node: &PlacedNode) -> [Contour; 2] {
        let ems = if self.is_even { node.room.edge_width() } else { widest(&self.label(node).edge) };
        let reach = node.side * (ems * self.sizes.edge + self.sizes.label_indent());
        let half = self.slot_size(node).width / 2.0;
        let beside = |has_gap: bool| half + if has_gap { GAP_SIGN_WIDTH * self.sizes.node } else { 0.0 };
        let own = Contour { left: -beside(node.shown.gaps.before), right: beside(node.shown.gaps.after) };
        // A label must be clearly nearer to its own edge than to the next.
        [Contour { left: reach.min(-self.sizes.edge / 2.0), right: reach.max(self.sizes.edge / 2.0) }, own]
    }

    /// How far a node reaches to one side of its middle, with the label of its edge.
    pub fn reach(&self, node: &PlacedNode, side: f32) -> f32 {
        let [label, own] = self.contours(node).map(|contour| if side < 0.0 { -contour.left } else { contour.right });
        label.max(own)
    }

    /// The width of the mark under a node, if it has one. A mark is as high as a node of one line.
    fn mark_width(&self, node: &PlacedNode) -> Option<f32> {
        match node.shown.below {
            Below::Failure | Below::Folded => Some(self.sizes.node),
            Below::Fault => Some(widest(&[sld::FAULT.into()]) * self.sizes.edge),
            Below::Children | Below::Answer | Below::Pruned(_) => None,
        }
    }

    fn opens_negation(&self, node: &ShownNode) -> bool {
        self.branch_width.is_none() && node.form == NodeForm::Query && self.data.tree.nodes()[node.index].opens_negation
    }

    /// A node's slot, with the mark under it.
    fn marked_slot(&self, node: &PlacedNode) -> Rect {
        let height = self.sizes.node_height(1);
        let mark = |width| Rect::around(node.slot.at(0.5, 1.0).moved(0.0, height / 2.0), width, height);
        self.mark_width(node).map(mark).into_iter().fold(node.slot, Rect::union)
    }

    /// For each negation, the top node of its own search and a frame around the drawn part of that. Outer frames come
    /// first.
    pub fn frames(&self, is_drawn: impl Fn(&ShownNode) -> bool) -> Vec<(&PlacedNode, Rect)> {
        let mut covered: Vec<Rect> = self.nodes.iter().map(|node| self.marked_slot(node)).collect();
        let mut frames = Vec::new();
        for (index, node) in self.nodes.iter().enumerate().rev().filter(|(_, node)| is_drawn(&node.shown)) {
            if self.opens_negation(&node.shown) {
                covered[index] = covered[index].inset(-NEIGHBOUR_GAP / 2.0 * self.sizes.node);
                frames.insert(0, (node, covered[index]));
            }
            if let Some(parent) = node.shown.parent {
                covered[parent] = covered[parent].union(covered[index]);
            }
        }
        frames
    }

    /// The bounding box of all that is drawn.
    pub fn bounds(&self) -> Rect {
        let with_label = |node: &PlacedNode| {
            let (left, right) = (-self.reach(node, -1.0), self.reach(node, 1.0));
            self.marked_slot(node).union(Rect { x: node.slot.centre().x + left, width: right - left, ..node.slot })
        };
        // An edge leads down to a top node that is not the root.
        let above = if self.data.tree.top_depth() == 0 { 0.0 } else { self.sizes.edge_height() };
        let top = self.nodes[0].slot.moved(Point::new(0.0, -above));
        let frames = self.frames(|_| true).into_iter().map(|(_, frame)| frame);
        let all = self.nodes.iter().map(with_label).chain(frames).fold(top, Rect::union);
        let all = all.inset(-NEIGHBOUR_GAP * self.sizes.node / 3.0);
        // The branch stays in the middle, whatever stands beside it.
        self.branch_width.map_or(all, |width| Rect { x: -width / 2.0, width, ..all })
    }
}

/// The width of the longest line of code, in ems.
fn widest(lines: &[Text]) -> f32 {
    lines.iter().map(|line| width(line, Face::Code)).fold(0.0, f32::max)
}
