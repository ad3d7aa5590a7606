//! The steps that a slide walks through.

use super::{Arrival, By, Seek, Target, Timeline};

#[derive(Clone, Copy, PartialEq)]
pub struct Range {
    pub from: u64,
    pub to: u64,
}

impl Range {
    pub const ALL: Range = Range { from: 0, to: u64::MAX };
}

/// Lists the stops of a range, for a deck or an export. Those must end, so without `to` the list
/// ends at the first answer after its start, or at the tenth when moving by solution.
pub struct Stops {
    seek: Seek,
    by: By,
    range: Range,
    most: usize,
    /// Where the widget opens. If the list would end before that, it starts there instead.
    pub opening: Option<Target>,
    pub found: Vec<Arrival>,
    /// Whether the list reaches the end of the range, rather than `most` stops.
    pub complete: bool,
}

impl Stops {
    pub fn new(range: Range, by: By, most: usize) -> Stops {
        Stops {
            seek: Seek::new(Target::Step(range.from), range),
            by,
            range,
            most,
            opening: None,
            found: vec![],
            complete: false,
        }
    }

    /// Does one hop, and tells whether the list is finished.
    pub fn advance(&mut self, timeline: &mut Timeline) -> bool {
        let finished = self.extend(timeline);
        let Some(last) = self.found.last().map(|last| &last.at).filter(|_| finished) else { return finished };
        let has_more = !timeline.is_last(last) && last.step < self.range.to;
        let Some(opening) = self.opening.take().filter(|opening| has_more && !opening.reached(last)) else {
            return true;
        };
        (self.seek, self.found) = (Seek::new(opening, self.range), vec![]);
        false
    }

    fn extend(&mut self, timeline: &mut Timeline) -> bool {
        let Some(mut stop) = timeline.advance(&mut self.seek) else { return false };
        let answers = self.found.first().map_or(stop.at.answers, |first| first.at.answers);
        let last_answer = answers + if self.by == By::Solution { 10 } else { 1 };
        let open = self.range.to == u64::MAX;
        // By queen, the next stop can lie just past the answer.
        if open && stop.before.answers >= last_answer {
            stop = timeline.reach(Target::Answer(last_answer), self.range, u64::MAX).unwrap_or(stop);
        }
        if self.found.len() == self.most {
            return true;
        }
        self.complete =
            timeline.is_last(&stop.at) || stop.at.step >= self.range.to || (open && stop.at.answers >= last_answer);
        self.seek = Seek::new(self.by.next(&stop), self.range);
        self.found.push(stop);
        self.complete
    }
}
