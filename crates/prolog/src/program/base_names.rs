//! Readable names for the variables that a program writes as `_`.

use crate::{Clause, Term};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

// Deriving names from lists takes quadratic time, so variables beyond these limits get lettered names.
const MAX_CLAUSES: usize = 64;
const MAX_ATOMS: usize = 16;
const MAX_ARGUMENTS: usize = 16;

/// The base name of each `_`, which is a name that its clause does not use. Renaming apart adds the depth to it.
///
/// The `_` in `[_|Xs]` becomes `X`. A `_` that ends an argument becomes `Xs` if another clause of the predicate ends
/// that argument with `Xs`. Any other becomes `_A`, `_B` and so on.
#[derive(Debug, Default)]
pub struct BaseNames(HashMap<Rc<str>, Rc<str>>);

impl BaseNames {
    pub fn choose(clauses: &[Clause]) -> BaseNames {
        let first_clauses = &clauses[..clauses.len().min(MAX_CLAUSES)];
        let mut base_names = BaseNames::default();
        for (index, clause) in clauses.iter().enumerate() {
            let mut taken: HashSet<Rc<str>> = clause.atoms().flat_map(Term::variables).collect();
            if index < MAX_CLAUSES {
                base_names.name_after_lists(clause, first_clauses, &mut taken);
            }
            base_names.name_with_letters(clause, &taken);
        }
        base_names
    }

    fn name_after_lists(&mut self, clause: &Clause, clauses: &[Clause], taken: &mut HashSet<Rc<str>>) {
        for atom in clause.atoms().take(MAX_ATOMS) {
            for (place, arg) in atom.args().iter().enumerate().take(MAX_ARGUMENTS) {
                let Some(list) = end_name(arg).or_else(|| end_name_in_heads(clauses, atom, place)) else { continue };
                if let Some(first) = arg.members().first()
                    && let Some(member) = member_name(list)
                {
                    self.offer(first, member, taken);
                }
                self.offer(arg.end(), list, taken);
            }
        }
    }

    fn name_with_letters(&mut self, clause: &Clause, taken: &HashSet<Rc<str>>) {
        let mut unnamed: Vec<Rc<str>> = clause.atoms().flat_map(Term::variables).collect();
        unnamed.retain(|name| Term::is_anonymous(name) && !self.0.contains_key(name));
        // `_A` beside `A` would be easy to misread.
        let free =
            lettered_base_names().filter(|base_name| !taken.contains(base_name) && !taken.contains(&base_name[1..]));
        self.0.extend(unnamed.into_iter().zip(free));
    }

    /// Gives `base_name` to `term`, if that is a `_` and the base name is free.
    fn offer(&mut self, term: &Term, base_name: &str, taken: &mut HashSet<Rc<str>>) {
        if let Term::Var(name) = term
            && Term::is_anonymous(name)
            && taken.insert(base_name.into())
        {
            self.0.insert(name.clone(), base_name.into());
        }
    }

    /// The base name of `variable`. A named variable is its own base name.
    pub fn of(&self, variable: &str) -> String {
        self.0.get(variable).map_or(variable, Rc::as_ref).to_string()
    }
}

/// A name for an element of the list named `list`: `X` for `Xs`, and `R` for `Rest`.
fn member_name(list: &str) -> Option<&str> {
    let name = list.strip_suffix('s').or(list.get(..1))?;
    (name != list && name != "_").then_some(name)
}

fn lettered_base_names() -> impl Iterator<Item = Rc<str>> {
    (0..).map(|index| lettered_base_name(index).into())
}

/// The name with this index among `_A` to `_Z`, then `_A1` to `_Z1`, and so on.
pub fn lettered_base_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    match index / 26 {
        0 => format!("_{letter}"),
        round => format!("_{letter}{round}"),
    }
}

/// The name of the variable that ends `term`: `Xs` for both `Xs` and `[…|Xs]`.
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
