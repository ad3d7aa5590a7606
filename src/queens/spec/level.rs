//! The paper's level mapping.

use crate::logic::Term;
use crate::queens::{Listing, Notation};

/// |[h|t]| = 1 + |t|, |s(t)| = 1 + |t|, and 0 for any other term. An integer counts as its numeral.
fn size(notation: Notation, term: &Term) -> usize {
    match term {
        Term::List(members, tail) => members.len() + size(notation, tail),
        Term::Peano(number) => *number as usize,
        _ if term.indicator() == Some(("s", 1)) => 1 + size(notation, &term.args()[0]),
        _ => notation.number(term).unwrap_or(0),
    }
}

/// |pqs(i,cs,us,ds)| = |i| + |cs| and |pq(i,cs,us,ds)| = |cs|; built-ins and helpers have level 0.
pub fn level(listing: &Listing, atom: &Term) -> usize {
    let size = |place: usize| size(listing.notation, &atom.args()[place]);
    match atom {
        _ if listing.is_pqs(atom) => size(0).saturating_add(size(1)),
        _ if listing.is_pq(atom) => size(1),
        _ => 0,
    }
}
