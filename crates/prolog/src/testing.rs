//! Helpers for tests.

use super::{Engine, Program, Rule, Term, read_program, read_term};
use fastrand::Rng;
use std::rc::Rc;

pub fn term(text: &str) -> Term {
    read_term(text).unwrap()
}

/// The goals of a conjunction.
pub fn goals(text: &str) -> Vec<Term> {
    term(text).conjuncts()
}

pub fn program(source: &str, rule: Rule) -> Rc<Program> {
    Rc::new(Program::new(&read_program(source).unwrap(), rule, |_| false))
}

pub fn engine(source: &str, query: &str) -> Engine {
    Engine::new(program(source, Rule::Leftmost), &goals(query))
}

/// A term at most `depth` deep, whose atoms and functors are among `names`.
pub fn random_term(rng: &mut Rng, depth: u32, names: &[&str]) -> Term {
    let name = names[rng.usize(..names.len())];
    let parts = |rng: &mut Rng| (0..rng.usize(1..=2)).map(|_| random_term(rng, depth - 1, names)).collect();
    let numbers = [Term::Int(0), Term::Int(-1), Term::Int(7), Term::Peano(1), Term::Peano(2)];
    let shapes = if depth == 0 { 4 } else { 9 };
    match rng.u32(..shapes) {
        0 | 1 => Term::var(["X", "Y", "Z"][rng.usize(..3)]),
        2 => Term::atom(name),
        3 => numbers[rng.usize(..numbers.len())].clone(),
        4 => Term::list(parts(rng), random_term(rng, depth - 1, names)),
        _ => Term::compound(name, parts(rng)),
    }
}

/// An engine for Frühwirth's n queens program on a board of width `n`. Its search is long and backtracks a lot.
pub fn queens(n: usize, rule: Rule) -> Engine {
    let source = "pqs(0,_,_,_). pqs(s(I),Cs,Us,[_|Ds]) :- pqs(I,Cs,[_|Us],Ds), pq(s(I),Cs,Us,Ds).
        pq(I,[I|_],[I|_],[I|_]). pq(I,[_|Cs],[_|Us],[_|Ds]) :- pq(I,Cs,Us,Ds).";
    let query = format!("pqs({}0{},[{}],_,_)", "s(".repeat(n), ")".repeat(n), vec!["_"; n].join(","));
    Engine::new(program(source, rule), &goals(&query))
}
