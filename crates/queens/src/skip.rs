//! Skip-ahead for Frühwirth's built-in programs. It searches with three bit masks and counts the skipped steps exactly.
//! The result is a position, whose branch the engine then replays.
//!
//! Under the leftmost rule a finished visit to a row takes n uses of clause (4) and one `fail`,
//! and a use of clause (3) for each queen placed. So it is enough to count the placements.

use super::{MAX_N, Puzzle};
use prolog::timeline::SkipAhead;
use prolog::{Choice, Kind, Position, Rule};
use std::iter::repeat_n;

/// Clauses (3) and (4) of both built-in programs.
const PLACE: Choice = Choice::clause(2);
const WALK: Choice = Choice::clause(3);

/// The search that a built-in program makes, without its terms.
#[derive(Debug)]
pub struct BitboardSearch {
    n: usize,
    queens: usize,
}

impl BitboardSearch {
    /// Returns `None` unless the puzzle is a built-in program with the usual query, under the leftmost rule.
    pub fn of(puzzle: &Puzzle) -> Option<BitboardSearch> {
        let applies = puzzle.is_built_in_and_usual() && puzzle.program().rule() == Rule::Leftmost;
        applies.then(|| BitboardSearch { n: puzzle.n(), queens: puzzle.queens() })
    }

    /// The position `placements` placements after `from`, which must itself be a step that places a queen. Returns
    /// `None` if the search ends first.
    pub fn after_placements(&self, from: &Position, placements: u32) -> Option<Position> {
        // The branch starts with the resolutions that unfold `pqs`, and those never change.
        let first_pq = from.branch.iter().position(|&choice| choice == PLACE || choice == WALK)?;
        let (opening, walks) = from.branch.split_at(first_pq);
        let start = Bitboard::replay(self.n, walks);
        let mut end = start.clone();
        let answers = end.search(self.queens, placements)?;

        // Each placement but an answer starts a visit to the row below.
        let placements = u64::from(placements);
        let started = placements - answers;
        let finished = started + self.unfinished_visits(&start) - self.unfinished_visits(&end);
        let steps_of_finished = finished * (self.n as u64 + 1);
        Some(Position {
            step: from.step + placements + steps_of_finished + end.walks() - start.walks(),
            answers: from.answers + answers,
            spy_hits: from.spy_hits + placements + finished,
            spy_uses: from.spy_uses + placements,
            library_steps: from.library_steps,
            kind: Kind::Resolve,
            branch: opening.iter().copied().chain(end.choices()).collect(),
            output: from.output.clone(),
            database: from.database.clone(),
        })
    }

    /// The number of row visits that the queens on the board have started and that are still in progress.
    fn unfinished_visits(&self, board: &Bitboard) -> u64 {
        board.placed.min(self.queens - 1) as u64
    }
}

impl SkipAhead for BitboardSearch {
    fn can_start_at(&self, position: &Position) -> bool {
        position.clause() == PLACE.as_clause()
    }

    fn skip(&self, from: &Position, steps: u32) -> Option<Position> {
        // A placement accounts for at most n + 2 steps on average. Aiming an eighth short means that a skip rarely
        // overshoots.
        let placements = (steps - steps / 8) / (self.n as u32 + 2);
        self.after_placements(from, placements)
    }
}

/// One visit to a row, as masks in which bit k stands for column k + 1.
#[derive(Clone, Copy, Debug, Default)]
struct BitboardVisit {
    /// The squares that the queens above attack, with one mask per layer.
    columns: u32,
    up: u32,
    down: u32,
    /// The free squares to the right of the queen.
    untried: u32,
    queen: u32,
}

impl BitboardVisit {
    /// The visit to the next row that starts once this row's queen is placed.
    fn below(self, all_columns: u32) -> BitboardVisit {
        let columns = self.columns | self.queen;
        let up = (self.up | self.queen) >> 1;
        let down = (self.down | self.queen) << 1;
        BitboardVisit { columns, up, down, untried: all_columns & !(columns | up | down), queen: 0 }
    }
}

/// The state of the search just after a placement.
#[derive(Clone, Debug)]
struct Bitboard {
    all_columns: u32,
    /// The visit to each row. Only the first `placed` are valid.
    rows: [BitboardVisit; MAX_N],
    placed: usize,
}

impl Bitboard {
    /// The board that a series of walks and placements leads to.
    fn replay(n: usize, choices: &[Choice]) -> Bitboard {
        let all_columns = u32::MAX >> (u32::BITS as usize - n);
        let mut board = Bitboard { all_columns, rows: [BitboardVisit::default(); MAX_N], placed: 0 };
        let mut visit = BitboardVisit { untried: all_columns, ..BitboardVisit::default() };
        for walk in choices.split_inclusive(|&choice| choice == PLACE) {
            visit.queen = 1 << (walk.len() - 1);
            let passed = visit.queen | (visit.queen - 1);
            visit.untried &= !passed;
            board.rows[board.placed] = visit;
            board.placed += 1;
            visit = visit.below(all_columns);
        }
        board
    }

    /// Makes `placements` more placements and returns how many of them were answers, or `None` if the search ends
    /// first.
    fn search(&mut self, queens: usize, placements: u32) -> Option<u64> {
        let mut answers = 0;
        let mut placed = self.placed;
        let mut visit = self.rows[placed - 1];
        for _ in 0..placements {
            // After an answer there is no row below to visit.
            visit = if placed == queens { BitboardVisit::default() } else { visit.below(self.all_columns) };
            while visit.untried == 0 {
                placed = placed.checked_sub(1)?;
                visit = self.rows[placed];
            }
            let leftmost_untried = visit.untried & visit.untried.wrapping_neg();
            visit.queen = leftmost_untried;
            visit.untried ^= leftmost_untried;
            self.rows[placed] = visit;
            placed += 1;
            if placed == queens {
                answers += 1;
            }
        }
        self.placed = placed;
        Some(answers)
    }

    /// For each queen, the number of uses of clause (4) that led to its column.
    fn walks_by_row(&self) -> impl Iterator<Item = u32> {
        self.rows[..self.placed].iter().map(|visit| visit.queen.trailing_zeros())
    }

    fn walks(&self) -> u64 {
        self.walks_by_row().map(u64::from).sum()
    }

    /// The choices that lead to this board. It is the inverse of [`Bitboard::replay`].
    fn choices(&self) -> impl Iterator<Item = Choice> {
        self.walks_by_row().flat_map(|walks| repeat_n(WALK, walks as usize).chain([PLACE]))
    }
}
