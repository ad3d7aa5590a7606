//! Reads a text one sentence at a time, and goes on after a sentence that has an error.

use super::cursor::Cursor;
use super::directives::{Directives, Timing};
use super::error::{ReadError, Reason};
use super::files::{file_stem, parts};
use super::grammar::{self, GrammarError};
use super::lexer::{next_lexeme, skip_sentence};
use super::parser::{Mention, Parser, Role};
use super::warnings::{Concern, Suspicion};
use crate::{Clause, Indicator};
use std::collections::{HashMap, HashSet};
use std::fmt;

/// After this many errors the text is taken not to be Prolog, and the rest is skipped.
const MAX_SKIPPED: usize = 1000;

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

/// A sentence that cannot be read.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Skipped {
    pub error: ReadError,
    /// All that is left out for this error.
    pub text: String,
    pub extent: Extent,
}

/// How much is left out for an error. `Display` says so in a sentence.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Extent {
    Clause,
    /// A missing full stop or a stray quote has run several clauses together.
    UpToNextFullStop,
    RestOfFile,
}

impl fmt::Display for Extent {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Extent::Clause => "That clause is skipped.",
            Extent::UpToNextFullStop => "That clause is skipped, with all up to the next full stop.",
            Extent::RestOfFile => "The rest of the file is skipped.",
        })
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Loader {
    pub sentences: Vec<Sentence>,
    pub skipped: Vec<Skipped>,
    pub directives: Directives,
    /// The stems of the files that the text is joined from.
    pub files: HashSet<String>,
    pub uses_constraint_operators: bool,
    anonymous_count: usize,
}

impl Loader {
    pub fn load(text: &str) -> Loader {
        let mut loader = Loader::default();
        let mut cursor = Cursor::new(text);
        let mut file_of_sentence = Vec::new();
        for part in parts(text) {
            cursor.enter(text, part.range);
            loader.read_part(&mut cursor);
            loader.files.insert(file_stem(part.file).into());
            file_of_sentence.resize(loader.sentences.len(), part.file);
        }
        if loader.files.len() > 1 {
            loader.drop_redefined(&file_of_sentence);
        }
        loader
    }

    fn read_part(&mut self, cursor: &mut Cursor) {
        while self.skipped.len() < MAX_SKIPPED {
            match self.read_sentence(cursor) {
                Ok(true) => {}
                Ok(false) => return,
                Err(error) => self.skip(cursor, error),
            }
        }
    }

    /// Returns whether there was a sentence. After an error, the cursor has not moved.
    fn read_sentence(&mut self, cursor: &mut Cursor) -> Result<bool, ReadError> {
        let mut parser = Parser::new(cursor.clone(), &self.directives.dialect, self.anonymous_count)?;
        if parser.at_end() {
            return Ok(false);
        }
        let offset = parser.offset();
        let term = parser.whole_term()?;
        let end = parser.full_stop()?.offset();
        let mentions = parser.mentions().to_vec();
        self.anonymous_count = parser.anonymous_count();
        self.uses_constraint_operators |= mentions.iter().any(|mention| mention.role == Role::Constraint);
        let clause = match (term.indicator().map(|indicator| indicator.name), term.args()) {
            (Some("end_of_file"), []) => return Ok(false),
            (Some(prompt @ (":-" | "?-")), [body]) => {
                let timing = if prompt == ":-" { Timing::InPlace } else { Timing::OnRequest };
                self.directives.follow(body, timing, offset..end);
                None
            }
            (Some("-->"), [head, body]) => Some(grammar::translate_rule(head, body)),
            (Some(":-"), [head, body]) => Some(Ok(Clause { head: head.as_goal(), body: body.conjuncts() })),
            _ => Some(Ok(Clause { head: term.as_goal(), body: Vec::new() })),
        };
        if let Some(clause) = clause {
            match clause.as_ref().map(|clause| clause.head.indicator()) {
                Ok(None) => return Err(cursor.error_at(offset, Reason::HeadIsNotCallable)),
                Ok(Some(Indicator { name: ",", arity: 2 })) => {
                    return Err(cursor.error_at(offset, Reason::HeadIsMissing));
                }
                Ok(Some(_)) | Err(_) => self.sentences.push(Sentence { clause, offset, end, mentions }),
            }
        }
        cursor.enter(cursor.text(), end..cursor.text().len());
        Ok(true)
    }

    /// Moves past the sentence at the cursor, as SWI-Prolog does: to the next full stop that is not in quotes.
    fn skip(&mut self, cursor: &mut Cursor, error: ReadError) {
        // This also moves the point that later errors are located from.
        cursor.locate(cursor.offset());
        let start = next_lexeme(&mut cursor.clone()).map_or(cursor.offset(), |first| first.start);
        let has_full_stop = skip_sentence(cursor);
        let text = cursor.since(start).trim();
        let has_unindented_line = text.lines().skip(1).any(|line| line.starts_with(char::is_alphabetic));
        let extent = match error.reason {
            _ if self.skipped.len() + 1 == MAX_SKIPPED => Extent::RestOfFile,
            Reason::UnclosedComment | Reason::UnclosedQuote => Extent::RestOfFile,
            _ if !has_unindented_line => Extent::Clause,
            _ if has_full_stop => Extent::UpToNextFullStop,
            _ => Extent::RestOfFile,
        };
        self.skipped.push(Skipped { error, text: text.into(), extent });
    }

    /// As in SWI-Prolog, a file that defines a predicate replaces the clauses that an earlier file gave it.
    fn drop_redefined(&mut self, file_of_sentence: &[&str]) {
        let Directives { loads, multifile, suspicions, .. } = &mut self.directives;
        let included: HashSet<&str> = loads.iter().filter(|it| it.is_included).map(|it| file_stem(&it.name)).collect();
        let shared: HashSet<Indicator> = multifile.iter().map(|(name, arity)| Indicator::new(name, *arity)).collect();
        let mut definitions: HashMap<Indicator, (&str, Vec<usize>)> = HashMap::new();
        let mut dropped = HashSet::new();
        for (sentence, &file) in self.sentences.iter().zip(file_of_sentence) {
            let Some(predicate) = sentence.clause.as_ref().ok().and_then(|it| it.head.indicator()) else { continue };
            if included.contains(file_stem(file)) || shared.contains(&predicate) {
                continue;
            }
            let (owner, offsets) = definitions.entry(predicate).or_insert((file, Vec::new()));
            if *owner != file {
                let concern = Concern::Redefined { predicate: predicate.to_string(), file: (*owner).into() };
                suspicions.push(Suspicion { offset: sentence.offset, concern });
                dropped.extend(offsets.drain(..));
                *owner = file;
            }
            offsets.push(sentence.offset);
        }
        self.sentences.retain(|sentence| !dropped.contains(&sentence.offset));
    }
}
