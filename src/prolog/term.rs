//! Terms as trees: what is read, printed and specified. The machine has its own form, in `heap`.

use std::rc::Rc;

/// Lists and numerals are flat, so long ones need no deep recursion. The constructors keep
/// one form for each term, which makes `==` syntactic identity.
#[derive(Clone, PartialEq, Eq)]
#[cfg_attr(test, derive(Debug))]
pub enum Term {
    Var(Rc<str>),
    Int(i64),
    /// `s(…s(0)…)` with this many `s`, at least one.
    Peano(u32),
    Atom(Rc<str>),
    /// A float, a string or a huge integer, as written. It unifies only with itself.
    Literal(Rc<str>),
    /// At least one member, and a tail that is not a `List`.
    List(Rc<[Term]>, Rc<Term>),
    Compound(Rc<str>, Rc<[Term]>),
    /// Stands for the part of a term that was too large to copy.
    Elided,
}

/// A predicate's name and arity.
pub type Indicator<'a> = (&'a str, usize);

impl Term {
    pub fn atom(name: &str) -> Term {
        Term::Atom(name.into())
    }

    pub fn var(name: &str) -> Term {
        Term::Var(name.into())
    }

    /// An occurrence of `_`. No text can spell its name, so it is distinct from all others.
    pub fn anonymous(serial: usize) -> Term {
        Term::var(&format!("_#{serial}"))
    }

    pub fn is_anonymous(name: &str) -> bool {
        name.starts_with("_#")
    }

    pub fn nil() -> Term {
        Term::atom("[]")
    }

    pub fn peano(number: u32) -> Term {
        if number == 0 { Term::Int(0) } else { Term::Peano(number) }
    }

    pub fn compound(name: &str, args: Vec<Term>) -> Term {
        match (name, &args[..]) {
            (_, []) => Term::atom(name),
            ("s", [Term::Int(0)]) => Term::Peano(1),
            ("s", [Term::Peano(number)]) => Term::Peano(number + 1),
            _ => Term::Compound(name.into(), args.into()),
        }
    }

    pub fn list(mut members: Vec<Term>, tail: Term) -> Term {
        if members.is_empty() {
            return tail;
        }
        members.extend_from_slice(tail.members());
        Term::List(members.into(), Rc::new(tail.end().clone()))
    }

    /// The paper's generalised membership: the members of `[e1,…,ek|t]`, whatever `t` is.
    pub fn members(&self) -> &[Term] {
        if let Term::List(members, _) = self { members } else { &[] }
    }

    /// What follows the members: `[]` for a list, a variable for an open list.
    pub fn end(&self) -> &Term {
        if let Term::List(_, tail) = self { tail } else { self }
    }

    pub fn is_list(&self) -> bool {
        matches!(self.end(), Term::Atom(name) if &**name == "[]")
    }

    /// `t`, for a term `[h|t]`.
    pub fn tail(&self) -> Option<Term> {
        let (_, rest) = self.members().split_first()?;
        Some(Term::list(rest.to_vec(), self.end().clone()))
    }

    pub fn args(&self) -> &[Term] {
        if let Term::Compound(_, args) = self { args } else { &[] }
    }

    pub fn indicator(&self) -> Option<Indicator<'_>> {
        match self {
            Term::Atom(name) => Some((name, 0)),
            Term::Compound(name, args) => Some((name, args.len())),
            _ => None,
        }
    }

    /// Calls `visit` on the term and all its subterms, left to right.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Term)) {
        visit(self);
        for part in self.members().iter().chain(self.args()) {
            part.walk(visit);
        }
        if let Term::List(_, tail) = self {
            tail.walk(visit);
        }
    }

    pub fn contains(&self, wanted: &dyn Fn(&Term) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |part| found |= wanted(part));
        found
    }

    /// The names of its variables, each once, in order of first occurrence.
    pub fn variables(&self) -> Vec<Rc<str>> {
        let mut names = Vec::new();
        self.walk(&mut |part| match part {
            Term::Var(name) if !names.contains(name) => names.push(name.clone()),
            _ => {}
        });
        names
    }

    /// A copy that prints each variable as `_`.
    pub fn unnamed(&self) -> Term {
        self.map(&|leaf| if matches!(leaf, Term::Var(_)) { Term::anonymous(0) } else { leaf.clone() })
    }

    /// A copy with each variable and constant replaced.
    pub fn map(&self, replace: &dyn Fn(&Term) -> Term) -> Term {
        let all = |parts: &[Term]| parts.iter().map(|part| part.map(replace)).collect();
        match self {
            Term::Compound(name, args) => Term::compound(name, all(args)),
            Term::List(members, tail) => Term::list(all(members), tail.map(replace)),
            leaf => replace(leaf),
        }
    }
}
