//! Terms as trees, used for reading, printing and reports. The engine has its own representation, in `store`.

use super::{Float, Huge};
use indexmap::IndexSet;
use std::fmt;
use std::rc::Rc;

/// The name of the empty list.
pub const NIL: &str = "[]";
/// The functor of Peano numerals.
pub const SUCCESSOR: &str = "s";
/// The prefix of an anonymous variable's internal name. No variable in source text can start with it.
const ANONYMOUS_PREFIX: &str = "_#";

/// A predicate's name and arity, as in `append/3`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Indicator<'a> {
    pub name: &'a str,
    pub arity: usize,
}

impl<'a> Indicator<'a> {
    pub const fn new(name: &'a str, arity: usize) -> Self {
        Indicator { name, arity }
    }
}

impl fmt::Display for Indicator<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}/{}", self.name, self.arity)
    }
}

/// A Prolog term. Lists and Peano numerals are stored flat, so long ones need no deep recursion. The constructors keep
/// terms in a canonical form, so `==` is syntactic identity.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Term {
    Var(Rc<str>),
    /// An integer whose magnitude is at most `MAX_INT`. Any other is `Huge`.
    Int(i64),
    Huge(Huge),
    /// The Peano numeral `s(…s(0)…)` with this many `s`, which is at least one.
    Peano(u32),
    Atom(Rc<str>),
    Float(Float),
    /// A double-quoted string, stored without the quotes.
    String(Rc<str>),
    /// Text that is printed as it stands, such as the mark of a commit. No program has one.
    Literal(Rc<str>),
    /// A list with at least one element, and a tail that is not itself a `List`.
    List(Rc<[Term]>, Rc<Term>),
    /// A compound term with a name and at least one argument.
    Compound(Rc<str>, Rc<[Term]>),
    /// Stands for the part of a term that was too large to copy.
    Elided,
}

impl Term {
    pub fn atom(name: &str) -> Term {
        Term::Atom(name.into())
    }

    pub fn var(name: &str) -> Term {
        Term::Var(name.into())
    }

    /// An occurrence of `_`. Its serial number keeps it distinct from the others.
    pub fn anonymous(serial: usize) -> Term {
        Term::var(&format!("{ANONYMOUS_PREFIX}{serial}"))
    }

    /// Whether the variable with this name was written `_`.
    pub fn is_anonymous(name: &str) -> bool {
        name.starts_with(ANONYMOUS_PREFIX)
    }

    pub fn nil() -> Term {
        Term::atom(NIL)
    }

    pub fn peano(number: u32) -> Term {
        if number == 0 { Term::Int(0) } else { Term::Peano(number) }
    }

    pub fn compound(name: &str, args: Vec<Term>) -> Term {
        match (name, args.as_slice()) {
            (_, []) => Term::atom(name),
            (SUCCESSOR, [Term::Int(0)]) => Term::Peano(1),
            (SUCCESSOR, [Term::Peano(number)]) => Term::Peano(number + 1),
            _ => Term::Compound(name.into(), args.into()),
        }
    }

    /// The list `[members|tail]`.
    pub fn list(mut members: Vec<Term>, tail: Term) -> Term {
        if members.is_empty() {
            return tail;
        }
        members.extend_from_slice(tail.members());
        Term::List(members.into(), Rc::new(tail.end().clone()))
    }

    /// The list of the character codes of `text`.
    pub fn codes(text: &str) -> Term {
        Term::list(text.chars().map(|c| Term::Int(u32::from(c).into())).collect(), Term::nil())
    }

    /// The term in the form needed for a head or a goal. There `s(0)` refers to the predicate `s/1`, so a numeral
    /// becomes a `Compound`.
    pub fn as_goal(&self) -> Term {
        match self {
            Term::Peano(number) => Term::Compound(SUCCESSOR.into(), [Term::peano(number - 1)].into()),
            _ => self.clone(),
        }
    }

    /// The members of `[e1,…,ek|t]`, whatever `t` is. Any other term has none.
    pub fn members(&self) -> &[Term] {
        if let Term::List(members, _) = self { members } else { &[] }
    }

    /// What follows the list's elements: `[]` for a proper list, or a variable for an open one. Any other term is its
    /// own end.
    pub fn end(&self) -> &Term {
        if let Term::List(_, tail) = self { tail } else { self }
    }

    /// Whether the term is a proper list: one that ends in `[]`.
    pub fn is_list(&self) -> bool {
        matches!(self.end(), Term::Atom(name) if name.as_ref() == NIL)
    }

