//! The words of the output panel.

use super::{constraints, count, formula, grouped};
use picture::{Text, text};
use prolog::timeline::Answer;
use prolog::{Binding, Kind, Position, Printer, QueryBindings};

pub const SO_FAR: &str = "So far";
pub const ANSWERS: &str = "Answers";
pub const OUTPUT: &str = "Output";
pub const CUT_SHORT: &str = "only its end";
pub const COPY: &str = "Copy";
pub const COPY_ANSWERS: &str = "Copy the answers";
pub const EARLIER_ANSWERS: &str = "Earlier answers";
pub const LATER_ANSWERS: &str = "Later answers";
pub const EARLIER_LINES: &str = "Earlier lines of the output";
pub const LATER_LINES: &str = "Later lines of the output";

const TAB_STOP: usize = 8;

/// `X = 1, Y in 2..3`, or `true` if nothing is bound or constrained.
pub fn equations(printer: Printer, query: &QueryBindings) -> Text {
    if query.bindings.is_empty() && query.residue.is_empty() {
        return "true".into();
    }
    let equation =
        |binding: &Binding| text![formula::variable(&binding.variable), " = ", formula::term(printer, &binding.value)];
    let residue = query.residue.iter().map(|goal| constraints::goal(printer, goal));
    formula::conjunction(query.bindings.iter().map(equation).chain(residue), query.omitted + query.omitted_residue)
}

/// An answer as a top level prints it. It ends in `;` if backtracking can look for another.
pub fn answer(printer: Printer, answer: &Answer) -> Text {
    // The answer's variables belong to another branch, so they cannot be pointed at.
    text![equations(printer, &answer.bindings).without_variables(), if answer.is_final { "." } else { " ;" }]
}

/// What a top level prints at the end of a search, unless the last answer has left no choice point.
pub fn ending(position: &Position, answers: &[Answer]) -> Option<&'static str> {
    (position.kind == Kind::Done && !answers.last().is_some_and(|last| last.is_final)).then_some("false.")
}

/// How many answers there are. A search that has ended without any needs no count.
pub fn tally(answers: u64, is_over: bool) -> Option<String> {
    match (answers, is_over) {
        (0, true) => None,
        (0, false) => Some("none yet".into()),
        (_, true) => Some(format!("{} in all", grouped(answers))),
        (_, false) => Some(format!("{} so far", grouped(answers))),
    }
}

/// The way to the answers that are too far back to be listed.
pub fn go_to_answer(number: u64) -> String {
    format!("Go to answer {}", grouped(number))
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
