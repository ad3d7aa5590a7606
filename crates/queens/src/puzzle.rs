//! Frühwirth's program, or a copy of it, with a query that has a board.

use super::board_step::square_reached;
use super::skip::BitboardSearch;
use super::spec::{Flaw, flaw};
use super::{ArgumentPlaces, BoardQuery, Layer, Listing, Placement, QueryTask, Square, Version};
use prolog::timeline::{Timeline, Tree};
use prolog::{Cell, Choice, Engine, GoalId, Inspector, Position, PredicateId, Probe, Program, Rule, Source, Term};
use std::rc::Rc;

/// The widest board.
pub const MAX_N: usize = 32;

#[derive(Debug)]
pub struct Puzzle {
    listing: Listing,
    goal: BoardQuery,
    program: Rc<Program>,
    version: Option<Version>,
    pub(super) pqs: PredicateId,
    pub(super) pq: PredicateId,
}

impl Puzzle {
    /// Compiles the puzzle's program, with the clauses that place a queen as its spy points.
    pub fn new(text: &Source, listing: Listing, goal: BoardQuery, rule: Rule, version: Option<Version>) -> Puzzle {
        let program = Program::new(&listing.clauses, rule, |clause| listing.places(clause)).with_declarations(text);
        let pqs = program.predicate(listing.pqs_indicator()).expect("a listing defines pqs");
        let pq = program.predicate(listing.pq_indicator()).expect("a listing defines pq");
        Puzzle { listing, goal, program: Rc::new(program), version, pqs, pq }
    }

    pub fn built_in(version: Version, rule: Rule, n: usize, queens: usize) -> Puzzle {
        let text = Source::read(version.source()).expect("the built-in programs read");
        let Ok(Some(listing)) = Listing::find(&text.clauses()) else {
            unreachable!("the built-in programs are Frühwirth's")
        };
        let goal = BoardQuery::usual(&listing, n, queens);
        Puzzle::new(&text, listing, goal, rule, Some(version))
    }

    /// The width of the board.
    pub fn n(&self) -> usize {
        self.goal.n()
    }

    /// How many queens the query asks `pqs` for; 0 if it names no number, or is a `pq` goal.
    pub fn queens(&self) -> usize {
        match self.goal.task() {
            QueryTask::Rows(queens) => queens.unwrap_or(0),
            QueryTask::OneRow(_) => 0,
        }
    }

    /// The row whose lists are those of the query.
    pub fn first_row(&self) -> Option<usize> {
        let (QueryTask::Rows(row) | QueryTask::OneRow(row)) = self.goal.task();
        row.filter(|&row| self.has_row(row))
    }

    pub fn goal(&self) -> &BoardQuery {
        &self.goal
    }

    pub fn listing(&self) -> &Listing {
        &self.listing
    }

    pub fn program(&self) -> &Rc<Program> {
        &self.program
    }

    /// Which built-in version this is, or `None` if the program was read from the user's text.
    pub fn version(&self) -> Option<Version> {
        self.version
    }

    /// Whether this is a built-in program with the usual query, so that the form of its search is known in advance.
    pub fn is_built_in_and_usual(&self) -> bool {
        self.version.is_some() && self.goal.is_usual(&self.listing)
    }

    pub fn query(&self) -> Term {
        self.goal.atom().clone()
    }

    /// The usual query for this board's `n` and `queens`, with anonymous variables.
    pub fn usual_query(&self) -> Term {
        BoardQuery::usual(&self.listing, self.n(), self.queens()).atom().unnamed()
    }

    /// An engine at step 0.
    pub fn engine(&self) -> Engine {
        Engine::new(self.program.clone(), &[self.query()])
    }

    /// A probe at step 0.
    pub fn probe(&self) -> Probe {
        Probe::new(self.program.clone(), &[self.query()])
    }

    /// A timeline of the puzzle's search, with skip-ahead where that applies.
    pub fn timeline(&self) -> Timeline {
        let timeline = Timeline::new(self.engine());
        match BitboardSearch::of(self) {
            Some(search) => timeline.with_skip_ahead(Rc::new(search)),
            None => timeline,
        }
    }

