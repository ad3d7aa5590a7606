//! The SLD tree, with a node for each resolution. It is found by stepping a probe,
//! and only so much of it as a screen can use.

mod explorer;
#[cfg(test)]
mod tests;
mod walker;

use super::Target;
use crate::{Branch, Choice, Inspector, Kind, Position, Probe};
use explorer::Explorer;

/// How many of its last choices tell a node from the others of its depth.
const TELLING_CHOICES: usize = 128;

/// What lies directly under a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Below {
    Children,
    /// Children that are left out.
    Folded,
    /// A `fail` step.
    Failure,
    /// Nothing: its query is empty.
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

/// Where a node lies, seen from the current step.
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
    /// The choices from the top node down to it.
    pub path: Vec<Choice>,
    pub below: Below,
    pub gaps: Gaps,
    /// Its subtree is a negation's own search, or for the top node a part of one.
    pub opens_negation: bool,
}

impl SldNode {
    pub fn is_pruned(&self) -> bool {
        matches!(self.below, Below::Pruned(_))
    }
}

/// How much of the tree is wanted around a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reach {
    /// Levels of the current branch, each with the siblings of its node.
    pub levels_above: usize,
    /// Levels of the branch that the search takes next.
    pub levels_below: usize,
    /// The largest subtree around the step that has at most this many steps is unfolded.
    pub unfolded_steps: usize,
}

#[derive(Clone, Debug)]
pub struct SldTree {
    /// The branch of the top node, which is on the current branch.
    prefix: Vec<Choice>,
    nodes: Vec<SldNode>,
    is_whole: bool,
    may_lose_more: bool,
    /// The path and the kind of the current step.
    here: Vec<Choice>,
    kind: Kind,
}

impl SldTree {
    /// The tree of the first `steps` steps, seen from `position`. It moves `probe`, which is of the same search.
    pub fn opening(probe: &mut Probe, position: &Position, steps: usize) -> SldTree {
        Explorer::opening(probe, position, steps)
    }

    /// The part of the tree around `position`. It moves `probe` too.
    pub fn around(probe: &mut Probe, position: &Position, reach: Reach) -> SldTree {
        Explorer::around(probe, position, reach)
    }

    /// Links up nodes that are given by their paths. Sorted paths are in the order of the search.
    fn link(found: impl Iterator<Item = (Vec<Choice>, FoundNode)>) -> Vec<SldNode> {
        let mut nodes = Vec::new();
        let mut ancestors = Vec::new();
        for (path, FoundNode { below, gaps, opens_negation }) in found {
            ancestors.truncate(path.len());
            let parent = ancestors.last().copied();
            ancestors.push(nodes.len());
            nodes.push(SldNode { parent, path, below, gaps, opens_negation });
        }
        nodes
    }

    /// In the order of the search, so each comes after its parent.
    pub fn nodes(&self) -> &[SldNode] {
        &self.nodes
    }

    /// Whether it is the whole search, and so the same for every step.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// Whether a cut that is too far off to be found may yet remove nodes that are not marked as pruned.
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

    /// What tells a node from others from step to step, without reading all of a long branch.
    pub fn identity(&self, node: &SldNode) -> (usize, Vec<Choice>) {
        let upwards = self.prefix.iter().chain(&node.path).rev();
        (self.prefix.len() + node.path.len(), upwards.take(TELLING_CHOICES).copied().collect())
    }

    /// Sends the probe that found this tree to the node's query.
    pub fn visit<'a>(&self, node: &SldNode, probe: &'a mut Probe) -> &'a Inspector {
        probe.go_below(self.prefix.len(), &node.path);
        probe.inspector()
    }

    /// The step that makes the node.
    pub fn target(&self, node: &SldNode) -> Target {
        Target::Branch(self.branch(node))
    }

    /// The step at which the node's selected goal fails.
    pub fn failure_target(&self, node: &SldNode) -> Target {
        Target::Failure(self.branch(node))
    }

    /// A pruned node counts as visited once its cut is made.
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

    /// Where the step stands to what lies under a node that has no children in this tree.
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
}
