//! Diagonal numbers, and the queens that attack each other.

use crate::{Layer, Placement, Square};
use thiserror::Error;

/// The number of a queen's diagonal. For queen j in column k, seen from row i, the up-diagonal is k + j - i and the
/// down-diagonal is k + i - j. For `Layer::Columns` the result is k.
pub fn diagonal_number(layer: Layer, queen: Square, seen_from: usize) -> i64 {
    let i = seen_from as i64;
    let j = queen.row as i64;
    let k = queen.column as i64;
    match layer {
        Layer::Columns => k,
        Layer::Up => k + j - i,
        Layer::Down => k + i - j,
    }
}

/// Two queens on one diagonal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Attack {
    pub layer: Layer,
    pub upper: Square,
    pub lower: Square,
}

impl Attack {
    fn between(one: Square, other: Square) -> Option<Attack> {
        // If two queens have the same diagonal number seen from one row, they have it from every row.
        let is_shared = |&layer: &Layer| diagonal_number(layer, one, 0) == diagonal_number(layer, other, 0);
        let layer = Layer::ALL.into_iter().find(is_shared)?;
        Some(Attack { layer, upper: one.min(other), lower: one.max(other) })
    }
}

pub fn attacks(placement: &Placement) -> Vec<Attack> {
    let queens: Vec<Square> = placement.queens().collect();
    let mut attacks = Vec::new();
    for (index, &queen) in queens.iter().enumerate() {
        for &earlier in &queens[..index] {
            attacks.extend(Attack::between(earlier, queen));
        }
    }
    attacks
}

/// Why a placement is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
pub enum Flaw {
    #[error("Queens {} and {} attack each other on their {}.", .0.upper.row, .0.lower.row, .0.layer.noun())]
    Attack(Attack),
    #[error("Queen {queen} is not on the board.")]
    Missing { queen: usize },
    #[error("Queen {queen} stands in more than one column.")]
    Repeated { queen: usize },
}

/// Checks that no queens attack each other and that queens 1 to `queens` each appear once. Returns the first flaw.
pub fn flaw(placement: &Placement, queens: usize) -> Option<Flaw> {
    if let Some(&attack) = attacks(placement).first() {
        return Some(Flaw::Attack(attack));
    }
    for queen in 1..=queens {
        match placement.queens().filter(|square| square.row == queen).count() {
            0 => return Some(Flaw::Missing { queen }),
            1 => {}
            _ => return Some(Flaw::Repeated { queen }),
        }
    }
    None
}
