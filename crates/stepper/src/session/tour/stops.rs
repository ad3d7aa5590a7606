//! What the tour shows and says. The steps are those of Frühwirth's program at n = 4.

use crate::options::{Align, Panel};
use crate::scene::Region;
use queens::Layer;

#[derive(Debug)]
pub struct TourStop {
    pub title: &'static str,
    /// It fits in three lines on a phone.
    pub text: &'static str,
    pub step: u64,
    /// The caption is never among these, since the stop has words of its own.
    pub pictures: &'static [Panel],
    pub align: Align,
    /// The part of the picture that is outlined.
    pub region: Option<Region>,
    /// The index of the clause that the stop speaks of.
    pub clause: Option<usize>,
    pub only_layer: Option<Layer>,
}

const ROW_CLAUSE: Option<usize> = Some(1);
const PLACING_CLAUSE: Option<usize> = Some(2);
const WALKING_CLAUSE: Option<usize> = Some(3);

const LAYERS: &[Panel] = &[Panel::Board, Panel::Layers];
const LISTS: &[Panel] = &[Panel::Board, Panel::Tapes];
const LISTS_AND_PROGRAM: &[Panel] = &[Panel::Board, Panel::Tapes, Panel::Program];

/// The first stop. The others say how they differ from it.
const PUZZLE: TourStop = TourStop {
    title: "The puzzle.",
    text: "Put 4 queens on the board. No two may share a row, a column or a diagonal. Each queen has her row’s number.",
    step: 39,
    pictures: &[Panel::Board],
    align: Align::Column,
    region: None,
    clause: None,
    only_layer: None,
};

pub const STOPS: &[TourStop] = &[
    PUZZLE,
    TourStop {
        title: "The answer is a list.",
        text: "Cs has one cell for each column. Queen 3 stands in column 1, so cell 1 holds 3.",
        pictures: LISTS,
        region: Some(Region::Tape(Layer::Columns)),
        ..PUZZLE
    },
    TourStop {
        title: "A queen takes three lines.",
        text: "Queen 1 takes a column, an up-diagonal and a down-diagonal. Each kind of line has a layer of its own.",
        step: 31,
        pictures: LAYERS,
        ..PUZZLE
    },
    TourStop {
        title: "Three layers are three lists.",
        text: "Cs holds the columns, Us the up-diagonals and Ds the down-diagonals. This is how row 1 sees them.",
        step: 31,
        pictures: LISTS,
        ..PUZZLE
    },
    TourStop {
        title: "One goal for each row.",
        text: "Clause (2) makes a pq goal for each row. It calls pqs before pq, so the goals wait, and row 1 will go first.",
        step: 4,
        pictures: &[Panel::Board, Panel::Program],
        clause: ROW_CLAUSE,
        ..PUZZLE
    },
    TourStop {
        title: "Clause (3) places a queen.",
        text: "It writes her number into the same cell of all three lists. Here it writes 1 into cell 2.",
        step: 31,
        pictures: LISTS_AND_PROGRAM,
        clause: PLACING_CLAUSE,
        ..PUZZLE
    },
    TourStop {
        title: "A clash.",
        text: "Clause (3) wants 2 in cell 2 of each list, but Cs has 1 there. The program has no other test for attacks.",
        step: 33,
        pictures: LISTS_AND_PROGRAM,
        clause: PLACING_CLAUSE,
        ..PUZZLE
    },
    TourStop {
        title: "Clause (4) moves on.",
        text: "It passes one cell of each list. So queen 2 will try column 3 next.",
        step: 33,
        pictures: LISTS_AND_PROGRAM,
        clause: WALKING_CLAUSE,
        ..PUZZLE
    },
    TourStop {
        title: "One row down, Us slides left.",
        text: "The body of clause (2) builds [_|Us] for row 1. So row 2 has the same list without its first cell.",
        step: 32,
        pictures: LISTS_AND_PROGRAM,
        clause: ROW_CLAUSE,
        only_layer: Some(Layer::Up),
        ..PUZZLE
    },
    TourStop {
        title: "One row down, Ds slides right.",
        text: "The head of clause (2) takes [_|Ds] apart for row 1. So row 2 has the same list with one more cell in front.",
        step: 34,
        pictures: LISTS_AND_PROGRAM,
        clause: ROW_CLAUSE,
        only_layer: Some(Layer::Down),
        ..PUZZLE
    },
    TourStop {
        title: "Who copies the queen?",
        text: "Clause (3) has written 2 into the list of row 2. Yet rows 3 and 4 have it too.",
        step: 35,
        pictures: &[Panel::Layers],
        only_layer: Some(Layer::Up),
        ..PUZZLE
    },
    TourStop {
        title: "Nobody does.",
        text: "All rows look at one list, each from its own start. A whole diagonal is one cell of that list.",
        step: 35,
        pictures: &[Panel::Layers],
        align: Align::Cell,
        only_layer: Some(Layer::Up),
        ..PUZZLE
    },
    TourStop {
        title: "A dead end.",
        text: "Here every square of row 3 is attacked. Cs has no cell left, so the goal of queen 3 fails.",
        step: 14,
        pictures: LISTS,
        ..PUZZLE
    },
    TourStop {
        title: "Backtracking.",
        text: "Prolog undoes its latest choice. Queen 2 leaves column 3, and her three cells are free again.",
        step: 15,
        pictures: LISTS,
        ..PUZZLE
    },
    TourStop {
        title: "Why it is correct.",
        text: "Each column and each diagonal is one cell, and a cell holds one number. So no two queens can share one.",
        pictures: LAYERS,
        ..PUZZLE
    },
];
