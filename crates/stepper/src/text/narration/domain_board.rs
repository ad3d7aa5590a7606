//! The narration of labelling, for a solver whose domains are drawn on a board.

use super::phrases::Phrases;
use super::{Narration, narrate};
use crate::text::{count, series};
use picture::{Text, text};
use prolog::{Kind, Printer, StepReport};
use queens::{DomainBoard, Square};

/// A sentence names the rows that fill themselves, if there are at most this many.
const MOST_ROWS_NAMED: usize = 3;

/// Returns `None` unless the step tries a square for a queen.
pub fn narrate_domain_board(step: &StepReport, printer: Printer, board: &DomainBoard) -> Option<Narration> {
    let Square { row, column } = board.tried?;
    if step.position.kind == Kind::Fail {
        let constraint = Phrases { step, printer }.term(&step.propagation.violation.as_ref()?.constraint);
        let reason = match board.emptied().filter(|&emptied| emptied != row) {
            Some(emptied) => {
                text![format!("Row {emptied} would have no square left: "), constraint, " strikes out its last one."]
            }
            None => text!["The constraint ", constraint, " could not hold with her there."],
        };
        return Some(Narration::new(format!("Queen {row} cannot stay in column {column}."), reason));
    }
    if step.answer.is_some() && step.bindings.residue.is_empty() {
        let reason = match board.forced().count() {
            0 => format!("Queen {row} goes to column {column}, and no row is left to fill."),
            1 => format!("Queen {row} goes to column {column}, and the last row fills itself."),
            rows => format!("Queen {row} goes to column {column}, and the last {rows} rows fill themselves."),
        };
        return Some(Narration { reason: reason.into(), ..narrate(step, printer) });
    }
    let headline = if step.undone.is_empty() {
        format!("Queen {row} goes to column {column}.")
    } else {
        format!("Queen {row} moves on to column {column}.")
    };
    step.answer.is_none().then(|| Narration::new(headline, strikes(board)))
}

fn strikes(board: &DomainBoard) -> Text {
    let squares = count(board.struck().count() as u64, "square");
    let forced: Vec<String> = board.forced().map(|queen| queen.row.to_string()).collect();
    let sentence = match &forced[..] {
        [] if board.struck().next().is_none() => "The constraints strike out no square in the other rows.".into(),
        [] => format!("The constraints strike out {squares}. The dots are the squares that each row has left."),
        [row] => format!("The constraints strike out {squares}. Row {row} has only one left, so it fills itself."),
        rows if rows.len() <= MOST_ROWS_NAMED => {
            format!(
                "The constraints strike out {squares}. Rows {} have one left each, so they fill themselves.",
                series(rows)
            )
        }
        rows => {
            format!("The constraints strike out {squares}, so {} rows have one left and fill themselves.", rows.len())
        }
    };
    sentence.into()
}
