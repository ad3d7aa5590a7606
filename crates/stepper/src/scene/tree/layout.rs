//! Where the nodes of the tree go.
//!
//! In a whole tree, a subtree's width is proportional to its number of leaves. In a larger search only one node per
//! level is unfolded, so its children can share the whole width.

use super::edge::{Edge, EdgeRun};
use super::{QueenNode, TreeView};
use picture::{Point, Proportion, Size};

// These lengths are in pixels. Buttons must be at least 24 apart, and a folded node needs more for the size under it.
const WHOLE_SPACING: Size = Size::new(27.0, 88.0);
const PARTIAL_SPACING: Size = Size::new(35.1, 92.0);
const LEAST_RADIUS: f32 = 12.0;
const TOP_MARGIN: f32 = 8.0;
const BOTTOM_MARGIN: f32 = 20.0;
/// The distance from a node's rim to the centre of the nearest button on an edge.
const NODE_CLEARANCE: f32 = 14.0;
/// Edges slant only between the lowest button of a trunk and the highest above a child, this far from both.
const BUTTON_CLEARANCE: f32 = 11.0;

/// The font size of the row labels, as a share of the available width.
const ROW_LABEL_SIZE: Proportion = Proportion::new(1.0 / 42.0).at_least(12.0).at_most(22.0);
/// The width of the row labels, in ems.
const ROW_LABEL_WIDTH: f32 = 3.8;
/// A node's radius is no more than these shares of the distances to its neighbours.
const RADIUS_ACROSS: f32 = 0.44;
const RADIUS_DOWN: f32 = 0.15;
/// The room that the top and bottom nodes need above and below them, as a share of the distance between levels.
const END_ROOM: f32 = 0.8;
/// The font size of the notes, as a share of a node's radius.
const NOTE_SIZE: Proportion = Proportion::new(0.8).at_least(11.0).at_most(16.0);

#[derive(Debug)]
pub struct TreeMeasures {
    pub size: Size,
    /// The radius of a node.
    pub radius: f32,
    pub row_label_size: f32,
    /// The font size of the text on edges and under folded nodes.
    pub note_size: f32,
    /// The levels, from the root down.
    pub levels: Vec<TreeLevel>,
    /// The room right of the row labels.
    across: Stretch,
}

#[derive(Debug)]
pub struct TreeLevel {
    pub y: f32,
    /// The y at which the edges to this level's nodes fork. It is below all the text of the level above.
    fork: f32,
    /// The y from which those edges go straight down.
    bend: f32,
    /// The board row of the queens that are placed on this level.
    pub row: Option<usize>,
}

/// A stretch of the picture's width.
#[derive(Clone, Copy, Debug)]
struct Stretch {
    left: f32,
    width: f32,
}

impl TreeMeasures {
    pub fn new(view: &TreeView, room: Size) -> TreeMeasures {
        let root = &view.tree.root;
        let generations = generations(root);
        let widest = generations.iter().map(Vec::len).max().unwrap_or(1);
        let slots = if view.tree.whole { leaves(root) } else { widest } as f32;
        let least_spacing = if view.tree.whole { WHOLE_SPACING } else { PARTIAL_SPACING };

        let row_label_size = ROW_LABEL_SIZE.of(room.width);
        let left = row_label_size * ROW_LABEL_WIDTH;
        let width = room.width.max(left + slots * least_spacing.width);
        let across = Stretch { left, width: width - left };
        let gaps = (generations.len() - 1) as f32;
        let gap = (room.height / (gaps + END_ROOM)).max(least_spacing.height);
        let radius = (across.width / slots * RADIUS_ACROSS).min(gap * RADIUS_DOWN).max(LEAST_RADIUS);

        let mut levels = Vec::new();
        let mut y = TOP_MARGIN + radius;
        for (depth, nodes) in generations.iter().enumerate() {
            let mut fork = y;
            let mut bend = y;
            if let Some(parents) = generations[..depth].last() {
                let clearance = radius + NODE_CLEARANCE + BUTTON_CLEARANCE;
                let trunks = tallest(parents.iter().map(|parent| EdgeRun::trunk(view, parent)));
                fork = y + trunks + clearance;
                bend = y + trunks + gap - clearance;
                y += trunks + gap + tallest(parents.iter().flat_map(|parent| EdgeRun::to_children(view, parent)));
            }
            let row = nodes.iter().find_map(|node| node.label).map(|square| square.row);
            levels.push(TreeLevel { y, fork, bend, row });
        }
        let size = Size::new(width, y + radius + BOTTOM_MARGIN);
        TreeMeasures { size, radius, row_label_size, note_size: NOTE_SIZE.of(radius), levels, across }
    }
}

