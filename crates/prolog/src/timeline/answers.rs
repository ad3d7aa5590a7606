//! The latest answers before a position, found again from the checkpoints in bounded time.

use super::Timeline;
use crate::{Position, QueryBindings};
use std::collections::BTreeMap;
use std::rc::Rc;

/// As many as a slide has lines for.
const MOST_ANSWERS: u64 = 16;
/// What looking for them may cost: a few hops.
const EFFORT: u32 = 1 << 22;
/// A search that skips ahead has its checkpoints too far apart for a long look to be worth it.
const EFFORT_WITH_SKIP_AHEAD: u32 = 1 << 18;

#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    /// From 1.
    pub number: u64,
    pub bindings: Rc<QueryBindings>,
}

/// Those near the last position asked about, so that a step need not look again.
#[derive(Clone, Debug, Default)]
pub(super) struct KnownAnswers {
    by_number: BTreeMap<u64, Rc<QueryBindings>>,
    /// The last that was given up on.
    out_of_reach: Option<u64>,
}

impl Timeline {
    /// The last few up to and including `position`, the oldest first and with no gap. They are fewer if it would take
    /// long to find more.
    pub fn latest_answers(&mut self, position: &Position) -> Vec<Answer> {
        let last = position.answers;
        let first = last.saturating_sub(MOST_ANSWERS) + 1;
        self.answers.by_number.retain(|number, _| (first..=last).contains(number));
        self.machine.restore(position);
        if self.machine.at_answer() {
            self.answers.by_number.insert(last, Rc::new(self.machine.query_bindings()));
        }

        let mut effort = if self.skip_ahead.is_some() { EFFORT_WITH_SKIP_AHEAD } else { EFFORT };
        let mut latest = Vec::new();
        for number in (first..=last).rev() {
            if !self.answers.by_number.contains_key(&number) && self.answers.out_of_reach != Some(number) {
                self.find_answers(first, number, &mut effort);
            }
            let Some(bindings) = self.answers.by_number.get(&number) else {
                self.answers.out_of_reach = Some(number);
                break;
            };
            latest.push(Answer { number, bindings: bindings.clone() });
        }
        latest.reverse();
        latest
    }

    /// Steps from the nearest checkpoint to answer `wanted`, and notes each answer from number `first` on.
    fn find_answers(&mut self, first: u64, wanted: u64, effort: &mut u32) {
        let Some(start) = self.checkpoints.latest(|position| position.answers < wanted) else { return };
        self.machine.restore(start);
        *effort = effort.saturating_sub(self.machine.depth() as u32);
        let mut number = start.answers;
        while number < wanted && *effort > 0 && self.machine.step().is_ok() {
            *effort = effort.saturating_sub(1 + self.machine.effort());
            if self.machine.at_answer() {
                number += 1;
                if number >= first {
                    self.answers.by_number.insert(number, Rc::new(self.machine.query_bindings()));
                }
            }
        }
    }
}
