//! Membership of S, the specification for correctness, and of S⁰, the one for completeness.

use super::{Triple, Violation};
use crate::{ByLayer, Layer, Listing};
use prolog::{Printer, Term};
use std::fmt;
use thiserror::Error;

/// Whether an atom is in a set, with the reason either way.
pub type Verdict = Result<Inclusion, Exclusion>;

/// Why an atom is in a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inclusion {
    CommonPlace,
    NoQueens,
    CorrectPlacement,
    /// The part of S that the paper calls irrelevant.
    Irrelevant,
}

impl fmt::Display for Inclusion {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Inclusion::CommonPlace => "the queen is at the same place in all three lists",
            Inclusion::NoQueens => "with no queens to place, any three terms will do",
            Inclusion::CorrectPlacement => "the lists describe a correct placement of the queens",
            Inclusion::Irrelevant => {
                "the queens are all in Cs, and S asks no more when Cs is not a list of distinct members"
            }
        })
    }
}

/// Why an atom is outside a set.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
pub enum Exclusion {
    #[error("there is no place at which all three lists have {}", Printer::BRIEF.print(.queen))]
    NoCommonPlace { queen: Term },
    #[error("the first argument is not a natural number")]
    NotANumber,
    #[error("the fourth argument does not have the form [t|ds]")]
    NoFirstCell,
    #[error(transparent)]
    Incorrect(#[from] Violation),
}

/// Whether a `pqs` or `pq` atom is in S.
pub fn allowed(listing: &Listing, atom: &Term) -> Verdict {
    membership(listing, atom, |i, triple| {
        triple.has_queens(i)?;
        if triple.distinct_members().is_err() {
            return Ok(Inclusion::Irrelevant);
        }
        triple.correct(i, i)?;
        Ok(Inclusion::CorrectPlacement)
    })
}

/// Whether a `pqs` or `pq` atom is in S⁰.
pub fn required(listing: &Listing, atom: &Term) -> Verdict {
    membership(listing, atom, |i, triple| {
        triple.correct(i, i)?;
        Ok(Inclusion::CorrectPlacement)
    })
}

/// Whether the (cs, us, ds) of `pqs(_,cs,us,[t|ds])` is correct up to `m` with respect to `i`.
pub fn lists_correct(listing: &Listing, atom: &Term, m: usize, i: usize) -> Result<(), Exclusion> {
    let lists = ByLayer::from_fn(|layer| &atom.args()[layer.argument()]);
    let ds = lists.down.tail().ok_or(Exclusion::NoFirstCell)?;
    Ok(Triple { lists: ByLayer { down: &ds, ..lists }, notation: &listing.notation }.correct(m, i)?)
}

/// The membership test shared by S and S⁰. The sets differ only on `pqs(i,cs,us,[t|ds])` with i > 0, for which it calls
/// `decide` with i and (cs, us, ds).
fn membership(listing: &Listing, atom: &Term, decide: impl Fn(usize, Triple) -> Verdict) -> Verdict {
    let first = &atom.args()[0];
    let lists = ByLayer::from_fn(|layer| &atom.args()[layer.argument()]);
    if listing.is_pq(atom) {
        return in_s_pq(first, lists);
    }
    let i = listing.notation.number(first).ok_or(Exclusion::NotANumber)?;
    if i == 0 {
        return Ok(Inclusion::NoQueens);
    }
    let ds = lists.down.tail().ok_or(Exclusion::NoFirstCell)?;
    decide(i, Triple { lists: ByLayer { down: &ds, ..lists }, notation: &listing.notation })
}

/// Whether a `pq` atom is in S_pq, which is a subset of both S and S⁰.
fn in_s_pq(queen: &Term, lists: ByLayer<&Term>) -> Verdict {
    for place in 0..lists.columns.members().len() {
        if Layer::ALL.into_iter().all(|layer| lists[layer].members().get(place) == Some(queen)) {
            return Ok(Inclusion::CommonPlace);
        }
    }
    Err(Exclusion::NoCommonPlace { queen: queen.clone() })
}
