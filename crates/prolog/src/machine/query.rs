//! Reads the current query and the choice points.

use super::{GoalId, Machine};
use crate::{Choice, Kind, Operation, Rule, Term};

// Bounds on the backtracking that is tried out to see what each choice point will come to.
const MAX_TRIALS: usize = 64;
const MAX_TRIAL_EFFORT: u32 = 200_000;

/// A resolution on the branch whose goal has alternatives left.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct ChoicePoint {
    /// How many resolutions come before it.
    depth: usize,
    pub goal: GoalId,
    pub taken: Choice,
    pub prospect: Prospect,
}

/// What backtracking will do at a choice point.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Prospect {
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
    },
    End,
    /// A limit of the machine stops it.
    Fault,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Backtracking {
    /// The oldest first.
    pub points: Vec<ChoicePoint>,
    pub destination: Destination,
}

impl Machine {
    /// The goal that the next step resolves, or that has just failed.
    pub fn selected(&self) -> Option<GoalId> {
        if self.kind == Kind::Done { None } else { self.selected }
    }

    /// The whole query, left to right. After `fail` it is the one that failed, and after `done` it is empty.
    pub fn query(&self) -> Vec<GoalId> {
        if self.kind == Kind::Done { Vec::new() } else { self.as_written(self.pending().collect()) }
    }

    /// Puts pending goals, which are given in selection order, from left to right.
    pub(super) fn as_written(&self, mut goals: Vec<GoalId>) -> Vec<GoalId> {
        match self.program.rule() {
            Rule::Leftmost => {}
            // Each body has replaced the last goal, so older goals stand further left.
            Rule::Rightmost => goals.sort_unstable_by_key(|&goal| self.goal(goal).origin),
        }
        goals
    }

    /// The clause that this step used.
    pub fn clause_used(&self) -> Option<usize> {
        if self.kind == Kind::Resolve { self.frames.last()?.choice.as_clause() } else { None }
    }

    /// What a choice point has not tried, in order.
    pub fn alternatives(&self, point: &ChoicePoint) -> Vec<Operation> {
        self.untried(point.depth).map(|choice| self.operation_of(point.goal, choice)).collect()
    }

    /// Whether the query has a cut or a commit that will remove this choice point, if the search gets that far.
    pub fn awaits_cut(&self, point: &ChoicePoint) -> bool {
        self.pending().filter_map(|goal| self.cut_barrier(goal)).any(|barrier| barrier <= point.depth)
    }

    fn untested_points(&self) -> Vec<ChoicePoint> {
        let mut points = Vec::new();
        for depth in self.choice_points() {
            let frame = &self.frames[depth];
            points.push(ChoicePoint { depth, goal: frame.goal, taken: frame.choice, prospect: Prospect::Unknown });
        }
        points.reverse();
        points
    }

    /// A copy of the machine really backtracks, from each choice point to the one before, so this cannot disagree
    /// with the search.
    pub fn backtracking(&self) -> Backtracking {
        let mut points = self.untested_points();
        let mut trial = self.clone();
        let mut next = None;
        let mut unknown = points.len();
        let mut effort = 0;
        for _ in 0..MAX_TRIALS {
            let destination = trial.try_backtracking(&points);
            let first_passed = match &destination {
                Destination::Retry { point, .. } => point + 1,
                Destination::End => 0,
                Destination::Fault => unknown,
            };
            for passed in &mut points[first_passed..unknown] {
                passed.prospect = Prospect::Clashes;
            }
            next.get_or_insert_with(|| destination.clone());
            let Destination::Retry { point, .. } = destination else { break };
            points[point].prospect = Prospect::Resumes;
            unknown = point;
            effort += trial.effort();
            if effort > MAX_TRIAL_EFFORT {
                break;
            }
        }
        Backtracking { points, destination: next.expect("there is at least one trial") }
    }

    /// Backtracks, and undoes the resolution that it made, which leaves only the older choice points.
    fn try_backtracking(&mut self, points: &[ChoicePoint]) -> Destination {
        self.abandon();
        if self.step().is_err() {
            return Destination::Fault;
        }
        let Some(&frame) = self.frames.last() else { return Destination::End };
        let depth = self.depth() - 1;
        self.rewind(depth);
        let point = points.partition_point(|point| point.depth < depth);
        Destination::Retry { point, goal: self.atom(frame.goal), choice: frame.choice }
    }
}
