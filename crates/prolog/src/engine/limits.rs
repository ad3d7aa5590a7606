//! The limits on a branch, which bound its memory and the time to replay it.

use super::stacks::Stacks;
use crate::store::ReadBack;
use crate::{Cell, Fault, GoalId, Program, Term};
use indexmap::IndexSet;
use std::cell::RefCell;

/// A longer branch takes tens of megabytes. It is examined for a runaway recursion at each multiple of this length.
pub const LONG_BRANCH: usize = 100_000;
const MAX_BRANCH: usize = 1_500_000;
/// The limit on goals that are nested in each other.
const MAX_NESTING: usize = 200_000;
/// The limit on a branch's total fuel is the first of these, plus the second for each resolution.
const MAX_FUEL: usize = 8_000_000;
const MAX_FUEL_PER_RESOLUTION: usize = 24;
/// The same, for heap cells and goals together.
const MAX_CELLS: usize = 4_000_000;
const MAX_CELLS_PER_RESOLUTION: usize = 8;

/// How many of a goal's callers are compared, and how many symbols of each.
const COMPARED_CALLERS: usize = 64;
const COMPARED_SYMBOLS: usize = 400;
/// This many equal goals within each other are taken for an endless recursion.
const REPEATS: usize = 4;

/// Checks the branch after a resolution.
#[inline(always)]
pub fn check_limits(stacks: &mut Stacks, program: &Program) -> Result<(), Box<Fault>> {
    let is_small = stacks.depth() <= LONG_BRANCH
        && stacks.cost.fuel as usize <= MAX_FUEL
        && stacks.heap.len() + stacks.goals.len() <= MAX_CELLS;
    if is_small { Ok(()) } else { check_large_branch(stacks, program) }
}

#[cold]
#[inline(never)]
fn check_large_branch(stacks: &mut Stacks, program: &Program) -> Result<(), Box<Fault>> {
    let depth = stacks.depth();
    if stacks.cost.fuel as usize > MAX_FUEL + depth * MAX_FUEL_PER_RESOLUTION
        || stacks.heap.len() + stacks.goals.len() > MAX_CELLS + depth * MAX_CELLS_PER_RESOLUTION
    {
        return Err(Fault::TermsTooLarge.into());
    }
    if depth % LONG_BRANCH != 1 {
        return Ok(());
    }
    let nesting = callers(stacks).count();
    stacks.heap.burn(nesting);
    match repeated_goal(stacks, program) {
        Some(goal) => Err(Fault::EndlessRecursion { goal }.into()),
        None if nesting > MAX_NESTING => Err(Fault::RecursionTooDeep.into()),
        None if depth > MAX_BRANCH => Err(Fault::BranchTooLong.into()),
        None => Ok(()),
    }
}

/// The goal of the last resolution and its callers, each with the depth of its own resolution.
fn callers(stacks: &Stacks) -> impl Iterator<Item = (usize, GoalId)> {
    let caller = |&depth: &usize| stacks.goal(stacks.frames[depth].goal).origin.depth.checked_sub(1);
    std::iter::successors(stacks.depth().checked_sub(1), caller).map(|depth| (depth, stacks.frames[depth].goal))
}

/// A goal that keeps calling itself, with the same arguments and the same database.
fn repeated_goal(stacks: &Stacks, program: &Program) -> Option<Term> {
    let symbols = program.symbols();
    let mut calls = Vec::new();
    for (depth, goal) in callers(stacks).take(COMPARED_CALLERS) {
        if stacks.frames[depth].choice.as_any_clause().is_none() {
            continue;
        }
        let variables = RefCell::new(IndexSet::new());
        let variable = |var: Cell| Term::anonymous(variables.borrow_mut().insert_full(var).0);
        let goal = stacks.goal(goal);
        let reader = ReadBack { heap: &stacks.heap, symbols: &symbols, variable };
        let call = (reader.goal(goal.predicate, goal.args, COMPARED_SYMBOLS), stacks.generation_at(depth));
        let repeats = 1 + calls.iter().filter(|&other| *other == call).count();
        if repeats == REPEATS && !call.0.contains(|part| *part == Term::Elided) {
            return Some(call.0);
        }
        calls.push(call);
    }
    None
}
