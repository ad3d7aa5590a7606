//! The finite part of the specification that the obligations are checked on.

use super::{Grounding, attacks, diagonal_number, ground};
use crate::logic::Term;
use crate::queens::{Layer, Listing};

pub const MAX_COLUMNS: usize = 7;

type Board = Vec<Option<usize>>;

/// Each way to put queens 1 to i in distinct columns, for every i > 0; the fewest queens first.
fn boards(columns: usize, at_peace: bool) -> Vec<Board> {
    let mut boards = vec![vec![None; columns]];
    let mut next = 0;
    while let Some(board) = boards.get(next).cloned() {
        for k in (0..columns).filter(|&k| board[k].is_none()) {
            let mut longer = board.clone();
            longer[k] = Some(board.iter().flatten().count() + 1);
            if !at_peace || attacks(&longer).is_empty() {
                boards.push(longer);
            }
        }
        next += 1;
    }
    boards.split_off(1)
}

/// A list with `queens` at their places, and a new variable at each other place.
fn list(name: &str, length: usize, queens: &[(i64, Term)], tail: Option<Term>) -> Term {
    let member = |place: usize| match queens.iter().find(|queen| queen.0 == place as i64) {
        Some(queen) => queen.1.clone(),
        None => Term::var(&format!("{name}{place}")),
    };
    Term::list((1..=length).map(member).collect(), tail.unwrap_or_else(|| Term::var(name)))
}

/// The most general `pqs` atom for a board. With `correct` false, `Cs` is not a list and nothing
/// is said of the diagonals: the part of S that the paper calls irrelevant.
fn pqs_atom(listing: &Listing, board: &Board, correct: bool) -> Term {
    let i = board.iter().flatten().count();
    let numeral = |number| listing.notation.numeral(number);
    let placed = |layer: Layer| -> Vec<(i64, Term)> {
        let queens = board.iter().zip(1..).filter_map(|(j, k)| Some(((*j)?, k)));
        let queens = queens.filter(|_| correct || layer == Layer::Columns);
        queens.map(|square| (diagonal_number(layer, square, i), numeral(square.0))).collect()
    };
    let open = |layer: Layer| {
        let queens = placed(layer);
        list(layer.list(), queens.iter().fold(0, |most, queen| queen.0.max(most)) as usize, &queens, None)
    };
    let cs =
        list("Cs", board.len(), &placed(Layer::Columns), Some(if correct { Term::nil() } else { Term::atom("end") }));
    Term::compound(
        &listing.pqs,
        vec![numeral(i), cs, open(Layer::Up), Term::list(vec![Term::var("T")], open(Layer::Down))],
    )
}

/// Atoms whose instances under `Grounding::Lists` are in S⁰, the smallest first.
pub fn required_patterns(listing: &Listing) -> Vec<Term> {
    let with_lists = |name: &str, first: Term, list: &dyn Fn(&str) -> Term| {
        Term::compound(name, [first].into_iter().chain(Layer::ALL.map(|layer| list(layer.list()))).collect())
    };
    let mut atoms = vec![with_lists(&listing.pqs, Term::Int(0), &Term::var)];
    for k in 1..=MAX_COLUMNS {
        atoms.push(with_lists(&listing.pq, Term::var("I"), &|name| list(name, k, &[(k as i64, Term::var("I"))], None)));
        atoms.extend(boards(k, true).iter().map(|board| pqs_atom(listing, board, true)));
    }
    atoms
}

/// Atoms whose instances are in S but not in S⁰.
pub fn irrelevant_patterns(listing: &Listing) -> Vec<Term> {
    (1..=4).flat_map(|columns| boards(columns, false)).map(|board| pqs_atom(listing, &board, false)).collect()
}

/// Ground instances of a pattern. A `pq` pattern also gets each numeral as its queen.
pub fn instances(listing: &Listing, pattern: &Term) -> Vec<Term> {
    let mut patterns = vec![pattern.clone()];
    for queen in (0..=MAX_COLUMNS).filter(|_| listing.is_pq(pattern)) {
        patterns.push(
            pattern
                .map(&|leaf| if *leaf == pattern.args()[0] { listing.notation.numeral(queen) } else { leaf.clone() }),
        );
    }
    let groundings = [Grounding::Lists, Grounding::Distinct];
    let mut atoms: Vec<Term> = patterns.iter().flat_map(|pattern| groundings.map(|way| ground(pattern, way))).collect();
    atoms.dedup();
    atoms
}
