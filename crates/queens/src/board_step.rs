//! One step, read as something that happens on the board.

use super::lists::{RowGoals, cells_before, lists_of, queen_of, shift};
use super::{Blocker, ByLayer, Layer, Layers, Puzzle, Square, Tape};
use prolog::timeline::{Timeline, Transition};
use prolog::{Clash, Clause, GoalId, Indicator, Inspector, Kind, StepReport};
use std::iter::successors;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    /// A `pqs` goal leaves a `pq` goal for this row, and passes the lists on, each with so many
    /// cells taken from its front (added, if negative). None for a list that it does not pass on.
    Unfold(ByLayer<Option<i32>>),
    /// A `pqs` goal is resolved with a fact.
    Base,
    /// A `pq` goal ends its walk.
    Place,
    /// A `pq` goal moves on along the lists.
    Walk,
    /// A `pq` goal fails.
    DeadEnd,
    /// Any other goal is resolved, or fails.
    Other,
    Done,
}

/// What the board adds to a [`StepReport`].
#[derive(Clone, Debug, PartialEq)]
pub struct BoardStep {
    pub event: Event,
    pub layers: Layers,
    /// The queen of a `pq` goal. On other goals, the row that was last given a `pq` goal.
    pub row: Option<usize>,
    /// The column that a `pq` goal has reached, n + 1 past the edge.
    pub column: Option<usize>,
    /// The queens that made a clause clash on this step's square.
    pub blockers: Vec<Blocker>,
    /// The queens that backtracking took off.
    pub lifted: Vec<Square>,
    /// The row that the tapes show: the step's own, or the one that the search starts from.
    pub tape_row: Option<usize>,
    pub tapes: ByLayer<Tape>,
}

impl BoardStep {
    /// `step` is the report of `transition`.
    pub fn read(puzzle: &Puzzle, timeline: &mut Timeline, transition: &Transition, step: &StepReport) -> BoardStep {
        let earlier = puzzle.columns(timeline.inspector_at(&transition.before));
        let inspector = timeline.inspector_at(&transition.after);
        let layers = Layers::read(puzzle, inspector);
        let is_lifted = |&square: &Square| puzzle.has_row(square.row) && !layers.columns.has(square);
        let lifted = earlier.queens().filter(is_lifted).collect();

        let selected = step.goal.as_ref().map(|goal| goal.id);
        let pq_goal = selected.and_then(|goal| pq_goal_at_work(puzzle, inspector, goal));
        let row = match pq_goal {
            Some(goal) => queen_of(puzzle, inspector, goal),
            None => RowGoals::read(puzzle, inspector).newest_row(),
        };
        let column = pq_goal.map(|goal| column_reached(puzzle, inspector, goal));
        // An equation of clause (3) that fails past the edge is what ends the walk.
        let fails_past_edge = step.position.kind == Kind::Fail && column.is_some_and(|column| column > puzzle.n());
        let event = if fails_past_edge { Event::DeadEnd } else { event(puzzle, inspector, step) };
        let blockers = match (row, column) {
            (Some(row), Some(column)) if event != Event::Place => {
                blockers(puzzle, &layers, Square { row, column }, step)
            }
            _ => Vec::new(),
        };
        let tape_row = row.or(puzzle.first_row());
        let tapes = Tape::read(puzzle, inspector, row);
        BoardStep { event, layers, row, column, blockers, lifted, tape_row, tapes }
    }

    /// The square that a `pq` goal has reached.
    pub fn square(&self) -> Option<Square> {
        Some(Square { row: self.row?, column: self.column? })
    }
}

/// `goal` if it is a `pq` goal, or the `pq` goal whose clause has it as an equation, such as `Cs = [I|_]`.
fn pq_goal_at_work(puzzle: &Puzzle, inspector: &Inspector, goal: GoalId) -> Option<GoalId> {
    const EQUALS: Indicator = Indicator::new("=", 2);
    let is_equation = Some(inspector.predicate(goal)) == puzzle.program().predicate(EQUALS)
        && !puzzle.listing().clauses.iter().any(|clause| clause.defines(EQUALS));
    let goal = if is_equation { inspector.caller(goal)? } else { goal };
    (inspector.predicate(goal) == puzzle.pq).then_some(goal)
}

