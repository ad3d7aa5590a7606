//! Step 0 of the queens program: what its query asks.

use super::Narration;
use crate::text::{Names, count, query};
use queens::{Puzzle, QueryTask};

const RULES: &str = "No two may share a row, a column or a diagonal.";
const USUAL_QUERY: &str = "The query asks Prolog to write them into Cs, which has a cell for each column.";
const ONE_ROW: &str = "It looks for a place that can hold her in all three lists at once.";

pub fn narrate_opening(puzzle: &Puzzle) -> Narration {
    let goal = puzzle.goal();
    let n = puzzle.n();
    let headline = match goal.task() {
        QueryTask::Rows(Some(queens)) if goal.has_edge() => {
            format!("Place {} on the {n}×{n} board.", count(queens as u64, "queen"))
        }
        QueryTask::Rows(Some(queens)) => format!("Place {}.", count(queens as u64, "queen")),
        QueryTask::OneRow(Some(queen)) => format!("Place queen {queen} alone."),
        QueryTask::Rows(None) | QueryTask::OneRow(None) => "Solve the query.".into(),
    };
    let mut sentences: Vec<String> = Vec::new();
    sentences.extend(query::pins(goal.pins()));
    if !goal.has_edge() {
        sentences.push(format!("Cs does not end in [], and the board shows its first {n} cells."));
    }
    if sentences.is_empty() {
        sentences.push(match goal.task() {
            QueryTask::Rows(Some(_)) if goal.numeral().is_none() => format!("{RULES} {USUAL_QUERY}"),
            QueryTask::Rows(Some(_)) => RULES.into(),
            QueryTask::OneRow(Some(_)) => format!("The query is the goal of one row. {ONE_ROW}"),
            QueryTask::Rows(None) | QueryTask::OneRow(None) => {
                "The board shows the queens that are written into Cs.".into()
            }
        });
    }
    let mut reason = Names::of(puzzle.listing()).in_sentence(&sentences.join(" "));
    if let Some(numeral) = goal.numeral() {
        reason.push(format!(" {}", query::numeral(numeral)));
    }
    Narration::new(headline, reason)
}
