//! The search that the arguments ask for, and moves through it that cannot go on for ever.

use crate::arguments::END;
use crate::console::{self, ProgressLine};
use crate::error::CommandError;
use crate::files::{name_of, read_program};
use clap::ArgMatches;
use prolog::timeline::{Range, Seek, Target, Timeline, Transition};
use prolog::{Position, ReadError, Source, origin_of_line};
use std::path::PathBuf;
use std::rc::Rc;
use std::task::Poll;
use stepper::options::{Key, Options, Setting, Settings};
use stepper::problem::{Problem, ProblemError, QueryError, SourceError};
use stepper::text::{grouped, query};

/// A search for an answer or for the end gives up here, unless the arguments name a later step.
pub const MAX_STEPS: u64 = 100_000_000;

#[derive(Debug)]
pub struct LimitedSearch {
    pub options: Options,
    pub problem: Rc<Problem>,
    pub timeline: Timeline,
    /// What messages call the program. The built-in ones have no name.
    program_name: Option<String>,
}

impl LimitedSearch {
    /// Reads the options and the program, and prints the reader's errors and warnings.
    pub fn start(matches: &ArgMatches) -> Result<LimitedSearch, CommandError> {
        let mut settings = read_flags(matches);
        let mut program_name = settings.is_set(Key::Source).then(|| "--source".to_string());
        let paths = program_paths(matches);
        if let Some(first) = paths.first() {
            settings.apply(Setting::Source(Some(read_program(&paths, matches.get_one("encoding").copied())?)));
            program_name = Some(name_of(first));
        }
        let options = Options::resolve(&settings);
        if !options.errors.is_empty() {
            let messages: Vec<String> = options.errors.iter().map(ToString::to_string).collect();
            return Err(CommandError::Usage(messages.join(" ")));
        }
        let problem =
            options.problem().map_err(|why| unreadable(why, program_name.as_deref(), options.program_text()))?;
        let mut search =
            LimitedSearch { options, timeline: problem.timeline(), problem: Rc::new(problem), program_name };
        search.options.fit_to(&search.problem);
        search.print_warnings();
        search.require_query()?;
        if is_end(matches, Key::To) {
            let last = search.go(Target::END, Range::ALL)?;
            search.options.range.to = last.after.step.max(search.options.range.from);
        }
        if is_end(matches, Key::Step) {
            search.options.start = Target::END;
        }
        Ok(search)
    }

    /// Moves to `target`, or as near as `range` and the end of the search allow.
    pub fn go(&mut self, target: Target, range: Range) -> Result<Transition, CommandError> {
        let limit = match target {
            _ if !range.is_open() => range.to,
            Target::Step(step) if target != Target::END => step.max(range.from),
            _ => MAX_STEPS.saturating_add(range.from),
        };
        let mut seek = Seek::new(target.clone(), Range { to: limit, ..range });
        let mut progress = ProgressLine::start();
        let stop = loop {
            match seek.advance(&mut self.timeline) {
                Poll::Ready(stop) => break stop,
                Poll::Pending => progress.update(|| searching(seek.progress().map_or(0, |position| position.step))),
            }
        };
        let here = &stop.after;
        if (target.reached(here) && here.step >= range.from) || here.step >= range.to {
            return Ok(stop);
        }
        self.require_no_fault_at(here)?;
        if self.timeline.is_last(here) { Ok(stop) } else { Err(CommandError::TooManySteps(MAX_STEPS)) }
    }

    /// Fails if a run-time error or a limit of the engine ends the search at `position`.
    pub fn require_no_fault_at(&self, position: &Position) -> Result<(), CommandError> {
        let Some(halt) = self.timeline.fault().filter(|halt| halt.step <= position.step) else { return Ok(()) };
        // A line of a joined text would mean nothing, so the message starts with the file and its own line.
        let origin = halt.fault.site().and_then(|site| origin_of_line(self.options.program_text(), site.line?));
        let (place, fault) = match origin {
            Some((file, line)) => (Some(format!("{file}:{line}")), halt.fault.clone().without_line()),
            None => (self.program_name.clone(), halt.fault.clone()),
        };
        let why = fault.describe(self.timeline.program().operators());
        Err(CommandError::Prolog { place, message: format!("The search stops at step {}. {why}", grouped(halt.step)) })
    }

