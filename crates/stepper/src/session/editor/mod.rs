//! The editor of the program: its text, what it says about that text, and how one text replaces another.

mod own_texts;
mod remarks;
#[cfg(test)]
mod tests;

use super::command::Effect;
use super::{Command, Configuration, Exploration};
use crate::examples::Example;
use crate::options::{Options, Setting};
use crate::problem::{Problem, ProblemError, Request, SourceError};
pub use own_texts::{OwnText, Unsaved};
use own_texts::{SetAside, is_own};
use prolog::normalize;
use queens::BuiltInProgram;
pub use remarks::{Remark, WarningCount};
use remarks::{Severity, remarks_on};

#[derive(Debug, Default)]
pub struct Editor {
    /// What has been typed and is not running. Without a draft, the editor shows the program of the options.
    draft: Option<String>,
    remarks: Vec<Remark>,
    /// Whether the text has changed since the remarks were made. They wait for a pause in the typing.
    is_review_due: bool,
    /// An index into `remarks`.
    visited: Option<usize>,
    visits: u32,
    refusal: Option<SourceError>,
    running_warnings: Option<WarningCount>,
    set_aside: SetAside,
}

impl Editor {
    pub(super) fn new(options: &Options) -> Editor {
        let mut editor = Editor::default();
        editor.show_running(None, options);
        editor
    }

    pub fn text<'a>(&'a self, options: &'a Options) -> &'a str {
        self.draft.as_deref().unwrap_or(options.program_text())
    }

    /// Whether the text has changes that are not running.
    pub fn has_draft(&self) -> bool {
        self.draft.is_some()
    }

    /// The mistake or the warnings, in the order of the text.
    pub fn remarks(&self) -> &[Remark] {
        &self.remarks
    }

    pub fn is_review_due(&self) -> bool {
        self.is_review_due
    }

    /// The remark that the editor has gone to.
    pub fn visited(&self) -> Option<&Remark> {
        self.remarks.get(self.visited?)
    }

    /// How often the editor has gone to a remark. A second visit to the same remark shows only in this count.
    pub fn visits(&self) -> u32 {
        self.visits
    }

    /// Why the text did not run when it was told to.
    pub fn refusal(&self) -> Option<&SourceError> {
        self.refusal.as_ref()
    }

    /// The number of warnings about the program that runs, whatever has been typed since.
    pub fn running_warnings(&self) -> Option<WarningCount> {
        self.running_warnings
    }

    /// The user's own text that was last replaced by another.
    pub fn replaced(&self) -> Option<&OwnText> {
        self.set_aside.texts().last()
    }

    /// Says whether the text in the editor is what runs, and how many warnings it has.
    pub fn status(&self, exploration: &Exploration) -> String {
        let status = if self.refusal.is_some() || (exploration.has_bad_source() && !self.has_draft()) {
            "This text cannot run, so what you see is another program’s search."
        } else if self.has_draft() {
            "Your changes are not running yet. Press Run, or Ctrl+Enter."
        } else if exploration.problem().query().is_empty() {
            "This program waits for a query."
        } else {
            "This is the program that runs."
        };
        match WarningCount::among(&self.remarks) {
            Some(warnings) => format!("{status} It has {}.", warnings.in_words()),
            None => status.into(),
        }
    }

    /// What the user would lose if a new session opened on the program `opening`.
    pub fn unsaved(&self, opening: &str, options: &Options) -> Unsaved {
        let text = self.text(options);
        let draft = (text != opening && is_own(text)).then(|| text.into());
        let set_aside = self.set_aside.texts().iter().filter(|own| own.text != opening).cloned().collect();
        Unsaved { draft, set_aside }
    }

    /// The text in the editor, with the options that say how it is run.
    pub(super) fn own_text(&self, configuration: &Configuration) -> OwnText {
        let options = OwnText::KEYS.map(|key| configuration.settings().text(key).unwrap_or_default());
        OwnText { text: self.text(configuration.options()).into(), options }
    }

    pub(super) fn recover(&mut self, unsaved: Unsaved, options: &Options, exploration: &Exploration) -> Vec<Effect> {
        for own in unsaved.set_aside {
            self.set_aside.add(own);
        }
        if let Some(text) = unsaved.draft {
            self.write(text, options);
        }
        self.review(options, exploration)
    }

    pub(super) fn write(&mut self, text: String, options: &Options) {
        self.draft = (text != normalize(options.program_text())).then_some(text);
        self.is_review_due = true;
        self.visited = None;
    }

