//! The words of the output panel.

use super::{count, formula, grouped};
use picture::{Text, text};
use prolog::{Binding, Printer, QueryBindings};

pub const SO_FAR: &str = "So far";
pub const ANSWERS: &str = "Answers";
pub const OUTPUT: &str = "Output";
pub const NOTHING_BOUND: &str = "nothing is bound";
pub const CUT_SHORT: &str = "only its end";
pub const EARLIER_LINES: &str = "Earlier lines of the output";
pub const LATER_LINES: &str = "Later lines of the output";

const TAB_STOP: usize = 8;

/// `X = 1, Y = [a]`, or `true` if nothing is bound.
pub fn equations(printer: Printer, query: &QueryBindings) -> Text {
    if query.bindings.is_empty() {
        return "true".into();
    }
    let equation =
        |binding: &Binding| text![formula::variable(&binding.variable), " = ", formula::term(printer, &binding.value)];
    formula::conjunction(query.bindings.iter().map(equation), query.omitted)
}

/// The count of earlier answers that are left out.
pub fn earlier(answers: u64) -> String {
    format!("{} earlier", grouped(answers))
}

/// The count of output lines below the visible ones.
pub fn lines_below(lines: usize) -> String {
    format!("{} below", count(lines as u64, "line"))
}

/// A line of output as a terminal would space it. Other control characters are shown as unprintable.
pub fn as_printed(line: &str) -> String {
    let mut printed: Vec<char> = Vec::new();
    for character in line.chars() {
        match character {
            '\t' => printed.resize((printed.len() + 1).next_multiple_of(TAB_STOP), ' '),
            _ if character.is_control() => printed.push(char::REPLACEMENT_CHARACTER),
            _ => printed.push(character),
        }
    }
    printed.into_iter().collect()
}
