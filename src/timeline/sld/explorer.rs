//! Finds nodes of the SLD tree by making steps. It asks nothing of a choice but its order.

use super::{Below, Found, Gaps, Reach, SldTree};
use crate::prolog::{Choice, Kind, Machine, Position};
use crate::timeline::tree::uncounted;
use std::collections::BTreeMap;

/// On each side of the current branch, at one level.
const MAX_SIBLINGS: usize = 5;
/// For each stage of the work: steps on large terms and long branches are slow.
const MAX_EFFORT: usize = 300_000;
/// Reading and restoring a branch costs a unit of effort for so many of its choices.
const CHOICES_PER_EFFORT: usize = 16;
/// How far up the branch the root of an unfolded subtree may be.
const MAX_UNFOLDED_LEVELS: usize = 100;

#[derive(Debug)]
pub struct Explorer {
    machine: Machine,
    /// The current step.
    position: Position,
    effort: usize,
    /// By branch.
    found: BTreeMap<Vec<Choice>, Found>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Coverage {
    Whole,
    Partial,
}

impl Explorer {
    pub fn new(machine: &Machine) -> Explorer {
        Explorer { machine: machine.clone(), position: machine.position(), effort: 0, found: BTreeMap::new() }
    }

    pub fn opening(mut self, steps: usize) -> SldTree {
        let coverage = self.run_subtree(0, steps);
        self.finish(0, coverage)
    }

    pub fn around(mut self, reach: Reach) -> SldTree {
        let depth = self.position.branch.len();
        let unfolded = self.unfold_largest_subtree(reach.unfolded_steps);
        if unfolded == Some(0) {
            return self.finish(0, Coverage::Whole);
        }
        if self.position.kind == Kind::Done {
            // Only the search itself could tell which of the alternatives in sight a cut has removed.
            self.inspect(&[]);
            return self.finish(0, Coverage::Partial);
        }
        if unfolded.is_none() {
            self.follow_branch(reach.levels_below);
        }
        let lowest = unfolded.unwrap_or(depth);
        let top = depth.saturating_sub(reach.levels_above).min(lowest);
        self.effort = 0;
        // From the bottom up, so that the machine only rewinds, and what is near the step comes first.
        for level in (top..lowest).rev() {
            let ancestor = self.position.branch[..level].to_vec();
            self.add(&ancestor, Below::Children);
            self.add_earlier_children(level);
        }
        self.add_later_siblings(top);
        self.finish(top, Coverage::Partial)
    }

    fn finish(self, top: usize, coverage: Coverage) -> SldTree {
        let by_path = self.found.into_iter().map(|(branch, found)| (branch[top..].to_vec(), found));
        SldTree {
            stem: self.position.branch[..top].to_vec(),
            nodes: SldTree::link(by_path.collect()),
            is_whole: coverage == Coverage::Whole,
            position: self.position,
        }
    }

    /// Unfolds the highest ancestor with at most `steps` steps under it, if there is one, and gives its depth.
    fn unfold_largest_subtree(&mut self, steps: usize) -> Option<usize> {
        if steps == 0 {
            return None;
        }
        let depth = self.position.branch.len();
        let depths: Vec<usize> = (depth.saturating_sub(MAX_UNFOLDED_LEVELS)..=depth).collect();
        let too_large = depths.partition_point(|&depth| self.run_subtree(depth, steps) == Coverage::Partial);
        self.found.clear();
        let &highest = depths.get(too_large)?;
        self.run_subtree(highest, steps);
        Some(highest)
    }

    /// Starts afresh with the first `steps` steps under the ancestor at `depth`.
    fn run_subtree(&mut self, depth: usize, steps: usize) -> Coverage {
        self.found.clear();
        self.effort = 0;
        let mut last = self.position.branch[..depth].to_vec();
        self.machine.restore(&uncounted(Kind::Resolve, &last));
        self.add_reached(&last);
        for _ in 0..steps {
            if self.is_spent() {
                break;
            }
            let is_backtracking = self.machine.kind() == Kind::Fail || self.machine.at_answer();
            match self.step() {
                // Nothing follows a fault.
                None if is_backtracking => return Coverage::Whole,
                None => {
                    self.add(&last, Below::Fault);
                    return Coverage::Whole;
                }
                Some(Kind::Fail) => self.add(&last, Below::Failure),
                Some(Kind::Resolve) if self.machine.depth() > depth => last = self.add_child(),
                Some(Kind::Resolve | Kind::Start | Kind::Done) => return Coverage::Whole,
            }
        }
        self.inspect(&last);
        Coverage::Partial
    }

