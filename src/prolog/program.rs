//! A program, ready for the machine: clauses by predicate, and bodies in selection order.

use super::arithmetic::is_built_in;
use super::pattern::{Compiler, Node};
use super::stems::stems;
use super::symbols::Symbols;
use super::{Choice, Indicator, Term};
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
#[cfg_attr(test, derive(Debug))]
pub struct Clause {
    pub head: Term,
    pub body: Vec<Term>,
}

impl Clause {
    pub fn atoms(&self) -> impl Iterator<Item = &Term> {
        [&self.head].into_iter().chain(&self.body)
    }

    pub fn defines(&self, predicate: Indicator) -> bool {
        self.head.indicator() == Some(predicate)
    }

    pub fn calls(&self, predicate: Indicator) -> bool {
        self.body.iter().any(|goal| goal.indicator() == Some(predicate))
    }
}

/// The selection rule.
#[derive(Clone, Copy, PartialEq, Default)]
pub enum Rule {
    #[default]
    Leftmost,
    /// The first built-in if there is one, else the last goal.
    Rightmost,
}

impl Rule {
    /// The places in `body`, in the order in which their goals are selected. Under both rules a
    /// body is finished before any older goal, so the machine can keep its query as a stack.
    pub fn order(self, body: &[Term]) -> Vec<usize> {
        let early = |&place: &usize| self == Rule::Leftmost || body[place].indicator().is_some_and(is_built_in);
        (0..body.len()).filter(early).chain((0..body.len()).rev().filter(|place| !early(place))).collect()
    }
}

pub struct Predicate {
    pub name: Rc<str>,
    pub arity: usize,
    pub first: Option<Choice>,
    last: Option<Choice>,
}

#[derive(Clone, Copy)]
pub struct Call {
    pub predicate: u32,
    pub args: u32,
    pub arity: u32,
    /// Its place in the body as written.
    pub place: u32,
}

pub struct Code {
    /// The head's arguments come first.
    pub nodes: Vec<Node>,
    pub arity: usize,
    /// The goal to be selected last comes first.
    pub calls: Vec<Call>,
    /// By register.
    pub variables: Symbols,
    pub alternative: Option<Choice>,
    pub landmark: bool,
}

pub struct Program {
    pub rule: Rule,
    pub(super) code: Vec<Code>,
    pub(super) predicates: Vec<Predicate>,
    indicators: Symbols,
    stems: Vec<(Rc<str>, String)>,
    /// Queries bring names of their own.
    pub(super) symbols: RefCell<Symbols>,
}

impl Program {
    /// A position counts the uses of the clauses that `landmark` picks, so that they can be sought.
    pub fn new(clauses: &[Clause], rule: Rule, landmark: &dyn Fn(&Clause) -> bool) -> Program {
        let (code, predicates, indicators, symbols) = Default::default();
        let mut program = Program { rule, code, predicates, indicators, stems: stems(clauses), symbols };
        for clause in clauses {
            program.compile(clause, landmark(clause));
        }
        program
    }

    pub fn predicate(&self, (name, arity): Indicator) -> Option<usize> {
        self.indicators.find(&format!("{name}/{arity}"))
    }

    pub(super) fn stem(&self, anonymous: &str) -> Option<&str> {
        self.stems.iter().find(|(name, _)| &**name == anonymous).map(|(_, stem)| &**stem)
    }

    fn declare(&mut self, atom: &Term) -> usize {
        let (name, arity) = atom.indicator().unwrap_or_default();
        let id = self.indicators.intern(&format!("{name}/{arity}"));
        if id == self.predicates.len() {
            self.predicates.push(Predicate { name: name.into(), arity, first: None, last: None });
        }
        id
    }

    fn compile(&mut self, clause: &Clause, landmark: bool) {
        let choice = Some(self.code.len() as Choice);
        let id = self.declare(&clause.head);
        match std::mem::replace(&mut self.predicates[id].last, choice) {
            Some(last) => self.code[last as usize].alternative = choice,
            None => self.predicates[id].first = choice,
        }
        let called: Vec<usize> = clause.body.iter().map(|goal| self.declare(goal)).collect();
        let mut compiler = Compiler { nodes: vec![], variables: Symbols::default(), symbols: self.symbols.get_mut() };
        compiler.add(clause.head.args());
        let mut calls = Vec::new();
        for place in self.rule.order(&clause.body).into_iter().rev() {
            let args = clause.body[place].args();
            let (predicate, arity) = (called[place] as u32, args.len() as u32);
            calls.push(Call { predicate, args: compiler.add(args), arity, place: place as u32 });
        }
        let Compiler { nodes, variables, .. } = compiler;
        self.code.push(Code { nodes, arity: clause.head.args().len(), calls, variables, alternative: None, landmark });
    }
}
