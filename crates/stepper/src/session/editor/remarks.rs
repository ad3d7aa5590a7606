//! What the editor has to say about a text.

use crate::problem::SourceError;
use crate::text::count;
use prolog::{Location, MAX_SOURCE, MAX_WARNINGS, Skipped, Source, Warning};
use strum::IntoStaticStr;

#[derive(Clone, Copy, PartialEq, Eq, Debug, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Severity {
    /// The text cannot run, or runs without this clause.
    Mistake,
    Warning,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Remark {
    pub severity: Severity,
    /// A remark about the whole text has no location.
    pub location: Option<Location>,
    pub message: String,
}

impl Remark {
    pub(super) fn is_mistake(&self) -> bool {
        self.severity == Severity::Mistake
    }
}

impl From<SourceError> for Remark {
    fn from(why: SourceError) -> Remark {
        let location = if let SourceError::Syntax(error) = &why {
            Some(Location { line: error.line, column: error.column })
        } else {
            None
        };
        Remark { severity: Severity::Mistake, location, message: why.to_string() }
    }
}

impl From<Warning> for Remark {
    fn from(Warning { location, concern }: Warning) -> Remark {
        let message = format!("Line {}: {concern}", location.line);
        Remark { severity: Severity::Warning, location: Some(location), message }
    }
}

/// The remarks on a text, and the one that the editor has gone to.
#[derive(Debug)]
pub struct Remarks {
    list: Vec<Remark>,
    /// An index into `list`.
    visited: Option<usize>,
    visits: u32,
}

impl Remarks {
    pub(super) fn new(list: Vec<Remark>) -> Remarks {
        Remarks { list, visited: None, visits: 0 }
    }

    /// The mistakes and then the warnings, each in the order of the text.
    pub fn list(&self) -> &[Remark] {
        &self.list
    }

    pub fn visited(&self) -> Option<&Remark> {
        self.list.get(self.visited?)
    }

    /// How often the editor has gone to a remark. A second visit to the same remark shows only in this count.
    pub fn visits(&self) -> u32 {
        self.visits
    }

    pub fn warnings(&self) -> Option<WarningCount> {
        let count = self.list.iter().filter(|remark| remark.severity == Severity::Warning).count();
        (count > 0).then_some(WarningCount(count))
    }

    pub(super) fn replace(&mut self, list: Vec<Remark>) {
        self.list = list;
        self.leave();
    }

    pub(super) fn visit(&mut self, index: usize) {
        self.visited = Some(index);
        self.visits += 1;
    }

    pub(super) fn leave(&mut self) {
        self.visited = None;
    }
}

/// The syntax errors of `text`, and then its warnings.
pub(super) fn remarks_on(text: &str) -> Vec<Remark> {
    if text.len() > MAX_SOURCE {
        return vec![SourceError::TooLong.into()];
    }
    let source = Source::load(text);
    let warnings = source.warnings().into_iter().map(Remark::from);
    mistakes(source.skipped()).chain(warnings).collect()
}

pub(super) fn mistakes(skipped: &[Skipped]) -> impl Iterator<Item = Remark> {
    skipped.iter().take(MAX_WARNINGS).map(|skipped| SourceError::Syntax(skipped.error.clone()).into())
}

/// How many warnings a text has, if it has any.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct WarningCount(usize);

impl WarningCount {
    /// `2`, or `50+` where the count was given up.
    pub fn in_figures(self) -> String {
        if self.0 == MAX_WARNINGS { format!("{MAX_WARNINGS}+") } else { self.0.to_string() }
    }

    pub fn in_words(self) -> String {
        let warnings = count(self.0 as u64, "warning");
        if self.0 == MAX_WARNINGS { format!("{warnings} or more") } else { warnings }
    }
}
