//! The questions of predict, and their explanations.

use super::names::attacks;
use super::shared_cells::Shift;
use super::{LayerColours, Names, formula, unification};
use picture::{Text, text};
use prolog::{Printer, StepReport, Term};
use queens::{Blocker, Layer, Placement, Square};

/// Why a guess at a queen's column is wrong.
#[derive(Debug)]
pub enum Objection {
    /// The guess was that the queen has no column left.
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
    /// The guess was the column that the query pins the queen to.
    Pinned {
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
        layer.text(queen.to_string()),
        format!(" in cell {} of ", from.column),
        names.list(layer),
        format!(". Where will row {row} have it?"),
    ]
}

/// Asks where a queen will go. `standing` is the queen's column, if it is on the board now.
pub fn ask_column(queen: usize, standing: Option<usize>) -> Text {
    match standing {
        Some(column) => format!("Backtracking will lift queen {queen} from column {column}. Where will she go?").into(),
        None => format!("In which column will queen {queen} go?").into(),
    }
}

pub fn explain_slide(names: &Names, layer: Layer, queen: usize, slide: Shift, cell: Option<usize>) -> Text {
    let place = match cell {
        Some(cell) => format!("in cell {cell}"),
        None => "off the board".into(),
    };
    text![slide.sentence(names, layer), ", so ", layer.text(queen.to_string()), format!(" is {place}.")]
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
        Some(Objection::Pinned { column }) => {
            text![
                format!(
                    "The query pins queen {queen} to column {column}, but {} does not look for the \
                    pin, and tries other columns too. ",
                    names.pq
                ),
                truth
            ]
        }
        Some(Objection::NotChosen { column }) => {
            text![format!("Column {column} is free, but this program does not stop there now. "), truth]
        }
    }
}

// Why a guess at a choice point is wrong.
pub const TOO_FAR_BACK: &str = "A later choice point comes first. ";
pub const NOTHING_LEFT: &str = "That goal has nothing left to try. ";
pub const NOTHING_FITS: &str = "Nothing that is left there fits. ";

pub fn ask_clause(printer: Printer, goal: &Term) -> Text {
    text!["Which is the first clause that fits ", formula::term(printer, goal), "?"]
}

pub fn ask_backtracking() -> Text {
    "Prolog must backtrack. To which goal?".into()
}

/// Explains which clause fits first. `guessed` is the index of the clause that the user wrongly guessed, if any.
pub fn explain_clause(printer: Printer, step: &StepReport, guessed: Option<usize>) -> Text {
    let truth = match step.position.clause() {
        Some(used) => format!("Clause ({}) is the first that fits.", used + 1),
        None => "No clause fits, so the goal fails.".into(),
    };
    let Some(guessed) = guessed else { return truth.into() };
    let is_later = step.position.clause().is_some_and(|used| guessed > used);
    let objection = match step.clashes.iter().find(|clash| clash.clause == guessed) {
        Some(clash) => text![format!("({}) clashes: ", guessed + 1), unification::clash(printer, &clash.cause), ". "],
        None if is_later => "Clauses are tried from the top. ".into(),
        None => format!("({}) clashes. ", guessed + 1).into(),
    };
    text![objection, truth]
}

pub fn explain_backtracking(printer: Printer, step: &StepReport, objection: Option<&str>) -> Text {
    let truth = match &step.goal {
        Some(goal) => {
            text!["Prolog undoes the later bindings, and goes on with ", formula::term(printer, &goal.term), "."]
        }
        None => "No choice point has anything left that fits, so the search ends.".into(),
    };
    text![objection.unwrap_or_default(), truth]
}
