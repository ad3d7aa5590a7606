//! What the tour shows and says.

use crate::options::Panel;
use crate::queens::Layer;
use crate::scene::{Highlight, Region};

#[derive(Debug)]
pub struct Stop {
    pub step: u64,
    pub highlight: Highlight,
    pub title: &'static str,
    pub text: &'static str,
}

pub const STOPS: &[Stop] = &[
    Stop {
        step: 39,
        highlight: Highlight { region: Region::Panel(Panel::Board), clause: None },
        title: "The puzzle",
        text: "Put n queens on n×n squares so that no two share a row, a column or a diagonal. Here is one way, for \
            n = 4.",
    },
    Stop {
        step: 39,
        highlight: Highlight { region: Region::Strip(Layer::Columns), clause: None },
        title: "A queen is named by her row",
        text: "Each row gets one queen, so rows never clash. The list Cs has a cell for each column. Its first cell \
            holds 3, because queen 3 stands in column 1.",
    },
    Stop {
        step: 6,
        highlight: Highlight { region: Region::Panel(Panel::Layers), clause: None },
        title: "Three lists, three layers",
        text: "A queen also takes two diagonals, so there are two more lists: Us for up-diagonals and Ds for down- \
            diagonals. Each grid shows one list as each row sees it. Queen 1 marks all that she attacks.",
    },
    Stop {
        step: 4,
        highlight: Highlight { region: Region::Panel(Panel::Board), clause: Some(1) },
        title: "pqs makes a goal for each row",
        text: "Numbers are written 0, s(0), s(s(0))… For row s(I), clause (2) first calls pqs for the I rows above, \
            and leaves a pq goal waiting to place this row’s queen. Clause (1) stops at 0.",
    },
    Stop {
        step: 6,
        highlight: Highlight { region: Region::Cursor, clause: Some(2) },
        title: "pq walks the lists together",
        text: "A row’s square k lies on column k, up-diagonal k and down-diagonal k. So pq looks at the same cell \
            of all three lists: clause (3) writes the queen there, and clause (4) moves on.",
    },
    Stop {
        step: 7,
        highlight: Highlight { region: Region::Strip(Layer::Up), clause: Some(1) },
        title: "[_|Us] slides Us left",
        text: "One row down, every up-diagonal is one square further left. In clause (2) the row above has [_|Us] \
            where this row has Us: a cell is dropped, and queen 1 has slid off the board.",
    },
    Stop {
        step: 10,
        highlight: Highlight { region: Region::Strip(Layer::Down), clause: Some(1) },
        title: "[_|Ds] slides Ds right",
        text: "Down-diagonals go the other way. Clause (2) has [_|Ds] in its head, so each row has one more cell in \
            front of Ds than the row above. Press ◀ and ▶ below to see both slides again.",
    },
    Stop {
        step: 12,
        highlight: Highlight { region: Region::Cursor, clause: Some(2) },
        title: "A clash",
        text: "Clause (3) wants 3 in all three cells, but two hold other queens. Different numbers do not unify. \
            That is the only test for attacks that the program has.",
    },
    Stop {
        step: 15,
        highlight: Highlight { region: Region::Panel(Panel::Tapes), clause: None },
        title: "Backtracking",
        text: "Every square of row 3 was attacked, so its goal failed and Prolog returns to its last choice. The \
            lists slide back to row 2, queen 2’s cells are free again, and clause (4) moves her on.",
    },
    Stop {
        step: 39,
        highlight: Highlight { region: Region::Panel(Panel::Caption), clause: None },
        title: "An answer",
        text: "After more of the same, all four pq goals have succeeded and no goal remains. Cs now holds a \
            solution.",
    },
    Stop {
        step: 39,
        highlight: Highlight { region: Region::Panel(Panel::Layers), clause: None },
        title: "Why it is correct",
        text: "Each column and each diagonal is one cell, whichever row looks at it, and a cell holds one number. \
            So no two queens can share one. Drabent proves it: see Specification. Or try Predict.",
    },
];
