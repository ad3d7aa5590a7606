//! Splits a tree into parts that fit a page.
//!
//! A subtree that is cut off leaves a lettered circle in its place, and becomes a part under a circle with that letter.

use super::super::diagram::{PlacedNode, SldDiagram};
use super::super::shape::{NodeForm, ShownNode};
use picture::Size;
use prolog::timeline::{Below, Gaps};
use std::collections::BTreeSet;

/// There is a letter for each.
const MOST_CUTS: usize = 26;

/// Cuts off subtrees, from the leaves up, until each part fits in `room` or no cut helps. The parts are in the order
/// of the search. `whole` must have every node of its tree.
pub fn split<'a>(whole: &SldDiagram<'a>, room: Size) -> Vec<SldDiagram<'a>> {
    let nodes = whole.data.tree.nodes();
    // A negation's own search stays in one piece, so that its frame can go around it.
    let is_within_negation = |index: usize| {
        std::iter::successors(Some(index), |&index| nodes[index].parent).any(|index| nodes[index].opens_negation)
    };
    let mut cuts = BTreeSet::new();
    for root in (0..nodes.len()).rev().filter(|&root| !is_within_negation(root)) {
        while cuts.len() < MOST_CUTS {
            let bounds = part(whole, root, &cuts).bounds();
            let is_too_wide = bounds.width > room.width;
            if !is_too_wide && bounds.height <= room.height {
                break;
            }
            let extent = |child: &usize| {
                let bounds = part(whole, *child, &cuts).bounds();
                (if is_too_wide { bounds.width } else { bounds.height }) as u32
            };
            let children = (root..nodes.len()).filter(|&index| nodes[index].parent == Some(root));
            let uncut = children.filter(|child| !nodes[*child].is_pruned() && !cuts.contains(child));
            let Some(largest) = uncut.max_by_key(extent) else { break };
            cuts.insert(largest);
        }
    }
    [0].iter().chain(&cuts).map(|&root| part(whole, root, &cuts)).collect()
}

/// The subtree under `root`, without the subtrees that have been cut off.
fn part<'a>(whole: &SldDiagram<'a>, root: usize, cuts: &BTreeSet<usize>) -> SldDiagram<'a> {
    let circle = |index: usize| {
        let PlacedNode { shown, room, .. } = whole.nodes[index];
        let form = NodeForm::Circle(char::from(b'A' + cuts.range(..index).count() as u8));
        PlacedNode::new(ShownNode { form, below: Below::Children, gaps: Gaps::default(), ..shown }, room)
    };
    let mut members: Vec<PlacedNode> = Vec::new();
    let mut add = |mut node: PlacedNode, parent: Option<usize>| {
        (node.shown.parent, node.shown.level) = (parent, parent.map_or(0, |parent| members[parent].shown.level + 1));
        members.push(node);
        Some(members.len() - 1)
    };
    // For each node of the whole tree, its place among the members if its children are members too.
    let mut places = vec![None; whole.nodes.len()];
    let top = if root > 0 { add(circle(root), None) } else { None };
    places[root] = add(whole.nodes[root].clone(), top);
    for (index, node) in whole.nodes.iter().enumerate().skip(root + 1) {
        match node.shown.parent.and_then(|parent| places[parent]) {
            None => {}
            parent if cuts.contains(&index) => _ = add(circle(index), parent),
            parent => places[index] = add(node.clone(), parent),
        }
    }
    SldDiagram::new(whole.view, &whole.data, whole.sizes).arranged(members)
}
