//! Skip-ahead: passes whole subtrees of the built-in programs with three bit masks, and counts
//! their steps exactly. It finds a branch; the engine replays it.
//!
//! Under the leftmost rule a finished visit to a row takes n uses of clause (4) and one `fail`,
//! and a use of clause (3) for each queen placed. So it is enough to count the placements.

use super::{MAX_N, Puzzle};
use crate::logic::{Choice, Kind, Position, Rule};

const PLACE: Choice = 2;
const WALK: Choice = 3;

impl Puzzle {
    pub fn can_skip(&self) -> bool {
        self.version.is_some() && self.program.rule == Rule::Leftmost
    }
}

/// A row's three layers as masks, its untried free squares, and the square of its queen.
#[derive(Clone, Copy, Default)]
struct Row {
    columns: u32,
    up: u32,
    down: u32,
    untried: u32,
    queen: u32,
}

impl Row {
    #[inline(always)]
    fn below(&self, board: u32) -> Row {
        let columns = self.columns | self.queen;
        let (up, down) = ((self.up | self.queen) >> 1, (self.down | self.queen) << 1);
        Row { columns, up, down, untried: board & !(columns | up | down), queen: 0 }
    }
}

/// The position `placements` queens after `from`, which must itself place a queen; none if the
/// search ends first.
pub fn skip(puzzle: &Puzzle, from: &Position, placements: u32) -> Option<Position> {
    let board = u32::MAX >> (MAX_N - puzzle.n);
    let opening = from.branch.iter().position(|choice| matches!(*choice, PLACE | WALK))?;
    let mut above = [Row::default(); MAX_N];
    let mut row = Row { untried: board, ..Row::default() };
    let mut depth = 0;
    for walk in from.branch[opening..].split_inclusive(|&choice| choice == PLACE) {
        row.queen = 1 << (walk.len() - 1);
        row.untried &= !(row.queen | (row.queen - 1));
        above[depth] = row;
        (row, depth) = (row.below(board), depth + 1);
    }
    let unfinished = |depth: usize| depth.min(puzzle.queens - 1) as u64;
    let (unfinished_before, walks_before) = (unfinished(depth), (from.branch.len() - opening - depth) as u64);

    let (queens, mut answers) = (puzzle.queens, 0u32);
    if depth == queens {
        row.untried = 0;
    }
    for _ in 0..placements {
        while row.untried == 0 {
            depth = depth.checked_sub(1)?;
            row = above[depth % MAX_N];
        }
        row.queen = row.untried & row.untried.wrapping_neg();
        row.untried ^= row.queen;
        above[depth % MAX_N] = row;
        (row, depth) = (row.below(board), depth + 1);
        if depth == queens {
            (row.untried, answers) = (0, answers + 1);
        }
    }

    let mut branch = from.branch[..opening].to_vec();
    for row in &above[..depth] {
        branch.resize(branch.len() + row.queen.trailing_zeros() as usize, WALK);
        branch.push(PLACE);
    }
    let (placements, answers, walks) = (u64::from(placements), u64::from(answers), branch.len() - opening - depth);
    // Each placement but an answer starts a visit to the row below.
    let finished = placements - answers + unfinished_before - unfinished(depth);
    Some(Position {
        step: from.step + placements + finished * (puzzle.n as u64 + 1) + walks as u64 - walks_before,
        answers: from.answers + answers,
        landmarks: from.landmarks + placements + finished,
        kind: Kind::Resolve,
        branch,
    })
}

/// Whether `skip` can start from this position.
pub fn places_queen(position: &Position) -> bool {
    position.clause() == Some(PLACE as usize)
}
