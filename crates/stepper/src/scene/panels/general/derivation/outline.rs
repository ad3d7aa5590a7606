//! The proof tree as an outline: a row for each goal, with long chains of one clause folded.

use crate::options::Fold;
use crate::scene::panels::general::GeneralView;
use crate::text::derivation::Standing;
use prolog::{DerivationNode, Kind};

/// A chain is folded if it has at least this many uses of one clause.
const LEAST_FOLDED: usize = 3;

#[derive(Clone, Copy, Debug)]
pub struct OutlineRow {
    /// The row's node, or the first node of a folded chain.
    pub node: DerivationNode,
    /// The index of the caller's row.
    pub parent: Option<usize>,
    pub level: usize,
    pub standing: Standing,
}

impl OutlineRow {
    pub fn is_fold(&self) -> bool {
        matches!(self.standing, Standing::Resolved { uses: 2.., .. })
    }
}

#[derive(Debug)]
pub struct ProofOutline {
    pub rows: Vec<OutlineRow>,
    /// The index of the row that holds the goal of this step.
    pub current: Option<usize>,
}

impl ProofOutline {
    pub fn new(view: &GeneralView) -> ProofOutline {
        let nodes = view.data.derivation();
        let current_goal = view.step.goal.as_ref().map(|goal| goal.id);
        let mut outline = ProofOutline { rows: Vec::new(), current: None };
        // For each node so far, the row that holds it.
        let mut row_of: Vec<usize> = Vec::new();
        while let Some(&node) = nodes.get(row_of.len()) {
            let rest = &nodes[row_of.len()..];
            let uses = if view.options.fold == Fold::Off { 1 } else { folded_length(rest) };
            let is_current = rest[..uses].iter().any(|node| Some(node.goal) == current_goal);
            let standing = match node.resolution {
                Some(resolution) => Standing::Resolved { operation: resolution.operation, uses },
                None if is_current && view.step.position.kind == Kind::Fail => Standing::Failed,
                None => Standing::Open,
            };
            let parent = node.parent.map(|parent| row_of[parent]);
            let level = parent.map_or(0, |parent| outline.rows[parent].level + 1);
            if is_current {
                outline.current = Some(outline.rows.len());
            }
            row_of.resize(row_of.len() + uses, outline.rows.len());
            outline.rows.push(OutlineRow { node, parent, level, standing });
        }
        outline
    }
}

/// How many nodes at the start of `nodes` share a row. It relies on an only child coming directly after its parent.
fn folded_length(nodes: &[DerivationNode]) -> usize {
    let clause = |node: &DerivationNode| node.resolution?.operation.clause();
    let is_link =
        |node: &&DerivationNode| node.children == 1 && clause(node).is_some() && clause(node) == clause(&nodes[0]);
    let length = nodes.iter().take_while(is_link).count();
    if length >= LEAST_FOLDED { length } else { 1 }
}
