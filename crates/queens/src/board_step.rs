//! Interprets one step of the search as an event on the board.

use super::lists::{RowGoals, cells_before, lists_of, queen_of, shift};
use super::{Blocker, ByLayer, Layer, Layers, Puzzle, Square, Tape};
use prolog::timeline::{Timeline, Transition};
use prolog::{Clash, Clause, GoalId, Indicator, Inspector, Kind, StepReport};
use std::iter::successors;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    /// A `pqs` goal is replaced by a `pq` goal for this row and a recursive call. For each list, the value is the
    /// number of cells removed from its front in that call (negative if added), or `None` if the list is not passed on.
    Unfold(ByLayer<Option<i32>>),
    /// A `pqs` goal is resolved with a fact.
    Base,
    /// A `pq` goal places its queen, which ends its walk along the lists.
    Place,
    /// A `pq` goal moves on to the next column.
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
    /// The queen of a `pq` goal. For any other goal, the row whose `pq` goal was created most recently.
    pub row: Option<usize>,
    /// The column that a `pq` goal has reached. It is n + 1 if the goal has passed the board's edge.
    pub column: Option<usize>,
    /// The queens that made a clause clash on this step's square.
    pub blockers: Vec<Blocker>,
    /// The queens that backtracking removed from the board.
    pub lifted: Vec<Square>,
    /// The row whose lists the tapes show: the step's row if it has one, and otherwise the query's.
    pub tape_row: Option<usize>,
    pub tapes: ByLayer<Tape>,
}

impl BoardStep {
    /// Reads the board at `transition`. `step` must be that transition's report.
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
        // If clause (3) is written with equations, the walk ends when one of them fails past the board's edge.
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

/// Returns `goal` if it is a `pq` goal. If it is an equation in a `pq` clause, such as `Cs = [I|_]`, returns the `pq`
/// goal that called it.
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

/// The column that a `pq` goal has reached. It is computed from how much of `Cs` remains or, if `Cs` is an open list,
/// from how much has been passed.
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

/// The queens that block `square`. An edited clause may ignore a layer, so only layers in which a clause clashed count.
fn blockers(puzzle: &Puzzle, layers: &Layers, square: Square, step: &StepReport) -> Vec<Blocker> {
    let mut blockers = layers.blockers(square);
    let places = puzzle.listing().order.pq;
    let clashes_in = |layer: Layer, clash: &Clash| {
        let clause = step.view.clause(puzzle.program(), clash.clause);
        let head = clause.head.args();
        let list = places.lists[layer];
        // A list argument before the queen's argument binds the queen's variable, so the clash is reported at a later
        // argument.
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

/// How each list shifts from a `pqs` goal to the next, if `clause` has just unfolded the goal as clause (2) does.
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
