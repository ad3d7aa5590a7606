//! Counts the steps and the queens placed in one search, a hop at a time and within a bound.

use crate::options::Measure;
use crate::problem::{Problem, SpyPoints};
use prolog::Position;
use prolog::timeline::{Range, Seek, Target, Timeline, ready_if};
use std::task::Poll;

/// The most hops for one search. This bounds the time that a search with slow steps takes.
const MAX_HOPS: u32 = 1500;

/// How many steps a search takes, or how many queens it places, to reach its first answer or its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Steps {
    Exactly(u64),
    /// The search was followed this far without getting there.
    MoreThan(u64),
    /// The search ends without an answer.
    NoAnswer,
    /// An error or a limit of the engine stops the search here.
    Stopped(u64),
}

/// One measure of a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counts {
    pub first_answer: Steps,
    pub end: Steps,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Measures {
    pub steps: Counts,
    /// It is `None` for a program in which we cannot tell which steps place a queen.
    pub queens: Option<Counts>,
}

impl Measures {
    pub fn get(self, measure: Measure) -> Option<Counts> {
        match measure {
            Measure::Steps => Some(self.steps),
            Measure::Queens => self.queens,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Counter {
    timeline: Timeline,
    range: Range,
    seek: Seek,
    hops: u32,
    first_answer: Option<Position>,
    counts_queens: bool,
}

impl Counter {
    pub fn new(problem: &Problem, most_steps: u64) -> Counter {
        let range = Range { from: 0, to: most_steps };
        Counter {
            timeline: problem.timeline(),
            range,
            seek: Seek::new(Target::Answer(1), range),
            hops: 0,
            first_answer: None,
            counts_queens: problem.spy_points() == SpyPoints::Placements,
        }
    }

    /// Makes one hop.
    pub fn advance(&mut self) -> Poll<Measures> {
        self.hops += 1;
        let Poll::Ready(transition) = self.seek.advance(&mut self.timeline) else {
            let reached = || self.seek.progress().cloned().unwrap_or_default();
            return ready_if(self.hops >= MAX_HOPS).map(|()| self.measures(&reached()));
        };
        let position = transition.after;
        if self.first_answer.is_none() && position.answers > 0 {
            self.first_answer = Some(position);
            self.seek = Seek::new(Target::END, self.range);
            return Poll::Pending;
        }
        Poll::Ready(self.measures(&position))
    }

    fn measures(&self, furthest: &Position) -> Measures {
        // Each answer takes a queen, even if constraints alone place her, as on a board of one square.
        let queens = self.counts_queens.then(|| self.counts(furthest, |at| at.spy_uses.max(at.answers)));
        Measures { steps: self.counts(furthest, |position| position.step), queens }
    }

    fn counts(&self, furthest: &Position, amount: fn(&Position) -> u64) -> Counts {
        let end = if !self.timeline.is_last(furthest) {
            Steps::MoreThan(amount(furthest))
        } else if self.timeline.fault().is_some() {
            Steps::Stopped(amount(furthest))
        } else {
            Steps::Exactly(amount(furthest))
        };
        let first_answer = match (&self.first_answer, end) {
            (Some(position), _) => Steps::Exactly(amount(position)),
            (None, Steps::Exactly(_)) => Steps::NoAnswer,
            (None, Steps::MoreThan(_) | Steps::NoAnswer | Steps::Stopped(_)) => end,
        };
        Counts { first_answer, end }
    }
}
