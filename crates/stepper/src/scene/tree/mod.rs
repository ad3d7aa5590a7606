//! The picture of the compact search tree: a node for each queen placed, dead end and answer.
//!
//! In a whole tree, a subtree's width is proportional to its number of leaves. In a larger search only one node per
//! level is unfolded, so its children can share the whole width.

mod edge;
mod node;

use super::Picture;
use super::tools::tool_height;
use crate::text::search_tree::{self, EdgeState};
use edge::{EdgeRun, button_pitch};
use picture::{Ink, Path, Point, Rect, Scale, Size, Style};
use prolog::timeline::{Node, SubtreeSizes, Tree};
use prolog::{Choice, Position};
use queens::Square;

/// A part of a tree keeps room for this many edges down, so that its levels stay where they are while it grows.
const PARTIAL_EDGES: usize = 5;

// These lengths are in ems of a note.
const ROW_LABEL_WIDTH: f32 = 3.4;
/// A folded node has the size of its subtree written under it.
const FOLDED_WIDTH: f32 = 2.5;
const LONGEST_LEVEL: f32 = 8.0;

/// A node of the tree, labelled with the square of the queen that it places.
type QueenNode = Node<Option<Square>>;

#[derive(Clone, Copy, Debug)]
pub struct TreeView<'a> {
    pub tree: &'a Tree<Option<Square>>,
    pub sizes: &'a SubtreeSizes,
    pub position: &'a Position,
    /// The branch of the node whose edge is open.
    pub opened: Option<&'a [Choice]>,
}

/// Draws the tree. The picture fills `room`, and is larger if the tree needs more.
pub fn tree(view: &TreeView, scale: Scale, room: Size) -> Picture {
    let root = &view.tree.root;
    let generations: Vec<Vec<&QueenNode>> = std::iter::successors(Some(vec![root]), |nodes| {
        Some(Vec::from_iter(nodes.iter().flat_map(|node| node.children()))).filter(|children| !children.is_empty())
    })
    .collect();
    let edges = (generations.len() - 1).max(if view.tree.whole { 1 } else { PARTIAL_EDGES }) as f32;
    let slots = if view.tree.whole { leaves(root) } else { generations.iter().map(Vec::len).max().unwrap_or(1) };
    // A level holds a node, two buttons, and the slant of the edges between them.
    let ample_pitch = |scale: Scale| tool_height(scale) + 2.0 * button_pitch(scale) + scale.gap;
    let needed = |scale: Scale| {
        let slot = if view.tree.whole { tool_height(scale) + scale.hairline } else { FOLDED_WIDTH * scale.small };
        Size::new(ROW_LABEL_WIDTH * scale.small + slots as f32 * slot, (edges + 0.6) * ample_pitch(scale))
    };
    let scale = scale.enlarged_for(needed(scale).scale_to_fit(room) - 0.01);
    let (diameter, button, line) = (tool_height(scale), button_pitch(scale), scale.note_font().line_height());
    let height = room.height - diameter - button - 3.0 * scale.hairline;
    let pitch = (height / edges).clamp(diameter + line + scale.gap / 6.0, LONGEST_LEVEL * scale.small);
    let has_buttons = pitch >= diameter + 2.0 * button;

    let mut picture = Picture::new(Size::new(room.width.max(needed(scale).width), 0.0));
    let mut levels: Vec<TreeLevel> = Vec::new();
    let mut y = diameter / 2.0 + 2.0 * scale.hairline;
    for nodes in &generations {
        let beads = |runs: Vec<EdgeRun>| runs.iter().map(EdgeRun::beads).max().unwrap_or(0) as f32 * button;
        let trunks = beads(nodes.iter().map(|node| EdgeRun::trunk(view, node)).collect());
        let below = beads(nodes.iter().flat_map(|node| EdgeRun::to_children(view, node)).collect());
        let fork = y + trunks + diameter / 2.0 + if has_buttons { button } else { line - scale.gap / 6.0 };
        let bend = (y + trunks + pitch - diameter / 2.0 - button).max(fork);
        let row = nodes.iter().find_map(|node| node.label).map(|square| square.row);
        picture.text(Point::new(0.0, y), scale.note_font(), search_tree::row_label(row));
        picture.size.height = room.height.max(y + diameter / 2.0 + line);
        levels.push(TreeLevel { y, fork, bend });
        y += trunks + pitch + below;
    }
    let mut across = picture.bounds();
    across.take_left(ROW_LABEL_WIDTH * scale.small);
    let mut drawing =
        TreeDrawing { view, scale, levels, across, has_buttons, front: Picture::default(), current: Path::default() };
    drawing.draw_subtree(&mut picture, root, 0, across);
    picture.path(drawing.current, Style::stroke(Ink::Pointer, 3.5 * scale.hairline));
    picture.marks.extend(drawing.front.marks);
    Picture { regions: drawing.front.regions, ..picture }
}

