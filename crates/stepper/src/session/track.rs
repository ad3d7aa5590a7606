//! The scrubber's track: how far the search is known to go, and where its answers lie.

use super::Exploration;
use prolog::timeline::Range;
use std::collections::BTreeSet;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Track {
    pub first: u64,
    pub last: u64,
    /// Whether `last` is the true end, and not just as far as has been counted.
    pub is_known: bool,
    pub thumb: u64,
    /// Where the answers are, from 0 to `Track::LENGTH`.
    pub marks: BTreeSet<u32>,
}

impl Track {
    pub const LENGTH: u32 = 1000;

    /// `destination` is the step that a move under way is bound for.
    pub(super) fn new(exploration: &Exploration, range: Range, destination: Option<u64>) -> Track {
        let totals = exploration.survey().totals();
        // While a drag is under way the thumb stays under the pointer.
        let thumb = destination.filter(|&step| step <= totals.reached()).unwrap_or(exploration.position().step);
        let last = totals.reached().max(thumb).min(range.to);
        let first = range.from.min(last);
        let place = |step: u64| {
            let fraction = (step.clamp(first, last) - first) as f64 / (last - first).max(1) as f64;
            (fraction * f64::from(Track::LENGTH)) as u32
        };
        let marks = totals
            .answer_marks(exploration.timeline())
            .into_iter()
            .filter(|steps| *steps.end() >= first && *steps.start() <= last)
            .flat_map(|steps| place(*steps.start())..=place(*steps.end()))
            .collect();
        Track { first, last, is_known: totals.last().is_some() || last == range.to, thumb, marks }
    }
}
