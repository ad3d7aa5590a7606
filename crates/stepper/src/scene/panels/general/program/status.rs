//! What a step did with each clause. The listing and the editor both tag their clauses with this.

use crate::scene::Action;
use crate::scene::panels::general::GeneralView;
use crate::scene::panels::general::unification::showing;
use crate::text::unification;
use picture::Text;
use prolog::{Attempt, Change, Clash, ClashCause};

/// The printer's detail for the terms that clash.
const CLASH_DETAIL: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ClauseStatus {
    Used,
    Clashed,
    Undone,
    LeftToTry,
    Pruned,
    /// The step is inside a predicate of the library, which a goal of the clause has called.
    InLibrary,
    /// The next step calls a goal of the clause, and that call is an error.
    Faulty,
    /// The step has asserted the clause.
    Added,
    /// This step or an earlier one has retracted the clause.
    Removed,
}

impl ClauseStatus {
    fn of(view: &GeneralView, clause: usize) -> Option<ClauseStatus> {
        let is_in_library = view.step.goal.as_ref().is_some_and(|goal| goal.is_library);
        Some(match view.step.attempt(view.program(), clause) {
            _ if view.cited_clause.is_some_and(|cited| cited != clause) => return None,
            _ if view.data.faulty_goal().is_some_and(|site| site.clause == clause) => ClauseStatus::Faulty,
            Some(Attempt::Used) => ClauseStatus::Used,
            _ if !view.step.database.has(clause) => ClauseStatus::Removed,
            _ if !view.step.earlier_database.has(clause) => ClauseStatus::Added,
            Some(Attempt::Clashed) => ClauseStatus::Clashed,
            _ if view.step.prunes(clause) => ClauseStatus::Pruned,
            Some(Attempt::Undone) => ClauseStatus::Undone,
            Some(Attempt::LeftToTry) => ClauseStatus::LeftToTry,
            _ if is_in_library && view.step.written_in == Some(clause) => ClauseStatus::InLibrary,
            Some(Attempt::TriedEarlier) | None => return None,
        })
    }

    pub fn class(self) -> &'static str {
        match self {
            ClauseStatus::Used => "clause used",
            ClauseStatus::Clashed => "clause clash",
            ClauseStatus::Faulty => "clause faulty",
            ClauseStatus::Undone => "clause undone",
            ClauseStatus::LeftToTry => "clause left",
            ClauseStatus::Pruned => "clause pruned",
            ClauseStatus::InLibrary => "clause library",
            ClauseStatus::Added => "clause new",
            ClauseStatus::Removed => "clause removed",
        }
    }

    /// One word for the status.
    pub fn word(self) -> &'static str {
        match self {
            ClauseStatus::Used => "used",
            ClauseStatus::Clashed => "clash",
            ClauseStatus::Faulty => "error",
            ClauseStatus::Undone => "undone",
            ClauseStatus::LeftToTry => "to try",
            ClauseStatus::Pruned => "pruned",
            ClauseStatus::InLibrary => "library",
            ClauseStatus::Added => "new",
            ClauseStatus::Removed => "gone",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClauseTag {
    /// An index into the program's clauses, or that of an added clause.
    pub clause: usize,
    pub status: ClauseStatus,
    /// What to say where there is room for more than the status's word.
    pub full: Text,
}

impl ClauseTag {
    /// Returns `None` if the step did nothing with the clause.
    pub fn of(view: &GeneralView, clause: usize) -> Option<ClauseTag> {
        let status = ClauseStatus::of(view, clause)?;
        let full = match status {
            ClauseStatus::Clashed => clash(view, clause),
            ClauseStatus::Faulty => Some("error ahead".into()),
            ClauseStatus::LeftToTry => Some("left to try".into()),
            ClauseStatus::InLibrary => Some("in the library".into()),
            ClauseStatus::Removed => Some("retracted".into()),
            ClauseStatus::Used | ClauseStatus::Undone | ClauseStatus::Pruned | ClauseStatus::Added => None,
        };
        Some(ClauseTag { clause, status, full: full.unwrap_or_else(|| status.word().into()) })
    }
}

/// Why the clause does not fit the step's goal.
fn clash(view: &GeneralView, clause: usize) -> Option<Text> {
    let Clash { cause, .. } = view.step.clashes.iter().find(|clash| clash.clause == clause)?;
    match cause {
        ClashCause::Mismatch { .. } | ClashCause::Constraint(_) => {
            Some(unification::clash(view.printer(CLASH_DETAIL), cause).without_variables())
        }
        ClashCause::OccursCheck { .. } => Some("occurs check".into()),
        ClashCause::TooLarge => None,
    }
}

/// The index of the clause that a long program must keep in sight.
pub fn clause_in_use(view: &GeneralView) -> Option<usize> {
    let changed = view.step.first_change.as_ref().map(|&(Change::Added(clause) | Change::Removed(clause), _)| clause);
    let of_step = view.step.unification.as_ref().map(|unification| unification.clause).or(changed);
    let of_step = of_step.filter(|&clause| clause < view.program().clauses().len());
    let faulty = view.data.faulty_goal().map(|site| site.clause);
    // Predict asks about the clauses for the next goal.
    let asked = view.data.selected().filter(|_| view.options.predict.is_on()).and_then(|goal| {
        let goal = view.data.atom(goal);
        view.program().clauses().iter().position(|clause| clause.head.indicator() == goal.indicator())
    });
    view.cited_clause.or(faulty).or(asked).or(of_step).or(view.chosen_clause()).or(view.step.written_in)
}

/// What a click on a clause does: it shows the clause's unification with the step's goal. If the clause is already
/// chosen, it goes back to following the step.
pub fn choosing(view: &GeneralView, clause: usize) -> Action {
    Action::Choose(showing(view, Some(clause).filter(|_| view.chosen_clause() != Some(clause))))
}
