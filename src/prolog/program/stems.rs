//! Readable names for the variables that a program writes as `_`.

use crate::prolog::{Clause, Term};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

// The work is quadratic, and nobody reads the variables of a huge program.
const MAX_CLAUSES: usize = 64;
const MAX_ATOMS: usize = 16;
const MAX_ARGUMENTS: usize = 16;

/// For each `_` that has one, a name unused in its clause: `X` for the `_` in `[_|Xs]`, and `Xs`
/// for one that ends an argument which another clause of the predicate ends with `Xs`.
#[derive(Debug, Default)]
pub struct Stems(HashMap<Rc<str>, Rc<str>>);

impl Stems {
    pub fn choose(clauses: &[Clause]) -> Stems {
        let clauses = &clauses[..clauses.len().min(MAX_CLAUSES)];
        let mut stems = Stems::default();
        for clause in clauses {
            let mut taken: HashSet<Rc<str>> = clause.atoms().flat_map(Term::variables).collect();
            for atom in clause.atoms().take(MAX_ATOMS) {
                for (place, arg) in atom.args().iter().enumerate().take(MAX_ARGUMENTS) {
                    let Some(list) = end_name(arg).or_else(|| end_name_in_heads(clauses, atom, place)) else {
                        continue;
                    };
                    if let Some(first) = arg.members().first()
                        && let Some(singular) = list.strip_suffix('s')
                    {
                        stems.offer(first, singular, &mut taken);
                    }
                    stems.offer(arg.end(), list, &mut taken);
                }
            }
        }
        stems
    }

    /// Gives `stem` to `term`, if that is a `_` and the stem is free.
    fn offer(&mut self, term: &Term, stem: &str, taken: &mut HashSet<Rc<str>>) {
        if let Term::Var(name) = term
            && Term::is_anonymous(name)
            && taken.insert(stem.into())
        {
            self.0.insert(name.clone(), stem.into());
        }
    }

    /// A named variable is its own stem. A `_` that was given none is `_G` and its serial number.
    pub fn of(&self, variable: &str) -> String {
        match (self.0.get(variable), Term::anonymous_serial(variable)) {
            (Some(stem), _) => stem.to_string(),
            (None, Some(serial)) => format!("_G{serial}"),
            (None, None) => variable.to_string(),
        }
    }
}

/// `Xs`, for a term `Xs` or `[…|Xs]`.
fn end_name(term: &Term) -> Option<&str> {
    if let Term::Var(name) = term.end()
        && !Term::is_anonymous(name)
    {
        return Some(name);
    }
    None
}

/// The first `end_name` of argument `place` among the heads of `atom`'s predicate.
fn end_name_in_heads<'a>(clauses: &'a [Clause], atom: &Term, place: usize) -> Option<&'a str> {
    let mut siblings = clauses.iter().filter(|clause| clause.head.indicator() == atom.indicator());
    siblings.find_map(|clause| end_name(&clause.head.args()[place]))
}
