//! Terms and queries as text. Each span of a named variable knows that variable.

use picture::{Light, Span, Text, Tone};
use prolog::{Printer, Term};
use std::rc::Rc;

pub fn variable(name: &Rc<str>) -> Text {
    term(Printer::BRIEF, &Term::Var(name.clone()))
}

pub fn term(printer: Printer, term: &Term) -> Text {
    term_since(printer, term, term)
}

/// Prints `term`, an instance of `earlier`, highlighted wherever a variable of `earlier` has since been bound.
pub fn term_since(printer: Printer, earlier: &Term, term: &Term) -> Text {
    let printed = printer.tokenise(term);
    let mut filled = Vec::new();
    find_filled(earlier, term, &mut filled);

    let words = printed.text();
    let mut owners: Vec<Owner> = vec![Owner::default(); words.len()];
    // Subterms are handled after the terms that contain them, so that a variable within a new value keeps its own name.
    for token in printed.tokens().iter().rev() {
        let bound = filled.iter().find(|place| std::ptr::eq(place.value, token.term));
        let variable = match token.term {
            Term::Var(name) => Some(name),
            _ => bound.map(|place| place.variable),
        };
        let Some(variable) = variable else { continue };
        for owner in &mut owners[token.range.clone()] {
            owner.variable = if Term::is_anonymous(variable) { None } else { Some(variable) };
            if bound.is_some() {
                owner.light = Some(Light::Bound);
            }
        }
    }

    let mut whole = Text::default();
    let mut start = 0;
    for run in owners.chunk_by(Owner::eq) {
        let Owner { variable, light } = run[0];
        let end = start + run.len();
        whole.push_span(Span { variable: variable.cloned(), light, ..Span::new(Tone::Plain, &words[start..end]) });
        start = end;
    }
    whole
}

/// What a byte of a printed term belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Owner<'a> {
    variable: Option<&'a Rc<str>>,
    light: Option<Light>,
}

/// A subterm that stands where a variable stood.
#[derive(Debug)]
struct Filled<'a> {
    variable: &'a Rc<str>,
    value: &'a Term,
}

fn find_filled<'a>(earlier: &'a Term, term: &'a Term, filled: &mut Vec<Filled<'a>>) {
    match (earlier, term) {
        (Term::Var(variable), _) if earlier != term => filled.push(Filled { variable, value: term }),
        (Term::List(old_members, old_tail), Term::List(members, tail)) => {
            for (old, member) in old_members.iter().zip(members.iter()) {
                find_filled(old, member, filled);
            }
            // Lists are flat, so an open tail shows as the members that it gained, or else as a new tail.
            for added in members.iter().skip(old_members.len()) {
                find_filled(old_tail, added, filled);
            }
            if members.len() == old_members.len() {
                find_filled(old_tail, tail, filled);
            }
        }
        // `s(X)` has become a numeral, which is printed in one piece.
        (Term::Compound(_, old_args), Term::Peano(_)) => find_filled(&old_args[0], term, filled),
        _ => {
            for (old, arg) in earlier.args().iter().zip(term.args()) {
                find_filled(old, arg, filled);
            }
        }
    }
}

/// A count of omitted goals, such as `+3 more`.
pub fn more(goals: usize) -> Text {
    format!("+{goals} more").into()
}

/// Joins goals with commas and counts the omitted ones, as in `a, b, +3 more`.
pub fn conjunction(goals: impl IntoIterator<Item = Text>, more: usize) -> Text {
    let mut parts: Vec<Text> = goals.into_iter().collect();
    if more > 0 {
        parts.push(self::more(more));
    }
    Text::join(parts, ", ")
}
