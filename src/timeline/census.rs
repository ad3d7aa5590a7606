//! Counts the whole search in the background, for the scrubber.

use super::{Range, Seek, Target, Timeline};
use crate::logic::Position;

/// More marks than this merge into a band anyway.
const EXACT_MARKS: usize = 750;
/// About twenty seconds of work: enough for n = 16, and no laptop runs hot through a whole talk.
const MAX_HOPS: u32 = 30_000;

pub struct Census {
    seek: Seek,
    hops: u32,
    /// The steps of the first answers.
    first_answers: Vec<u64>,
    /// The last step, once it is known.
    pub last: Option<Position>,
}

impl Census {
    pub fn new() -> Census {
        Census { seek: Seek::new(Target::Answer(1), Range::ALL), hops: 0, first_answers: vec![], last: None }
    }

    pub fn is_counting(&self) -> bool {
        self.last.is_none() && self.hops < MAX_HOPS
    }

    /// The furthest step counted.
    pub fn reached(&self) -> u64 {
        let counted = self.last.as_ref().or(self.seek.progress()).map(|at| at.step);
        counted.max(self.first_answers.last().copied()).unwrap_or(0)
    }

    /// Whether it has got past the first `steps` steps, or to the end.
    pub fn has_passed(&self, steps: u64) -> bool {
        self.last.is_some() || self.reached() >= steps
    }

    pub fn advance(&mut self, timeline: &mut Timeline) {
        // The short hops that close in on an answer take next to no time.
        self.hops += u32::from(!self.seek.overshot && self.seek.stride >= super::ENGINE_HOP);
        let Some(arrival) = timeline.advance(&mut self.seek) else { return };
        if arrival.at.answers == self.first_answers.len() as u64 + 1 && arrival.before.answers < arrival.at.answers {
            self.first_answers.push(arrival.at.step);
        }
        let target =
            if self.first_answers.len() < EXACT_MARKS { Target::Answer(arrival.at.answers + 1) } else { Target::END };
        self.seek = Seek::new(target, Range::ALL);
        self.last = timeline.is_last(&arrival.at).then_some(arrival.at);
    }

    /// Stretches of steps that hold answers: single steps at first, then from checkpoint to checkpoint.
    pub fn marks(&self, timeline: &Timeline) -> Vec<(u64, u64)> {
        let later = timeline.checkpoints.spread().windows(2);
        let later = later.filter(|pair| pair[1].answers > pair[0].answers.max(EXACT_MARKS as u64));
        self.first_answers
            .iter()
            .map(|&step| (step, step))
            .chain(later.map(|pair| (pair[0].step, pair[1].step)))
            .collect()
    }
}
