//! The three layers: each row's view of the lists, read from the `pq` goals of the branch.

use super::lists::{RowGoals, lists_of, queen_of, shift, with_all_rows};
use super::{ByLayer, Layer, Placement, Puzzle, Square};
use crate::prolog::{Cell, Machine};

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// The first n members of each list; absent for a row that the program never visits.
    pub members: Option<ByLayer<Vec<Option<usize>>>>,
    /// How many cells each list lies left of where row 1 has it.
    pub offsets: ByLayer<i32>,
    /// Whether its `pq` goal is in the query.
    pub waiting: bool,
}

/// A queen that holds a square's cell in one layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Blocker {
    pub layer: Layer,
    pub queen: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layers {
    /// The query's `Cs`.
    pub columns: Placement,
    rows: Vec<Row>,
}

impl Layers {
    pub fn read(puzzle: &Puzzle, machine: &Machine) -> Layers {
        let waiting = waiting_rows(puzzle, machine);
        let ahead = with_all_rows(puzzle, machine);
        let goals = RowGoals::read(puzzle, &ahead);
        let mut rows = Vec::new();
        let mut offsets = ByLayer::<i32>::default();
        let mut lists_above: Option<ByLayer<Cell>> = None;
        for row in 1..=puzzle.n() {
            let lists = goals.get(row).map(|goal| lists_of(&ahead, goal));
            if let (Some(above), Some(here)) = (lists_above, lists) {
                for layer in Layer::ALL {
                    offsets[layer] += shift(&ahead, above[layer], here[layer]).unwrap_or(0);
                }
            }
            let members = lists.map(|lists| ByLayer::from_fn(|layer| puzzle.numbers(&ahead, lists[layer])));
            rows.push(Row { members, offsets, waiting: waiting.contains(&row) });
            lists_above = lists;
        }
        Layers { columns: puzzle.columns(machine), rows }
    }

    /// The nearest row that the board has. Rows count from 1.
    pub fn row(&self, row: usize) -> &Row {
        &self.rows[row.clamp(1, self.rows.len()) - 1]
    }

    /// The number in a square's cell of one layer, as the square's own row sees it.
    pub fn member(&self, layer: Layer, square: Square) -> Option<usize> {
        let members = self.row(square.row).members.as_ref()?;
        *members[layer].get(square.column.checked_sub(1)?)?
    }

    /// The other queens that hold a square's cell in one of its row's lists.
    pub fn blockers(&self, square: Square) -> Vec<Blocker> {
        let mut blockers = Vec::new();
        for layer in Layer::ALL {
            if let Some(queen) = self.member(layer, square)
                && queen != square.row
            {
                blockers.push(Blocker { layer, queen });
            }
        }
        blockers
    }

    /// How many cells a list slides to the right between two rows; to the left if negative.
    pub fn slide(&self, layer: Layer, from: usize, to: usize) -> i32 {
        self.row(from).offsets[layer] - self.row(to).offsets[layer]
    }

    /// Where the cell of `square` lies in the list that row `seen_from` has.
    pub fn place(&self, layer: Layer, square: Square, seen_from: usize) -> i32 {
        square.column as i32 + self.slide(layer, square.row, seen_from)
    }
}

/// The rows whose `pq` goals are in the query.
fn waiting_rows(puzzle: &Puzzle, machine: &Machine) -> Vec<usize> {
    // An edited program can make the query very long.
    let first_goals = machine.pending().take(2 * puzzle.n());
    let pq_goals = first_goals.filter(|&goal| machine.predicate(goal) == puzzle.pq);
    pq_goals.filter_map(|goal| queen_of(puzzle, machine, goal)).collect()
}
