//! Tapes: one row's lists in full, including the cells that are off the board.

use super::lists::{RowGoals, cells_before, goals_of, with_all_rows};
use super::{ByLayer, Layer, Puzzle};
use prolog::{GoalId, Inspector, Term};
use std::collections::HashSet;

/// One row's list, with the cells before it that only other rows can see.
#[derive(Clone, Debug, PartialEq)]
pub struct Tape {
    pub list: Term,
    /// The cells before the start of `list`. The last one is just left of the board.
    pub before: Vec<Term>,
}

impl Tape {
    /// The lists of `row`, or of the query if no row is given or the row has none.
    pub fn read(puzzle: &Puzzle, inspector: &Inspector, row: Option<usize>) -> ByLayer<Tape> {
        let Some(row) = row else { return Tape::of_goal(puzzle, inspector, GoalId::FIRST) };
        if let Some(goal) = RowGoals::read(puzzle, inspector).get(row) {
            return Tape::of_goal(puzzle, inspector, goal);
        }
        let ahead = with_all_rows(puzzle, inspector);
        let goal = RowGoals::read(puzzle, &ahead).get(row).unwrap_or(GoalId::FIRST);
        let tapes = Tape::of_goal(puzzle, &ahead, goal);
        // A variable that does not exist yet has no stable name, because its name depends on the depth at which it is
        // created.
        let pqs_goals = goals_of(inspector, puzzle.pqs).take(puzzle.n() + 1);
        let made: HashSet<_> = pqs_goals.flat_map(|goal| inspector.atom(goal).variables()).collect();
        let unnamed_if_new = |term: &Term| {
            term.map(|leaf| match leaf {
                Term::Var(name) if !made.contains(name) => leaf.unnamed(),
                _ => leaf.clone(),
            })
        };
        ByLayer::from_fn(|layer| Tape {
            list: unnamed_if_new(&tapes[layer].list),
            before: tapes[layer].before.iter().map(unnamed_if_new).collect(),
        })
    }

    fn of_goal(puzzle: &Puzzle, inspector: &Inspector, goal: GoalId) -> ByLayer<Tape> {
        ByLayer::from_fn(|layer| Tape::of_layer(puzzle, inspector, goal, layer))
    }

    /// The tape of one layer. Its `before` cells come from the longest `pqs` list that has this list as a tail.
    fn of_layer(puzzle: &Puzzle, inspector: &Inspector, goal: GoalId, layer: Layer) -> Tape {
        let list = puzzle.list(inspector, goal, layer);
        let before = goals_of(inspector, puzzle.pqs)
            .take(puzzle.n() + 1)
            .filter_map(|pqs_goal| cells_before(inspector, puzzle.list(inspector, pqs_goal, layer), list))
            .max_by_key(Vec::len)
            .unwrap_or_default();
        Tape { list: inspector.term(list), before: before.into_iter().map(|cell| inspector.term(cell)).collect() }
    }
}