pub(super) fn square_reached(puzzle: &Puzzle, inspector: &Inspector, pq_goal: GoalId) -> Option<Square> {
    Some(Square { row: queen_of(puzzle, inspector, pq_goal)?, column: column_reached(puzzle, inspector, pq_goal) })
}

/// Told by how much of `Cs` the goal has left; or, where `Cs` has no end, by how much it has passed.
fn column_reached(puzzle: &Puzzle, inspector: &Inspector, pq_goal: GoalId) -> usize {
    let n = puzzle.n();
    let rest = puzzle.list(inspector, pq_goal, Layer::Columns);
    if !puzzle.goal().has_edge() {
        let whole = puzzle.list(inspector, GoalId::FIRST, Layer::Columns);
        return cells_before(inspector, whole, rest).map_or(n, |passed| passed.len().min(n)) + 1;
    }
    let cells = successors(Some(rest), |&list| Some(inspector.split_list(list)?.1)).take(n + 1);
    match cells.enumerate().last() {
        Some((left, end)) if inspector.term(end).is_list() => n - left + 1,
        _ => 1,
    }
}

/// An edited clause may pay no heed to a layer, so only those in which a clause clashed count.
fn blockers(puzzle: &Puzzle, layers: &Layers, square: Square, step: &StepReport) -> Vec<Blocker> {
    let mut blockers = layers.blockers(square);
    let places = puzzle.listing().order.pq;
    let clashes_in = |layer: Layer, clash: &Clash| {
        let head = puzzle.program().clause(clash.clause).head.args();
        let list = places.lists[layer];
        // A list that comes before the queen's own argument binds her variable, and the clash shows only later.
        let binds_queen = list < places.number && head[list].members().first() == Some(&head[places.number]);
        clash.argument == list || binds_queen
    };
    blockers.retain(|blocker| step.clashes.iter().any(|clash| clashes_in(blocker.layer, clash)));
    blockers
}

fn event(puzzle: &Puzzle, inspector: &Inspector, step: &StepReport) -> Event {
    let Some(goal) = &step.goal else {
        return if step.position.kind == Kind::Start { Event::Start } else { Event::Done };
    };
    let predicate = inspector.predicate(goal.id);
    let clause = step.position.clause().map(|clause| &puzzle.listing().clauses[clause]);
    if predicate == puzzle.pq {
        match clause {
            Some(clause) if puzzle.listing().places(clause) => Event::Place,
            Some(_) => Event::Walk,
            None => Event::DeadEnd,
        }
    } else if predicate == puzzle.pqs {
        match clause {
            Some(clause) if clause.body.is_empty() => Event::Base,
            Some(clause) => unfolding(puzzle, inspector, goal.id, clause).map_or(Event::Other, Event::Unfold),
            None => Event::Other,
        }
    } else {
        Event::Other
    }
}

/// The shifts from a `pqs` goal to the next, if `clause` has just unfolded it as clause (2) does.
fn unfolding(puzzle: &Puzzle, inspector: &Inspector, goal: GoalId, clause: &Clause) -> Option<ByLayer<Option<i32>>> {
    if queen_of(puzzle, inspector, goal).is_none() || !clause.calls(puzzle.listing().pq_indicator()) {
        return None;
    }
    let mut body = inspector.goals().rev().take(clause.body.len());
    let next = body.find(|&goal| inspector.predicate(goal) == puzzle.pqs)?;
    let from = lists_of(puzzle, inspector, goal);
    let to = lists_of(puzzle, inspector, next);
    Some(ByLayer::from_fn(|layer| shift(inspector, from[layer], to[layer])))
}
