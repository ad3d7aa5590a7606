//! The text of the program, and how the search follows it.
//!
//! The text on screen becomes the option `source` as soon as the typing pauses, even if it has an error. So a link
//! always has that text. Only the search then stays behind, so that a half-typed clause does not change the picture.
//! Opening a text or asking a query runs it as it is, without the clauses that have errors.

mod clause_places;
mod own_texts;
mod remarks;
#[cfg(test)]
mod tests;

use super::command::Effect;
use super::{Command, Configuration, Exploration};
use crate::examples::{EXAMPLES, Example};
use crate::options::{Options, Setting};
use crate::problem::{Problem, ProblemError, Request, SourceError};
use crate::text::editor as words;
use clause_places::RunningText;
pub use clause_places::{ClausePlace, ClausePlaces};
pub use own_texts::{OwnText, merge_own_texts};
use own_texts::{SetAside, is_own};
use prolog::{Skipped, Source, normalize};
use queens::BuiltInProgram;
pub use remarks::{Remark, WarningCount};
use remarks::{Remarks, mistakes, remarks_on};
use std::rc::Rc;
use strum::VariantArray;

/// The name of a text that came from no file.
const USUAL_FILE_NAME: &str = "program.pl";

/// Which clauses with errors a search with a query may run without.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Skipping {
    Any,
    /// Only those that the search on screen already runs without.
    NoMore,
    /// Any if the query is about the text, and else none.
    IfQuerySuits,
}

#[derive(Debug)]
pub struct Editor {
    /// The text on screen, with the line ends that a textarea has.
    text: Rc<str>,
    /// The name of the file that the text was opened from.
    file_name: Option<String>,
    /// Whether the text has been typed in since the last pause.
    is_typing: bool,
    /// Whether the text has been typed in since it was opened or saved.
    is_unsaved: bool,
    /// Why the search has not followed the text.
    refusal: Option<SourceError>,
    running: RunningText,
    remarks: Remarks,
    set_aside: SetAside,
}

impl Editor {
    pub(super) fn new(options: &Options, exploration: &Exploration) -> Editor {
        let text: Rc<str> = normalize(options.program_text()).into();
        Editor {
            file_name: None,
            is_typing: false,
            is_unsaved: false,
            refusal: None,
            running: RunningText::of(options, exploration),
            remarks: Remarks::new(options.source.as_deref().map(remarks_on).unwrap_or_default()),
            set_aside: SetAside::default(),
            text,
        }
    }

    pub fn text(&self) -> &Rc<str> {
        &self.text
    }

    pub fn file_name(&self) -> String {
        self.file_name.clone().or_else(|| ready_made_name(&self.text)).unwrap_or(USUAL_FILE_NAME.into())
    }

    pub fn is_typing(&self) -> bool {
        self.is_typing
    }

    pub fn remarks(&self) -> &Remarks {
        &self.remarks
    }

    /// Why the text that was typed or opened does not run.
    pub fn refusal(&self) -> Option<&SourceError> {
        self.refusal.as_ref()
    }

    /// The value of the option `source` that the search on screen was made from.
    pub(super) fn running_source(&self) -> Setting {
        Setting::Source(self.running.source.clone())
    }

    /// Where the clauses of the search stand in the text on screen.
    pub fn clause_places(&self) -> ClausePlaces {
        self.running.places_in(&self.text)
    }

