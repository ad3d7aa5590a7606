//! Recovers the latest answers before a position by rerunning from checkpoints, in bounded time.

use super::{Run, Timeline};
use crate::{Inspector, Position, QueryBindings};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The most answers that are listed, which bounds the memory that they take.
const MOST_ANSWERS: u64 = 250;
/// A search with skip-ahead has far too many steps between its answers to list as many.
const MOST_ANSWERS_WITH_SKIP_AHEAD: u64 = 16;
/// The effort budget for finding the answers, which is that of a few hops.
const EFFORT: u32 = 1 << 22;
/// A smaller budget for a search with skip-ahead, whose checkpoints are too far apart for a long scan to pay off.
const EFFORT_WITH_SKIP_AHEAD: u32 = 1 << 18;

#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    /// The answer's number, counted from 1.
    pub number: u64,
    pub bindings: Rc<QueryBindings>,
    /// Whether the answer leaves no choice point, so that a top level would not offer to look for another.
    pub is_final: bool,
}

impl Answer {
    fn read(number: u64, inspector: &Inspector) -> Answer {
        let is_final = inspector.choice_points().next().is_none();
        Answer { number, bindings: Rc::new(QueryBindings::read(inspector)), is_final }
    }
}

/// A cache of the answers near the last position requested, so that each step need not find them again.
#[derive(Clone, Debug, Default)]
pub(super) struct KnownAnswers {
    by_number: BTreeMap<u64, Answer>,
    /// The number of the last answer that could not be found within the budget.
    out_of_reach: Option<u64>,
}

impl KnownAnswers {
    pub fn latest(&mut self, timeline: &mut Timeline, position: &Position) -> Vec<Answer> {
        let last = position.answers;
        let most = if timeline.skip_ahead.is_some() { MOST_ANSWERS_WITH_SKIP_AHEAD } else { MOST_ANSWERS };
        let first = last.saturating_sub(most) + 1;
        self.by_number.retain(|number, _| (first..=last).contains(number));
        let inspector = timeline.inspector_at(position);
        if inspector.at_answer() {
            self.by_number.insert(last, Answer::read(last, inspector));
        }

        let mut effort = if timeline.skip_ahead.is_some() { EFFORT_WITH_SKIP_AHEAD } else { EFFORT };
        let mut latest = Vec::new();
        for number in (first..=last).rev() {
            if !self.by_number.contains_key(&number) && self.out_of_reach != Some(number) {
                self.find(timeline, first, number, &mut effort);
            }
            let Some(answer) = self.by_number.get(&number) else {
                self.out_of_reach = Some(number);
                break;
            };
            latest.push(answer.clone());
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
                    self.by_number.entry(number).or_insert_with(|| Answer::read(number, run.inspector()));
                }
            }
        }
    }
}
