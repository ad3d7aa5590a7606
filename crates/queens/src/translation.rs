//! Rewrites the decimal numbers of a query as the program writes them.

use super::Listing;
use prolog::{Indicator, MAX_DEPTH, Term};
use thiserror::Error;

const UNIFY: Indicator = Indicator::new("=", 2);

#[derive(Clone, Copy, Debug, PartialEq, Error)]
#[error("In this query a number stands for s(…(0)), and terms nest 1,000 deep at most.")]
pub struct NumberTooLarge;

/// A decimal number of the query, and the term that the program gets for it.
#[derive(Clone, Debug, PartialEq)]
pub struct Numeral {
    pub number: usize,
    pub term: Term,
}

/// A query in which the numbers meant for `pqs` and `pq` are written as the program writes them.
#[derive(Clone, Debug, PartialEq)]
pub struct Translation {
    pub query: Term,
    /// The first number that had to be rewritten.
    pub example: Option<Numeral>,
}

impl Translation {
    pub fn new(listing: &Listing, typed: &Term) -> Result<Translation, NumberTooLarge> {
        let mut translator = Translator { listing, example: None };
        let is_about_queens = typed.contains(|part| listing.is_specified(part));
        let query = if is_about_queens { translator.goal(typed)? } else { typed.clone() };
        Ok(Translation { query, example: translator.example })
    }
}

#[derive(Debug)]
struct Translator<'a> {
    listing: &'a Listing,
    example: Option<Numeral>,
}

impl Translator<'_> {
    /// Translates the numbers in `pqs`, `pq` and `=` goals. Other goals, such as `length(Cs,4)`, keep their integers.
    fn goal(&mut self, goal: &Term) -> Result<Term, NumberTooLarge> {
        let Term::Compound(name, args) = goal else { return Ok(goal.clone()) };
        let takes_numerals = self.listing.is_specified(goal) || goal.indicator() == Some(UNIFY);
        let mut translated = Vec::new();
        for (place, arg) in args.iter().enumerate() {
            translated.push(if self.listing.is_pqs(goal) && place == self.listing.arguments_of(goal).number {
                self.count(arg)?
            } else if takes_numerals {
                self.numerals(arg)?
            } else {
                self.goal(arg)?
            });
        }
        Ok(Term::compound(name, translated))
    }

    fn count(&mut self, term: &Term) -> Result<Term, NumberTooLarge> {
        let Some(number) = natural(term)? else { return self.numerals(term) };
        let count = self.listing.notation.count(number);
        self.note(term, number, &count);
        Ok(count)
    }

    fn numerals(&mut self, term: &Term) -> Result<Term, NumberTooLarge> {
        let notation = &self.listing.notation;
        if !notation.is_unary() {
            return Ok(term.clone());
        }
        for part in term.subterms() {
            if let Some(number) = natural(part)? {
                self.note(part, number, &notation.numeral(number));
            }
        }
        Ok(term.map(|leaf| match natural(leaf) {
            Ok(Some(number)) => notation.numeral(number),
            Ok(None) | Err(_) => leaf.clone(),
        }))
    }

    fn note(&mut self, typed: &Term, number: usize, term: &Term) {
        if term != typed {
            self.example.get_or_insert_with(|| Numeral { number, term: term.clone() });
        }
    }
}

/// The natural number that `term` represents, as either an integer or a Peano numeral.
fn natural(term: &Term) -> Result<Option<usize>, NumberTooLarge> {
    match *term {
        Term::Int(number) if number > MAX_DEPTH as i64 => Err(NumberTooLarge),
        Term::Int(number) => Ok(usize::try_from(number).ok()),
        Term::Peano(number) => Ok(Some(number as usize)),
        _ => Ok(None),
    }
}
