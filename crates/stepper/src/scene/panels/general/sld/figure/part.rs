//! Splits a tree into parts, and places the nodes of each. Lengths are in ems.
//!
//! A subtree that is cut off leaves a lettered circle in its place, and becomes a part under a circle with that letter.

use super::super::label::line_width;
use super::super::layout::{FRAME_MARGIN, Footprint, GAP, centres};
use super::words::NodeText;
use super::{EM, LINE_PITCH, PROSE};
use crate::text::sld;
use picture::typesetting::width;
use picture::{Face, Point, Rect, Size};
use prolog::timeline::{Below, SldTree};
use std::collections::BTreeSet;

/// The space between a node's text and its outline.
pub const PADDING: Size = Size::new(0.4, 0.15);
const CIRCLE: Size = Size::square(1.7);
/// The room for the mark under a leaf, such as the cross of a failure.
pub const MARK_HEIGHT: f32 = 1.4;
const MARK_WIDTH: f32 = 2.0;
/// How much of an edge shows above its words, and below them.
pub const EDGE_END: f32 = 0.35;
/// The height in which the edges fan out to their children.
const FAN_HEIGHT: f32 = 1.0;
/// There is a letter for each.
const MOST_CUTS: usize = 26;

/// What stands at a place of a part.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NodeRole {
    Node,
    /// The circle where the node's subtree has been cut off, and the one at the top of that subtree's part.
    Circle,
}

#[derive(Debug)]
pub struct PartNode {
    /// An index into the tree's nodes.
    pub node: usize,
    pub role: NodeRole,
    /// An index into the part's nodes.
    pub parent: Option<usize>,
    level: usize,
    pub rect: Rect,
    /// The heights at which the edge above it starts to slant, and turns straight down again.
    pub fan: (f32, f32),
    /// The frame around a negation's own search, if that starts here.
    pub frame: Option<Rect>,
}

#[derive(Debug)]
pub struct TreePart {
    /// The index of its top node in the tree.
    pub root: usize,
    /// Each comes after its parent.
    pub nodes: Vec<PartNode>,
    pub bounds: Rect,
}

/// Cuts off subtrees, from the leaves up, until each part fits in `room` or no cut helps. The parts are in the order
/// of the search. Without `room` there is one.
pub fn split(tree: &SldTree, texts: &[NodeText], room: Option<Size>) -> Vec<TreePart> {
    let mut splitter = Splitter { tree, texts, cuts: BTreeSet::new() };
    if let Some(room) = room {
        for root in (0..texts.len()).rev().filter(|&root| !splitter.is_within_negation(root)).collect::<Vec<_>>() {
            splitter.cut_under(root, room);
        }
    }
    [0].iter().chain(&splitter.cuts).map(|&root| splitter.part(root)).collect()
}

struct Splitter<'a> {
    tree: &'a SldTree,
    texts: &'a [NodeText],
    /// The roots of the subtrees that have been cut off.
    cuts: BTreeSet<usize>,
}

