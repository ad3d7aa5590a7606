//! The words of the card that lists the clauses which `assert` has added.

use super::grouped;

pub const NONE: &str = "Added clauses: none";

pub fn heading(shown: usize, total: usize) -> String {
    if shown < total { format!("Added clauses: {shown} of {}", grouped(total as u64)) } else { "Added clauses".into() }
}
