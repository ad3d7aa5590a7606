//! Membership of S, the specification for correctness, and of S⁰, the one for completeness.

use super::Triple;
use crate::logic::{Printer, Term};
use crate::queens::Listing;

/// Whether an atom is in a set, with the reason either way.
pub type Verdict = Result<&'static str, String>;

/// S_pq, which is part of both sets.
fn in_s_pq(args: &[Term]) -> Verdict {
    let has_queen = |k: usize| args[1..].iter().all(|list| list.members().get(k) == Some(&args[0]));
    if (0..args[1].members().len()).any(has_queen) {
        return Ok("the queen is at the same place in all three lists");
    }
    Err(format!("there is no place at which all three lists have {}", Printer::BRIEF.print(&args[0])))
}

/// What the two sets have in common; `decide` gets i > 0 and the triple (cs, us, ds).
fn member(listing: &Listing, atom: &Term, decide: &dyn Fn(usize, Triple) -> Verdict) -> Verdict {
    let args = atom.args();
    if listing.is_pq(atom) {
        return in_s_pq(args);
    }
    match listing.notation.number(&args[0]).ok_or("the first argument is not a natural number")? {
        0 => Ok("with no queens to place, any three terms will do"),
        i => {
            let ds = args[3].tail().ok_or("the fourth argument does not have the form [t|ds]")?;
            decide(i, Triple { lists: [&args[1], &args[2], &ds], notation: listing.notation })
        }
    }
}

const CORRECT: &str = "the lists describe a correct placement of the queens";

/// Whether a `pqs` or `pq` atom is in S.
pub fn allowed(listing: &Listing, atom: &Term) -> Verdict {
    member(listing, atom, &|i, triple| {
        triple.has_queens(i)?;
        if triple.distinct_members().is_err() {
            return Ok("the queens are all in Cs, and S asks no more when Cs is not a list of distinct members");
        }
        triple.correct(i, i).map(|()| CORRECT)
    })
}

/// Whether a `pqs` or `pq` atom is in S⁰.
pub fn required(listing: &Listing, atom: &Term) -> Verdict {
    member(listing, atom, &|i, triple| triple.correct(i, i).map(|()| CORRECT))
}
