//! Clauses and queries, compiled.

use super::Connectives;
use crate::store::{Arguments, Compiler, Pattern, PredicateId, Symbols};
use crate::{Choice, Clause, Indicator, Rule, Term};
use std::rc::Rc;

#[derive(Debug)]
pub struct GoalCode {
    pub predicate: PredicateId,
    /// Its predicate's, once the program has linked it.
    pub first_choice: Choice,
    pub args: Arguments,
    /// Its place in the body or query as written.
    pub place: usize,
}

impl GoalCode {
    fn new(predicate: PredicateId, args: Arguments, place: usize) -> GoalCode {
        GoalCode { predicate, first_choice: Choice::attempt(0), args, place }
    }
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
    /// What stands for it on a branch.
    pub choice: Choice,
    /// The next clause of its predicate.
    pub alternative: Option<Choice>,
    pub is_spied: bool,
}

impl ClauseCode {
    pub(super) fn compile(
        clause: &Clause,
        choice: Choice,
        rule: Rule,
        connectives: &Connectives,
        symbols: &mut Symbols,
    ) -> ClauseCode {
        let goals: Vec<Term> = clause.body.iter().map(|goal| connectives.with_calls(goal, symbols)).collect();
        let predicate = predicate_of(&clause.head, symbols);
        let called: Vec<PredicateId> = goals.iter().map(|goal| predicate_of(goal, symbols)).collect();
        let mut compiler = Compiler::new(symbols);
        let head = compiler.compile_all(clause.head.args());
        let mut body = Vec::new();
        for place in rule.order(&goals).into_iter().rev() {
            body.push(GoalCode::new(called[place], compiler.compile_arguments(goals[place].args()), place));
        }
        ClauseCode {
            predicate,
            head,
            body,
            variables: compiler.variables(),
            fuel: compiler.size() + 1,
            choice,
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
    pub(super) fn compile(query: &[Term], connectives: &Connectives, symbols: &mut Symbols) -> QueryCode {
        let query: Vec<Term> = query.iter().map(|goal| connectives.with_calls(goal, symbols)).collect();
        let called: Vec<PredicateId> = query.iter().map(|goal| predicate_of(goal, symbols)).collect();
        let mut compiler = Compiler::new(symbols);
        let mut goals = Vec::new();
        for (place, goal) in query.iter().enumerate() {
            goals.push(GoalCode::new(called[place], compiler.compile_arguments(goal.args()), place));
        }
        QueryCode { goals, variables: compiler.variables() }
    }
}

/// The reader makes no head or goal that lacks a predicate. One made by other means counts as `''/0`.
fn predicate_of(atom: &Term, symbols: &mut Symbols) -> PredicateId {
    symbols.intern_predicate(atom.indicator().unwrap_or(Indicator::new("", 0)))
}
