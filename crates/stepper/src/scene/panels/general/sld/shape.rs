//! Which nodes of a tree are drawn, and how they hang together once the others have been folded away.

use crate::options::Fold;
use prolog::timeline::{Below, Gaps, SldTree, Visit};

#[derive(Clone, Copy, Debug)]
pub struct ShownNode {
    /// An index into the tree's nodes.
    pub index: usize,
    /// An index into the shown nodes.
    pub parent: Option<usize>,
    pub level: usize,
    pub edge: EdgeFold,
    pub below: Below,
    /// The index of the tree's node that `below` belongs to. It differs from `index` for a folded library call.
    pub end: usize,
    pub visit: Visit,
    pub visit_below: Visit,
    pub gaps: Gaps,
    pub form: NodeForm,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NodeForm {
    Query,
    /// Only its edge is drawn, to show that an alternative is left to try.
    Stub,
    /// A lettered circle stands where a subtree has been cut off, and again above that subtree.
    Circle(char),
}

/// What the edge above a node stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum EdgeFold {
    OneStep,
    /// The steps inside a library call.
    Library,
    /// This many resolutions, without their side branches.
    Steps(usize),
}

impl ShownNode {
    pub fn hides_steps(&self) -> bool {
        let has_gap = self.gaps.before || self.gaps.after;
        has_gap || self.edge != EdgeFold::OneStep || self.below == Below::Folded || self.end != self.index
    }
}

/// The nodes of `tree` in search order. Those inside library calls are left out unless folding is off.
pub fn shape(tree: &SldTree, fold: Fold) -> Vec<ShownNode> {
    let mut shown: Vec<ShownNode> = Vec::new();
    // For each node of the tree, the shown node that stands for it.
    let mut holders: Vec<usize> = Vec::new();
    for (index, node) in tree.nodes().iter().enumerate() {
        let (visit, visit_below) = (tree.progress(node), tree.progress_below(node));
        let parent = node.parent.map(|parent| holders[parent]);
        let is_direct = parent.is_none_or(|parent| Some(shown[parent].index) == node.parent);
        // A pruned alternative of the call itself stays, to show what the cut did.
        let is_hidden = fold != Fold::Off && node.is_inside_library && !(node.is_pruned() && is_direct);
        if let Some(holder) = parent.filter(|_| is_hidden) {
            holders.push(holder);
            let call = &mut shown[holder];
            if visit == Visit::Current || (visit_below == Visit::Current && node.below != Below::Children) {
                call.visit = Visit::Current;
            }
            // A call that leads nowhere ends as its last inner branch does, unless an earlier one is unexplored.
            if !matches!(node.below, Below::Children | Below::Pruned(_)) && call.below != Below::Folded {
                (call.below, call.end, call.visit_below) = (node.below, index, visit_below);
            }
            continue;
        }
        holders.push(shown.len());
        shown.push(ShownNode {
            index,
            parent,
            level: parent.map_or(0, |parent| shown[parent].level + 1),
            edge: if is_direct { EdgeFold::OneStep } else { EdgeFold::Library },
            below: node.below,
            end: index,
            visit,
            visit_below,
            gaps: node.gaps,
            form: NodeForm::Query,
        });
    }
    for index in 0..shown.len() {
        if let Some(parent) = shown[index].parent {
            shown[parent].below = Below::Children;
        }
        // Where the step is the failure that is drawn, the cross is marked and not the node.
        if shown[index].below == Below::Failure
            && shown[index].visit_below == Visit::Current
            && !has_child(&shown, index)
        {
            shown[index].visit = Visit::Ancestor;
        }
    }
    shown
}

/// A node's first child comes straight after it.
pub fn has_child(nodes: &[ShownNode], index: usize) -> bool {
    nodes.get(index + 1).is_some_and(|next| next.parent == Some(index))
}

/// The index of the last node on the current branch, or of the last node of all once the search is over.
pub fn focus<'a>(nodes: impl Iterator<Item = &'a ShownNode>) -> usize {
    let rank = |node: &ShownNode| (node.visit.is_on_branch(), !matches!(node.below, Below::Pruned(_)));
    nodes.enumerate().max_by_key(|(_, node)| rank(node)).map_or(0, |(index, _)| index)
}