impl Splitter<'_> {
    /// A negation's own search stays in one piece, so that its frame can go around it.
    fn is_within_negation(&self, index: usize) -> bool {
        let nodes = self.tree.nodes();
        std::iter::successors(Some(index), |&index| nodes[index].parent).any(|index| nodes[index].opens_negation)
    }

    /// Cuts off the largest children of `root` until its part fits.
    fn cut_under(&mut self, root: usize, room: Size) {
        while self.cuts.len() < MOST_CUTS {
            let bounds = self.part(root).bounds;
            let is_too_wide = bounds.width > room.width;
            if !is_too_wide && bounds.height <= room.height {
                return;
            }
            let extent = |&child: &usize| {
                let bounds = self.part(child).bounds;
                if is_too_wide { bounds.width } else { bounds.height }
            };
            let is_candidate = |child: &usize| {
                let node = &self.tree.nodes()[*child];
                node.parent == Some(root) && !node.is_pruned() && !self.cuts.contains(child)
            };
            let children = (root..self.texts.len()).filter(is_candidate);
            let Some(largest) = children.max_by(|one, other| extent(one).total_cmp(&extent(other))) else { return };
            self.cuts.insert(largest);
        }
    }

    fn part(&self, root: usize) -> TreePart {
        let mut nodes = self.members(root);
        let footprints: Vec<Footprint> = nodes.iter().map(|placed| self.footprint(placed)).collect();
        for (placed, centre) in nodes.iter_mut().zip(centres(&footprints)) {
            placed.rect.x = centre - placed.rect.width / 2.0;
        }
        self.stack_levels(&mut nodes);
        let bounds = self.add_frames(&mut nodes, &footprints);
        TreePart { root, nodes, bounds }
    }

    /// The nodes of the part under `root`, with their sizes but not yet their places.
    fn members(&self, root: usize) -> Vec<PartNode> {
        let mut members: Vec<PartNode> = Vec::new();
        let add = |members: &mut Vec<PartNode>, node: usize, role: NodeRole, parent: Option<usize>| {
            let level = parent.map_or(0, |parent| members[parent].level + 1);
            let size = if role == NodeRole::Circle { CIRCLE } else { self.node_size(node) };
            members.push(PartNode {
                node,
                role,
                parent,
                level,
                rect: Rect::at_origin(size),
                fan: (0.0, 0.0),
                frame: None,
            });
        };
        if root > 0 {
            add(&mut members, root, NodeRole::Circle, None);
        }
        add(&mut members, root, NodeRole::Node, (root > 0).then_some(0));
        for (index, node) in self.tree.nodes().iter().enumerate().skip(root + 1) {
            let is_parent = |placed: &PartNode| placed.role == NodeRole::Node && Some(placed.node) == node.parent;
            if let Some(parent) = members.iter().rposition(is_parent) {
                let role = if self.cuts.contains(&index) { NodeRole::Circle } else { NodeRole::Node };
                add(&mut members, index, role, Some(parent));
            }
        }
        members
    }

    fn node_size(&self, index: usize) -> Size {
        if let Below::Pruned(pruning) = self.tree.nodes()[index].below {
            let lines = sld::pruned(pruning);
            return Size::new(lines.map(prose_width).into_iter().fold(0.0, f32::max), lines.len() as f32 * LINE_PITCH);
        }
        let lines = &self.texts[index].lines;
        let widest = lines.iter().map(line_width).fold(0.0, f32::max);
        Size::new(widest + 2.0 * PADDING.width, lines.len() as f32 * LINE_PITCH + 2.0 * PADDING.height)
    }

    fn footprint(&self, placed: &PartNode) -> Footprint {
        let bare = Footprint {
            overhang: 0.0,
            parent: placed.parent,
            width: placed.rect.width,
            mark_width: None,
            opens_negation: false,
        };
        if placed.role == NodeRole::Circle {
            return bare;
        }
        let node = &self.tree.nodes()[placed.node];
        let edge_width = self.texts[placed.node].edge.iter().map(|line| width(line, Face::Code)).fold(0.0, f32::max);
        let mark_width = match node.below {
            Below::Failure | Below::Folded => Some(MARK_WIDTH),
            Below::Fault => Some(prose_width(sld::FAULT)),
            Below::Children | Below::Answer | Below::Pruned(_) => None,
        };
        // Siblings that are left out are marked beside it.
        let gaps = if node.gaps.before || node.gaps.after { 2.0 * GAP } else { 0.0 };
        Footprint {
            width: (bare.width + gaps).max(edge_width),
            mark_width,
            opens_negation: node.opens_negation,
            ..bare
        }
    }

    /// Each level is as high as its highest edge and its highest node need.
    fn stack_levels(&self, nodes: &mut [PartNode]) {
        let mut bottom = 0.0;
        for level in 1..=nodes.iter().map(|placed| placed.level).max().unwrap_or(0) {
            let above = nodes.iter().filter(|placed| placed.level == level - 1);
            bottom = above.map(|placed| placed.rect.bottom()).fold(bottom, f32::max);
            let members: Vec<usize> = (0..nodes.len()).filter(|&index| nodes[index].level == level).collect();
            let fans_out = members.windows(2).any(|pair| nodes[pair[0]].parent == nodes[pair[1]].parent);
            let bend = bottom + if fans_out { FAN_HEIGHT } else { 0.0 };
            let worded = members.iter().map(|&index| &nodes[index]).filter(|placed| placed.role == NodeRole::Node);
            let lines = worded.map(|placed| self.texts[placed.node].edge.len()).max().unwrap_or(0);
            for index in members {
                nodes[index].fan = (bottom, bend);
                nodes[index].rect.y = bend + lines as f32 * LINE_PITCH + 2.0 * EDGE_END;
            }
        }
    }

    /// Frames each negation's own search, and returns the bounds of the whole part.
    fn add_frames(&self, nodes: &mut [PartNode], footprints: &[Footprint]) -> Rect {
        let own = |(placed, footprint): (&PartNode, &Footprint)| {
            let slot = Rect::around(placed.rect.centre(), footprint.width, placed.rect.height);
            let mark = Point::new(slot.centre().x, slot.bottom() + MARK_HEIGHT / 2.0);
            footprint.mark_width.map_or(slot, |width| slot.union(Rect::around(mark, width, MARK_HEIGHT)))
        };
        let mut covered: Vec<Rect> = nodes.iter().zip(footprints).map(own).collect();
        for (index, placed) in nodes.iter_mut().enumerate().rev() {
            if footprints[index].opens_negation {
                // The words of the edge into it are the frame's title, so its top runs through them.
                let title = Point::new(placed.rect.centre().x, placed.rect.y - EDGE_END - LINE_PITCH / 2.0);
                covered[index] = covered[index].inset(-FRAME_MARGIN).union(Rect::around(title, 0.0, 0.0));
                placed.frame = Some(covered[index]);
            }
            if let Some(parent) = placed.parent {
                covered[parent] = covered[parent].union(covered[index]);
            }
        }
        covered[0]
    }
}

fn prose_width(words: &str) -> f32 {
    PROSE.width(&words.into()) / EM
}
