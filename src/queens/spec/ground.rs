//! Makes ground instances.

use crate::logic::Term;

#[derive(Clone, Copy, PartialEq)]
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
    let mut tails = Vec::new();
    term.walk(&mut |part| tails.extend((!part.members().is_empty()).then(|| part.end())));
    // No s, which would read as a numeral.
    const LETTERS: &[u8] = b"abcdefghijklmnopqrtuvwxyz";
    term.map(&|leaf| {
        let Term::Var(name) = leaf else { return leaf.clone() };
        let index = variables.iter().position(|other| other == name).unwrap_or(0);
        let letter = LETTERS[index % LETTERS.len()] as char;
        match (grounding, index / LETTERS.len()) {
            (Grounding::Lists | Grounding::Same, _) if tails.contains(&leaf) => Term::nil(),
            (Grounding::Same, _) => Term::atom("a"),
            (_, 0) => Term::atom(&letter.to_string()),
            (_, round) => Term::atom(&format!("{letter}{round}")),
        }
    })
}