    /// The compact tree around `position`. A node's label is the square of the queen placed there.
    pub fn tree(&self, timeline: &mut Timeline, position: &Position) -> Tree<Option<Square>> {
        Tree::around(timeline, position, |probe, above, node| {
            if node != above
                && let Some(square) = self.square_of_placing(probe, node)
            {
                return Some(square);
            }
            probe.go_to(above);
            let earlier = self.columns(probe.inspector());
            probe.go_to(node);
            self.columns(probe.inspector()).queens().find(|&square| !earlier.has(square))
        })
    }

    /// The square on which the last resolution of `node` places a queen. Comparing `Cs` before and after would miss a
    /// queen that is pinned there, or that the clause's body writes.
    fn square_of_placing(&self, probe: &mut Probe, node: &[Choice]) -> Option<Square> {
        let (last, earlier) = node.split_last()?;
        if !self.program.is_spied(last.as_clause()?) {
            return None;
        }
        probe.go_to(earlier);
        let inspector = probe.inspector();
        let goal = inspector.pending().next()?;
        square_reached(self, inspector, goal).filter(|square| square.column <= self.n())
    }

    /// Why the queens of an answer are not a valid placement, if they are not. Returns `None` for a `pq` query, which
    /// promises no placement.
    pub fn flaw(&self, answer: &Term, columns: &Placement) -> Option<Flaw> {
        if !self.listing.is_pqs(answer) {
            return None;
        }
        // If `Cs` continues past the board, a missing queen may be out of sight, so only attacks are checked.
        flaw(columns, if self.goal.has_edge() { self.queens_in(answer) } else { 0 })
    }

    /// The number of queens that a `pqs` atom places, or 0 for any other atom.
    pub fn queens_in(&self, atom: &Term) -> usize {
        if !self.listing.is_pqs(atom) {
            return 0;
        }
        self.listing.notation.queens_in(self.listing.number_in(atom)).unwrap_or(0)
    }

    /// The argument order of a `pqs` or `pq` goal on the branch.
    pub(super) fn arguments_of(&self, inspector: &Inspector, goal: GoalId) -> ArgumentPlaces {
        if inspector.predicate(goal) == self.pq { self.listing.order.pq } else { self.listing.order.pqs }
    }

    /// One of the three lists of a `pqs` or `pq` goal.
    pub fn list(&self, inspector: &Inspector, goal: GoalId, layer: Layer) -> Cell {
        inspector.arg(goal, self.arguments_of(inspector, goal).lists[layer])
    }

    /// Whether queens are placed from the bottom row up, which happens when `pq` is selected before the recursive
    /// `pqs`.
    pub fn upwards(&self) -> bool {
        let listing = &self.listing;
        let pqs = listing.pqs_indicator();
        let Some(recursive) = listing.clauses.iter().find(|clause| clause.defines(pqs) && clause.calls(pqs)) else {
            return false;
        };
        let order = self.program.rule().order(&recursive.body);
        let mut goals = order.into_iter().map(|place| &recursive.body[place]);
        goals.find(|goal| listing.is_specified(goal)).is_some_and(|goal| listing.is_pq(goal))
    }

    /// Whether `pq` tries a square before it walks on. If not, the squares that it has passed are still untried.
    pub fn places_first(&self) -> bool {
        let listing = &self.listing;
        let first = listing.clauses.iter().find(|clause| listing.is_pq(&clause.head));
        first.is_some_and(|clause| listing.places(clause))
    }

    /// The queen that a term represents, if the board has a row with that number.
    pub fn queen(&self, term: &Term) -> Option<usize> {
        self.listing.notation.number(term).filter(|&row| self.has_row(row))
    }

    pub(super) fn has_row(&self, row: usize) -> bool {
        (1..=self.n()).contains(&row)
    }

    /// The query's `Cs`.
    pub fn columns(&self, inspector: &Inspector) -> Placement {
        Placement::new(self.numbers(inspector, self.list(inspector, GoalId::FIRST, Layer::Columns)))
    }

    /// The first n elements of a list on the heap, as numbers.
    pub(super) fn numbers(&self, inspector: &Inspector, mut list: Cell) -> Vec<Option<usize>> {
        let mut numbers = vec![None; self.n()];
        for number in &mut numbers {
            let Some((member, tail)) = inspector.split_list(list) else { break };
            // Naming a variable takes time, and most members are variables.
            if !member.is_var() {
                *number = self.listing.notation.number(&inspector.term(member));
            }
            list = tail;
        }
        numbers
    }
}
