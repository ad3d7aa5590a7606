//! The words in the bars that depend on the search.

use super::{count, grouped};
use prolog::timeline::Direction;

/// An answer that is a placement of queens is called a solution.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum AnswerWords {
    Solutions,
    Answers,
}

impl AnswerWords {
    fn noun(self) -> &'static str {
        match self {
            AnswerWords::Solutions => "solution",
            AnswerWords::Answers => "answer",
        }
    }

    /// `number` is that of the answer on screen, and `total` is known once the search has been counted.
    pub fn place(self, number: Option<u64>, total: Option<u64>) -> String {
        let noun = self.noun();
        match (number.map(grouped), total) {
            (Some(number), Some(total)) => format!("{noun} {number} of {total}", total = grouped(total)),
            (Some(number), None) => format!("{noun} {number}"),
            (None, Some(total)) => count(total, noun),
            (None, None) => format!("{noun}s"),
        }
    }

    pub fn neighbour(self, direction: Direction) -> &'static str {
        match (self, direction) {
            (AnswerWords::Solutions, Direction::Back) => "Previous solution",
            (AnswerWords::Solutions, Direction::Forward) => "Next solution",
            (AnswerWords::Answers, Direction::Back) => "Previous answer",
            (AnswerWords::Answers, Direction::Forward) => "Next answer",
        }
    }

    pub fn go_to(self) -> &'static str {
        match self {
            AnswerWords::Solutions => "Go to solution",
            AnswerWords::Answers => "Go to answer",
        }
    }
}
