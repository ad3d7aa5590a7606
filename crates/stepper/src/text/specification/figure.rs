//! What the figures of the specification show. The scene draws them.

use super::Block;
use prolog::Term;
use queens::spec::Classification;
use queens::{ByLayer, Layer, Listing, MAX_N, Placement};

/// The word on the pin that marks an atom among the sets.
pub const PIN: &str = "the atom";

#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    /// S⁰ ⊆ M_P ⊆ S, with an atom marked in the innermost set that holds it.
    NestedSets {
        innermost: Set,
    },
    Lists(AtomLists),
}

impl Figure {
    /// What a screen reader says for the figure.
    pub fn description(&self) -> String {
        match self {
            Figure::NestedSets { innermost } => format!("Three nested sets. The atom lies {}.", innermost.ring()),
            Figure::Lists(_) => "The atom’s board and its three lists.".into(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Set {
    AllAtoms,
    Allowed,
    Answers,
    Required,
}

impl Set {
    pub const OUTERMOST_FIRST: [Set; 4] = [Set::AllAtoms, Set::Allowed, Set::Answers, Set::Required];

    /// The smallest set that contains the atom. Returns `None` if that is not known, or if the atom shows that this
    /// program's sets are not nested.
    pub(super) fn innermost(found: &Classification) -> Option<Set> {
        let is_answer = *found.answer.as_ref().ok()?;
        match (found.allowed.is_ok(), is_answer, found.required.is_ok()) {
            (false, false, false) => Some(Set::AllAtoms),
            (true, false, false) => Some(Set::Allowed),
            (true, true, false) => Some(Set::Answers),
            (true, true, true) => Some(Set::Required),
            _ => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Set::AllAtoms => "all atoms",
            Set::Allowed => "S: allowed",
            Set::Answers => "M: the program’s answers",
            Set::Required => "S⁰: required",
        }
    }

    /// Where an atom lies that is in this set and in no smaller one.
    fn ring(self) -> &'static str {
        match self {
            Set::AllAtoms => "outside S",
            Set::Allowed => "in S, outside the answers",
            Set::Answers => "among the answers, outside S⁰",
            Set::Required => "in S⁰",
        }
    }
}

/// An atom's three lists, beside a board.
#[derive(Clone, Debug, PartialEq)]
pub struct AtomLists {
    /// The queens that the atom speaks of: 1 to i for `pqs`, and i for `pq`.
    pub placement: Placement,
    pub lists: ByLayer<ShownList>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ShownList {
    /// The column of the list's first member: 1, or 0 for the `t` of a `pqs` atom's `[t|ds]`.
    pub first_column: usize,
    pub members: Vec<ListMember>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ListMember {
    pub term: Term,
    /// The queen that the term names.
    pub queen: Option<usize>,
}

impl AtomLists {
    /// The figure of an atom's lists. Returns `None` for an atom of another predicate, or one whose lists have no
    /// members.
    pub(super) fn figure(listing: &Listing, atom: &Term) -> Option<Block> {
        if !listing.is_specified(atom) {
            return None;
        }
        let lists = ByLayer::from_fn(|layer| ShownList::of(listing, atom, layer));
        if Layer::ALL.into_iter().all(|layer| lists[layer].members.is_empty()) {
            return None;
        }
        let i = listing.notation.number(&atom.args()[0]).unwrap_or(0);
        let meant = if listing.is_pqs(atom) { 1..=i } else { i..=i };
        let columns = lists.columns.members.iter().map(|member| member.queen.filter(|queen| meant.contains(queen)));
        Some(Block::Figure(Figure::Lists(AtomLists { placement: columns.collect(), lists })))
    }
}

impl ShownList {
    fn of(listing: &Listing, atom: &Term, layer: Layer) -> ShownList {
        let mut members = Vec::new();
        for term in atom.args()[layer.argument()].members().iter().take(MAX_N) {
            let queen = listing.notation.number(term).filter(|row| (1..=MAX_N).contains(row));
            members.push(ListMember { term: term.clone(), queen });
        }
        let first_column = if layer == Layer::Down && listing.is_pqs(atom) { 0 } else { 1 };
        ShownList { first_column, members }
    }
}
