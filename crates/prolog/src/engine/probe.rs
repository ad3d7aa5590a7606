//! What-if steps, which are made on a copy and leave the search where it is.

use super::trial::Trial;
use super::{Constraints, Counters, Engine};
use crate::builtins::Control;
use crate::database::Generation;
use crate::{Choice, Fault, GoalId, Inspector, Kind, Output, PredicateId, Program, Term, Unification};
use std::rc::Rc;

/// How many goals `look_ahead` examines, from a goal up through its callers.
const MAX_CALLERS: usize = 64;
/// The most fuel that `look_ahead` uses.
const LOOK_AHEAD_FUEL: u32 = 2_000_000;

/// The state in which the search leaves the subtree below a node.
#[derive(Clone, Copy, Debug)]
pub struct Exit {
    /// How many resolutions of the node's branch keep their alternatives.
    pub spared: usize,
    pub generation: Generation,
}

/// A copy of a search that can be stepped and sent to any branch. It has a branch but no position: it does not know
/// which step of the search it is at, or whether the search ever gets there.
#[derive(Clone, Debug)]
pub struct Probe {
    engine: Engine,
}

impl From<Inspector> for Probe {
    fn from(inspector: Inspector) -> Probe {
        Probe { engine: Engine::continuing(inspector) }
    }
}

impl Probe {
    /// Starts at the conjunction `query`.
    pub fn new(program: Rc<Program>, query: &[Term]) -> Probe {
        Probe { engine: Engine::new(program, query) }
    }

    /// Starts at the step that `inspector` shows.
    pub fn at(inspector: &Inspector) -> Probe {
        Probe::from(inspector.clone())
    }

    pub fn inspector(&self) -> &Inspector {
        &self.engine.state
    }

    /// The number of steps made since the probe was created or last sent to a branch.
    pub fn steps(&self) -> u64 {
        self.engine.counts.steps
    }

    /// How many of the steps counted by `steps` failed or used a spied clause.
    pub fn spy_hits(&self) -> u64 {
        self.engine.counts.spy_hits
    }

    /// The fuel that the last step used, which is a measure of its time.
    pub fn effort(&self) -> u32 {
        self.engine.effort()
    }

    /// Makes one step. After a fault, `abandon` lets the search go on with the next alternative.
    pub fn step(&mut self) -> Result<(), Fault> {
        self.engine.step()
    }

    /// Like `step`, but it stops at every node of the SLD tree. A value that labelling tries in vain is a node with a
    /// failure below it, though the search makes one step of the two.
    pub(crate) fn step_to_next_node(&mut self) -> Result<(), Fault> {
        let is_refuted = |state: &Inspector| Constraints::at(state).refuted_goal().is_some();
        let is_failure_due = self.inspector().kind != Kind::Fail && is_refuted(self.inspector());
        self.step()?;
        if !is_failure_due && self.inspector().kind == Kind::Fail && is_refuted(self.inspector()) {
            self.engine.state.kind = Kind::Resolve;
        }
        Ok(())
    }

    /// Treats the current query as failed, so that the next step backtracks. Any cut in the query is not executed.
    /// Nor are its changes to the database, so the next step is true but later ones may not be.
    pub fn abandon(&mut self) {
        self.engine.state.kind = Kind::Fail;
        self.engine.state.stacks.database.is_frozen = true;
    }

    /// Like `abandon`, for a query whose subtree is known to leave the database at `generation`.
    pub(crate) fn pass_over(&mut self, generation: Generation) {
        self.engine.state.kind = Kind::Fail;
        self.engine.state.stacks.database.generation = generation;
    }

    /// Goes to the query at the end of `branch`.
    ///
    /// # Panics
    /// If the branch was not found in this search.
    pub fn go_to(&mut self, branch: &[Choice]) {
        self.go_below(0, branch);
    }

    /// Like `go_to`, for the branch made of the first `depth` current choices followed by `path`.
    pub(crate) fn go_below(&mut self, depth: usize, path: &[Choice]) {
        self.engine.replay(depth, path).expect("the branch belongs to this search");
        // Where no change is expected, trees pass over subtrees unseen, so `path` may have the wrong generations.
        self.engine.state.stacks.database.is_frozen = !self.inspector().may_change_database();
        self.engine.counts = Counters::default();
        self.engine.state.output = Output::default();
        self.engine.state.kind = Kind::Resolve;
    }

