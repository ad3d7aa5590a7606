//! The questions of predict, and their explanations.

use super::names::attacks;
use super::sharing::Slide;
use super::{Names, Text, text};
use crate::queens::{Blocker, Layer, Placement, Square};

/// Why a guess at a queen's column is wrong.
#[derive(Debug)]
pub enum Objection {
    /// The guess was that she has no column.
    ThereIsRoom,
    Attacked {
        column: usize,
        blockers: Vec<Blocker>,
        placement: Placement,
    },
    NotFirst {
        column: usize,
    },
    TriedAlready {
        column: usize,
    },
    /// An edited program passes a free column for reasons of its own.
    NotChosen {
        column: usize,
    },
}

pub fn ask_slide(names: &Names, layer: Layer, queen: usize, from: Square, row: usize) -> Text {
    text![
        format!("Row {} has ", from.row),
        Text::in_layer(layer, queen.to_string()),
        format!(" in cell {} of ", from.column),
        names.list(layer),
        format!(". Where will row {row} have it?"),
    ]
}

/// `standing` is the queen's column, if she is on the board now.
pub fn ask_column(queen: usize, standing: Option<usize>) -> Text {
    match standing {
        Some(column) => format!("Backtracking will lift queen {queen} from column {column}. Where will she go?").into(),
        None => format!("In which column will queen {queen} go?").into(),
    }
}

pub fn explain_slide(names: &Names, layer: Layer, queen: usize, slide: Slide, cell: Option<usize>) -> Text {
    let place = match cell {
        Some(cell) => format!("in cell {cell}"),
        None => "off the board".into(),
    };
    text![slide.sentence(names, layer), ", so ", Text::in_layer(layer, queen.to_string()), format!(" is {place}.")]
}

pub fn explain_column(names: &Names, queen: usize, column: Option<usize>, objection: Option<Objection>) -> Text {
    let truth = match column {
        Some(column) => format!("Queen {queen} goes in column {column}."),
        None => format!("Queen {queen} has no column left."),
    };
    match objection {
        None => truth.into(),
        Some(Objection::ThereIsRoom) => text![truth, " That cell is free in all three lists."],
        Some(Objection::Attacked { column, blockers, placement }) => {
            let square = Square { row: queen, column };
            let is_attacked = blockers.iter().any(|&blocker| attacks(blocker, square, &placement));
            let state = if is_attacked { "attacked" } else { "barred" };
            text![format!("Column {column} is {state}: "), names.holders(&blockers, square, &placement), ". ", truth]
        }
        Some(Objection::NotFirst { column }) => {
            text![format!("Column {column} is free too, but {} takes the first free one. ", names.pq), truth]
        }
        Some(Objection::TriedAlready { column }) => {
            text![format!("Column {column} is free, but she has been tried there already. "), truth]
        }
        Some(Objection::NotChosen { column }) => {
            text![format!("Column {column} is free, but this program does not stop there now. "), truth]
        }
    }
}
