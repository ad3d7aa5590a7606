//! Recovers the latest answers before a position by rerunning from checkpoints, in bounded time.

use super::{Run, Timeline};
use crate::{Position, QueryBindings};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The most answers that are listed, which is as many as fit on a slide.
const MOST_ANSWERS: u64 = 16;
/// The effort budget for finding the answers, which is that of a few hops.
const EFFORT: u32 = 1 << 22;
/// A smaller budget for a search with skip-ahead, whose checkpoints are too far apart for a long scan to pay off.
const EFFORT_WITH_SKIP_AHEAD: u32 = 1 << 18;

#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    /// The answer's number, counted from 1.
    pub number: u64,
    pub bindings: Rc<QueryBindings>,
}

/// A cache of the answers near the last position requested, so that each step need not find them again.
#[derive(Clone, Debug, Default)]
pub(super) struct KnownAnswers {
    by_number: BTreeMap<u64, Rc<QueryBindings>>,
    /// The number of the last answer that could not be found within the budget.
    out_of_reach: Option<u64>,
}

impl KnownAnswers {
    pub fn latest(&mut self, timeline: &mut Timeline, position: &Position) -> Vec<Answer> {
        let last = position.answers;
        let first = last.saturating_sub(MOST_ANSWERS) + 1;
        self.by_number.retain(|number, _| (first..=last).contains(number));
        let inspector = timeline.inspector_at(position);
        if inspector.at_answer() {
            self.by_number.insert(last, Rc::new(QueryBindings::read(inspector)));
        }

        let mut effort = if timeline.skip_ahead.is_some() { EFFORT_WITH_SKIP_AHEAD } else { EFFORT };
        let mut latest = Vec::new();
        for number in (first..=last).rev() {
            if !self.by_number.contains_key(&number) && self.out_of_reach != Some(number) {
                self.find(timeline, first, number, &mut effort);
            }
            let Some(bindings) = self.by_number.get(&number) else {
                self.out_of_reach = Some(number);
                break;
            };
            latest.push(Answer { number, bindings: bindings.clone() });
        }
        latest.reverse();
        latest
    }

    /// Steps from the nearest checkpoint to answer number `wanted`, caching each answer from number `first` on.
    fn find(&mut self, timeline: &mut Timeline, first: u64, wanted: u64, effort: &mut u32) {
        let Some(start) = timeline.checkpoints.latest(|position| position.answers < wanted).cloned() else { return };
        let Some(mut run) = Run::starting_at(timeline, &start) else { return };
        *effort = effort.saturating_sub(start.branch.len() as u32);
        let mut number = start.answers;
        while number < wanted && *effort > 0 {
            let effort_before = run.effort;
            let Some(further) = run.go_on(1) else { return };
            run = further;
            *effort = effort.saturating_sub(1 + run.effort - effort_before);
            if run.inspector().at_answer() {
                number += 1;
                if number >= first {
                    self.by_number.insert(number, Rc::new(QueryBindings::read(run.inspector())));
                }
            }
        }
    }
}
