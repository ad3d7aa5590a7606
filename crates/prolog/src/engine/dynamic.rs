//! Resolves the goals of dynamic predicates. A goal sees the clauses that were there when it was called, whatever has
//! been added or removed since. This is the logical update view.

use super::faults::undefined;
use super::stacks::Goal;
use super::{Engine, GoalId};
use crate::program::Key;
use crate::{Fault, Program};

/// Resolves `goal` with the first clause that unifies, from the rank `from` on. Returns whether there is one.
#[inline(never)]
pub fn resolve_dynamic(engine: &mut Engine, program: &Program, goal: GoalId, from: usize) -> Result<bool, Box<Fault>> {
    let stacks = &mut engine.state.stacks;
    let Goal { predicate, args, .. } = *stacks.goal(goal);
    let view = stacks.generation_at(stacks.depth());
    if !stacks.database.is_dynamic(predicate, view) {
        return Err(undefined(&engine.state, goal));
    }
    let key = Key::of_goal(&stacks.heap, args, program.symbols().functor(predicate).arity);
    let mut from = from;
    while let Some(clause) = stacks.database.first((predicate, key), from, view) {
        let code = stacks.database.code(program, clause);
        from = clause.rank() + 1;
        stacks.heap.reserve_registers(code.variables.len());
        if stacks.try_clause(goal, &code) {
            // As for any predicate, the next clause is left to try even if it will clash.
            let next = stacks.database.first((predicate, Key::ANY), from, view);
            stacks.replace_clause(clause, next);
            engine.counts.spy_hits += u64::from(code.is_spied);
            engine.counts.spy_uses += u64::from(code.is_spied);
            return Ok(true);
        }
        if stacks.heap.is_out_of_fuel() {
            return Err(Fault::TermsTooLarge.into());
        }
    }
    Ok(false)
}
