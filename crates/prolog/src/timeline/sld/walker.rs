//! A machine that moves about under one node, so that a move costs nothing for the branch above it.

use crate::timeline::tree::uncounted;
use crate::{Choice, Kind, Machine};

/// For each stage of the work: steps on large terms are slow.
const MAX_EFFORT: usize = 300_000;
/// How long a subtree is searched for a cut that is to come.
const FORESIGHT: u32 = 20_000;

/// Paths and levels count from the end of its stem.
#[derive(Debug)]
pub struct Walker<'a> {
    machine: &'a mut Machine,
    stem: &'a [Choice],
    effort: usize,
    /// Whether a search for a cut that is to come has been given up.
    has_lost_sight: bool,
}

impl<'a> Walker<'a> {
    pub fn new(machine: &'a mut Machine, stem: &'a [Choice]) -> Walker<'a> {
        if !machine.choices_from(0).take(stem.len()).eq(stem.iter().copied()) {
            machine.restore(&uncounted(Kind::Resolve, stem));
        }
        Walker { machine, stem, effort: 0, has_lost_sight: false }
    }

    pub fn machine(&self) -> &Machine {
        self.machine
    }

    pub fn path(&self) -> Vec<Choice> {
        self.machine.choices_from(self.stem.len()).collect()
    }

    pub fn go(&mut self, kind: Kind, path: &[Choice]) {
        self.machine.restore_under(self.stem.len(), &uncounted(kind, path));
    }

    pub fn is_backtracking(&self) -> bool {
        self.machine.kind() == Kind::Fail || self.machine.at_answer()
    }

    /// None after a fault. A step that leaves the stem's subtree counts as `Done`.
    pub fn step(&mut self) -> Option<Kind> {
        if self.is_backtracking() && self.choice_points().next().is_none() {
            return Some(Kind::Done);
        }
        let outcome = self.machine.step();
        self.effort += self.machine.effort() as usize;
        let kind = self.machine.kind();
        let has_left = kind != Kind::Fail && self.machine.depth() <= self.stem.len();
        if has_left || outcome.is_err() {
            self.return_to_stem();
        }
        outcome.ok().map(|()| if has_left { Kind::Done } else { kind })
    }

    /// The next node with the same parent, as if no cut had been made under this one.
    pub fn next_sibling(&mut self, path: &[Choice]) -> Option<Vec<Choice>> {
        self.go(Kind::Fail, path);
        if self.choice_points().next()? + 1 != path.len() || self.step()? != Kind::Resolve {
            return None;
        }
        Some(self.path()).filter(|sibling| sibling.len() == path.len())
    }

    /// The levels that have alternatives left, the latest first.
    pub fn choice_points(&self) -> impl Iterator<Item = usize> {
        self.machine.choice_points().map_while(|depth| depth.checked_sub(self.stem.len()))
    }

    /// The levels whose alternatives the resolution at `level` removed.
    pub fn pruned_by(&self, level: usize) -> impl Iterator<Item = usize> {
        self.machine.pruned_by(self.stem.len() + level).map_while(|depth| depth.checked_sub(self.stem.len()))
    }

    /// How many levels of `path` keep their alternatives, as far as a short search under it can tell.
    pub fn levels_spared(&mut self, path: &[Choice]) -> usize {
        self.go(Kind::Resolve, path);
        let spared = self.machine.depth_spared_by_cuts(FORESIGHT);
        self.has_lost_sight |= self.machine.kind() == Kind::Fail || self.machine.depth() > self.stem.len() + path.len();
        if self.machine.depth() <= self.stem.len() {
            self.return_to_stem();
        }
        spared.saturating_sub(self.stem.len())
    }

    pub fn has_lost_sight(&self) -> bool {
        self.has_lost_sight
    }

    pub fn start_stage(&mut self) {
        self.effort = 0;
    }

    pub fn is_spent(&self) -> bool {
        self.effort > MAX_EFFORT
    }

    fn return_to_stem(&mut self) {
        self.machine.restore(&uncounted(Kind::Resolve, self.stem));
    }
}
