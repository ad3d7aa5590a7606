//! How knowledge of one particular program reaches the general panels.

use crate::text::Narration;
use crate::text::derivation::Membership;
use picture::{Text, Tone};
use prolog::{Numerals, Printer, StepReport, Term};

/// Describes steps using knowledge of what one particular program means.
pub trait Commentary {
    /// The heading of the program panel.
    fn title(&self) -> String;

    /// What a step did, in the terms of the problem that the program solves.
    fn narration(&self, step: &StepReport, numerals: Numerals) -> Narration;

    /// A goal or a head with its arguments coloured. It is highlighted wherever a variable of `earlier` has been bound.
    fn atom_since(&self, printer: Printer, earlier: &Term, atom: &Term) -> Text;

    /// The colour of an argument of a goal, if it has one.
    fn tone_of_argument(&self, goal: &Term, place: usize) -> Option<Tone>;

    /// The argument of the query that holds the result, and its colour.
    fn result_argument(&self) -> (usize, Tone);

    /// Ways to write an answer that keep its result visible, longest first. Returns `None` for an answer that the
    /// commentary does not recognise.
    fn short_forms(&self, answer: &Term) -> Option<Vec<Term>>;

    /// What a sentence calls a goal, such as “queen 3’s goal”.
    fn name_of_goal(&self, goal: &Term) -> Option<String>;

    /// What resolving `goal` with a clause has chosen, such as “column 2”.
    fn meaning_of_choice(&self, goal: &Term, clause: usize) -> Option<String>;

    /// Explains the order of the goals, at the steps where that order is the main point.
    fn order_of_goals(&self, step: &StepReport) -> Option<Text>;

    fn query_growth(&self) -> QueryGrowth;

    /// Whether all the terms of the search stay short, so that they can have a large font.
    fn has_short_terms(&self) -> bool;

    /// Whether the program has a specification.
    fn has_specification(&self) -> bool;

    /// Whether the specification allows an atom. Returns `None` if the specification does not cover the atom.
    fn membership(&self, atom: &Term) -> Option<Membership>;
}

/// How the query grows as the program runs.
#[derive(Clone, Copy, Debug)]
pub struct QueryGrowth {
    /// How many goals accumulate, not counting the rest of the body that added the last one.
    pub goals: usize,
    /// Whether new goals join at the end of the query, and not at its start.
    pub is_at_end: bool,
}

/// Tells some steps of a program in the words of a picture that stands beside the caption.
pub trait Narrator {
    /// Returns `None` for a step that is told in the usual way.
    fn narration(&self, step: &StepReport, printer: Printer) -> Option<Narration>;
}
