//! Where a ground atom lies in S⁰ ⊆ M_P ⊆ S.

use super::{Verdict, allowed, required};
use crate::logic::{Kind, MAX_DEPTH, Machine, Printer, Term, read_term};
use crate::queens::{Notation, Puzzle};

const MAX_TEXT: usize = 8 * 1024;
/// The answer is wanted at once, and an edited program may never give it.
const MAX_EFFORT: u32 = 5_000_000;

pub struct Classification {
    pub atom: Term,
    pub required: Verdict,
    /// Whether the program proves it, or why that could not be found out.
    pub answer: Result<bool, String>,
    pub allowed: Verdict,
}

/// A ground term, with its numbers in the program's notation whichever way they were typed.
pub fn read_ground(notation: Notation, text: &str) -> Result<Term, String> {
    if text.len() > MAX_TEXT {
        return Err("The text is longer than the limit of 8 KiB.".into());
    }
    let term = read_term(text).map_err(|error| error.to_string())?;
    if let Some(name) = term.variables().first() {
        let name = Printer::BRIEF.print(&Term::var(name));
        return Err(format!("This is not ground: {name} is a variable. Put a constant, such as a, in its place."));
    }
    if notation == Notation::Peano && term.contains(&|part| matches!(part, Term::Int(k) if *k > MAX_DEPTH as i64)) {
        return Err("A number stands for s(…(0)), and terms nest 1,000 deep at most.".into());
    }
    Ok(term.map(&|leaf| {
        let number = Notation::Integer.number(leaf).or(Notation::Peano.number(leaf));
        number.map_or_else(|| leaf.clone(), |number| notation.numeral(number))
    }))
}

pub fn classify_text(puzzle: &Puzzle, text: &str) -> Result<Classification, String> {
    let listing = &puzzle.listing;
    let atom = read_ground(listing.notation, text)?;
    let name = match atom.indicator() {
        Some((name, 4)) if listing.is_specified(&atom) => name,
        Some(("pqs", 4)) => &listing.pqs,
        Some(("pq", 4)) => &listing.pq,
        _ => return Err("The specification speaks only of pqs and pq atoms, each with four arguments.".into()),
    };
    Ok(classify(puzzle, Term::compound(name, atom.args().to_vec())))
}

pub fn classify(puzzle: &Puzzle, atom: Term) -> Classification {
    let listing = &puzzle.listing;
    Classification {
        required: required(listing, &atom),
        allowed: allowed(listing, &atom),
        answer: prove(puzzle, &atom),
        atom,
    }
}

fn prove(puzzle: &Puzzle, atom: &Term) -> Result<bool, String> {
    let mut machine = Machine::new(puzzle.program.clone(), atom).map_err(|fault| fault.to_string())?;
    let mut effort = 0;
    while !machine.at_answer() && machine.kind() != Kind::Done {
        match machine.step() {
            _ if effort > MAX_EFFORT => return Err("The search for a proof was too long to finish.".into()),
            Err(fault) if fault.is_falsity() => machine.abandon(),
            result => result.map_err(|fault| fault.to_string())?,
        }
        effort += machine.effort() + 1;
    }
    Ok(machine.at_answer())
}
