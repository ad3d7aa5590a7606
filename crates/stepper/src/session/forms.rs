//! What the user types. It is kept here, so closing a drawer or making a mistake loses nothing.

use crate::options::{BadValue, Setting, Syntax, WholeNumber};
use crate::problem::QueryError;
use prolog::Term;
use prolog::timeline::Target;
use queens::spec::{AtomError, Classification, Grounding, classify_text, ground, read_ground};
use queens::{Notation, Puzzle};
use std::collections::HashMap;
use std::rc::Rc;
use strum::VariantArray;

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Field {
    Step,
    Solution,
    From,
    To,
    Query,
    Source,
    Atom,
    /// A variable of the answer on screen.
    Variable(Rc<str>),
}

/// The pages of the specification's drawer.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, VariantArray)]
pub enum Page {
    #[default]
    Step,
    Atom,
    Answer,
    Proof,
}

impl Page {
    pub fn title(self) -> &'static str {
        match self {
            Page::Step => "This step",
            Page::Atom => "Any atom",
            Page::Answer => "Fill in",
            Page::Proof => "Proof",
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum FieldError {
    #[error("{subject} {why}")]
    Number { subject: &'static str, why: BadValue },
    #[error("{variable}: {why}")]
    Value { variable: Rc<str>, why: AtomError },
    #[error("This answer is too large to fill in.")]
    AnswerTooLarge,
}

#[derive(Debug, Default)]
pub struct Forms {
    /// What has been typed and has not taken effect.
    drafts: HashMap<Field, String>,
    page: Page,
    classification: Option<Result<Classification, AtomError>>,
    query_error: Option<QueryError>,
    range_error: Option<FieldError>,
}

impl Forms {
    pub fn draft(&self, field: &Field) -> Option<&str> {
        self.drafts.get(field).map(String::as_str)
    }

    pub fn page(&self) -> Page {
        self.page
    }

    /// Of the atom that was last checked.
    pub fn classification(&self) -> Option<&Result<Classification, AtomError>> {
        self.classification.as_ref()
    }

    /// Why the query that was typed does not run.
    pub fn query_error(&self) -> Option<&QueryError> {
        self.query_error.as_ref()
    }

    /// Why the fields From and To are not the range.
    pub fn range_error(&self) -> Option<&FieldError> {
        self.range_error.as_ref()
    }

    /// `answer` with the user's terms for its variables, and constants for the rest.
    pub fn fill_in(&self, answer: &Term, notation: &Notation) -> Result<Term, FieldError> {
        if answer.contains(|part| *part == Term::Elided) {
            return Err(FieldError::AnswerTooLarge);
        }
        let mut values = HashMap::new();
        for variable in answer.variables() {
            let text = self.draft(&Field::Variable(variable.clone())).unwrap_or_default();
            if text.trim().is_empty() {
                continue;
            }
            match read_ground(notation, text) {
                Ok(value) => values.insert(variable, value),
                Err(why) => return Err(FieldError::Value { variable, why }),
            };
        }
        let filled = answer.map(|leaf| match leaf {
            Term::Var(name) => values.get(name).unwrap_or(leaf).clone(),
            _ => leaf.clone(),
        });
        Ok(ground(&filled, Grounding::Lists))
    }

    pub(super) fn write(&mut self, field: Field, text: String) {
        self.drafts.insert(field, text);
    }

    pub(super) fn discard(&mut self, field: &Field) {
        self.drafts.remove(field);
        if *field == Field::Query {
            self.query_error = None;
        }
    }

    pub(super) fn turn_to(&mut self, page: Page) {
        self.page = page;
    }

    /// Where the field for a step or a solution leads. A mistake stays in the field.
    pub(super) fn take_target(&mut self, field: &Field, text: &str) -> Result<Target, FieldError> {
        let target = if *field == Field::Solution {
            Target::Answer(read_number("The solution", text, 1)?)
        } else {
            Target::Step(read_number("The step", text, 0)?)
        };
        self.discard(field);
        Ok(target)
    }

    /// The two fields count together, so that they can be typed in either order.
    pub(super) fn take_range(&mut self, from: &str, to: &str) -> Option<Vec<Setting>> {
        match read_range(from, to) {
            Ok(range) => {
                self.clear_range();
                Some(range)
            }
            Err(why) => {
                self.range_error = Some(why);
                None
            }
        }
    }

    pub(super) fn clear_range(&mut self) {
        self.discard(&Field::From);
        self.discard(&Field::To);
        self.range_error = None;
    }

    pub(super) fn classify(&mut self, puzzle: &Puzzle, text: &str) {
        self.classification = Some(classify_text(puzzle, text));
    }

    pub(super) fn forget_classification(&mut self) {
        self.classification = None;
    }

    pub(super) fn refuse_query(&mut self, why: QueryError) {
        self.query_error = Some(why);
    }
}

fn read_number(subject: &'static str, text: &str, least: u64) -> Result<u64, FieldError> {
    WholeNumber::at_least(least).parse(text).map_err(|why| FieldError::Number { subject, why })
}

/// Whether both texts are steps, and the last comes before the first.
pub(super) fn is_backwards(from: &str, to: &str) -> bool {
    let read = |text| -> Option<u64> { WholeNumber::at_least(0).parse(text).ok() };
    matches!((read(from), read(to)), (Some(from), Some(to)) if to < from)
}

fn read_range(from: &str, to: &str) -> Result<Vec<Setting>, FieldError> {
    let read_bound = |subject, text: &str, least| {
        if text.trim().is_empty() { Ok(None) } else { read_number(subject, text, least).map(Some) }
    };
    let from = read_bound("The first step", from, 0)?;
    let to = read_bound("The last step", to, from.unwrap_or(0))?;
    Ok(vec![Setting::From(from), Setting::To(to)])
}
