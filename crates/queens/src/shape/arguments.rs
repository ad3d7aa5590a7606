//! Works out the argument order of `pqs` and `pq`.

use super::outline::ClauseOutline;
use super::{ARITY, outlines};
use crate::{ByLayer, Layer};
use prolog::{Clause, Indicator, Term};

/// The indices of one predicate's arguments, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArgumentPlaces {
    /// The queen of `pq`, or the count of `pqs`.
    pub number: usize,
    pub lists: ByLayer<usize>,
}

impl ArgumentPlaces {
    pub const PAPER: ArgumentPlaces = ArgumentPlaces {
        number: 0,
        lists: ByLayer { columns: Layer::Columns.argument(), up: Layer::Up.argument(), down: Layer::Down.argument() },
    };

    /// Completes the order from the indices of the three lists. Returns `None` unless all three are known and distinct.
    fn around(lists: ByLayer<Option<usize>>) -> Option<ArgumentPlaces> {
        let lists = ByLayer { columns: lists.columns?, up: lists.up?, down: lists.down? };
        let number = only(|place| Layer::ALL.iter().all(|&layer| lists[layer] != place))?;
        Some(ArgumentPlaces { number, lists })
    }

    /// The layer whose list is argument `place`, or `None` if that argument is the number.
    pub fn layer_at(self, place: usize) -> Option<Layer> {
        Layer::ALL.into_iter().find(|&layer| self.lists[layer] == place)
    }

    /// Builds an atom with `number` and `lists` in this argument order.
    pub fn atom(self, name: &str, number: Term, lists: &ByLayer<Term>) -> Term {
        let mut args = vec![number; ARITY];
        for layer in Layer::ALL {
            args[self.lists[layer]] = lists[layer].clone();
        }
        Term::compound(name, args)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Order {
    pub pqs: ArgumentPlaces,
    pub pq: ArgumentPlaces,
}

impl Order {
    pub const PAPER: Order = Order { pqs: ArgumentPlaces::PAPER, pq: ArgumentPlaces::PAPER };

    /// Infers the order from clause (2). If an edit makes that ambiguous, the paper's order is assumed unless the
    /// clauses contradict it.
    pub(super) fn find(clauses: &[Clause], pqs: Indicator, pq: Indicator) -> Option<Order> {
        let mut outlines_of_pqs = outlines(clauses, pqs);
        let found = outlines_of_pqs.find(|outline| outline.recursive_call().is_some() && outline.call_of(pq).is_some());
        let Some(outline) = &found else { return Some(Order::PAPER) };
        let rows =
            RowClauseShape { head: &outline.head, recursion: outline.recursive_call()?, row: outline.call_of(pq)? };
        let pqs = rows.arguments_of_pqs()?;
        let queen = place_of_queen(outlines(clauses, pq));
        let agrees = |arguments: &ArgumentPlaces| queen.is_none_or(|queen| queen == arguments.number);
        let as_in_paper = (pqs == ArgumentPlaces::PAPER).then_some(ArgumentPlaces::PAPER);
        let pq = rows.arguments_of_pq(pqs).filter(agrees).or(as_in_paper.filter(agrees))?;
        Some(Order { pqs, pq })
    }
}

/// The index of the queen's argument in `pq`, if some clause writes that argument into all three lists.
fn place_of_queen(outlines: impl Iterator<Item = ClauseOutline>) -> Option<usize> {
    let mut writings = outlines.filter_map(|outline| outline.written_queen());
    writings.find(|writing| writing.lists == Layer::ALL.len()).map(|writing| writing.place)
}

/// The three atoms of clause (2).
#[derive(Debug)]
struct RowClauseShape<'a> {
    head: &'a Term,
    recursion: &'a Term,
    row: &'a Term,
}

impl RowClauseShape<'_> {
    /// The argument order of `pqs`. Returns `None` if the lists cannot be told apart and the count is not the first
    /// argument.
    fn arguments_of_pqs(&self) -> Option<ArgumentPlaces> {
        // If the lists have the paper's names in the paper's order, assume that an edit changed the shifts and not the
        // order.
        let has_papers_name =
            |layer: Layer| *self.head.args()[ArgumentPlaces::PAPER.lists[layer]].end() == Term::var(layer.list());
        if Layer::ALL.into_iter().all(has_papers_name) {
            return Some(ArgumentPlaces::PAPER);
        }
        let lists = ByLayer::from_fn(|layer| only(|place| self.moves_as(place) == Some(layer)));
        let count = only(|place| self.moves_as(place).is_none());
        let is_count_first = count.is_none_or(|count| count == ArgumentPlaces::PAPER.number);
        ArgumentPlaces::around(lists).or(is_count_first.then_some(ArgumentPlaces::PAPER))
    }

    /// The layer that argument `place` behaves like, judged by how it changes from the head to the recursive call.
    fn moves_as(&self, place: usize) -> Option<Layer> {
        let before = &self.head.args()[place];
        let after = &self.recursion.args()[place];
        // A list of labels loses a cell too, but that cell is the row's queen.
        let is_label = before.members().iter().any(|member| self.row.args().contains(member));
        if before == after {
            Some(Layer::Columns)
        } else if after.tail().as_ref() == Some(before) {
            Some(Layer::Up)
        } else if before.tail().as_ref() == Some(after) && !is_label {
            Some(Layer::Down)
        } else {
            None
        }
    }

    /// The argument order of `pq`. Each of its lists ends in the same variable as the corresponding list of `pqs`.
    fn arguments_of_pq(&self, pqs: ArgumentPlaces) -> Option<ArgumentPlaces> {
        ArgumentPlaces::around(ByLayer::from_fn(|layer| {
            let end = self.head.args()[pqs.lists[layer]].end();
            only(|place| self.row.args()[place].end() == end)
        }))
    }
}

/// The argument index that satisfies `is_wanted`, if exactly one does.
fn only(is_wanted: impl Fn(usize) -> bool) -> Option<usize> {
    let wanted: Vec<usize> = (0..ARITY).filter(|&place| is_wanted(place)).collect();
    if let [place] = wanted[..] { Some(place) } else { None }
}
