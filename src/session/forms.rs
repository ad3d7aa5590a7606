//! What the user types. It is kept here, so closing a drawer or making a mistake loses nothing.

use super::Session;
use crate::logic::Term;
use crate::options::whole_number;
use crate::queens::{EXPERIMENTS, Listing, Version};
use crate::spec::{Classification, Grounding, classify_text, ground, read_ground};
use crate::timeline::Target;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub enum Field {
    Step,
    Solution,
    From,
    To,
    Source,
    Atom,
    /// A variable of the answer on screen.
    Variable(Rc<str>),
}

/// The pages of the specification drawer.
#[derive(Clone, Copy, PartialEq, Default)]
pub enum Page {
    #[default]
    Step,
    Atom,
    Answer,
    Proof,
}

pub const PAGES: [(&str, Page); 4] =
    [("This step", Page::Step), ("Any atom", Page::Atom), ("Fill in", Page::Answer), ("Proof", Page::Proof)];

#[derive(Default)]
pub struct Forms {
    drafts: Vec<(Field, String)>,
    pub page: Page,
    pub classified: Option<Result<Classification, String>>,
    /// Why the text in the editor does not run.
    pub source_error: Option<String>,
    /// Why the fields From and To are not the range.
    pub range_error: Option<String>,
    /// The user's own text, if an experiment or a file has taken its place.
    pub replaced_source: Option<String>,
}

impl Forms {
    pub fn draft(&self, field: &Field) -> Option<&str> {
        self.drafts.iter().find(|draft| draft.0 == *field).map(|draft| &*draft.1)
    }

    pub(super) fn write(&mut self, field: Field, text: Option<String>) {
        self.drafts.retain(|draft| draft.0 != field);
        self.drafts.extend(text.map(|text| (field, text)));
    }

    pub(super) fn clear_range(&mut self) {
        self.drafts.retain(|draft| !matches!(draft.0, Field::From | Field::To));
        self.range_error = None;
    }

    /// Clears the editor for another program. Its `text` is kept if it is the user's own.
    pub(super) fn set_aside(&mut self, text: String) {
        let is_ready_made = |version: Version| {
            text == version.source() || EXPERIMENTS.iter().any(|experiment| experiment.source(version) == text)
        };
        if ![Version::Peano, Version::Arithmetic].into_iter().any(is_ready_made) {
            self.replaced_source = Some(text);
        }
        self.write(Field::Source, None);
        self.source_error = None;
    }
}

impl Session {
    /// What a field shows.
    pub fn text(&self, field: &Field) -> String {
        let (at, option) = (self.position(), |name| self.settings.get(name).unwrap_or("").to_string());
        self.forms.draft(field).map(String::from).unwrap_or_else(|| match field {
            Field::Step => crate::scene::text::grouped(at.step),
            Field::Solution => crate::scene::text::grouped(at.answers),
            Field::From => option("from"),
            Field::To => option("to"),
            Field::Source => self.options.source.clone().unwrap_or_else(|| self.options.version.source().into()),
            Field::Atom | Field::Variable(_) => String::new(),
        })
    }

    /// Puts a ready-made text in a field and acts on it.
    pub(super) fn fill(&mut self, field: Field, text: String) {
        if field == Field::Source {
            self.forms.set_aside(self.text(&field));
        }
        self.forms.write(field.clone(), Some(text));
        self.submit(field);
    }

    pub(super) fn submit(&mut self, field: Field) {
        let text = self.text(&field);
        let done = match field {
            Field::Step => whole_number("The step", &text, 0, u64::MAX).map(|step| self.go(Target::Step(step))),
            Field::Solution => whole_number("The solution", &text, 1, u64::MAX).map(|k| self.go(Target::Answer(k))),
            Field::From | Field::To => return self.forms.range_error = self.set_range().err(),
            Field::Source => return self.run_source(text),
            Field::Atom => return self.forms.classified = Some(classify_text(&self.search.timeline.puzzle, &text)),
            Field::Variable(_) => return,
        };
        if done.is_ok() {
            self.forms.write(field, None);
        }
        self.notice = done.err();
    }

    /// The two fields count together, so that they can be typed in either order.
    fn set_range(&mut self) -> Result<(), String> {
        let read = |field, name, least| {
            let text = self.text(&field);
            (!text.trim().is_empty()).then(|| whole_number(name, &text, least, u64::MAX)).transpose()
        };
        let from = read(Field::From, "The first step", 0)?;
        let to = read(Field::To, "The last step", from.unwrap_or(0))?;
        let [from, to] = [from, to].map(|bound| bound.map_or(String::new(), |step| step.to_string()));
        self.configure(&[("from", &from), ("to", &to)]);
        self.forms.clear_range();
        Ok(())
    }

    fn run_source(&mut self, text: String) {
        self.forms.source_error = Listing::read(&text).err();
        if self.forms.source_error.is_none() {
            let (kept, edited) =
                (self.forms.replaced_source.take(), text.trim() != self.options.version.source().trim());
            self.choose(&[("source", if edited { &text } else { "" })]);
            self.forms.write(Field::Source, None);
            self.forms.replaced_source = kept;
        }
    }

    /// The answer on screen with the user's terms for its variables, and constants for the rest.
    pub fn filled_answer(&self) -> Option<Result<Term, String>> {
        let answer = self.search.moment.answer.as_ref()?;
        if answer.contains(&|part| *part == Term::Elided) {
            return Some(Err("This answer is too large to fill in.".into()));
        }
        let mut values = Vec::new();
        for name in answer.variables() {
            if let Some(text) = self.forms.draft(&Field::Variable(name.clone())).filter(|text| !text.trim().is_empty())
            {
                match read_ground(self.search.timeline.puzzle.listing.notation, text) {
                    Ok(value) => values.push((Term::Var(name), value)),
                    Err(why) => return Some(Err(format!("{name}: {why}"))),
                }
            }
        }
        let filled =
            answer.map(&|leaf| values.iter().find(|value| value.0 == *leaf).map_or(leaf, |value| &value.1).clone());
        Some(Ok(ground(&filled, Grounding::Lists)))
    }
}
