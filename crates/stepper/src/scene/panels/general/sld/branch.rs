//! A tree that is too large to be whole: the current branch runs down the middle, with its side branches folded
//! beside it. A branch that is too long keeps its ends and its latest forks.

use super::diagram::{NEIGHBOUR_GAP, PlacedNode, SldDiagram};
use super::label::{Brevity, Room};
use super::shape::{EdgeFold, NodeForm, ShownNode, focus, has_child};
use crate::scene::panels::general::GeneralView;
use picture::Size;
use prolog::timeline::{Below, Visit};

/// The share of the window's width that a node of the branch may take if it has siblings.
const BRANCH_SHARE: f32 = 0.64;
/// The branch is cut no shorter than its top, the current node and the node's parent.
const LEAST_LEVELS: usize = 3;
const SIDE_ROOM: Room = Room::new(8.0, 1, Brevity::Aside);

/// Fills an empty diagram with the current branch of `nodes`.
pub fn along_branch<'a>(mut diagram: SldDiagram<'a>, nodes: &[ShownNode], window: Size) -> SldDiagram<'a> {
    let (sizes, data) = (diagram.sizes, diagram.data.clone());
    // Besides its edges and their nodes, the branch has its top node, a second line for the current node, and a mark.
    let top_edge = if data.tree.top_depth() > 0 { sizes.edge_height() } else { 0.0 };
    let height = window.height - sizes.node_height(2) - sizes.node_height(1) - sizes.node / 3.0 - top_edge;
    let pitch = sizes.node_height(1) + sizes.fork_height();
    let levels = ((height / pitch) as usize + 1).max(LEAST_LEVELS);
    let current = focus(nodes.iter());
    let branch = branch(diagram.view, nodes, current, levels);
    let kept = kept_levels(nodes, &branch, current, levels);

    let depth = |index: usize| data.tree.nodes()[nodes[index].index].path.len();
    let mut centres = Vec::new();
    let mut parent = None;
    for (level, &place) in kept.iter().enumerate() {
        let mut node = ShownNode { parent, level, ..nodes[branch[place]] };
        if place + 1 == branch.len() {
            node = folded(node);
        }
        let mut beside = [Vec::new(), Vec::new()];
        if let Some(above) = level.checked_sub(1).map(|above| kept[above]) {
            // The siblings are those of the first step that the edge stands for.
            let first = branch[above + 1];
            beside = [true, false].map(|earlier| siblings(diagram.view, nodes, first, earlier));
            node.gaps = nodes[first].gaps;
            if place > above + 1 {
                node.edge = EdgeFold::Steps(depth(branch[place]) - depth(branch[above]));
            }
        }
        // The later goals of a well-known program would only repeat the selected one.
        let share =
            if beside.iter().all(Vec::is_empty) && diagram.view.commentary.is_none() { 1.0 } else { BRANCH_SHARE };
        let lines = if branch[place] == current { 2 } else { 1 };
        let mut row = vec![(
            PlacedNode::new(node, Room::new(share * window.width / sizes.node - 1.2, lines, Brevity::Full)),
            0.0,
        )];
        add_siblings(&diagram, &mut row, &beside[0], -1.0, window.width);
        row.reverse();
        add_siblings(&diagram, &mut row, &beside[1], 1.0, window.width);
        parent = row.iter().position(|&(_, x)| x == 0.0).map(|own| diagram.nodes.len() + own);
        centres.extend(row.iter().map(|&(_, x)| x));
        diagram.nodes.extend(row.into_iter().map(|(node, _)| node));
    }
    diagram.branch_width = Some(window.width);
    // The edges are as long as they will be once the branch fills the window, so that nothing moves as it grows.
    diagram.place(&centres, (height / (levels - 1) as f32 - pitch).max(0.0));
    diagram
}

/// Adds siblings, each with its x, beyond the last node of `row` for as long as `width` holds them.
fn add_siblings(diagram: &SldDiagram, row: &mut Vec<(PlacedNode, f32)>, siblings: &[ShownNode], side: f32, width: f32) {
    let em = diagram.sizes.node;
    for &sibling in siblings {
        let Some((last, x)) = row.last_mut() else { return };
        let mut node =
            PlacedNode::new(ShownNode { parent: last.shown.parent, level: last.shown.level, ..sibling }, SIDE_ROOM);
        node.side = side;
        let distance = x.abs() + diagram.reach(last, side) + NEIGHBOUR_GAP * em + diagram.reach(&node, -side);
        // An em and a half is kept for the sign that more are left out.
        if distance + diagram.reach(&node, side) + 1.5 * em > width / 2.0 {
            *(if side < 0.0 { &mut last.shown.gaps.before } else { &mut last.shown.gaps.after }) = true;
            return;
        }
        row.push((node, side * distance));
    }
}

/// The nodes from the top down to `current`, and with `ahead=on` the next ones below it.
fn branch(view: &GeneralView, nodes: &[ShownNode], current: usize, levels: usize) -> Vec<usize> {
    let mut branch: Vec<usize> = std::iter::successors(Some(current), |&index| nodes[index].parent).collect();
    branch.reverse();
    if view.options.ahead.is_on() {
        let next = (current..).take_while(|&index| has_child(nodes, index)).map(|index| index + 1);
        branch.extend(next.take(super::LEVELS_BELOW.min(levels - LEAST_LEVELS)));
    }
    branch
}

/// The places in `branch` of the nodes that are drawn, from the top down.
fn kept_levels(nodes: &[ShownNode], branch: &[usize], current: usize, levels: usize) -> Vec<usize> {
    let is_fork = |index: usize| nodes.iter().filter(|node| node.parent == Some(index)).nth(1).is_some();
    let is_needed =
        |place: usize| place == 0 || branch[place] >= current || nodes[current].parent == Some(branch[place]);
    let mut places: Vec<usize> = (0..branch.len()).collect();
    places.sort_by_cached_key(|&place| (!is_needed(place), !is_fork(branch[place]), usize::MAX - place));
    places.truncate(levels);
    places.sort_unstable();
    places
}

/// The earlier or the later siblings of a node, nearest first. Unless the user looks ahead, one stub stands for those
/// that are left to try, and Predict hides that too.
fn siblings(view: &GeneralView, nodes: &[ShownNode], own: usize, earlier: bool) -> Vec<ShownNode> {
    let range = if earlier { 0..own } else { own + 1..nodes.len() };
    let mut siblings: Vec<ShownNode> =
        nodes[range].iter().copied().filter(|node| node.parent == nodes[own].parent).map(folded).collect();
    if earlier {
        siblings.reverse();
    }
    match siblings.first() {
        Some(&next) if next.visit == Visit::Unvisited && !view.options.ahead.is_on() => {
            let is_shown = !view.options.predict.is_on() && !matches!(next.below, Below::Pruned(_));
            Vec::from_iter(is_shown.then_some(ShownNode { form: NodeForm::Stub, ..next }))
        }
        _ => siblings,
    }
}

/// The node without its children.
fn folded(node: ShownNode) -> ShownNode {
    if node.below != Below::Children {
        return node;
    }
    let visit_below = if node.visit == Visit::Visited { Visit::Visited } else { Visit::Unvisited };
    ShownNode { below: Below::Folded, visit_below, ..node }
}
