//! A program with its query: all that fixes a search.

use super::{Listing, Version};
use crate::logic::{Machine, Program, Rule, Term};
use std::rc::Rc;

pub const MAX_N: usize = 32;

pub struct Puzzle {
    pub n: usize,
    pub queens: usize,
    pub listing: Listing,
    pub program: Rc<Program>,
    /// Which built-in program this is, unless it was read from the user's text.
    pub version: Option<Version>,
    pub(super) pqs: usize,
    pub(super) pq: usize,
}

impl Puzzle {
    pub fn built_in(version: Version, rule: Rule, n: usize, queens: usize) -> Puzzle {
        let puzzle = Puzzle::read(version.source(), rule, n, queens).expect("the built-in programs read");
        Puzzle { version: Some(version), ..puzzle }
    }

    pub fn read(source: &str, rule: Rule, n: usize, queens: usize) -> Result<Puzzle, String> {
        let listing = Listing::read(source)?;
        let program = Rc::new(Program::new(&listing.clauses, rule, &|clause| listing.places(clause)));
        let id = |name: &str| program.predicate((name, 4)).expect("a listing defines both predicates");
        Ok(Puzzle { n, queens, pqs: id(&listing.pqs), pq: id(&listing.pq), listing, program, version: None })
    }

    /// `pqs(i, [C1,…,Cn], Us0, Ds0)`.
    pub fn query(&self) -> Term {
        let columns = Term::list((1..=self.n).map(|k| Term::var(&format!("C{k}"))).collect(), Term::nil());
        let queens = self.listing.notation.numeral(self.queens);
        Term::compound(&self.listing.pqs, vec![queens, columns, Term::var("Us0"), Term::var("Ds0")])
    }

    pub fn machine(&self) -> Machine {
        Machine::new(self.program.clone(), &self.query()).unwrap_or_else(|_| unreachable!("a listing defines pqs"))
    }

    /// Whether the queens go in from the bottom: `pq` is selected before the recursive `pqs`.
    pub fn upwards(&self) -> bool {
        let listing = &self.listing;
        let mut recursive = listing.clauses.iter().filter(|c| listing.is_pqs(&c.head) && c.calls((&listing.pqs, 4)));
        recursive.next().is_some_and(|clause| {
            let mut goals = self.program.rule.order(&clause.body).into_iter().map(|place| &clause.body[place]);
            goals.find(|goal| listing.is_specified(goal)).is_some_and(|goal| listing.is_pq(goal))
        })
    }

    /// Whether `pq` tries a square before it walks on. If not, the squares behind it are still untried.
    pub fn places_first(&self) -> bool {
        let listing = &self.listing;
        listing.clauses.iter().find(|clause| listing.is_pq(&clause.head)).is_some_and(|first| listing.places(first))
    }

    /// The queen that a term names, if there is a row for it.
    pub fn queen(&self, term: &Term) -> Option<usize> {
        self.listing.notation.number(term).filter(|row| (1..=self.n).contains(row))
    }

    /// The first n members of one of the machine's lists, as numbers.
    pub fn numbers(&self, machine: &Machine, mut list: crate::logic::Cell) -> Vec<Option<usize>> {
        let mut numbers = vec![None; self.n];
        for number in &mut numbers {
            let Some((member, tail)) = machine.heap().split(list) else { break };
            if !member.is_var() {
                *number = self.listing.notation.number(&machine.term(member));
            }
            list = tail;
        }
        numbers
    }

    /// The query's `Cs`: member k is the row of the queen in column k.
    pub fn columns(&self, machine: &Machine) -> Vec<Option<usize>> {
        self.numbers(machine, machine.arg(0, 1))
    }
}