    /// The tail `T` of a term `[H|T]`.
    pub fn tail(&self) -> Option<Term> {
        let (_, rest) = self.members().split_first()?;
        Some(Term::list(rest.to_vec(), self.end().clone()))
    }

    /// The arguments of a `Compound`. Any other term has none.
    pub fn args(&self) -> &[Term] {
        if let Term::Compound(_, args) = self { args } else { &[] }
    }

    /// The predicate that the term calls as a goal, or `None` if it is not callable.
    pub fn indicator(&self) -> Option<Indicator<'_>> {
        match self {
            Term::Atom(name) => Some(Indicator::new(name, 0)),
            Term::Compound(name, args) => Some(Indicator::new(name, args.len())),
            Term::Var(_)
            | Term::Int(_)
            | Term::Huge(_)
            | Term::Peano(_)
            | Term::Float(_)
            | Term::String(_)
            | Term::Literal(_)
            | Term::List(..)
            | Term::Elided => None,
        }
    }

    /// The goals of a conjunction, left to right. A term that names no predicate becomes a goal of `call/1`.
    pub fn conjuncts(&self) -> Vec<Term> {
        let mut goals = Vec::new();
        let mut pending = vec![self];
        while let Some(goal) = pending.pop() {
            match goal.indicator() {
                Some(Indicator { name: ",", arity: 2 }) => pending.extend(goal.args().iter().rev()),
                Some(_) => goals.push(goal.clone()),
                None if matches!(goal, Term::Peano(_)) => goals.push(goal.as_goal()),
                None => goals.push(Term::compound("call", vec![goal.clone()])),
            }
        }
        goals
    }

    /// The term and all its subterms, in pre-order.
    pub fn subterms(&self) -> impl Iterator<Item = &Term> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let term = pending.pop()?;
            if let Term::List(members, tail) = term {
                pending.push(tail);
                pending.extend(members.iter().rev());
            }
            pending.extend(term.args().iter().rev());
            Some(term)
        })
    }

    /// Whether the term or any of its subterms satisfies `is_wanted`.
    pub fn contains(&self, is_wanted: impl Fn(&Term) -> bool) -> bool {
        self.subterms().any(is_wanted)
    }

    /// Whether the term reads as a calculation, such as `N-1`, and not as data, such as the pair `Key-Value`.
    pub fn looks_like_arithmetic(&self) -> bool {
        let is_number = |part: &Term| matches!(part, Term::Int(_) | Term::Huge(_) | Term::Float(_));
        let is_operation = |part: &Term| {
            matches!(part.indicator(), Some(Indicator { name: "+" | "-" | "*" | "/" | "//" | "mod", arity: 2 }))
        };
        let is_pair = matches!(self.indicator(), Some(Indicator { name: "-" | "/", .. })) && !self.contains(is_number);
        is_operation(self)
            && !is_pair
            && self.subterms().all(|part| is_operation(part) || is_number(part) || matches!(part, Term::Var(_)))
    }

    /// The names of the term's variables, without duplicates, in order of first occurrence.
    pub fn variables(&self) -> Vec<Rc<str>> {
        let mut names = IndexSet::new();
        for part in self.subterms() {
            if let Term::Var(name) = part {
                names.insert(name.clone());
            }
        }
        names.into_iter().collect()
    }

    /// A copy that prints each variable as `_`.
    pub fn unnamed(&self) -> Term {
        self.map(|leaf| if matches!(leaf, Term::Var(_)) { Term::anonymous(0) } else { leaf.clone() })
    }

    /// A copy with `replace` applied to each variable and constant.
    pub fn map(&self, replace: impl Fn(&Term) -> Term) -> Term {
        self.map_leaves(&replace)
    }

    fn map_leaves(&self, replace: &impl Fn(&Term) -> Term) -> Term {
        let map_all = |parts: &[Term]| parts.iter().map(|part| part.map_leaves(replace)).collect();
        match self {
            Term::Compound(name, args) => Term::compound(name, map_all(args)),
            Term::List(members, tail) => Term::list(map_all(members), tail.map_leaves(replace)),
            Term::Var(_)
            | Term::Int(_)
            | Term::Huge(_)
            | Term::Peano(_)
            | Term::Atom(_)
            | Term::Float(_)
            | Term::String(_)
            | Term::Literal(_)
            | Term::Elided => replace(self),
        }
    }
}
