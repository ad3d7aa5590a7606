//! The boards of a range of answers, for a picture that cannot be scrolled.

use super::Problem;
use prolog::Position;
use prolog::timeline::{Range, Seek, Target, Timeline};
use queens::Arrangement;
use std::task::Poll;

/// The answers are listed in pages of this many.
const PAGE: u64 = 100;
/// The most full-speed hops beyond the step that is shown, which take a few seconds in all.
const MAX_LONG_HOPS: u32 = 2000;

#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    /// The answer's number, counted from 1.
    pub number: u64,
    pub step: u64,
    pub arrangement: Arrangement,
}

/// How far a search was followed, and how many answers it had by then.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub step: u64,
    pub answers: u64,
    pub ending: Ending,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Ending {
    /// The search is still being followed.
    #[default]
    Searching,
    Complete,
    /// An error or a limit of the engine stopped the search.
    Stopped,
    /// The search is too long to follow to its end.
    GivenUp,
}

/// The page of answers that includes the latest one, and a count of all the answers. It has its own timeline, so the
/// result does not depend on earlier seeks.
#[derive(Debug)]
pub struct Solutions {
    timeline: Timeline,
    /// The number of the page's first answer.
    first: u64,
    listed: Vec<Solution>,
    tally: Tally,
    seek: Option<Seek>,
    long_hops: u32,
}

impl Solutions {
    pub fn new(problem: &Problem) -> Solutions {
        let timeline = problem.timeline();
        Solutions { timeline, first: 1, listed: Vec::new(), tally: Tally::default(), seek: None, long_hops: 0 }
    }

    pub fn listed(&self) -> &[Solution] {
        &self.listed
    }

    /// Whether the page has all the answers of the search.
    pub fn is_whole(&self) -> bool {
        self.tally.ending == Ending::Complete && self.listed.len() as u64 == self.tally.answers
    }

    pub fn tally(&self) -> Tally {
        self.tally
    }

    /// Makes one hop towards the answers that the picture at `shown` needs. Returns `Ready` once none is missing.
    pub fn advance(&mut self, problem: &Problem, shown: &Position) -> Poll<()> {
        let first = shown.answers.saturating_sub(1) / PAGE * PAGE + 1;
        if first != self.first {
            self.first = first;
            self.listed.clear();
        }
        let Some(target) = self.next_target(shown) else { return Poll::Ready(()) };
        let mut seek = match self.seek.take() {
            Some(seek) if *seek.target() == target => seek,
            _ => Seek::new(target, Range::ALL),
        };
        if seek.is_at_full_speed() && self.tally.step >= shown.step {
            self.long_hops += 1;
        }
        match seek.advance(&mut self.timeline) {
            Poll::Ready(transition) => self.arrive(problem, &transition.after, seek.target()),
            Poll::Pending => {
                if let Some(progress) = seek.progress() {
                    self.pass(progress);
                }
                self.seek = Some(seek);
            }
        }
        if self.long_hops >= MAX_LONG_HOPS && self.tally.ending == Ending::Searching {
            self.tally.ending = Ending::GivenUp;
        }
        Poll::Pending
    }

    fn next_target(&self, shown: &Position) -> Option<Target> {
        let is_searching = self.tally.ending == Ending::Searching;
        let next = self.first + self.listed.len() as u64;
        let is_known = next <= self.tally.answers.max(shown.answers);
        if next < self.first + PAGE && (is_searching || is_known) {
            Some(Target::Answer(next))
        } else {
            is_searching.then_some(Target::END)
        }
    }

    fn pass(&mut self, position: &Position) {
        if position.step > self.tally.step {
            self.tally.step = position.step;
            self.tally.answers = position.answers;
        }
    }

    fn arrive(&mut self, problem: &Problem, position: &Position, target: &Target) {
        self.pass(position);
        if *target == Target::Answer(position.answers) {
            let arrangement = problem.arrangement(self.timeline.inspector_at(position)).unwrap_or_default();
            self.listed.push(Solution { number: position.answers, step: position.step, arrangement });
        }
        if self.timeline.is_last(position) {
            self.tally.ending = if self.timeline.fault().is_some() { Ending::Stopped } else { Ending::Complete };
        }
    }
}
