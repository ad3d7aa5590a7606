//! The narration of `findall` and the other built-ins that run an inner search.

use super::phrases::{Phrases, UNKNOWN, name_of};
use super::{Mood, Narration};
use crate::text::count;
use picture::{Text, text};
use prolog::{Indicator, Kind, Term};

/// The goal of the inner search, without the `Variable^` in front of it.
fn inner_goal(phrases: Phrases, goal: &Term) -> Text {
    let mut inner = goal.args().get(1).unwrap_or(UNKNOWN);
    while inner.indicator() == Some(Indicator::new("^", 2)) {
        inner = &inner.args()[1];
    }
    phrases.term(inner)
}

pub fn success(phrases: Phrases, goal: &Term) -> Option<Narration> {
    let (step, name, inner) = (phrases.step, name_of(goal), inner_goal(phrases, goal));
    let reason = match name {
        "bagof" | "setof" if !step.undone.is_empty() => {
            text!["Prolog backtracks to ", name, ", which gives the list for the next value of its free variables."]
        }
        "bagof" | "setof" if !step.untried.is_empty() => {
            text![name, " makes one list for each value of the free variables of ", inner, "."]
        }
        "findall" | "bagof" => text!["In one step, ", name, " finds every solution of ", inner, " and makes a list."],
        "setof" => text!["In one step, setof finds every solution of ", inner, " and sorts them, without repeats."],
        "aggregate_all" => text!["In one step, aggregate_all finds every solution of ", inner, " and combines them."],
        _ => return None,
    };
    let headline = match phrases.bindings() {
        Some(bindings) => text![name, " collects: ", bindings, "."],
        None => text![name, " holds."],
    };
    Some(Narration::new(headline, reason))
}

pub fn start_or_end_of_inner_search(phrases: Phrases) -> Option<Narration> {
    let (position, goal) = (&phrases.step.position, phrases.step.outer_goal.as_ref()?);
    let name = name_of(goal);
    match position.kind {
        Kind::Start => Some(Narration::new(
            format!("This is the search inside {name}."),
            text!["Within its one step, ", name, " looks for every answer of ", inner_goal(phrases, goal), "."],
        )),
        Kind::Done => Some(
            Narration::new(
                format!("The inner search ends: {} in all.", count(position.answers, "answer")),
                format!(
                    "Its bindings are undone, and {name} makes its result from a copy that it kept at each answer."
                ),
            )
            .in_mood(Mood::End),
        ),
        Kind::Resolve | Kind::Fail => None,
    }
}

pub fn failure(phrases: Phrases, goal: &Term) -> Option<Text> {
    let may_be_anything = matches!(goal.args(), [_, _, Term::Var(_)]);
    let reason = match name_of(goal) {
        "findall" => "The list of solutions does not unify with its last argument, so Prolog will backtrack.".into(),
        name @ ("bagof" | "setof") if may_be_anything => {
            text![inner_goal(phrases, goal), " has no solution, so ", name, " fails, where findall would give []."]
        }
        "bagof" | "setof" => "It has no list of solutions that unifies with its last argument.".into(),
        "aggregate_all" => "It has no result that unifies with its last argument, so Prolog will backtrack.".into(),
        _ => return None,
    };
    Some(reason)
}
