//! The three layers, read from the `pq` goals of the branch.

use super::Puzzle;
use crate::logic::{Cell, GoalId, Heap, Machine, Term};

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(test, derive(Debug))]
pub enum Layer {
    Columns,
    Up,
    Down,
}

impl Layer {
    pub const ALL: [Layer; 3] = [Layer::Columns, Layer::Up, Layer::Down];

    /// The list's name in the paper's program.
    pub fn list(self) -> &'static str {
        ["Cs", "Us", "Ds"][self as usize]
    }

    pub fn noun(self) -> &'static str {
        ["column", "up-diagonal", "down-diagonal"][self as usize]
    }

    /// Its place among the arguments of `pq` and `pqs`.
    pub fn argument(self) -> usize {
        self as usize + 1
    }
}

/// One row's list, with the cells before it that only other rows can see.
#[derive(Clone)]
pub struct Tape {
    pub list: Term,
    /// The last of these is just left of the board.
    pub before: Vec<Term>,
}

#[derive(Clone)]
pub struct Row {
    /// The first n members of each list; absent for a row that the program never visits.
    pub members: Option<[Vec<Option<usize>>; 3]>,
    /// How many cells each list lies left of where row 1 has it.
    pub offsets: [i32; 3],
    /// Whether its `pq` goal is in the query now.
    pub waiting: bool,
    tapes: Option<[Cell; 3]>,
}

#[derive(Clone)]
pub struct Layers {
    pub columns: Vec<Option<usize>>,
    rows: Vec<Row>,
}

/// Longer than any list that the program builds at n = 32.
const REACH: usize = 160;

/// The cells of `longer` that come before `list`, if `list` is one of its tails.
fn cells_before(heap: &Heap, mut longer: Cell, list: Cell) -> Option<Vec<Cell>> {
    let mut cells = Vec::new();
    while longer != list {
        let (member, tail) = heap.split(longer).filter(|_| cells.len() < REACH)?;
        cells.push(member);
        longer = tail;
    }
    Some(cells)
}

/// How many cells were taken from the front of `from` to get `to`; negative if they were added.
pub(super) fn shift(heap: &Heap, from: Cell, to: Cell) -> Option<i32> {
    let distance = |longer, list| cells_before(heap, longer, list).map(|cells| cells.len() as i32);
    distance(from, to).or_else(|| distance(to, from).map(|added| -added))
}

fn lists(machine: &Machine, goal: GoalId) -> [Cell; 3] {
    Layer::ALL.map(|layer| machine.arg(goal, layer.argument()))
}

impl Puzzle {
    pub(super) fn queen_of(&self, machine: &Machine, goal: GoalId) -> Option<usize> {
        self.queen(&machine.term(machine.arg(goal, 0)))
    }

    /// For each row, the first `pq` goal made for it: the one that has its whole lists.
    pub(super) fn first_goals(&self, machine: &Machine) -> Vec<Option<GoalId>> {
        let mut first = vec![None; self.n];
        let mut previous = None;
        for (goal, _) in machine.goals().filter(|goal| goal.1 == self.pq).take(4 * REACH * self.n) {
            let queen = Some(machine.arg(goal, 0));
            if std::mem::replace(&mut previous, queen) != queen
                && let Some(row) = self.queen_of(machine, goal)
            {
                first[row - 1].get_or_insert(goal);
            }
        }
        first
    }
}

impl Layers {
    /// Rows whose goals do not exist yet are read from a copy of the machine that has run the
    /// waiting `pqs` goal ahead. So an edited program shows its own shifts, right or wrong.
    pub fn read(puzzle: &Puzzle, machine: &Machine) -> Layers {
        let ahead = machine.look_ahead(puzzle.pq, 8 * puzzle.n + 8);
        let waiting = machine.pending().take(2 * puzzle.n).filter(|&goal| machine.predicate(goal) == puzzle.pq);
        let waiting: Vec<usize> = waiting.filter_map(|goal| puzzle.queen_of(machine, goal)).collect();
        let mut rows: Vec<Row> = Vec::new();
        for goal in puzzle.first_goals(&ahead) {
            let tapes = goal.map(|goal| lists(&ahead, goal));
            let above = rows.last();
            let offsets = [0, 1, 2].map(|layer| {
                let pair = above.and_then(|above| above.tapes).zip(tapes);
                let shift = pair.and_then(|(from, to)| shift(ahead.heap(), from[layer], to[layer]));
                above.map_or(0, |above| above.offsets[layer]) + shift.unwrap_or(0)
            });
            let members = tapes.map(|tapes| tapes.map(|list| puzzle.numbers(&ahead, list)));
            rows.push(Row { members, offsets, waiting: waiting.contains(&(rows.len() + 1)), tapes });
        }
        Layers { columns: puzzle.columns(machine), rows }
    }

    /// Rows count from 1.
    pub fn row(&self, row: usize) -> &Row {
        &self.rows[row.clamp(1, self.rows.len()) - 1]
    }

    /// The number in cell `column` of a layer, as `row` sees it.
    pub fn member(&self, layer: Layer, row: usize, column: usize) -> Option<usize> {
        *self.row(row).members.as_ref()?[layer as usize].get(column.checked_sub(1)?)?
    }

    pub fn column_of(&self, queen: usize) -> Option<usize> {
        self.columns.iter().position(|&row| row == Some(queen)).map(|index| index + 1)
    }

    /// The other queens that hold a square's cell in one of its row's lists.
    pub fn blockers(&self, row: usize, column: usize) -> Vec<(Layer, usize)> {
        let holder = |layer| Some((layer, self.member(layer, row, column).filter(|&queen| queen != row)?));
        Layer::ALL.into_iter().filter_map(holder).collect()
    }

    /// How many cells a list slides to the right between two rows; to the left if negative.
    pub fn slide(&self, layer: Layer, from: usize, to: usize) -> i32 {
        self.row(from).offsets[layer as usize] - self.row(to).offsets[layer as usize]
    }

    /// Where the cell of square (`row`, `column`) lies in the list that row `from` sees.
    pub fn place(&self, layer: Layer, (row, column): (usize, usize), from: usize) -> i32 {
        column as i32 + self.slide(layer, row, from)
    }
}

impl Tape {
    /// The lists of `row`, or of the query if the row has none.
    pub fn read(puzzle: &Puzzle, machine: &Machine, row: Option<usize>) -> [Tape; 3] {
        let goal_in = |machine: &Machine| row.and_then(|row| puzzle.first_goals(machine)[row - 1]);
        let ahead;
        let (machine, goal) = match goal_in(machine) {
            None if row.is_some() && machine.depth() > 0 => {
                ahead = machine.look_ahead(puzzle.pq, 8 * puzzle.n + 8);
                (&ahead, goal_in(&ahead))
            }
            goal => (machine, goal),
        };
        Layer::ALL.map(|layer| {
            let list = machine.arg(goal.unwrap_or(0), layer.argument());
            let holders = machine.goals().filter(|goal| goal.1 == puzzle.pqs).take(puzzle.n + 1);
            let longer = holders.map(|(goal, _)| machine.arg(goal, layer.argument()));
            let before = longer.filter_map(|longer| cells_before(machine.heap(), longer, list)).max_by_key(Vec::len);
            let before = before.unwrap_or_default().into_iter().map(|cell| machine.term(cell)).collect();
            Tape { list: machine.term(list), before }
        })
    }
}
