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
        ["start", "resolve", "fail", "done"][self as usize]
    }
}

/// The clause that a resolution used, from 0 in the order of the text, or `BUILT_IN`.
pub type Choice = u16;
pub const BUILT_IN: Choice = Choice::MAX;

/// The choices on the branch fix all the terms, so a machine is restored by replaying them.
/// Depth-first search visits branches in lexicographic order.
#[derive(Clone, PartialEq, Default)]
#[cfg_attr(test, derive(Debug))]
pub struct Position {
    pub step: u64,
    /// Up to and including this step.
    pub answers: u64,
    /// `fail` steps and uses of landmark clauses, up to and including this step.
    pub landmarks: u64,
    pub kind: Kind,
    pub branch: Vec<Choice>,
}

impl Position {
    /// The clause that this step used.
    pub fn clause(&self) -> Option<usize> {
        let choice = *self.branch.last()?;
        (self.kind == Kind::Resolve && choice != BUILT_IN).then_some(choice as usize)
    }
}