    /// Adds the current node, and up to `levels` more that the search goes straight down to.
    fn follow_branch(&mut self, levels: usize) {
        self.effort = 0;
        let mut last = self.position.branch.clone();
        for _ in 0..levels {
            if self.inspect(&last) != Below::Folded || self.is_spent() {
                return;
            }
            last = self.add_child();
        }
        self.inspect(&last);
    }

    /// Adds those children of the ancestor at `depth` that the search has left behind.
    fn add_earlier_children(&mut self, depth: usize) {
        let own = self.position.branch[..=depth].to_vec();
        let mut from = uncounted(Kind::Resolve, &own[..depth]);
        for added in 0.. {
            if self.is_spent() {
                return;
            }
            self.machine.restore(&from);
            self.step();
            let sibling = self.machine.position().branch;
            if sibling.len() != own.len() || sibling >= own {
                return;
            }
            if added == MAX_SIBLINGS {
                return self.mark_gap(&own, |gaps| gaps.before = true);
            }
            self.inspect(&sibling);
            from = uncounted(Kind::Fail, &sibling);
        }
    }

    /// Adds what backtracking from the last node would try, as if each in turn failed at once. A cut that is yet to
    /// come may remove some of them.
    fn add_later_siblings(&mut self, top: usize) {
        let Some(mut last) = self.found.keys().next_back().cloned() else { return };
        let mut added = 0;
        self.effort = 0;
        while !self.is_spent() {
            self.machine.restore(&uncounted(Kind::Fail, &last));
            if self.step() != Some(Kind::Resolve) || self.machine.depth() <= top {
                return;
            }
            if self.machine.depth() < last.len() {
                added = 0;
            }
            if added == MAX_SIBLINGS {
                self.mark_gap(&last, |gaps| gaps.after = true);
                last.pop();
                added = 0;
            } else {
                last = self.machine.position().branch;
                self.inspect(&last);
                added += 1;
            }
        }
    }

    /// Adds a node, making one step to see what is under it. If it has children, the machine is left at the first.
    fn inspect(&mut self, branch: &[Choice]) -> Below {
        self.machine.restore(&uncounted(Kind::Resolve, branch));
        let below = if self.machine.at_answer() {
            Below::Answer
        } else {
            match self.step() {
                None => Below::Fault,
                Some(Kind::Fail) => Below::Failure,
                Some(Kind::Resolve | Kind::Start | Kind::Done) => Below::Folded,
            }
        };
        self.add(branch, below);
        below
    }

    /// Adds the node that the machine has just made, and gives its branch.
    fn add_child(&mut self) -> Vec<Choice> {
        let branch = self.machine.position().branch;
        self.add(&branch[..branch.len() - 1], Below::Children);
        self.add_reached(&branch);
        branch
    }

    fn add_reached(&mut self, branch: &[Choice]) {
        self.add(branch, if self.machine.at_answer() { Below::Answer } else { Below::Folded });
    }

    fn add(&mut self, branch: &[Choice], below: Below) {
        self.found.entry(branch.to_vec()).or_insert(Found { below, gaps: Gaps::default() }).below = below;
    }

    fn mark_gap(&mut self, branch: &[Choice], mark: impl Fn(&mut Gaps)) {
        if let Some(found) = self.found.get_mut(branch) {
            mark(&mut found.gaps);
        }
    }

    /// None after a fault.
    fn step(&mut self) -> Option<Kind> {
        let outcome = self.machine.step();
        self.effort += self.machine.effort() as usize + self.machine.depth() / CHOICES_PER_EFFORT;
        outcome.ok().map(|()| self.machine.kind())
    }

    fn is_spent(&self) -> bool {
        self.effort > MAX_EFFORT
    }
}
