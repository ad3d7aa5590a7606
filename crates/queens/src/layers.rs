//! The three layers: each row's view of the lists, read from the `pq` goals of the branch.

use super::lists::{RowGoals, lists_of, queen_of, shift, with_all_rows};
use super::members::Members;
use super::{ByLayer, Layer, Member, Placement, Puzzle, Square};
use prolog::{Cell, Inspector};

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// The first n cells of each list, or `None` for a row that the program never visits.
    pub lists: Option<ByLayer<Vec<Member>>>,
    /// How many cells each list is shifted to the left, relative to row 1.
    pub offsets: ByLayer<i32>,
    /// Whether the row's `pq` goal is pending in the query.
    pub waiting: bool,
}

impl Row {
    /// The queen number, if any, in each cell of the row's lists.
    pub fn queens(&self) -> Option<ByLayer<Vec<Option<usize>>>> {
        let lists = self.lists.as_ref()?;
        Some(ByLayer::from_fn(|layer| lists[layer].iter().map(Member::queen).collect()))
    }
}

/// The list of which every row's list is a tail.
#[derive(Clone, Debug, PartialEq)]
struct SharedList {
    /// The list's cells, as far as the last one that lies on the board in any row.
    members: Vec<Member>,
    /// The offset of the rows whose lists start at this list's first cell.
    offset: i32,
}

/// A queen that occupies a square's cell in one layer.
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
    shared: ByLayer<Option<SharedList>>,
}

impl Layers {
    pub fn read(puzzle: &Puzzle, inspector: &Inspector) -> Layers {
        let waiting = waiting_rows(puzzle, inspector);
        let ahead = with_all_rows(puzzle, inspector);
        let goals = RowGoals::read(puzzle, &ahead);
        let members = Members::read(puzzle, inspector);
        let mut rows = Vec::new();
        let mut windows = ByLayer::<Vec<RowWindow>>::default();
        let mut offsets = ByLayer::<i32>::default();
        let mut lists_above: Option<ByLayer<Cell>> = None;
        for row in 1..=puzzle.n() {
            let lists = goals.get(row).map(|goal| lists_of(puzzle, &ahead, goal));
            if let (Some(above), Some(here)) = (lists_above, lists) {
                for layer in Layer::ALL {
                    offsets[layer] += shift(&ahead, above[layer], here[layer]).unwrap_or(0);
                }
            }
            if let Some(lists) = lists {
                for layer in Layer::ALL {
                    windows[layer].push(RowWindow { list: lists[layer], offset: offsets[layer] });
                }
                lists_above = Some(lists);
            }
            let lists = lists.map(|lists| ByLayer::from_fn(|layer| members.of(&ahead, lists[layer], puzzle.n())));
            rows.push(Row { lists, offsets, waiting: waiting.contains(&row) });
        }
        let shared = ByLayer::from_fn(|layer| SharedList::find(&ahead, &members, &windows[layer], puzzle.n()));
        Layers { columns: puzzle.columns(inspector), rows, shared }
    }

    /// The width of the board.
    pub fn n(&self) -> usize {
        self.rows.len()
    }

    /// The rows that the program gives a `pq` goal, from the top.
    pub fn visited_rows(&self) -> impl Iterator<Item = usize> {
        (1..=self.n()).filter(|&row| self.row(row).lists.is_some())
    }

    /// The list of which every row's list is a tail, or `None` if an edited program gives the rows unrelated lists.
    pub fn shared(&self, layer: Layer) -> Option<&[Member]> {
        self.shared[layer].as_ref().map(|shared| &shared.members[..])
    }

    /// How many cells of the shared list come before the start of a row's list.
    pub fn start(&self, layer: Layer, row: usize) -> Option<usize> {
        let row = self.row(row);
        row.lists.as_ref()?;
        usize::try_from(row.offsets[layer] - self.shared[layer].as_ref()?.offset).ok()
    }

    /// The cell at `place` in a row's list, counted from 1. A place off the board can be read only if the list is
    /// shared.
    pub fn at(&self, layer: Layer, row: usize, place: i32) -> Option<&Member> {
        let index = (place - 1) as isize;
        match self.shared(layer) {
            Some(shared) => shared.get(self.start(layer, row)?.checked_add_signed(index)?),
            None => self.row(row).lists.as_ref()?[layer].get(usize::try_from(index).ok()?),
        }
    }

    /// Like `place`, but returns `None` unless the two rows really share that cell.
    pub fn same_cell(&self, layer: Layer, square: Square, seen_from: usize) -> Option<i32> {
        let is_shared = self.start(layer, square.row).is_some() && self.start(layer, seen_from).is_some();
        (is_shared || square.row == seen_from).then(|| self.place(layer, square, seen_from))
    }

    /// The row with this number, counted from 1. A number off the board is clamped to the nearest row.
    pub fn row(&self, row: usize) -> &Row {
        &self.rows[row.clamp(1, self.rows.len()) - 1]
    }

    /// The number in a square's cell of one layer, as the square's own row sees it.
    pub fn member(&self, layer: Layer, square: Square) -> Option<usize> {
        let lists = self.row(square.row).lists.as_ref()?;
        lists[layer].get(square.column.checked_sub(1)?)?.queen()
    }

    /// The other queens that occupy a square's cell in any of its row's lists.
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

    /// The square of a queen that blocks `square`. If a pinned queen is on two squares, this is the one in line with
    /// `square`.
    pub fn square_of(&self, blocker: Blocker, square: Square) -> Option<Square> {
        let in_line = self.place(blocker.layer, square, blocker.queen);
        let hers = self.columns.queens().filter(|queen| queen.row == blocker.queen);
        hers.min_by_key(|queen| queen.column as i32 != in_line)
    }

    /// How many cells a list slides to the right between two rows. A negative number means to the left.
    pub fn slide(&self, layer: Layer, from: usize, to: usize) -> i32 {
        self.row(from).offsets[layer] - self.row(to).offsets[layer]
    }

    /// The position of `square`'s cell in the list of row `seen_from`, counted from 1.
    pub fn place(&self, layer: Layer, square: Square, seen_from: usize) -> i32 {
        square.column as i32 + self.slide(layer, square.row, seen_from)
    }
}

/// One row's list, and how many cells it is shifted to the left relative to the first row.
#[derive(Debug)]
struct RowWindow {
    list: Cell,
    offset: i32,
}

impl SharedList {
    fn find(ahead: &Inspector, members: &Members, windows: &[RowWindow], n: usize) -> Option<SharedList> {
        let longest = windows.iter().min_by_key(|window| window.offset)?;
        let start = |window: &RowWindow| window.offset.abs_diff(longest.offset) as usize;
        let last_start = windows.iter().map(start).max()?;
        let tails = std::iter::successors(Some(longest.list), |&list| ahead.split_list(list).map(|(_, tail)| tail));
        let tails: Vec<Cell> = tails.take(last_start + 1).collect();
        let is_shared = windows.iter().all(|window| tails.get(start(window)) == Some(&window.list));
        is_shared
            .then(|| SharedList { members: members.of(ahead, longest.list, last_start + n), offset: longest.offset })
    }
}

/// The rows whose `pq` goals are in the query.
fn waiting_rows(puzzle: &Puzzle, inspector: &Inspector) -> Vec<usize> {
    // An edited program can make the query very long.
    let first_goals = inspector.pending().take(2 * puzzle.n());
    let pq_goals = first_goals.filter(|&goal| inspector.predicate(goal) == puzzle.pq);
    pq_goals.filter_map(|goal| queen_of(puzzle, inspector, goal)).collect()
}
