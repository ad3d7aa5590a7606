//! Counts the steps and answers under the folded nodes of a tree, in the background.

use super::{Node, Range, Seek, Target, Timeline, Tree, ready_if};
use crate::{Branch, Position};
use indexmap::IndexMap;
use std::task::Poll;

/// A subtree that takes more hops than this to reach and cross is left uncounted.
const MAX_HOPS: u32 = 400;
/// A lower limit for subtrees that come after an uncountable one, because they are even further away.
const MAX_HOPS_AFTER_UNCOUNTED: u32 = 50;
/// When the cache has more sizes than this, the older half is dropped.
const MAX_KNOWN: usize = 1000;

/// The number of steps and answers below a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SubtreeSize {
    /// Not counted yet.
    Pending,
    /// Too large or too far off to count, or cut short by a fault.
    Uncountable,
    Counted {
        steps: u64,
        answers: u64,
    },
}

#[derive(Clone, Debug, Default)]
pub struct SubtreeSizes {
    /// The sizes found so far, keyed by the node's branch, oldest first.
    known: IndexMap<Branch, SubtreeSize>,
    under_way: Option<SubtreeCount>,
}

impl SubtreeSizes {
    pub fn get<L>(&self, node: &Node<L>) -> SubtreeSize {
        self.known.get(&node.branch).copied().unwrap_or(SubtreeSize::Pending)
    }

    /// Whether there is work left to do for `tree`.
    pub fn is_counting<L>(&self, tree: &Tree<L>) -> bool {
        self.under_way.is_some() || self.next_pending(&tree.root).is_some()
    }

    /// Makes one hop, unless every folded subtree of `tree` has its size.
    pub fn advance<L>(&mut self, timeline: &mut Timeline, tree: &Tree<L>) -> Poll<()> {
        let Some(mut count) = self.under_way.take().or_else(|| self.start_count(tree)) else { return Poll::Ready(()) };
        match count.advance(timeline) {
            Poll::Pending => self.under_way = Some(count),
            Poll::Ready(size) => self.remember(count.branch, size),
        }
        ready_if(!self.is_counting(tree))
    }

    fn start_count<L>(&self, tree: &Tree<L>) -> Option<SubtreeCount> {
        let node = self.next_pending(&tree.root)?;
        let follows_uncounted =
            self.known.iter().any(|(branch, size)| *size == SubtreeSize::Uncountable && *branch < node.branch);
        Some(SubtreeCount {
            branch: node.branch.clone(),
            seek: Seek::new(node.target(), Range::ALL),
            start: None,
            hops_left: if follows_uncounted { MAX_HOPS_AFTER_UNCOUNTED } else { MAX_HOPS },
        })
    }

    /// The deepest folded node that has no size yet. Deeper subtrees tend to be smaller, so they are counted first.
    fn next_pending<'a, L>(&self, node: &'a Node<L>) -> Option<&'a Node<L>> {
        let children = node.children();
        if let Some(deeper) = children.iter().find_map(|child| self.next_pending(child)) {
            return Some(deeper);
        }
        children.iter().find(|child| child.is_folded() && self.get(child) == SubtreeSize::Pending)
    }

    fn remember(&mut self, branch: Branch, size: SubtreeSize) {
        if self.known.len() > MAX_KNOWN {
            self.known.drain(..MAX_KNOWN / 2);
        }
        self.known.insert(branch, size);
    }
}

/// Counts one subtree with two seeks: one to its root, and one to the first step after it.
#[derive(Clone, Debug)]
struct SubtreeCount {
    branch: Branch,
    seek: Seek,
    /// The position of the root, once the first seek has arrived.
    start: Option<Position>,
    hops_left: u32,
}

impl SubtreeCount {
    fn advance(&mut self, timeline: &mut Timeline) -> Poll<SubtreeSize> {
        if let Poll::Ready(transition) = self.seek.advance(timeline) {
            match &self.start {
                None => {
                    self.start = Some(transition.after);
                    self.seek = Seek::new(Target::Past(self.branch.clone()), Range::ALL);
                }
                Some(start) if self.seek.target().reached(&transition.after) => {
                    let end = transition.before;
                    let (steps, answers) = (end.step - start.step, end.answers - start.answers);
                    return Poll::Ready(SubtreeSize::Counted { steps, answers });
                }
                // The search halts inside the subtree, or before it.
                Some(_) => return Poll::Ready(SubtreeSize::Uncountable),
            }
        }
        if self.hops_left == 0 {
            return Poll::Ready(SubtreeSize::Uncountable);
        }
        self.hops_left -= 1;
        Poll::Pending
    }
}
