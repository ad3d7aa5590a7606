//! Any program with its query: all that fixes a search. Some have a board and layers.

use super::listing::read_source;
use super::ordinary;
use super::plain_board::{BoardError, Holder, PlainBoard};
use super::query::{Numeral, QueryError, Translation, read_query};
use super::{Arrangement, BuiltInProgram, Goal, Listing, ListingError, Puzzle, Square};
use crate::prolog::{Machine, Position, Program, Rule, Source, Term};
use crate::timeline::{Timeline, Tree};
use std::rc::Rc;
use thiserror::Error;

/// The options that choose a search.
#[derive(Clone, Copy, Debug)]
pub struct Request<'a> {
    /// It takes the place of `program`.
    pub source: Option<&'a str>,
    pub program: BuiltInProgram,
    /// It takes the place of `n` and `queens`.
    pub query: Option<&'a str>,
    /// The variable of the query that holds a placement.
    pub board: Option<&'a str>,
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
    #[error(transparent)]
    Board(#[from] BoardError),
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
    /// Only where there is no puzzle.
    plain_board: Option<PlainBoard>,
    has_usual_query: bool,
    spies_on_queens: bool,
    offers: Vec<String>,
}

impl Problem {
    pub fn read(request: Request) -> Result<Problem, ProblemError> {
        let text = read_source(request.source.unwrap_or(request.program.source()))?;
        let mut problem = Problem::of(&text, request)?;
        if request.query.is_some() {
            problem.program.check_order(&problem.query).map_err(QueryError::Order)?;
        }
        if let Some(name) = request.board {
            problem.show_on_board(name, request.n)?;
        }
        Ok(Problem { offers: text.queries(), ..problem })
    }

    /// A puzzle keeps its own board, and a program that waits for a query has no variables yet.
    fn show_on_board(&mut self, variable: &str, usual_n: usize) -> Result<(), BoardError> {
        if self.query.is_empty() {
            return Ok(());
        }
        let holder = Holder::named(variable, &self.query)?;
        if self.puzzle.is_none() {
            self.plain_board = Some(PlainBoard::measure(holder, &self.query, self.machine(), usual_n));
        }
        Ok(())
    }

    fn of(text: &Source, request: Request) -> Result<Problem, ProblemError> {
        let clauses = text.clauses();
        let listing = Listing::find(&clauses)?;
        let version = if request.source.is_none() { request.program.version() } else { None };
        let is_ordinary =
            request.program.version().is_none() && clauses.iter().any(|clause| clause.defines(ordinary::QUEENS));
        let Some(query) = request.query else {
            return match listing {
                Some(listing) => {
                    let goal = Goal::usual(&listing, request.n, request.queens);
                    Ok(Puzzle::new(text, listing, goal, request.rule, version).into())
                }
                None if is_ordinary => Ok(Problem::ordinary(text, vec![ordinary::usual_query(request.n)], request)),
                None if clauses.is_empty() => Err(ListingError::Empty.into()),
                None => Ok(Problem::general(text, Vec::new(), request.rule)),
            };
        };
        let typed = read_query(text, query)?;
        let Some(listing) = listing else {
            let goals = typed.conjuncts();
            return Ok(if is_ordinary {
                Problem::ordinary(text, goals, request)
            } else {
                Problem::general(text, goals, request.rule)
            });
        };
        let translation = Translation::new(&listing, &typed)?;
        let problem = match Goal::of(&listing, &translation, request.n) {
            Some(goal) => Puzzle::new(text, Listing { clauses, ..listing }, goal, request.rule, version).into(),
            None => Problem::general(text, translation.query.conjuncts(), request.rule),
        };
        Ok(Problem { numeral: translation.example, has_usual_query: true, ..problem })
    }

    /// For `permutation`, `select` and their edited copies. A query that starts with `queens` has a board.
    fn ordinary(text: &Source, query: Vec<Term>, request: Request) -> Problem {
        let mut problem = Problem { has_usual_query: true, ..Problem::general(text, query, request.rule) };
        let Some(goal) = problem.query.first().filter(|goal| goal.indicator() == Some(ordinary::QUEENS)) else {
            return problem;
        };
        problem.plain_board = Some(match ordinary::size_in(goal) {
            Some(n) => PlainBoard::of_size(Holder::QueensGoal, n),
            None => PlainBoard::measure(Holder::QueensGoal, &problem.query, problem.machine(), request.n),
        });
        let clauses = text.clauses();
        if clauses.iter().any(ordinary::places) {
            problem.program = Rc::new(Program::new(&clauses, request.rule, ordinary::places).with_declarations(text));
            problem.spies_on_queens = true;
        }
        problem
    }

    /// Each use of a clause is a spy point, and so a node of the compact tree.
    fn general(text: &Source, query: Vec<Term>, rule: Rule) -> Problem {
        Problem {
            program: Rc::new(Program::new(&text.clauses(), rule, |_| true).with_declarations(text)),
            query,
            numeral: None,
            puzzle: None,
            plain_board: None,
            has_usual_query: false,
            spies_on_queens: false,
            offers: Vec::new(),
        }
    }

    /// Whether the program is a built-in one or a copy of one, and so runs without the option `query`.
    pub fn has_usual_query(&self) -> bool {
        self.has_usual_query
    }

    /// Whether its spy points are the clauses that place a queen, and not all clauses.
    pub fn spies_on_queens(&self) -> bool {
        self.spies_on_queens
    }

    /// The width of its board, with or without layers.
    pub fn board_size(&self) -> Option<usize> {
        match &self.puzzle {
            Some(puzzle) => Some(puzzle.n()),
            None => self.plain_board.as_ref().map(PlainBoard::n),
        }
    }

    /// The queens on its board, where `machine` stands.
    pub fn arrangement(&self, machine: &Machine) -> Option<Arrangement> {
        match &self.puzzle {
            Some(puzzle) => Some(Arrangement::from(&puzzle.columns(machine))),
            None => self.plain_board.as_ref().map(|board| board.read(machine)),
        }
    }

    /// The query that the option `n` gives an ordinary n queens program, unless this is a search of another kind.
    pub fn ordinary_query(&self) -> Option<Term> {
        let board = self.plain_board.as_ref()?;
        let is_ordinary = self.has_usual_query && self.query.first()?.indicator() == Some(ordinary::QUEENS);
        is_ordinary.then(|| ordinary::usual_query(board.n()))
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
            None => timeline.tree(position, |machine, above, node| {
                let board = self.plain_board.as_ref()?;
                machine.restore(above);
                let earlier = board.read(machine).queens;
                machine.restore(node);
                board.read(machine).queens.into_iter().find(|square| !earlier.contains(square))
            }),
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
            plain_board: None,
            has_usual_query: true,
            spies_on_queens: true,
            offers: Vec::new(),
        }
    }
}
