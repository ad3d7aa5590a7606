//! What the user types into fields. It is kept here, so closing a drawer or making a mistake loses nothing.

use super::command::Effect;
use super::configuration::OptionChanges;
use super::{Command, Configuration, Exploration, query};
use crate::options::{BadValue, Key, Options, Setting, SpecificationTab, Syntax, WholeNumber};
use crate::problem::QueryError;
use crate::text::{grouped, query as words};
use prolog::Term;
use prolog::timeline::Target;
use queens::spec::{AtomError, Classification, Grounding, classify_text, ground, read_ground};
use queens::{Notation, Square};
use std::collections::HashMap;
use std::rc::Rc;

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Field {
    Step,
    Solution,
    From,
    To,
    Query,
    /// The program. The [`Editor`](super::Editor) keeps its text, and [`Forms`] keeps all others.
    Source,
    Atom,
    /// A variable of the answer on screen.
    Variable(Rc<str>),
}

/// A button in Share that changes an end of the range.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum RangeMark {
    StartHere,
    EndHere,
    Clear,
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
    is_pinning: bool,
    classification: Option<Result<Classification, AtomError>>,
    is_query_unread: bool,
    query_error: Option<QueryError>,
    range_error: Option<FieldError>,
}

impl Forms {
    pub fn draft(&self, field: &Field) -> Option<&str> {
        self.drafts.get(field).map(String::as_str)
    }

    /// Whether a click on a square pins a queen to it, which edits the query.
    pub fn is_pinning(&self) -> bool {
        self.is_pinning
    }

    /// The text that a field shows: its draft, or else the value in force.
    pub(super) fn text(&self, field: &Field, configuration: &Configuration, exploration: &Exploration) -> String {
        if let Some(draft) = self.draft(field) {
            return draft.into();
        }
        match field {
            Field::Step => grouped(exploration.position().step),
            Field::Solution => grouped(exploration.position().answers),
            Field::From => configuration.settings().text(Key::From).unwrap_or_default(),
            Field::To => configuration.settings().text(Key::To).unwrap_or_default(),
            Field::Query => query::running_text(configuration.options(), exploration.problem()),
            Field::Atom => configuration.options().atom.clone().unwrap_or_default(),
            Field::Source | Field::Variable(_) => String::new(),
        }
    }

    /// The verdict on the option `atom`, while its page is open.
    pub fn classification(&self) -> Option<&Result<Classification, AtomError>> {
        self.classification.as_ref()
    }

    /// Why the query that was typed does not run.
    pub fn query_error(&self) -> Option<&QueryError> {
        self.query_error.as_ref()
    }

    /// Whether a query has been typed, and not yet been run or refused.
    pub fn has_unread_query(&self) -> bool {
        self.is_query_unread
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
        self.is_query_unread |= field == Field::Query;
        self.drafts.insert(field, text);
    }

    pub(super) fn discard(&mut self, field: &Field) {
        self.drafts.remove(field);
        if *field == Field::Query {
            self.is_query_unread = false;
            self.query_error = None;
        }
    }

    /// Checks the atom of the options, if its page is open and it has not been checked.
    pub(super) fn check_atom(&mut self, options: &Options, exploration: &Exploration) {
        if self.classification.is_none() && options.tab == SpecificationTab::Atom {
            let subject = exploration.problem().specified().ok().zip(options.atom.as_deref());
            self.classification = subject.map(|(puzzle, atom)| classify_text(puzzle, atom));
        }
    }

    /// Acts on the text of a field. If it has a mistake, the text stays in the field.
    pub(super) fn submit(
        &mut self,
        field: &Field,
        configuration: &Configuration,
        exploration: &Exploration,
    ) -> Vec<Effect> {
        let text = |field| self.text(field, configuration, exploration);
        match field {
            Field::Step | Field::Solution => match read_target(field, &text(field)) {
                Ok(target) => {
                    self.discard(field);
                    vec![Effect::Notice(None), Effect::Apply(Command::Go(target))]
                }
                Err(why) => vec![Effect::Notice(Some(why.to_string()))],
            },
            Field::From | Field::To => self.set_range(&text(&Field::From), &text(&Field::To), None),
            Field::Query => self.run_query(&text(field), configuration, exploration),
            Field::Atom => {
                let setting = Setting::parse(Key::Atom, &text(field));
                self.discard(field);
                vec![Effect::Configure(vec![setting])]
            }
            Field::Source | Field::Variable(_) => Vec::new(),
        }
    }

