//! Step 0 of the queens program: what its query asks.

use super::Narration;
use crate::text::{Names, count, query};
use queens::{Puzzle, QueryTask};

const RULES: &str = "No two may share a row, a column or a diagonal.";
const ONE_ROW: &str = "This goal looks for a place that can hold her in all three lists at once.";
const OTHER_QUERY: &str = "The board shows the queens that are written into Cs.";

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
    // What is unusual about the query matters more than the rules.
    let sentence = if let Some(pins) = query::pins(goal.pins()) {
        pins
    } else if !goal.has_edge() {
        format!("Cs does not end in [], and the board shows its first {n} cells.")
    } else if let Some(numeral) = goal.numeral() {
        return Narration::new(headline, query::numeral(numeral).to_string());
    } else {
        match goal.task() {
            QueryTask::Rows(Some(_)) => RULES.into(),
            QueryTask::OneRow(Some(_)) => ONE_ROW.into(),
            QueryTask::Rows(None) | QueryTask::OneRow(None) => OTHER_QUERY.into(),
        }
    };
    Narration::new(headline, Names::of(puzzle.listing()).in_sentence(&sentence))
}
