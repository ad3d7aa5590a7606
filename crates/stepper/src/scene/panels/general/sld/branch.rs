//! A tree that is too large to be whole: the current branch runs down the middle, with its side branches folded
//! beside it. A branch that is too long keeps its ends and its latest forks.

use super::diagram::{SldDiagram, TypeSizes};
use super::label::{Brevity, Room};
use super::shape::{EdgeFold, ShownNode, focus, has_child};
use crate::scene::panels::general::GeneralView;
use crate::scene::sld_data::SldData;
use picture::Size;
use prolog::timeline::{Below, Visit};
use std::rc::Rc;

/// The share of the window's width that a node of the branch may take.
const BRANCH_SHARE: f32 = 0.64;
/// The branch is cut no shorter than its top, the current node and the node's parent.
const LEAST_LEVELS: usize = 3;
const SIDE_ROOM: Room = Room { width: 8.0, lines: 1, brevity: Brevity::Aside };
/// The most side branches that are tried on each side of a fork.
const MOST_BESIDE: usize = 5;

pub fn diagram<'a>(
    view: &'a GeneralView<'a>,
    data: Rc<SldData>,
    nodes: &[ShownNode],
    sizes: TypeSizes,
    window: Size,
) -> SldDiagram<'a> {
    let ends = sizes.node_height(2)
        + sizes.mark_height()
        + sizes.node / 2.0
        + if data.tree.top_depth() > 0 { sizes.edge_height() } else { 0.0 };
    let pitch = sizes.node_height(1) + sizes.fork_height();
    let levels = (((window.height - ends) / pitch) as usize + 1).max(LEAST_LEVELS);
    let current = focus(nodes);
    let branch = branch(view, nodes, current, levels);
    let kept = kept_levels(nodes, &branch, current, levels);

    let depth = |node: &ShownNode| data.tree.nodes()[node.index].path.len();
    let mut shown: Vec<ShownNode> = Vec::new();
    let mut spine: Vec<usize> = Vec::new();
    for (level, &place) in kept.iter().enumerate() {
        let mut node = ShownNode { parent: spine.last().copied(), level, ..nodes[branch[place]] };
        let mut later = Vec::new();
        if let Some(above) = level.checked_sub(1).map(|above| kept[above]) {
            let side = |earlier| {
                beside(view, nodes, branch[above + 1], earlier).map(|side| ShownNode {
                    parent: node.parent,
                    level,
                    ..side
                })
            };
            shown.extend(side(true).collect::<Vec<_>>().into_iter().rev());
            later.extend(side(false));
            node.gaps = nodes[branch[above + 1]].gaps;
            if place > above + 1 {
                node.edge = EdgeFold::Steps(depth(&node) - depth(&nodes[branch[above]]));
            }
        }
        if place + 1 == branch.len() {
            node = folded(node);
        }
        spine.push(shown.len());
        shown.push(node);
        shown.extend(later);
    }

    let width = (BRANCH_SHARE * window.width - sizes.node) / sizes.node;
    let current = nodes[current].index;
    let lines = |index: usize| if shown[index].index == current { 2 } else { 1 };
    let rooms: Vec<Room> = (0..shown.len())
        .map(|index| {
            if spine.contains(&index) { Room { width, lines: lines(index), brevity: Brevity::Full } } else { SIDE_ROOM }
        })
        .collect();
    let mut diagram = SldDiagram::new(view, data, shown, sizes, |index| rooms[index]);
    diagram.arrange_along(&spine, window.width);
    diagram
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

/// The siblings of a node on one side, nearest first. Unless the user looks ahead, one stub stands for those that are
/// left to try, and Predict hides that too.
fn beside(view: &GeneralView, nodes: &[ShownNode], own: usize, earlier: bool) -> impl Iterator<Item = ShownNode> {
    let range = if earlier { 0..own } else { own + 1..nodes.len() };
    let mut siblings: Vec<ShownNode> =
        nodes[range].iter().copied().filter(|node| node.parent == nodes[own].parent).collect();
    if earlier {
        siblings.reverse();
    }
    let mut most = MOST_BESIDE;
    if let Some(next) =
        siblings.first_mut().filter(|next| next.visit == Visit::Unvisited && !view.options.ahead.is_on())
    {
        next.is_stub = true;
        most = usize::from(!view.options.predict.is_on() && !matches!(next.below, Below::Pruned(_)));
    }
    let has_more = siblings.len() > most;
    siblings.truncate(most);
    if let Some(last) = siblings.last_mut().filter(|last| has_more && !last.is_stub) {
        *(if earlier { &mut last.gaps.before } else { &mut last.gaps.after }) = true;
    }
    siblings.into_iter().map(folded)
}

/// The node without its children.
fn folded(node: ShownNode) -> ShownNode {
    if node.below != Below::Children {
        return node;
    }
    let visit_below = if node.visit == Visit::Visited { Visit::Visited } else { Visit::Unvisited };
    ShownNode { below: Below::Folded, visit_below, ..node }
}
