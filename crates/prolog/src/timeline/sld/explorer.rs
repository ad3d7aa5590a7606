//! Discovers nodes of the SLD tree by stepping a probe. It treats choices as opaque and relies only on their order.

use super::walker::Walker;
use super::{Below, FoundNode, Gaps, Pruning, Reach, SldTree};
use crate::{Branch, Choice, Kind, Operation, Position, Probe};
use std::collections::BTreeMap;

/// The most siblings shown on each side of the current branch at one level.
const MAX_SIBLINGS: usize = 5;
/// The most pruned alternatives shown for one goal.
const MAX_PRUNED: usize = 3;
/// How far up the branch the root of an unfolded subtree may be.
const MAX_UNFOLDED_LEVELS: usize = 100;

/// Builds an `SldTree`. The prefix is the start of the branch, which is too far up to be shown. Paths and levels are
/// relative to its end.
#[derive(Debug)]
pub struct Explorer<'a> {
    walker: Walker<'a>,
    branch: &'a Branch,
    prefix: &'a [Choice],
    /// The path of the current step. `kind` is that step's kind.
    here: &'a [Choice],
    kind: Kind,
    found: BTreeMap<Vec<Choice>, FoundNode>,
    /// The nodes whose later siblings a cut removes.
    cut_after: BTreeMap<Vec<Choice>, Pruning>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Coverage {
    Whole,
    Partial,
}

