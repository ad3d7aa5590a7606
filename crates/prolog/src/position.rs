//! A place in the search, small enough to keep as a checkpoint.

use super::engine::LONG_BRANCH;
use super::{Choice, Database, Output};
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::rc::Rc;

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

/// A path from the root of the SLD tree, as the choice made at each resolution. The choices fix all the terms, so a
/// query is found again by replaying them. Depth-first search visits branches in lexicographic order.
#[derive(Clone, Default)]
pub struct Branch {
    /// A branch can take megabytes, so its clones and prefixes share these.
    choices: Rc<[Choice]>,
    length: usize,
}

impl Branch {
    pub fn prefix(&self, length: usize) -> Branch {
        Branch { choices: self.choices.clone(), length: length.min(self.length) }
    }

    /// Whether the state at the end of this branch takes so much memory that copies of it should not be kept.
    pub fn is_long(&self) -> bool {
        self.length > LONG_BRANCH
    }
}

impl Deref for Branch {
    type Target = [Choice];

    fn deref(&self) -> &[Choice] {
        &self.choices[..self.length]
    }
}

impl From<&[Choice]> for Branch {
    fn from(choices: &[Choice]) -> Branch {
        Branch { choices: choices.into(), length: choices.len() }
    }
}

impl FromIterator<Choice> for Branch {
    fn from_iter<I: IntoIterator<Item = Choice>>(choices: I) -> Branch {
        let choices: Rc<[Choice]> = choices.into_iter().collect();
        Branch { length: choices.len(), choices }
    }
}

impl PartialEq for Branch {
    fn eq(&self, other: &Branch) -> bool {
        self.length == other.length && (Rc::ptr_eq(&self.choices, &other.choices) || **self == **other)
    }
}

impl Eq for Branch {}

impl Ord for Branch {
    fn cmp(&self, other: &Branch) -> Ordering {
        (**self).cmp(other)
    }
}

impl PartialOrd for Branch {
    fn partial_cmp(&self, other: &Branch) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Branch {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (**self).hash(hasher);
    }
}

impl fmt::Debug for Branch {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        (**self).fmt(f)
    }
}

/// A step of the real search: its branch, plus the counters, the output and the database up to that step.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Position {
    pub step: u64,
    /// The number of answers up to and including this step.
    pub answers: u64,
    /// The number of `fail` steps, uses of spied clauses and labelling steps, up to and including this step.
    pub spy_hits: u64,
    /// The number of uses of spied clauses, and of values that labelling has tried or forced on its list.
    pub spy_uses: u64,
    /// The number of steps inside library predicates that are not answers, up to and including this step.
    pub library_steps: u64,
    pub kind: Kind,
    pub branch: Branch,
    /// What has been written up to and including this step.
    pub output: Output,
    pub database: Database,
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
