//! The clauses of dynamic predicates, which `assert` and `retract` change.
//!
//! Backtracking does not undo a change, so a branch alone does not fix the database. But a search is deterministic, so
//! all its steps share one log of changes, and a state of the database is just a generation: a place in that log. A
//! step that is made again finds its changes in the log already, and only moves past them.

mod directives;
mod log;
#[cfg(test)]
mod tests;

pub use directives::Start;

use crate::choice::Way;
use crate::fault::ErrorKind;
use crate::program::{ClauseCode, Key, Presence};
use crate::store::PredicateId;
use crate::{Clause, Program};
use log::{Entry, Log};
use std::cell::RefCell;
use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

/// The limits on all the clauses that a search adds. Removed ones count, since stepping back needs them.
const MAX_ADDED_CLAUSES: usize = 250_000;
const MAX_ADDED_SYMBOLS: usize = 2_000_000;

/// The number of changes that the search has made to the database.
pub type Generation = u32;

/// Where a new clause goes among those of its predicate.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum End {
    First,
    Last,
}

/// A clause that was added or removed, by its index.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Change {
    Added(usize),
    Removed(usize),
}

/// The compiled form of any clause.
#[derive(Debug)]
pub enum Code<'a> {
    Written(&'a ClauseCode),
    Added(Rc<ClauseCode>),
}

impl Deref for Code<'_> {
    type Target = ClauseCode;

    fn deref(&self) -> &ClauseCode {
        match self {
            Code::Written(code) => code,
            Code::Added(code) => code,
        }
    }
}

/// The database at one moment of a search. It is cheap to clone.
#[derive(Clone, Default)]
pub struct Database {
    log: Rc<RefCell<Log>>,
    pub(crate) generation: Generation,
    /// Whether changes are kept out of the log, because they may not be those that the real search makes.
    pub(crate) is_frozen: bool,
}

/// Two states of one search are equal if their generations are.
impl PartialEq for Database {
    fn eq(&self, other: &Database) -> bool {
        self.generation == other.generation
    }
}

impl Eq for Database {}

impl fmt::Debug for Database {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Database({})", self.generation)
    }
}

impl Database {
    fn new(log: Log) -> Database {
        Database { generation: log.latest(), log: Rc::new(RefCell::new(log)), is_frozen: false }
    }

    /// The same database at another generation.
    pub(crate) fn at(&self, generation: Generation) -> Database {
        Database { generation, ..self.clone() }
    }

    /// Takes the log of `other`, which belongs to the same search, if that reaches further.
    pub(crate) fn learn_from(&mut self, other: &Database) {
        if other.log.borrow().latest() > self.log.borrow().latest() {
            self.log = other.log.clone();
        }
    }

    /// Whether the search is known to change the database at some step.
    pub(crate) fn has_history(&self) -> bool {
        self.log.borrow().latest() > 0
    }

    // Reading.

    pub(crate) fn is_dynamic(&self, predicate: PredicateId, generation: Generation) -> bool {
        self.log.borrow().is_dynamic(predicate, generation)
    }

    /// The dynamic predicates, in no particular order.
    pub(crate) fn dynamic_predicates(&self) -> Vec<PredicateId> {
        self.log.borrow().dynamic_predicates(self.generation)
    }

    /// Whether the search is known to have an added clause at some step.
    pub fn has_ever_added(&self) -> bool {
        !self.log.borrow().added.is_empty()
    }

    /// The first clause from the rank `from` on that a goal which was called at `generation` can use.
    pub(crate) fn first(&self, goal: (PredicateId, Key), from: usize, generation: Generation) -> Option<Way> {
        self.log.borrow().first(goal, from, generation)
    }

    /// The clauses of a dynamic predicate, in order, from the rank `from` on.
    pub(crate) fn clauses(&self, predicate: PredicateId, from: usize) -> impl Iterator<Item = Way> + use<> {
        let database = self.clone();
        let first = move |from| database.first((predicate, Key::ANY), from, database.generation);
        std::iter::successors(first(from), move |clause| first(clause.rank() + 1))
    }

    pub(crate) fn code<'a>(&self, program: &'a Program, clause: Way) -> Code<'a> {
        match clause.serial() {
            Some(serial) => Code::Added(self.log.borrow().added[serial].code.clone()),
            None => Code::Written(program.code(clause.index())),
        }
    }

    /// The clause with this index, which may have been added. The variables of an added clause are `A`, `B` and so on.
    pub fn clause(&self, program: &Program, clause: usize) -> Clause {
        match self.code(program, Way::of_index(clause)) {
            Code::Written(_) => program.clause(clause).clone(),
            Code::Added(code) => code.decompile(&program.symbols()),
        }
    }

    /// Whether the clause with this index has been added, if it is in no text, and has not been removed.
    pub fn has(&self, clause: usize) -> bool {
        matches!(self.log.borrow().presence(Way::of_index(clause), self.generation), Presence::Present)
    }

    /// The changes since `earlier`, the oldest first.
    pub fn changes_since(&self, earlier: &Database) -> impl DoubleEndedIterator<Item = Change> {
        (earlier.generation..self.generation).filter_map(|index| match self.log.borrow().entries[index as usize] {
            Entry::Added(clause) => clause.as_any_clause().map(Change::Added),
            Entry::Removed(clause) => clause.as_any_clause().map(Change::Removed),
            Entry::Declared => None,
        })
    }

    /// The indices of the added clauses that have not been removed, the oldest first.
    pub fn added(&self) -> Vec<usize> {
        let log = self.log.borrow();
        let so_far = log.added[..log.count_added(self.generation)].iter().map(|clause| clause.way);
        so_far.filter(|&way| matches!(log.presence(way, self.generation), Presence::Present)).map(Way::rank).collect()
    }

    // Changing.

    /// Whether the next change has to be written in the log. If it is there already, this moves past it.
    fn is_change_new(&mut self) -> bool {
        let is_known = self.generation < self.log.borrow().latest();
        self.generation += Generation::from(is_known);
        !is_known && !self.is_frozen
    }

    fn record(&mut self, entry: Entry, apply: impl FnOnce(&mut Log)) {
        let mut log = self.log.borrow_mut();
        log.entries.push(entry);
        apply(&mut log);
        self.generation += 1;
    }

    pub(crate) fn add(&mut self, program: &Program, clause: &Clause, end: End) -> Result<(), ErrorKind> {
        if !self.is_change_new() {
            return Ok(());
        }
        let serial = self.log.borrow().added.len();
        let way = if end == End::First { Way::added_first(serial) } else { Way::added_last(serial) };
        let code = program.compile_added(clause, way);
        if serial >= MAX_ADDED_CLAUSES || self.log.borrow().symbols + code.fuel > MAX_ADDED_SYMBOLS {
            return Err(ErrorKind::DatabaseFull);
        }
        self.record(Entry::Added(way), |log| log.add(Rc::new(code), way));
        Ok(())
    }

    /// Removes a clause, unless it has been removed already.
    pub(crate) fn remove(&mut self, clause: Way) {
        let is_present = matches!(self.log.borrow().presence(clause, self.generation), Presence::Present);
        if is_present && self.is_change_new() {
            self.record(Entry::Removed(clause), |log| log.remove(clause));
        }
    }

    /// Makes an unknown predicate dynamic.
    pub(crate) fn declare(&mut self, predicate: PredicateId) {
        if self.is_change_new() {
            self.record(Entry::Declared, |log| log.declare(predicate));
        }
    }
}
