//! Finds the step at which the selected goal has succeeded or failed. A branch alone does not tell which goals are
//! solved, so no `Target` can describe that step, and the engine has to examine each step in turn.

use super::{HOP_EFFORT, HOP_STEPS, Range, Run, Timeline};
use crate::{GoalId, Kind, Position};
use std::task::Poll;

#[derive(Clone, Debug)]
pub struct StepOver {
    /// The length of the branch when the goal was selected.
    depth: usize,
    /// The goal that is selected once this one has succeeded. It is `None` if an answer comes instead.
    successor: Option<GoalId>,
    /// The last step that need be examined.
    limit: u64,
    reached: Position,
}

impl StepOver {
    /// Starts at the goal that is selected at `from`. After a failure or an answer no goal is waiting to be solved, so
    /// the result is then the next step.
    pub fn new(timeline: &mut Timeline, from: &Position, range: Range) -> StepOver {
        let inspector = timeline.inspector_at(from);
        let is_waiting = from.kind != Kind::Fail && inspector.selected().is_some();
        let limit = if is_waiting { range.to } else { from.step + 1 };
        StepOver { depth: inspector.depth(), successor: inspector.pending().nth(1), limit, reached: from.clone() }
    }

    /// The step that the search has reached.
    pub fn progress(&self) -> u64 {
        self.reached.step
    }

    /// Makes one hop. The result is the step that solves the goal, or the last `fail` of a goal that has no solution.
    /// If the range ends or a fault comes first, it is the last step that can be made.
    pub fn advance(&mut self, timeline: &mut Timeline) -> Poll<u64> {
        let Some(mut run) = Run::starting_at(timeline, &self.reached) else { return Poll::Ready(self.reached.step) };
        while run.step() < self.reached.step + HOP_STEPS && run.effort < HOP_EFFORT {
            let before = run.step();
            if before + 1 >= self.limit {
                return Poll::Ready(self.limit);
            }
            let Some(further) = run.go_on(1) else { return Poll::Ready(before) };
            run = further;
            let inspector = run.inspector();
            match inspector.kind() {
                Kind::Fail => {}
                Kind::Resolve if inspector.depth() > self.depth => {
                    if inspector.selected() == self.successor {
                        return Poll::Ready(run.step());
                    }
                }
                Kind::Start | Kind::Resolve | Kind::Done => return Poll::Ready(before),
            }
        }
        self.reached = run.position();
        timeline.checkpoints.add(&self.reached);
        Poll::Pending
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::engine;
    use crate::timeline::{Target, finish, finish_within};

    const SOURCE: &str = "c(r). c(g). d(X) :- c(X), X = g. no :- c(X), X = b. loop :- between(1,inf,_), fail.";

    fn start(query: &str, from: u64, range: Range) -> (Timeline, StepOver) {
        let mut timeline = Timeline::new(engine(SOURCE, query));
        let here = timeline.reach(Target::Step(from), Range::ALL).after;
        let search = StepOver::new(&mut timeline, &here, range);
        (timeline, search)
    }

    #[test]
    fn it_lands_where_the_goal_has_succeeded_or_failed() {
        for (query, from, expected) in [
            ("d(X), c(Y)", 0, 5),
            ("d(X), c(Y)", 1, 2),
            ("d(X), c(Y)", 2, 3),
            ("d(X), c(Y)", 3, 4),
            ("d(X)", 0, 5),
            ("c(X), no", 1, 6),
            ("no", 0, 5),
            ("\\+ no, c(X)", 0, 7),
            ("c(X)", 1, 2),
            ("c(X), unknown", 1, 1),
            ("between(1,50000,X), X > 49999", 1, 2),
            ("once((between(1,50000,X), X > 49999)), c(Y)", 0, 100_003),
        ] {
            let (mut timeline, mut search) = start(query, from, Range::ALL);
            assert_eq!(finish(|| search.advance(&mut timeline)), expected, "{query} from {from}");
        }
    }

    #[test]
    fn an_endless_goal_is_searched_in_hops_up_to_the_end_of_the_range() {
        let (mut timeline, mut search) = start("loop", 0, Range::ALL);
        assert_eq!(finish_within(3, || search.advance(&mut timeline)), None);
        let (mut timeline, mut search) = start("loop", 0, Range { from: 0, to: 40_000 });
        assert_eq!(finish(|| search.advance(&mut timeline)), 40_000);
    }
}
