//! Lists the stops of a range, for a slide deck or an export. A stop is a step on which a `Stride` lands.

use super::{Range, Seek, Stride, Target, Timeline, Transition, ready_if};
use crate::Position;
use std::task::Poll;

/// How many answers an open range covers when the stride is `Answer`. With any other stride it covers one.
const ANSWERS_BY_ANSWER: u64 = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ListingStatus {
    Listing,
    /// The list reaches the end of the range.
    Complete,
    /// The range has more stops than were asked for.
    CutShort,
    /// The next stop was not found within the hops allowed.
    GivenUp,
}

/// Sliced work that lists the stops of a range. A deck or an export must be finite, so an open range ends at an answer.
#[derive(Debug)]
pub struct Stops {
    range: Range,
    stride: Stride,
    most: usize,
    hops_left: Option<u32>,
    opening: Option<Target>,
    seek: Seek,
    found: Vec<Transition>,
    status: ListingStatus,
}

impl Stops {
    /// Lists no more than `most` stops.
    pub fn new(range: Range, stride: Stride, most: usize) -> Stops {
        let seek = Seek::new(Target::Step(range.from), range);
        Stops {
            range,
            stride,
            most,
            hops_left: None,
            opening: None,
            seek,
            found: Vec::new(),
            status: ListingStatus::Listing,
        }
    }

    /// If the list would end before reaching `opening`, makes it start at `opening` instead.
    pub fn opening_at(self, opening: Target) -> Stops {
        Stops { opening: Some(opening), ..self }
    }

    /// Makes the listing give up after `hops` hops.
    pub fn within_hops(self, hops: u32) -> Stops {
        Stops { hops_left: Some(hops), ..self }
    }

    /// Ends the listing with the stops found so far.
    pub fn give_up(&mut self) {
        if !self.is_finished() {
            self.status = ListingStatus::GivenUp;
        }
    }

    pub fn has_given_up(&self) -> bool {
        self.status == ListingStatus::GivenUp
    }

    pub fn found(&self) -> &[Transition] {
        &self.found
    }

    /// How far the search for the next stop has got.
    pub fn step_reached(&self) -> u64 {
        self.seek.progress().map_or(0, |position| position.step)
    }

    pub fn is_finished(&self) -> bool {
        self.status != ListingStatus::Listing
    }

    /// Whether the list reaches the end of the range, as opposed to being truncated or given up.
    pub fn is_complete(&self) -> bool {
        self.status == ListingStatus::Complete
    }

    /// Makes one hop, unless the list is finished.
    pub fn advance(&mut self, timeline: &mut Timeline) -> Poll<()> {
        if !self.is_finished() {
            self.hop(timeline);
        }
        ready_if(self.is_finished())
    }

    fn hop(&mut self, timeline: &mut Timeline) {
        match &mut self.hops_left {
            Some(0) => return self.give_up(),
            Some(hops) => *hops -= 1,
            None => {}
        }
        let Poll::Ready(stop) = self.seek.advance(timeline) else { return };
        if self.found.len() == self.most {
            self.status = ListingStatus::CutShort;
        } else {
            self.add(timeline, stop);
        }
        if self.is_finished() {
            self.restart_if_opening_is_missed(timeline);
        }
    }

    fn add(&mut self, timeline: &mut Timeline, mut stop: Transition) {
        if self.range.is_open() {
            let first = self.found.first().unwrap_or(&stop);
            let last_answer = first.after.answers + self.answers_to_take_in();
            // An answer need not be a spy point, so a stop can overshoot the last answer.
            if stop.before.answers >= last_answer {
                stop = timeline.reach(Target::Answer(last_answer), self.range);
            }
            if stop.after.answers >= last_answer {
                self.status = ListingStatus::Complete;
            }
        }
        if self.ends_range(timeline, &stop.after) {
            self.status = ListingStatus::Complete;
        }
        self.seek = Seek::new(self.stride.next(&stop), self.range);
        self.found.push(stop);
    }

    fn answers_to_take_in(&self) -> u64 {
        match self.stride {
            Stride::Answer => ANSWERS_BY_ANSWER,
            Stride::Step | Stride::SpyPoint | Stride::Own => 1,
        }
    }

    fn ends_range(&self, timeline: &Timeline, position: &Position) -> bool {
        timeline.is_last(position) || position.step >= self.range.to
    }

    fn restart_if_opening_is_missed(&mut self, timeline: &Timeline) {
        let Some(opening) = self.opening.take() else { return };
        let Some(last) = self.found.last() else { return };
        if !self.ends_range(timeline, &last.after) && !opening.reached(&last.after) {
            self.seek = Seek::new(opening, self.range);
            self.found.clear();
            self.status = ListingStatus::Listing;
        }
    }
}
