//! Counts the steps of one search, a hop at a time and within a bound.

use prolog::Position;
use prolog::timeline::{Range, Seek, Target, Timeline, ready_if};
use std::task::Poll;

/// The most hops for one search. This bounds the time that a search with slow steps takes.
const MAX_HOPS: u32 = 1500;

/// How many steps a search takes to reach its first answer or its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Steps {
    Exactly(u64),
    /// The search was followed for this many steps without getting there.
    MoreThan(u64),
    /// The search ends without an answer.
    NoAnswer,
    /// An error or a limit of the engine stops the search at this step.
    Stopped(u64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counts {
    pub first_answer: Steps,
    pub end: Steps,
}

#[derive(Clone, Debug)]
pub struct Counter {
    timeline: Timeline,
    range: Range,
    seek: Seek,
    hops: u32,
    first_answer: Option<u64>,
}

impl Counter {
    pub fn new(timeline: Timeline, most_steps: u64) -> Counter {
        let range = Range { from: 0, to: most_steps };
        Counter { timeline, range, seek: Seek::new(Target::Answer(1), range), hops: 0, first_answer: None }
    }

    /// Makes one hop.
    pub fn advance(&mut self) -> Poll<Counts> {
        self.hops += 1;
        let Poll::Ready(transition) = self.seek.advance(&mut self.timeline) else {
            let reached = self.seek.progress().map_or(0, |position| position.step);
            return ready_if(self.hops >= MAX_HOPS).map(|()| self.counts(Steps::MoreThan(reached)));
        };
        let position = transition.after;
        if self.first_answer.is_none() && position.answers > 0 {
            self.first_answer = Some(position.step);
            self.seek = Seek::new(Target::END, self.range);
            return Poll::Pending;
        }
        Poll::Ready(self.counts(self.steps_to_end(&position)))
    }

    fn steps_to_end(&self, furthest: &Position) -> Steps {
        if !self.timeline.is_last(furthest) {
            Steps::MoreThan(furthest.step)
        } else if self.timeline.fault().is_some() {
            Steps::Stopped(furthest.step)
        } else {
            Steps::Exactly(furthest.step)
        }
    }

    fn counts(&self, end: Steps) -> Counts {
        let first_answer = match (self.first_answer, end) {
            (Some(step), _) => Steps::Exactly(step),
            (None, Steps::Exactly(_)) => Steps::NoAnswer,
            (None, Steps::MoreThan(_) | Steps::NoAnswer | Steps::Stopped(_)) => end,
        };
        Counts { first_answer, end }
    }
}
