//! A place in the search, small enough to keep as a checkpoint.

use super::Output;
use std::ops::Deref;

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
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default)]
pub struct Choice(u32);

impl Choice {
    // The top two bits give the kind of choice, and the remaining bits give its number.
    const LIBRARY: u32 = 1 << 30;
    const ATTEMPT: u32 = 2 << 30;
    pub(super) const MAX_ATTEMPT: usize = Choice::LIBRARY as usize - 1;

    /// The use of one of the program's clauses, counted from 0 in the order of the text.
    pub const fn clause(index: usize) -> Choice {
        Choice(index as u32)
    }

    pub(super) const fn library_clause(index: usize) -> Choice {
        Choice(Choice::LIBRARY | index as u32)
    }

    /// A solution of a built-in, or a branch of a control construct.
    pub(super) const fn attempt(number: usize) -> Choice {
        Choice(Choice::ATTEMPT | number as u32)
    }

    /// A short name, counted from 1: `2` is the program's clause (2), `L2` the library's, and `S2` a second solution.
    pub fn name(self) -> String {
        let kind = if self.is_library_clause() {
            "L"
        } else if self.as_attempt().is_some() {
            "S"
        } else {
            ""
        };
        format!("{kind}{}", self.number() + 1)
    }

    /// Reads what [`Choice::name`] writes.
    pub fn named(name: &str) -> Option<Choice> {
        let index =
            |number: &str| number.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index <= Choice::MAX_ATTEMPT);
        match name.split_at_checked(1)? {
            ("L", number) => index(number).map(Choice::library_clause),
            ("S", number) => index(number).map(Choice::attempt),
            _ => index(name).map(Choice::clause),
        }
    }

    /// The index of the clause, or the number of the attempt.
    pub(super) fn number(self) -> usize {
        (self.0 % Choice::LIBRARY) as usize
    }

    /// The clause's index, if this is a clause of the program and not of the library.
    pub fn as_clause(self) -> Option<usize> {
        (self.0 < Choice::LIBRARY).then_some(self.number())
    }

    /// The index of a clause of the program or of the library.
    pub fn as_any_clause(self) -> Option<usize> {
        (self.0 < Choice::ATTEMPT).then_some(self.number())
    }

    pub(super) fn is_library_clause(self) -> bool {
        self.0 & Choice::LIBRARY != 0
    }

    pub(super) fn as_attempt(self) -> Option<usize> {
        (self.0 >= Choice::ATTEMPT).then_some(self.number())
    }
}

/// A path from the root of the SLD tree, as the choice made at each resolution. The choices fix all the terms, so a
/// query is found again by replaying them. Depth-first search visits branches in lexicographic order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default)]
pub struct Branch(Vec<Choice>);

impl Deref for Branch {
    type Target = [Choice];

    fn deref(&self) -> &[Choice] {
        &self.0
    }
}

impl From<&[Choice]> for Branch {
    fn from(choices: &[Choice]) -> Branch {
        Branch(choices.to_vec())
    }
}

impl FromIterator<Choice> for Branch {
    fn from_iter<I: IntoIterator<Item = Choice>>(choices: I) -> Branch {
        Branch(choices.into_iter().collect())
    }
}

/// A step of the real search: its branch, plus the counters and the output up to that step.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Position {
    pub step: u64,
    /// The number of answers up to and including this step.
    pub answers: u64,
    /// The number of `fail` steps and uses of spied clauses, up to and including this step.
    pub spy_hits: u64,
    /// The number of steps inside library predicates that are not answers, up to and including this step.
    pub library_steps: u64,
    pub kind: Kind,
    pub branch: Branch,
    /// What has been written up to and including this step.
    pub output: Output,
}

impl Position {
    /// The number of steps after step 0, up to and including this one, that are not counted in `library_steps`.
    pub fn own_steps(&self) -> u64 {
        self.step - self.library_steps
    }

    /// The index of the program clause that this step used, if any.
    pub fn clause(&self) -> Option<usize> {
        match self.kind {
            Kind::Resolve => self.branch.last()?.as_clause(),
            Kind::Start | Kind::Fail | Kind::Done => None,
        }
    }
}
