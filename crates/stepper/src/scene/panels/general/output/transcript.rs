//! The two texts of the output panel, broken into lines. Only the lines near their ends are made.

use crate::scene::panels::general::GeneralView;
use crate::text::{grouped, output as words};
use picture::typesetting::break_code;
use picture::{Ink, Text};
use prolog::{Kind, Printer};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Transcript {
    Answers,
    Written,
}

#[derive(Debug)]
pub struct TranscriptLine {
    /// The number of the answer that starts on this line.
    pub number: Option<Text>,
    pub text: Text,
    pub ink: Ink,
}

impl Transcript {
    pub fn title(self) -> &'static str {
        match self {
            Transcript::Answers => words::ANSWERS,
            Transcript::Written => words::OUTPUT,
        }
    }

    /// The names of the buttons that scroll up and down.
    pub fn scroll_names(self) -> [&'static str; 2] {
        match self {
            Transcript::Answers => [words::EARLIER_ANSWERS, words::LATER_ANSWERS],
            Transcript::Written => [words::EARLIER_LINES, words::LATER_LINES],
        }
    }

    /// The widest text in the margin. It has two digits from the start, so that the tenth answer moves nothing.
    pub fn widest_number(self, view: &GeneralView) -> Option<Text> {
        let answers = view.step.position.answers;
        (self == Transcript::Answers && answers > 0).then(|| "0".repeat(grouped(answers).len().max(2)).into())
    }

    /// The words beside the title, given how many lines are out of sight on each side.
    pub fn remark(self, view: &GeneralView, above: usize, below: usize) -> Option<String> {
        let position = &view.step.position;
        match self {
            Transcript::Answers => words::tally(position.answers, position.kind == Kind::Done),
            Transcript::Written if below > 0 => Some(words::lines_below(below)),
            Transcript::Written => (above > 0 || position.output.is_cut_short()).then(|| words::CUT_SHORT.into()),
        }
    }

    /// The last lines, each at most `ems` wide. There are at least `wanted`, if the text has that many.
    pub fn last_lines(self, view: &GeneralView, ems: f32, wanted: usize) -> Vec<TranscriptLine> {
        let position = &view.step.position;
        let plain = |text: Text| TranscriptLine { number: None, text, ink: Ink::Text };
        if self == Transcript::Written {
            let written = position.output.text();
            return broken(written.lines().rev().map(|line| plain(words::as_printed(line).into())), ems, wanted);
        }
        let answers = view.answers.iter().rev().map(|answer| TranscriptLine {
            number: Some(grouped(answer.number).into()),
            text: words::answer(view.printer(Printer::EXACT.detail), answer),
            ink: if view.step.answer.is_some() && answer.number == position.answers { Ink::Answer } else { Ink::Text },
        });
        let ending = words::ending(position, view.answers).map(|ending| plain(ending.into()));
        broken(ending.into_iter().chain(answers), ems, wanted)
    }
}

/// Breaks long lines. They are given last first, and returned in reading order.
fn broken(backwards: impl Iterator<Item = TranscriptLine>, ems: f32, wanted: usize) -> Vec<TranscriptLine> {
    let mut lines = Vec::new();
    for TranscriptLine { number, text, ink } in backwards {
        let mut parts = break_code(&text, ems).into_iter();
        let first = TranscriptLine { number, text: parts.next().unwrap_or_default(), ink };
        lines.extend(parts.rev().map(|text| TranscriptLine { number: None, text, ink }));
        lines.push(first);
        if lines.len() >= wanted {
            break;
        }
    }
    lines.reverse();
    lines
}