impl<'a> Explorer<'a> {
    fn new(probe: &'a mut Probe, position: &'a Position, prefix_length: usize) -> Explorer<'a> {
        let (prefix, here) = position.branch.split_at(prefix_length);
        let walker = Walker::new(probe, prefix);
        Explorer {
            walker,
            branch: &position.branch,
            prefix,
            here,
            kind: position.kind,
            found: BTreeMap::new(),
            cut_after: BTreeMap::new(),
        }
    }

    pub fn opening(probe: &mut Probe, position: &Position, steps: usize) -> SldTree {
        let mut explorer = Explorer::new(probe, position, 0);
        let coverage = explorer.run_subtree(0, steps);
        explorer.finish(0, coverage)
    }

    pub fn around(probe: &mut Probe, position: &Position, reach: Reach) -> SldTree {
        let prefix_length = position.branch.len().saturating_sub(reach.levels_above.max(MAX_UNFOLDED_LEVELS));
        Explorer::new(probe, position, prefix_length).window(reach)
    }

    fn window(mut self, reach: Reach) -> SldTree {
        let here = self.here;
        let unfolded = self.unfold_largest_subtree(reach.unfolded_steps);
        if unfolded == Some(0) && self.prefix.is_empty() {
            return self.finish(0, Coverage::Whole);
        }
        if self.kind == Kind::Done {
            // After `done`, only a rerun of the search could tell which alternatives were cut, so show just the root.
            self.inspect(&[]);
            return self.finish(0, Coverage::Partial);
        }
        if unfolded.is_none() {
            self.follow_branch(reach.levels_below);
        }
        let lowest = unfolded.unwrap_or(here.len());
        let top = here.len().saturating_sub(reach.levels_above).min(lowest);
        self.walker.start_stage();
        // Work from the bottom up, so that the probe only has to rewind and the nodes nearest the step are found first.
        for level in (top..lowest).rev() {
            self.reach(&here[..level], Below::Children);
            self.add_earlier_children(level);
        }
        self.add_later_siblings(top);
        self.finish(top, Coverage::Partial)
    }

    fn finish(mut self, top: usize, coverage: Coverage) -> SldTree {
        self.add_pruned(top);
        // No branch leaves the search of a negated goal, so a negation that began above the top node contains the whole
        // tree.
        self.walker.go_to(&self.here[..top]);
        let inspector = self.walker.inspector();
        let is_negated = (0..inspector.depth()).any(|depth| inspector.operation(depth) == Operation::EnterNegation);
        if let Some(found) = self.found.get_mut(&self.here[..top]) {
            found.opens_negation = is_negated;
        }
        let by_path = self.found.into_iter().map(|(path, found)| (path[top..].to_vec(), found));
        SldTree {
            prefix: self.branch.prefix(self.prefix.len() + top),
            nodes: SldTree::link(by_path),
            is_whole: coverage == Coverage::Whole,
            may_lose_more: self.walker.has_given_up_on_cut(),
            here: self.here[top..].to_vec(),
            kind: self.kind,
        }
    }

    /// Unfolds the highest ancestor that has at most `steps` steps below it, if there is one, and returns its level.
    fn unfold_largest_subtree(&mut self, steps: usize) -> Option<usize> {
        if steps == 0 {
            return None;
        }
        let lowest = self.here.len();
        let levels: Vec<usize> = (lowest.saturating_sub(MAX_UNFOLDED_LEVELS)..=lowest).collect();
        let too_large = levels.partition_point(|&level| self.run_subtree(level, steps) == Coverage::Partial);
        self.forget();
        let &highest = levels.get(too_large)?;
        self.run_subtree(highest, steps);
        Some(highest)
    }

    fn forget(&mut self) {
        self.found.clear();
        self.cut_after.clear();
    }

    /// Discards the nodes found so far, and adds those of the first `steps` steps below the ancestor at `level`.
    fn run_subtree(&mut self, level: usize, steps: usize) -> Coverage {
        self.forget();
        self.walker.start_stage();
        let mut last = self.here[..level].to_vec();
        self.walker.go_to(&last);
        self.add_reached(&last);
        for _ in 0..steps {
            if self.walker.is_spent() {
                break;
            }
            let is_backtracking = self.walker.is_backtracking();
            match self.walker.step() {
                // A fault ends the search, so the subtree is complete.
                None if is_backtracking => return Coverage::Whole,
                None => {
                    self.set_below(&last, Below::Fault);
                    return Coverage::Whole;
                }
                Some(Kind::Fail) => self.set_below(&last, Below::Failure),
                Some(Kind::Resolve) if self.walker.path().len() > level => last = self.add_child(),
                Some(Kind::Resolve | Kind::Start | Kind::Done) => return Coverage::Whole,
            }
        }
        self.inspect(&last);
        Coverage::Partial
    }

    /// Adds the current node, and up to `levels` descendants that the search reaches next without backtracking.
    fn follow_branch(&mut self, levels: usize) {
        self.walker.start_stage();
        let mut last = self.here.to_vec();
        for _ in 0..levels {
            if self.inspect(&last) != Below::Folded || self.walker.is_spent() {
                return;
            }
            last = self.add_child();
        }
        self.inspect(&last);
    }

    /// Adds the children of the ancestor at `level` that the search has already finished. The probe must be at that
    /// ancestor.
    fn add_earlier_children(&mut self, level: usize) {
        let own = &self.here[..=level];
        if self.walker.is_spent() || self.walker.step() != Some(Kind::Resolve) {
            return;
        }
        let mut sibling = self.walker.path();
        for added in 0.. {
            if sibling.as_slice() >= own || self.walker.is_spent() {
                return;
            }
            if added == MAX_SIBLINGS {
                return self.mark_gap(own, |gaps| gaps.before = true);
            }
            self.inspect(&sibling);
            let Some(next) = self.walker.visited_sibling(&sibling, own[level]) else {
                return self.mark_gap(own, |gaps| gaps.before = true);
            };
            sibling = next;
        }
    }

    /// Adds the nodes that backtracking from the last node would try, except those that a nearby cut will remove.
    fn add_later_siblings(&mut self, top: usize) {
        let Some(mut last) = self.found.keys().next_back().cloned() else { return };
        let mut exit = self.walker.find_exit(&last);
        let mut added = 0;
        self.walker.start_stage();
        while !self.walker.is_spent() {
            let Some(known) = exit else { return self.mark_unknown_siblings(&last) };
            let Some(level) = self.pass_doomed_points(&last, known.spared).filter(|&level| level >= top) else {
                return;
            };
            self.walker.fail_at(&last[..=level], known);
            if self.walker.step() != Some(Kind::Resolve) {
                return;
            }
            let next = self.walker.path();
            if next.len() <= top {
                return;
            }
            if next.len() < last.len() {
                added = 0;
            }
            if added == MAX_SIBLINGS {
                self.mark_gap(&last, |gaps| gaps.after = true);
                last.pop();
                // A cut may lie under one of the siblings that are left out.
                exit = self.walker.find_exit(&last);
                added = 0;
            } else {
                last = next;
                self.inspect(&last);
                exit = self.walker.find_exit(&last);
                added += 1;
            }
        }
    }

    /// Marks the choice points of `path` as gaps. What lies behind them depends on changes to the database that are too
    /// far ahead to be found.
    fn mark_unknown_siblings(&mut self, path: &[Choice]) {
        self.walker.go_to(path);
        for level in self.walker.choice_points().collect::<Vec<_>>() {
            self.mark_gap(&path[..=level], |gaps| gaps.after = true);
        }
    }

    /// Records that a cut will remove the choice points of `path` at level `spared` and deeper. Returns the level of
    /// the latest surviving choice point.
    fn pass_doomed_points(&mut self, path: &[Choice], spared: usize) -> Option<usize> {
        self.walker.go_to(path);
        for level in self.walker.choice_points() {
            if level < spared {
                return Some(level);
            }
            self.cut_after.insert(path[..=level].to_vec(), Pruning::ToCome);
        }
        None
    }

    /// Adds a leaf for each alternative that a cut removes, unless it would have clashed anyway.
    fn add_pruned(&mut self, top: usize) {
        self.walker.start_stage();
        for (mut last, pruning) in std::mem::take(&mut self.cut_after).into_iter().rev() {
            if last.len() <= top {
                continue;
            }
            for added in 0.. {
                if self.walker.is_spent() {
                    return;
                }
                let Some(sibling) = self.walker.pruned_sibling(&last) else { break };
                if added == MAX_PRUNED {
                    self.mark_gap(&last, |gaps| gaps.after = true);
                    break;
                }
                self.add(&sibling, Below::Pruned(pruning));
                last = sibling;
            }
        }
    }

    /// Adds a node, and makes one step to see what is below it. If it has children, the probe is left at the first
    /// child.
    fn inspect(&mut self, path: &[Choice]) -> Below {
        self.reach(path, Below::Folded);
        let below = if self.walker.inspector().at_answer() {
            Below::Answer
        } else {
            match self.walker.step() {
                None => Below::Fault,
                Some(Kind::Fail) => Below::Failure,
                Some(Kind::Resolve | Kind::Start | Kind::Done) => Below::Folded,
            }
        };
        self.set_below(path, below);
        below
    }

    /// Adds the node that the probe's last step created, and returns its path.
    fn add_child(&mut self) -> Vec<Choice> {
        let path = self.walker.path();
        self.set_below(&path[..path.len() - 1], Below::Children);
        self.add_reached(&path);
        path
    }

    fn add_reached(&mut self, path: &[Choice]) {
        self.add(path, if self.walker.inspector().at_answer() { Below::Answer } else { Below::Folded });
    }

    fn reach(&mut self, path: &[Choice], below: Below) {
        self.walker.go_to(path);
        self.add(path, below);
    }

    /// Adds the node that the probe is at, and notes what the resolution that made it has pruned.
    fn add(&mut self, path: &[Choice], below: Below) {
        let last_level = path.len().checked_sub(1);
        let operation = last_level.map(|level| self.walker.inspector().operation(self.prefix.len() + level));
        let opens_negation = operation == Some(Operation::EnterNegation);
        let inspector = self.walker.inspector();
        let is_inside_library = inspector.selected().is_some_and(|goal| inspector.is_inside_library(goal));
        let found = FoundNode { below, gaps: Gaps::default(), opens_negation, is_inside_library };
        self.found.entry(path.to_vec()).or_insert(found).below = below;

        let Some(last_level) = last_level else { return };
        let pruning = if self.kind != Kind::Done && path > self.here {
            Pruning::ToCome
        } else if operation == Some(Operation::Cut) {
            Pruning::ByCut
        } else {
            Pruning::ByCommit
        };
        for level in self.walker.pruned_by(last_level) {
            self.cut_after.insert(path[..=level].to_vec(), pruning);
        }
    }

    fn set_below(&mut self, path: &[Choice], below: Below) {
        if let Some(found) = self.found.get_mut(path) {
            found.below = below;
        }
    }

    fn mark_gap(&mut self, path: &[Choice], mark: impl Fn(&mut Gaps)) {
        if let Some(found) = self.found.get_mut(path) {
            mark(&mut found.gaps);
        }
    }
}
