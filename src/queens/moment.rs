//! One step, read as something that happens on the board.

use super::layers::shift;
use super::{Layer, Layers, Puzzle, Tape};
use crate::logic::{Account, GoalId, Kind, Machine, Position, Term};

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(test, derive(Debug))]
pub enum Event {
    Start,
    /// A `pqs` goal leaves a `pq` goal for this row, and passes the lists on, each with so many
    /// cells taken from its front (added, if negative).
    Unfold([Option<i32>; 3]),
    /// A `pqs` goal is resolved with a fact.
    Base,
    Place,
    /// A `pq` goal moves on along the lists.
    Walk,
    /// A `pq` goal fails.
    DeadEnd,
    /// Any other goal is resolved, or fails.
    Other,
    Done,
}

#[derive(Clone)]
pub struct Moment {
    pub position: Position,
    pub account: Account,
    pub event: Event,
    pub layers: Layers,
    /// The row that the step is about, and for a `pq` goal the column that it has reached.
    pub row: Option<usize>,
    pub column: Option<usize>,
    /// The queens that backtracking took off, as (row, column).
    pub lifted: Vec<(usize, usize)>,
    /// The query as answered, if this step is an answer.
    pub answer: Option<Term>,
    /// The row that the tapes show: the step's own, or the one that the search starts from.
    pub tape_row: Option<usize>,
    pub tapes: [Tape; 3],
}

impl Moment {
    /// Leaves the machine at `position`.
    pub fn read(puzzle: &Puzzle, machine: &mut Machine, before: &Position, position: &Position) -> Moment {
        machine.restore(before);
        let earlier = puzzle.columns(machine);
        let account = machine.account(before, position);
        let layers = Layers::read(puzzle, machine);
        let goal = account.goal.as_ref().map(|(goal, _)| *goal);
        let pq_goal = goal.filter(|&goal| machine.predicate(goal) == puzzle.pq);
        let row = match pq_goal {
            Some(goal) => puzzle.queen_of(machine, goal),
            None => {
                let first = puzzle.first_goals(machine);
                (1..=puzzle.n).filter(|row| first[row - 1].is_some()).max_by_key(|row| first[row - 1])
            }
        };
        let column = pq_goal.map(|goal| {
            let rest = machine.term(machine.arg(goal, 1));
            if rest.is_list() { (puzzle.n + 1).saturating_sub(rest.members().len()).max(1) } else { 1 }
        });
        let changed = earlier.iter().zip(&layers.columns).zip(1..).filter(|((old, new), _)| old != new);
        let lifted =
            changed.filter_map(|((old, _), column)| Some((old.filter(|row| (1..=puzzle.n).contains(row))?, column)));
        let tape_row = row.or((puzzle.queens > 0).then_some(puzzle.queens));
        Moment {
            event: event(puzzle, machine, position, goal),
            lifted: lifted.collect(),
            answer: machine.at_answer().then(|| machine.atom(0)),
            tapes: Tape::read(puzzle, machine, tape_row),
            position: position.clone(),
            account,
            layers,
            row,
            column,
            tape_row,
        }
    }

    pub fn square(&self) -> Option<(usize, usize)> {
        self.row.zip(self.column)
    }
}

fn event(puzzle: &Puzzle, machine: &Machine, position: &Position, goal: Option<GoalId>) -> Event {
    let Some(goal) = goal else { return if position.kind == Kind::Start { Event::Start } else { Event::Done } };
    let listing = &puzzle.listing;
    let clause = position.clause().map(|clause| &listing.clauses[clause]);
    match (clause, machine.predicate(goal)) {
        (None, predicate) if predicate == puzzle.pq => Event::DeadEnd,
        (Some(clause), _) if listing.places(clause) => Event::Place,
        (Some(_), predicate) if predicate == puzzle.pq => Event::Walk,
        (Some(clause), predicate) if predicate == puzzle.pqs && clause.body.is_empty() => Event::Base,
        (Some(clause), predicate) if predicate == puzzle.pqs && puzzle.queen_of(machine, goal).is_some() => {
            let mut body = machine.goals().rev().take(clause.body.len());
            let next = body.find(|goal| goal.1 == puzzle.pqs).filter(|_| clause.calls((&listing.pq, 4)));
            next.map_or(Event::Other, |(next, _)| {
                let lists = |layer: Layer| [goal, next].map(|goal| machine.arg(goal, layer.argument()));
                Event::Unfold(Layer::ALL.map(lists).map(|[from, to]| shift(machine.heap(), from, to)))
            })
        }
        _ => Event::Other,
    }
}