    pub(super) fn discard_draft(&mut self) {
        self.draft = None;
    }

    /// Makes the remarks anew, if the text has changed.
    pub(super) fn review(&mut self, options: &Options, exploration: &Exploration) -> Vec<Effect> {
        if !self.is_review_due {
            return Vec::new();
        }
        self.show_remarks(remarks_on(self.text(options)));
        let has_mistake = self.remarks.iter().any(|remark| remark.severity == Severity::Mistake);
        // The error on screen is about an earlier text, and would be taken for this mistake.
        if has_mistake && exploration.has_bad_source() { vec![Effect::HideError] } else { Vec::new() }
    }

    pub(super) fn visit(&mut self, remark: usize) {
        self.visited = Some(remark);
        self.visits += 1;
    }

    /// Runs the text in the editor.
    pub(super) fn submit(&mut self, options: &Options) -> Vec<Effect> {
        self.run(self.text(options).into(), Vec::new(), options)
    }

    /// Runs `text`, with the other changes of options in `with`. If it cannot run, the editor goes to the mistake.
    fn run(&mut self, text: String, with: Vec<Setting>, options: &Options) -> Vec<Effect> {
        // The text is the draft even if it runs. Otherwise its own earlier version would be set aside.
        self.draft = Some(text.clone());
        let request = Request { source: Some(&text), query: None, ..options.request() };
        if let Err(ProblemError::Source(why)) = Problem::read(request) {
            self.show_remarks(vec![why.clone().into()]);
            self.refusal = Some(why);
            self.visit(0);
            return vec![Effect::HideError];
        }
        let is_edited = text.trim() != options.program.source().trim();
        let changes = [Setting::Source(is_edited.then_some(text))].into_iter().chain(with).collect();
        vec![Effect::ShowError, Effect::Apply(Command::Choose(changes)), Effect::ShowRunningProgram { set_aside: None }]
    }

    /// Runs another text, and sets the user's own aside.
    pub(super) fn open(&mut self, text: String, with: Vec<Setting>, configuration: &Configuration) -> Vec<Effect> {
        self.set_aside.add(self.own_text(configuration));
        self.set_aside.remove(&text);
        self.run(text, with, configuration.options())
    }

    /// Runs an example with the usual rule, since most examples depend on the order of their goals.
    pub(super) fn open_example(&mut self, example: &Example, configuration: &Configuration) -> Vec<Effect> {
        self.open(example.source.into(), vec![Setting::Query(example.query()), Setting::Rule(None)], configuration)
    }

    pub(super) fn open_built_in(&self, program: BuiltInProgram, configuration: &Configuration) -> Vec<Effect> {
        let mut changes = vec![Setting::Source(None), Setting::Program(Some(program))];
        // The ordinary programs depend on the order of their goals.
        if program.version().is_none() {
            changes.push(Setting::Rule(None));
        }
        let set_aside = Some(self.own_text(configuration));
        vec![Effect::Apply(Command::Choose(changes)), Effect::ShowRunningProgram { set_aside }]
    }

    /// Opens the editor's drawer on a built-in program, or else on the text that the editor has.
    pub(super) fn read_program(&self, program: Option<BuiltInProgram>, configuration: &Configuration) -> Vec<Effect> {
        let other = program.filter(|program| self.text(configuration.options()) != program.source());
        let mut effects = other.map(|program| self.open_built_in(program, configuration)).unwrap_or_default();
        effects.push(Effect::OpenEditor);
        effects
    }

    pub(super) fn return_to_own_text(&mut self, configuration: &Configuration) -> Vec<Effect> {
        let Some(own) = self.set_aside.exchange(self.own_text(configuration)) else { return Vec::new() };
        let with = OwnText::KEYS.into_iter().zip(own.options).map(|(key, value)| Setting::parse(key, &value));
        self.run(own.text, with.collect(), configuration.options())
    }

    /// Shows the program of the options in place of any draft. `set_aside` is the text to keep for the user.
    pub(super) fn show_running(&mut self, set_aside: Option<OwnText>, options: &Options) {
        if let Some(earlier) = set_aside {
            self.set_aside.add(earlier);
        }
        self.draft = None;
        self.show_remarks(options.source.as_deref().map(remarks_on).unwrap_or_default());
        self.running_warnings = WarningCount::among(&self.remarks);
        self.set_aside.remove(options.program_text());
    }

    fn show_remarks(&mut self, remarks: Vec<Remark>) {
        self.remarks = remarks;
        self.is_review_due = false;
        self.visited = None;
        self.refusal = None;
    }
}
