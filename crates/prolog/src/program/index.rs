//! Finds the clauses whose first argument may unify with a goal's, without trying the others.

use crate::choice::Way;
use crate::database::Generation;
use crate::store::{Cell, Functor, Heap, Pattern, PredicateId, Shape};
use std::collections::BTreeMap;

/// A hash of the outermost symbol of a first argument. Terms with different keys do not unify, unless one is a
/// variable.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub struct Key(u32);

impl Key {
    /// The key of a goal that any clause may fit. Every clause is listed under it.
    pub const ANY: Key = Key(0);
    /// The key of a clause that may fit any goal.
    const VARIABLE: Key = Key(1);

    fn of(shape: Shape) -> Option<Key> {
        let of_functor = |functor: Functor| functor.name.index() << 4 ^ functor.arity;
        let hash = match shape {
            Shape::Var => return None,
            Shape::Int(value) => value as usize,
            Shape::String(name) => of_functor(Functor { name, arity: 0 }),
            _ => shape.callable().map_or(0, of_functor),
        };
        Some(Key((hash as u32) << 2 | 2))
    }

    /// The key of a goal that has `arity` arguments, starting at the address `args`.
    pub fn of_goal(heap: &Heap, args: usize, arity: usize) -> Key {
        if arity == 0 { Key::ANY } else { Key::of(heap.shape(heap.at(args))).unwrap_or(Key::ANY) }
    }

    pub fn of_head(head: &[Pattern]) -> Key {
        let of_constant = |constant: Cell| Heap::default().shape(constant);
        let shape = match head.first() {
            Some(&Pattern::Constant(constant)) => of_constant(constant),
            Some(&Pattern::Compound { functor, .. }) => Shape::Compound(functor),
            Some(Pattern::FreshPair { .. } | Pattern::KnownHeadPair { .. } | Pattern::List { .. }) => {
                Shape::Compound(Functor::PAIR)
            }
            _ => Shape::Var,
        };
        Key::of(shape).unwrap_or(Key::VARIABLE)
    }

    /// Whether a clause with this key may fit a goal that has the key `goal`.
    pub fn may_fit(self, goal: Key) -> bool {
        self == goal || self == Key::VARIABLE || goal == Key::ANY
    }
}

/// When a clause belongs to the database, relative to one generation.
#[derive(Clone, Copy, Debug)]
pub enum Presence {
    Present,
    Future,
    RemovedAt(Generation),
}

/// A short cut over removed clauses: from generation `since` on, none is left from here to the rank `through`. Without
/// it, a counter that is retracted and asserted again would take longer at each turn.
#[derive(Clone, Copy, Debug, Default)]
struct Skip {
    through: u32,
    since: Generation,
}

#[derive(Clone, Debug, Default)]
pub struct ClauseIndex(BTreeMap<(usize, Key, u32), std::cell::Cell<Skip>>);

impl ClauseIndex {
    pub fn insert(&mut self, predicate: PredicateId, key: Key, clause: Way) {
        for key in [key, Key::ANY] {
            self.0.insert((predicate.index(), key, clause.rank() as u32), Default::default());
        }
    }

    /// The first clause from the rank `from` on that may fit a goal with `key`, and is present at `generation`.
    pub fn first(
        &self,
        (predicate, key): (PredicateId, Key),
        from: usize,
        generation: Generation,
        presence: &dyn Fn(Way) -> Presence,
    ) -> Option<Way> {
        let first = |key| self.first_in_list((predicate.index(), key), from as u32, generation, presence);
        if key == Key::ANY { first(key) } else { first(key).into_iter().chain(first(Key::VARIABLE)).min() }
    }

    fn first_in_list(
        &self,
        (predicate, key): (usize, Key),
        mut from: u32,
        generation: Generation,
        presence: &dyn Fn(Way) -> Presence,
    ) -> Option<Way> {
        let mut first_skip = None;
        let mut passed = Skip::default();
        loop {
            let (&(.., rank), skip) = self.0.range((predicate, key, from)..=(predicate, key, u32::MAX)).next()?;
            let clause = Way::of_rank(rank as usize);
            let own = match presence(clause) {
                Presence::Present => return Some(clause),
                Presence::Future => return None,
                Presence::RemovedAt(since) => Skip { through: rank, since },
            };
            let known = skip.get();
            let next = if known.through > rank && known.since <= generation { known } else { own };
            passed = Skip { through: next.through, since: passed.since.max(next.since) };
            first_skip.get_or_insert(skip).set(passed);
            from = next.through + 1;
        }
    }
}
