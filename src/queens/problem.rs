//! Any program with its query: all that fixes a search. Some have a board and layers.

use super::listing::read_source;
use super::query::{Numeral, QueryError, Translation, read_query};
use super::{Goal, Listing, ListingError, Puzzle, Square, Version};
use crate::prolog::{Machine, Position, Program, Rule, Source, Term};
use crate::timeline::{Timeline, Tree};
use std::rc::Rc;
use thiserror::Error;

/// The options that choose a search.
#[derive(Clone, Copy, Debug)]
pub struct Request<'a> {
    /// It takes the place of `version`.
    pub source: Option<&'a str>,
    pub version: Version,
    /// It takes the place of `n` and `queens`.
    pub query: Option<&'a str>,
    pub n: usize,
    pub queens: usize,
    pub rule: Rule,
}

#[derive(Clone, Debug, PartialEq, Error)]
pub enum ProblemError {
    #[error(transparent)]
    Source(#[from] ListingError),
    #[error(transparent)]
    Query(#[from] QueryError),
}

/// Why what was asked for needs Frühwirth's program.
#[derive(Clone, Copy, Debug, PartialEq, Error)]
pub enum NoSpecification {
    #[error("The specification is about Frühwirth’s program and a pqs or pq goal, and this search is of another kind.")]
    NoLayers,
    #[error(
        "The specification is about atoms that have a number and then Cs, Us and Ds. \
        This copy counts with a list, or has its arguments in another order."
    )]
    OtherForm,
}

#[derive(Debug)]
pub struct Problem {
    program: Rc<Program>,
    query: Vec<Term>,
    numeral: Option<Numeral>,
    puzzle: Option<Rc<Puzzle>>,
    has_usual_query: bool,
    offers: Vec<String>,
}

impl Problem {
    pub fn read(request: Request) -> Result<Problem, ProblemError> {
        let text = read_source(request.source.unwrap_or(request.version.source()))?;
        let problem = Problem::of(&text, request)?;
        if request.query.is_some() {
            problem.program.check_order(&problem.query).map_err(QueryError::Order)?;
        }
        Ok(Problem { offers: text.queries(), ..problem })
    }

    fn of(text: &Source, request: Request) -> Result<Problem, ProblemError> {
        let clauses = text.clauses();
        let listing = Listing::find(&clauses)?;
        let version = if request.source.is_none() { Some(request.version) } else { None };
        let Some(query) = request.query else {
            return match listing {
                Some(listing) => {
                    let goal = Goal::usual(&listing, request.n, request.queens);
                    Ok(Puzzle::new(text, listing, goal, request.rule, version).into())
                }
                None if clauses.is_empty() => Err(ListingError::Empty.into()),
                None => Ok(Problem::general(text, Vec::new(), request.rule)),
            };
        };
        let typed = read_query(text, query)?;
        let Some(listing) = listing else { return Ok(Problem::general(text, typed.conjuncts(), request.rule)) };
        let translation = Translation::new(&listing, &typed)?;
        let problem = match Goal::of(&listing, &translation, request.n) {
            Some(goal) => Puzzle::new(text, Listing { clauses, ..listing }, goal, request.rule, version).into(),
            None => Problem::general(text, translation.query.conjuncts(), request.rule),
        };
        Ok(Problem { numeral: translation.example, has_usual_query: true, ..problem })
    }

    /// Each use of a clause is a spy point, and so a node of the compact tree.
    fn general(text: &Source, query: Vec<Term>, rule: Rule) -> Problem {
        Problem {
            program: Rc::new(Program::new(&text.clauses(), rule, |_| true).with_declarations(text)),
            query,
            numeral: None,
            puzzle: None,
            has_usual_query: false,
            offers: Vec::new(),
        }
    }

    /// Whether the program is a copy of Frühwirth's, and so runs without the option `query`.
    pub fn has_usual_query(&self) -> bool {
        self.has_usual_query
    }

    /// The queries that stand in the program's text.
    pub fn offers(&self) -> &[String] {
        &self.offers
    }

    /// Whether the query names any of the program's own predicates.
    pub fn is_query_about_program(&self) -> bool {
        let mut named = self.query.iter().flat_map(Term::subterms).filter_map(Term::indicator);
        named.any(|predicate| self.program.clauses().iter().any(|clause| clause.defines(predicate)))
    }

    /// Its goals, left to right. There are none while the program waits for a query.
    pub fn query(&self) -> &[Term] {
        &self.query
    }

    /// A decimal number of the query that was read as the program writes it.
    pub fn numeral(&self) -> Option<&Numeral> {
        self.numeral.as_ref()
    }

    /// Its reading as n queens. None where there are no board and layers.
    pub fn puzzle(&self) -> Option<&Rc<Puzzle>> {
        self.puzzle.as_ref()
    }

    /// The puzzle, if the paper's specification speaks of it.
    pub fn specified(&self) -> Result<&Rc<Puzzle>, NoSpecification> {
        let puzzle = self.puzzle().ok_or(NoSpecification::NoLayers)?;
        if puzzle.listing().has_papers_form() { Ok(puzzle) } else { Err(NoSpecification::OtherForm) }
    }

    /// A machine at step 0.
    pub fn machine(&self) -> Machine {
        Machine::new(self.program.clone(), &self.query)
    }

    pub fn timeline(&self) -> Timeline {
        match &self.puzzle {
            Some(puzzle) => puzzle.timeline(),
            None => Timeline::new(self.machine()),
        }
    }

    /// The compact tree around `position`. A node's label is the square of the queen placed there, if one is.
    pub fn tree(&self, timeline: &mut Timeline, position: &Position) -> Tree<Option<Square>> {
        match &self.puzzle {
            Some(puzzle) => puzzle.tree(timeline, position),
            None => timeline.tree(position, |_, _, _| None),
        }
    }
}

impl From<Puzzle> for Problem {
    fn from(puzzle: Puzzle) -> Problem {
        let program = puzzle.program().clone();
        Problem {
            program,
            query: vec![puzzle.query()],
            numeral: None,
            puzzle: Some(Rc::new(puzzle)),
            has_usual_query: true,
            offers: Vec::new(),
        }
    }
}
