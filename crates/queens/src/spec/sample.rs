//! The finite part of the specification that the obligations are checked on. A pattern is an atom
//! with variables, and stands for its ground instances.

use super::{Grounding, attacks, diagonal_number, ground};
use crate::{ByLayer, Layer, Listing, Notation, Placement};
use prolog::{Term, read_term};

/// The most columns in a sampled correct placement.
pub const MAX_COLUMNS: usize = 7;
/// The most columns in a sampled placement whose `Cs` is not a list.
pub const MAX_IRRELEVANT_COLUMNS: usize = 4;
/// The greatest number that is tried for a variable which nothing else binds.
pub const MAX_NUMBER: usize = MAX_COLUMNS + 1;

/// Atoms whose instances under `Grounding::Lists` are in S⁰, the smallest first.
pub fn required_patterns(listing: &Listing) -> Vec<Term> {
    let any_lists = ByLayer::from_fn(|layer| Term::var(layer.list()));
    let mut patterns = vec![atom(&listing.pqs, Term::Int(0), any_lists)];
    for columns in 1..=MAX_COLUMNS {
        patterns.push(pq_pattern(listing, columns));
        for placement in placements(columns, |placement| attacks(placement).is_empty()) {
            patterns.push(correct_pattern(listing, &placement));
        }
    }
    patterns
}

/// Atoms whose instances are in S but not in S⁰.
pub fn irrelevant_patterns(listing: &Listing) -> Vec<Term> {
    let all = (1..=MAX_IRRELEVANT_COLUMNS).flat_map(|columns| placements(columns, |_| true));
    all.map(|placement| irrelevant_pattern(listing, &placement)).collect()
}

/// Ground instances of a pattern. A `pq` pattern also gets each numeral as its queen.
pub fn instances(listing: &Listing, pattern: &Term) -> Vec<Term> {
    let mut variants = vec![pattern.clone()];
    if listing.is_pq(pattern) {
        let queen = &pattern.args()[0];
        for number in 0..=MAX_COLUMNS {
            let numeral = listing.notation.numeral(number);
            variants.push(pattern.map(|leaf| if leaf == queen { numeral.clone() } else { leaf.clone() }));
        }
    }
    let mut atoms = Vec::new();
    for variant in &variants {
        atoms.push(ground(variant, Grounding::Lists));
        atoms.push(ground(variant, Grounding::Distinct));
    }
    atoms.dedup();
    atoms
}

pub fn numerals(notation: &Notation) -> Vec<Term> {
    (0..=MAX_NUMBER).map(|number| notation.numeral(number)).collect()
}

/// The numerals, plus terms of other shapes that affect levels.
pub fn measurable_terms(notation: &Notation) -> Vec<Term> {
    let others = read_term("[[], [a], [a,b], [a,b,c], [a,b,c,d], [a|b], a, s(a)]").expect("the list reads");
    [&numerals(notation), others.members()].concat()
}

/// Every placement of queens 1 to i in distinct columns that satisfies `is_wanted`, for each i > 0, fewest queens
/// first. A rejected placement is not extended.
fn placements(columns: usize, is_wanted: impl Fn(&Placement) -> bool) -> Vec<Placement> {
    let mut all = Vec::new();
    let mut latest = vec![Placement::new(vec![None; columns])];
    for queen in 1..=columns {
        latest = latest.iter().flat_map(|placement| with_queen(placement, queen)).filter(&is_wanted).collect();
        all.extend_from_slice(&latest);
    }
    all
}

/// Every way to add `queen` to a free column of `placement`.
fn with_queen(placement: &Placement, queen: usize) -> Vec<Placement> {
    let mut extended = Vec::new();
    for (index, member) in placement.members().iter().enumerate() {
        if member.is_none() {
            let mut members = placement.members().to_vec();
            members[index] = Some(queen);
            extended.push(Placement::new(members));
        }
    }
    extended
}

/// `pq(I,…)` with `I` as member `column` of all three lists.
pub fn pq_pattern(listing: &Listing, column: usize) -> Term {
    let queen = Term::var("I");
    let lists = ByLayer::from_fn(|layer| {
        let mut members = free_cells(layer, column);
        members[column - 1] = queen.clone();
        open_list(layer, members)
    });
    atom(&listing.pq, queen, lists)
}

/// The most general `pqs` atom that describes a correct placement.
pub fn correct_pattern(listing: &Listing, placement: &Placement) -> Term {
    let cells = |layer| cells(&listing.notation, placement, layer);
    let triple = ByLayer {
        columns: Term::list(cells(Layer::Columns), Term::nil()),
        up: open_list(Layer::Up, cells(Layer::Up)),
        down: open_list(Layer::Down, cells(Layer::Down)),
    };
    pqs_atom(listing, placement, triple)
}

/// A `pqs` atom whose `Cs` is not a list, so that S says nothing of the diagonals.
fn irrelevant_pattern(listing: &Listing, placement: &Placement) -> Term {
    let triple = ByLayer {
        columns: Term::list(cells(&listing.notation, placement, Layer::Columns), Term::atom("end")),
        up: Term::var(Layer::Up.list()),
        down: Term::var(Layer::Down.list()),
    };
    pqs_atom(listing, placement, triple)
}

/// The elements of one list, seen from the last queen's row. Each queen is at the position given by `diagonal_number`,
/// and every other position holds a variable.
fn cells(notation: &Notation, placement: &Placement, layer: Layer) -> Vec<Term> {
    let i = placement.queens().count();
    let place = |queen| usize::try_from(diagonal_number(layer, queen, i)).unwrap_or(0);
    let length = match layer {
        Layer::Columns => placement.members().len(),
        Layer::Up | Layer::Down => placement.queens().map(place).max().unwrap_or(0),
    };
    let mut members = free_cells(layer, length);
    for queen in placement.queens().filter(|&queen| place(queen) > 0) {
        members[place(queen) - 1] = notation.numeral(queen.row);
    }
    members
}

fn free_cells(layer: Layer, length: usize) -> Vec<Term> {
    (1..=length).map(|place| Term::var(&format!("{}{place}", layer.list()))).collect()
}

fn open_list(layer: Layer, members: Vec<Term>) -> Term {
    Term::list(members, Term::var(layer.list()))
}

/// The atom `pqs(i,cs,us,[T|ds])` for a placement of i queens.
fn pqs_atom(listing: &Listing, placement: &Placement, triple: ByLayer<Term>) -> Term {
    let i = listing.notation.numeral(placement.queens().count());
    let down = Term::list(vec![Term::var("T")], triple.down);
    atom(&listing.pqs, i, ByLayer { down, ..triple })
}

fn atom(name: &str, first: Term, lists: ByLayer<Term>) -> Term {
    Term::compound(name, vec![first, lists.columns, lists.up, lists.down])
}