/// The nodes of each level, from the root down.
fn generations(root: &QueenNode) -> Vec<Vec<&QueenNode>> {
    let mut generations = Vec::new();
    let mut nodes = vec![root];
    while !nodes.is_empty() {
        let children = nodes.iter().flat_map(|node| node.children()).collect();
        generations.push(nodes);
        nodes = children;
    }
    generations
}

fn leaves(node: &QueenNode) -> usize {
    node.children().iter().map(leaves).sum::<usize>().max(1)
}

fn tallest<'a>(runs: impl Iterator<Item = EdgeRun<'a>>) -> f32 {
    runs.map(|run| run.beads_height()).fold(0.0, f32::max)
}

#[derive(Debug)]
pub enum PlacedNode<'a> {
    Node { node: &'a QueenNode, centre: Point },
    Edge(Edge<'a>),
}

/// The nodes and edges in the order of the search, which is also the order of the Tab key.
pub fn place<'a>(view: &TreeView<'a>, measures: &TreeMeasures) -> Vec<PlacedNode<'a>> {
    let mut placer = Placer { view, measures, placed: Vec::new() };
    placer.place(&view.tree.root, 0, measures.across);
    placer.placed
}

#[derive(Debug)]
struct Placer<'a, 'b> {
    view: &'b TreeView<'a>,
    measures: &'b TreeMeasures,
    placed: Vec<PlacedNode<'a>>,
}

impl<'a> Placer<'a, '_> {
    fn centre(&self, depth: usize, span: Stretch) -> Point {
        Point::new(span.left + span.width / 2.0, self.measures.levels[depth].y)
    }

    /// Places `parent` at `depth` in the middle of `span`, and its descendants under it.
    fn place(&mut self, parent: &'a QueenNode, depth: usize, span: Stretch) {
        let centre = self.centre(depth, span);
        self.placed.push(PlacedNode::Node { node: parent, centre });
        let children = parent.children();
        if children.is_empty() {
            return;
        }
        let position = self.view.position;
        let level = &self.measures.levels[depth + 1];
        let clearance = self.measures.radius + NODE_CLEARANCE;
        let fork = Point::new(centre.x, level.fork);
        let trunk = EdgeRun::trunk(self.view, parent);
        let runs = EdgeRun::to_children(self.view, parent);
        let current =
            children.iter().zip(&runs).position(|(child, run)| child.holds(position) || run.holds_step(position));
        self.placed.push(PlacedNode::Edge(Edge {
            is_current: current.is_some() || trunk.holds_step(position),
            run: trunk,
            line: vec![centre, fork],
            top: Point::new(centre.x, centre.y + clearance),
        }));

        let whole = self.view.tree.whole;
        let weight = |node: &QueenNode| if whole { leaves(node) as f32 } else { 1.0 };
        let total: f32 = children.iter().map(weight).sum();
        let shared = if whole { span } else { self.measures.across };
        let mut left = shared.left;
        for (index, (child, run)) in children.iter().zip(runs).enumerate() {
            let own = Stretch { left, width: shared.width * weight(child) / total };
            let to = self.centre(depth + 1, own);
            self.placed.push(PlacedNode::Edge(Edge {
                line: vec![fork, Point::new(to.x, level.bend), to],
                top: Point::new(to.x, to.y - clearance - run.beads_height()),
                run,
                is_current: current == Some(index),
            }));
            self.place(child, depth + 1, own);
            left += own.width;
        }
    }
}
