//! Tells in advance where backtracking will lead.

use crate::{Choice, GoalId, Inspector, Operation, Probe, Term};

// Bounds on the backtracking that is tried out to see what each choice point will come to.
const MAX_TRIALS: usize = 64;
const MAX_TRIAL_EFFORT: u32 = 200_000;

/// A resolution on the branch whose goal has alternatives left.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct ChoicePoint {
    /// How many resolutions come before it.
    pub depth: usize,
    pub goal: GoalId,
    pub taken: Choice,
    pub outcome: RetryOutcome,
}

impl ChoicePoint {
    /// What it has not tried, in order.
    pub fn alternatives(&self, inspector: &Inspector) -> Vec<Operation> {
        inspector.untried(self.depth).map(|choice| inspector.operation_of(self.goal, choice)).collect()
    }
}

/// What backtracking will do at a choice point.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum RetryOutcome {
    /// It resumes the search here.
    Resumes,
    /// All that is left clashes, so it passes on without a step.
    Clashes,
    /// It lies too far back to try.
    Unknown,
}

/// Where backtracking from here leads.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Destination {
    Retry {
        /// An index into the choice points.
        point: usize,
        /// Its goal, with the later bindings undone.
        goal: Term,
        choice: Choice,
        operation: Operation,
        /// Whether the query has a cut or a commit that will remove the choice point, if the search gets that far.
        awaits_cut: bool,
    },
    End,
    /// A limit of the engine stops it.
    Fault,
}

/// The choice points of a step, and what backtracking would make of each.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Backtracking {
    /// The oldest first.
    pub points: Vec<ChoicePoint>,
    pub destination: Destination,
}

impl Backtracking {
    /// A probe really backtracks, from each choice point to the one before, so this cannot disagree with the search.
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

/// Backtracks, and undoes the resolution that this made, which leaves only the older choice points.
/// `barrier` is the depth from which on the cuts of the query will remove them.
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
