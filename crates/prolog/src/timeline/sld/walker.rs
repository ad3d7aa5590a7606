//! Moves a probe within the subtree of one node, so that the branch above that node is not replayed on each move.

use crate::{Choice, Inspector, Kind, Probe};

/// The effort limit for each stage of building a tree, because steps on large terms are slow.
const MAX_EFFORT: usize = 300_000;
/// The effort limit for searching a subtree for an upcoming cut.
const CUT_SEARCH_EFFORT: u32 = 20_000;

/// A probe confined to the subtree below `prefix`. Paths and levels are relative to the end of the prefix.
#[derive(Debug)]
pub struct Walker<'a> {
    probe: &'a mut Probe,
    prefix: &'a [Choice],
    effort: usize,
    /// Whether a search for an upcoming cut stopped before it had covered its subtree.
    has_given_up_on_cut: bool,
}

impl<'a> Walker<'a> {
    pub fn new(probe: &'a mut Probe, prefix: &'a [Choice]) -> Walker<'a> {
        if !probe.inspector().choices_from(0).take(prefix.len()).eq(prefix.iter().copied()) {
            probe.go_to(prefix);
        }
        Walker { probe, prefix, effort: 0, has_given_up_on_cut: false }
    }

    pub fn inspector(&self) -> &Inspector {
        self.probe.inspector()
    }

    pub fn path(&self) -> Vec<Choice> {
        self.inspector().choices_from(self.prefix.len()).collect()
    }

    pub fn go_to(&mut self, path: &[Choice]) {
        self.probe.go_below(self.prefix.len(), path);
    }

    /// Goes to a node and treats its query as failed, so that the next step backtracks.
    pub fn fail_at(&mut self, path: &[Choice]) {
        self.go_to(path);
        self.probe.abandon();
    }

    pub fn is_backtracking(&self) -> bool {
        self.inspector().kind() == Kind::Fail || self.inspector().at_answer()
    }

    /// Makes one step and returns its kind, or `None` on a fault. A step that leaves the prefix's subtree counts as
    /// `Done`.
    pub fn step(&mut self) -> Option<Kind> {
        if self.is_backtracking() && self.choice_points().next().is_none() {
            return Some(Kind::Done);
        }
        let outcome = self.probe.step();
        self.effort += self.probe.effort() as usize;
        let kind = self.inspector().kind();
        let has_left = kind != Kind::Fail && self.inspector().depth() <= self.prefix.len();
        if has_left || outcome.is_err() {
            self.return_to_prefix();
        }
        outcome.ok().map(|()| if has_left { Kind::Done } else { kind })
    }

    /// The path of the next sibling of the node at `path`, ignoring any cut below that node.
    pub fn next_sibling(&mut self, path: &[Choice]) -> Option<Vec<Choice>> {
        self.fail_at(path);
        if self.choice_points().next()? + 1 != path.len() || self.step()? != Kind::Resolve {
            return None;
        }
        Some(self.path()).filter(|sibling| sibling.len() == path.len())
    }

    /// The levels that have alternatives left, the latest first.
    pub fn choice_points(&self) -> impl Iterator<Item = usize> {
        self.inspector().choice_points().map_while(|depth| depth.checked_sub(self.prefix.len()))
    }

    /// The levels whose alternatives the resolution at `level` removed.
    pub fn pruned_by(&self, level: usize) -> impl Iterator<Item = usize> {
        self.inspector().pruned_by(self.prefix.len() + level).map_while(|depth| depth.checked_sub(self.prefix.len()))
    }

    /// How many levels of `path` keep their alternatives, as far as a short search under it can tell.
    pub fn levels_spared(&mut self, path: &[Choice]) -> usize {
        self.go_to(path);
        let spared = self.probe.depth_spared_by_cuts(CUT_SEARCH_EFFORT);
        self.has_given_up_on_cut |=
            self.inspector().kind() == Kind::Fail || self.inspector().depth() > self.prefix.len() + path.len();
        if self.inspector().depth() <= self.prefix.len() {
            self.return_to_prefix();
        }
        spared.saturating_sub(self.prefix.len())
    }

    pub fn has_given_up_on_cut(&self) -> bool {
        self.has_given_up_on_cut
    }

    pub fn start_stage(&mut self) {
        self.effort = 0;
    }

    pub fn is_spent(&self) -> bool {
        self.effort > MAX_EFFORT
    }

    fn return_to_prefix(&mut self) {
        self.probe.go_to(self.prefix);
    }
}