    /// Fails if a clause has been skipped. Its error has been printed already.
    pub fn require_whole_program(&self) -> Result<(), CommandError> {
        match self.problem.skipped() {
            [] => Ok(()),
            _ => Err(self.failure("The program has a syntax error, so some of it was skipped.".into())),
        }
    }

    /// `position` is where a move into the range has landed.
    pub fn warn_if_range_is_past_the_end(&self, position: &Position) {
        if position.step < self.options.range.from {
            console::warn(None, format!("The search ends at step {}, before --from.", grouped(position.step)));
        }
    }

    /// An error about the program as a whole.
    pub fn failure(&self, message: String) -> CommandError {
        CommandError::Prolog { place: self.program_name.clone(), message }
    }

    fn print_warnings(&self) {
        if let Some(name) = &self.program_name {
            let text = self.options.program_text();
            for skipped in self.problem.skipped() {
                let error = syntax_error(name, text, skipped.error.clone());
                console::error(error.place(), format!("{error} {}", skipped.extent));
            }
            if let Some(message) = self.problem.failed_directive() {
                console::warn(Some(name), message);
            }
            for warning in Source::load(text).warnings() {
                let (file, line) = origin_of_line(text, warning.location.line).unwrap_or((name, warning.location.line));
                console::warn(Some(&format!("{file}:{line}:{}", warning.location.column)), warning.concern);
            }
        }
        if let Some(numeral) = self.problem.numeral().filter(|_| self.problem.puzzle().is_none()) {
            console::warn(Some("--query"), query::numeral(numeral));
        }
    }

    fn require_query(&self) -> Result<(), CommandError> {
        if !self.problem.query().is_empty() {
            return Ok(());
        }
        let example = self.problem.offers().first().map(|query| format!(" Its text suggests: {query}"));
        Err(self.failure(format!("This program needs a query. Give one with --query.{}", example.unwrap_or_default())))
    }
}

pub fn searching(step: u64) -> String {
    format!("Searching, at step {}…", grouped(step))
}

/// Whether the flag was given with a value. An empty one means the default, as it does for the element.
pub fn is_given(matches: &ArgMatches, key: Key) -> bool {
    matches.get_one::<String>(key.name()).is_some_and(|text| !text.is_empty())
}

fn is_end(matches: &ArgMatches, key: Key) -> bool {
    let text = matches.get_one::<String>(key.name());
    matches!(key, Key::Step | Key::To) && text.is_some_and(|text| text.trim().eq_ignore_ascii_case(END))
}

/// Leaves out `--step end` and `--to end`, which the element does not have.
fn read_flags(matches: &ArgMatches) -> Settings {
    let keys = Key::ALL.iter().copied().filter(|&key| !is_end(matches, key));
    Settings::default().with(keys.filter_map(|key| Some(Setting::parse(key, matches.get_one::<String>(key.name())?))))
}

pub fn program_paths(matches: &ArgMatches) -> Vec<PathBuf> {
    matches.get_many::<PathBuf>("file").into_iter().flatten().cloned().collect()
}

/// `name` is what to call `text` if it is not joined from files.
fn syntax_error(name: &str, text: &str, error: ReadError) -> CommandError {
    let (file, line) = origin_of_line(text, error.line).unwrap_or((name, error.line));
    let lines_before = error.line.saturating_sub(line);
    let ReadError { column, reason, .. } = error.moved_up(lines_before);
    CommandError::Prolog { place: Some(format!("{file}:{line}:{column}")), message: format!("Syntax error: {reason}.") }
}

fn unreadable(why: ProblemError, program_name: Option<&str>, text: &str) -> CommandError {
    let about = |name: Option<&str>, message| CommandError::Prolog { place: name.map(String::from), message };
    match why {
        ProblemError::Source(SourceError::Syntax(error)) => syntax_error(program_name.unwrap_or_default(), text, error),
        ProblemError::Query(QueryError::Syntax(error)) => syntax_error("--query", "", error),
        ProblemError::Source(why) => about(program_name, why.to_string()),
        ProblemError::Query(why) => about(Some("--query"), why.to_string()),
        ProblemError::Inside(why) => CommandError::Usage(why.to_string()),
        ProblemError::Board(why) => CommandError::Usage(why.to_string()),
    }
}
