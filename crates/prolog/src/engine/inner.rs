//! The inner search of a collector, as a search of its own that can be stepped.

use super::bodies::BodyBuilder;
use super::stacks::Stacks;
use super::{Inspector, STEP_FUEL};
use crate::builtins::{Collection, Control, add_variables};
use crate::{Kind, Output};
use indexmap::IndexSet;
use std::rc::Rc;

/// Step 0 of the inner search of the goal that `outer` selects. It has a copy of the heap, so its variables are those
/// of the outer search. Returns `None` if the goal calls no collector, or is an error.
pub fn inner_search(outer: &Inspector) -> Option<Inspector> {
    let goal = outer.selected()?;
    let Control::Collect(collector) = outer.control(goal)? else { return None };
    let program = &outer.program;
    let mut output = Output::default();
    let mut copy = outer.stacks.clone();
    copy.heap.refuel(STEP_FUEL);
    let collection = Collection::new(&mut copy.call(program, &mut output, goal, outer.depth()), collector).ok()?;
    let mut variables = IndexSet::new();
    add_variables(&mut copy.heap, collection.goal, &mut variables);

    let database = outer.view_at(outer.depth());
    let mut stacks = Stacks { heap: copy.heap, first_generation: database.generation, database, ..Stacks::default() };
    let mut body = BodyBuilder { stacks: &mut stacks, program };
    body.add_call(collection.goal).ok()?;
    body.link_new_goals();
    Some(Inspector {
        program: program.clone(),
        renamer: outer.renamer.clone(),
        query_variables: variables.into_iter().collect(),
        outer: Some(Rc::new(outer.clone())),
        mentions_change: outer.mentions_change,
        stacks,
        output,
        kind: Kind::Start,
    })
}
