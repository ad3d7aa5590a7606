//! Reads a text as a program, or as one term.

use super::cursor::Cursor;
use super::dialect::Dialect;
use super::directives::{DirectiveGoal, Load, Timing};
use super::error::{ReadError, Reason};
use super::files::file_stem;
use super::loader::{Loader, Skipped};
use super::operators::Operators;
use super::parser::{Parser, Role};
use super::queries::queries_in;
use super::start_up::{Treatment, treatments};
use crate::{Clause, Indicator, Printer, Term};
use std::ops::Range;
use std::rc::Rc;

/// A parsed program text, with what its directives say.
#[derive(Clone, Debug, Default)]
pub struct Source {
    pub(super) text: Rc<str>,
    pub(super) content: Loader,
    /// What becomes of each goal of `content.directives`.
    treatments: Vec<Treatment>,
    /// The operators for printing.
    operators: Rc<Operators>,
}

/// A directive that asserts or retracts, and so is run before step 0.
#[derive(Clone, Debug, PartialEq)]
pub struct StartUpGoal {
    /// The conjuncts.
    pub goals: Vec<Term>,
    pub line: usize,
    /// Whether it waits until all clauses have been read.
    pub is_deferred: bool,
}

impl Source {
    /// Reads a text that must have no error.
    pub fn read(text: &str) -> Result<Source, ReadError> {
        let source = Source::load(text);
        match source.skipped().first() {
            Some(skipped) => Err(skipped.error.clone()),
            None => Ok(source),
        }
    }

    /// Reads a text, without the sentences that have errors.
    pub fn load(text: &str) -> Source {
        let content = Loader::load(text);
        let directives = &content.directives;
        let has_constraints = directives.loads_constraints || content.uses_constraint_operators;
        Source {
            text: text.into(),
            treatments: treatments(&directives.goals, &content.sentences),
            operators: Rc::new(directives.dialect.operators.with_constraints(has_constraints)),
            content,
        }
    }

    /// The sentences that have errors, in source order.
    pub fn skipped(&self) -> &[Skipped] {
        &self.content.skipped
    }

    /// The clauses in source order, with grammar rules translated.
    pub fn clauses(&self) -> Vec<Clause> {
        self.content.sentences.iter().filter_map(|sentence| sentence.clause.clone().ok()).collect()
    }

    /// The bytes of the text that each of `clauses` was read from. They must be in source order.
    pub fn spans_of(&self, clauses: &[Clause]) -> Vec<Option<Range<usize>>> {
        let mut sentences = self.content.sentences.iter();
        let sentence_of = |clause| sentences.find(|sentence| sentence.clause.as_ref() == Ok(clause));
        clauses.iter().map(sentence_of).map(|found| found.map(|sentence| sentence.offset..sentence.end)).collect()
    }

    /// The line on which each of `clauses` starts. They must be in source order.
    pub(crate) fn lines_of(&self, clauses: &[Clause]) -> Vec<Option<usize>> {
        let cursor = Cursor::new(&self.text);
        self.spans_of(clauses).into_iter().map(|span| Some(cursor.locate(span?.start).line)).collect()
    }

    /// The operators to print with. Those of CLP(FD) are among them only if the text loads or uses them.
    pub fn operators(&self) -> &Rc<Operators> {
        &self.operators
    }

    /// Prints with the operators of CLP(FD) from now on, if `query` uses any.
    pub fn adopt_operators_of(&mut self, query: &str) {
        if let Ok(mut parser) = Parser::new(Cursor::new(query), self.dialect(), 0)
            && parser.whole_term().is_ok()
            && parser.mentions().iter().any(|mention| mention.role == Role::Constraint)
        {
            self.operators = Rc::new(self.operators.with_constraints(true));
        }
    }

    /// The predicates that the text declares dynamic. Calling one that has no clauses fails instead of raising an
    /// error.
    pub fn dynamic(&self) -> impl Iterator<Item = Indicator<'_>> {
        self.content.directives.dynamic.iter().map(|(name, arity)| Indicator::new(name, *arity))
    }

    /// The files that directives ask for and that the text does not hold, named as the directives do.
    pub fn missing_files(&self) -> impl Iterator<Item = &str> {
        self.missing_loads().map(|load| load.name.as_str())
    }

    pub(super) fn missing_loads(&self) -> impl Iterator<Item = &Load> {
        self.content.directives.loads.iter().filter(|load| !self.content.files.contains(file_stem(&load.name)))
    }

    pub(super) fn directive_goals(&self) -> impl Iterator<Item = (&DirectiveGoal, &Treatment)> {
        self.content.directives.goals.iter().zip(&self.treatments)
    }

    /// The goals to run before step 0, in the order in which they run.
    pub fn start_up_goals(&self) -> Vec<StartUpGoal> {
        let cursor = Cursor::new(&self.text);
        let start_up = |(directive, _): (&DirectiveGoal, _)| StartUpGoal {
            goals: directive.goals.clone(),
            line: cursor.locate(directive.span.start).line,
            is_deferred: directive.timing == Timing::AfterLoading,
        };
        let obeyed = self.directive_goals().filter(|(_, treatment)| treatment.obeys());
        let (deferred, in_place): (Vec<_>, Vec<_>) = obeyed.map(start_up).partition(|goal| goal.is_deferred);
        [in_place, deferred].concat()
    }

    /// The example queries found in the text, and then the goals of its directives.
    pub fn queries(&self) -> Vec<String> {
        let mut queries = queries_in(&self.text, self.dialect());
        let offered = self.directive_goals().filter(|(_, treatment)| treatment.offers());
        queries.extend(offered.map(|(directive, _)| self.as_query(directive)));
        queries.into_iter().collect()
    }

    /// A directive's goals as they are written, if they can be cut out of the text.
    fn as_query(&self, directive: &DirectiveGoal) -> String {
        let written = self.text[directive.span.clone()].trim_end_matches('.');
        match written.strip_prefix(":-").or(written.strip_prefix("?-")) {
            Some(goals) if directive.is_whole => goals.trim().into(),
            _ => {
                let printer = Printer { operators: &self.operators, ..Printer::EXACT };
                directive.goals.iter().map(|goal| printer.print(goal)).collect::<Vec<_>>().join(", ")
            }
        }
    }

    /// Reads one term, such as a query, as this program's directives say. The full stop is optional.
    pub fn read_term(&self, text: &str) -> Result<Term, ReadError> {
        read_term_in(self.dialect(), text)
    }

    fn dialect(&self) -> &Dialect {
        &self.content.directives.dialect
    }
}

pub fn read_program(text: &str) -> Result<Vec<Clause>, ReadError> {
    Ok(Source::read(text)?.clauses())
}

/// Reads one term using the standard operators. The full stop is optional.
pub fn read_term(text: &str) -> Result<Term, ReadError> {
    read_term_in(&Dialect::default(), text)
}

pub fn read_term_with(operators: &Operators, text: &str) -> Result<Term, ReadError> {
    read_term_in(&Dialect { operators: operators.clone(), ..Dialect::default() }, text)
}

fn read_term_in(dialect: &Dialect, text: &str) -> Result<Term, ReadError> {
    let mut parser = Parser::new(Cursor::new(text), dialect, 0)?;
    let term = parser.whole_term()?;
    if !parser.at_end() {
        parser = Parser::new(parser.full_stop()?, dialect, 0)?;
    }
    if parser.at_end() { Ok(term) } else { Err(parser.error_at(parser.offset(), Reason::SecondTerm)) }
}
