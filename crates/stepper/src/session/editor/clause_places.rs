//! Where the clauses of the search stand in the text on screen, which may have been typed in since.

use crate::options::Options;
use crate::problem::Problem;
use crate::session::Exploration;
use prolog::{Skipped, Source, normalize};
use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct ClausePlace {
    /// An index into the program's clauses.
    pub clause: usize,
    /// The clause's bytes in the text, with its full stop.
    pub span: Range<usize>,
}

/// The places, in the order of the text.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct ClausePlaces(Rc<[ClausePlace]>);

impl ClausePlaces {
    pub fn of_clause(&self, clause: usize) -> Option<&ClausePlace> {
        self.0.binary_search_by_key(&clause, |place| place.clause).ok().map(|index| &self.0[index])
    }

    /// The clauses that have any part in `line`, which is a range of bytes.
    pub fn on_line(&self, line: &Range<usize>) -> &[ClausePlace] {
        let first = self.0.partition_point(|place| place.span.end <= line.start);
        let end = self.0.partition_point(|place| place.span.start <= line.end);
        &self.0[first..end]
    }

    /// The index of the last clause that has a place.
    pub fn last_clause(&self) -> Option<usize> {
        self.0.last().map(|place| place.clause)
    }
}

/// The text that the search on screen was made from.
#[derive(Debug)]
pub(super) struct RunningText {
    /// The value that the option `source` had.
    pub source: Option<String>,
    text: String,
    problem: Rc<Problem>,
    /// These are found when they are first needed, since most widgets never show the editor.
    places: OnceCell<ClausePlaces>,
}

impl RunningText {
    pub fn of(options: &Options, exploration: &Exploration) -> RunningText {
        let fallback = options.program.version().unwrap_or_default().source();
        let text = if exploration.has_bad_source() { fallback } else { options.program_text() };
        RunningText {
            source: options.source.clone(),
            text: normalize(text),
            problem: exploration.problem().clone(),
            places: OnceCell::new(),
        }
    }

    /// The sentences that the search runs without.
    pub fn skipped(&self) -> &[Skipped] {
        self.problem.skipped()
    }

    fn places(&self) -> &ClausePlaces {
        self.places.get_or_init(|| {
            let source = Source::load(&self.text);
            let spans = source.spans_of(self.problem.program().clauses()).into_iter().enumerate();
            ClausePlaces(spans.filter_map(|(clause, span)| Some(ClausePlace { clause, span: span? })).collect())
        })
    }

    /// The places in an edited text. The clauses from the first change to the last have none.
    pub fn places_in(&self, edited: &str) -> ClausePlaces {
        if edited == self.text {
            return self.places().clone();
        }
        let (old, new) = (self.text.as_bytes(), edited.as_bytes());
        let same_start = old.iter().zip(new).take_while(|(old, new)| old == new).count();
        let ends = old[same_start..].iter().rev().zip(new[same_start..].iter().rev());
        let same_end = ends.take_while(|(old, new)| old == new).count();
        let moved = |offset: usize| offset + new.len() - old.len();
        let in_edited = |ClausePlace { clause, span }: &ClausePlace| {
            let span = if span.end <= same_start {
                span.clone()
            } else if span.start >= old.len() - same_end {
                moved(span.start)..moved(span.end)
            } else {
                return None;
            };
            Some(ClausePlace { clause: *clause, span })
        };
        ClausePlaces(self.places().0.iter().filter_map(in_edited).collect())
    }
}
