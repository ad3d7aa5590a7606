//! The answers, found as far as the gallery has been scrolled.

use crate::queens::symmetry_class;
use crate::timeline::{Range, Seek, Target, Timeline};

/// This bounds the gallery's memory. Later answers are reached by their number.
pub const MAX_ANSWERS: usize = 50_000;

#[derive(Default)]
pub struct Gallery {
    /// The step of each answer, and its `Cs` with 0 for no queen.
    answers: Vec<(u64, Box<[u8]>)>,
    /// The answers of each symmetry class, in order of their first.
    pub classes: Vec<Vec<usize>>,
    /// Each class's key and index, sorted.
    keys: Vec<(Vec<u8>, usize)>,
    seek: Option<Seek>,
    pub wanted: usize,
    pub grouped: bool,
    /// Whether the search has no more answers.
    pub complete: bool,
}

impl Gallery {
    pub fn len(&self) -> usize {
        self.answers.len()
    }

    pub fn step(&self, answer: usize) -> u64 {
        self.answers[answer].0
    }

    pub fn columns(&self, answer: usize) -> Vec<Option<usize>> {
        self.answers[answer].1.iter().map(|&row| (row > 0).then_some(row.into())).collect()
    }

    pub fn is_full(&self) -> bool {
        self.len() == MAX_ANSWERS
    }

    /// A class can get a member from anywhere in the search, so grouping wants all the answers.
    pub fn is_loading(&self) -> bool {
        !self.complete && !self.is_full() && (self.grouped || self.len() < self.wanted)
    }

    /// Does one hop, unless it has enough.
    pub(super) fn advance(&mut self, timeline: &mut Timeline) -> bool {
        if !self.is_loading() {
            return false;
        }
        let next = self.len() as u64 + 1;
        let seek = self.seek.get_or_insert_with(|| Seek::new(Target::Answer(next), Range::ALL));
        let Some(arrival) = timeline.advance(seek) else { return true };
        (self.seek, self.complete) = (None, timeline.is_last(&arrival.at));
        if arrival.at.answers == next {
            let (columns, index) = (timeline.columns(&arrival.at), self.len());
            let key = symmetry_class(&columns);
            match self.keys.binary_search_by(|known| known.0.cmp(&key)) {
                Ok(place) => self.classes[self.keys[place].1].push(index),
                Err(place) => {
                    self.keys.insert(place, (key, self.classes.len()));
                    self.classes.push(vec![index]);
                }
            }
            let rows = columns.iter().map(|row| row.and_then(|row| u8::try_from(row).ok()).unwrap_or(0));
            self.answers.push((arrival.at.step, rows.collect()));
        }
        true
    }
}
