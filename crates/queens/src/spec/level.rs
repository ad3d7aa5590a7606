//! The paper's level mapping.

use crate::{Listing, Notation};
use prolog::{Indicator, Term};

/// The two terms of the sum: |pqs(i,cs,us,ds)| = |i| + |cs|, and |pq(i,cs,us,ds)| = |cs|.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Level {
    pub number: usize,
    pub columns: usize,
}

impl Level {
    /// None for a helper or a built-in, and for an atom whose instances have levels without bound.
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

/// |[h|t]| = 1 + |t|, |s(t)| = 1 + |t|, and 0 for any other term. An integer counts as its numeral.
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
