//! A clause, broken into lines. Lengths are in ems.

use crate::scene::panels::general::GeneralView;
use picture::typesetting::{width, wrap};
use picture::{Face, Text, Tone, text};
use prolog::Numerals;

/// The indentation of every line except the head's.
pub const INDENT: f32 = 1.2;
/// Room for “clash” beside the head.
pub const TAG_WIDTH: f32 = 4.0;
/// A clause with more lines or goals than these ends in `…`.
const MOST_LINES: usize = 6;
const MOST_GOALS: usize = 12;
/// The printer's detail for the terms of a clause.
const DETAIL: usize = 12;
/// A goal that is longer than this and than the line, such as an if-then-else, is broken at its spaces.
const LONGEST_GOAL: f32 = 21.0;

/// The head, then the goals, as many to a line as fit in `line_length`. A goal whose call is an error is bold.
pub fn lines(view: &GeneralView, clause_index: usize, line_length: f32) -> Vec<Text> {
    let clause = view.program().clause(clause_index);
    let faulty_place = view.data.faulty_goal().filter(|site| site.clause == clause_index).map(|site| site.place);
    // Clauses are shown as written, whichever numerals the user has chosen.
    let printer = view.program().printer(Numerals::Peano, DETAIL);
    let mut body: Vec<Text> = Vec::new();
    for (index, goal) in clause.body.iter().enumerate().take(MOST_GOALS) {
        let is_last = index + 1 == clause.body.len();
        let goal = view.atom(printer, goal).without_variables();
        let goal = if faulty_place == Some(index) { goal.in_tone(Tone::Strong) } else { goal };
        let goal = text![goal, if is_last { "." } else { "," }];
        match body.last_mut() {
            Some(line) if width(line, Face::Code) + width(&goal, Face::Code) + 1.0 < line_length => {
                line.push(text![" ", goal]);
            }
            _ if goal.to_string().contains(' ') => {
                body.extend(wrap(&goal, Face::Code, line_length.max(LONGEST_GOAL), MOST_LINES).lines);
            }
            _ => body.push(goal),
        }
    }
    let neck = if clause.body.is_empty() { "." } else { " :-" };
    let mut lines = vec![text![view.atom(printer, &clause.head).without_variables(), neck]];
    // A well-known program keeps the lines that it has in print.
    if let ([only], None) = (&body[..], view.commentary)
        && width(&lines[0], Face::Code) + width(only, Face::Code) + TAG_WIDTH < line_length
        && clause.body.len() <= MOST_GOALS
    {
        lines[0].push(text![" ", only]);
        return lines;
    }
    lines.append(&mut body);
    if lines.len() > MOST_LINES || clause.body.len() > MOST_GOALS {
        lines.truncate(MOST_LINES - 1);
        lines.push("…".into());
    }
    lines
}

/// The width that the lines of a clause need.
pub fn width_with_tag(lines: &[Text]) -> f32 {
    let mut widest: f32 = 0.0;
    for (index, line) in lines.iter().enumerate() {
        let beside = if index == 0 { TAG_WIDTH } else { INDENT };
        widest = widest.max(width(line, Face::Code) + beside);
    }
    widest
}
