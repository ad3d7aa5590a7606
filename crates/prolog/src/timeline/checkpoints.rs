//! Saved positions that a seek can restart from, kept within a memory limit.

use crate::Position;
use std::collections::VecDeque;

const MAX_BYTES: usize = 8 << 20;
/// The memory that the checkpoints of a search may keep while it is not in use.
const IDLE_BYTES: usize = 128 << 10;
/// A generous estimate of the allocator's overhead for each position.
const OVERHEAD_BYTES: usize = 64;
const FIRST_SPACING: u64 = 256;
const MAX_RECENT: usize = 32;
/// This many recent positions are kept however long their branches are.
const MIN_RECENT: usize = 2;

#[derive(Clone, Debug)]
pub struct Checkpoints {
    /// Checkpoints spread over all the steps visited so far, sorted by step and starting with step 0.
    spread: Vec<Position>,
    /// The minimum distance in steps between entries of `spread`. It doubles whenever they outgrow `MAX_BYTES`.
    spacing: u64,
    spread_bytes: usize,
    /// The most recently reached positions. Hops shorten as they approach a target, so these lie just before the step
    /// on screen.
    recent: VecDeque<Position>,
}

fn bytes(position: &Position) -> usize {
    size_of::<Position>() + size_of_val(&*position.branch) + position.output.footprint() + OVERHEAD_BYTES
}

impl Checkpoints {
    pub fn new() -> Checkpoints {
        let start = Position::default();
        Checkpoints {
            spread_bytes: bytes(&start),
            spread: vec![start],
            spacing: FIRST_SPACING,
            recent: VecDeque::new(),
        }
    }

    pub fn add(&mut self, position: &Position) {
        self.recent.push_back(position.clone());
        while self.recent.len() > MAX_RECENT
            || (self.recent.len() > MIN_RECENT && self.recent.iter().map(bytes).sum::<usize>() > MAX_BYTES)
        {
            self.recent.pop_front();
        }

        let place = self.spread.partition_point(|other| other.step <= position.step);
        let mut neighbours = self.spread[place - 1..].iter().take(2);
        if neighbours.all(|other| other.step.abs_diff(position.step) >= self.spacing) {
            self.spread.insert(place, position.clone());
            self.spread_bytes += bytes(position);
        }
        while self.spread_bytes > MAX_BYTES {
            self.thin_out();
        }
    }

    /// Keeps only a few checkpoints, evenly spread, and `here`. Later moves fill the gaps again.
    pub fn shrink(&mut self, here: &Position) {
        let spacing = self.spacing;
        while self.spread_bytes > IDLE_BYTES {
            self.thin_out();
        }
        self.spacing = spacing;
        self.spread.shrink_to_fit();
        self.recent = VecDeque::from([here.clone()]);
    }

    fn thin_out(&mut self) {
        self.spacing *= 2;
        self.spread.dedup_by(|later, kept| later.step - kept.step < self.spacing);
        self.spread_bytes = self.spread.iter().map(bytes).sum();
    }

    /// The latest checkpoint that satisfies `is_early`, which must be true up to some step and false after it.
    pub fn latest(&self, is_early: impl Fn(&Position) -> bool) -> Option<&Position> {
        let of_spread = self.spread[..self.spread.partition_point(&is_early)].last();
        let of_recent = self.recent.iter().filter(|position| is_early(position));
        of_recent.chain(of_spread).max_by_key(|position| position.step)
    }

    pub fn spread(&self) -> &[Position] {
        &self.spread
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Branch;
    use crate::Choice;

    #[test]
    fn they_thin_out_evenly_within_their_memory() {
        let mut checkpoints = Checkpoints::new();
        for step in (0..100_000_000).step_by(1000) {
            checkpoints.add(&Position {
                step,
                branch: Branch::from_iter([Choice::clause(3); 250]),
                ..Position::default()
            });
        }
        assert!(checkpoints.spread.iter().map(bytes).sum::<usize>() <= MAX_BYTES);
        let mut idle = checkpoints.clone();
        idle.shrink(&Position { step: 77, ..Position::default() });
        assert!(idle.spread.len() > 10 && idle.spread.iter().map(bytes).sum::<usize>() <= IDLE_BYTES);
        assert_eq!(idle.latest(|position| position.step <= 80).unwrap().step, 77);
        let widest = checkpoints.spread.windows(2).map(|pair| pair[1].step - pair[0].step).max().unwrap();
        assert!(widest < 100_000, "{widest}");
        assert_eq!(checkpoints.latest(|position| position.step < 99_998_500).unwrap().step, 99_998_000);
    }
}
