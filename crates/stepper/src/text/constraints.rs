//! Constraints and domains, as formulas.

use super::{count, formula};
use picture::{Text, text};
use prolog::{DomainTable, Printer, Term, Violation};

pub const DOMAINS: &str = "Domains";
pub const DOMAINS_HINT: &str = "the values that each variable may still take";
pub const NO_DOMAINS: &str = "No variable has a domain at this step.";
pub const NO_VALUE: &str = "no value";
/// A screen reader is told of this many variables.
const MOST_SPOKEN: usize = 20;

/// A constraint as a goal, such as `X in 1..3`.
pub fn goal(printer: Printer, constraint: &Term) -> Text {
    formula::term(printer, constraint)
}

/// The tag of a clause or a value that a constraint rules out.
pub fn breach(printer: Printer, violation: &Violation) -> Text {
    text!["breaks ", goal(printer, &violation.constraint)]
}

/// Names one of the constraints that narrowed a domain, and says whether there were others.
pub fn narrowed_by(printer: Printer, constraint: &Term, has_others: bool) -> Text {
    text!["by ", goal(printer, constraint), if has_others { " and others" } else { "" }]
}

pub fn variables_left_out(variables: usize) -> String {
    format!("{} not shown", count(variables as u64, "variable"))
}

/// What a screen reader says for the panel `domains`.
pub fn description(table: &DomainTable) -> String {
    let sentences = table.rows.iter().take(MOST_SPOKEN).map(|row| match row.domain.value() {
        Some(value) => format!("{} is {value}.", row.variable),
        None if row.domain.is_empty() => format!("{} has no value left.", row.variable),
        None => format!("{} is in {}.", row.variable, row.domain),
    });
    let mut sentences: Vec<String> = sentences.collect();
    match table.omitted + table.rows.len() - sentences.len() {
        0 if sentences.is_empty() => sentences.push(NO_DOMAINS.into()),
        0 => {}
        others => sentences.push(format!("{}.", variables_left_out(others))),
    }
    format!("{DOMAINS}. {}", sentences.join(" "))
}
