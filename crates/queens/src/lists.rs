//! Finds each row's lists among the goals of the branch, and works out how those lists overlap.

use super::{ByLayer, Notation, Puzzle};
use prolog::{Cell, GoalId, Inspector, PredicateId, Probe};

/// A limit on list traversals. It exceeds the length of any list that the built-in programs make on the widest board.
const LONGEST_LIST: usize = 160;
/// The most `pq` goals that are examined per row, because an edited program can walk without end.
const GOALS_PER_ROW: usize = 4 * LONGEST_LIST;
/// Enough resolutions to unfold one `pqs` goal, including its arithmetic and helpers.
const RESOLUTIONS_PER_ROW: usize = 8;

/// The three lists of a `pq` or `pqs` goal.
pub fn lists_of(puzzle: &Puzzle, inspector: &Inspector, goal: GoalId) -> ByLayer<Cell> {
    ByLayer::from_fn(|layer| puzzle.list(inspector, goal, layer))
}

/// The members of `longer` that come before `list`, if `list` is one of its tails.
pub fn cells_before(inspector: &Inspector, mut longer: Cell, list: Cell) -> Option<Vec<Cell>> {
    let mut cells = Vec::new();
    while longer != list {
        if cells.len() == LONGEST_LIST {
            return None;
        }
        let (member, tail) = inspector.split_list(longer)?;
        cells.push(member);
        longer = tail;
    }
    Some(cells)
}

/// How many cells were removed from the front of `from` to get `to`, or a negative number if cells were added. Returns
/// `None` if neither list is a tail of the other.
pub fn shift(inspector: &Inspector, from: Cell, to: Cell) -> Option<i32> {
    if let Some(taken) = cells_before(inspector, from, to) {
        return Some(taken.len() as i32);
    }
    let added = cells_before(inspector, to, from)?;
    Some(-(added.len() as i32))
}

/// The first `pq` goal created for each row, which is the one that has the row's whole lists.
#[derive(Debug)]
pub struct RowGoals {
    goals: Vec<Option<GoalId>>,
}

impl RowGoals {
    pub fn read(puzzle: &Puzzle, inspector: &Inspector) -> RowGoals {
        let mut goals = vec![None; puzzle.n()];
        let mut previous_queen = None;
        for goal in goals_of(inspector, puzzle.pq).take(GOALS_PER_ROW * puzzle.n()) {
            // A walk passes the same queen from goal to goal, so it needs to be read only once.
            let queen = Some(inspector.arg(goal, puzzle.listing().order.pq.number));
            if queen == previous_queen {
                continue;
            }
            previous_queen = queen;
            if let Some(row) = queen_of(puzzle, inspector, goal) {
                goals[row - 1].get_or_insert(goal);
            }
        }
        RowGoals { goals }
    }

    pub fn get(&self, row: usize) -> Option<GoalId> {
        *self.goals.get(row.checked_sub(1)?)?
    }

    /// The row whose goal was created most recently.
    pub fn newest_row(&self) -> Option<usize> {
        let rows = (1..=self.goals.len()).filter(|&row| self.get(row).is_some());
        rows.max_by_key(|&row| self.get(row))
    }
}

/// The goals of one predicate that were created on the branch, resolved or pending, oldest first.
pub fn goals_of(inspector: &Inspector, predicate: PredicateId) -> impl Iterator<Item = GoalId> {
    inspector.goals().filter(move |&goal| inspector.predicate(goal) == predicate)
}

/// The queen of a `pq` or `pqs` goal.
pub fn queen_of(puzzle: &Puzzle, inspector: &Inspector, goal: GoalId) -> Option<usize> {
    let number = inspector.term(inspector.arg(goal, puzzle.arguments_of(inspector, goal).number));
    match (&puzzle.listing().notation, number.members()) {
        (Notation::Labels, [label, ..]) if inspector.predicate(goal) == puzzle.pqs => puzzle.queen(label),
        _ => puzzle.queen(&number),
    }
}

/// The state after a probe has run the pending `pqs` goal ahead, so that every row has a `pq` goal. An edited program
/// therefore shows its own shifts, whether right or wrong.
pub fn with_all_rows(puzzle: &Puzzle, inspector: &Inspector) -> Inspector {
    Probe::at(inspector).look_ahead(puzzle.pq, RESOLUTIONS_PER_ROW * (puzzle.n() + 1))
}
