//! The specification panel's pages: plain words first, notation second.

mod atom;
mod figure;
mod proof;
mod step;

pub use atom::{ABOUT_ATOMS, PRESETS, classification, filled_in};
pub use figure::{AtomLists, Figure, PIN, Set};
pub use proof::obligations;
pub use step::StepPage;

use picture::{Text, text};
use queens::Square;
use std::fmt::Display;

pub const TITLE: &str = "Specification";

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Heading(Text),
    Paragraph(Text),
    /// A remark in smaller print.
    Note(Text),
    Formula(Text),
    Check(CheckedClaim),
    Queens(QueensTable),
    Figure(Figure),
}

/// The result of checking a claim. The words are true whatever the status: a claim that fails is given as its denial.
#[derive(Clone, Debug, PartialEq)]
pub struct CheckedClaim {
    pub status: Status,
    pub claim: Text,
    /// The reason for the status, which is empty if the claim needs none.
    pub reason: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Holds,
    Fails,
    Open,
}

impl Status {
    /// What a screen reader calls the status's sign.
    pub fn name(self) -> &'static str {
        match self {
            Status::Holds => "holds",
            Status::Fails => "fails",
            Status::Open => "open",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct QueensTable {
    pub headings: Vec<Text>,
    pub rows: Vec<QueenRow>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct QueenRow {
    pub square: Square,
    /// The cells of the row, one for each heading.
    pub cells: Vec<Text>,
}

fn check(status: Status, claim: impl Into<Text>, reason: impl Into<String>) -> Block {
    Block::Check(CheckedClaim { status, claim: claim.into(), reason: reason.into() })
}

/// The claim if it holds, and else its denial with the reason. Either way the words are true.
fn check_outcome<T>(claim: impl Into<Text>, denial: impl Into<Text>, outcome: Result<T, impl Display>) -> Block {
    match outcome {
        Ok(_) => check(Status::Holds, claim, ""),
        Err(why) => check(Status::Fails, denial, sentence(why)),
    }
}

/// A reason, as a sentence of its own.
pub(super) fn sentence(reason: impl Display) -> String {
    text![reason.to_string(), "."].capitalised().to_string()
}
