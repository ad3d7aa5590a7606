//! The words of the panel `compare`.

use super::grouped;
use crate::options::{ComparedText, Measure};
use crate::problem::{Comparison, Counts, Entrant, LARGEST_COMPARED, Omission, Steps};
use prolog::Rule;
use queens::BuiltInProgram;

pub const NO_ANSWER: &str = "none";
/// The label before the names of the programs.
pub const READ: &str = "Read:";
pub const TEXTS: &str = "Texts";
pub const TEXTS_NAME: &str = "Show two programs’ texts side by side";
const CAVEAT: &str = "The scale is logarithmic. Steps of different programs are not equal work.";
const QUEENS_CAVEAT: &str = "The scale is logarithmic. A queen counts each time that she is put on a square.";
const NO_PLACEMENTS: &str = "Yours is left out, since it places its queens neither by select/3 nor by labelling.";
const METHODS: &str = "“permutation” places all the queens, then tests them. “select” tests each as she is placed. \
    Frühwirth’s leaves the test to unification. “constraints” looks ahead.";
/// The suffixes for successive powers of a thousand.
const SUFFIXES: [&str; 4] = ["", "k", "M", "G"];

/// The point up to which steps are counted. Each milestone has a plot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Milestone {
    FirstAnswer,
    End,
}

impl Milestone {
    pub const ALL: [Milestone; 2] = [Milestone::FirstAnswer, Milestone::End];

    pub fn title(self, measure: Measure) -> &'static str {
        match (self, measure) {
            (Milestone::FirstAnswer, Measure::Steps) => "Steps to the first answer",
            (Milestone::End, Measure::Steps) => "Steps to the end of the search",
            (Milestone::FirstAnswer, Measure::Queens) => "Queens placed to the first answer",
            (Milestone::End, Measure::Queens) => "Queens placed in the whole search",
        }
    }

    pub fn of(self, counts: Counts) -> Steps {
        match self {
            Milestone::FirstAnswer => counts.first_answer,
            Milestone::End => counts.end,
        }
    }
}

pub fn name(entrant: &Entrant) -> &'static str {
    match entrant {
        Entrant::BuiltIn(program, _) if program.version().is_some() => "Frühwirth",
        Entrant::BuiltIn(program, _) => program.name(),
        Entrant::Edited { .. } | Entrant::Query { .. } => "yours",
    }
}

pub fn measure(measure: Measure) -> &'static str {
    match measure {
        Measure::Steps => "Steps",
        Measure::Queens => "Queens placed",
    }
}

pub fn text_name(text: ComparedText) -> &'static str {
    match text.program() {
        Some(BuiltInProgram::Peano) => "Frühwirth",
        Some(program) => program.name(),
        None => "yours",
    }
}

/// What a screen reader calls the button that puts a text in a column, counted from 0.
pub fn text_button(text: ComparedText, column: usize) -> String {
    format!("Show {} as text {}", text_name(text), column + 1)
}

pub fn lines_left_out(lines: usize) -> String {
    format!("… and {} more", super::count(lines as u64, "line"))
}

/// Ten to this power: 1, 10, 100, 1k.
pub fn decade(power: u32) -> String {
    format!("{}{}", 10_u32.pow(power % 3), SUFFIXES[power as usize / 3])
}

pub fn more_than(steps: u64) -> String {
    format!("more than {}", grouped(steps))
}

pub fn amount(steps: Steps) -> String {
    match steps {
        Steps::Exactly(steps) => grouped(steps),
        Steps::MoreThan(steps) => more_than(steps),
        Steps::NoAnswer => "no answer".into(),
        Steps::Stopped(step) => format!("stopped at {}", grouped(step)),
    }
}

/// The counts for one n.
fn figures(comparison: &Comparison, milestone: Milestone, measure: Measure, n: usize) -> String {
    let mut figures = Vec::new();
    for series in comparison.series() {
        if let Some(counts) = series.at(n, measure) {
            figures.push(format!("{} {}", name(series.entrant()), amount(milestone.of(counts))));
        }
    }
    if figures.is_empty() { format!("n = {n}: not counted yet.") } else { format!("n = {n}: {}.", figures.join("; ")) }
}

/// What the programs do, how to read the plots, and what they leave out.
pub fn notes(comparison: &Comparison, measure: Measure, n: usize) -> String {
    let caveat = if measure == Measure::Steps { CAVEAT } else { QUEENS_CAVEAT };
    let mut notes = vec![METHODS.to_string(), caveat.to_string()];
    let ends = || comparison.series().iter().flat_map(|series| series.points(measure)).map(|(_, counts)| counts.end);
    if ends().any(|steps| matches!(steps, Steps::MoreThan(_))) {
        notes.push("A hollow mark with an arrow is where counting gave up.".into());
    }
    if ends().any(|steps| matches!(steps, Steps::Stopped(_))) {
        notes.push("A cross is where an error or a limit stops the search.".into());
    }
    notes.extend(comparison.series().iter().filter_map(|series| remark(series.entrant())).map(String::from));
    if n > LARGEST_COMPARED {
        notes.push(format!("Boards larger than n = {LARGEST_COMPARED} are not counted."));
    }
    if comparison.series().iter().any(|series| series.lacks(measure)) {
        notes.push(NO_PLACEMENTS.into());
    }
    notes.extend(comparison.omission().map(omission));
    notes.extend(comparison.counting().map(|n| format!("Counting n = {n}…")));
    notes.join(" ")
}

fn remark(entrant: &Entrant) -> Option<&'static str> {
    match entrant {
        Entrant::BuiltIn(BuiltInProgram::Arithmetic, Rule::Leftmost) => Some("Frühwirth’s is the arithmetic version."),
        Entrant::BuiltIn(BuiltInProgram::Arithmetic, Rule::Rightmost) => {
            Some("Frühwirth’s is the arithmetic version, under the rightmost rule.")
        }
        Entrant::BuiltIn(_, Rule::Rightmost) => Some("Frühwirth’s runs under the rightmost rule."),
        Entrant::BuiltIn(_, Rule::Leftmost) => None,
        Entrant::Edited { .. } => Some("Your answers are not checked."),
        Entrant::Query { .. } => Some("Your query is about one board, so it has one point."),
    }
}

fn omission(why: Omission) -> String {
    match why {
        Omission::DoesNotRun => "Yours is left out, since it does not run.".into(),
        Omission::NoBoard => "Yours is left out, since it has no board and so no n: see the option board.".into(),
        Omission::BoardTooLarge => format!("Yours is left out, since its board is larger than {LARGEST_COMPARED}."),
    }
}

/// Every count, for a screen reader.
pub fn description(comparison: &Comparison, measure: Measure, n: usize) -> String {
    let mut sentences = vec![notes(comparison, measure, n)];
    for milestone in Milestone::ALL {
        sentences.push(format!("{}.", milestone.title(measure)));
        sentences.extend((1..=LARGEST_COMPARED).map(|n| figures(comparison, milestone, measure, n)));
    }
    sentences.join(" ")
}
