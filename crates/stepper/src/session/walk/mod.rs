//! The walk: each screen that a deck or a loop shows, in order. These are the stops of the range, with the questions
//! and verdicts of predict, or else the pages of the proof.

mod planner;
#[cfg(test)]
mod tests;

use super::Exploration;
use super::predict::{Quiz, QuizPhase};
use crate::options::{Claim, Key, Options, Setting, Settings};
use planner::Planner;
pub(super) use planner::{MOST_STOPS, steps_of_walk};
use prolog::timeline::Transition;
use std::task::{Poll, ready};

#[derive(Clone, Debug)]
pub(super) enum WalkStop {
    Step(u64),
    /// A question or its verdict. The verdict may be shown at a later step than the one that was asked about.
    Quiz {
        step: u64,
        phase: QuizPhase,
        asked_at: Transition,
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

    /// The changes that open a widget on this stop, for printing. A page that `claim` names is printed instead.
    pub fn printed_settings(&self, settings: &Settings) -> Vec<Setting> {
        match *self {
            WalkStop::Page(_) if settings.is_set(Key::Claim) => Vec::new(),
            WalkStop::Page(claim) => vec![Setting::Claim(Some(claim))],
            WalkStop::Step(step) | WalkStop::Quiz { step, .. } => {
                vec![Setting::Solution(None), Setting::Step(Some(step))]
            }
        }
    }

    /// Whether a screen with this step and this phase of a quiz shows the stop, or comes after it.
    fn is_reached(&self, step: u64, phase: Option<QuizPhase>) -> bool {
        match *self {
            WalkStop::Quiz { step: own_step, phase: own_phase, .. } if own_step == step => {
                phase.is_none_or(|phase| own_phase <= phase)
            }
            _ => self.step().is_some_and(|own_step| own_step <= step),
        }
    }
}

#[derive(Debug)]
pub(super) struct Walk {
    stops: Vec<WalkStop>,
    /// The planner is dropped once all stops are listed.
    planner: Option<Planner>,
    /// A copy of the search, which goes ahead of the screen to find the stops and to pose their questions.
    scout: Exploration,
}

impl Walk {
    pub fn through_range(exploration: &Exploration, options: &Options) -> Walk {
        Walk { stops: Vec::new(), planner: Some(Planner::new(options)), scout: exploration.fork() }
    }

    pub fn through_proof(exploration: &Exploration, options: &Options) -> Walk {
        let stops = options.claims.iter().copied().map(WalkStop::Page).collect();
        Walk { stops, planner: None, scout: exploration.fork() }
    }

    /// Makes one hop of the listing. The result is the number of stops.
    pub fn advance(&mut self, options: &Options) -> Poll<usize> {
        if let Some(planner) = &mut self.planner {
            ready!(planner.advance(&mut self.scout, options, &mut self.stops));
            self.planner = None;
        }
        Poll::Ready(self.stops.len())
    }

    /// Ends the listing with the steps that have been found so far.
    pub fn cut_short(&mut self) {
        if let Some(planner) = &mut self.planner {
            planner.cut_short();
        }
    }

    /// The stops, once all are listed.
    pub fn stops(&self) -> Option<&[WalkStop]> {
        self.planner.is_none().then_some(&self.stops)
    }

    /// The index of the stop that this screen shows, or else of the last one before it.
    pub fn place(&self, step: u64, quiz: Option<&Quiz>, claim: Claim) -> Option<usize> {
        let is_reached = |stop: &WalkStop| match stop {
            WalkStop::Page(page) => *page == claim,
            _ => stop.is_reached(step, quiz.map(Quiz::phase)),
        };
        Some(self.stops()?.iter().rposition(is_reached).unwrap_or(0))
    }

    /// The quiz as it stands at the stop with this index, if nobody has guessed.
    pub fn quiz_at(&mut self, index: usize, options: &Options) -> Option<Quiz> {
        let WalkStop::Quiz { phase, asked_at, .. } = self.stops.get(index)? else { return None };
        let mut quiz = pose_at(&mut self.scout, asked_at, options)?;
        while quiz.phase() != *phase {
            quiz = quiz.passed_on(&self.scout)?;
        }
        Some(quiz)
    }
}

fn pose_at(scout: &mut Exploration, at: &Transition, options: &Options) -> Option<Quiz> {
    scout.show(at.clone());
    Quiz::pose(scout, options.range, options.numerals)
}
