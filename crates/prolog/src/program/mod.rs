//! A program compiled for the engine, with clauses linked by predicate and body goals ordered by the selection rule.

mod base_names;
mod code;
mod connectives;
mod dynamic;
mod index;
mod order;

use super::builtins::{BuiltIn, Functions};
use super::choice::Way;
use super::database::Start;
use super::store::{Functor, PredicateId, Symbols};
use super::syntax::{Quoting, Writer};
use super::{Clause, Indicator, Numerals, Operators, Printer, Rule, Source, StartUpGoal, Term, library};
use base_names::BaseNames;
pub use base_names::lettered_base_name;
pub use code::{ClauseCode, QueryCode};
pub use connectives::Connectives;
pub use dynamic::{asserted_in, mentions_assert, mentions_change};
pub use index::{ClauseIndex, Key, Presence};
use std::cell::{Cell, OnceCell, Ref, RefCell, RefMut};
use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

pub(crate) const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// A predicate with this many clauses is indexed by its first argument.
const LEAST_INDEXED: usize = 32;
/// How many keys are compared before the index is asked, which takes longer.
const SCANNED_KEYS: usize = 8;

/// How a predicate is defined.
#[derive(Clone, Copy, Debug)]
pub enum Definition {
    /// A chain of clauses, linked by `ClauseCode::alternative`.
    Clauses {
        first: Way,
    },
    BuiltIn(&'static BuiltIn),
    /// The predicate is declared dynamic, so the `Database` has its clauses. `first` is its first one in the text.
    Dynamic {
        first: Option<Way>,
    },
    /// Calling the predicate is an error, unless the `Database` has made it dynamic.
    Undefined,
}

/// The built-ins that control constructs add to a query. They keep their meaning even if the program redefines their
/// names.
#[derive(Clone, Copy, Debug)]
pub struct Auxiliaries {
    pub commit: PredicateId,
    pub truth: PredicateId,
    pub failure: PredicateId,
    pub negation: PredicateId,
    pub equality: PredicateId,
}

#[derive(Debug)]
pub struct Program {
    clauses: Vec<Clause>,
    library: Rc<[Clause]>,
    rule: Rule,
    /// Whether calling a built-in that depends on the order of goals is a fault.
    is_declarative: bool,
    /// The compiled clauses: first the program's, then the library's.
    code: Vec<ClauseCode>,
    /// The definitions, indexed by `PredicateId`. A predicate past the end is undefined.
    definitions: Vec<Definition>,
    /// The clauses of the predicates that have many.
    index: ClauseIndex,
    dynamic: Vec<PredicateId>,
    directives: Vec<StartUpGoal>,
    start: OnceCell<Start>,
    /// Whether a clause names a built-in that changes the database.
    mentions_change: bool,
    /// Whether every clause is spied. If so, added clauses are too.
    spies_all: bool,
    /// Whether any goal outside the library has been linked to it. Until then no step can be inside the library.
    calls_library: Cell<bool>,
    auxiliaries: Auxiliaries,
    connectives: Connectives,
    functions: Functions,
    base_names: BaseNames,
    /// Whether a variable is written with a subscript. It is found once, because a check makes many thousand probes.
    has_subscripts: bool,
    operators: Rc<Operators>,
    /// The line on which each clause starts. It is empty if the program was not read from a text.
    lines: Vec<Option<usize>>,
    /// The files that the text asks for and does not hold.
    missing_files: Vec<String>,
    /// The symbol table. It is mutable because queries and built-ins add names at run time.
    symbols: RefCell<Symbols>,
}

impl Program {
    /// Compiles `clauses`. Positions count the uses of the clauses that `is_spied` selects, so a seek can find those
    /// uses.
    pub fn new(clauses: &[Clause], rule: Rule, is_spied: impl Fn(&Clause) -> bool) -> Program {
        let mut symbols = Symbols::new();
        let mut auxiliary = |name, arity| symbols.intern_predicate(Indicator::new(name, arity));
        let auxiliaries = Auxiliaries {
            commit: auxiliary(BuiltIn::COMMIT.indicator.name, 0),
            truth: auxiliary("true", 0),
            failure: auxiliary("fail", 0),
            negation: auxiliary("\\+", 1),
            equality: auxiliary("=", 2),
        };
        let mut program = Program {
            clauses: clauses.to_vec(),
            library: library::clauses(),
            rule,
            is_declarative: rule == Rule::Rightmost,
            code: Vec::new(),
            definitions: Vec::new(),
            index: ClauseIndex::default(),
            dynamic: Vec::new(),
            directives: Vec::new(),
            start: OnceCell::new(),
            mentions_change: clauses.iter().flat_map(Clause::atoms).any(mentions_change),
            spies_all: clauses.iter().all(&is_spied),
            calls_library: Cell::new(false),
            auxiliaries,
            connectives: Connectives::left_by(clauses, &mut symbols),
            functions: Functions::new(&mut symbols),
            base_names: BaseNames::choose(clauses),
            has_subscripts: clauses
                .iter()
                .flat_map(Clause::atoms)
                .flat_map(Term::variables)
                .any(|name| name.contains(SUBSCRIPTS)),
            operators: Rc::default(),
            lines: Vec::new(),
            missing_files: Vec::new(),
            symbols: RefCell::new(symbols),
        };
        program.define_built_ins();
        program.compile(is_spied);
        program.link_clauses();
        program.link_goals();
        program.index_clauses();
        program
    }

