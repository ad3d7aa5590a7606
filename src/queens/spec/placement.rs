//! Diagonal numbers, and "correct up to m w.r.t. i". A variable is read as a constant of its own.

use crate::logic::{Printer, Term};
use crate::queens::{Layer, Notation};

/// For queen j in column k, seen from row i: k + j - i, or k + i - j. A column keeps its number.
pub fn diagonal_number(layer: Layer, (j, k): (usize, usize), i: usize) -> i64 {
    let (i, j, k) = (i as i64, j as i64, k as i64);
    [k, k + j - i, k + i - j][layer as usize]
}

/// The pairs of queens, each as (row, column), that share a diagonal.
pub fn attacks(columns: &[Option<usize>]) -> Vec<(Layer, [(usize, usize); 2])> {
    let queens: Vec<(usize, usize)> = columns.iter().zip(1..).filter_map(|(row, k)| Some(((*row)?, k))).collect();
    let mut pairs = Vec::new();
    for (index, &a) in queens.iter().enumerate() {
        for &b in &queens[..index] {
            let shared = |layer: &Layer| diagonal_number(*layer, a, 0) == diagonal_number(*layer, b, 0);
            pairs.extend(Layer::ALL.into_iter().find(shared).map(|layer| (layer, [a.min(b), a.max(b)])));
        }
    }
    pairs
}

/// Why a board does not hold queens 1 to `queens`, once each and at peace.
pub fn flaw(columns: &[Option<usize>], queens: usize) -> Option<String> {
    if let Some((layer, [a, b])) = attacks(columns).first() {
        return Some(format!("Queens {} and {} attack each other on their {}.", a.0, b.0, layer.noun()));
    }
    (1..=queens).find_map(|queen| match columns.iter().filter(|&&row| row == Some(queen)).count() {
        0 => Some(format!("Queen {queen} is not on the board.")),
        1 => None,
        _ => Some(format!("Queen {queen} stands in more than one column.")),
    })
}

/// The parts of the definition, in plain words and in the order of `Triple::conditions`.
pub const CONDITIONS: [&str; 6] = [
    "Cs is a list of distinct members",
    "Queens 1 to m are all in Cs",
    "No two of them share an up-diagonal",
    "No two of them share a down-diagonal",
    "Us has each at its up-diagonal number, if that is positive",
    "Ds has each at its down-diagonal number",
];

pub struct Triple<'a> {
    pub lists: [&'a Term; 3],
    pub notation: Notation,
}

impl Triple<'_> {
    pub fn column_of(&self, queen: usize) -> Option<usize> {
        let queen = self.notation.numeral(queen);
        self.lists[0].members().iter().position(|member| *member == queen).map(|index| index + 1)
    }

    pub fn distinct_members(&self) -> Result<(), String> {
        let members = self.lists[0].members();
        match (1..members.len()).find(|&index| members[..index].contains(&members[index])) {
            _ if !self.lists[0].is_list() => Err("Cs is not a list".into()),
            Some(index) => Err(format!("Cs has {} twice", Printer::BRIEF.print(&members[index]))),
            None => Ok(()),
        }
    }

    pub fn has_queens(&self, m: usize) -> Result<(), String> {
        (1..=m).find(|&j| self.column_of(j).is_none()).map_or(Ok(()), |j| Err(format!("queen {j} is not in Cs")))
    }

    /// Each condition of "correct up to m w.r.t. i", with the reason where it fails.
    pub fn conditions(&self, m: usize, i: usize) -> [Result<(), String>; 6] {
        let present = 1..=m.min(self.lists[0].members().len());
        let queens: Vec<(usize, usize)> = present.filter_map(|j| Some((j, self.column_of(j)?))).collect();
        let distinct = |layer: Layer| {
            for (index, &a) in queens.iter().enumerate() {
                let number = diagonal_number(layer, a, i);
                if let Some(b) = queens[..index].iter().find(|&&b| diagonal_number(layer, b, i) == number) {
                    return Err(format!("queens {} and {} are both on {} {number}", b.0, a.0, layer.noun()));
                }
            }
            Ok(())
        };
        let recorded = |layer: Layer| {
            for &(j, k) in &queens {
                let l = diagonal_number(layer, (j, k), i);
                if l > 0 && self.lists[layer as usize].members().get(l as usize - 1) != Some(&self.notation.numeral(j))
                {
                    return Err(format!(
                        "queen {j} is on {} {l}, but is not member {l} of {}",
                        layer.noun(),
                        layer.list()
                    ));
                }
            }
            Ok(())
        };
        let (up, down) = (Layer::Up, Layer::Down);
        [self.distinct_members(), self.has_queens(m), distinct(up), distinct(down), recorded(up), recorded(down)]
    }

    pub fn correct(&self, m: usize, i: usize) -> Result<(), String> {
        if m > i {
            return Err(format!("row {m} lies below row {i}"));
        }
        self.conditions(m, i).into_iter().collect()
    }
}
