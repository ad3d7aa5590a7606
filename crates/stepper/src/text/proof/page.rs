//! What one page of the proof says.

use super::ProofDrawing;
use crate::text::specification::Status;
use picture::Text;

/// A page of the proof. The fields are in reading order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ProofPage {
    /// Whether the claim holds for the example, or `None` if the page makes no claim about the example.
    pub status: Option<Status>,
    pub claim: String,
    /// Plain words. They may name the lists `Cs`, `Us` and `Ds`.
    pub words: String,
    /// Formulas, one a line.
    pub notation: Vec<Text>,
    pub drawing: Option<ProofDrawing>,
    /// What stands under the drawing, one sentence or two a line.
    pub captions: Vec<Text>,
    pub offer: Option<Offer>,
}

/// A button's offer to go to a board that makes a better example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Offer {
    Step(u64),
    /// The first answer on a board of this width.
    Answer {
        n: usize,
    },
}

impl Offer {
    pub fn label(self) -> String {
        match self {
            Offer::Step(step) => format!("Go to step {step}, where queens stand"),
            Offer::Answer { n } => format!("Go to the first answer for n = {n}"),
        }
    }
}

impl ProofPage {
    pub fn new(claim: impl Into<String>, words: impl Into<String>) -> ProofPage {
        ProofPage { claim: claim.into(), words: words.into(), ..ProofPage::default() }
    }

    pub fn holds(claim: impl Into<String>, words: impl Into<String>) -> ProofPage {
        ProofPage { status: Some(Status::Holds), ..ProofPage::new(claim, words) }
    }

    pub fn fails(denial: impl Into<String>, words: impl Into<String>) -> ProofPage {
        ProofPage { status: Some(Status::Fails), ..ProofPage::new(denial, words) }
    }

    pub fn formula(mut self, line: impl Into<Text>) -> ProofPage {
        self.notation.push(line.into());
        self
    }

    pub fn drawn(self, drawing: ProofDrawing) -> ProofPage {
        ProofPage { drawing: Some(drawing), ..self }
    }

    pub fn captioned(mut self, caption: impl Into<Text>) -> ProofPage {
        self.captions.push(caption.into());
        self
    }

    /// The claim, after the sign of its status.
    pub fn headline(&self) -> String {
        let sign = self.status.map_or("", |status| match status {
            Status::Holds => "✓ ",
            Status::Fails => "✗ ",
            Status::Open => "? ",
        });
        format!("{sign}{}", self.claim)
    }

    /// What a screen reader says when the user turns to this page.
    pub fn spoken(&self) -> String {
        format!("{}. {}", self.claim, self.words)
    }
}
