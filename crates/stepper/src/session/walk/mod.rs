//! The walk: each screen that a deck or a loop shows, in order. These are the stops of the range, with the questions
//! and verdicts of predict, or else the pages of the proof.

mod planner;
#[cfg(test)]
mod tests;

use super::Exploration;
use super::predict::{QuizPhase, QuizState};
use crate::options::{Claim, Options};
use planner::Planner;
pub(super) use planner::{MOST_STOPS, steps_of_walk};
use std::task::{Poll, ready};

#[derive(Clone, Copy, Debug)]
pub(super) enum WalkStop {
    Step(u64),
    /// A question or its verdict, as it stands if nobody has guessed.
    Quiz {
        step: u64,
        state: QuizState,
    },
    Page(Claim),
}

impl WalkStop {
    /// The step that the stop shows. A page has none, since it leaves the step as it is.
    pub fn step(&self) -> Option<u64> {
        match *self {
            WalkStop::Step(step) | WalkStop::Quiz { step, .. } => Some(step),
            WalkStop::Page(_) => None,
        }
    }

    pub fn quiz(&self) -> Option<QuizState> {
        match *self {
            WalkStop::Quiz { state, .. } => Some(state),
            WalkStop::Step(_) | WalkStop::Page(_) => None,
        }
    }

    /// Whether a screen with this step and this phase of a quiz shows the stop, or comes after it.
    fn is_reached(&self, step: u64, phase: Option<QuizPhase>) -> bool {
        match *self {
            WalkStop::Quiz { step: own_step, state } if own_step == step => {
                phase.is_none_or(|phase| state.phase <= phase)
            }
            _ => self.step().is_some_and(|own_step| own_step <= step),
        }
    }
}

/// The stops are listed only when a deck or a loop asks for them.
#[derive(Debug, Default)]
pub(super) enum Walk {
    #[default]
    Unlisted,
    Listing(Box<Planner>),
    Listed(Vec<WalkStop>),
}

impl Walk {
    /// Makes one hop of the listing. The result is the number of stops.
    pub fn advance(&mut self, exploration: &Exploration, options: &Options) -> Poll<usize> {
        match self {
            Walk::Unlisted if exploration.shows_proof(options) => {
                *self = Walk::Listed(options.claims.iter().copied().map(WalkStop::Page).collect());
            }
            Walk::Unlisted => {
                *self = Walk::Listing(Box::new(Planner::new(exploration, options)));
                return Poll::Pending;
            }
            Walk::Listing(planner) => *self = Walk::Listed(ready!(planner.advance(options))),
            Walk::Listed(_) => {}
        }
        Poll::Ready(self.stops().len())
    }

    /// Ends the listing with the steps that have been found so far.
    pub fn cut_short(&mut self) {
        if let Walk::Listing(planner) = self {
            planner.cut_short();
        }
    }

    pub fn is_listed(&self) -> bool {
        matches!(self, Walk::Listed(_))
    }

    /// The stops. There are none until all are listed.
    pub fn stops(&self) -> &[WalkStop] {
        match self {
            Walk::Listed(stops) => stops,
            Walk::Unlisted | Walk::Listing(_) => &[],
        }
    }

    /// The index of the stop that this screen shows, or else of the last one before it.
    pub fn place(&self, step: u64, quiz: Option<QuizState>, claim: Claim) -> Option<usize> {
        let is_reached = |stop: &WalkStop| match stop {
            WalkStop::Page(page) => *page == claim,
            _ => stop.is_reached(step, quiz.map(|quiz| quiz.phase)),
        };
        self.is_listed().then(|| self.stops().iter().rposition(is_reached).unwrap_or(0))
    }
}
