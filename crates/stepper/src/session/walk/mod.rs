//! The walk: each screen that a deck or a loop shows, in order. These are the stops of the range, with the questions
//! and verdicts of predict, or else the pages of the proof.

mod planner;
#[cfg(test)]
mod tests;

use super::Exploration;
use super::predict::{Quiz, Stage};
use crate::options::{Claim, Options};
use planner::Planner;
pub(super) use planner::{MOST_STOPS, steps_of_walk};
use prolog::timeline::Transition;

#[derive(Clone, Debug)]
pub(super) enum Stop {
    Step(u64),
    /// A question or its verdict. The verdict may be shown at a later step than the one that was asked about.
    Quiz {
        step: u64,
        stage: Stage,
        asked_at: Transition,
    },
    Page(Claim),
}

impl Stop {
    /// None for a page, which leaves the step as it is.
    pub fn step(&self) -> Option<u64> {
        match *self {
            Stop::Step(step) | Stop::Quiz { step, .. } => Some(step),
            Stop::Page(_) => None,
        }
    }

    /// Whether a screen with this step and this stage of a quiz shows the stop, or comes after it.
    fn is_reached(&self, step: u64, stage: Option<Stage>) -> bool {
        match *self {
            Stop::Quiz { step: own_step, stage: own_stage, .. } if own_step == step => {
                stage.is_none_or(|stage| own_stage <= stage)
            }
            _ => self.step().is_some_and(|own_step| own_step <= step),
        }
    }
}

#[derive(Debug)]
pub(super) struct Walk {
    stops: Vec<Stop>,
    /// None once all stops are listed.
    planner: Option<Planner>,
    /// A copy of the search, which goes ahead of the screen to find the stops and to pose their questions.
    scout: Exploration,
}

impl Walk {
    pub fn through_range(exploration: &Exploration, options: &Options) -> Walk {
        Walk { stops: Vec::new(), planner: Some(Planner::new(options)), scout: exploration.fork() }
    }

    pub fn through_proof(exploration: &Exploration, options: &Options) -> Walk {
        let stops = options.claims.iter().copied().map(Stop::Page).collect();
        Walk { stops, planner: None, scout: exploration.fork() }
    }

    /// Does a small piece of the listing.
    pub fn advance(&mut self, options: &Options) {
        self.planner.take_if(|planner| planner.advance(&mut self.scout, options, &mut self.stops));
    }

    /// Makes do with the steps that have been found so far.
    pub fn cut_short(&mut self) {
        if let Some(planner) = &mut self.planner {
            planner.cut_short();
        }
    }

    /// None until all are listed.
    pub fn stops(&self) -> Option<&[Stop]> {
        self.planner.is_none().then_some(&self.stops)
    }

    /// The index of the stop that this screen shows, or else of the last one before it.
    pub fn place(&self, step: u64, quiz: Option<&Quiz>, claim: Claim) -> Option<usize> {
        let is_reached = |stop: &Stop| match stop {
            Stop::Page(page) => *page == claim,
            _ => stop.is_reached(step, quiz.map(Quiz::stage)),
        };
        Some(self.stops()?.iter().rposition(is_reached).unwrap_or(0))
    }

    /// The quiz as it stands at the stop with this index, if nobody has guessed.
    pub fn quiz_at(&mut self, index: usize, options: &Options) -> Option<Quiz> {
        let Stop::Quiz { stage, asked_at, .. } = self.stops.get(index)? else { return None };
        let mut quiz = pose_at(&mut self.scout, asked_at, options)?;
        while quiz.stage() != *stage {
            quiz = quiz.passed_on(&self.scout)?;
        }
        Some(quiz)
    }
}

fn pose_at(scout: &mut Exploration, at: &Transition, options: &Options) -> Option<Quiz> {
    scout.show(at.clone());
    Quiz::pose(scout, options.range, options.numerals)
}
