//! The public summary of a step.

use prolog::{Kind, StepReport};
use queens::{BoardStep, ByLayer};

/// Where the search stands. Rows and columns count from 1. Where there are no layers, there is no row or
/// column and the lists are empty.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct State {
    /// The step's number. Step 0 is the initial query.
    pub step: u64,
    /// What the step did.
    pub kind: Kind,
    /// The number of the clause used, counted from 1, or `None` if the step used none, as for a built-in.
    pub clause: Option<usize>,
    /// The number of answers up to and including this step.
    pub answers: u64,
    /// The queen of a `pq` goal. On other goals, the row that was last given a `pq` goal.
    pub row: Option<usize>,
    /// The column that a `pq` goal has reached, which is n + 1 past the board's edge. It is `None` for other goals.
    pub column: Option<usize>,
    /// The first n members of the row's `Cs`: member k is the row of the queen in column k.
    pub columns: Vec<Option<usize>>,
    /// The first n members of the row's `Us`.
    pub up: Vec<Option<usize>>,
    /// The first n members of the row's `Ds`.
    pub down: Vec<Option<usize>>,
}

impl State {
    pub(crate) fn new(step: &StepReport, board: Option<&BoardStep>) -> State {
        let position = &step.position;
        let members = board.map(members).unwrap_or_default();
        State {
            step: position.step,
            kind: position.kind,
            clause: position.clause().map(|clause| clause + 1),
            answers: position.answers,
            row: board.and_then(|board| board.row),
            column: board.and_then(|board| board.column),
            columns: members.columns,
            up: members.up,
            down: members.down,
        }
    }
}

/// The lists of the step's row, or else the query's `Cs` alone.
fn members(board: &BoardStep) -> ByLayer<Vec<Option<usize>>> {
    let of_row = board.row.and_then(|row| board.layers.row(row).queens());
    of_row.unwrap_or_else(|| {
        let columns = board.layers.columns.members();
        ByLayer { columns: columns.to_vec(), up: vec![None; columns.len()], down: vec![None; columns.len()] }
    })
}
