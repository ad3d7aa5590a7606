//! A place in the search, small enough to keep as a checkpoint.

/// What a step did.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
pub enum Kind {
    /// Step 0: the query.
    #[default]
    Start,
    /// The selected goal unified with the head of a clause, or was a built-in that holds.
    Resolve,
    /// The selected goal unified with no clause, or was a built-in that does not hold.
    Fail,
    /// No alternative remains.
    Done,
}

impl Kind {
    /// `start`, `resolve`, `fail` or `done`.
    pub fn name(self) -> &'static str {
        match self {
            Kind::Start => "start",
            Kind::Resolve => "resolve",
            Kind::Fail => "fail",
            Kind::Done => "done",
        }
    }
}

/// How a goal was resolved. The choices for one goal are ordered as the search tries them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Choice(u32);

impl Choice {
    pub const BUILT_IN: Choice = Choice(u32::MAX);

    /// The use of a clause, counted from 0 in the order of the text.
    pub const fn clause(index: usize) -> Choice {
        Choice(index as u32)
    }

    pub fn as_clause(self) -> Option<usize> {
        if self == Choice::BUILT_IN { None } else { Some(self.0 as usize) }
    }
}

/// The choices on the branch fix all the terms, so a machine is restored by replaying them.
/// Depth-first search visits branches in lexicographic order.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Position {
    pub step: u64,
    /// Up to and including this step.
    pub answers: u64,
    /// `fail` steps and uses of spied clauses, up to and including this step.
    pub spy_hits: u64,
    pub kind: Kind,
    pub branch: Vec<Choice>,
}

impl Position {
    /// The clause that this step used.
    pub fn clause(&self) -> Option<usize> {
        match self.kind {
            Kind::Resolve => self.branch.last()?.as_clause(),
            Kind::Start | Kind::Fail | Kind::Done => None,
        }
    }
}
