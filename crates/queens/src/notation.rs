//! How a program writes its numbers.

use prolog::Term;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Notation {
    /// Peano numerals such as `s(s(0))`, as in the paper.
    Peano,
    Integer,
    /// Peano numerals with other names, such as `s(s(z))` or `succ(succ(0))`.
    Successors {
        zero: Term,
        successor: Rc<str>,
    },
    /// Queens are integers, and `pqs` counts the rows with the list `[n,…,1]`.
    Labels,
}

impl Notation {
    /// The term that represents `number`, such as a queen's number.
    pub fn numeral(&self, number: usize) -> Term {
        match self {
            Notation::Peano => Term::peano(number as u32),
            Notation::Integer | Notation::Labels => Term::Int(number as i64),
            Notation::Successors { zero, successor } => {
                (0..number).fold(zero.clone(), |numeral, _| Term::compound(successor, vec![numeral]))
            }
        }
    }

    /// The natural number that `term` stands for.
    pub fn number(&self, term: &Term) -> Option<usize> {
        match (self, term) {
            (Notation::Successors { zero, successor }, _) => successors_of(zero, successor, term),
            (_, Term::Int(0)) => Some(0),
            (Notation::Peano, Term::Peano(number)) => Some(*number as usize),
            // Limit numbers to 32 bits, so that the browser and a native build agree.
            (Notation::Integer | Notation::Labels, Term::Int(number)) => {
                usize::try_from(i32::try_from(*number).ok()?).ok()
            }
            _ => None,
        }
    }

    /// The count argument that makes `pqs` place this many queens.
    pub fn count(&self, queens: usize) -> Term {
        match self {
            Notation::Labels => Term::list((1..=queens).rev().map(|queen| self.numeral(queen)).collect(), Term::nil()),
            Notation::Peano | Notation::Integer | Notation::Successors { .. } => self.numeral(queens),
        }
    }

    /// The inverse of [`Notation::count`].
    pub fn queens_in(&self, count: &Term) -> Option<usize> {
        match self {
            Notation::Labels => Some(count.members().len()).filter(|&queens| self.count(queens) == *count),
            Notation::Peano | Notation::Integer | Notation::Successors { .. } => self.number(count),
        }
    }

    /// A copy of `term` with an integer for each numeral.
    pub fn in_decimal(&self, term: &Term) -> Term {
        if let Some(number) = self.number(term) {
            return Term::Int(number as i64);
        }
        let of_all = |parts: &[Term]| parts.iter().map(|part| self.in_decimal(part)).collect();
        match term {
            Term::Compound(name, args) => Term::compound(name, of_all(args)),
            Term::List(members, end) => Term::list(of_all(members), self.in_decimal(end)),
            leaf => leaf.clone(),
        }
    }

    /// Whether numbers are nested successor terms, so that the program does not treat the integer `3` as a number.
    pub fn is_unary(&self) -> bool {
        matches!(self, Notation::Peano | Notation::Successors { .. })
    }
}

fn successors_of(zero: &Term, successor: &str, mut term: &Term) -> Option<usize> {
    let mut number = 0;
    while let Term::Compound(name, args) = term
        && let [predecessor] = &args[..]
        && name.as_ref() == successor
    {
        number += 1;
        term = predecessor;
    }
    (term == zero).then_some(number)
}
