//! Reads a text as a program, or as one term.

use super::cursor::Location;
use super::error::{ReadError, Reason};
use super::grammar::{self, GrammarError};
use super::operators::{MAX_PRIORITY, Operator, Operators};
use super::parser::{Mention, Parser};
use super::queries::queries_in;
use crate::{Clause, Indicator, Term};
use std::ops::Range;
use std::rc::Rc;

/// A parsed program text. Of its directives, only `op/3` and `dynamic/1` have an effect.
#[derive(Clone, Debug, Default)]
pub struct Source {
    pub(super) text: Rc<str>,
    pub(super) sentences: Vec<Sentence>,
    /// The standard operators and those that the text declares.
    operators: Rc<Operators>,
    dynamic: Vec<Term>,
}

/// A clause or a grammar rule, with its offset in the text.
#[derive(Clone, Debug)]
pub(super) struct Sentence {
    /// The clause, or the error for a grammar rule that cannot be translated. Such a rule is skipped.
    pub clause: Result<Clause, GrammarError>,
    pub offset: usize,
    /// The offset after the full stop.
    pub end: usize,
    pub mentions: Vec<Mention>,
}

impl Source {
    pub fn read(text: &str) -> Result<Source, ReadError> {
        let mut parser = Parser::new(text, Operators::default())?;
        let mut source = Source { text: text.into(), ..Source::default() };
        while !parser.at_end() {
            let offset = parser.offset();
            let term = parser.whole_term()?;
            parser.full_stop()?;
            let end = parser.previous_end();
            let mentions = parser.take_mentions();
            let name = term.indicator().map(|indicator| indicator.name);
            let clause = match (name, term.args()) {
                (Some(":-" | "?-"), [directive]) => {
                    for goal in directive.conjuncts() {
                        declare_operators(&mut parser, &goal);
                        source.declare_dynamic(&goal);
                    }
                    continue;
                }
                (Some("-->"), [head, body]) => grammar::translate_rule(head, body),
                (Some(":-"), [head, body]) => Ok(Clause { head: head.as_goal(), body: body.conjuncts() }),
                _ => Ok(Clause { head: term.as_goal(), body: Vec::new() }),
            };
            match clause.as_ref().map(|clause| clause.head.indicator()) {
                Ok(None) => return Err(parser.error_at(offset, Reason::HeadIsNotCallable)),
                Ok(Some(Indicator { name: ",", arity: 2 })) => {
                    return Err(parser.error_at(offset, Reason::HeadIsMissing));
                }
                Ok(Some(_)) | Err(_) => source.sentences.push(Sentence { clause, offset, end, mentions }),
            }
        }
        source.operators = Rc::new(parser.into_operators());
        Ok(source)
    }

    /// The clauses in source order, with grammar rules translated.
    pub fn clauses(&self) -> Vec<Clause> {
        self.sentences.iter().filter_map(|sentence| sentence.clause.clone().ok()).collect()
    }

    /// The bytes of the text that each of `clauses` was read from. They must be in source order.
    pub fn spans_of(&self, clauses: &[Clause]) -> Vec<Option<Range<usize>>> {
        let mut sentences = self.sentences.iter();
        let sentence_of = |clause| sentences.find(|sentence| sentence.clause.as_ref() == Ok(clause));
        clauses.iter().map(sentence_of).map(|found| found.map(|sentence| sentence.offset..sentence.end)).collect()
    }

    /// The line on which each of `clauses` starts. They must be in source order.
    pub(crate) fn lines_of(&self, clauses: &[Clause]) -> Vec<Option<usize>> {
        let (mut offset, mut line) = (0, 1);
        let line_of = |span: Option<Range<usize>>| {
            let start = span?.start;
            line += Location::of(start - offset, &self.text[offset..]).line - 1;
            offset = start;
            Some(line)
        };
        self.spans_of(clauses).into_iter().map(line_of).collect()
    }

    pub fn operators(&self) -> &Rc<Operators> {
        &self.operators
    }

    /// The predicates that the text declares dynamic. Calling one that has no clauses fails instead of raising an
    /// error.
    pub fn dynamic(&self) -> impl Iterator<Item = Indicator<'_>> {
        self.dynamic.iter().filter_map(|specification| match specification.args() {
            [Term::Atom(name), Term::Int(arity)] => Some(Indicator::new(name, usize::try_from(*arity).ok()?)),
            _ => None,
        })
    }

    /// The example queries found in the text, exactly as written.
    pub fn queries(&self) -> Vec<String> {
        queries_in(&self.text, &self.operators)
    }

    /// Reads one term, such as a query, using this program's operators. The full stop is optional.
    pub fn read_term(&self, text: &str) -> Result<Term, ReadError> {
        let mut parser = Parser::new(text, Operators::clone(&self.operators))?;
        let term = parser.whole_term()?;
        if !parser.at_end() {
            parser.full_stop()?;
        }
        if parser.at_end() { Ok(term) } else { Err(parser.error_at(parser.offset(), Reason::SecondTerm)) }
    }

    fn declare_dynamic(&mut self, goal: &Term) {
        if goal.indicator() == Some(Indicator::new("dynamic", 1)) {
            let specifications = goal.subterms().filter(|part| part.indicator() == Some(Indicator::new("/", 2)));
            self.dynamic.extend(specifications.cloned());
        }
    }
}

pub fn read_program(text: &str) -> Result<Vec<Clause>, ReadError> {
    Ok(Source::read(text)?.clauses())
}

/// Reads one term using the standard operators. The full stop is optional.
pub fn read_term(text: &str) -> Result<Term, ReadError> {
    Source::default().read_term(text)
}

/// Executes a directive's goal if it is a well-formed call of `op/3`.
fn declare_operators(parser: &mut Parser, goal: &Term) {
    if goal.indicator() == Some(Indicator::new("op", 3))
        && let [Term::Int(priority), Term::Atom(specifier), names] = goal.args()
        && let Ok(priority @ 0..=MAX_PRIORITY) = u32::try_from(*priority)
        && let Ok(specifier) = specifier.parse()
    {
        // `op/3` takes one name or a list of names.
        for name in names.members().iter().chain([names]) {
            if let Term::Atom(name) = name {
                parser.declare_operator(name, Operator { priority, specifier });
            }
        }
    }
}
