//! The SLD tree, which has a node for each resolution. Only as much of it as a screen can show is computed, by stepping
//! a probe.

mod explorer;
#[cfg(test)]
mod tests;
mod walker;

use super::Target;
use crate::{Branch, Choice, Inspector, Kind, Position, Probe};
use explorer::Explorer;

/// How many of a node's last choices are used to distinguish it from other nodes at the same depth.
const TELLING_CHOICES: usize = 128;

/// What lies directly under a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Below {
    Children,
    /// The node has children, but they are not shown.
    Folded,
    /// The node's selected goal fails.
    Failure,
    /// The node's query is empty, so it is an answer.
    Answer,
    /// The search stops here with a fault.
    Fault,
    /// The node is an alternative that the search never takes.
    Pruned(Pruning),
}

/// What has removed an alternative, as of the current step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pruning {
    ByCut,
    ByCommit,
    ToCome,
}

/// A node's place in the search, relative to the current step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visit {
    Current,
    Ancestor,
    Visited,
    Unvisited,
}

impl Visit {
    pub fn is_on_branch(self) -> bool {
        matches!(self, Visit::Current | Visit::Ancestor)
    }
}

/// Whether siblings next to a node are left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Gaps {
    pub before: bool,
    pub after: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SldNode {
    /// An index into the tree's nodes. The top node has none.
    pub parent: Option<usize>,
    /// The choices that lead from the top node down to this one.
    pub path: Vec<Choice>,
    pub below: Below,
    pub gaps: Gaps,
    /// Whether this node's subtree is the search of a negated goal. For the top node, whether it lies within one.
    pub opens_negation: bool,
    /// Whether the node's selected goal is inside a library predicate.
    pub is_inside_library: bool,
}

impl SldNode {
    pub fn is_pruned(&self) -> bool {
        matches!(self.below, Below::Pruned(_))
    }
}

/// How much of the tree is wanted around a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reach {
    /// How many levels of the current branch to show above the step, each with its siblings.
    pub levels_above: usize,
    /// How many levels to show below the step, along the branch that the search takes next.
    pub levels_below: usize,
    /// The largest subtree around the step that has at most this many steps is unfolded.
    pub unfolded_steps: usize,
}

#[derive(Clone, Debug)]
pub struct SldTree {
    /// The branch that leads to the top node. It is a prefix of the current branch.
    prefix: Branch,
    nodes: Vec<SldNode>,
    is_whole: bool,
    may_lose_more: bool,
    /// The path of the current step. `kind` is that step's kind.
    here: Vec<Choice>,
    kind: Kind,
}

impl SldTree {
    /// The tree of the first `steps` steps, with `position` as the current step. It moves `probe`, which must belong to
    /// the same search.
    pub fn opening(probe: &mut Probe, position: &Position, steps: usize) -> SldTree {
        Explorer::opening(probe, position, steps)
    }

    /// The part of the tree around `position`. Like `opening`, it moves `probe`.
    pub fn around(probe: &mut Probe, position: &Position, reach: Reach) -> SldTree {
        Explorer::around(probe, position, reach)
    }

    /// Links each node to its parent. The nodes must be sorted by path, which is the order of the search.
    fn link(found: impl Iterator<Item = (Vec<Choice>, FoundNode)>) -> Vec<SldNode> {
        let mut nodes = Vec::new();
        let mut ancestors = Vec::new();
        for (path, FoundNode { below, gaps, opens_negation, is_inside_library }) in found {
            ancestors.truncate(path.len());
            let parent = ancestors.last().copied();
            ancestors.push(nodes.len());
            nodes.push(SldNode { parent, path, below, gaps, opens_negation, is_inside_library });
        }
        nodes
    }

    /// The nodes in search order, so each comes after its parent.
    pub fn nodes(&self) -> &[SldNode] {
        &self.nodes
    }

    /// Whether the tree covers the whole search, and so has the same nodes at every step.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// Whether a cut too far ahead to be found may still remove nodes that are not marked as pruned.
    pub fn may_lose_more(&self) -> bool {
        self.may_lose_more
    }

    /// How many resolutions lie above the top node.
    pub fn top_depth(&self) -> usize {
        self.prefix.len()
    }

    pub fn branch(&self, node: &SldNode) -> Branch {
        self.prefix.iter().chain(&node.path).copied().collect()
    }

    /// A key that identifies a node from one step to the next: its depth and its last choices. It avoids copying all of
    /// a long branch.
    pub fn identity(&self, node: &SldNode) -> (usize, Vec<Choice>) {
        let upwards = self.prefix.iter().chain(&node.path).rev();
        (self.prefix.len() + node.path.len(), upwards.take(TELLING_CHOICES).copied().collect())
    }

    /// Moves `probe` to the node's query. It must be the probe that built this tree.
    pub fn visit<'a>(&self, node: &SldNode, probe: &'a mut Probe) -> &'a Inspector {
        probe.go_below(self.prefix.len(), &node.path);
        probe.inspector()
    }

    /// The seek target for the step that creates the node.
    pub fn target(&self, node: &SldNode) -> Target {
        self.target_at(node, Target::Branch)
    }

    /// The seek target for the step at which the node's selected goal fails.
    pub fn failure_target(&self, node: &SldNode) -> Target {
        self.target_at(node, Target::Failure)
    }

    fn target_at(&self, node: &SldNode, target: fn(Branch) -> Target) -> Target {
        if self.prefix.is_long() {
            Target::Below(self.prefix.clone(), Box::new(target(node.path[..].into())))
        } else {
            target(self.branch(node))
        }
    }

    /// The node's place relative to the current step. A pruned node counts as visited once its cut has been executed.
    pub fn progress(&self, node: &SldNode) -> Visit {
        let here = self.here.as_slice();
        if node.below == Below::Pruned(Pruning::ToCome) {
            Visit::Unvisited
        } else if self.kind == Kind::Done || node.is_pruned() {
            Visit::Visited
        } else if node.path == here && self.kind != Kind::Fail {
            Visit::Current
        } else if here.starts_with(&node.path) {
            Visit::Ancestor
        } else if node.path.as_slice() < here {
            Visit::Visited
        } else {
            Visit::Unvisited
        }
    }

    /// Like `progress`, for the failure or folded subtree below a node that has no children in this tree.
    pub fn progress_below(&self, node: &SldNode) -> Visit {
        match self.progress(node) {
            Visit::Ancestor => Visit::Current,
            Visit::Visited => Visit::Visited,
            Visit::Current | Visit::Unvisited => Visit::Unvisited,
        }
    }

    /// The index of the last node on the current branch, or of the top node once the search is over.
    pub fn focus(&self) -> usize {
        self.nodes.iter().rposition(|node| self.progress(node).is_on_branch()).unwrap_or(0)
    }
}

/// A node that is yet to be linked to its parent.
#[derive(Clone, Copy, Debug)]
struct FoundNode {
    below: Below,
    gaps: Gaps,
    opens_negation: bool,
    is_inside_library: bool,
}