    /// Applies the directives of the program's source, and notes the clauses' lines.
    pub fn with_declarations(mut self, source: &Source) -> Program {
        self.operators = source.operators().clone();
        self.missing_files = source.missing_files().map(String::from).collect();
        self.lines = source.lines_of(&self.clauses);
        for predicate in source.dynamic() {
            self.declare(predicate);
        }
        let directives = source.start_up_goals();
        // An asserted clause replaces a library predicate, as a written one does.
        for predicate in directives.iter().flat_map(|directive| asserted_in(&directive.goals)) {
            if library::is_exported(predicate) && !defined_by(&self.clauses).any(|defined| defined == predicate) {
                self.declare(predicate);
            }
        }
        self.directives = directives;
        self.link_goals();
        self
    }

    /// A printer that uses the program's operators.
    pub fn printer(&self, numerals: Numerals, detail: usize) -> Printer<'_> {
        Printer { operators: &self.operators, numerals, detail }
    }

    pub(crate) fn has_subscripts(&self) -> bool {
        self.has_subscripts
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

    /// Compiles the library and then the program. In that order, the library's goals keep their meaning whatever the
    /// program redefines.
    fn compile(&mut self, is_spied: impl Fn(&Clause) -> bool) {
        let symbols = self.symbols.get_mut();
        let mut library_code = Vec::new();
        for (offset, clause) in self.library.iter().enumerate() {
            let way = Way::library_clause(self.clauses.len() + offset);
            library_code.push(ClauseCode::compile(clause, way, self.rule, &self.connectives, symbols));
        }

        let helpers = defined_by(&self.library).filter(|&predicate| !library::is_exported(predicate));
        let own = defined_by(&self.clauses).chain(dynamic::asserted_by(&self.clauses));
        for predicate in helpers.chain(own).chain([BuiltIn::COMMIT.indicator]) {
            symbols.hide_predicate(predicate);
        }

        for (index, clause) in self.clauses.iter().enumerate() {
            let code = ClauseCode::compile(clause, Way::clause(index), self.rule, &self.connectives, symbols);
            self.code.push(ClauseCode { is_spied: is_spied(clause), ..code });
        }
        self.code.extend(library_code);
    }

    fn link_clauses(&mut self) {
        let mut latest: HashMap<PredicateId, usize> = HashMap::new();
        for clause in 0..self.code.len() {
            let ClauseCode { predicate, way, .. } = self.code[clause];
            match latest.insert(predicate, clause) {
                Some(previous) => self.code[previous].alternative = Some(way),
                None => self.define(predicate, Definition::Clauses { first: way }),
            }
        }
    }

    fn link_goals(&mut self) {
        let mut code = std::mem::take(&mut self.code);
        let (own, library) = code.split_at_mut(self.clauses.len());
        self.link_bodies(library);
        self.calls_library.set(false);
        self.link_bodies(own);
        self.code = code;
    }

    fn link_bodies(&self, clauses: &mut [ClauseCode]) {
        for goal in clauses.iter_mut().flat_map(|clause| &mut clause.body) {
            goal.first_way = self.first_way(goal.predicate);
        }
    }

    fn index_clauses(&mut self) {
        for definition in &self.definitions {
            let &Definition::Clauses { first } = definition else { continue };
            if self.clauses_from(first).nth(LEAST_INDEXED - 1).is_some() {
                for way in self.clauses_from(first).collect::<Vec<_>>() {
                    let code = &mut self.code[way.index()];
                    code.is_indexed = true;
                    self.index.insert(code.predicate, code.key, way);
                }
            }
        }
    }

    /// Declares a predicate dynamic. Like a definition, this replaces a built-in or a library predicate.
    fn declare(&mut self, indicator: Indicator) {
        let mut predicate = self.symbols.get_mut().intern_predicate(indicator);
        let first = match self.definition(predicate) {
            Definition::Dynamic { .. } => return,
            Definition::Clauses { first } if !first.is_library_clause() => Some(first),
            Definition::Clauses { .. } | Definition::BuiltIn(_) => {
                predicate = self.replace(predicate, indicator);
                None
            }
            Definition::Undefined => None,
        };
        self.define(predicate, Definition::Dynamic { first });
        self.dynamic.push(predicate);
    }

    /// Makes the program's goals call a new predicate in place of one that is provided.
    fn replace(&mut self, provided: PredicateId, indicator: Indicator) -> PredicateId {
        let symbols = self.symbols.get_mut();
        symbols.hide_predicate(indicator);
        let own = symbols.intern_predicate(indicator);
        let goals = self.code[..self.clauses.len()].iter_mut().flat_map(|clause| &mut clause.body);
        goals.filter(|goal| goal.predicate == provided).for_each(|goal| goal.predicate = own);
        own
    }

    fn define(&mut self, predicate: PredicateId, definition: Definition) {
        if self.definitions.len() <= predicate.index() {
            self.definitions.resize(predicate.index() + 1, Definition::Undefined);
        }
        self.definitions[predicate.index()] = definition;
    }

    /// The program's own clauses, in source order.
    pub fn clauses(&self) -> &[Clause] {
        &self.clauses
    }

    /// The clause with this index. The library's clauses are numbered after the program's.
    pub fn clause(&self, index: usize) -> &Clause {
        if self.is_library(index) { &self.library[index - self.clauses.len()] } else { &self.clauses[index] }
    }

    /// The line of the source on which a program clause starts.
    pub(super) fn line_of(&self, clause: usize) -> Option<usize> {
        *self.lines.get(clause)?
    }

    pub(super) fn missing_files(&self) -> &[String] {
        &self.missing_files
    }

    pub fn is_library(&self, clause: usize) -> bool {
        (self.clauses.len()..self.code.len()).contains(&clause)
    }

    /// The indices of all clauses of the library predicate that `clause` belongs to. They are contiguous.
    pub fn library_predicate(&self, clause: usize) -> Range<usize> {
        let is_sibling = |other: &usize| self.code[*other].predicate == self.code[clause].predicate;
        let earlier = (self.clauses.len()..clause).rev().take_while(is_sibling).count();
        let later = (clause..self.code.len()).take_while(is_sibling).count();
        clause - earlier..clause + later
    }

    /// Whether a clause or `query` names a library predicate that the program has not replaced. The arity is ignored,
    /// because `call/N` adds arguments.
    pub fn may_call_library(&self, query: &[Term]) -> bool {
        let is_replaced = |predicate| self.clauses.iter().any(|clause| clause.defines(predicate));
        let names: Vec<&str> =
            library::exports().filter(|&export| !is_replaced(export)).map(|export| export.name).collect();
        let mut terms = self.clauses.iter().flat_map(Clause::atoms).chain(query).flat_map(Term::subterms);
        terms.any(|term| term.indicator().is_some_and(|called| names.contains(&called.name)))
    }

    /// Whether a clause or `query` names a built-in of CLP(FD) that the program has not replaced.
    pub fn may_use_domains(&self, query: &[Term]) -> bool {
        let is_built_in = |called| {
            self.predicate(called).is_some_and(|predicate| matches!(self.definition(predicate), Definition::BuiltIn(_)))
        };
        let terms = self.clauses.iter().flat_map(|clause| &clause.body).chain(query).flat_map(Term::subterms);
        let mut called = terms.filter_map(Term::indicator);
        called.any(|called| called.name != "dif" && crate::is_constraint(called) && is_built_in(called))
    }

    pub fn rule(&self) -> Rule {
        self.rule
    }

    pub fn is_spied(&self, clause: usize) -> bool {
        self.code[clause].is_spied
    }

    /// Looks up a predicate that is built in, is in the library, or has appeared in a clause or query.
    pub fn predicate(&self, indicator: Indicator) -> Option<PredicateId> {
        self.symbols().find_predicate(indicator)
    }

    /// The predicate that a goal with this functor calls.
    pub(super) fn callee(&self, functor: Functor) -> PredicateId {
        self.symbols_mut().predicate(functor)
    }

    /// The index of the first library clause for `functor`, even if that is a private helper.
    pub(super) fn first_library_clause(&self, functor: Functor) -> Option<usize> {
        let symbols = self.symbols();
        (self.clauses.len()..self.code.len()).find(|&clause| symbols.functor(self.code[clause].predicate) == functor)
    }

    pub(super) fn definition(&self, predicate: PredicateId) -> Definition {
        self.definitions.get(predicate.index()).copied().unwrap_or(Definition::Undefined)
    }

    /// The first way to try for a predicate: its first clause, or attempt 0 if it is built in, dynamic or unknown.
    pub(super) fn first_way(&self, predicate: PredicateId) -> Way {
        match self.definition(predicate) {
            Definition::Clauses { first } => {
                self.calls_library.set(self.calls_library() || first.is_library_clause());
                first
            }
            Definition::BuiltIn(_) | Definition::Dynamic { .. } | Definition::Undefined => Way::attempt(0),
        }
    }

    #[inline(always)]
    pub(super) fn calls_library(&self) -> bool {
        self.calls_library.get()
    }

    pub(super) fn code(&self, clause: usize) -> &ClauseCode {
        &self.code[clause]
    }

    /// The next clause after `code` that may fit a goal with this key.
    pub(super) fn next_fitting<'a>(&'a self, mut code: &'a ClauseCode, key: Key) -> Option<&'a ClauseCode> {
        for _ in 0..SCANNED_KEYS {
            code = self.code(code.alternative?.index());
            if code.key.may_fit(key) {
                return Some(code);
            }
        }
        let next = self.index.first((code.predicate, key), code.way.rank() + 1, 0, &|_| Presence::Present)?;
        Some(self.code(next.index()))
    }

    pub(super) fn compile_added(&self, clause: &Clause, way: Way) -> ClauseCode {
        let mut code = ClauseCode::compile(clause, way, self.rule, &self.connectives, &mut self.symbols_mut());
        self.link_bodies(std::slice::from_mut(&mut code));
        ClauseCode { is_spied: self.spies_all, ..code }
    }

    pub(super) fn declared_dynamic(&self) -> impl Iterator<Item = PredicateId> {
        self.dynamic.iter().copied()
    }

    /// The clauses that the text has for dynamic predicates.
    pub(super) fn dynamic_code(&self) -> impl Iterator<Item = &ClauseCode> {
        self.code.iter().filter(|code| matches!(self.definition(code.predicate), Definition::Dynamic { .. }))
    }

    pub(super) fn directives(&self) -> &[StartUpGoal] {
        &self.directives
    }

    /// What the directives leave. They are run when this is first asked for.
    pub(super) fn start(self: &Rc<Program>) -> &Start {
        self.start.get_or_init(|| Start::new(self))
    }

    /// The message about the first directive that asserts or retracts and does not succeed.
    pub fn failed_directive(self: &Rc<Program>) -> Option<String> {
        self.start().failed.as_ref().map(|failed| failed.describe(self))
    }

    /// Whether a clause, a directive or `query` names a built-in that changes the database.
    pub fn may_change_database(&self, query: &[Term]) -> bool {
        self.mentions_change || !self.directives.is_empty() || query.iter().any(mentions_change)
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

    /// The number of registers needed, which is the largest number of variables in any clause.
    pub(super) fn register_count(&self) -> usize {
        self.code.iter().map(|code| code.variables.len()).max().unwrap_or(0)
    }

    pub(super) fn symbols(&self) -> Ref<'_, Symbols> {
        self.symbols.borrow()
    }

    pub(super) fn symbols_mut(&self) -> RefMut<'_, Symbols> {
        self.symbols.borrow_mut()
    }

    /// The name of a clause variable after renaming apart, without the number.
    pub(super) fn base_name(&self, variable: &str) -> String {
        self.base_names.of(variable)
    }

    pub(super) fn compile_query(&self, goals: &[Term]) -> QueryCode {
        let mut code = QueryCode::compile(goals, &self.connectives, &mut self.symbols_mut());
        for goal in &mut code.goals {
            goal.first_way = self.first_way(goal.predicate);
        }
        code
    }
}

/// The predicate of each clause.
fn defined_by(clauses: &[Clause]) -> impl Iterator<Item = Indicator<'_>> {
    clauses.iter().filter_map(|clause| clause.head.indicator())
}
