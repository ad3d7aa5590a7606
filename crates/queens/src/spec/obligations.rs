//! The paper's three proof obligations, checked on a finite set of ground instances.

use super::Exclusion;
use super::check::Check;
use super::meaning::Construct;
use crate::Puzzle;
use prolog::timeline::ready_if;
use prolog::{Clause, Fault, Numerals, Printer};
use std::rc::Rc;
use std::task::Poll;
use thiserror::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obligation {
    /// S is a model of each clause.
    Model,
    /// Each atom of S⁰ is the head of a clause's instance whose body is in S⁰.
    Covered,
    /// Each body atom has a lower level than its head.
    Recurrent,
}

impl Obligation {
    pub const ALL: [Obligation; 3] = [Obligation::Model, Obligation::Covered, Obligation::Recurrent];
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CheckOutcome {
    /// How many instances were judged.
    pub checked: u64,
    pub counterexample: Option<Counterexample>,
    pub shortfall: Option<Shortfall>,
}

/// Why a check did not cover all of the instances that it should have.
#[derive(Clone, Debug, PartialEq, Error)]
pub enum Shortfall {
    #[error("The program has too many instances to go through.")]
    TooMany,
    #[error("Some instances are too large to check.")]
    TooLarge,
    #[error(transparent)]
    Fault(Fault),
    #[error(transparent)]
    NotDeclarative(Construct),
    #[error("The program calls {predicate}, which has no level and is not plainly finite, so it may not stop.")]
    MayNotStop { predicate: String },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Counterexample {
    /// The instance of a clause, or an atom that no clause covers.
    pub instance: Clause,
    pub reason: Breach,
}

impl Counterexample {
    /// The printer for a counterexample's atoms. Its detail is high, so that they are shown in full.
    pub const PRINTER: Printer<'static> = Printer::new(Numerals::Decimal, 40);

    /// The instance as Prolog text.
    pub fn formula(&self) -> String {
        let head = Self::PRINTER.print(&self.instance.head);
        let body: Vec<String> = self.instance.body.iter().map(|atom| Self::PRINTER.print(atom)).collect();
        if body.is_empty() { format!("{head}.") } else { format!("{head} :- {}.", body.join(", ")) }
    }
}

/// How an instance breaks an obligation. Clauses are numbered from 1.
#[derive(Clone, Debug, PartialEq, Error)]
pub enum Breach {
    #[error("In this instance of clause ({clause}) the head is not in S: {why}.")]
    FactNotAllowed { clause: usize, why: Exclusion },
    #[error("In this instance of clause ({clause}) the body is in S but the head is not in S: {why}.")]
    HeadNotAllowed { clause: usize, why: Exclusion },
    #[error("This atom is in S⁰, but no instance of a clause has it as its head and a body within S⁰.")]
    NotCovered,
    #[error(
        "In this instance of clause ({clause}) the head has level {head}, \
        and a body atom has level {body}, which is not lower."
    )]
    LevelNotLower { clause: usize, head: usize, body: usize },
}

/// Checks the obligations one after another, a little at a time.
#[derive(Debug)]
pub struct Obligations {
    puzzle: Rc<Puzzle>,
    under_way: Option<Check>,
    model: Option<CheckOutcome>,
    covered: Option<CheckOutcome>,
    recurrent: Option<CheckOutcome>,
}

impl Obligations {
    pub fn new(puzzle: Rc<Puzzle>) -> Obligations {
        Obligations { puzzle, under_way: None, model: None, covered: None, recurrent: None }
    }

    /// The outcome for `obligation`, or `None` until its check is finished.
    pub fn outcome(&self, obligation: Obligation) -> Option<&CheckOutcome> {
        match obligation {
            Obligation::Model => self.model.as_ref(),
            Obligation::Covered => self.covered.as_ref(),
            Obligation::Recurrent => self.recurrent.as_ref(),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.first_unfinished().is_none()
    }

    fn first_unfinished(&self) -> Option<Obligation> {
        Obligation::ALL.into_iter().find(|&obligation| self.outcome(obligation).is_none())
    }

    /// Does a small piece of the work.
    pub fn advance(&mut self) -> Poll<()> {
        let Some(obligation) = self.first_unfinished() else { return Poll::Ready(()) };
        let check = self.under_way.get_or_insert_with(|| Check::new(self.puzzle.clone(), obligation));
        let Poll::Ready(outcome) = check.advance() else { return Poll::Pending };
        self.under_way = None;
        match obligation {
            Obligation::Model => self.model = Some(outcome),
            Obligation::Covered => self.covered = Some(outcome),
            Obligation::Recurrent => self.recurrent = Some(outcome),
        }
        ready_if(self.first_unfinished().is_none())
    }
}
