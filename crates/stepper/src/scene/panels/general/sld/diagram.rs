//! A tree with a place for each node. Lengths are in pixels, from the middle of the top node's upper side.

use super::label::{Brevity, LINE_PITCH, Label, Room};
use super::layout::{self, Footprint, GAP};
use super::shape::{EdgeFold, ShownNode, focus};
use crate::scene::panels::general::GeneralView;
use crate::scene::sld_data::SldData;
use picture::{Point, Rect, Size};
use prolog::timeline::Below;
use std::cell::OnceCell;
use std::rc::Rc;

// These lengths are in ems of a node's font.
const PADDING: Size = Size::new(0.4, 0.17);
const NEIGHBOUR_GAP: f32 = 0.45;
const FRAME_MARGIN: f32 = 0.2;
/// The room for the `…` that stands for more siblings.
const GAP_SIGN_WIDTH: f32 = 1.3;
/// Spare height lengthens the edges, up to this.
const LONGEST_EDGE: f32 = 2.9;
/// An edge's label is at least this share of a node's font size.
const LEAST_EDGE_SHARE: f32 = 0.8;

/// The font sizes of the nodes and of the edges' labels.
#[derive(Clone, Copy, Debug)]
pub struct TypeSizes {
    pub node: f32,
    pub edge: f32,
}

impl TypeSizes {
    pub fn new(view: &GeneralView, node: f32) -> TypeSizes {
        TypeSizes { node, edge: view.scale.small.max(LEAST_EDGE_SHARE * node) }
    }

    pub fn times(self, factor: f32) -> TypeSizes {
        TypeSizes { node: self.node * factor, edge: self.edge * factor }
    }

    pub fn node_height(self, lines: usize) -> f32 {
        (lines as f32 * LINE_PITCH + 2.0 * PADDING.height) * self.node
    }

    /// The height of an edge that just holds its label.
    pub fn edge_height(self) -> f32 {
        1.55 * self.edge
    }

    /// The height of an edge that fans out first, and has its label beside the upright part below.
    pub fn fork_height(self) -> f32 {
        2.2 * self.edge
    }

    /// The room for the mark under a leaf.
    pub fn mark_height(self) -> f32 {
        1.55 * self.node
    }

    /// The distance from an edge to its label.
    pub fn label_indent(self) -> f32 {
        0.5 * self.edge
    }
}

/// How much room a node is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NodeSpacing {
    /// Each node is as large as its label, so every node's terms have to be read.
    Measured,
    /// Each node has the most room that a label may take, so only the visible nodes' terms are read.
    Even,
}

/// How the edge above a node runs.
#[derive(Clone, Copy, Debug, Default)]
pub struct EdgeCourse {
    /// Whether it slants and then turns straight down, which keeps it clear of the labels of its neighbours.
    pub has_bend: bool,
    pub has_label_on_left: bool,
}

pub struct SldDiagram<'a> {
    pub view: &'a GeneralView<'a>,
    pub data: Rc<SldData>,
    pub nodes: Vec<ShownNode>,
    pub sizes: TypeSizes,
    pub spacing: NodeSpacing,
    pub courses: Vec<EdgeCourse>,
    labels: Vec<(Room, OnceCell<Label>)>,
    slots: Vec<Rect>,
    /// The width of the window, if the diagram is one branch down its middle.
    branch_width: Option<f32>,
}

