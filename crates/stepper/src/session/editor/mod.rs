//! The editor of the program: what it says about its text, and how one text takes the place of another.

mod own_texts;
mod remarks;
#[cfg(test)]
mod tests;

use super::refusal::Refusal;
use super::{Field, Session};
use crate::examples::Example;
use crate::options::{Options, Panel, Setting};
use crate::problem::{Problem, ProblemError, Request, SourceError};
pub use own_texts::{OwnText, Unsaved};
use own_texts::{SetAside, is_own};
use prolog::normalize;
use queens::BuiltInProgram;
pub use remarks::{Remark, WarningCount};
use remarks::{Severity, remarks_on};

/// Its text is the field `Source`.
#[derive(Debug, Default)]
pub struct Editor {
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
        editor.show_running(options);
        editor
    }

    /// In the order of the text.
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

    /// Counts the visits, so that it can go to one place twice.
    pub fn visits(&self) -> u32 {
        self.visits
    }

    /// Why the text did not run when it was told to.
    pub fn refusal(&self) -> Option<&SourceError> {
        self.refusal.as_ref()
    }

    /// Of the program that runs, whatever has been typed since.
    pub fn running_warnings(&self) -> Option<WarningCount> {
        self.running_warnings
    }

    /// The user's own text that another has last taken the place of.
    pub fn replaced(&self) -> Option<&OwnText> {
        self.set_aside.texts().last()
    }

    pub(super) fn visit(&mut self, remark: usize) {
        self.visited = Some(remark);
        self.visits += 1;
    }

    fn show(&mut self, remarks: Vec<Remark>) {
        self.remarks = remarks;
        self.is_review_due = false;
        self.visited = None;
        self.refusal = None;
    }

    fn show_running(&mut self, options: &Options) {
        self.show(options.source.as_deref().map(remarks_on).unwrap_or_default());
        self.running_warnings = WarningCount::among(&self.remarks);
        self.set_aside.remove(options.program_text());
    }

    fn refuse(&mut self, why: SourceError) {
        self.show(vec![why.clone().into()]);
        self.refusal = Some(why);
        self.visit(0);
    }
}

/// Reading.
impl Session {
    pub fn editor(&self) -> &Editor {
        &self.editor
    }

    /// Whether the text in the editor is what runs, and how many warnings it has.
    pub fn editor_status(&self) -> String {
        let is_draft = self.forms.draft(&Field::Source).is_some();
        let is_refused = matches!(self.exploration.refusal(), Some(Refusal::Source(_)));
        let status = if self.editor.refusal.is_some() || (is_refused && !is_draft) {
            "This text cannot run, so what you see is another program’s search."
        } else if is_draft {
            "Your changes are not running yet. Press Run, or Ctrl+Enter."
        } else if self.exploration.problem().query().is_empty() {
            "This program waits for a query."
        } else {
            "This is the program that runs."
        };
        match WarningCount::among(&self.editor.remarks) {
            Some(warnings) => format!("{status} It has {}.", warnings.in_words()),
            None => status.into(),
        }
    }

    /// What the user would miss in a new session on the program `opening`.
    pub fn unsaved(&self, opening: &str) -> Unsaved {
        let text = self.text(&Field::Source);
        let draft = (text != opening && is_own(&text)).then_some(text);
        let set_aside = self.editor.set_aside.texts().iter().filter(|own| own.text != opening).cloned().collect();
        Unsaved { draft, set_aside }
    }

    pub(super) fn text_in_editor(&self) -> OwnText {
        let options = OwnText::KEYS.map(|key| self.settings.text(key).unwrap_or_default());
        OwnText { text: self.text(&Field::Source), options }
    }
}

/// Changing.
impl Session {
    /// Takes back what an earlier session left unsaved. None of it is run.
    pub fn recover(&mut self, unsaved: Unsaved) {
        for own in unsaved.set_aside {
            self.editor.set_aside.add(own);
        }
        if let Some(text) = unsaved.draft {
            self.type_source(text);
            self.review_source();
        }
    }

    pub(super) fn type_source(&mut self, text: String) {
        if text == normalize(self.options.program_text()) {
            self.forms.discard(&Field::Source);
        } else {
            self.forms.write(Field::Source, text);
        }
        self.editor.is_review_due = true;
        self.editor.visited = None;
    }

    pub(super) fn review_source(&mut self) {
        if self.editor.is_review_due {
            self.editor.show(remarks_on(&self.text(&Field::Source)));
            let has_mistake = self.editor.remarks.iter().any(|remark| remark.severity == Severity::Mistake);
            if has_mistake && matches!(self.exploration.refusal(), Some(Refusal::Source(_))) {
                self.retire_error();
            }
        }
    }

    /// The message on screen is about an earlier text, and would be taken for the editor's mistake.
    fn retire_error(&mut self) {
        if let Some(message) = self.error() {
            self.dismissed_error = Some(message);
        }
    }

    /// `with` are other options that change if it runs. If it cannot, the editor goes to the mistake.
    pub(super) fn run_source(&mut self, text: String, with: Vec<Setting>) {
        let request = Request { source: Some(&text), query: None, ..self.options.request() };
        if let Err(ProblemError::Source(why)) = Problem::read(request) {
            self.forms.write(Field::Source, text);
            self.editor.refuse(why);
            self.retire_error();
            return;
        }
        self.dismissed_error = None;
        let is_edited = text.trim() != self.options.program.source().trim();
        // So the text that it takes the place of, which is only its own earlier state, is not set aside.
        self.forms.write(Field::Source, text.clone());
        self.choose([Setting::Source(is_edited.then_some(text))].into_iter().chain(with).collect());
        self.show_running_program();
    }

    /// Runs another text, and sets the user's own aside.
    pub(super) fn open_source(&mut self, text: String, with: Vec<Setting>) {
        self.editor.set_aside.add(self.text_in_editor());
        self.editor.set_aside.remove(&text);
        self.run_source(text, with);
    }

    /// The usual rule, since most examples depend on the order of their goals.
    pub(super) fn open_example(&mut self, example: &Example) {
        self.open_source(example.source.into(), vec![Setting::Query(example.query()), Setting::Rule(None)]);
    }

    pub(super) fn open_built_in(&mut self, program: BuiltInProgram) {
        let earlier = self.text_in_editor();
        let mut changes = vec![Setting::Source(None), Setting::Program(Some(program))];
        // The ordinary programs depend on the order of their goals.
        if program.version().is_none() {
            changes.push(Setting::Rule(None));
        }
        self.choose(changes);
        self.replace_in_editor(earlier);
    }

    /// Opens the editor on a built-in program, or with none on the text that it has.
    pub(super) fn read_program(&mut self, program: Option<BuiltInProgram>) {
        if let Some(program) = program
            && self.text(&Field::Source) != program.source()
        {
            self.open_built_in(program);
        }
        self.drawers.open(Panel::Editor, &self.options);
    }

    pub(super) fn return_to_own_text(&mut self) {
        if let Some(OwnText { text, options }) = self.editor.set_aside.exchange(self.text_in_editor()) {
            let with = OwnText::KEYS.into_iter().zip(options).map(|(key, value)| Setting::parse(key, &value));
            self.run_source(text, with.collect());
        }
    }

    /// The options name another program, so the editor gives up `earlier`.
    pub(super) fn replace_in_editor(&mut self, earlier: OwnText) {
        self.editor.set_aside.add(earlier);
        self.show_running_program();
    }

    fn show_running_program(&mut self) {
        self.forms.discard(&Field::Source);
        self.editor.show_running(&self.options);
    }
}
