//! The answers that the gallery has in sight, and their symmetry classes on request.

use crate::queens::symmetry_class;
use crate::timeline::{Range, Seek, Target, Timeline};

/// Grouping keeps every answer, so this bounds its memory.
const MAX_GROUPED: usize = 50_000;

pub struct Answer {
    /// From 1.
    pub number: usize,
    pub step: u64,
    /// `Cs`, with 0 for no queen.
    rows: Box<[u8]>,
}

impl Answer {
    pub fn columns(&self) -> Vec<Option<usize>> {
        self.rows.iter().map(|&row| (row > 0).then_some(row.into())).collect()
    }
}

#[derive(Default)]
pub struct Gallery {
    /// The numbers of the answers in sight, and those of them that have been found.
    pub wanted: std::ops::Range<usize>,
    in_sight: Vec<Answer>,
    /// How many answers are known to exist, and whether those are all.
    pub found: usize,
    pub complete: bool,
    pub grouped: bool,
    /// The classes of the first `classified` answers, in order of their first members.
    pub classes: Vec<Vec<Answer>>,
    pub classified: usize,
    /// Each class's key and index, sorted.
    keys: Vec<(Vec<u8>, usize)>,
    seek: Option<Seek>,
}

impl Gallery {
    pub fn get(&self, number: usize) -> Option<&Answer> {
        self.in_sight.iter().find(|answer| answer.number == number)
    }

    /// The answer to find next. A class can get a member from anywhere, so grouping wants them all.
    pub fn missing(&self) -> Option<usize> {
        let next = match self.grouped {
            true => Some(self.classified + 1).filter(|&next| next <= MAX_GROUPED),
            false => self.wanted.clone().find(|&number| self.get(number).is_none()),
        };
        next.filter(|&next| !self.complete || next <= self.found)
    }

    /// Does one hop, unless it has enough.
    pub(super) fn advance(&mut self, timeline: &mut Timeline) -> bool {
        let Some(number) = self.missing() else { return false };
        let target = Target::Answer(number as u64);
        let mut seek =
            self.seek.take().filter(|seek| *seek.target() == target).unwrap_or(Seek::new(target, Range::ALL));
        let Some(at) = timeline.advance(&mut seek).map(|arrival| arrival.at) else {
            self.seek = Some(seek);
            return true;
        };
        self.found = self.found.max(at.answers as usize);
        self.complete |= timeline.is_last(&at);
        if at.answers == number as u64 {
            let columns = timeline.columns(&at);
            let rows = columns.iter().map(|row| row.and_then(|row| u8::try_from(row).ok()).unwrap_or(0)).collect();
            self.keep(Answer { number, step: at.step, rows });
        }
        true
    }

    fn keep(&mut self, answer: Answer) {
        if !self.grouped {
            self.in_sight.retain(|answer| self.wanted.contains(&answer.number));
            return self.in_sight.push(answer);
        }
        let key = symmetry_class(&answer.columns());
        match self.keys.binary_search_by(|known| known.0.cmp(&key)) {
            Ok(place) => self.classes[self.keys[place].1].push(answer),
            Err(place) => {
                self.keys.insert(place, (key, self.classes.len()));
                self.classes.push(vec![answer]);
            }
        }
        self.classified += 1;
    }
}
