//! Lists the stops of the range in the background, so that stepping need not wait for it.

use crate::options::{By, Options};
use crate::problem::Problem;
use crate::session::Exploration;
use crate::session::walk::steps_of_walk;
use prolog::timeline::{Range, Stops, Timeline};
use std::rc::Rc;
use std::task::{Poll, ready};

#[derive(Debug)]
pub(super) struct StopCount {
    problem: Rc<Problem>,
    range: Range,
    by: By,
    timeline: Timeline,
    stops: Stops,
    /// The step of each stop, once the list is complete.
    steps: Vec<u64>,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub(super) enum CountedStops<'a> {
    Counting,
    Steps(&'a [u64]),
    TooMany,
    TooFar,
}

impl StopCount {
    pub fn start(exploration: &Exploration, options: &Options) -> StopCount {
        StopCount {
            problem: exploration.problem().clone(),
            range: options.range,
            by: options.by,
            timeline: exploration.timeline().clone(),
            stops: steps_of_walk(options),
            steps: Vec::new(),
        }
    }

    pub fn is_of(&self, exploration: &Exploration, options: &Options) -> bool {
        Rc::ptr_eq(&self.problem, exploration.problem()) && self.range == options.range && self.by == options.by
    }

    pub fn is_counting(&self) -> bool {
        self.result() == CountedStops::Counting
    }

    pub fn advance(&mut self) -> Poll<()> {
        ready!(self.stops.advance(&mut self.timeline));
        if self.stops.is_complete() {
            self.steps = self.stops.found().iter().map(|stop| stop.after.step).collect();
        }
        Poll::Ready(())
    }

    pub fn result(&self) -> CountedStops<'_> {
        if self.stops.is_complete() {
            CountedStops::Steps(&self.steps)
        } else if self.stops.has_given_up() {
            CountedStops::TooFar
        } else if self.stops.is_finished() {
            CountedStops::TooMany
        } else {
            CountedStops::Counting
        }
    }
}
