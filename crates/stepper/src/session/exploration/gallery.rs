//! The answers that the gallery has in sight, and their symmetry classes on request.

use crate::problem::{Problem, Solution};
use indexmap::IndexMap;
use prolog::timeline::{self, Seek, Target, Timeline, ready_if};
use queens::{Arrangement, Square, SymmetryClass};
use std::collections::BTreeMap;
use std::ops::Range;
use std::task::Poll;

/// Grouping keeps every answer, so this bounds its memory.
const MAX_GROUPED: usize = 50_000;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct GalleryEntry {
    /// The number of the answer, from 1.
    pub number: usize,
    pub step: u64,
    n: usize,
    /// The row and the column of each queen, in bytes since many are kept.
    queens: Box<[[u8; 2]]>,
}

impl GalleryEntry {
    fn new(number: usize, step: u64, arrangement: &Arrangement) -> GalleryEntry {
        let queens = arrangement.queens.iter().map(|square| [square.row as u8, square.column as u8]).collect();
        GalleryEntry { number, step, n: arrangement.n, queens }
    }

    pub fn solution(&self) -> Solution {
        Solution { number: self.number as u64, step: self.step, arrangement: self.arrangement() }
    }

    pub fn arrangement(&self) -> Arrangement {
        let queens = self.queens.iter().map(|&[row, column]| Square { row: row.into(), column: column.into() });
        Arrangement { n: self.n, queens: queens.collect(), has_strays: false }
    }
}

#[derive(Debug, Default)]
pub struct Gallery {
    /// The numbers of the answers in sight.
    wanted: Range<usize>,
    /// The wanted answers that have been found.
    in_sight: BTreeMap<usize, GalleryEntry>,
    found: usize,
    is_complete: bool,
    is_grouped: bool,
    /// The answers by symmetry class, in the order of each class's first member.
    classes: IndexMap<SymmetryClass, Vec<GalleryEntry>>,
    classified: usize,
    seek: Option<Seek>,
}

impl Gallery {
    pub fn wanted(&self) -> &Range<usize> {
        &self.wanted
    }

    pub fn get(&self, number: usize) -> Option<&GalleryEntry> {
        self.in_sight.get(&number)
    }

    /// How many answers are known to exist.
    pub fn found(&self) -> usize {
        self.found
    }

    /// How many answers there are in all, if the gallery has come to the last.
    pub(super) fn total(&self) -> Option<u64> {
        self.is_complete.then_some(self.found as u64)
    }

    pub fn is_searching(&self) -> bool {
        self.next_missing().is_some()
    }

    pub fn is_grouped(&self) -> bool {
        self.is_grouped
    }

    /// How many of the first answers have been put in classes.
    pub fn classified(&self) -> usize {
        self.classified
    }

    pub fn class_count(&self) -> usize {
        self.classes.len()
    }

    pub fn class(&self, index: usize) -> &[GalleryEntry] {
        &self.classes[index]
    }

    pub(in crate::session) fn want(&mut self, numbers: Range<usize>) {
        self.wanted = numbers;
    }

    pub(super) fn set_grouped(&mut self, is_grouped: bool) {
        self.is_grouped = is_grouped;
    }

    /// A class can get a member from anywhere, so grouping wants every answer.
    fn next_missing(&self) -> Option<usize> {
        let next = if self.is_grouped {
            (self.classified < MAX_GROUPED).then_some(self.classified + 1)
        } else {
            self.wanted.clone().find(|number| !self.in_sight.contains_key(number))
        };
        next.filter(|&next| !self.is_complete || next <= self.found)
    }

    /// Makes one hop towards the next answer that is missing. It is ready when none is.
    pub(super) fn advance(&mut self, problem: &Problem, timeline: &mut Timeline) -> Poll<()> {
        if let Some(number) = self.next_missing() {
            self.hop_towards(number, problem, timeline);
        }
        ready_if(!self.is_searching())
    }

    fn hop_towards(&mut self, number: usize, problem: &Problem, timeline: &mut Timeline) {
        let target = Target::Answer(number as u64);
        let mut seek = match self.seek.take() {
            Some(seek) if *seek.target() == target => seek,
            _ => Seek::new(target, timeline::Range::ALL),
        };
        let Poll::Ready(transition) = seek.advance(timeline) else {
            self.seek = Some(seek);
            return;
        };
        let position = transition.after;
        self.found = self.found.max(position.answers as usize);
        self.is_complete |= timeline.is_last(&position);
        if position.answers == number as u64
            && let Some(arrangement) = problem.arrangement(timeline.inspector_at(&position))
        {
            self.keep(GalleryEntry::new(number, position.step, &arrangement));
        }
    }

    fn keep(&mut self, answer: GalleryEntry) {
        if self.is_grouped {
            self.classes.entry(SymmetryClass::of(&answer.arrangement())).or_default().push(answer);
            self.classified += 1;
        } else {
            self.in_sight.retain(|number, _| self.wanted.contains(number));
            self.in_sight.insert(answer.number, answer);
        }
    }
}