impl<'a> SldDiagram<'a> {
    /// A diagram that is yet to be arranged. `room` is given the index of a node.
    pub fn new(
        view: &'a GeneralView<'a>,
        data: Rc<SldData>,
        nodes: Vec<ShownNode>,
        sizes: TypeSizes,
        room: impl Fn(usize) -> Room,
    ) -> SldDiagram<'a> {
        let labels = (0..nodes.len()).map(|index| (room(index), OnceCell::new())).collect();
        let (spacing, courses, slots) = (NodeSpacing::Measured, Vec::new(), Vec::new());
        SldDiagram { view, data, nodes, sizes, spacing, courses, labels, slots, branch_width: None }
    }

    pub fn label(&self, index: usize) -> &Label {
        let (room, label) = &self.labels[index];
        label.get_or_init(|| Label::new(self.view, &self.data, &self.nodes[index], *room))
    }

    /// How much the top node's label leaves out.
    pub fn brevity(&self) -> Brevity {
        self.labels[0].0.brevity
    }

    /// The size of the box around a node's label.
    pub fn box_size(&self, index: usize) -> Size {
        let label = self.label(index);
        // A pruned node has no box, so it needs no padding.
        let padding = if matches!(self.nodes[index].below, Below::Pruned(_)) { 0.0 } else { 2.0 * PADDING.width };
        let width = (label.query_width() + padding) * self.sizes.node;
        Size::new(width, self.sizes.node_height(label.lines.len().max(1)))
    }

    fn room_size(&self, index: usize) -> Size {
        let room = self.labels[index].0;
        match self.spacing {
            NodeSpacing::Measured => self.box_size(index),
            NodeSpacing::Even => {
                Size::new((room.width + 2.0 * PADDING.width) * self.sizes.node, self.sizes.node_height(room.lines))
            }
        }
    }

    /// How far a node's edge label reaches to the right of its middle. It is negative for a label on the left.
    fn label_reach(&self, index: usize) -> f32 {
        let width = match self.spacing {
            NodeSpacing::Measured => self.label(index).edge_width(),
            NodeSpacing::Even => self.labels[index].0.edge_width(),
        };
        let reach = if width > 0.0 { width * self.sizes.edge + self.sizes.label_indent() } else { 0.0 };
        if self.courses[index].has_label_on_left { -reach } else { reach }
    }

    /// The distance between levels when the spacing is even.
    pub fn even_pitch(&self) -> f32 {
        self.sizes.node_height(self.labels[0].0.lines) + self.sizes.fork_height()
    }

    /// Puts each parent midway over its children. The edges grow longer to fill `height`.
    pub fn arrange(&mut self, sizes: TypeSizes, spacing: NodeSpacing, height: f32) {
        (self.sizes, self.spacing) = (sizes, spacing);
        let count = self.nodes.len();
        let mut children = vec![0; count];
        for parent in self.nodes.iter().filter_map(|node| node.parent) {
            children[parent] += 1;
        }
        let course = |(index, node): (usize, &ShownNode)| {
            let siblings = node.parent.map_or(0, |parent| children[parent]);
            EdgeCourse {
                has_bend: siblings > 2 || (siblings > 1 && node.edge != EdgeFold::OneStep),
                has_label_on_left: siblings > 1 && node.parent == Some(index - 1),
            }
        };
        self.courses = self.nodes.iter().enumerate().map(course).collect();

        // The layout keeps a gap of one `GAP`, so its unit is chosen to make that the gap between neighbours here.
        let unit = NEIGHBOUR_GAP * sizes.node / GAP;
        let footprint = |(index, node): (usize, &ShownNode)| Footprint {
            parent: node.parent,
            width: (self.room_size(index).width + 2.0 * self.gap_sign_width(index)) / unit,
            overhang: self.label_reach(index) / unit,
            mark_width: matches!(node.below, Below::Failure | Below::Folded).then_some(sizes.node / unit),
            opens_negation: self.opens_negation(node),
        };
        let footprints: Vec<Footprint> = self.nodes.iter().enumerate().map(footprint).collect();
        let centres: Vec<f32> = layout::centres(&footprints).into_iter().map(|x| x * unit).collect();
        self.place(&centres, 0.0);
        let levels = self.nodes.iter().map(|node| node.level).max().unwrap_or(0);
        if height > 0.0 && levels > 0 {
            self.place(&centres, (height - self.bounds().height).max(0.0) / levels as f32);
        }
    }

    /// Puts the nodes of `spine` under one another, and their siblings beside them as far as `width` allows.
    pub fn arrange_along(&mut self, spine: &[usize], width: f32) {
        self.branch_width = Some(width);
        let on_left = |index: usize| index < spine[self.nodes[index].level];
        let course = |index| EdgeCourse { has_bend: true, has_label_on_left: on_left(index) };
        self.courses = (0..self.nodes.len()).map(course).collect();
        let gap = NEIGHBOUR_GAP * self.sizes.node;
        let mut centres: Vec<Option<f32>> = vec![None; self.nodes.len()];
        for &own in spine {
            centres[own] = Some(0.0);
            for (side, direction) in [(-1.0, -1), (1.0, 1)] {
                let outer = |diagram: &Self, index| {
                    (diagram.box_size(index).width / 2.0).max(side * diagram.label_reach(index))
                };
                let (mut last, mut edge) = (own, outer(self, own));
                while let Some(next) = last.checked_add_signed(direction).filter(|&next| self.are_level(own, next)) {
                    let centre = edge
                        + gap
                        + self.gap_sign_width(last).max(self.gap_sign_width(next))
                        + self.box_size(next).width / 2.0;
                    edge = centre + outer(self, next);
                    if edge + self.gap_sign_width(next) > width / 2.0 {
                        let gaps = &mut self.nodes[last].gaps;
                        *(if direction < 0 { &mut gaps.before } else { &mut gaps.after }) = true;
                        break;
                    }
                    centres[next] = Some(side * centre);
                    last = next;
                }
            }
        }
        self.keep_placed(&centres);
        self.place(&Vec::from_iter(centres.into_iter().flatten()), 0.0);
    }

    fn are_level(&self, one: usize, other: usize) -> bool {
        self.nodes.get(other).is_some_and(|other| other.level == self.nodes[one].level)
    }

    /// Drops the nodes that have no place. They have no children.
    fn keep_placed(&mut self, centres: &[Option<f32>]) {
        for index in (0..centres.len()).rev().filter(|&index| centres[index].is_none()) {
            self.nodes.remove(index);
            self.labels.remove(index);
            self.courses.remove(index);
        }
        for node in &mut self.nodes {
            node.parent = node.parent.map(|parent| centres[..parent].iter().flatten().count());
        }
    }

    fn gap_sign_width(&self, index: usize) -> f32 {
        let gaps = self.nodes[index].gaps;
        if gaps.before || gaps.after { GAP_SIGN_WIDTH * self.sizes.node } else { 0.0 }
    }

    /// Gives each level the height of its tallest node, and lengthens each edge by up to `stretch`.
    fn place(&mut self, centres: &[f32], stretch: f32) {
        let sizes: Vec<Size> = (0..self.nodes.len()).map(|index| self.room_size(index)).collect();
        let levels = self.nodes.iter().map(|node| node.level + 1).max().unwrap_or(0);
        let mut heights = vec![0.0_f32; levels];
        let mut edges = vec![self.sizes.edge_height(); levels];
        for (index, node) in self.nodes.iter().enumerate() {
            heights[node.level] = heights[node.level].max(sizes[index].height);
            let slants = node.parent.is_some_and(|parent| centres[parent] != centres[index]);
            if slants || self.spacing == NodeSpacing::Even || self.branch_width.is_some() {
                edges[node.level] = self.sizes.fork_height();
            }
        }
        let mut tops = vec![0.0];
        for level in 1..levels {
            let edge = (edges[level] + stretch).min(LONGEST_EDGE * self.sizes.node);
            tops.push(tops[level - 1] + heights[level - 1] + edge);
        }
        let slot = |((node, size), centre): ((&ShownNode, Size), &f32)| {
            Rect::new(centre - size.width / 2.0, tops[node.level], size.width, size.height)
        };
        self.slots = self.nodes.iter().zip(sizes).zip(centres).map(slot).collect();
    }

    /// The room that a node has.
    pub fn slot(&self, index: usize) -> Rect {
        self.slots[index]
    }

    pub fn focus(&self) -> usize {
        focus(&self.nodes)
    }

    fn opens_negation(&self, node: &ShownNode) -> bool {
        self.branch_width.is_none() && self.data.tree.nodes()[node.index].opens_negation
    }

    /// A node's slot, with the mark under it.
    fn marked_slot(&self, index: usize) -> Rect {
        let has_mark = matches!(self.nodes[index].below, Below::Failure | Below::Folded | Below::Fault);
        let slot = self.slot(index);
        Rect { height: slot.height + if has_mark { self.sizes.mark_height() } else { 0.0 }, ..slot }
    }

    /// For each negation, the top node of its own search and a frame around the drawn part of that. Outer frames come
    /// first.
    pub fn frames(&self, is_drawn: impl Fn(&ShownNode) -> bool) -> Vec<(usize, Rect)> {
        let mut covered: Vec<Rect> = (0..self.nodes.len()).map(|index| self.marked_slot(index)).collect();
        let mut frames = Vec::new();
        for (index, node) in self.nodes.iter().enumerate().rev().filter(|(_, node)| is_drawn(node)) {
            if self.opens_negation(node) {
                covered[index] = covered[index].inset(-FRAME_MARGIN * self.sizes.node);
                frames.insert(0, (index, covered[index]));
            }
            if let Some(parent) = node.parent {
                covered[parent] = covered[parent].union(covered[index]);
            }
        }
        frames
    }

    /// The bounding box of all that is drawn.
    pub fn bounds(&self) -> Rect {
        let with_label = |index: usize| {
            let slot = self.marked_slot(index).narrowed(-self.gap_sign_width(index));
            slot.union(Rect { x: slot.centre().x + self.label_reach(index), width: 0.0, ..slot })
        };
        // An edge leads down to a top node that is not the root.
        let above = if self.data.tree.top_depth() == 0 { 0.0 } else { self.sizes.edge_height() };
        let top = self.slot(0).moved(Point::new(0.0, -above));
        let frames = self.frames(|_| true).into_iter().map(|(_, frame)| frame);
        let all = (0..self.nodes.len()).map(with_label).chain(frames).fold(top, Rect::union);
        let all = all.inset(-NEIGHBOUR_GAP * self.sizes.node / 3.0);
        // The branch stays in the middle, whatever stands beside it.
        self.branch_width.map_or(all, |width| Rect { x: -width / 2.0, width, ..all })
    }
}
