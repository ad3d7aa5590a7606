//! The kinds of resolution that a step can make. `docs/prolog.md` defines each.

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Operation {
    /// A clause of the program, by its index.
    Clause(usize),
    /// A clause of the library, by its index for `Program::clause`.
    LibraryClause(usize),
    /// A clause that `assert` added, by its index for `Database::clause`.
    AddedClause(usize),
    /// One solution of a built-in.
    BuiltIn,
    /// `call/N` or `phrase` is replaced by its goal.
    Call,
    Cut,
    /// `(A ; B)` is replaced by A.
    FirstBranch,
    /// `(A ; B)` is replaced by B.
    SecondBranch,
    /// `(C -> T ; E)`, or a construct defined in terms of it, is replaced by C, a commit and T.
    Condition,
    /// C has succeeded, so its alternatives and E are pruned.
    Commit,
    /// C has failed, so the construct is replaced by E.
    Else,
    /// `\+ G` is replaced by G, a commit and `fail`. The subtree below this step is the search for G.
    EnterNegation,
    /// G has succeeded, so the negation will fail.
    CommitNegation,
    /// G has failed, so the negation holds.
    LeaveNegation,
}

impl Operation {
    /// The clause used, whether it is the program's, the library's or an added one.
    pub fn clause(self) -> Option<usize> {
        match self {
            Operation::Clause(index) | Operation::LibraryClause(index) | Operation::AddedClause(index) => Some(index),
            _ => None,
        }
    }
}