fn leaves(node: &QueenNode) -> usize {
    node.children().iter().map(leaves).sum::<usize>().max(1)
}

#[derive(Clone, Copy, Debug)]
struct TreeLevel {
    y: f32,
    /// The y at which the edges to the next level fork. It is below all the text of this level.
    fork: f32,
    /// The y from which those edges go straight down.
    bend: f32,
}

struct TreeDrawing<'a> {
    view: &'a TreeView<'a>,
    scale: Scale,
    levels: Vec<TreeLevel>,
    /// The room right of the row labels.
    across: Rect,
    /// Whether every edge has room for its button. If not, only an open edge and that of the current step have theirs.
    has_buttons: bool,
    /// The nodes and buttons, which lie before all the lines. They are in the order of the search, as Tab visits them.
    front: Picture,
    /// The edges of the current branch.
    current: Path,
}

impl TreeDrawing<'_> {
    /// Draws `parent` at `depth` in the middle of `span`, and its descendants under it.
    fn draw_subtree(&mut self, picture: &mut Picture, parent: &QueenNode, depth: usize, span: Rect) {
        let (TreeView { tree, position, .. }, scale) = (*self.view, self.scale);
        let level = self.levels[depth];
        let centre = Point::new(span.centre().x, level.y);
        node::draw(&mut self.front, self.view, parent, Rect::around(centre, span.width, tool_height(scale)), scale);
        let children = parent.children();
        if children.is_empty() {
            return;
        }
        let clearance = (tool_height(scale) + button_pitch(scale)) / 2.0;
        let fork = Point::new(centre.x, level.fork);
        let (trunk, runs) = (EdgeRun::trunk(self.view, parent), EdgeRun::to_children(self.view, parent));
        let current =
            children.iter().zip(&runs).position(|(child, run)| child.holds(position) || run.holds_step(position));
        let is_current = current.is_some() || trunk.holds_step(position);
        self.draw_edge(picture, &trunk, vec![centre, fork], centre.moved(0.0, clearance), is_current);

        let weight = |node: &QueenNode| if tree.whole { leaves(node) as f32 } else { 1.0 };
        let mut shared = if tree.whole { span } else { self.across };
        let unit = shared.width / children.iter().map(weight).sum::<f32>();
        for (index, (child, run)) in children.iter().zip(runs).enumerate() {
            let own = shared.take_left(unit * weight(child));
            let to = Point::new(own.centre().x, self.levels[depth + 1].y);
            let top = to.moved(0.0, -clearance - run.beads() as f32 * button_pitch(scale));
            self.draw_edge(picture, &run, vec![fork, Point::new(to.x, level.bend), to], top, current == Some(index));
            self.draw_subtree(picture, child, depth + 1, own);
        }
    }

    fn draw_edge(&mut self, picture: &mut Picture, run: &EdgeRun, line: Vec<Point>, top: Point, is_current: bool) {
        if is_current {
            self.current.runs.push(line);
        } else {
            picture.path(Path::through(line), Style::stroke(Ink::Edge, 1.2 * self.scale.hairline));
        }
        if self.has_buttons || run.state == EdgeState::Open || run.holds_step(self.view.position) {
            run.draw_buttons(&mut self.front, self.view.position, top, self.scale);
        }
    }
}
