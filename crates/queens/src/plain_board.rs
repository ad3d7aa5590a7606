//! The board of a search that has no layers. It is read from the term in the query that holds the placement.

use super::{Arrangement, DomainBoard, MAX_N, ordinary};
use prolog::{GoalId, Inspector, Probe, Term};
use thiserror::Error;

/// The limits on the trial run that finds the size of a solver's board.
const TRIAL_STEPS: u32 = 20_000;
const TRIAL_EFFORT: u32 = 2_000_000;
/// The trial run reads the board at each of this many steps, then at this interval, and at an answer.
const TRIAL_STRIDE: u32 = 64;
/// A message quotes this many characters of a name.
const QUOTED_LENGTH: usize = 40;

#[derive(Clone, Debug, PartialEq, Error)]
#[error("The option board must name a variable of the query, and the query has no “{name}”.")]
pub struct BoardError {
    name: String,
}

/// Where the query keeps its placement.
#[derive(Clone, Debug, PartialEq)]
pub enum Holder {
    Variable(String),
    /// The `Qs` argument of the first goal, which is `queens(N,Qs)`.
    QueensGoal,
}

impl Holder {
    pub fn named(name: &str, query: &[Term]) -> Result<Holder, BoardError> {
        if query.iter().flat_map(Term::variables).any(|variable| *variable == *name && !Term::is_anonymous(name)) {
            Ok(Holder::Variable(name.into()))
        } else {
            Err(BoardError { name: name.chars().take(QUOTED_LENGTH).collect() })
        }
    }

    fn read(&self, inspector: &Inspector) -> Arrangement {
        self.term(inspector).map(|term| Arrangement::read(&term)).unwrap_or_default()
    }

    fn term(&self, inspector: &Inspector) -> Option<Term> {
        let cell = match self {
            Holder::Variable(name) => {
                inspector.query_variables().find(|(other, _)| **other == **name).map(|(_, cell)| cell)
            }
            Holder::QueensGoal => Some(inspector.arg(GoalId::FIRST, ordinary::PLACEMENT)),
        };
        cell.map(|cell| inspector.term(cell))
    }
}

#[derive(Debug)]
pub struct PlainBoard {
    holder: Holder,
    n: usize,
}

impl PlainBoard {
    /// Finds the board's size with a trial run. It is the size of the first answer, if that comes soon. Otherwise it is
    /// large enough for the numbers in the query and the queens placed so far, or `usual_n` if there are none.
    pub fn measure(holder: Holder, query: &[Term], mut probe: Probe, usual_n: usize) -> PlainBoard {
        let mut seen = 0;
        let mut effort = 0;
        for step in 0..TRIAL_STEPS {
            if step < TRIAL_STRIDE || step.is_multiple_of(TRIAL_STRIDE) || probe.inspector().at_answer() {
                seen = seen.max(holder.read(probe.inspector()).n);
            }
            if probe.inspector().at_answer() && seen > 0 {
                return PlainBoard { holder, n: seen };
            }
            if effort > TRIAL_EFFORT || probe.step().is_err() {
                break;
            }
            effort += probe.effort();
        }
        let n = seen.max(largest_size_in(query));
        PlainBoard { holder, n: if n > 0 { n } else { usual_n } }
    }

    pub fn of_size(holder: Holder, n: usize) -> PlainBoard {
        PlainBoard { holder, n }
    }

    pub fn n(&self) -> usize {
        self.n
    }

    /// Reads the queens at one step. The board grows beyond `n` only if a queen would otherwise be off it.
    pub fn read(&self, inspector: &Inspector) -> Arrangement {
        let arrangement = self.holder.read(inspector);
        let n = arrangement.queens.iter().map(|queen| queen.row.max(queen.column)).fold(self.n, usize::max);
        Arrangement { n, ..arrangement }
    }

    /// Reads the squares that are left to each row of a board of size `n`, if the solver gives its queens domains.
    pub fn domains(&self, inspector: &Inspector, n: usize) -> Option<DomainBoard> {
        DomainBoard::read(inspector, n, |inspector| self.holder.term(inspector))
    }
}

fn largest_size_in(query: &[Term]) -> usize {
    let mut largest = 0;
    for term in query.iter().flat_map(Term::subterms) {
        if let Term::Int(number) = *term
            && let Ok(size @ ..=MAX_N) = usize::try_from(number)
        {
            largest = largest.max(size);
        }
    }
    largest
}
