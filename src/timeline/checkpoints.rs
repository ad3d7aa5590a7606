//! Positions to restart from, in bounded memory.

use crate::logic::Position;

const MAX_BYTES: usize = 4 << 20;
const RECENT: usize = 32;

/// Positions spread over all that has been visited, and the last few that were reached: hops
/// shorten as they close in, so those lie just behind the step on screen.
#[derive(Clone)]
pub struct Checkpoints {
    spread: Vec<Position>,
    /// The least distance between two of `spread`. It doubles whenever they outgrow `MAX_BYTES`.
    spacing: u64,
    bytes: usize,
    recent: Vec<Position>,
    oldest: usize,
}

fn bytes(position: &Position) -> usize {
    size_of::<Position>() + size_of_val(&position.branch[..]) + 64
}

impl Checkpoints {
    pub fn new() -> Checkpoints {
        let (spread, recent) = (vec![Position::default()], vec![Position::default(); RECENT]);
        Checkpoints { spread, spacing: 256, bytes: 0, recent, oldest: 0 }
    }

    pub fn add(&mut self, position: &Position) {
        self.recent[self.oldest] = position.clone();
        self.oldest = (self.oldest + 1) % RECENT;
        let place = self.spread.partition_point(|other| other.step <= position.step);
        let mut neighbours = self.spread[place - 1..].iter().take(2);
        if neighbours.all(|other| other.step.abs_diff(position.step) >= self.spacing) {
            self.spread.insert(place, position.clone());
            self.bytes += bytes(position);
        }
        while self.bytes > MAX_BYTES {
            self.spacing *= 2;
            self.spread.dedup_by(|later, kept| later.step - kept.step < self.spacing);
            self.bytes = self.spread.iter().map(bytes).sum();
        }
    }

    /// The latest checkpoint that passes a test which holds up to some step and never after.
    pub fn latest(&self, early: &dyn Fn(&Position) -> bool) -> Option<&Position> {
        let spread = self.spread[..self.spread.partition_point(early)].last();
        self.recent.iter().filter(|position| early(position)).chain(spread).max_by_key(|position| position.step)
    }

    pub fn spread(&self) -> &[Position] {
        &self.spread
    }
}

#[cfg(test)]
#[test]
fn they_thin_out_evenly_within_their_memory() {
    let mut checkpoints = Checkpoints::new();
    for step in (0..100_000_000).step_by(1000) {
        checkpoints.add(&Position { step, branch: vec![3; 500], ..Position::default() });
    }
    assert!(checkpoints.spread.iter().map(bytes).sum::<usize>() <= MAX_BYTES);
    let widest = checkpoints.spread.windows(2).map(|pair| pair[1].step - pair[0].step).max().unwrap();
    assert!(widest < 100_000, "{widest}");
    assert_eq!(checkpoints.latest(&|at| at.step < 99_998_500).unwrap().step, 99_998_000);
}
