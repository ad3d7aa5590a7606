//! Predicts where backtracking will resume the search.

use crate::{Choice, GoalId, Inspector, Operation, Probe, Term};

// Limits on the trial backtracking that finds each choice point's outcome.
const MAX_TRIALS: usize = 64;
const MAX_TRIAL_EFFORT: u32 = 200_000;

/// A resolution on the branch whose goal has alternatives left.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct ChoicePoint {
    /// The number of resolutions before this one on the branch.
    pub depth: usize,
    pub goal: GoalId,
    pub taken: Choice,
    pub outcome: RetryOutcome,
}

impl ChoicePoint {
    /// The alternatives that have not been tried yet, in order.
    pub fn alternatives(&self, inspector: &Inspector) -> Vec<Operation> {
        inspector.untried(self.depth).map(|choice| inspector.operation_of(self.goal, choice)).collect()
    }
}

/// What backtracking will do at a choice point.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum RetryOutcome {
    /// The search resumes here.
    Resumes,
    /// Every remaining alternative fails to unify, so backtracking passes over this choice point without a step.
    Clashes,
    /// The trial backtracking stopped before it reached this choice point.
    Unknown,
}

/// Where backtracking from the current step leads.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Destination {
    Retry {
        /// An index into `Backtracking::points`.
        point: usize,
        /// The retried goal, with later bindings undone.
        goal: Term,
        choice: Choice,
        operation: Operation,
        /// Whether a cut or commit in the query will remove the choice point if the search reaches it.
        awaits_cut: bool,
    },
    End,
    /// Backtracking runs into a fault, such as one of the engine's limits.
    Fault,
}

/// The choice points of a step, with the outcome of backtracking to each.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Backtracking {
    /// The choice points, oldest first.
    pub points: Vec<ChoicePoint>,
    pub destination: Destination,
}

impl Backtracking {
    /// Finds the outcomes by backtracking on a probe, one choice point at a time, so they always agree with the real
    /// search.
    pub fn find(inspector: &Inspector) -> Backtracking {
        let mut points = untested_points(inspector);
        let mut probe = Probe::at(inspector);
        let barrier = inspector.pending().filter_map(|goal| inspector.cut_barrier(goal)).min();
        let mut next = None;
        let mut unknown = points.len();
        let mut effort = 0;
        for _ in 0..MAX_TRIALS {
            let destination = try_backtracking(&mut probe, barrier, &points);
            let first_passed = match &destination {
                Destination::Retry { point, .. } => point + 1,
                Destination::End => 0,
                Destination::Fault => unknown,
            };
            for passed in &mut points[first_passed..unknown] {
                passed.outcome = RetryOutcome::Clashes;
            }
            next.get_or_insert_with(|| destination.clone());
            let Destination::Retry { point, .. } = destination else { break };
            points[point].outcome = RetryOutcome::Resumes;
            unknown = point;
            effort += probe.effort();
            if effort > MAX_TRIAL_EFFORT {
                break;
            }
        }
        Backtracking { points, destination: next.expect("there is at least one trial") }
    }
}

fn untested_points(inspector: &Inspector) -> Vec<ChoicePoint> {
    let mut points = Vec::new();
    for depth in inspector.choice_points() {
        let frame = &inspector.stacks.frames[depth];
        points.push(ChoicePoint { depth, goal: frame.goal, taken: frame.choice, outcome: RetryOutcome::Unknown });
    }
    points.reverse();
    points
}

/// Backtracks once, then undoes the resulting resolution so that only older choice points remain. The query's cuts will
/// remove the choice points at depth `barrier` and deeper.
fn try_backtracking(probe: &mut Probe, barrier: Option<usize>, points: &[ChoicePoint]) -> Destination {
    probe.abandon();
    if probe.step().is_err() {
        return Destination::Fault;
    }
    let Some(&frame) = probe.inspector().stacks.frames.last() else { return Destination::End };
    let depth = probe.inspector().depth() - 1;
    probe.rewind(depth);
    let point = points.partition_point(|point| point.depth < depth);
    let inspector = probe.inspector();
    Destination::Retry {
        point,
        goal: inspector.atom(frame.goal),
        choice: frame.choice,
        operation: inspector.operation_of(frame.goal, frame.choice),
        awaits_cut: barrier.is_some_and(|barrier| barrier <= depth),
    }
}
