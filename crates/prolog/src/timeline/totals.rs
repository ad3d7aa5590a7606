//! Counts the steps and answers of the whole search, in the background.

use super::{Range, Seek, Target, Timeline, ready_if};
use crate::Position;
use std::ops::RangeInclusive;
use std::task::Poll;

/// How many answers are located at their exact step. More marks than this would merge into a band on a scrubber.
const EXACT_ANSWERS: u64 = 750;
/// Counting gives up after this many long hops, or about twenty seconds, so that it does not keep a CPU busy
/// indefinitely.
const MAX_LONG_HOPS: u32 = 30_000;
/// How many hops on a long and growing branch are made without a pause. They take a runaway recursion to its limit, so that the
/// widgets of a page do not all hold such a branch at once.
const UNPAUSED_HOPS: u32 = 80;
const UNPAUSED_LENGTH: usize = 10_000;

#[derive(Debug)]
pub struct Totals {
    seek: Seek,
    long_hops: u32,
    unpaused_hops: u32,
    /// The steps of the first answers.
    answer_steps: Vec<u64>,
    last: Option<Position>,
}

impl Default for Totals {
    fn default() -> Totals {
        Totals {
            seek: Seek::new(Target::Answer(1), Range::ALL),
            long_hops: 0,
            unpaused_hops: 0,
            answer_steps: Vec::new(),
            last: None,
        }
    }
}

impl Totals {
    /// The last step of the search, once it is known.
    pub fn last(&self) -> Option<&Position> {
        self.last.as_ref()
    }

    /// Whether counting is still in progress: the last step has not been found, and the hop limit has not been reached.
    pub fn is_counting(&self) -> bool {
        self.last.is_none() && self.long_hops < MAX_LONG_HOPS
    }

    /// The furthest step counted.
    pub fn reached(&self) -> u64 {
        let counted = self.last().or(self.seek.progress()).map_or(0, |position| position.step);
        let last_answer = self.answer_steps.last().copied().unwrap_or(0);
        counted.max(last_answer)
    }

    /// Whether counting has covered the first `steps` steps, or the whole search.
    pub fn has_passed(&self, steps: u64) -> bool {
        self.last.is_some() || self.reached() >= steps
    }

    /// Makes one hop, or several on a growing branch, unless counting has finished or given up.
    pub fn advance(&mut self, timeline: &mut Timeline) -> Poll<()> {
        while self.is_counting() {
            let length = self.branch_length();
            self.hop(timeline);
            let is_running_away = self.branch_length() > length || timeline.fault().is_some();
            if !is_running_away || self.branch_length() < UNPAUSED_LENGTH || self.unpaused_hops == UNPAUSED_HOPS {
                break;
            }
            self.unpaused_hops += 1;
        }
        ready_if(!self.is_counting())
    }

    fn branch_length(&self) -> usize {
        self.seek.progress().map_or(0, |position| position.branch.len())
    }

    fn hop(&mut self, timeline: &mut Timeline) {
        if self.seek.is_at_full_speed() {
            self.long_hops += 1;
        }
        let Poll::Ready(transition) = self.seek.advance(timeline) else { return };
        let position = transition.after;
        let is_answer = position.answers > transition.before.answers;
        if is_answer && position.answers == self.exact_answers() + 1 {
            self.answer_steps.push(position.step);
        }
        let target =
            if self.exact_answers() < EXACT_ANSWERS { Target::Answer(position.answers + 1) } else { Target::END };
        self.seek = Seek::new(target, Range::ALL);
        if timeline.is_last(&position) {
            self.last = Some(position);
        }
    }

    fn exact_answers(&self) -> u64 {
        self.answer_steps.len() as u64
    }

    /// Ranges of steps that contain answers. The first `EXACT_ANSWERS` are single steps, and later ones run from one
    /// checkpoint to the next.
    pub fn answer_marks(&self, timeline: &Timeline) -> Vec<RangeInclusive<u64>> {
        let mut marks: Vec<_> = self.answer_steps.iter().map(|&step| step..=step).collect();
        let checkpoints = timeline.checkpoints.spread();
        // The last range runs from the last checkpoint to the end of the search.
        let ends = checkpoints[1..].iter().chain(self.last());
        for (earlier, later) in checkpoints.iter().zip(ends) {
            if later.answers > earlier.answers.max(EXACT_ANSWERS) {
                marks.push(earlier.step..=later.step);
            }
        }
        marks
    }
}
