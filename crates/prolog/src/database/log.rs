//! The history of one search's database. A search is deterministic, so one log serves all its steps.

use super::Generation;
use crate::choice::Way;
use crate::program::{ClauseCode, ClauseIndex, Key, Presence};
use crate::store::PredicateId;
use std::collections::HashMap;
use std::rc::Rc;

/// One change. The change with index k leads from generation k to generation k + 1.
#[derive(Clone, Copy, Debug)]
pub enum Entry {
    Added(Way),
    Removed(Way),
    /// `retract/1` or `retractall/1` has made an unknown predicate dynamic.
    Declared,
}

#[derive(Clone, Debug)]
pub struct AddedClause {
    pub code: Rc<ClauseCode>,
    pub way: Way,
    pub added_at: Generation,
    removed_at: Option<Generation>,
}

#[derive(Clone, Debug, Default)]
pub struct Log {
    pub entries: Vec<Entry>,
    /// The clauses in the order in which they were added, including those that have been removed.
    pub added: Vec<AddedClause>,
    /// The total size of `added`, in symbols.
    pub symbols: usize,
    /// When each removed clause of the program's text was removed, by its index.
    removals: HashMap<usize, Generation>,
    /// When each dynamic predicate became one.
    declarations: HashMap<PredicateId, Generation>,
    index: ClauseIndex,
}

impl Log {
    pub fn latest(&self) -> Generation {
        self.entries.len() as Generation
    }

    /// Makes a predicate dynamic from the latest generation on, unless it already is.
    pub fn declare(&mut self, predicate: PredicateId) {
        let latest = self.latest();
        self.declarations.entry(predicate).or_insert(latest);
    }

    /// Enters a clause of the program's text.
    pub fn load(&mut self, code: &ClauseCode) {
        self.index.insert(code.predicate, code.key, code.way);
    }

    /// Adds a clause from the latest generation on.
    pub fn add(&mut self, code: Rc<ClauseCode>, way: Way) {
        self.declare(code.predicate);
        self.index.insert(code.predicate, code.key, way);
        self.symbols += code.fuel;
        self.added.push(AddedClause { code, way, added_at: self.latest(), removed_at: None });
    }

    /// Removes a clause from the latest generation on.
    pub fn remove(&mut self, clause: Way) {
        let latest = self.latest();
        match clause.serial() {
            Some(serial) => self.added[serial].removed_at = Some(latest),
            None => drop(self.removals.insert(clause.index(), latest)),
        }
    }

    pub fn is_dynamic(&self, predicate: PredicateId, generation: Generation) -> bool {
        self.declarations.get(&predicate).is_some_and(|&since| since <= generation)
    }

    /// The dynamic predicates, in no particular order.
    pub fn dynamic_predicates(&self, generation: Generation) -> Vec<PredicateId> {
        self.declarations.keys().copied().filter(|&predicate| self.is_dynamic(predicate, generation)).collect()
    }

    /// How many clauses have been added up to `generation`.
    pub fn count_added(&self, generation: Generation) -> usize {
        self.added.partition_point(|clause| clause.added_at <= generation)
    }

    pub fn presence(&self, clause: Way, generation: Generation) -> Presence {
        let removed_at = match clause.serial().map(|serial| &self.added[serial]) {
            Some(added) if added.added_at > generation => return Presence::Future,
            Some(added) => added.removed_at,
            None => self.removals.get(&clause.index()).copied(),
        };
        removed_at.filter(|&at| at <= generation).map_or(Presence::Present, Presence::RemovedAt)
    }

    /// The first clause from the rank `from` on that is present at `generation` and may fit a goal with this key.
    pub fn first(&self, goal: (PredicateId, Key), from: usize, generation: Generation) -> Option<Way> {
        // The index stops at the first clause of the future, so it must start after those that will go in front.
        let start = Way::added_first(self.count_added(generation)).rank() + 1;
        self.index.first(goal, from.max(start), generation, &|clause| self.presence(clause, generation))
    }

    /// The log of a search that starts with the clauses that are present now. `goes_first` picks the clauses of
    /// `assertz` that belong before those of the program's text.
    pub fn restarted(&self, loaded: &[&ClauseCode], goes_first: impl Fn(usize) -> bool) -> Log {
        let mut log = Log {
            removals: self.removals.keys().map(|&clause| (clause, 0)).collect(),
            declarations: self.declarations.keys().map(|&predicate| (predicate, 0)).collect(),
            ..Log::default()
        };
        loaded.iter().for_each(|code| log.load(code));
        let mut present: Vec<&AddedClause> = self.added.iter().filter(|clause| clause.removed_at.is_none()).collect();
        present.sort_unstable_by_key(|clause| clause.way);
        let is_first = |way: Way| way.is_added_first() || way.serial().is_some_and(&goes_first);
        for clause in present.iter().rev().filter(|clause| is_first(clause.way)) {
            log.add(clause.code.clone(), Way::added_first(log.added.len()));
        }
        for clause in present.iter().filter(|clause| !is_first(clause.way)) {
            log.add(clause.code.clone(), Way::added_last(log.added.len()));
        }
        log
    }
}
