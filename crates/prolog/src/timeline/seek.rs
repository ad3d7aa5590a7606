//! The seek algorithm, which every move uses. A seek starts from the latest checkpoint before its target, doubles its
//! hop length until a hop overshoots, and then halves it until one step is left.

use super::{HOP_EFFORT, Range, Run, Target, Timeline, Transition};
use crate::{Kind, Position};
use std::fmt;
use std::task::Poll;

/// The longest hop on the engine and the longest by skip-ahead, in steps. Each takes a millisecond or two.
const LONGEST_RUN: u32 = 1 << 15;
const LONGEST_SKIP: u32 = 1 << 21;
/// The shortest hop that uses skip-ahead. A shorter one is faster on the engine than by skipping and replaying.
const SHORTEST_SKIP: u32 = 1 << 11;
/// The number of steps between tests for the target during a hop on the engine, which limits the overshoot.
const LEG: u32 = 256;

/// Computes later positions of one particular search faster than the engine can step to them.
pub trait SkipAhead {
    /// Whether a skip can start here. Such positions must be only a few steps apart.
    fn can_start_at(&self, position: &Position) -> bool;

    /// The position about `steps` steps after `from`, exactly as the engine would compute it. Returns `None` if the
    /// search ends first.
    fn skip(&self, from: &Position, steps: u32) -> Option<Position>;
}

// A `Debug` bound on the trait would put the `Debug` code of every implementor in its vtable, and so in the wasm.
impl fmt::Debug for dyn SkipAhead + '_ {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("SkipAhead")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// No hop has overshot, so the hops grow.
    Doubling,
    /// The target lies within the last hop that overshot.
    Bisecting,
}

/// A seek in progress.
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

    /// The latest position known to come before the target.
    pub fn progress(&self) -> Option<&Position> {
        self.progress.as_ref()
    }

    /// Whether the next hop is a long one. Shorter hops take negligible time.
    pub fn is_at_full_speed(&self) -> bool {
        self.phase == Phase::Doubling && self.hop >= LONGEST_RUN
    }

    /// Makes one hop. On arrival, returns `Ready` with the step that the seek ends on.
    pub fn advance(&mut self, timeline: &mut Timeline) -> Poll<Transition> {
        let Some(from) = self.starting_point(timeline) else {
            // Step 0 already satisfies the target.
            return Poll::Ready(Transition::default());
        };
        let longest = if timeline.skip_ahead.is_some() { LONGEST_SKIP } else { LONGEST_RUN };
        self.aim(&from, longest);
        match self.hop(timeline, &from) {
            Some(landing) if !self.is_far_enough(timeline, &landing) => {
                timeline.checkpoints.add(&landing);
                self.fell_short(landing, longest);
            }
            Some(landing) if landing.step == from.step + 1 => {
                timeline.checkpoints.add(&landing);
                return Poll::Ready(Transition { before: from, after: landing });
            }
            landing => self.overshot(from, landing),
        }
        Poll::Pending
    }

    /// If the target is a step number, sizes the next hop to land on the step before it, so no bisection is needed.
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

    /// Halves the hop length after an overshoot. `landing` is `None` if the hop ran off the end of the search.
    fn overshot(&mut self, from: Position, landing: Option<Position>) {
        let distance = match landing {
            Some(landing) => (landing.step - from.step).min(self.hop.into()) as u32,
            None => self.hop,
        };
        self.hop = distance.div_ceil(2);
        self.phase = Phase::Bisecting;
        self.progress = Some(from);
    }

    /// Whether the seek ends at or before `position`.
    fn is_far_enough(&self, timeline: &Timeline, position: &Position) -> bool {
        timeline.is_last(position)
            || position.step >= self.range.to
            || (position.step >= self.range.from && self.target.reached(position))
    }

    /// A position to hop from, which comes before the end of the seek.
    fn starting_point(&mut self, timeline: &Timeline) -> Option<Position> {
        match self.progress.take() {
            // A fault found since the last hop may have made `progress` the last step.
            Some(progress) if !self.is_far_enough(timeline, &progress) => Some(progress),
            _ => timeline.checkpoints.latest(|position| !self.is_far_enough(timeline, position)).cloned(),
        }
    }

    /// The position about one hop after `from`, or `None` if the hop runs off the end of the search.
    fn hop(&self, timeline: &mut Timeline, from: &Position) -> Option<Position> {
        match timeline.skip_ahead.clone() {
            Some(skip_ahead) if self.hop >= SHORTEST_SKIP => self.hop_by_skipping(timeline, &*skip_ahead, from),
            _ => self.hop_on_engine(timeline, from),
        }
    }

    fn hop_by_skipping(
        &self,
        timeline: &mut Timeline,
        skip_ahead: &dyn SkipAhead,
        from: &Position,
    ) -> Option<Position> {
        let mut start = from.clone();
        while !skip_ahead.can_start_at(&start) {
            if start.kind == Kind::Done {
                return None;
            }
            start = Run::starting_at(timeline, &start)?.go_on(1)?.position();
        }
        skip_ahead.skip(&start, self.hop)
    }

    /// Hops by running the engine in legs. It lands before the target, unless the very first leg reaches it.
    fn hop_on_engine(&self, timeline: &mut Timeline, from: &Position) -> Option<Position> {
        let mut run = Run::starting_at(timeline, from)?;
        let end = from.step + u64::from(self.hop);
        let mut landing = None;
        while run.step() < end && run.effort < HOP_EFFORT {
            // Reading a position takes time in proportion to its branch, so a long branch gets long legs.
            let leg = LEG.max(run.inspector().depth() as u32);
            let remaining = (end - run.step()) as u32;
            let Some(further) = run.go_on(leg.min(remaining)) else { break };
            run = further;
            let position = run.position();
            if self.is_far_enough(run.timeline(), &position) {
                return landing.or(Some(position));
            }
            landing = Some(position);
        }
        landing
    }
}
