//! Classifies a ground atom by its membership of the sets S⁰ ⊆ M_P ⊆ S, where M_P is what the program proves.

use super::meaning::{CallGraph, Construct};
use super::{Verdict, allowed, required};
use crate::shape::{PQ, PQS};
use crate::{Notation, Puzzle};
use prolog::{Fault, Kind, MAX_DEPTH, Printer, Probe, ReadError, Term, read_term};
use std::slice;
use thiserror::Error;

const MAX_TEXT: usize = 8 * 1024;
/// The effort limit for a proof. The result is needed at once, and an edited program may never terminate.
const MAX_EFFORT: u32 = 5_000_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Classification {
    pub atom: Term,
    /// Whether the atom is in S⁰.
    pub required: Verdict,
    /// Whether the program proves the atom.
    pub answer: Result<bool, Undecided>,
    /// Whether the atom is in S.
    pub allowed: Verdict,
}

/// Why it is not known whether the program proves an atom.
#[derive(Clone, Debug, PartialEq, Error)]
pub enum Undecided {
    #[error("The search for a proof was too long to finish.")]
    TooLong,
    #[error(transparent)]
    Fault(#[from] Fault),
    #[error(transparent)]
    NotDeclarative(#[from] Construct),
}

/// Why a text is not a ground term, or not an atom of the specification.
#[derive(Clone, Debug, PartialEq, Error)]
pub enum AtomError {
    #[error("The text is longer than the limit of 8 KiB.")]
    TooLong,
    #[error(transparent)]
    Syntax(#[from] ReadError),
    #[error(
        "This is not ground: {} is a variable. Put a constant, such as a, in its place.",
        Printer::BRIEF.print(.variable)
    )]
    NotGround { variable: Term },
    #[error("A number stands for s(…(0)), and terms nest 1,000 deep at most.")]
    NumberTooLarge,
    #[error("The specification speaks only of pqs and pq atoms, each with four arguments.")]
    Unspecified,
}

/// Reads a ground term and converts its numbers, whether decimal or Peano, to the program's notation.
pub fn read_ground(notation: &Notation, text: &str) -> Result<Term, AtomError> {
    if text.len() > MAX_TEXT {
        return Err(AtomError::TooLong);
    }
    let term = read_term(text)?;
    if let Some(name) = term.variables().first() {
        return Err(AtomError::NotGround { variable: Term::var(name) });
    }
    let nests_too_deep = |part: &Term| matches!(part, Term::Int(number) if *number > MAX_DEPTH as i64);
    if notation.is_unary() && term.contains(nests_too_deep) {
        return Err(AtomError::NumberTooLarge);
    }
    Ok(term.map(|leaf| match Notation::Integer.number(leaf).or(Notation::Peano.number(leaf)) {
        Some(number) => notation.numeral(number),
        None => leaf.clone(),
    }))
}

/// Reads an atom and classifies it. The text may use either the program's names for `pqs` and `pq` or the paper's.
pub fn classify_text(puzzle: &Puzzle, text: &str) -> Result<Classification, AtomError> {
    let listing = puzzle.listing();
    let typed = read_ground(&listing.notation, text)?;
    let atom = if listing.is_specified(&typed) {
        typed
    } else if typed.indicator() == Some(PQS) {
        Term::compound(&listing.pqs, typed.args().to_vec())
    } else if typed.indicator() == Some(PQ) {
        Term::compound(&listing.pq, typed.args().to_vec())
    } else {
        return Err(AtomError::Unspecified);
    };
    Ok(classify(puzzle, atom))
}

/// Classifies `atom`, which must be a ground `pqs` or `pq` atom.
pub fn classify(puzzle: &Puzzle, atom: Term) -> Classification {
    Classification {
        required: required(puzzle.listing(), &atom),
        answer: prove(puzzle, &atom),
        allowed: allowed(puzzle.listing(), &atom),
        atom,
    }
}

fn prove(puzzle: &Puzzle, atom: &Term) -> Result<bool, Undecided> {
    if let Some(construct) = CallGraph::of(puzzle.listing()).construct_behind(atom) {
        return Err(construct.into());
    }
    let mut probe = Probe::new(puzzle.program().clone(), slice::from_ref(atom));
    let mut effort = 0;
    while !probe.inspector().at_answer() && probe.inspector().kind() != Kind::Done {
        if effort > MAX_EFFORT {
            return Err(Undecided::TooLong);
        }
        match probe.step() {
            Ok(()) => {}
            Err(fault) if fault.is_falsity() => probe.abandon(),
            Err(fault) => return Err(fault.into()),
        }
        effort += probe.effort() + 1;
    }
    Ok(probe.inspector().at_answer())
}
