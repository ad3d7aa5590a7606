//! What runs when the options ask for a search that cannot be.

use crate::queens::{ListingError, Problem, ProblemError, Puzzle, QueryError, Request};

/// Why the search on screen is not the one that was asked for.
#[derive(Debug, thiserror::Error)]
pub(super) enum Refusal {
    #[error("{0} Frühwirth’s own program runs instead.")]
    Source(ListingError),
    #[error("{0} The usual query runs instead.")]
    QueryReplaced(QueryError),
    /// The program has no query of its own, so nothing runs.
    #[error(transparent)]
    Query(QueryError),
}

/// The search that was asked for; else the program without the query; else the built-in program.
pub(super) fn nearest_problem(request: Request) -> (Problem, Option<Refusal>) {
    match Problem::read(request) {
        Ok(problem) => (problem, None),
        Err(ProblemError::Source(why)) => {
            let built_in = Puzzle::built_in(request.version, request.rule, request.n, request.queens);
            (built_in.into(), Some(Refusal::Source(why)))
        }
        Err(ProblemError::Query(why)) => match nearest_problem(Request { query: None, ..request }) {
            (problem, None) if problem.query().is_empty() => (problem, Some(Refusal::Query(why))),
            (problem, None) => (problem, Some(Refusal::QueryReplaced(why))),
            refused => refused,
        },
    }
}
