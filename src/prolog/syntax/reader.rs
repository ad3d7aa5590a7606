//! Reads a text as clauses, or as one term.

use super::error::{ReadError, Reason};
use super::operators::{MAX_PRIORITY, Operator};
use super::parser::Parser;
use crate::prolog::{Clause, Indicator, Term};

/// The clauses of `text`. Of the directives, only `op/3` has an effect; grammar rules are passed over.
pub fn read_program(text: &str) -> Result<Vec<Clause>, ReadError> {
    let mut parser = Parser::new(text)?;
    let mut clauses = Vec::new();
    while !parser.at_end() {
        let start = parser.offset();
        let sentence = parser.whole_term()?;
        parser.full_stop()?;
        let name = sentence.indicator().map(|indicator| indicator.name);
        let clause = match (name, sentence.args()) {
            (Some(":-" | "?-"), [directive]) => {
                for goal in directive.conjuncts() {
                    declare_operators(&mut parser, &goal);
                }
                continue;
            }
            (Some("-->"), [_, _]) => continue,
            (Some(":-"), [head, body]) => Clause { head: head.clone(), body: body.conjuncts() },
            _ => Clause { head: sentence, body: Vec::new() },
        };
        match clause.head.indicator() {
            None => return Err(parser.error_at(start, Reason::HeadIsNotCallable)),
            Some(Indicator { name: ",", arity: 2 }) => return Err(parser.error_at(start, Reason::HeadIsMissing)),
            Some(_) => clauses.push(clause),
        }
    }
    Ok(clauses)
}

/// One term, with or without a full stop.
pub fn read_term(text: &str) -> Result<Term, ReadError> {
    let mut parser = Parser::new(text)?;
    let term = parser.whole_term()?;
    if !parser.at_end() {
        parser.full_stop()?;
    }
    if parser.at_end() { Ok(term) } else { Err(parser.error_at(parser.offset(), Reason::SecondTerm)) }
}

/// Carries out a goal of a directive, if it is a well-formed `op/3`.
fn declare_operators(parser: &mut Parser, goal: &Term) {
    if goal.indicator() == Some(Indicator::new("op", 3))
        && let [Term::Int(priority), Term::Atom(specifier), names] = goal.args()
        && let Ok(priority @ 0..=MAX_PRIORITY) = u32::try_from(*priority)
        && let Ok(specifier) = specifier.parse()
    {
        // It takes one name, or a list of them.
        for name in names.members().iter().chain([names]) {
            if let Term::Atom(name) = name {
                parser.declare_operator(name, Operator { priority, specifier });
            }
        }
    }
}
