mod copies;
mod ordinary;
mod queries;

use super::{Problem, ProblemError, Request};
use prolog::Rule;
use queens::BuiltInProgram;

fn problem(source: Option<&str>, query: Option<&str>, n: usize) -> Result<Problem, ProblemError> {
    Problem::read(Request {
        inside: &[],
        source,
        program: BuiltInProgram::Peano,
        query,
        board: None,
        n,
        queens: n,
        rule: Rule::Leftmost,
    })
}
