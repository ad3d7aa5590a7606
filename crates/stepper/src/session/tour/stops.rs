//! What the tour shows and says.

use crate::options::{Align, Panel, Terms};
use crate::scene::{Highlight, Region};
use queens::Layer;

#[derive(Debug)]
pub struct TourStop {
    pub step: u64,
    pub pictures: &'static [Panel],
    pub align: Align,
    pub highlight: Highlight,
    pub title: &'static str,
    pub text: &'static str,
}

impl TourStop {
    /// Only the stops that speak of variables show their names.
    pub fn terms(&self) -> Terms {
        if [LAYERS, UNIFICATION].contains(&self.pictures) { Terms::On } else { Terms::Off }
    }
}

const PQS_CLAUSE: Option<usize> = Some(1);
const PLACING_CLAUSE: Option<usize> = Some(2);

const MAIN: &[Panel] = &[Panel::Board, Panel::Layers, Panel::Tapes, Panel::Program, Panel::Caption];
const TAPES: &[Panel] = &[Panel::Board, Panel::Tapes, Panel::Program];
const LAYERS: &[Panel] = &[Panel::Layers];
const GOALS: &[Panel] = &[Panel::Board, Panel::Program, Panel::Goals];
const UNIFICATION: &[Panel] = &[Panel::Program, Panel::Unification];

pub const STOPS: &[TourStop] = &[
    TourStop {
        step: 39,
        pictures: MAIN,
        align: Align::Column,
        highlight: Highlight { region: Region::Panel(Panel::Board), clause: None },
        title: "The puzzle.",
        text: "Put n queens on n×n squares so that no two share a row, a column or a diagonal. Here is one way, for \
            n = 4. Each row gets one queen, and she is named by that row.",
    },
    TourStop {
        step: 39,
        pictures: MAIN,
        align: Align::Column,
        highlight: Highlight { region: Region::Strip(Layer::Columns), clause: None },
        title: "How do you read the answer?",
        text: "Cs has a cell for each column, which holds the queen who stands there. So [3,1,4,2] says that column 1 \
            has its queen in row 3, column 2 in row 1, and so on.",
    },
    TourStop {
        step: 6,
        pictures: TAPES,
        align: Align::Column,
        highlight: Highlight { region: Region::Cursor, clause: PLACING_CLAUSE },
        title: "Three lists.",
        text: "A queen also takes two diagonals, so Us has a cell for each up-diagonal and Ds for each down-diagonal. \
            pq walks the three lists together, and clause (3) writes the queen into the same cell of each.",
    },
    TourStop {
        step: 5,
        pictures: GOALS,
        align: Align::Column,
        highlight: Highlight { region: Region::Panel(Panel::Goals), clause: PQS_CLAUSE },
        title: "Why does queen 1 go first?",
        text: "pqs counts down from 4, but clause (2) calls pqs before pq. So each pq goal waits behind those of the \
            rows above, and when the count reaches 0, queen 1’s goal is at the front.",
    },
    TourStop {
        step: 1,
        pictures: UNIFICATION,
        align: Align::Column,
        highlight: Highlight { region: Region::Panel(Panel::Unification), clause: PQS_CLAUSE },
        title: "Whose names are these?",
        text: "Each use of a clause gets variables of its own: here I becomes I₁. Goal and head are then matched part \
            against part. The unifier binds some variables of the query, and some of the renamed clause.",
    },
    TourStop {
        step: 7,
        pictures: TAPES,
        align: Align::Column,
        highlight: Highlight { region: Region::Strip(Layer::Up), clause: PQS_CLAUSE },
        title: "Why does Us slide left?",
        text: "In the body of clause (2), [_|Us] builds a list: the row above gets one more cell in front than this \
            row has. So one row down, a cell is dropped, and queen 1 has slid off the board.",
    },
    TourStop {
        step: 10,
        pictures: TAPES,
        align: Align::Column,
        highlight: Highlight { region: Region::Strip(Layer::Down), clause: PQS_CLAUSE },
        title: "And why Ds right?",
        text: "In the head, [_|Ds] takes a list apart: the row above gets one cell fewer. So one row down, there is \
            one more in front. Press Back and Forward below to see both lists slide.",
    },
    TourStop {
        step: 35,
        pictures: LAYERS,
        align: Align::Column,
        highlight: Highlight { region: Region::Layer(Layer::Up), clause: None },
        title: "Who copies the queen?",
        text: "Queen 2 has just been written into row 2’s lists, and she shows in the other rows too. Yet no clause \
            copies anything. Look at the free cells: the same variables turn up from row to row.",
    },
    TourStop {
        step: 35,
        pictures: LAYERS,
        align: Align::Cell,
        highlight: Highlight { region: Region::Layer(Layer::Up), clause: None },
        title: "Nobody does.",
        text: "Slide the rows until each variable stands over itself. All rows look at one list, each from its own \
            start. A whole diagonal is one variable, so one binding shows in every row that sees it.",
    },
    TourStop {
        step: 12,
        pictures: TAPES,
        align: Align::Column,
        highlight: Highlight { region: Region::Cursor, clause: PLACING_CLAUSE },
        title: "A clash.",
        text: "Clause (3) wants 3 in all three cells, but two hold other queens. Different numbers do not unify. That \
            is the only test for attacks that the program has.",
    },
    TourStop {
        step: 14,
        pictures: GOALS,
        align: Align::Column,
        highlight: Highlight { region: Region::Panel(Panel::Goals), clause: None },
        title: "Where does Prolog go back to?",
        text: "Every square of row 3 is attacked, so its goal fails while queen 4’s still waits. Prolog returns to the \
            latest goal with a clause left that fits: queen 2’s, which has not tried clause (4).",
    },
    TourStop {
        step: 15,
        pictures: MAIN,
        align: Align::Column,
        highlight: Highlight { region: Region::Panel(Panel::Tapes), clause: None },
        title: "Backtracking.",
        text: "All bindings made since are undone, so queen 2’s cells are free again in every row, and clause (4) \
            moves her on. After more of the same, no goal remains and Cs holds a solution.",
    },
    TourStop {
        step: 39,
        pictures: MAIN,
        align: Align::Column,
        highlight: Highlight { region: Region::Panel(Panel::Layers), clause: None },
        title: "Why it is correct.",
        text: "Each column and each diagonal is one cell, and a cell holds one number. So no two queens can share one. \
            Views has Drabent’s proof, and compares ordinary solvers. Or test yourself with Predict.",
    },
];
