//! The public summary of a step.

use super::Moment;
use crate::logic::Kind;

/// Where the search stands. Rows and columns count from 1.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct State {
    /// 0 for the query.
    pub step: u64,
    /// What the step did.
    pub kind: Kind,
    /// The clause used, from 1; none for a built-in.
    pub clause: Option<usize>,
    /// The answers up to and including this step.
    pub answers: u64,
    /// The queen of a `pq` goal. On other goals, the row that was last given a `pq` goal.
    pub row: Option<usize>,
    /// The column that a `pq` goal has reached, n + 1 past the edge; none on other goals.
    pub column: Option<usize>,
    /// The first n members of the row's `Cs`: member k is the row of the queen in column k.
    pub columns: Vec<Option<usize>>,
    /// The first n members of the row's `Us`.
    pub up: Vec<Option<usize>>,
    /// The first n members of the row's `Ds`.
    pub down: Vec<Option<usize>>,
}

impl Moment {
    pub fn state(&self) -> State {
        let board = &self.layers.columns;
        let [columns, up, down] = (self.row.and_then(|row| self.layers.row(row).members.clone()))
            .unwrap_or_else(|| [board.clone(), vec![None; board.len()], vec![None; board.len()]]);
        let at = &self.position;
        let (clause, row, column) = (at.clause().map(|clause| clause + 1), self.row, self.column);
        State { step: at.step, kind: at.kind, clause, answers: at.answers, row, column, columns, up, down }
    }
}
