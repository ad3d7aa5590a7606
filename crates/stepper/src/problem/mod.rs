//! A program with its query, which together determine a search. Some searches have a board, and some boards have
//! layers.

mod comparison;
mod inside;
mod reading;
mod solutions;
mod state;
#[cfg(test)]
mod tests;

pub use comparison::{Comparison, Counts, Entrant, LARGEST_COMPARED, MOST_COMPARED_STEPS, Omission, Series, Steps};
pub use inside::InsideError;
pub use reading::{QueryError, SourceError};
pub use solutions::{Ending, Solution, Solutions, Tally};
pub use state::State;

use crate::options::By;
use prolog::timeline::{Timeline, Tree};
use prolog::{Constraints, Engine, Inspector, Position, Probe, Program, Rule, Skipped, Source, Term};
use queens::{
    Arrangement, BoardError, BoardQuery, BuiltInProgram, DomainBoard, Holder, Listing, Numeral, PlainBoard, Puzzle,
    Square, Translation, ordinary,
};
use reading::{read_query, read_source};
use std::rc::Rc;
use thiserror::Error;

/// The effort of the trial run that looks for domains, which is enough for a few thousand steps.
const TRIAL_EFFORT: u32 = 200_000;
const EFFORT_PER_STEP: u32 = 32;

/// The options that choose a search.
#[derive(Clone, Copy, Debug)]
pub struct Request<'a> {
    /// The text of the user's program, which replaces `program`.
    pub source: Option<&'a str>,
    pub program: BuiltInProgram,
    /// The user's query, which replaces the one made from `n` and `queens`.
    pub query: Option<&'a str>,
    /// The variable of the query that holds a placement.
    pub board: Option<&'a str>,
    /// The steps that lead into an inner search, which then takes the place of the whole.
    pub inside: &'a [u64],
    pub n: usize,
    pub queens: usize,
    pub rule: Rule,
}

