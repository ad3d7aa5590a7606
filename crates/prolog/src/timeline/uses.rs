//! Finds the nearest step that uses a given clause. Positions do not count the uses of each clause, so no `Target` can
//! describe that step, and the engine has to examine each step in turn.

use super::{HOP_EFFORT, HOP_STEPS, Range, Run, Seek, Target, Timeline};
use crate::{Kind, Position};
use std::task::Poll;

/// The length of the first stretch in a backward search. Each stretch is scanned forwards, and each earlier stretch is
/// twice as long.
const FIRST_STRETCH: u64 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Back,
}

#[derive(Clone, Debug)]
pub struct UseSearch {
    pub clause: usize,
    pub direction: Direction,
    range: Range,
    /// The stretch being scanned: the steps after `start`, up to and including `end`.
    start: u64,
    end: u64,
    activity: Activity,
    /// The last use so far in this stretch.
    latest: Option<u64>,
}

#[derive(Clone, Debug)]
enum Activity {
    /// Seeking the start of the stretch.
    Approaching(Seek),
    Scanning(Position),
}

impl UseSearch {
    /// Starts a search for the first use after step `from`, or the last use before it, depending on `direction`.
    pub fn new(clause: usize, direction: Direction, from: u64, range: Range) -> UseSearch {
        let activity = Activity::Approaching(Seek::new(Target::Step(from), Range::ALL));
        let mut search = UseSearch { clause, direction, range, start: from, end: range.to, activity, latest: None };
        if direction == Direction::Back {
            search.take_stretch(from.saturating_sub(1), FIRST_STRETCH);
        }
        search
    }

    /// The step that the search has reached.
    pub fn progress(&self) -> u64 {
        match (&self.activity, self.direction) {
            (Activity::Scanning(position), Direction::Forward) => position.step,
            (Activity::Approaching(_), Direction::Forward) => self.start,
            (_, Direction::Back) => self.end,
        }
    }

    /// Makes one hop. The result is the step that uses the clause, if there is one.
    pub fn advance(&mut self, timeline: &mut Timeline) -> Poll<Option<u64>> {
        match &mut self.activity {
            Activity::Approaching(seek) => {
                if let Poll::Ready(transition) = seek.advance(timeline) {
                    self.activity = Activity::Scanning(transition.after);
                }
                Poll::Pending
            }
            Activity::Scanning(position) if position.step < self.end && !timeline.is_last(position) => {
                let from = position.clone();
                self.scan(timeline, &from)
            }
            Activity::Scanning(_) => self.finish_stretch(),
        }
    }

    /// Looks at the steps of one hop, which starts at `from`.
    fn scan(&mut self, timeline: &mut Timeline, from: &Position) -> Poll<Option<u64>> {
        let Some(mut run) = Run::starting_at(timeline, from) else { return self.finish_stretch() };
        let end = self.end.min(from.step + HOP_STEPS);
        while run.step() < end && run.effort < HOP_EFFORT && run.inspector().kind() != Kind::Done {
            let Some(further) = run.go_on(1) else { return self.finish_stretch() };
            run = further;
            if run.inspector().clause_used() == Some(self.clause) {
                self.latest = Some(run.step());
                if self.direction == Direction::Forward {
                    return self.finish_stretch();
                }
            }
        }
        let position = run.position();
        timeline.checkpoints.add(&position);
        self.activity = Activity::Scanning(position);
        Poll::Pending
    }

    fn finish_stretch(&mut self) -> Poll<Option<u64>> {
        if let Some(step) = self.latest {
            return Poll::Ready(Some(step));
        }
        if self.direction == Direction::Forward || self.start == self.earliest_start() {
            return Poll::Ready(None);
        }
        self.take_stretch(self.start, 2 * (self.end - self.start));
        Poll::Pending
    }

    fn take_stretch(&mut self, end: u64, length: u64) {
        self.end = end;
        self.start = end.saturating_sub(length).max(self.earliest_start());
        self.activity = Activity::Approaching(Seek::new(Target::Step(self.start), Range::ALL));
    }

    /// The lowest value of `start`. It is one before the range, so that the range's first step is scanned too.
    fn earliest_start(&self) -> u64 {
        self.range.from.saturating_sub(1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rule;
    use crate::testing::queens;
    use crate::timeline::finish;
    use crate::timeline::testing::straight_run;
    use fastrand::Rng;

    #[test]
    fn it_finds_the_use_that_a_straight_run_has() {
        let mut timeline = Timeline::new(queens(8, Rule::Leftmost));
        let run = straight_run(queens(8, Rule::Leftmost), usize::MAX);
        let last = run.len() as u64 - 1;
        let mut rng = Rng::with_seed(3);
        for _ in 0..200 {
            let here = rng.choice([0, 9, 10, last, rng.clone().u64(..last)]).unwrap();
            let near = Range { from: here.saturating_sub(rng.u64(..9)), to: here + rng.u64(..9) };
            let range = if rng.bool() { Range::ALL } else { near };
            let clause = rng.usize(..4);
            let direction = if rng.bool() { Direction::Forward } else { Direction::Back };
            let is_use = |step: &u64| run[*step as usize].clause() == Some(clause);
            let expected = match direction {
                Direction::Forward => (here + 1..=range.to.min(last)).find(is_use),
                Direction::Back => (range.from..here).rfind(is_use),
            };
            let mut search = UseSearch::new(clause, direction, here, range);
            assert_eq!(finish(|| search.advance(&mut timeline)), expected, "{search:?}");
        }
    }
}