    /// Says which text the picture belongs to, if that is not the one on screen.
    pub fn pictured_text(&self, exploration: &Exploration) -> Option<&'static str> {
        match (self.refusal.is_some(), exploration.problem().skipped()) {
            _ if exploration.has_bad_source() => Some(words::PICTURE_OF_BUILT_IN),
            (true, []) => Some(words::PICTURE_OF_EARLIER_TEXT),
            (true, _) => Some(words::PICTURE_BEFORE_NEW_ERROR),
            (false, []) => None,
            (false, _) => Some(words::PICTURE_WITHOUT_SKIPPED),
        }
    }

    /// The user's own texts that others have replaced, oldest first.
    pub fn earlier_texts(&self) -> &[OwnText] {
        self.set_aside.texts()
    }

    /// The index among `earlier_texts` of a text that was left unsaved on an earlier visit.
    pub fn offered_text(&self) -> Option<usize> {
        self.earlier_texts().iter().rposition(|own| own.is_unsaved)
    }

    /// The texts that would be lost if the page were closed, oldest first.
    pub fn texts_to_keep(&self, configuration: &Configuration) -> Vec<OwnText> {
        let on_screen = OwnText { is_unsaved: true, ..self.own_text(configuration) };
        let on_screen = (self.is_unsaved && is_own(&self.text)).then_some(on_screen);
        self.earlier_texts().iter().cloned().chain(on_screen).collect()
    }

    /// Takes back the texts of an earlier visit. None of them is run.
    pub(super) fn recover(&mut self, texts: Vec<OwnText>) {
        for own in texts {
            if *own.text == *self.text {
                self.file_name = Some(own.file_name);
                self.is_unsaved = true;
            } else {
                self.set_aside.add(own);
            }
        }
    }

    pub(super) fn withdraw_offer(&mut self) {
        self.set_aside.withdraw_offers();
    }

    /// The text on screen, with the options that say how it is run.
    pub(super) fn own_text(&self, configuration: &Configuration) -> OwnText {
        let options = OwnText::KEYS.map(|key| configuration.settings().text(key).unwrap_or_default());
        OwnText { text: self.text.to_string(), file_name: self.file_name(), options, is_unsaved: false }
    }

    pub(super) fn write(&mut self, text: &str) {
        self.text = text.into();
        self.is_typing = true;
        self.is_unsaved = true;
        self.remarks.leave();
    }

    pub(super) fn note_saved(&mut self) {
        self.is_unsaved = false;
    }

    pub(super) fn visit(&mut self, remark: usize) {
        self.remarks.visit(remark);
    }

    /// Goes to the error that keeps the text from running. Returns whether there is one.
    pub(super) fn visit_refusal(&mut self) -> bool {
        if self.refusal.is_some() {
            self.remarks.visit(0);
        }
        self.refusal.is_some()
    }

    /// Has the search follow what was typed. The query stays, whatever a slip has done to its predicate, and so does
    /// the step.
    pub(super) fn end_typing(&mut self, options: &Options, step: u64) -> Vec<Effect> {
        self.run(vec![Setting::Query(options.query.clone()), Setting::Step(Some(step))], Skipping::NoMore, options)
    }

    /// Runs a text that has errors with `query`, if that can be read. The search has not yet followed the text.
    pub(super) fn ask_despite_errors(&mut self, query: &str, options: &Options) -> Vec<Effect> {
        if Problem::read(Request { query: Some(query), board: None, ..options.request() }).is_err() {
            return Vec::new();
        }
        // The options already have the text, so only taking it back makes it a change that starts a search.
        let rewind = Effect::ChangeBehindSearch(self.running_source());
        let effects = self.run(vec![Setting::Query(Some(query.into()))], Skipping::Any, options);
        [rewind].into_iter().chain(effects).collect()
    }

    /// Goes to the first error, whether or not the text runs. Returns whether there is one.
    pub(super) fn visit_mistake(&mut self) -> bool {
        let has_mistake = self.remarks.list().first().is_some_and(Remark::is_mistake);
        if has_mistake {
            self.remarks.visit(0);
        }
        has_mistake
    }

    /// Runs the text on screen, with the other changes of options in `with`.
    fn run(&mut self, with: Vec<Setting>, skipping: Skipping, options: &Options) -> Vec<Effect> {
        self.is_typing = false;
        let source = Setting::Source((*self.text != *options.program.source()).then(|| self.text.to_string()));
        let has_query = with
            .iter()
            .find_map(|setting| if let Setting::Query(query) = setting { Some(query.is_some()) } else { None })
            .unwrap_or(options.query.is_some());
        let request = Request { source: Some(&self.text), query: None, ..options.request() };
        let refusal = match Problem::read(request) {
            Err(ProblemError::Source(why @ SourceError::Syntax(_))) => {
                let source = Source::load(&self.text);
                let is_known = |new: &Skipped| self.running.skipped().iter().any(|old| old.text == new.text);
                let may_skip = has_query
                    && match skipping {
                        Skipping::Any => true,
                        Skipping::NoMore => source.skipped().iter().all(is_known),
                        Skipping::IfQuerySuits => suits_query(&self.text, options),
                    };
                (!may_skip).then(|| (why, mistakes(source.skipped()).collect()))
            }
            Err(ProblemError::Source(why)) => Some((why.clone(), vec![why.into()])),
            _ => None,
        };
        if let Some((why, remarks)) = refusal {
            self.remarks.replace(remarks);
            self.refusal = Some(why);
            return vec![Effect::ChangeBehindSearch(source), Effect::HideError];
        }
        self.remarks.replace(remarks_on(&self.text));
        self.refusal = None;
        vec![Effect::ShowError, Effect::Apply(Command::Choose([vec![source], with].concat()))]
    }

    /// Runs another text, and sets the user's own aside. If it cannot run, the editor goes to the error.
    pub(super) fn open(
        &mut self,
        text: &str,
        file_name: Option<String>,
        with: Vec<Setting>,
        configuration: &Configuration,
    ) -> Vec<Effect> {
        let options = configuration.options();
        // A file may have gained a blank line, and still be the built-in program.
        let built_in = Some(options.program.source()).filter(|source| source.trim() == text.trim());
        self.replace_text(built_in.unwrap_or(text), self.own_text(configuration));
        self.file_name = file_name;
        let skipping = if with.is_empty() { Skipping::IfQuerySuits } else { Skipping::Any };
        let mut effects = self.run(with, skipping, options);
        if self.visit_mistake() {
            effects.push(Effect::OpenEditor);
        }
        effects
    }

    /// Runs an example with the usual rule, since most examples depend on the order of their goals.
    pub(super) fn open_example(&mut self, example: &Example, configuration: &Configuration) -> Vec<Effect> {
        let with = vec![Setting::Query(example.query()), Setting::Rule(None), Setting::Step(None)];
        self.open(example.source, None, with, configuration)
    }

    pub(super) fn open_built_in(&mut self, program: BuiltInProgram, configuration: &Configuration) -> Vec<Effect> {
        self.replace_text(program.source(), self.own_text(configuration));
        let mut changes = vec![Setting::Source(None), Setting::Program(Some(program))];
        // The ordinary programs depend on the order of their goals.
        if program.version().is_none() {
            changes.push(Setting::Rule(None));
        }
        vec![Effect::Apply(Command::Choose(changes))]
    }

    /// Opens the editor on a built-in program, or else on the text that it has.
    pub(super) fn read_program(
        &mut self,
        program: Option<BuiltInProgram>,
        configuration: &Configuration,
    ) -> Vec<Effect> {
        let other = program.filter(|program| *self.text != *program.source());
        let mut effects = other.map(|program| self.open_built_in(program, configuration)).unwrap_or_default();
        effects.push(Effect::OpenEditor);
        effects
    }

    /// `index` is an index into `earlier_texts`.
    pub(super) fn return_to_text(&mut self, index: usize, configuration: &Configuration) -> Vec<Effect> {
        let Some(own) = self.earlier_texts().get(index).cloned() else { return Vec::new() };
        let with = OwnText::KEYS.into_iter().zip(own.options).map(|(key, value)| Setting::parse(key, &value));
        let effects = self.open(&own.text, Some(own.file_name), with.collect(), configuration);
        self.is_unsaved = true;
        effects
    }

    /// Shows the program that the options now name. `earlier` is the text from before they changed.
    pub(super) fn follow_options(&mut self, earlier: OwnText, options: &Options) {
        let text = normalize(options.program_text());
        if text != *self.text {
            self.replace_text(&text, earlier);
        }
    }

    pub(super) fn follow_search(&mut self, options: &Options, exploration: &Exploration) {
        self.running = RunningText::of(options, exploration);
    }

    fn replace_text(&mut self, text: &str, earlier: OwnText) {
        self.text = normalize(text).into();
        self.set_aside.add(earlier);
        self.set_aside.remove(&self.text);
        self.file_name = None;
        self.is_typing = false;
        self.is_unsaved = false;
        self.refusal = None;
        self.remarks.replace(remarks_on(&self.text));
    }
}

/// Whether the query names a predicate of `text`, and so is kept when that text is opened.
fn suits_query(text: &str, options: &Options) -> bool {
    let request = Request { source: Some(text), board: None, ..options.request() };
    Problem::read(request).is_ok_and(|problem| problem.is_query_about_program())
}

/// The file name of an example or a built-in program, if `text` is one.
fn ready_made_name(text: &str) -> Option<String> {
    let example = EXAMPLES.iter().find(|example| example.source == text);
    let built_in = BuiltInProgram::VARIANTS.iter().find(|program| program.source() == text);
    example.map(|example| example.file_name.into()).or(built_in.map(|program| format!("{}.pl", program.name())))
}
