//! The paper's level mapping.

use crate::prolog::{Indicator, Term};
use crate::queens::{Listing, Notation};

/// |pqs(i,cs,us,ds)| = |i| + |cs| and |pq(i,cs,us,ds)| = |cs|; built-ins and helpers have level 0.
pub fn level(listing: &Listing, atom: &Term) -> usize {
    let notation = &listing.notation;
    match atom.args() {
        [i, cs, ..] if listing.is_pqs(atom) => size(notation, i).saturating_add(size(notation, cs)),
        [_, cs, ..] if listing.is_pq(atom) => size(notation, cs),
        _ => 0,
    }
}

/// |[h|t]| = 1 + |t|, |s(t)| = 1 + |t|, and 0 for any other term. An integer counts as its numeral.
fn size(notation: &Notation, term: &Term) -> usize {
    if let Term::List(members, tail) = term {
        members.len() + size(notation, tail)
    } else if let Term::Peano(number) = term {
        *number as usize
    } else if term.indicator() == Some(Indicator::new("s", 1)) {
        1 + size(notation, &term.args()[0])
    } else {
        notation.number(term).unwrap_or(0)
    }
}
