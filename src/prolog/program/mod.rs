//! A program, ready for the machine: clauses by predicate, and bodies in selection order.

mod code;
mod stems;

use super::builtins::BuiltIn;
use super::store::{PredicateId, Symbols};
use super::{Clause, Indicator, Rule, Term};
pub use code::{ClauseCode, QueryCode};
use std::cell::{Ref, RefCell};
use std::collections::HashMap;
use stems::Stems;

/// What resolves the goals of a predicate.
#[derive(Clone, Copy, Debug)]
pub enum Definition {
    /// Each clause leads to the next by its `alternative`.
    Clauses {
        first: usize,
    },
    BuiltIn(&'static BuiltIn),
    Undefined,
}

#[derive(Debug)]
pub struct Program {
    clauses: Vec<Clause>,
    rule: Rule,
    /// By clause.
    code: Vec<ClauseCode>,
    /// By predicate. Those past its end are undefined.
    definitions: Vec<Definition>,
    stems: Stems,
    /// It grows, since queries bring names of their own.
    symbols: RefCell<Symbols>,
}

impl Program {
    /// A position counts the uses of the clauses that `is_spied` picks, so that they can be sought.
    pub fn new(clauses: &[Clause], rule: Rule, is_spied: impl Fn(&Clause) -> bool) -> Program {
        let mut symbols = Symbols::default();
        let mut code = Vec::new();
        for clause in clauses {
            code.push(ClauseCode { is_spied: is_spied(clause), ..ClauseCode::compile(clause, rule, &mut symbols) });
        }
        let mut program = Program {
            clauses: clauses.to_vec(),
            rule,
            code,
            definitions: Vec::new(),
            stems: Stems::choose(clauses),
            symbols: RefCell::new(symbols),
        };
        // The built-ins come first, so that the program's own clauses replace them.
        program.define_built_ins();
        program.link_clauses();
        program
    }

    fn define_built_ins(&mut self) {
        for built_in in BuiltIn::all() {
            let predicate = self.symbols.get_mut().intern_predicate(built_in.indicator);
            self.define(predicate, Definition::BuiltIn(built_in));
        }
    }

    fn link_clauses(&mut self) {
        let mut latest: HashMap<PredicateId, usize> = HashMap::new();
        for clause in 0..self.code.len() {
            let predicate = self.code[clause].predicate;
            match latest.insert(predicate, clause) {
                Some(previous) => self.code[previous].alternative = Some(clause),
                None => self.define(predicate, Definition::Clauses { first: clause }),
            }
        }
    }

    fn define(&mut self, predicate: PredicateId, definition: Definition) {
        if self.definitions.len() <= predicate.index() {
            self.definitions.resize(predicate.index() + 1, Definition::Undefined);
        }
        self.definitions[predicate.index()] = definition;
    }

    /// In the order of the text.
    pub fn clauses(&self) -> &[Clause] {
        &self.clauses
    }

    pub fn rule(&self) -> Rule {
        self.rule
    }

    pub fn is_spied(&self, clause: usize) -> bool {
        self.code[clause].is_spied
    }

    /// A predicate that is built in, or that a clause or a query has mentioned.
    pub fn predicate(&self, indicator: Indicator) -> Option<PredicateId> {
        self.symbols().find_predicate(indicator)
    }

    pub(super) fn definition(&self, predicate: PredicateId) -> Definition {
        self.definitions.get(predicate.index()).copied().unwrap_or(Definition::Undefined)
    }

    pub(super) fn code(&self, clause: usize) -> &ClauseCode {
        &self.code[clause]
    }

    /// The most variables that a clause has.
    pub(super) fn register_count(&self) -> usize {
        self.code.iter().map(|code| code.variables.len()).max().unwrap_or(0)
    }

    pub(super) fn symbols(&self) -> Ref<'_, Symbols> {
        self.symbols.borrow()
    }

    /// What a clause's variable is called once it is renamed apart, but for its number.
    pub(super) fn stem(&self, variable: &str) -> String {
        self.stems.of(variable)
    }

    pub(super) fn compile_query(&self, goals: &[Term]) -> QueryCode {
        QueryCode::compile(goals, &mut self.symbols.borrow_mut())
    }
}
