//! The SLD tree around a position. Its nodes are the steps that place a queen, fail or answer;
//! the resolutions between them fold into the edges.

use super::{Range, Seek, Target, Timeline};
use crate::logic::{Choice, Kind, Position};

/// A search of at most this many steps is shown whole.
const WHOLE: u64 = 130;
/// Of a larger one, this many levels of the current branch, each with its siblings.
const LEVELS: usize = 5;
/// Edited programs can branch or walk without end.
const MAX_CHILDREN: usize = 40;
const MAX_STEPS: usize = 400;
/// A subtree that takes more hops than this to count is left uncounted.
const MAX_HOPS: u32 = 400;

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(test, derive(Debug))]
pub enum NodeKind {
    Query,
    Queen,
    Answer,
    Fail,
}

#[derive(Clone)]
pub struct Node {
    pub kind: NodeKind,
    pub branch: Vec<Choice>,
    /// The queen placed here, as (row, column).
    pub square: Option<(usize, usize)>,
    /// Absent while the subtree is folded.
    pub children: Option<Vec<Node>>,
}

impl Node {
    pub fn target(&self) -> Target {
        Target::Branch(self.branch.clone(), self.kind == NodeKind::Fail)
    }

    /// Whether `position` is this node or lies under it.
    pub fn holds(&self, position: &Position) -> bool {
        position.branch.starts_with(&self.branch) && (self.kind != NodeKind::Fail || position.kind == Kind::Fail)
    }
}

pub struct Tree {
    pub root: Node,
    pub whole: bool,
}

impl Timeline {
    pub fn tree(&mut self, position: &Position) -> Tree {
        let small = self.reach(Target::Step(WHOLE), Range::ALL, 64).is_some_and(|end| end.at.kind == Kind::Done);
        let mut root = Node { kind: NodeKind::Query, branch: vec![], square: None, children: None };
        let is_queen = |&depth: &usize| {
            let clause = self.puzzle.listing.clauses.get(position.branch[depth] as usize);
            clause.is_some_and(|clause| self.puzzle.listing.places(clause))
        };
        if let Some(depth) = (0..position.branch.len()).rev().filter(is_queen).nth(LEVELS - 1).filter(|_| !small) {
            let before = self.columns(&stand_in(&position.branch[..depth]));
            root = self.node(&position.branch[..=depth], NodeKind::Queen, &before);
        }
        self.expand(&mut root, &|node| small || node.holds(position), if small { usize::MAX } else { LEVELS + 1 });
        Tree { root, whole: small }
    }

    fn node(&mut self, branch: &[Choice], kind: NodeKind, parent: &[Option<usize>]) -> Node {
        let columns = self.columns(&stand_in(branch));
        let square = (0..columns.len()).find(|&k| columns[k] != parent[k]).and_then(|k| Some((columns[k]?, k + 1)));
        let children = (kind != NodeKind::Queen).then(Vec::new);
        Node { kind, branch: branch.to_vec(), square, children }
    }

    fn expand(&mut self, node: &mut Node, wanted: &dyn Fn(&Node) -> bool, levels: usize) {
        let mut from = stand_in(&node.branch);
        let columns = self.columns(&from);
        let mut children = Vec::new();
        while children.len() < MAX_CHILDREN
            && let Some((branch, kind)) = self.next_node(&from).filter(|next| next.0.starts_with(&node.branch))
        {
            children.push(self.node(&branch, kind, &columns));
            from = Position { kind: Kind::Fail, ..stand_in(&branch) };
        }
        for child in children.iter_mut().filter(|child| child.kind == NodeKind::Queen && levels > 0 && wanted(child)) {
            self.expand(child, wanted, levels - 1);
        }
        node.children = Some(children);
    }

    fn next_node(&mut self, from: &Position) -> Option<(Vec<Choice>, NodeKind)> {
        let machine = self.machine(from);
        let mut effort = 0;
        while machine.steps() < MAX_STEPS as u64 && effort < 20_000 {
            machine.step().ok()?;
            effort += machine.effort();
            let kind = match machine.kind() {
                Kind::Done => return None,
                Kind::Fail => NodeKind::Fail,
                _ if machine.at_answer() => NodeKind::Answer,
                _ if machine.landmarks() > 0 => NodeKind::Queen,
                _ => continue,
            };
            return Some((machine.position().branch, kind));
        }
        None
    }
}

/// A branch as a position, with its counts at zero: the shape of the tree needs no step numbers.
fn stand_in(branch: &[Choice]) -> Position {
    Position { kind: Kind::Resolve, branch: branch.to_vec(), ..Position::default() }
}

/// The steps and answers under a node.
pub type Size = (u64, u64);

/// The sizes of folded subtrees, counted in the background.
#[derive(Default)]
pub struct Sizes {
    /// `None` for one too large or too far off to count.
    known: Vec<(Vec<Choice>, Option<Size>)>,
    counting: Option<Count>,
}

struct Count {
    branch: Vec<Choice>,
    seek: Seek,
    start: Option<Position>,
    hops: u32,
}

impl Sizes {
    pub fn get(&self, node: &Node) -> Option<Option<Size>> {
        self.known.iter().find(|known| known.0 == node.branch).map(|known| known.1)
    }

    /// The deepest folded node not yet counted: the smallest come first.
    fn uncounted<'a>(&self, node: &'a Node) -> Option<&'a Node> {
        let children = node.children.as_ref()?;
        let deeper = children.iter().find_map(|child| self.uncounted(child));
        deeper.or_else(|| children.iter().find(|child| child.children.is_none() && self.get(child).is_none()))
    }

    /// Does one hop, unless every folded subtree of `tree` has been counted.
    pub fn advance(&mut self, timeline: &mut Timeline, tree: &Tree) -> bool {
        let Some(mut count) = self.counting.take().or_else(|| {
            let node = self.uncounted(&tree.root)?;
            Some(Count {
                branch: node.branch.clone(),
                seek: Seek::new(node.target(), Range::ALL),
                start: None,
                hops: 0,
            })
        }) else {
            return false;
        };
        // What lies after an uncounted subtree is further off still.
        let beyond = |known: &(Vec<Choice>, Option<Size>)| known.1.is_none() && known.0 < count.branch;
        count.hops += if self.known.iter().any(beyond) { 8 } else { 1 };
        let size = match (timeline.advance(&mut count.seek), count.start.take()) {
            (Some(end), Some(start))
                if Target::Past(count.branch.clone()).reached(&end.at) || end.at.kind == Kind::Done =>
            {
                Some((end.before.step - start.step, end.before.answers - start.answers))
            }
            (Some(_), Some(_)) => None,
            _ if count.hops > MAX_HOPS => None,
            (arrival, start) => {
                if arrival.is_some() {
                    count.seek = Seek::new(Target::Past(count.branch.clone()), Range::ALL);
                }
                self.counting = Some(Count { start: start.or(arrival.map(|arrival| arrival.at)), ..count });
                return true;
            }
        };
        if self.known.len() > 1000 {
            self.known.drain(..500);
        }
        self.known.push((count.branch, size));
        true
    }
}
