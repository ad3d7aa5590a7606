//! Gives each distinct name, and each predicate, a small number.

use crate::prolog::Indicator;
use indexmap::IndexSet;
use std::rc::Rc;

/// The number of a name: of an atom, a functor, a literal or a variable.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Symbol(pub(super) u32);

/// A predicate of one program, whether it is defined there or only called.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct PredicateId(usize);

impl PredicateId {
    /// Predicates count from 0, in order of first mention.
    pub(in crate::prolog) fn index(self) -> usize {
        self.0
    }
}

/// A name with an arity.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Functor {
    pub name: Symbol,
    pub arity: usize,
}

#[derive(Debug, Default)]
pub struct Symbols {
    names: IndexSet<Rc<str>>,
    predicates: IndexSet<Functor>,
}

impl Symbols {
    pub fn intern(&mut self, name: &str) -> Symbol {
        let (index, _) = self.names.insert_full(name.into());
        Symbol(index as u32)
    }

    pub fn name(&self, symbol: Symbol) -> &Rc<str> {
        &self.names[symbol.0 as usize]
    }

    pub fn intern_predicate(&mut self, indicator: Indicator) -> PredicateId {
        let functor = Functor { name: self.intern(indicator.name), arity: indicator.arity };
        let (index, _) = self.predicates.insert_full(functor);
        PredicateId(index)
    }

    pub fn find_predicate(&self, indicator: Indicator) -> Option<PredicateId> {
        let name = Symbol(self.names.get_index_of(indicator.name)? as u32);
        self.predicates.get_index_of(&Functor { name, arity: indicator.arity }).map(PredicateId)
    }

    pub fn indicator(&self, predicate: PredicateId) -> Indicator<'_> {
        let functor = self.predicates[predicate.0];
        Indicator::new(self.name(functor.name), functor.arity)
    }
}
