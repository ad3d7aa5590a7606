//! What runs when the options ask for a search that is not possible.

use crate::problem::{InsideError, Problem, ProblemError, QueryError, Request, SourceError};
use queens::{BoardError, Puzzle};

/// Why the search on screen is not the one that was asked for.
#[derive(Debug, thiserror::Error)]
pub(in crate::session) enum Fallback {
    #[error("{0} Frühwirth’s own program runs instead.")]
    Source(SourceError),
    #[error("{0} The usual query runs instead.")]
    QueryReplaced(QueryError),
    /// The program has no query of its own, so nothing runs.
    #[error(transparent)]
    Query(QueryError),
    /// The search runs without a board.
    #[error(transparent)]
    Board(BoardError),
    #[error("{0} The whole search runs instead.")]
    Inside(InsideError),
}

/// Returns the search that was asked for. Failing that, it drops the query, and then the program.
pub(super) fn nearest_problem(request: Request) -> (Problem, Option<Fallback>) {
    match Problem::read(request) {
        Ok(problem) => (problem, None),
        Err(ProblemError::Source(why)) => {
            let version = request.program.version().unwrap_or_default();
            let built_in = Puzzle::built_in(version, request.rule, request.n, request.queens);
            (built_in.into(), Some(Fallback::Source(why)))
        }
        Err(ProblemError::Query(why)) => {
            match nearest_problem(Request { query: None, board: None, inside: &[], ..request }) {
                (problem, None) if problem.query().is_empty() => (problem, Some(Fallback::Query(why))),
                (problem, None) => (problem, Some(Fallback::QueryReplaced(why))),
                refused => refused,
            }
        }
        Err(ProblemError::Inside(why)) => {
            let (problem, _) = nearest_problem(Request { inside: &[], ..request });
            (problem, Some(Fallback::Inside(why)))
        }
        Err(ProblemError::Board(why)) => {
            let (problem, _) = nearest_problem(Request { board: None, ..request });
            (problem, Some(Fallback::Board(why)))
        }
    }
}
