//! Reads standard Prolog text.

mod encoding;
mod lexer;
mod parser;

use super::{Clause, Term};
pub use encoding::decode;
pub use lexer::is_symbol;
use parser::Parser;
use std::fmt;

pub const MAX_SOURCE: usize = 64 * 1024;
pub const MAX_DEPTH: usize = 1000;

#[cfg_attr(test, derive(Debug))]
pub struct ReadError {
    pub line: usize,
    pub column: usize,
    pub reason: String,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Syntax error at line {}, column {}: {}.", self.line, self.column, self.reason)
    }
}

/// The clauses of `text`. Of the directives, only `op/3` has an effect; grammar rules are passed over.
pub fn read_program(text: &str) -> Result<Vec<Clause>, ReadError> {
    let mut parser = Parser::new(text)?;
    let mut clauses = Vec::new();
    while !parser.at_end() {
        let start = parser.offset();
        let term = parser.sentence(false)?;
        let (head, body) = match (term.indicator(), term.args()) {
            (Some((":-" | "?-", 1)), [directive]) => {
                conjuncts(directive).iter().for_each(|goal| parser.obey(goal));
                continue;
            }
            (Some(("-->", 2)), _) => continue,
            (Some((":-", 2)), [head, body]) => (head.clone(), conjuncts(body)),
            _ => (term, Vec::new()),
        };
        match head.indicator() {
            None => return Err(parser.error_at(start, "a clause must start with the name of a predicate")),
            Some((",", 2)) => return Err(parser.error_at(start, "these goals have no head; is “:-” missing?")),
            Some(_) => clauses.push(Clause { head, body }),
        }
    }
    Ok(clauses)
}

/// One term, with or without a full stop.
pub fn read_term(text: &str) -> Result<Term, ReadError> {
    let mut parser = Parser::new(text)?;
    let term = parser.sentence(true)?;
    if parser.at_end() { Ok(term) } else { Err(parser.error_at(parser.offset(), "expected only one term")) }
}

fn conjuncts(body: &Term) -> Vec<Term> {
    let (mut goals, mut pending) = (Vec::new(), vec![body]);
    while let Some(goal) = pending.pop() {
        match goal.indicator() {
            Some((",", 2)) => pending.extend(goal.args().iter().rev()),
            Some(_) => goals.push(goal.clone()),
            None => goals.push(Term::compound("call", vec![goal.clone()])),
        }
    }
    goals
}
