//! The words above the boards of the solutions, in a file.

use super::{count, grouped};
use crate::problem::{Ending, Solution, Tally};

pub const TITLE: &str = "Solutions";

/// How many answers there are, and which of them are `drawn` if not all are.
pub fn summary(drawn: &[Solution], tally: Tally) -> String {
    let answers = count(tally.answers, "answer");
    let step = grouped(tally.step);
    let total = match tally.ending {
        Ending::Searching => format!("{answers} so far, searching…"),
        Ending::Complete => format!("{answers}."),
        Ending::Stopped => format!("{answers} before an error or a limit stops the search at step {step}."),
        Ending::GivenUp => format!("{answers} up to step {step}; the rest of the search is left out."),
    };
    match drawn {
        _ if drawn.len() as u64 == tally.answers => total,
        [] => total,
        [only] => format!("{total} Only number {} is drawn.", grouped(only.number)),
        [first, .., last] => {
            format!("{total} Only numbers {} to {} are drawn.", grouped(first.number), grouped(last.number))
        }
    }
}
