//! Finds the stops of a walk through a range: first its steps, and then what predict asks on the way.

use super::{WalkStop, pose_at};
use crate::options::Options;
use crate::session::Exploration;
use prolog::timeline::{Stops, Target, Transition, ready_if};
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
    steps: Stops,
    /// The step to ask about next, or `None` before the first.
    next: Option<Transition>,
}

impl Planner {
    pub fn new(options: &Options) -> Planner {
        Planner { steps: steps_of_walk(options).opening_at(options.start.clone()), next: None }
    }

    pub fn cut_short(&mut self) {
        self.steps.give_up();
    }

    /// Makes one hop, or adds the stops of one step. It is ready when `stops` is complete.
    pub fn advance(&mut self, scout: &mut Exploration, options: &Options, stops: &mut Vec<WalkStop>) -> Poll<()> {
        ready!(self.steps.advance(scout.timeline_mut()));
        if !options.predict.is_on() {
            stops.extend(self.steps.found().iter().map(|found| WalkStop::Step(found.after.step)));
            return Poll::Ready(());
        }
        let Some(here) = self.next.take().or_else(|| self.steps.found().first().cloned()) else {
            return Poll::Ready(());
        };
        self.next = self.add_quiz(&here, scout, options, stops).or_else(|| self.add_step(&here, stops));
        ready_if(self.next.is_none() || stops.len() + MOST_STOPS_OF_QUIZ > MOST_STOPS)
    }

    /// Adds what is asked at this step, and returns the step of the answer. Returns `None` if nothing is asked
    /// whose answer lies within the walk.
    fn add_quiz(
        &self,
        here: &Transition,
        scout: &mut Exploration,
        options: &Options,
        stops: &mut Vec<WalkStop>,
    ) -> Option<Transition> {
        let last_step = self.steps.found().last()?.after.step;
        let first = pose_at(scout, here, options).filter(|quiz| quiz.outcome().step <= last_step)?;
        let outcome = first.outcome().step;
        let mut next = Some(first);
        while let Some(quiz) = next {
            let step = if quiz.is_open() { None } else { quiz.step_to_show() };
            stops.push(WalkStop::Quiz {
                step: step.unwrap_or(here.after.step),
                phase: quiz.phase(),
                asked_at: here.clone(),
            });
            next = quiz.passed_on(scout);
        }
        Some(scout.timeline_mut().reach(Target::Step(outcome), options.range))
    }

    /// Adds this step unless a verdict shows it already, and returns the next.
    fn add_step(&self, here: &Transition, stops: &mut Vec<WalkStop>) -> Option<Transition> {
        let step = here.after.step;
        if stops.last().and_then(WalkStop::step) != Some(step) {
            stops.push(WalkStop::Step(step));
        }
        self.steps.found().iter().find(|found| found.after.step > step).cloned()
    }
}
