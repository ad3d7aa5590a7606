//! Lists the stops of the range in the background, so that stepping need not wait for it.

use crate::options::{By, Options};
use crate::problem::Problem;
use crate::session::Exploration;
use crate::session::walk::steps_of_walk;
use prolog::timeline::{Range, Stops, Timeline};
use std::rc::Rc;

#[derive(Debug)]
pub(super) struct Count {
    problem: Rc<Problem>,
    range: Range,
    by: By,
    timeline: Timeline,
    stops: Stops,
    /// Those of `stops`, once it is complete.
    steps: Vec<u64>,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub(super) enum Outcome<'a> {
    Counting,
    Steps(&'a [u64]),
    TooMany,
    TooFar,
}

impl Count {
    pub fn start(exploration: &Exploration, options: &Options) -> Count {
        Count {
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
        self.outcome() == Outcome::Counting
    }

    pub fn advance(&mut self) {
        let _ = self.stops.advance(&mut self.timeline);
        if self.stops.is_complete() {
            self.steps = self.stops.found().iter().map(|stop| stop.after.step).collect();
        }
    }

    pub fn outcome(&self) -> Outcome<'_> {
        if self.stops.is_complete() {
            Outcome::Steps(&self.steps)
        } else if self.stops.has_given_up() {
            Outcome::TooFar
        } else if self.stops.is_finished() {
            Outcome::TooMany
        } else {
            Outcome::Counting
        }
    }
}
