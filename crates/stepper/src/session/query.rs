//! How the text of a query and the options follow from each other.

use super::Configuration;
use crate::options::{Key, Options, Setting};
use crate::problem::{Problem, ProblemError, QueryError, Request};
use crate::text::query::{self as words, without_prompt};
use prolog::{Numerals, read_term};

/// The query that runs, as it was typed or would be, without its `?-`.
pub(super) fn running_text(options: &Options, problem: &Problem) -> String {
    if let Some(text) = &options.query {
        return without_prompt(text).replace(['\n', '\r'], " ");
    }
    match problem.puzzle() {
        Some(puzzle) => words::usual(puzzle, options.numerals),
        None => problem.ordinary_query().as_ref().map(words::typed).unwrap_or_default(),
    }
}

/// The changes of options that run `text` as the query. An empty text asks for the usual query.
pub(super) fn settings_for(
    text: &str,
    configuration: &Configuration,
    problem: &Problem,
) -> Result<Vec<Setting>, QueryError> {
    let text = text.trim();
    if text.is_empty() {
        return Ok(vec![Setting::Query(None)]);
    }
    if let Some(changes) = as_usual_query(text, configuration, problem) {
        return Ok(changes);
    }
    match Problem::read(Request { query: Some(text), ..configuration.options().request() }) {
        Err(ProblemError::Query(why)) => Err(why),
        _ => Ok(vec![Setting::Query(Some(text.into()))]),
    }
}

/// If `text` is the usual query for the board on screen, returns the changes that run it without the option `query`.
fn as_usual_query(text: &str, configuration: &Configuration, problem: &Problem) -> Option<Vec<Setting>> {
    if let Some(usual) = problem.ordinary_query() {
        let is_usual = read_term(without_prompt(text)).ok()? == usual;
        return is_usual.then(|| vec![Setting::Query(None), Setting::N(Some(configuration.options().n))]);
    }
    let puzzle = problem.puzzle()?;
    let is_usual = puzzle.queens() <= puzzle.n()
        && words::typed(&read_term(without_prompt(text)).ok()?) == words::usual(puzzle, Numerals::Decimal);
    if !is_usual {
        return None;
    }
    let unfitted = Options::resolve(configuration.settings());
    let mut changes = vec![Setting::Query(None)];
    if (unfitted.n, unfitted.queens) != (puzzle.n(), puzzle.queens()) {
        let queens = Some(puzzle.queens()).filter(|&queens| queens < puzzle.n());
        changes.extend([Setting::N(Some(puzzle.n())), Setting::Queens(queens)]);
    }
    Some(changes)
}

/// Whether the user's changes make the query meaningless. They do if they ask for another board, or for a program
/// that has none of the query's predicates.
pub(super) fn is_query_outdated_by(changes: &[Setting], configuration: &Configuration, problem: &Problem) -> bool {
    let changes_any = |keys: [Key; 2]| changes.iter().any(|setting| keys.contains(&setting.key()));
    if configuration.options().query.is_none() {
        return false;
    }
    if changes_any([Key::N, Key::Queens]) {
        return true;
    }
    if !changes_any([Key::Source, Key::Program]) || !problem.is_query_about_program() {
        return false;
    }
    let next = configuration.options_after(changes);
    !Problem::read(Request { board: None, ..next.request() }).is_ok_and(|problem| problem.is_query_about_program())
}

/// Whether the user's changes make the option `board` meaningless. They do if they bring another program, or the
/// usual query, and the query then lacks that variable.
pub(super) fn is_board_outdated_by(changes: &[Setting], configuration: &Configuration) -> bool {
    let renews = |setting: &Setting| matches!(setting, Setting::Source(_) | Setting::Program(_) | Setting::Query(None));
    configuration.options().board.is_some()
        && changes.iter().any(renews)
        && matches!(configuration.options_after(changes).problem(), Err(ProblemError::Board(_)))
}
