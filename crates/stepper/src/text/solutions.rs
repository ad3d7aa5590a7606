//! The words of the gallery of solutions.

use super::search_tree::current;
use super::{count, grouped};
use crate::problem::{Ending, Solution, Tally};

pub const TITLE: &str = "Solutions";
pub const GROUP: &str = "Group by symmetry";
pub const NO_BOARDS: &str = "This gallery draws boards, and this search has none. Move by solution to see its answers.";

/// What a screen reader calls a board.
pub fn name(number: u64, step: u64, is_current: bool) -> String {
    let name = format!("Solution {}, at step {}", grouped(number), grouped(step));
    if is_current { current(&name) } else { name }
}

pub fn class(number: usize) -> String {
    format!("Class {number}")
}

/// How many symmetry classes the first `classified` answers fall into.
pub fn classes(classes: usize, classified: u64, total: Option<u64>) -> String {
    let classes = count(classes as u64, "class");
    if total == Some(classified) {
        format!("{} in {classes}.", count(classified, "answer"))
    } else {
        format!("{classes} among the first {}.", grouped(classified))
    }
}

/// How many answers there are, or else how many have been `found`.
pub fn answers(found: u64, total: Option<u64>) -> String {
    match total {
        Some(total) => format!("{}.", count(total, "answer")),
        None => format!("{} so far.", count(found, "answer")),
    }
}

/// How many answers there are, and which of them are `drawn` if not all are.
pub fn summary(drawn: &[Solution], tally: Tally) -> String {
    let answers = count(tally.answers, "answer");
    let step = grouped(tally.step);
    let total = match tally.ending {
        Ending::Searching => self::answers(tally.answers, None),
        Ending::Complete => self::answers(tally.answers, Some(tally.answers)),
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
