//! The paper's level mapping.

use crate::{Listing, Notation};
use prolog::{Indicator, Term};

/// An atom's level, as the two terms of a sum: |pqs(i,cs,us,ds)| = |i| + |cs|, and |pq(i,cs,us,ds)| = |cs|.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Level {
    pub number: usize,
    pub columns: usize,
}

impl Level {
    /// The level of `atom`. Returns `None` for a helper or a built-in, and for an atom whose instances have unbounded
    /// levels.
    pub fn of(listing: &Listing, atom: &Term) -> Option<Level> {
        let size = |term| size(&listing.notation, term);
        match atom.args() {
            [i, cs, ..] if listing.is_pqs(atom) => Some(Level { number: size(i)?, columns: size(cs)? }),
            [_, cs, ..] if listing.is_pq(atom) => Some(Level { number: 0, columns: size(cs)? }),
            _ => None,
        }
    }

    pub fn total(self) -> usize {
        self.number.saturating_add(self.columns)
    }
}

pub fn level(listing: &Listing, atom: &Term) -> Option<usize> {
    Level::of(listing, atom).map(Level::total)
}

/// A term's size: |[h|t]| = 1 + |t|, |s(t)| = 1 + |t|, and 0 for any other term. In a program that counts with
/// integers, an integer's size is its value.
fn size(notation: &Notation, term: &Term) -> Option<usize> {
    if matches!(term, Term::Var(_) | Term::Elided) {
        None
    } else if let Term::List(members, tail) = term {
        Some(members.len() + size(notation, tail)?)
    } else if let Term::Peano(number) = term {
        Some(*number as usize)
    } else if term.indicator() == Some(Indicator::new("s", 1)) {
        Some(1 + size(notation, &term.args()[0])?)
    } else {
        Some(notation.number(term).unwrap_or(0))
    }
}
