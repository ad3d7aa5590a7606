//! Readable names for the variables that a program writes as `_`.

use super::{Clause, Term};
use std::rc::Rc;

/// For each `_` that has one, a name unused in its clause: `U` for the `_` in `[_|Us]`, and `Us`
/// for one that ends an argument which another clause of the predicate ends with `Us`.
pub fn stems(clauses: &[Clause]) -> Vec<(Rc<str>, String)> {
    let named = |term: &Term| match term.end() {
        Term::Var(name) if !Term::is_anonymous(name) => Some(name.to_string()),
        _ => None,
    };
    let mut stems = Vec::new();
    // The work is quadratic, and nobody reads the variables of a huge program.
    for clause in clauses.iter().take(64) {
        let mut taken = Vec::new();
        clause.atoms().for_each(|atom| atom.walk(&mut |part| taken.extend(named(part))));
        for atom in clause.atoms().take(16) {
            for (place, arg) in atom.args().iter().enumerate().take(16) {
                let mut siblings = clauses.iter().take(64).filter(|other| other.head.indicator() == atom.indicator());
                let Some(list) = named(arg).or_else(|| siblings.find_map(|other| named(&other.head.args()[place])))
                else {
                    continue;
                };
                let member = list.strip_suffix('s').map(str::to_string);
                for (term, stem) in [(arg.members().first(), member), (Some(arg.end()), Some(list))] {
                    if let (Some(Term::Var(name)), Some(stem)) = (term, stem)
                        && Term::is_anonymous(name)
                        && !taken.contains(&stem)
                    {
                        taken.push(stem.clone());
                        stems.push((name.clone(), stem));
                    }
                }
            }
        }
    }
    stems
}
