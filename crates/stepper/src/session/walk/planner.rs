//! Finds the stops of a walk through a range: first its steps, and then what predict asks on the way.

use super::WalkStop;
use crate::options::Options;
use crate::session::Exploration;
use crate::session::predict::{Quiz, QuizState};
use prolog::timeline::{Stops, Target, Transition};
use std::task::{Poll, ready};

/// A deck gets one fragment for each stop, and slows down with many more than this.
pub const MOST_STOPS: usize = 2000;
/// One step may have a question about a slide, a question about a column, and their two verdicts.
const MOST_STOPS_OF_QUIZ: usize = 4;
/// The limit is a count and not a time, so that the speaker's window lists the same stops as the audience's.
const MOST_HOPS: u32 = 30_000;

/// The steps of the range, as many as a walk may have.
pub fn steps_of_walk(options: &Options) -> Stops {
    Stops::new(options.range, options.by.stride(), MOST_STOPS).within_hops(MOST_HOPS)
}

#[derive(Debug)]
pub struct Planner {
    /// A copy of the search, which goes ahead of the screen to find the steps and to pose their questions.
    scout: Exploration,
    steps: Stops,
    /// The step to ask about next, or `None` before the first.
    next: Option<Transition>,
    stops: Vec<WalkStop>,
}

impl Planner {
    pub fn new(exploration: &Exploration, options: &Options) -> Planner {
        let steps = steps_of_walk(options).opening_at(options.start.clone());
        Planner { scout: exploration.fork(), steps, next: None, stops: Vec::new() }
    }

    pub fn cut_short(&mut self) {
        self.steps.give_up();
    }

    /// Makes one hop, or adds the stops of one step. The result is all the stops.
    pub(in crate::session) fn advance(&mut self, options: &Options) -> Poll<Vec<WalkStop>> {
        ready!(self.steps.advance(self.scout.timeline_mut()));
        if !options.predict.is_on() {
            return Poll::Ready(self.steps.found().iter().map(|found| WalkStop::Step(found.after.step)).collect());
        }
        if let Some(here) = self.next.take().or_else(|| self.steps.found().first().cloned()) {
            self.next = self.add_quiz(&here, options).or_else(|| self.add_step(&here));
        }
        let is_complete = self.next.is_none() || self.stops.len() + MOST_STOPS_OF_QUIZ > MOST_STOPS;
        if is_complete { Poll::Ready(std::mem::take(&mut self.stops)) } else { Poll::Pending }
    }

    /// Adds what is asked at this step, and returns the step of the answer. Returns `None` if nothing is asked
    /// whose answer lies within the walk.
    fn add_quiz(&mut self, here: &Transition, options: &Options) -> Option<Transition> {
        let last_step = self.steps.found().last()?.after.step;
        self.scout.show(here.clone());
        let first = Quiz::pose(&mut self.scout, options.range, options.numerals);
        let mut next = first.filter(|quiz| quiz.outcome().step <= last_step);
        let outcome = next.as_ref()?.outcome().step;
        while let Some(quiz) = next {
            let step = if quiz.is_open() { None } else { quiz.step_to_show() };
            let state = QuizState { asked_at: here.after.step, phase: quiz.phase(), guess: None };
            self.stops.push(WalkStop::Quiz { step: step.unwrap_or(state.asked_at), state });
            next = quiz.passed_on(&self.scout);
        }
        Some(self.scout.timeline_mut().reach(Target::Step(outcome), options.range))
    }

    /// Adds this step unless a verdict shows it already, and returns the next.
    fn add_step(&mut self, here: &Transition) -> Option<Transition> {
        let step = here.after.step;
        if self.stops.last().and_then(WalkStop::step) != Some(step) {
            self.stops.push(WalkStop::Step(step));
        }
        self.steps.found().iter().find(|found| found.after.step > step).cloned()
    }
}
