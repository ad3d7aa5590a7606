//! Makes ground instances.

use prolog::Term;

/// The constants that replace variables. The letter s is omitted, because it would look like the successor functor.
const LETTERS: &[u8] = b"abcdefghijklmnopqrtuvwxyz";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grounding {
    /// Open lists are closed, and other variables become distinct constants.
    Lists,
    /// Every variable becomes a distinct constant.
    Distinct,
    /// Open lists are closed, and other variables all become one constant.
    Same,
}

pub fn ground(term: &Term, grounding: Grounding) -> Term {
    let variables = term.variables();
    let tails: Vec<&Term> = term.subterms().filter(|part| !part.members().is_empty()).map(Term::end).collect();
    term.map(|leaf| {
        let Term::Var(name) = leaf else { return leaf.clone() };
        match grounding {
            Grounding::Lists | Grounding::Same if tails.contains(&leaf) => Term::nil(),
            Grounding::Same => constant(0),
            Grounding::Lists | Grounding::Distinct => {
                constant(variables.iter().take_while(|&earlier| earlier != name).count())
            }
        }
    })
}

/// The constant with this index in the sequence a to z, then a1 to z1, and so on.
fn constant(index: usize) -> Term {
    let letter = char::from(LETTERS[index % LETTERS.len()]);
    match index / LETTERS.len() {
        0 => Term::atom(&letter.to_string()),
        round => Term::atom(&format!("{letter}{round}")),
    }
}
