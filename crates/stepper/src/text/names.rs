//! The predicates and the lists of a queens program, as its own text calls them.

use super::{LayerColours, series, with_list_names};
use picture::{Text, text};
use prolog::{Printer, Term};
use queens::{Blocker, ByLayer, Layer, Listing, Placement, Square};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Names {
    /// The name of the predicate in the role of the paper's `pqs`.
    pub pqs: String,
    /// The name of the predicate in the role of the paper's `pq`.
    pub pq: String,
    lists: ByLayer<Rc<str>>,
}

impl Names {
    pub fn of(listing: &Listing) -> Names {
        let printed = |name: &str| Printer::BRIEF.print(&Term::atom(name));
        Names { pqs: printed(&listing.pqs), pq: printed(&listing.pq), lists: listing.list_names() }
    }

    /// The name of a layer's list, in the layer's colour.
    pub fn list(&self, layer: Layer) -> Text {
        layer.text(self.lists[layer].as_ref())
    }

    /// One of our own sentences, with these names for `Cs`, `Us` and `Ds`.
    pub fn in_sentence(&self, sentence: &str) -> Text {
        let mut whole = Text::default();
        for span in with_list_names(sentence).spans() {
            match Layer::ALL.into_iter().find(|layer| layer.tone() == span.tone) {
                Some(layer) => whole.push(self.list(layer)),
                None => whole.push(span.clone()),
            }
        }
        whole
    }

    /// Says which queens block `square`, as in “queen 3 holds this up-diagonal and queen 1 this down-diagonal”. In an
    /// edited program, a queen may hold a cell of `square` without being on a line through it. Then only the cell is
    /// named.
    pub fn holders(&self, blockers: &[Blocker], square: Square, placement: &Placement) -> Text {
        series(blockers.iter().enumerate().map(|(index, &blocker)| {
            let Blocker { layer, queen } = blocker;
            let held = if attacks(blocker, square, placement) {
                text!["this ", layer.text(layer.noun())]
            } else {
                text![format!("cell {} of ", square.column), self.list(layer)]
            };
            let holder = text!["queen ", layer.text(queen.to_string())];
            match blockers[..index].last() {
                None => text![holder, " holds ", held],
                Some(previous) if previous.queen == queen => held,
                Some(_) => text![holder, " ", held],
            }
        }))
    }
}

/// Whether the blocking queen really stands on the column or diagonal through `square` that its layer stands for.
pub fn attacks(blocker: Blocker, square: Square, placement: &Placement) -> bool {
    let Some(column) = placement.column_of(blocker.queen) else { return false };
    match blocker.layer {
        Layer::Columns => column == square.column,
        Layer::Up => column + blocker.queen == square.column + square.row,
        Layer::Down => column + square.row == square.column + blocker.queen,
    }
}
