//! Reads the text of a program and of a query.

use prolog::{Fault, MAX_SOURCE, ReadError, Source, Term};
use queens::{DefinesBuiltIn, NumberTooLarge};
use thiserror::Error;

const MAX_QUERY: usize = 8 * 1024;

/// Why a text cannot be run.
#[derive(Clone, Debug, PartialEq, Error)]
pub enum SourceError {
    #[error("The program is longer than the limit of 1 MiB.")]
    TooLong,
    #[error(transparent)]
    Syntax(#[from] ReadError),
    #[error("The program is empty: it has no clauses.")]
    Empty,
    #[error(transparent)]
    DefinesBuiltIn(#[from] DefinesBuiltIn),
}

/// Why a query cannot be run.
#[derive(Clone, Debug, PartialEq, Error)]
pub enum QueryError {
    #[error("The query is longer than the limit of 8 KiB.")]
    TooLong,
    #[error("The query has a syntax error at character {}: {}.", .0.column, .0.reason)]
    Syntax(#[from] ReadError),
    #[error("The query is a clause. A clause belongs in the program, and a query is one or more goals.")]
    IsClause,
    #[error("The query must be a goal, which starts with the name of a predicate.")]
    IsNoGoal,
    #[error(transparent)]
    NumberTooLarge(#[from] NumberTooLarge),
    /// The selection rule would change the query's meaning.
    #[error(transparent)]
    Order(Fault),
}

/// Reads a program. A clause with an error is skipped if there is a query, and else refuses the whole text.
pub fn read_source(text: &str, query: Option<&str>) -> Result<Source, SourceError> {
    if text.len() > MAX_SOURCE {
        return Err(SourceError::TooLong);
    }
    let Some(query) = query else { return Ok(Source::read(text)?) };
    let mut source = Source::load(text);
    if query.len() <= MAX_QUERY {
        source.adopt_operators_of(query);
    }
    Ok(source)
}

/// Reads `text` as a conjunction of goals. The `?-` and the full stop are optional.
pub fn read_query(program: &Source, text: &str) -> Result<Term, QueryError> {
    if text.len() > MAX_QUERY {
        return Err(QueryError::TooLong);
    }
    let term = program.read_term(text)?;
    let name = term.indicator().map(|indicator| indicator.name);
    match (name, term.args()) {
        (Some("?-" | ":-"), [goals]) => Ok(goals.clone()),
        (Some(":-" | "-->"), [_, _]) => Err(QueryError::IsClause),
        (Some(_), _) => Ok(term.clone()),
        (None, _) => Err(QueryError::IsNoGoal),
    }
}
