//! A program, ready for the machine: clauses by predicate, and bodies in selection order.

mod base_names;
mod code;
mod connectives;
mod order;

use super::builtins::{BuiltIn, Functions};
use super::store::{Functor, PredicateId, Symbols};
use super::syntax::{Quoting, Writer};
use super::{Choice, Clause, Indicator, Numerals, Operators, Printer, Rule, Source, Term, library};
use base_names::BaseNames;
pub use code::{ClauseCode, QueryCode};
pub use connectives::Connectives;
use std::cell::{Ref, RefCell, RefMut};
use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

/// What resolves the goals of a predicate.
#[derive(Clone, Copy, Debug)]
pub enum Definition {
    /// Each clause leads to the next by its `alternative`.
    Clauses {
        first: Choice,
    },
    BuiltIn(&'static BuiltIn),
    /// It is declared and has no clause, so its goals fail.
    Empty,
    Undefined,
}

/// The built-ins that the control constructs put into a query, whatever the program defines under their names.
#[derive(Clone, Copy, Debug)]
pub struct Auxiliaries {
    pub commit: PredicateId,
    pub truth: PredicateId,
    pub failure: PredicateId,
    pub negation: PredicateId,
}

#[derive(Debug)]
pub struct Program {
    clauses: Vec<Clause>,
    library: Rc<[Clause]>,
    rule: Rule,
    /// Whether a goal whose meaning depends on the order of goals is a fault.
    is_declarative: bool,
    /// By clause: the program's, and then the library's.
    code: Vec<ClauseCode>,
    /// By predicate. Those past its end are undefined.
    definitions: Vec<Definition>,
    auxiliaries: Auxiliaries,
    connectives: Connectives,
    functions: Functions,
    base_names: BaseNames,
    operators: Rc<Operators>,
    /// It grows, since queries and built-ins bring names of their own.
    symbols: RefCell<Symbols>,
}

impl Program {
    /// A position counts the uses of the clauses that `is_spied` picks, so that they can be sought.
    pub fn new(clauses: &[Clause], rule: Rule, is_spied: impl Fn(&Clause) -> bool) -> Program {
        let mut symbols = Symbols::new();
        let mut auxiliary = |name, arity| symbols.intern_predicate(Indicator::new(name, arity));
        let auxiliaries = Auxiliaries {
            commit: auxiliary(BuiltIn::COMMIT.indicator.name, 0),
            truth: auxiliary("true", 0),
            failure: auxiliary("fail", 0),
            negation: auxiliary("\\+", 1),
        };
        let mut program = Program {
            clauses: clauses.to_vec(),
            library: library::clauses(),
            rule,
            is_declarative: rule == Rule::Rightmost,
            code: Vec::new(),
            definitions: Vec::new(),
            auxiliaries,
            connectives: Connectives::left_by(clauses, &mut symbols),
            functions: Functions::new(&mut symbols),
            base_names: BaseNames::choose(clauses),
            operators: Rc::default(),
            symbols: RefCell::new(symbols),
        };
        program.define_built_ins();
        program.compile(is_spied);
        program.link_clauses();
        program.link_goals();
        program
    }

    /// Takes on the operators and the dynamic predicates of the text that its clauses come from.
    pub fn with_declarations(mut self, source: &Source) -> Program {
        self.operators = source.operators().clone();
        for predicate in source.dynamic() {
            self.declare(predicate);
        }
        self
    }

    /// It knows the program's operators.
    pub fn printer(&self, numerals: Numerals, detail: usize) -> Printer<'_> {
        Printer { operators: &self.operators, numerals, detail }
    }

    pub fn operators(&self) -> &Operators {
        &self.operators
    }