    fn run_query(&mut self, text: &str, configuration: &Configuration, exploration: &Exploration) -> Vec<Effect> {
        match query::settings_for(text, configuration, exploration.problem()) {
            Ok(changes) => {
                self.discard(&Field::Query);
                vec![Effect::Apply(Command::Choose(changes))]
            }
            Err(why) => {
                self.is_query_unread = false;
                self.query_error = Some(why);
                vec![Effect::ShowError]
            }
        }
    }

    pub(super) fn toggle_pin(
        &mut self,
        square: Square,
        configuration: &Configuration,
        exploration: &Exploration,
    ) -> Vec<Effect> {
        let Some(puzzle) = exploration.puzzle() else { return Vec::new() };
        let pinned = puzzle.goal().with_pin_toggled(puzzle.listing(), square);
        // The names of the usual query are not the user's, and would crowd the field.
        let query = if configuration.options().query.is_some() { pinned } else { pinned.unnamed() };
        let mut effects = self.run_query(&words::typed(&query), configuration, exploration);
        // The keyboard goes on from the same square in the new search.
        effects.push(Effect::Apply(Command::PointAtSquare(Some(square))));
        effects
    }

    pub(super) fn toggle_pinning(&mut self) -> Vec<Effect> {
        self.is_pinning = !self.is_pinning;
        vec![Effect::Notice(self.is_pinning.then(|| words::HOW_TO_PIN.into()))]
    }

    /// Changes an end of the range, and leaves the widget at its step. The other end stays, unless it would be on
    /// the wrong side.
    pub(super) fn mark_range(
        &mut self,
        mark: RangeMark,
        configuration: &Configuration,
        exploration: &Exploration,
    ) -> Vec<Effect> {
        let step = exploration.position().step;
        let here = step.to_string();
        let [from, to] = [Field::From, Field::To].map(|field| self.text(&field, configuration, exploration));
        let (from, to): (&str, &str) = match mark {
            RangeMark::StartHere => (&here, if is_backwards(&here, &to) { "" } else { &to }),
            RangeMark::EndHere => (if is_backwards(&from, &here) { "" } else { &from }, &here),
            RangeMark::Clear => ("", ""),
        };
        self.write(Field::From, from.into());
        self.write(Field::To, to.into());
        self.set_range(from, to, Some(Setting::Step(Some(step))))
    }

    /// The two fields are read together, so that they can be typed in either order.
    fn set_range(&mut self, from: &str, to: &str, with: Option<Setting>) -> Vec<Effect> {
        match read_range(from, to) {
            Ok(range) => {
                self.clear_range();
                vec![Effect::Configure(range.into_iter().chain(with).collect())]
            }
            Err(why) => {
                self.range_error = Some(why);
                Vec::new()
            }
        }
    }

    fn clear_range(&mut self) {
        self.discard(&Field::From);
        self.discard(&Field::To);
        self.range_error = None;
    }

    /// Discards what a change of options has made out of date.
    pub(super) fn follow(&mut self, changes: &OptionChanges) {
        if changes.has_any(&[Key::Query, Key::N]) {
            self.discard(&Field::Query);
        }
        if changes.is_new_range() {
            self.clear_range();
        }
        if changes.has_any(&[Key::Atom]) {
            self.discard(&Field::Atom);
        }
        if changes.is_new_search() || changes.has_any(&[Key::Atom]) {
            self.classification = None;
        }
    }
}

fn read_target(field: &Field, text: &str) -> Result<Target, FieldError> {
    if *field == Field::Solution {
        read_number("The solution", text, 1).map(Target::Answer)
    } else {
        read_number("The step", text, 0).map(Target::Step)
    }
}

fn read_number(subject: &'static str, text: &str, least: u64) -> Result<u64, FieldError> {
    WholeNumber::at_least(least).parse(text).map_err(|why| FieldError::Number { subject, why })
}

/// Whether both texts are steps, and the last comes before the first.
fn is_backwards(from: &str, to: &str) -> bool {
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
