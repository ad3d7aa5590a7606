//! Patterns: the compiled terms of a clause, from which each use of the clause gets fresh variables.

use super::symbols::{Functor, Symbol};
use super::{Arguments, Cell, Symbols};
use crate::term::SUCCESSOR;
use crate::{Float, Term};
use indexmap::IndexSet;
use std::rc::Rc;

/// A term whose variables are registers. Patterns must be used in the order in which they were compiled.
#[derive(Debug)]
// An explicit tag byte is faster to test than a tag packed into a field's niche.
#[repr(u8)]
pub enum Pattern {
    First(Fresh),
    /// A later occurrence of a variable.
    Again {
        register: usize,
    },
    Constant(Cell),
    Float(Float),
    /// `[H|T]` where both variables are first occurrences. Most list recursion has this form, and matching it needs no
    /// loop.
    FreshPair {
        head: Fresh,
        tail: Fresh,
    },
    /// `[H|T]` where only `T` is a first occurrence. It is typical of clauses that look for an element or copy one.
    KnownHeadPair {
        head_register: usize,
        tail: Fresh,
    },
    List {
        members: Box<[Pattern]>,
        tail: Box<Pattern>,
    },
    Compound {
        functor: Functor,
        args: Box<[Pattern]>,
    },
}

/// A variable's first occurrence, which needs neither unification nor the occurs check.
#[derive(Clone, Copy, Debug)]
pub struct Fresh {
    pub register: usize,
    pub name: Symbol,
}

/// Compiles the terms of one clause or query.
#[derive(Debug)]
pub struct Compiler<'a> {
    symbols: &'a mut Symbols,
    /// The variables seen so far. A variable's index in the set is its register.
    variables: IndexSet<Rc<str>>,
    size: usize,
}

impl<'a> Compiler<'a> {
    pub fn new(symbols: &'a mut Symbols) -> Self {
        Compiler { symbols, variables: IndexSet::new(), size: 0 }
    }

    /// The names of the variables seen so far, indexed by register.
    pub fn variables(&self) -> Vec<Rc<str>> {
        self.variables.iter().cloned().collect()
    }

    /// The number of symbols compiled so far, counting one for each cell of a list.
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn compile_arguments(&mut self, terms: &[Term]) -> Arguments {
        let set_registers = self.variables.len();
        Arguments::new(self.compile_all(terms), set_registers)
    }

    pub fn compile_all(&mut self, terms: &[Term]) -> Box<[Pattern]> {
        let mut patterns = Vec::with_capacity(terms.len());
        for term in terms {
            patterns.push(self.compile(term));
        }
        patterns.into()
    }

    fn compile(&mut self, term: &Term) -> Pattern {
        self.size += term.members().len().max(1);
        match term {
            Term::Var(name) => self.variable(name),
            Term::Int(value) => Pattern::Constant(Cell::int(*value)),
            Term::Atom(name) => Pattern::Constant(Cell::atom(self.symbols.intern(name))),
            Term::Float(value) => Pattern::Float(*value),
            Term::Huge(value) => Pattern::Constant(Cell::huge(self.symbols.intern_huge(value))),
            Term::String(text) | Term::Literal(text) => self.string(text),
            Term::Elided => self.string("…"),
            Term::Peano(number) => self.compound(SUCCESSOR, &[Term::peano(number - 1)]),
            Term::Compound(name, args) => self.compound(name, args),
            Term::List(members, tail) => self.list(members, tail),
        }
    }

    fn string(&mut self, text: &str) -> Pattern {
        Pattern::Constant(Cell::string(self.symbols.intern(text)))
    }

    fn list(&mut self, members: &[Term], tail: &Term) -> Pattern {
        let members = self.compile_all(members);
        let tail = self.compile(tail);
        match (members.as_ref(), tail) {
            (&[Pattern::First(head)], Pattern::First(tail)) => Pattern::FreshPair { head, tail },
            (&[Pattern::Again { register }], Pattern::First(tail)) => {
                Pattern::KnownHeadPair { head_register: register, tail }
            }
            (_, tail) => Pattern::List { members, tail: Box::new(tail) },
        }
    }

    fn variable(&mut self, name: &Rc<str>) -> Pattern {
        let (register, is_new) = self.variables.insert_full(name.clone());
        if is_new {
            Pattern::First(Fresh { register, name: self.symbols.intern(name) })
        } else {
            Pattern::Again { register }
        }
    }

    fn compound(&mut self, name: &str, args: &[Term]) -> Pattern {
        let functor = Functor { name: self.symbols.intern(name), arity: args.len() };
        Pattern::Compound { functor, args: self.compile_all(args) }
    }
}