    /// Undoes all but the first `depth` resolutions.
    pub fn rewind(&mut self, depth: usize) {
        self.engine.state.stacks.rewind(depth);
    }

    /// Tries to unify a pending goal with a clause's head, naming variables as the next resolution would. Returns
    /// `None` if the clause belongs to another predicate.
    pub fn unification(&mut self, goal: GoalId, clause: usize) -> Option<Unification> {
        let state = &mut self.engine.state;
        let has_same_predicate = state.ready_code(&state.program.clone(), clause).predicate == state.predicate(goal);
        has_same_predicate.then(|| Trial::new(state, goal, clause).unification())
    }

    /// Searches the subtree below the current branch, using at most `effort`. If it is too large, the result tells of
    /// the cuts found so far, or is `None` if the rest may change the database.
    pub(crate) fn find_exit(&mut self, mut effort: u32) -> Option<Exit> {
        let state = self.inspector();
        let length = state.depth();
        let may_cut =
            |goal| matches!(state.control(goal), Some(Control::Cut | Control::Commit | Control::Or | Control::IfThen));
        let may_change = state.may_change_database();
        let mut exit = Exit { spared: length, generation: state.database().generation };
        if state.kind != Kind::Resolve || !(may_change || state.pending().any(may_cut)) {
            return Some(exit);
        }
        while effort > 0 {
            exit.generation = self.inspector().database().generation;
            if self.step_to_next_node().is_err() {
                break;
            }
            let state = self.inspector();
            // A `fail` step adds nothing to the branch, so it can be at the subtree's root without having left it.
            if state.kind != Kind::Fail {
                if state.depth() <= length {
                    return Some(exit);
                }
                let barrier = state.cut_barrier(state.resolved_goal(state.depth() - 1));
                exit.spared = exit.spared.min(barrier.unwrap_or(length));
            }
            effort = effort.saturating_sub(1 + self.effort());
        }
        (!may_change).then_some(exit)
    }

    /// Runs ahead without backtracking, to reveal terms that the search has yet to build. It skips goals of the
    /// predicate `set_aside` and their descendants.
    pub fn look_ahead(mut self, set_aside: PredicateId, resolutions: usize) -> Inspector {
        let max_cost = self.inspector().stacks.cost.fuel + LOOK_AHEAD_FUEL;
        self.engine.state.stacks.database.is_frozen = true;
        for _ in 0..resolutions {
            let state = &mut self.engine.state;
            let Some(goal) = state.stacks.selected else { break };
            // Reset the kind, because after a `fail` the next step would backtrack.
            state.kind = Kind::Resolve;
            if is_within(state, goal, set_aside) {
                state.stacks.selected = state.stacks.goal(goal).next;
                continue;
            }
            let has_resolved = self.step().is_ok() && self.inspector().kind == Kind::Resolve;
            if !has_resolved || self.inspector().stacks.cost.fuel > max_cost {
                break;
            }
        }
        self.engine.state
    }

    /// Selects another goal of the query, for tests of arbitrary selection rules.
    #[cfg(any(test, feature = "testing"))]
    pub fn select(&mut self, place: usize) {
        let mut earlier: Vec<GoalId> = self.inspector().pending().take(place + 1).collect();
        let chosen = earlier.pop().expect("the query has a goal");
        let stacks = &mut self.engine.state.stacks;
        stacks.selected = stacks.goal(chosen).next;
        // Link copies of the goals, so that backtracking still finds the original links.
        for goal in earlier.into_iter().rev().chain([chosen]) {
            let copy = super::stacks::Goal { next: stacks.selected, ..*stacks.goal(goal) };
            stacks.selected = Some(GoalId(stacks.goals.len()));
            stacks.goals.push(copy);
        }
    }
}

/// Whether `goal` or one of its callers is a goal of `predicate`.
fn is_within(inspector: &Inspector, goal: GoalId, predicate: PredicateId) -> bool {
    let callers = std::iter::successors(Some(goal), |&goal| inspector.caller(goal));
    callers.take(MAX_CALLERS).any(|goal| inspector.predicate(goal) == predicate)
}