#[derive(Clone, Debug, PartialEq, Error)]
pub enum ProblemError {
    #[error(transparent)]
    Source(#[from] SourceError),
    #[error(transparent)]
    Query(#[from] QueryError),
    #[error(transparent)]
    Board(#[from] BoardError),
    #[error(transparent)]
    Inside(#[from] InsideError),
}

/// Why the paper's specification says nothing about a search.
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
    /// Step 0 of the inner search that is run in place of the query.
    inner: Option<Engine>,
    family: Family,
    board: BoardKind,
    offers: Vec<String>,
    skipped: Vec<Skipped>,
    may_call_library: bool,
    has_domains: bool,
}

/// What the text of a program has been recognised as.
#[derive(Debug)]
enum Family {
    /// Frühwirth's program or a copy. `numeral` is the first decimal number of the query that was rewritten in the
    /// program's notation.
    Fruehwirth {
        numeral: Option<Numeral>,
    },
    /// `permutation`, `select`, `constraints`, or an edited copy of one.
    OrdinaryQueens,
    Other,
}

/// The three kinds of search. Each has its own default screen.
#[derive(Debug)]
enum BoardKind {
    Layered(Rc<Puzzle>),
    Plain { board: PlainBoard, spy_points: SpyPoints },
    None,
}

/// The clauses at which `by=queen` stops, and which make the nodes of the compact tree.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SpyPoints {
    /// The clauses that place a queen, or the steps of labelling.
    Placements,
    AllClauses,
}

impl Problem {
    pub fn read(request: Request) -> Result<Problem, ProblemError> {
        let text = read_source(request.source.unwrap_or(request.program.source()), request.query)?;
        let mut problem = match Listing::find(&text.clauses()).map_err(SourceError::from)? {
            Some(listing) => Problem::of_fruehwirth(&text, listing, request)?,
            None => Problem::of_other_program(&text, request)?,
        };
        if request.query.is_some() {
            problem.program.check_order(&problem.query).map_err(QueryError::Order)?;
        }
        if let Some(name) = request.board {
            problem.show_on_board(name, request.n)?;
        }
        problem.has_domains = problem.program.may_use_domains(&problem.query) && soon_has_domains(problem.probe());
        if let BoardKind::Plain { spy_points: spy_points @ SpyPoints::AllClauses, .. } = &mut problem.board
            && problem.has_domains
            && text.clauses().iter().flat_map(|clause| &clause.body).chain(&problem.query).any(mentions_labelling)
        {
            // Labelling places the queens, and each of its steps is a spy hit.
            *spy_points = SpyPoints::Placements;
            problem.program = Rc::new(Program::new(&text.clauses(), request.rule, |_| false).with_declarations(&text));
        }
        for &step in request.inside {
            problem.inner = Some(inside::inner_search(problem.timeline(), step)?);
            problem.board = BoardKind::None;
        }
        let may_call_library = problem.program.may_call_library(&problem.query);
        Ok(Problem { offers: text.queries(), skipped: text.skipped().to_vec(), may_call_library, ..problem })
    }

    fn of_fruehwirth(text: &Source, listing: Listing, request: Request) -> Result<Problem, QueryError> {
        let version = if request.source.is_none() { request.program.version() } else { None };
        let Some(query) = request.query else {
            let goal = BoardQuery::usual(&listing, request.n, request.queens);
            return Ok(Puzzle::new(text, listing, goal, request.rule, version).into());
        };
        let translation = Translation::new(&listing, &read_query(text, query)?)?;
        let problem = match BoardQuery::of(&listing, &translation, request.n) {
            Some(goal) => Puzzle::new(text, listing.with_all(text.clauses()), goal, request.rule, version).into(),
            None => Problem::without_board(text, translation.query.conjuncts(), request.rule),
        };
        Ok(Problem { family: Family::Fruehwirth { numeral: translation.example }, ..problem })
    }

    fn of_other_program(text: &Source, request: Request) -> Result<Problem, ProblemError> {
        let clauses = text.clauses();
        let is_ordinary =
            request.program.version().is_none() && clauses.iter().any(|clause| clause.defines(ordinary::QUEENS));
        let query = match request.query {
            Some(query) => read_query(text, query)?.conjuncts(),
            None if is_ordinary => vec![ordinary::usual_query(request.n)],
            None if clauses.is_empty() => return Err(SourceError::Empty.into()),
            None => Vec::new(),
        };
        Ok(if is_ordinary {
            Problem::of_ordinary_queens(text, query, request)
        } else {
            Problem::without_board(text, query, request.rule)
        })
    }

    /// The problem for an ordinary n queens program. It has a board if the query starts with a `queens` goal.
    fn of_ordinary_queens(text: &Source, query: Vec<Term>, request: Request) -> Problem {
        let mut problem =
            Problem { family: Family::OrdinaryQueens, ..Problem::without_board(text, query, request.rule) };
        let Some(goal) = problem.query.first().filter(|goal| goal.indicator() == Some(ordinary::QUEENS)) else {
            return problem;
        };
        let board = match ordinary::size_in(goal) {
            Some(n) => PlainBoard::of_size(Holder::QueensGoal, n),
            None => PlainBoard::measure(Holder::QueensGoal, &problem.query, problem.probe(), request.n),
        };
        let clauses = text.clauses();
        let mut spy_points = SpyPoints::AllClauses;
        if clauses.iter().any(ordinary::places) {
            problem.program = Rc::new(Program::new(&clauses, request.rule, ordinary::places).with_declarations(text));
            spy_points = SpyPoints::Placements;
        }
        Problem { board: BoardKind::Plain { board, spy_points }, ..problem }
    }

    fn without_board(text: &Source, query: Vec<Term>, rule: Rule) -> Problem {
        let program = Rc::new(Program::new(&text.clauses(), rule, |_| true).with_declarations(text));
        Problem {
            program,
            query,
            inner: None,
            family: Family::Other,
            board: BoardKind::None,
            offers: Vec::new(),
            skipped: Vec::new(),
            may_call_library: false,
            has_domains: false,
        }
    }

    /// Shows the value of the query's `variable` on a plain board. This changes nothing for a puzzle, which keeps its
    /// own board, or for a program that has no query yet.
    fn show_on_board(&mut self, variable: &str, usual_n: usize) -> Result<(), BoardError> {
        if self.query.is_empty() {
            return Ok(());
        }
        let holder = Holder::named(variable, &self.query)?;
        if self.puzzle().is_none() {
            let board = PlainBoard::measure(holder, &self.query, self.probe(), usual_n);
            self.board = BoardKind::Plain { board, spy_points: self.spy_points() };
        }
        Ok(())
    }

    /// Whether the program is a built-in one or a copy of one, and so runs without the option `query`.
    pub fn has_usual_query(&self) -> bool {
        !matches!(self.family, Family::Other)
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    pub fn spy_points(&self) -> SpyPoints {
        match self.board {
            BoardKind::Layered(_) => SpyPoints::Placements,
            BoardKind::Plain { spy_points, .. } => spy_points,
            BoardKind::None => SpyPoints::AllClauses,
        }
    }

    /// The ways to move that apply to this program, and `chosen` even if it does not. Each comes with its name.
    pub fn ways_to_move(&self, chosen: By) -> Vec<(By, &'static str)> {
        let applies = |by| match by {
            By::Step | By::Solution => true,
            By::Queen => self.spy_points() == SpyPoints::Placements,
            By::Own => self.may_call_library,
        };
        let name = |by| match by {
            By::Solution if self.board_size().is_none() => "answer",
            By::Own => "own step",
            _ => by.name(),
        };
        By::ALL.into_iter().filter(|&by| by == chosen || applies(by)).map(|by| (by, name(by))).collect()
    }

    /// The width of the board, with or without layers. Returns `None` if there is no board.
    pub fn board_size(&self) -> Option<usize> {
        match &self.board {
            BoardKind::Layered(puzzle) => Some(puzzle.n()),
            BoardKind::Plain { board, .. } => Some(board.n()),
            BoardKind::None => None,
        }
    }

    /// The queens on the board at the inspector's step. Returns `None` if there is no board.
    pub fn arrangement(&self, inspector: &Inspector) -> Option<Arrangement> {
        match &self.board {
            BoardKind::Layered(puzzle) => Some(Arrangement::from(&puzzle.columns(inspector))),
            BoardKind::Plain { board, .. } => Some(board.read(inspector)),
            BoardKind::None => None,
        }
    }

    /// Whether the search gives variables domains.
    pub fn has_domains(&self) -> bool {
        self.has_domains
    }

    /// The squares that are left to each row of a plain board of size `n`, if its queens have domains.
    pub fn domain_board(&self, inspector: &Inspector, n: usize) -> Option<DomainBoard> {
        let BoardKind::Plain { board, .. } = &self.board else { return None };
        board.domains(inspector, n)
    }

    /// The query that the option `n` gives an ordinary n queens program, or `None` for any other kind of search.
    pub fn ordinary_query(&self) -> Option<Term> {
        let BoardKind::Plain { board, .. } = &self.board else { return None };
        let is_ordinary = self.has_usual_query() && self.query.first()?.indicator() == Some(ordinary::QUEENS);
        is_ordinary.then(|| ordinary::usual_query(board.n()))
    }

    /// The queries that are written in the program's text.
    pub fn offers(&self) -> &[String] {
        &self.offers
    }

    /// The sentences of the text that have errors, and that the search runs without.
    pub fn skipped(&self) -> &[Skipped] {
        &self.skipped
    }

    /// The message about a directive that was run before step 0 and did not succeed.
    pub fn failed_directive(&self) -> Option<String> {
        self.program.failed_directive()
    }

    /// Whether the query names any of the program's own predicates.
    pub fn is_query_about_program(&self) -> bool {
        let mut named = self.query.iter().flat_map(Term::subterms).filter_map(Term::indicator);
        named.any(|predicate| self.program.clauses().iter().any(|clause| clause.defines(predicate)))
    }

    /// The query's goals, left to right. There are none while the program waits for a query.
    pub fn query(&self) -> &[Term] {
        &self.query
    }

    /// The first decimal number of the query that was rewritten in the program's notation, if any was.
    pub fn numeral(&self) -> Option<&Numeral> {
        match &self.family {
            Family::Fruehwirth { numeral } => numeral.as_ref(),
            Family::OrdinaryQueens | Family::Other => None,
        }
    }

    /// The search as an n queens puzzle, or `None` if it has no layers.
    pub fn puzzle(&self) -> Option<&Rc<Puzzle>> {
        match &self.board {
            BoardKind::Layered(puzzle) => Some(puzzle),
            BoardKind::Plain { .. } | BoardKind::None => None,
        }
    }

    /// The puzzle, if the paper's specification applies to it.
    pub fn specified(&self) -> Result<&Rc<Puzzle>, NoSpecification> {
        let puzzle = self.puzzle().ok_or(NoSpecification::NoLayers)?;
        if puzzle.listing().has_papers_form() { Ok(puzzle) } else { Err(NoSpecification::OtherForm) }
    }

    /// A probe at step 0.
    pub fn probe(&self) -> Probe {
        Probe::new(self.program.clone(), &self.query)
    }

    pub fn timeline(&self) -> Timeline {
        match self.puzzle() {
            Some(puzzle) => puzzle.timeline(),
            None => Timeline::new(self.inner.clone().unwrap_or_else(|| Engine::new(self.program.clone(), &self.query))),
        }
    }

    /// The compact tree around `position`. A node's label is the square of the queen placed there, if one is.
    pub fn tree(&self, timeline: &mut Timeline, position: &Position) -> Tree<Option<Square>> {
        match &self.board {
            BoardKind::Layered(puzzle) => puzzle.tree(timeline, position),
            BoardKind::Plain { board, .. } => Tree::around(timeline, position, |probe, above, node| {
                probe.go_to(above);
                let earlier = board.read(probe.inspector()).queens;
                probe.go_to(node);
                board.read(probe.inspector()).queens.into_iter().find(|square| !earlier.contains(square))
            }),
            BoardKind::None => Tree::around(timeline, position, |_, _, _| None),
        }
    }
}

impl From<Puzzle> for Problem {
    fn from(puzzle: Puzzle) -> Problem {
        Problem {
            program: puzzle.program().clone(),
            query: vec![puzzle.query()],
            inner: None,
            family: Family::Fruehwirth { numeral: None },
            board: BoardKind::Layered(Rc::new(puzzle)),
            offers: Vec::new(),
            skipped: Vec::new(),
            may_call_library: false,
            has_domains: false,
        }
    }
}

/// Whether the search gives a variable a domain within its first steps. A file may have a constraint version of its
/// program that the query never calls.
fn soon_has_domains(mut probe: Probe) -> bool {
    let mut effort = 0;
    while effort < TRIAL_EFFORT && probe.inspector().kind() != prolog::Kind::Done && probe.step().is_ok() {
        if Constraints::at(probe.inspector()).has_domains() {
            return true;
        }
        effort += EFFORT_PER_STEP + probe.effort();
    }
    false
}

fn mentions_labelling(goal: &Term) -> bool {
    goal.contains(|part| {
        part.indicator().is_some_and(|called| matches!(called.name, "label" | "labeling" | "indomain"))
    })
}
