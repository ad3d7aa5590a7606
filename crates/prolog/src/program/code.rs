//! The compiled form of clauses and queries.

use super::{Connectives, Key};
use crate::choice::Way;
use crate::store::{Arguments, Cell, Compiler, Heap, Pattern, PredicateId, ReadBack, Symbols};
use crate::{Clause, Indicator, Rule, Term};
use std::rc::Rc;

#[derive(Debug)]
pub struct GoalCode {
    pub predicate: PredicateId,
    /// The first way to try. The program fills it in when it links the goal.
    pub first_way: Way,
    pub args: Arguments,
    /// The goal's index in the body or query, in source order.
    pub place: usize,
}

impl GoalCode {
    fn new(predicate: PredicateId, args: Arguments, place: usize) -> GoalCode {
        GoalCode { predicate, first_way: Way::attempt(0), args, place }
    }
}

#[derive(Debug)]
pub struct ClauseCode {
    pub predicate: PredicateId,
    /// The arguments of the head.
    pub head: Box<[Pattern]>,
    /// The body goals in the order in which they are pushed, which is the reverse of selection order.
    pub body: Vec<GoalCode>,
    /// The names of the clause's variables, indexed by register.
    pub variables: Vec<Rc<str>>,
    /// The fuel for trying the clause, not counting traversals of the goal's terms.
    pub fuel: usize,
    pub way: Way,
    /// The next clause of the same predicate in the text.
    pub alternative: Option<Way>,
    pub key: Key,
    /// Whether the predicate has so many clauses that they are looked up by key.
    pub is_indexed: bool,
    pub is_spied: bool,
}

impl ClauseCode {
    pub(super) fn compile(
        clause: &Clause,
        way: Way,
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
            key: Key::of_head(&head),
            is_indexed: false,
            head,
            body,
            variables: compiler.variables(),
            fuel: compiler.size() + 1,
            way,
            alternative: None,
            is_spied: false,
        }
    }

    /// The clause as terms. Added clauses can be many, so only their code is kept.
    pub fn decompile(&self, symbols: &Symbols) -> Clause {
        let mut heap = Heap::default();
        heap.reserve_registers(self.variables.len());
        let head = heap.build_all(&self.head);
        let mut goals = vec![(self.predicate, 0); self.body.len()];
        for goal in &self.body {
            goals[goal.place] = (goal.predicate, heap.build_arguments(&goal.args));
        }
        let variable = |var: Cell| Term::Var(symbols.name(var.var_name()).clone());
        let reader = ReadBack { heap: &heap, symbols, variable };
        let read = |(predicate, args)| reader.goal(predicate, args, usize::MAX / 2);
        Clause { head: read((self.predicate, head)), body: goals.into_iter().map(read).collect() }
    }
}

#[derive(Debug)]
pub struct QueryCode {
    /// The goals in source order.
    pub goals: Vec<GoalCode>,
    /// The names of the query's variables, indexed by register.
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

/// The predicate of a head or goal. The reader only produces callable ones; any other term is treated as `''/0`.
fn predicate_of(atom: &Term, symbols: &mut Symbols) -> PredicateId {
    symbols.intern_predicate(atom.indicator().unwrap_or(Indicator::new("", 0)))
}
