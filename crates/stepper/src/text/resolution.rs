//! The words around the program and the terms of a resolution.

use std::ops::Range;

pub const SHOW_TERMS: &str = "Show the terms";
pub const HIDE_TERMS: &str = "Hide the terms";

/// The heading of a program panel that has no room for all the clauses. `shown` has their indices.
pub fn part_of_program(shown: Range<usize>, total: usize) -> String {
    format!("Clauses {first} to {last} of {total}", first = shown.start + 1, last = shown.end)
}

/// The heading of Frühwirth's program or of an edited copy, given the names of its two predicates.
pub fn queens_program(is_edited: bool, pqs: &str, pq: &str) -> String {
    let title = if is_edited { "Edited program" } else { "Frühwirth’s program" };
    if (pqs, pq) == ("pqs", "pq") { format!("{title}. pqs: place queens, pq: place a queen.") } else { title.into() }
}
