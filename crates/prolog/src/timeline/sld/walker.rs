//! Moves a probe within the subtree of one node, so that the branch above that node is not replayed on each move.

use crate::engine::Exit;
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

    /// Goes to a node and treats its subtree as searched up to `exit`, so that the next step backtracks.
    pub fn fail_at(&mut self, path: &[Choice], exit: Exit) {
        self.go_to(path);
        self.probe.pass_over(exit.generation);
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
        let outcome = self.probe.step_to_next_node();
        self.effort += self.probe.effort() as usize;
        let kind = self.inspector().kind();
        let has_left = kind != Kind::Fail && self.inspector().depth() <= self.prefix.len();
        if has_left || outcome.is_err() {
            self.return_to_prefix();
        }
        outcome.ok().map(|()| if has_left { Kind::Done } else { kind })
    }

    /// The path of the sibling that the search has taken after the node at `path`. `later` is the choice of a sibling
    /// that it took then or later still. Returns `None` if changes to the database put the sibling out of reach.
    pub fn visited_sibling(&mut self, path: &[Choice], later: Choice) -> Option<Vec<Choice>> {
        let exit = match path.last()?.generation {
            generation if generation == later.generation => Exit { spared: path.len(), generation },
            _ => self.find_exit(path)?,
        };
        self.fail_at(path, exit);
        self.step_to_sibling(path)
    }

    /// The path of the alternative after the node at `path`, which a cut removes. The search never goes there, so the
    /// probe must not step on from it.
    pub fn pruned_sibling(&mut self, path: &[Choice]) -> Option<Vec<Choice>> {
        self.go_to(path);
        self.probe.abandon();
        self.step_to_sibling(path)
    }

    fn step_to_sibling(&mut self, path: &[Choice]) -> Option<Vec<Choice>> {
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

    /// How the search leaves the subtree of `path`, as far as a short search under it can tell. `spared` is a level.
    pub fn find_exit(&mut self, path: &[Choice]) -> Option<Exit> {
        self.go_to(path);
        let exit = self.probe.find_exit(CUT_SEARCH_EFFORT);
        self.has_given_up_on_cut |=
            self.inspector().kind() == Kind::Fail || self.inspector().depth() > self.prefix.len() + path.len();
        if self.inspector().depth() <= self.prefix.len() {
            self.return_to_prefix();
        }
        exit.map(|exit| Exit { spared: exit.spared.saturating_sub(self.prefix.len()), ..exit })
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
