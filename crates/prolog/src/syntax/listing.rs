//! Lays a clause out as SWI-Prolog's `portray_clause/1` does, with a goal on each line. Long terms are not broken.

use super::operators::{MAX_PRIORITY, Operators};
use super::printer::ARGUMENT_PRIORITY;
use super::writer::{Quoting, Writer, variable_name};
use crate::{Indicator, Term};
use indexmap::IndexMap;
use std::collections::HashMap;

const INDENT: usize = 4;
/// The predicates whose arguments get a line each if one of them is a control construct.
const META_PREDICATES: [&str; 10] =
    ["findall", "bagof", "setof", "aggregate_all", "forall", "once", "ignore", "not", "call", "time"];

/// The text of a fact, a rule or a directive, with its full stop and a line end.
pub fn portray_clause(clause: &Term, operators: &Operators) -> String {
    let clause = with_lettered_variables(clause);
    let mut page = Page { writer: Writer { operators, quoting: Quoting::Spaced }, text: String::new() };
    match (name_of(&clause), clause.args()) {
        (":-", [head, body]) if *body == Term::atom("true") => page.term(head, ARGUMENT_PRIORITY),
        (neck @ (":-" | "-->"), [head, body]) => {
            page.term(head, ARGUMENT_PRIORITY);
            page.text += &format!(" {neck}");
            page.new_line(INDENT);
            page.body(body, INDENT);
        }
        (":-", [body]) => {
            page.text += ":- ";
            page.body(body, ":- ".len());
        }
        _ => page.term(&clause, MAX_PRIORITY),
    }
    page.text + ".\n"
}

/// A copy whose variables are named `A`, `B` and so on, or `_` if they occur only once.
pub fn with_lettered_variables(term: &Term) -> Term {
    let mut counts: IndexMap<&Term, usize> = IndexMap::new();
    for variable in term.subterms().filter(|part| matches!(part, Term::Var(_))) {
        *counts.entry(variable).or_default() += 1;
    }
    let shared = counts.iter().filter(|(_, count)| **count > 1).map(|(variable, _)| *variable);
    let numbers: HashMap<&Term, i64> = shared.zip(0..).collect();
    term.map(|leaf| match leaf {
        Term::Var(_) => Term::var(&numbers.get(leaf).map_or("_".into(), |&number| variable_name(number))),
        constant => constant.clone(),
    })
}

fn name_of(term: &Term) -> &str {
    term.indicator().map_or("", |indicator| indicator.name)
}

fn is_control(goal: &Term) -> bool {
    matches!(goal.indicator(), Some(Indicator { name: "," | ";" | "->" | "*->", arity: 2 }))
}

#[derive(Debug)]
struct Page<'a> {
    writer: Writer<'a>,
    text: String,
}

impl Page<'_> {
    fn term(&mut self, term: &Term, max_priority: u32) {
        self.text += &self.writer.term(term, max_priority);
    }

    fn new_line(&mut self, column: usize) {
        self.text += &format!("\n{}", " ".repeat(column));
    }

    /// Writes a conjunction that starts at `column`, where the text now ends.
    fn body(&mut self, mut body: &Term, column: usize) {
        while let (",", [first, rest]) = (name_of(body), body.args()) {
            self.body(first, column);
            self.text += ",";
            self.new_line(column);
            body = rest;
        }
        self.goal(body, column);
    }

    fn goal(&mut self, goal: &Term, column: usize) {
        match (name_of(goal), goal.args()) {
            (",", [_, _]) => {
                self.text += "( ";
                self.body(goal, column + "( ".len());
                self.new_line(column);
                self.text += ")";
            }
            _ if is_control(goal) => {
                self.text += "(   ";
                self.branches(goal, column);
                self.new_line(column);
                self.text += ")";
            }
            ("\\+", [negated]) => {
                self.text += "\\+ ";
                self.goal(negated, column + "\\+ ".len());
            }
            (name, args) if META_PREDICATES.contains(&name) && args.iter().any(is_control) => {
                self.text += &format!("{name}(");
                for (place, arg) in args.iter().enumerate() {
                    if place > 0 {
                        self.text += ",";
                        self.new_line(column + name.len() + 1);
                    }
                    self.goal(arg, column + name.len() + 1);
                }
                self.text += ")";
            }
            _ => self.term(goal, ARGUMENT_PRIORITY),
        }
    }

    /// Writes the inside of a disjunction or an if-then-else, with each operator under the bracket at `column`.
    fn branches(&mut self, goal: &Term, column: usize) {
        let (operator @ (";" | "->" | "*->"), [left, right]) = (name_of(goal), goal.args()) else {
            return self.body(goal, column + INDENT);
        };
        let side = |page: &mut Page, part: &Term, may_be_disjunction: bool| {
            if operator == ";" && (may_be_disjunction || name_of(part) != ";") {
                page.branches(part, column);
            } else {
                page.body(part, column + INDENT);
            }
        };
        side(self, left, false);
        self.new_line(column);
        self.text += &format!("{operator:INDENT$}");
        side(self, right, true);
    }
}
