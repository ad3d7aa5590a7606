//! The symbol table, which interns names, huge integers and predicates as small integers.

use crate::term::NIL;
use crate::{Huge, Indicator};
use indexmap::IndexSet;
use std::rc::Rc;

/// Limits on the table's size. A search can create any number of names, and backtracking does not remove them.
const MAX_NAMES: usize = 500_000;
const MAX_NAME_BYTES: usize = 16 << 20;
const MAX_HUGE_INTEGERS: usize = 500_000;
const MAX_HUGE_BYTES: usize = 80 << 20;

/// An interned name of an atom, functor, literal or variable.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Symbol(pub(super) u32);

/// The names that the engine itself needs, in the order of the `Symbol` constants below.
const FIRST_NAMES: [&str; 6] = [NIL, "[|]", ",", "->", "call", "_#"];

impl Symbol {
    pub const NIL: Symbol = Symbol(0);
    /// The name of the list constructor `[H|T]`.
    pub const PAIR: Symbol = Symbol(1);
    pub const COMMA: Symbol = Symbol(2);
    pub const ARROW: Symbol = Symbol(3);
    pub const CALL: Symbol = Symbol(4);
    /// The name of every variable that a built-in creates.
    pub const FRESH: Symbol = Symbol(5);

    /// The symbol's index. Names are numbered from 0 in the order in which they are interned.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// An interned huge integer. Equal integers have the same one, so they unify as atoms do.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct HugeId(pub(super) u32);

/// A predicate of one program, whether it is defined there or only called.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Default)]
pub struct PredicateId(usize);

impl PredicateId {
    /// The predicate's index. Predicates are numbered from 0 in the order in which they are interned.
    pub(crate) fn index(self) -> usize {
        self.0
    }
}

/// A name with an arity.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Functor {
    pub name: Symbol,
    pub arity: usize,
}

impl Functor {
    pub const PAIR: Functor = Functor { name: Symbol::PAIR, arity: 2 };
    pub const CONJUNCTION: Functor = Functor { name: Symbol::COMMA, arity: 2 };
    pub const IF_THEN: Functor = Functor { name: Symbol::ARROW, arity: 2 };
}

#[derive(Debug)]
pub struct Symbols {
    names: IndexSet<Rc<str>>,
    name_bytes: usize,
    huge_integers: IndexSet<Huge>,
    huge_bytes: usize,
    /// The functor of each predicate, indexed by `PredicateId`.
    functors: Vec<Functor>,
    /// For each `Symbol`, the predicates of that name that a new goal can call.
    visible: Vec<Vec<PredicateId>>,
}

impl Symbols {
    pub fn new() -> Symbols {
        let names = FIRST_NAMES.into_iter().map(Rc::from).collect();
        Symbols {
            names,
            name_bytes: 0,
            huge_integers: IndexSet::new(),
            huge_bytes: 0,
            functors: Vec::new(),
            visible: Vec::new(),
        }
    }

    pub fn intern(&mut self, name: &str) -> Symbol {
        self.find(name).unwrap_or_else(|| {
            self.names.insert(name.into());
            self.name_bytes += name.len();
            Symbol(self.names.len() as u32 - 1)
        })
    }

    /// Interns a name created at run time. Returns `None` if the name is new and the table is full.
    pub fn try_intern(&mut self, name: &str) -> Option<Symbol> {
        let has_room = self.names.len() < MAX_NAMES && self.name_bytes < MAX_NAME_BYTES;
        if has_room { Some(self.intern(name)) } else { self.find(name) }
    }

    fn find(&self, name: &str) -> Option<Symbol> {
        self.names.get_index_of(name).map(|index| Symbol(index as u32))
    }

    pub fn name(&self, symbol: Symbol) -> &Rc<str> {
        &self.names[symbol.index()]
    }

    pub fn intern_huge(&mut self, value: &Huge) -> HugeId {
        let (index, is_new) = self.huge_integers.insert_full(value.clone());
        if is_new {
            self.huge_bytes += value.size();
        }
        HugeId(index as u32)
    }

    /// Interns an integer calculated at run time. Returns `None` if it is new and the table is full.
    pub fn try_intern_huge(&mut self, value: &Huge) -> Option<HugeId> {
        let has_room = self.huge_integers.len() < MAX_HUGE_INTEGERS && self.huge_bytes < MAX_HUGE_BYTES;
        (has_room || self.huge_integers.contains(value)).then(|| self.intern_huge(value))
    }

    pub fn huge(&self, id: HugeId) -> &Huge {
        &self.huge_integers[id.0 as usize]
    }

    pub fn intern_functor(&mut self, indicator: Indicator) -> Functor {
        Functor { name: self.intern(indicator.name), arity: indicator.arity }
    }

    pub fn intern_predicate(&mut self, indicator: Indicator) -> PredicateId {
        let functor = self.intern_functor(indicator);
        self.predicate(functor)
    }

    /// The predicate that a goal with this functor calls.
    pub fn predicate(&mut self, functor: Functor) -> PredicateId {
        if let Some(predicate) = self.visible_predicate(functor) {
            return predicate;
        }
        let predicate = PredicateId(self.functors.len());
        self.functors.push(functor);
        if self.visible.len() <= functor.name.index() {
            self.visible.resize(functor.name.index() + 1, Vec::new());
        }
        self.visible[functor.name.index()].push(predicate);
        predicate
    }

    fn visible_predicate(&self, functor: Functor) -> Option<PredicateId> {
        let namesakes = self.visible.get(functor.name.index())?;
        namesakes.iter().copied().find(|&predicate| self.functor(predicate) == functor)
    }

    pub fn find_predicate(&self, indicator: Indicator) -> Option<PredicateId> {
        self.visible_predicate(Functor { name: self.find(indicator.name)?, arity: indicator.arity })
    }

    /// Hides a predicate, so that its name and arity can be redefined. Goals that are already compiled still call the
    /// old one.
    pub fn hide_predicate(&mut self, indicator: Indicator) {
        if let Some(hidden) = self.find_predicate(indicator) {
            let name = self.functor(hidden).name;
            self.visible[name.index()].retain(|&predicate| predicate != hidden);
        }
    }

    pub fn functor(&self, predicate: PredicateId) -> Functor {
        self.functors[predicate.0]
    }

    pub fn indicator(&self, predicate: PredicateId) -> Indicator<'_> {
        let functor = self.functor(predicate);
        Indicator::new(self.name(functor.name), functor.arity)
    }
}
