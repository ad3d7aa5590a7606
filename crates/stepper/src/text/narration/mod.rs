//! What a step did and why, in plain words.

mod answer;
mod built_in;
mod collecting;
mod constraints;
mod control;
mod database;
mod domain_board;
mod general;
mod opening;
mod phrases;
mod queens;

pub use domain_board::narrate_domain_board;
pub use general::narrate;
pub use queens::narrate_queens;

use super::count;
use picture::Text;
use prolog::StepReport;

#[derive(Clone, Debug, PartialEq)]
pub struct Narration {
    pub headline: Text,
    /// One sentence, which with usual terms has at most 110 characters, and so fits in two lines.
    pub reason: Text,
    pub mood: Mood,
}

/// Whether a step stands out, and how.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mood {
    Ordinary,
    Answer,
    WrongAnswer,
    /// The search is over.
    End,
}

impl Narration {
    /// What a screen reader says.
    pub fn spoken(&self) -> String {
        format!("{} {}", self.headline, self.reason)
    }

    fn new(headline: impl Into<Text>, reason: impl Into<Text>) -> Narration {
        Narration { headline: headline.into(), reason: reason.into(), mood: Mood::Ordinary }
    }

    fn in_mood(self, mood: Mood) -> Narration {
        Narration { mood, ..self }
    }
}

/// A count of the resolutions that the step undid, such as `3 resolutions`.
fn undone(step: &StepReport) -> String {
    count(step.undone.len() as u64, "resolution")
}

/// The number of the clause with this index: `(3)` for index 2.
fn clause_number(index: usize) -> String {
    format!("({})", index + 1)
}
