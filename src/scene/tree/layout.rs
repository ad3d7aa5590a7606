//! Where the nodes of the tree go.
//!
//! In a whole tree, a subtree gets width for each of its leaves. Of a larger search only one node
//! a level is unfolded, so its children can share the whole width.

use super::edge::{BEAD_PITCH, Edge, Run};
use super::{QueenNode, TreeView};
use crate::prolog::{Kind, Position};
use crate::scene::proportion::Proportion;
use crate::scene::{Point, Size};

// In pixels. Buttons must be at least 24 apart; a folded node needs more, for the size under it.
const WHOLE_SPACING: Size = Size::new(27.0, 58.0);
const PARTIAL_SPACING: Size = Size::new(35.1, 72.0);
const LEAST_RADIUS: f32 = 12.0;
const TOP_MARGIN: f32 = 8.0;
const BOTTOM_MARGIN: f32 = 20.0;

/// Of the width of the room.
const ROW_LABEL_SIZE: Proportion = Proportion::new(1.0 / 42.0).at_least(12.0).at_most(22.0);
/// In ems.
const ROW_LABEL_WIDTH: f32 = 3.8;
/// A node's radius is no more than these shares of the distances to its neighbours.
const RADIUS_ACROSS: f32 = 0.44;
const RADIUS_DOWN: f32 = 0.2;
/// What the first and last nodes need above and below them, in distances between levels.
const END_ROOM: f32 = 0.8;
/// Of a node's radius.
const NOTE_SIZE: Proportion = Proportion::new(0.8).at_least(11.0).at_most(16.0);

#[derive(Debug)]
pub struct Measures {
    pub size: Size,
    /// Of a node.
    pub radius: f32,
    pub row_label_size: f32,
    /// Of the text on edges and under folded nodes.
    pub note_size: f32,
    /// From the root down.
    pub levels: Vec<Level>,
    /// The room right of the row labels.
    across: Span,
}

#[derive(Debug)]
pub struct Level {
    pub y: f32,
    /// The row of the queens that are placed on it.
    pub row: Option<usize>,
}

/// A stretch of the picture's width.
#[derive(Clone, Copy, Debug)]
struct Span {
    left: f32,
    width: f32,
}

impl Measures {
    pub fn new(view: &TreeView, room: Size) -> Measures {
        let root = &view.tree.root;
        let generations = generations(root);
        let widest = generations.iter().map(Vec::len).max().unwrap_or(1);
        let slots = if view.tree.whole { leaves(root) } else { widest } as f32;
        let least_spacing = if view.tree.whole { WHOLE_SPACING } else { PARTIAL_SPACING };

        let row_label_size = ROW_LABEL_SIZE.of(room.width);
        let left = row_label_size * ROW_LABEL_WIDTH;
        let width = room.width.max(left + slots * least_spacing.width);
        let across = Span { left, width: width - left };
        let gaps = (generations.len() - 1) as f32;
        let gap = (room.height / (gaps + END_ROOM)).max(least_spacing.height);
        let radius = (across.width / slots * RADIUS_ACROSS).min(gap * RADIUS_DOWN).max(LEAST_RADIUS);

        let mut levels = Vec::new();
        let mut y = TOP_MARGIN + radius;
        for (depth, nodes) in generations.iter().enumerate() {
            if depth > 0 {
                y += gap + beads_under(view, &generations[depth - 1]) as f32 * BEAD_PITCH;
            }
            levels.push(Level { y, row: nodes.iter().find_map(|node| node.label).map(|square| square.row) });
        }
        let size = Size::new(width, y + radius + BOTTOM_MARGIN);
        Measures { size, radius, row_label_size, note_size: NOTE_SIZE.of(radius), levels, across }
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

/// How many beads the open edge has, if it leaves one of `parents`.
fn beads_under(view: &TreeView, parents: &[&QueenNode]) -> usize {
    let runs = parents.iter().flat_map(|parent| parent.children().iter().map(|child| Run::new(view, parent, child)));
    runs.map(|run| run.beads().len()).max().unwrap_or(0)
}

#[derive(Debug)]
pub struct PlacedNode<'a> {
    pub node: &'a QueenNode,
    pub centre: Point,
    /// From its parent.
    pub edge: Option<Edge<'a>>,
}

/// The nodes in the order of the search, which is also the order of the Tab key.
pub fn place<'a>(view: &TreeView<'a>, measures: &Measures) -> Vec<PlacedNode<'a>> {
    let root = &view.tree.root;
    let mut placer = Placer { view, measures, placed: Vec::new() };
    placer.placed.push(PlacedNode { node: root, centre: placer.centre(0, measures.across), edge: None });
    placer.place_under(root, 0, measures.across);
    placer.placed
}

#[derive(Debug)]
struct Placer<'a, 'b> {
    view: &'b TreeView<'a>,
    measures: &'b Measures,
    placed: Vec<PlacedNode<'a>>,
}

impl<'a> Placer<'a, '_> {
    fn centre(&self, depth: usize, span: Span) -> Point {
        Point::new(span.left + span.width / 2.0, self.measures.levels[depth].y)
    }

    /// Places the descendants of `parent`, which stands at `depth` in the middle of `span`.
    fn place_under(&mut self, parent: &'a QueenNode, depth: usize, span: Span) {
        let whole = self.view.tree.whole;
        let weight = |node: &QueenNode| if whole { leaves(node) as f32 } else { 1.0 };
        let total: f32 = parent.children().iter().map(weight).sum();
        let shared = if whole { span } else { self.measures.across };
        let current = current_child(parent, self.view.position);

        let from = self.centre(depth, span);
        let mut left = shared.left;
        for (index, child) in parent.children().iter().enumerate() {
            let own = Span { left, width: shared.width * weight(child) / total };
            let to = self.centre(depth + 1, own);
            let edge = Edge { run: Run::new(self.view, parent, child), from, to, is_current: current == Some(index) };
            self.placed.push(PlacedNode { node: child, centre: to, edge: Some(edge) });
            self.place_under(child, depth + 1, own);
            left += own.width;
        }
    }
}

/// The index of the child whose edge the current branch takes. A step inside a run of resolutions
/// lies on the way to several children; it is shown on the first.
fn current_child(parent: &QueenNode, position: &Position) -> Option<usize> {
    let is_below_parent = position.kind == Kind::Resolve && position.branch.len() > parent.branch.len();
    let is_on_the_way_to = |child: &QueenNode| is_below_parent && child.branch.starts_with(&position.branch);
    parent.children().iter().position(|child| child.holds(position) || is_on_the_way_to(child))
}
