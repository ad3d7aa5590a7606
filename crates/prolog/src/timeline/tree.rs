//! The compact SLD tree around a position. Its nodes are the steps that use a spied clause, fail
//! or answer; the resolutions between them fold into the edges.

use super::{Range, Target, Timeline};
use crate::{Branch, Choice, Kind, Position, Probe};

/// A search of at most this many steps is shown whole.
const WHOLE_STEPS: u64 = 130;
/// The hop limit for reaching step `WHOLE_STEPS`. It is enough unless the steps are very slow.
const WHOLE_HOPS: u64 = 64;
/// In a larger search, the number of spy points on the current branch that are shown, each with its siblings.
const LEVELS: usize = 5;
/// Limits on a node's children and on an edge. A program can branch endlessly, or run forever without reaching a node.
const MAX_CHILDREN: usize = 40;
const MAX_EDGE_STEPS: u64 = 400;
const MAX_EDGE_EFFORT: u32 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeKind {
    Query,
    /// A use of a spied clause that is not an answer.
    SpyPoint,
    Answer,
    Fail,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Node<L> {
    pub kind: NodeKind,
    pub branch: Branch,
    pub label: L,
    /// The children, or `None` if the subtree is folded.
    children: Option<Vec<Node<L>>>,
}

impl<L> Node<L> {
    /// The node's children. The slice is empty for a folded node.
    pub fn children(&self) -> &[Node<L>] {
        self.children.as_deref().unwrap_or_default()
    }

    /// Whether the subtree below this node is left out.
    pub fn is_folded(&self) -> bool {
        self.children.is_none()
    }

    /// The seek target for this node's step.
    pub fn target(&self) -> Target {
        match self.kind {
            NodeKind::Fail => Target::Failure(self.branch.clone()),
            NodeKind::Query | NodeKind::SpyPoint | NodeKind::Answer => Target::Branch(self.branch.clone()),
        }
    }

    /// Whether `position` is this node or lies under it.
    pub fn holds(&self, position: &Position) -> bool {
        position.branch.starts_with(&self.branch) && (self.kind != NodeKind::Fail || position.kind == Kind::Fail)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tree<L> {
    pub root: Node<L>,
    /// Whether the tree covers the whole search, and so is the same for every position.
    pub whole: bool,
}

impl<L> Tree<L> {
    /// The tree around `position`. Each node's label is `label(probe, above, node)`, where `above` and `node` are the
    /// branches at the two ends of the edge into the node. `label` may move the probe.
    pub fn around(
        timeline: &mut Timeline,
        position: &Position,
        label: impl FnMut(&mut Probe, &[Choice], &[Choice]) -> L,
    ) -> Tree<L> {
        let end = timeline.reach_within(Target::Step(WHOLE_STEPS), Range::ALL, WHOLE_HOPS);
        let whole = end.is_some_and(|end| end.after.kind == Kind::Done);
        let extent = if whole { Extent::Whole } else { Extent::Around(position) };
        let mut builder = Builder { probe: timeline.probe_at(position), label, extent };
        let mut root = builder.root();
        builder.unfold(&mut root, 0);
        Tree { root, whole }
    }
}

#[derive(Clone, Copy, Debug)]
enum Extent<'a> {
    Whole,
    Around(&'a Position),
}

struct Builder<'a, F> {
    probe: Probe,
    label: F,
    extent: Extent<'a>,
}

impl<L, F: FnMut(&mut Probe, &[Choice], &[Choice]) -> L> Builder<'_, F> {
    /// The root node: the spy point `LEVELS` levels up the branch, or the query if the branch has too few.
    fn root(&mut self) -> Node<L> {
        if let Extent::Around(position) = self.extent {
            let branch = &position.branch;
            let mut spy_points = (0..branch.len()).rev().filter(|&depth| self.is_spied(branch[depth]));
            if let Some(depth) = spy_points.nth(LEVELS - 1) {
                return self.node(NodeKind::SpyPoint, &branch[..depth], &branch[..=depth]);
            }
        }
        self.node(NodeKind::Query, &[], &[])
    }

    fn is_spied(&self, choice: Choice) -> bool {
        choice.as_clause().is_some_and(|clause| self.probe.inspector().program().is_spied(clause))
    }

    fn node(&mut self, kind: NodeKind, above: &[Choice], branch: &[Choice]) -> Node<L> {
        let label = (self.label)(&mut self.probe, above, branch);
        let children = match kind {
            NodeKind::Query | NodeKind::SpyPoint => None,
            NodeKind::Answer | NodeKind::Fail => Some(Vec::new()),
        };
        Node { kind, branch: branch.into(), label, children }
    }

    /// Finds the children of a node that lies `level` levels under the root, and unfolds those in the extent.
    fn unfold(&mut self, node: &mut Node<L>, level: usize) {
        let mut children = Vec::new();
        self.probe.go_to(&node.branch);
        while children.len() < MAX_CHILDREN {
            let Some(kind) = self.run_to_next_node() else { break };
            let branch = self.probe.inspector().branch();
            if !branch.starts_with(&node.branch) {
                break;
            }
            let exit = self.probe.find_exit(MAX_EDGE_EFFORT);
            children.push(self.node(kind, &node.branch, &branch));
            // Treat the child as failed, so that the search continues with the next sibling that no cut removes.
            let Some(exit) = exit else { break };
            self.probe.go_to(&branch[..exit.spared]);
            self.probe.pass_over(exit.generation);
        }
        for child in &mut children {
            let is_wanted = match self.extent {
                Extent::Whole => true,
                Extent::Around(position) => level <= LEVELS && child.holds(position),
            };
            if child.is_folded() && is_wanted {
                self.unfold(child, level + 1);
            }
        }
        node.children = Some(children);
    }

    /// Steps to the next node and returns its kind. The probe must have just been sent to a branch, so that its
    /// counters cover only this edge.
    fn run_to_next_node(&mut self) -> Option<NodeKind> {
        let probe = &mut self.probe;
        let mut effort = 0;
        while probe.steps() < MAX_EDGE_STEPS && effort < MAX_EDGE_EFFORT {
            probe.step().ok()?;
            effort += probe.effort();
            match probe.inspector().kind() {
                Kind::Done => return None,
                Kind::Fail => return Some(NodeKind::Fail),
                Kind::Resolve if probe.inspector().at_answer() => return Some(NodeKind::Answer),
                Kind::Resolve if probe.spy_hits() > 0 => return Some(NodeKind::SpyPoint),
                Kind::Resolve | Kind::Start => {}
            }
        }
        None
    }
}
