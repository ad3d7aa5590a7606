//! Makes the faults of goals, with the place in the program that each goal comes from.

use super::{GoalId, Inspector, Probe};
use crate::builtins::{BuiltIn, Control, GoalError, Implementation};
use crate::fault::GoalSite;
use crate::program::Definition;
use crate::syntax::most_similar;
use crate::{Availability, Fault, Indicator, Kind, Term};
use std::collections::HashMap;
use std::rc::Rc;

#[cold]
#[inline(never)]
pub(super) fn undefined(state: &Inspector, goal: GoalId) -> Box<Fault> {
    let symbols = state.program.symbols();
    let called = symbols.indicator(state.predicate(goal));
    let defined = || state.program.clauses().iter().filter_map(|clause| clause.head.indicator());
    let provided = Availability::all_provided().map(|provided| provided as Indicator);
    Box::new(Fault::Undefined {
        goal: state.atom(goal),
        name: called.name.into(),
        arity: called.arity,
        other_arity: defined().find(|other| other.name == called.name).map(|other| other.arity),
        similar: most_similar(called, defined().chain(provided)).map(|similar| similar.name.into()),
        missing_files: state.program.missing_files().into(),
        site: written_goal(state, goal).map(|(_, site)| Box::new(site)),
    })
}

/// The fault of a built-in. Its variables have the names that the clause gives them, if it gives each of them one.
#[cold]
pub(super) fn bad_goal(state: &Inspector, goal: GoalId, error: GoalError) -> Fault {
    let written = written_goal(state, goal);
    let mut names = HashMap::new();
    if let Some((ancestor, site)) = written {
        pair_variables(&state.program.clause(site.clause).body[site.place], &state.atom(ancestor), &mut names);
    }
    let goal = state.atom(goal);
    if !goal.variables().iter().all(|variable| names.contains_key(variable)) {
        names.clear();
    }
    let as_written = |term: &Term| {
        term.map(|leaf| match leaf {
            Term::Var(name) => Term::Var(names.get(name).unwrap_or(name).clone()),
            constant => constant.clone(),
        })
    };
    Fault::BadGoal {
        goal: as_written(&goal),
        kind: error.kind,
        culprit: as_written(&state.term(error.culprit)),
        site: written.map(|(_, site)| Box::new(site)),
    }
}

/// The site of the selected goal, if calling it is an error. It makes that step on a copy of the search.
pub fn faulty_goal(state: &Inspector) -> Option<GoalSite> {
    let goal = state.selected().filter(|_| state.kind != Kind::Fail)?;
    match state.program.definition(state.predicate(goal)) {
        // The search inside a collector may be long.
        Definition::BuiltIn(BuiltIn { implementation: Implementation::Control(Control::Collect(_)), .. }) => None,
        Definition::BuiltIn(_) | Definition::Undefined => Probe::at(state).step().err()?.site(),
        Definition::Clauses { .. } | Definition::Dynamic { .. } => None,
    }
}

/// The nearest of `goal` and its callers that is a goal in the body of a program clause.
fn written_goal(state: &Inspector, goal: GoalId) -> Option<(GoalId, GoalSite)> {
    std::iter::successors(Some(goal), |&goal| state.caller(goal)).find_map(|goal| {
        let origin = state.stacks.goal(goal).origin;
        let clause = state.stacks.frames[origin.depth.checked_sub(1)?].choice.as_clause()?;
        Some((goal, GoalSite { clause, place: origin.place, line: state.program.line_of(clause) }))
    })
}

/// Maps each variable of `instance` to the variable that `written` has in the same position.
fn pair_variables(written: &Term, instance: &Term, names: &mut HashMap<Rc<str>, Rc<str>>) {
    if let (Term::Var(name), Term::Var(variable)) = (written, instance) {
        names.entry(variable.clone()).or_insert_with(|| name.clone());
    } else if written.indicator() == instance.indicator() {
        let parts = written.args().iter().zip(instance.args()).chain(written.members().iter().zip(instance.members()));
        for (written, instance) in parts {
            pair_variables(written, instance, names);
        }
    }
}
