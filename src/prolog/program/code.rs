//! Clauses and queries, compiled.

use crate::prolog::store::{Compiler, Pattern, PredicateId, Symbols};
use crate::prolog::{Clause, Indicator, Rule, Term};
use std::rc::Rc;

#[derive(Debug)]
pub struct GoalCode {
    pub predicate: PredicateId,
    pub args: Box<[Pattern]>,
    /// Its place in the body or query as written.
    pub place: usize,
}

#[derive(Debug)]
pub struct ClauseCode {
    pub predicate: PredicateId,
    /// The arguments of the head.
    pub head: Box<[Pattern]>,
    /// In the order in which they are stacked: the goal to be selected last comes first.
    pub body: Vec<GoalCode>,
    /// By register.
    pub variables: Vec<Rc<str>>,
    /// The fuel that trying it takes, apart from walks over the goal's terms.
    pub fuel: usize,
    /// The next clause of its predicate.
    pub alternative: Option<usize>,
    pub is_spied: bool,
}

impl ClauseCode {
    pub(super) fn compile(clause: &Clause, rule: Rule, symbols: &mut Symbols) -> ClauseCode {
        let predicate = predicate_of(&clause.head, symbols);
        let called: Vec<PredicateId> = clause.body.iter().map(|goal| predicate_of(goal, symbols)).collect();
        let mut compiler = Compiler::new(symbols);
        let head = compiler.compile_all(clause.head.args());
        let mut body = Vec::new();
        for place in rule.order(&clause.body).into_iter().rev() {
            body.push(GoalCode {
                predicate: called[place],
                args: compiler.compile_all(clause.body[place].args()),
                place,
            });
        }
        ClauseCode {
            predicate,
            head,
            body,
            variables: compiler.variables(),
            fuel: compiler.size() + 1,
            alternative: None,
            is_spied: false,
        }
    }
}

#[derive(Debug)]
pub struct QueryCode {
    /// As written.
    pub goals: Vec<GoalCode>,
    /// By register.
    pub variables: Vec<Rc<str>>,
}

impl QueryCode {
    pub(super) fn compile(query: &[Term], symbols: &mut Symbols) -> QueryCode {
        let called: Vec<PredicateId> = query.iter().map(|goal| predicate_of(goal, symbols)).collect();
        let mut compiler = Compiler::new(symbols);
        let mut goals = Vec::new();
        for (place, goal) in query.iter().enumerate() {
            goals.push(GoalCode { predicate: called[place], args: compiler.compile_all(goal.args()), place });
        }
        QueryCode { goals, variables: compiler.variables() }
    }
}

/// The reader makes no head or goal that lacks a predicate. One made by other means counts as `''/0`.
fn predicate_of(atom: &Term, symbols: &mut Symbols) -> PredicateId {
    symbols.intern_predicate(atom.indicator().unwrap_or(Indicator::new("", 0)))
}
