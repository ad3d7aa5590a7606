//! The one seeking algorithm. A move starts from the latest checkpoint short of its target, makes
//! hops of doubling length until one overshoots, and then halves them until one step is left.

use super::{Halt, Range, Target, Timeline, Transition};
use crate::{Kind, Position};
use std::fmt::Debug;

/// The longest hops, in steps. Each takes a millisecond or two.
const LONGEST_RUN: u32 = 1 << 15;
const LONGEST_SKIP: u32 = 1 << 21;
/// A shorter hop is quicker on the machine than by skip-ahead and replay.
const SHORTEST_SKIP: u32 = 1 << 11;
/// A hop on the machine ends early after this much effort, since steps on large terms are slow.
const HOP_EFFORT: u32 = 1 << 20;
/// A hop on the machine tests for its target this often, in steps, so that it never overshoots by much.
const LEG: u32 = 256;

/// Computes later positions of one particular search faster than the machine can step to them.
pub trait SkipAhead: Debug {
    /// Whether a skip can start here. Such positions must be only a few steps apart.
    fn can_start_at(&self, position: &Position) -> bool;

    /// A position after `from` and about `steps` steps on, exactly as the machine would have it.
    /// None if the search ends first.
    fn skip(&self, from: &Position, steps: u32) -> Option<Position>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// No hop has overshot, so the hops grow.
    Doubling,
    /// The target lies within the last hop that overshot.
    Bisecting,
}

/// A move under way.
#[derive(Clone, Debug)]
pub struct Seek {
    target: Target,
    range: Range,
    /// The latest position known to fall short of the target.
    progress: Option<Position>,
    /// The length of the next hop, in steps.
    hop: u32,
    phase: Phase,
}

impl Seek {
    pub fn new(target: Target, range: Range) -> Seek {
        Seek { target, range, progress: None, hop: 1, phase: Phase::Doubling }
    }

    pub fn target(&self) -> &Target {
        &self.target
    }

    /// How far it has got.
    pub fn progress(&self) -> Option<&Position> {
        self.progress.as_ref()
    }

    /// Whether its next hop is a long one. The others take next to no time.
    pub fn is_at_full_speed(&self) -> bool {
        self.phase == Phase::Doubling && self.hop >= LONGEST_RUN
    }

    /// A known distance needs no searching for: the hop goes to the step before the target.
    fn aim(&mut self, from: &Position, longest: u32) {
        if let Target::Step(step) = self.target
            && self.phase == Phase::Doubling
        {
            let destination = step.max(self.range.from).min(self.range.to);
            let distance = destination - 1 - from.step;
            self.hop = distance.clamp(1, longest.into()) as u32;
        }
    }

    fn fell_short(&mut self, landing: Position, longest: u32) {
        if self.phase == Phase::Doubling {
            self.hop = (self.hop * 2).min(longest);
        }
        self.progress = Some(landing);
    }

    /// `landing` is absent if the hop ran off the end of the search.
    fn overshot(&mut self, from: Position, landing: Option<Position>) {
        let distance = match landing {
            Some(landing) => (landing.step - from.step).min(self.hop.into()) as u32,
            None => self.hop,
        };
        self.hop = distance.div_ceil(2);
        self.phase = Phase::Bisecting;
        self.progress = Some(from);
    }
}

impl Timeline {
    /// Makes one hop of a move, and returns the move's last step if it has arrived.
    pub fn advance(&mut self, seek: &mut Seek) -> Option<Transition> {
        let Some(from) = self.starting_point(seek) else {
            // Even step 0 is far enough.
            return Some(Transition::default());
        };
        let longest = if self.skip_ahead.is_some() { LONGEST_SKIP } else { LONGEST_RUN };
        seek.aim(&from, longest);
        match self.hop(&from, seek) {
            Some(landing) if !self.is_far_enough(seek, &landing) => {
                self.checkpoints.add(&landing);
                seek.fell_short(landing, longest);
            }
            Some(landing) if landing.step == from.step + 1 => {
                self.checkpoints.add(&landing);
                return Some(Transition { before: from, after: landing });
            }
            landing => seek.overshot(from, landing),
        }
        None
    }

    /// Whether the move ends at `position` or before it.
    fn is_far_enough(&self, seek: &Seek, position: &Position) -> bool {
        self.is_last(position)
            || position.step >= seek.range.to
            || (position.step >= seek.range.from && seek.target.reached(position))
    }

    /// A position short of the move's end, to hop from.
    fn starting_point(&self, seek: &mut Seek) -> Option<Position> {
        match seek.progress.take() {
            // A fault that has been found since can have made it the last step.
            Some(progress) if !self.is_far_enough(seek, &progress) => Some(progress),
            _ => self.checkpoints.latest(|position| !self.is_far_enough(seek, position)).cloned(),
        }
    }

    /// A position about one hop on; none if the hop runs off the end of the search.
    fn hop(&mut self, from: &Position, seek: &Seek) -> Option<Position> {
        match self.skip_ahead.clone() {
            Some(skip_ahead) if seek.hop >= SHORTEST_SKIP => self.hop_by_skipping(&*skip_ahead, from, seek.hop),
            _ => self.hop_on_machine(from, seek),
        }
    }

    fn hop_by_skipping(&mut self, skip_ahead: &dyn SkipAhead, from: &Position, steps: u32) -> Option<Position> {
        let mut start = from.clone();
        while !skip_ahead.can_start_at(&start) {
            if start.kind == Kind::Done {
                return None;
            }
            self.machine.restore(&start);
            self.run(1)?;
            start = self.machine.position();
        }
        skip_ahead.skip(&start, steps)
    }

    /// It lands short of the target, unless its very first leg gets there.
    fn hop_on_machine(&mut self, from: &Position, seek: &Seek) -> Option<Position> {
        self.machine.restore(from);
        let end = from.step + u64::from(seek.hop);
        let mut effort = 0;
        let mut landing = None;
        while self.machine.steps() < end && effort < HOP_EFFORT {
            // Reading a position takes as long as its branch is, so a long branch gets long legs.
            let leg = LEG.max(self.machine.depth() as u32);
            let remaining = (end - self.machine.steps()) as u32;
            let Some(leg_effort) = self.run(leg.min(remaining)) else { break };
            effort += leg_effort;
            let position = self.machine.position();
            if self.is_far_enough(seek, &position) {
                return landing.or(Some(position));
            }
            landing = Some(position);
        }
        landing
    }

    /// Runs the machine on, and returns the effort that it took. A fault is noted instead.
    pub(super) fn run(&mut self, steps: u32) -> Option<u32> {
        match self.machine.run(steps, HOP_EFFORT) {
            Ok(effort) => Some(effort),
            Err(fault) => {
                self.halt = Some(Halt { step: self.machine.steps(), fault });
                None
            }
        }
    }
}
