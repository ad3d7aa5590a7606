//! A step, and how the user is looking at it.

use super::Region;
use crate::logic::Printer;
use crate::queens::{Event, Layer, Moment, Puzzle, Tape};

/// A row other than the step's own to look from, with its lists.
#[derive(Clone)]
pub struct Standpoint {
    pub row: usize,
    pub tapes: [Tape; 3],
    /// Whether the board traces the queens' diagonals to it. That would answer a question.
    pub traced: bool,
}

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub puzzle: &'a Puzzle,
    pub moment: &'a Moment,
    pub peano_numerals: bool,
    pub standpoint: Option<&'a Standpoint>,
    /// The square being pointed at, as (row, column).
    pub probe: Option<(usize, usize)>,
    /// Whether the layers show this row alone, since the next would answer a question.
    pub veiled: bool,
    /// What the tour is speaking of.
    pub spot: Option<Region>,
    pub cited_clause: Option<usize>,
}

impl<'a> View<'a> {
    pub fn new(puzzle: &'a Puzzle, moment: &'a Moment, peano_numerals: bool) -> View<'a> {
        View {
            puzzle,
            moment,
            peano_numerals,
            standpoint: None,
            probe: None,
            veiled: false,
            spot: None,
            cited_clause: None,
        }
    }

    /// The row that is outlined.
    pub fn row(&self) -> Option<usize> {
        self.standpoint.map(|standpoint| standpoint.row).or(self.moment.row)
    }

    pub fn tapes(&self) -> &'a [Tape; 3] {
        self.standpoint.map_or(&self.moment.tapes, |standpoint| &standpoint.tapes)
    }

    /// The square that `pq` has reached, unless the user looks from elsewhere.
    pub fn square(&self) -> Option<(usize, usize)> {
        self.moment.square().filter(|_| self.standpoint.is_none())
    }

    /// The queens that made a clause clash on this step's square.
    pub fn blockers(&self) -> Vec<(Layer, usize)> {
        let moment = self.moment;
        let clashed = |layer: Layer| moment.account.clashes.iter().any(|clash| clash.argument == layer.argument());
        let square = moment.square().filter(|_| moment.event != Event::Place);
        let mut blockers = square.map_or(vec![], |(row, column)| moment.layers.blockers(row, column));
        blockers.retain(|blocker| clashed(blocker.0));
        blockers
    }

    /// Whether the board is still empty and the `pq` goals are being set up.
    pub fn is_opening(&self) -> bool {
        self.moment.column.is_none() && self.moment.layers.columns.iter().all(Option::is_none)
    }

    /// The query as a user would type it.
    pub fn query(&self) -> String {
        self.printer(8).print(&self.puzzle.query().unnamed())
    }

    pub fn printer(&self, detail: usize) -> Printer {
        Printer { peano: self.peano_numerals, detail }
    }
}