    pub(super) fn writer(&self, quoting: Quoting) -> Writer<'_> {
        Writer { operators: &self.operators, quoting }
    }

    fn define_built_ins(&mut self) {
        for built_in in BuiltIn::all().chain([BuiltIn::COMMIT]) {
            let predicate = self.symbols.get_mut().intern_predicate(built_in.indicator);
            self.define(predicate, Definition::BuiltIn(built_in));
        }
    }

    /// The library comes first, so that its goals keep their meaning whatever the program goes on to define.
    fn compile(&mut self, is_spied: impl Fn(&Clause) -> bool) {
        let symbols = self.symbols.get_mut();
        let mut library_code = Vec::new();
        for (offset, clause) in self.library.iter().enumerate() {
            let choice = Choice::library_clause(self.clauses.len() + offset);
            library_code.push(ClauseCode::compile(clause, choice, self.rule, &self.connectives, symbols));
        }

        let helpers = defined_by(&self.library).filter(|&predicate| !library::is_exported(predicate));
        for predicate in helpers.chain(defined_by(&self.clauses)).chain([BuiltIn::COMMIT.indicator]) {
            symbols.hide_predicate(predicate);
        }

        for (index, clause) in self.clauses.iter().enumerate() {
            let code = ClauseCode::compile(clause, Choice::clause(index), self.rule, &self.connectives, symbols);
            self.code.push(ClauseCode { is_spied: is_spied(clause), ..code });
        }
        self.code.extend(library_code);
    }

    fn link_clauses(&mut self) {
        let mut latest: HashMap<PredicateId, usize> = HashMap::new();
        for clause in 0..self.code.len() {
            let ClauseCode { predicate, choice, .. } = self.code[clause];
            match latest.insert(predicate, clause) {
                Some(previous) => self.code[previous].alternative = Some(choice),
                None => self.define(predicate, Definition::Clauses { first: choice }),
            }
        }
    }

    fn link_goals(&mut self) {
        let mut code = std::mem::take(&mut self.code);
        for goal in code.iter_mut().flat_map(|clause| &mut clause.body) {
            goal.first_choice = self.first_choice(goal.predicate);
        }
        self.code = code;
    }

    /// Makes the goals of a predicate that has no clause fail, as `:- dynamic` does, where they would stop the search.
    fn declare(&mut self, indicator: Indicator) {
        let predicate = self.symbols.get_mut().intern_predicate(indicator);
        if let Definition::Undefined = self.definition(predicate) {
            self.define(predicate, Definition::Empty);
        }
    }

    fn define(&mut self, predicate: PredicateId, definition: Definition) {
        if self.definitions.len() <= predicate.index() {
            self.definitions.resize(predicate.index() + 1, Definition::Undefined);
        }
        self.definitions[predicate.index()] = definition;
    }

    /// The program's own, in the order of the text.
    pub fn clauses(&self) -> &[Clause] {
        &self.clauses
    }

    /// The library's clauses are numbered after the program's.
    pub fn clause(&self, index: usize) -> &Clause {
        if self.is_library(index) { &self.library[index - self.clauses.len()] } else { &self.clauses[index] }
    }

    pub fn is_library(&self, clause: usize) -> bool {
        clause >= self.clauses.len()
    }

    /// All the clauses of the predicate that a clause of the library belongs to. They stand together.
    pub fn library_predicate(&self, clause: usize) -> Range<usize> {
        let is_sibling = |other: &usize| self.code[*other].predicate == self.code[clause].predicate;
        let earlier = (self.clauses.len()..clause).rev().take_while(is_sibling).count();
        let later = (clause..self.code.len()).take_while(is_sibling).count();
        clause - earlier..clause + later
    }

    pub fn rule(&self) -> Rule {
        self.rule
    }

    pub fn is_spied(&self, clause: usize) -> bool {
        self.code[clause].is_spied
    }

    /// A predicate that is built in or in the library, or that a clause or a query has mentioned.
    pub fn predicate(&self, indicator: Indicator) -> Option<PredicateId> {
        self.symbols().find_predicate(indicator)
    }

    /// The predicate that a term with this functor calls, as a goal.
    pub(super) fn callee(&self, functor: Functor) -> PredicateId {
        self.symbols_mut().predicate(functor)
    }

    /// Of a predicate of the library, even a helper.
    pub(super) fn first_library_clause(&self, functor: Functor) -> Option<usize> {
        let symbols = self.symbols();
        (self.clauses.len()..self.code.len()).find(|&clause| symbols.functor(self.code[clause].predicate) == functor)
    }

    pub(super) fn definition(&self, predicate: PredicateId) -> Definition {
        self.definitions.get(predicate.index()).copied().unwrap_or(Definition::Undefined)
    }

    /// What is tried first on a goal: a clause, or else an attempt, even if there turns out to be no built-in.
    pub(super) fn first_choice(&self, predicate: PredicateId) -> Choice {
        match self.definition(predicate) {
            Definition::Clauses { first } => first,
            Definition::BuiltIn(_) | Definition::Empty | Definition::Undefined => Choice::attempt(0),
        }
    }

    pub(super) fn code(&self, clause: usize) -> &ClauseCode {
        &self.code[clause]
    }

    pub(super) fn auxiliaries(&self) -> Auxiliaries {
        self.auxiliaries
    }

    pub(super) fn connectives(&self) -> &Connectives {
        &self.connectives
    }

    pub(super) fn functions(&self) -> &Functions {
        &self.functions
    }

    /// The most variables that a clause has.
    pub(super) fn register_count(&self) -> usize {
        self.code.iter().map(|code| code.variables.len()).max().unwrap_or(0)
    }

    pub(super) fn symbols(&self) -> Ref<'_, Symbols> {
        self.symbols.borrow()
    }

    pub(super) fn symbols_mut(&self) -> RefMut<'_, Symbols> {
        self.symbols.borrow_mut()
    }

    /// What a clause's variable is called once it is renamed apart, but for its number.
    pub(super) fn base_name(&self, variable: &str) -> String {
        self.base_names.of(variable)
    }

    pub(super) fn compile_query(&self, goals: &[Term]) -> QueryCode {
        let mut code = QueryCode::compile(goals, &self.connectives, &mut self.symbols_mut());
        for goal in &mut code.goals {
            goal.first_choice = self.first_choice(goal.predicate);
        }
        code
    }
}

/// The predicate of each clause.
fn defined_by(clauses: &[Clause]) -> impl Iterator<Item = Indicator<'_>> {
    clauses.iter().filter_map(|clause| clause.head.indicator())
}
