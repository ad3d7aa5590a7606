//! How long a slide is, in words.

use crate::export::MAX_FRAMES;
use crate::session::walk::MOST_STOPS;
use crate::text::{count, grouped};
use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Length {
    Counting,
    Steps {
        first: u64,
        last: u64,
        stops: usize,
    },
    /// Steps, between which predict asks its questions.
    Questions {
        first: u64,
        last: u64,
        stops: usize,
    },
    /// No range is marked, so a live slide opens at this step and leaves its end to the deck.
    OpensAt(u64),
    /// This many pages of the proof.
    Pages(usize),
    /// The picture is the same at every step.
    Still,
    TooMany,
    TooFar,
}

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Length::Counting => f.write_str("Counting the slides…"),
            Length::Steps { first, stops: 1, .. } => write!(f, "Step {}: {}", grouped(first), slides(1)),
            Length::Steps { first, last, stops } => {
                write!(f, "Steps {} to {}: {}", grouped(first), grouped(last), slides(stops))
            }
            Length::Questions { first, last, stops } => {
                let slides = count(stops as u64, "slide");
                write!(f, "Steps {} to {}: {slides}. Predict’s questions add clicks.", grouped(first), grouped(last))
            }
            Length::OpensAt(step) => write!(f, "No range is marked, so the slide opens at step {}.", grouped(step)),
            Length::Pages(pages) => write!(f, "The proof’s pages: {}", slides(pages)),
            Length::Still => write!(f, "The same at every step: {}", slides(1)),
            Length::TooMany => {
                write!(f, "More than {} slides. Mark an earlier end.", grouped(MOST_STOPS as u64))
            }
            Length::TooFar => f.write_str("The end is too far off to count. Mark an earlier one."),
        }
    }
}

fn slides(stops: usize) -> String {
    if stops == 1 {
        return "1 slide, with no clicks.".into();
    }
    let clicks = stops.saturating_sub(1);
    format!("{}, or {}.{}", count(stops as u64, "slide"), count(clicks as u64, "click"), excess(stops))
}

fn excess(stops: usize) -> String {
    if stops > MAX_FRAMES { format!(" A file holds {MAX_FRAMES} at most.") } else { String::new() }
}
