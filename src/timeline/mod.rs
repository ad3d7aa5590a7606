//! Reaches any position of a search, in slices of bounded time and with no stored list of steps.

mod census;
mod checkpoints;
mod range;
mod target;
#[cfg(test)]
mod tests;
mod tree;

use crate::logic::{Fault, Kind, Machine, Position};
use crate::queens::{Moment, Puzzle, Tape, places_queen, skip};
pub use census::Census;
use checkpoints::Checkpoints;
pub use range::{Range, Stops};
use std::rc::Rc;
pub use target::{By, Target};
pub use tree::{Node, NodeKind, Sizes, Tree};

/// The longest hops, in steps; each takes a millisecond or two.
const ENGINE_HOP: u32 = 1 << 15;
const SKIP_HOP: u32 = 1 << 21;
/// A shorter hop is quicker on the engine than by skip-ahead and replay.
const SHORTEST_SKIP: u32 = 1 << 11;
const HOP_EFFORT: u32 = 1 << 20;
/// The engine looks up this often, in steps, so that it need not go back far when it overshoots.
const LEG: u32 = 256;

/// A position, and the one just before it (itself at step 0).
#[derive(Clone, Default)]
pub struct Arrival {
    pub before: Position,
    pub at: Position,
}

/// A move under way. It hops forward with doubling strides until it overshoots, then bisects.
pub struct Seek {
    target: Target,
    range: Range,
    /// The latest position known to fall short of the target.
    short: Option<Position>,
    stride: u32,
    overshot: bool,
}

impl Seek {
    pub fn new(target: Target, range: Range) -> Seek {
        Seek { target, range, short: None, stride: 1, overshot: false }
    }

    pub fn progress(&self) -> Option<&Position> {
        self.short.as_ref()
    }

    pub fn target(&self) -> &Target {
        &self.target
    }
}

#[derive(Clone)]
pub struct Timeline {
    pub puzzle: Rc<Puzzle>,
    machine: Machine,
    checkpoints: Checkpoints,
    /// The last step that can be made, and why the next cannot.
    fault: Option<(u64, Fault)>,
    /// The effort of the current hop.
    spent: u32,
}

impl Timeline {
    pub fn new(puzzle: Puzzle) -> Timeline {
        Timeline {
            machine: puzzle.machine(),
            puzzle: Rc::new(puzzle),
            checkpoints: Checkpoints::new(),
            fault: None,
            spent: 0,
        }
    }

    pub fn fault(&self) -> Option<&(u64, Fault)> {
        self.fault.as_ref()
    }

    /// Whether no step follows `position`.
    pub fn is_last(&self, position: &Position) -> bool {
        position.kind == Kind::Done || self.fault.as_ref().is_some_and(|fault| position.step >= fault.0)
    }

    fn reached(&self, seek: &Seek, position: &Position) -> bool {
        let Range { from, to } = seek.range;
        self.is_last(position) || position.step >= to || (position.step >= from && seek.target.reached(position))
    }

    /// Does one hop of a move.
    pub fn advance(&mut self, seek: &mut Seek) -> Option<Arrival> {
        let longest = if self.puzzle.can_skip() { SKIP_HOP } else { ENGINE_HOP };
        let short = match seek.short.take() {
            Some(short) if !self.reached(seek, &short) => short,
            _ => match self.checkpoints.latest(&|position| !self.reached(seek, position)) {
                Some(checkpoint) => checkpoint.clone(),
                None => return Some(Arrival::default()),
            },
        };
        // A known distance needs no searching for: go to the step before, then one more.
        if let (Target::Step(step), false) = (&seek.target, seek.overshot) {
            let distance = (*step).max(seek.range.from).min(seek.range.to) - short.step - 1;
            seek.stride = distance.clamp(1, longest.into()) as u32;
        }
        match self.hop(&short, seek) {
            Some(next) if !self.reached(seek, &next) => {
                self.checkpoints.add(&next);
                seek.stride = if seek.overshot { seek.stride } else { (seek.stride * 2).min(longest) };
                seek.short = Some(next);
            }
            Some(at) if at.step == short.step + 1 => {
                self.checkpoints.add(&at);
                return Some(Arrival { before: short, at });
            }
            beyond => {
                let distance = beyond.map_or(u64::MAX, |at| at.step - short.step).min(seek.stride.into()) as u32;
                (seek.short, seek.stride, seek.overshot) = (Some(short), distance.div_ceil(2), true);
            }
        }
        None
    }

    /// Makes a whole move at once, unless it takes more than `hops`.
    pub fn reach(&mut self, target: Target, range: Range, hops: u64) -> Option<Arrival> {
        let mut seek = Seek::new(target, range);
        (0..hops).find_map(|_| self.advance(&mut seek))
    }

    /// A position about `stride` steps on; none if the search ends in a fault or a skip before it.
    fn hop(&mut self, from: &Position, seek: &Seek) -> Option<Position> {
        let stride = seek.stride;
        self.spent = 0;
        if !self.puzzle.can_skip() || stride < SHORTEST_SKIP {
            return self.walk(from, seek);
        }
        let mut from = from.clone();
        if !places_queen(&from) {
            self.machine.restore(&from);
            from = self.run(1)?;
        }
        while !places_queen(&from) && from.kind != Kind::Done {
            from = self.run(1)?;
        }
        // A placement accounts for at most n + 2 steps on average, so this rarely goes too far.
        skip(&self.puzzle, &from, stride / 8 * 7 / (self.puzzle.n as u32 + 2))
    }

    /// A hop on the engine. It ends short of the target unless its first leg gets there.
    fn walk(&mut self, from: &Position, seek: &Seek) -> Option<Position> {
        self.machine.restore(from);
        let (end, mut short) = (from.step + u64::from(seek.stride), None);
        while self.machine.steps() < end && self.spent < HOP_EFFORT {
            // Reading a position takes as long as its branch is.
            let leg = LEG.max(self.machine.depth() as u32).min((end - self.machine.steps()) as u32);
            match self.run(leg) {
                Some(next) if !self.reached(seek, &next) => short = Some(next),
                beyond => return short.or(beyond),
            }
        }
        short
    }

    fn run(&mut self, steps: u32) -> Option<Position> {
        match self.machine.run(steps, HOP_EFFORT) {
            Ok(spent) => {
                self.spent += spent;
                return Some(self.machine.position());
            }
            Err(fault) => self.fault = Some((self.machine.steps(), fault)),
        }
        None
    }

    /// The machine, at `position`.
    pub fn machine(&mut self, position: &Position) -> &mut Machine {
        self.machine.restore(position);
        &mut self.machine
    }

    pub fn moment(&mut self, arrival: &Arrival) -> Moment {
        Moment::read(&self.puzzle, &mut self.machine, &arrival.before, &arrival.at)
    }

    pub fn tapes(&mut self, position: &Position, row: usize) -> [Tape; 3] {
        self.machine.restore(position);
        Tape::read(&self.puzzle, &self.machine, Some(row))
    }

    pub fn columns(&mut self, position: &Position) -> Vec<Option<usize>> {
        self.machine.restore(position);
        self.puzzle.columns(&self.machine)
    }
}
