//! `phrase/2,3`, which translates a grammar body at run time in the same way as the reader does.

use super::stacks::{GoalId, Stacks};
use crate::builtins::GoalError;
use crate::fault::{ErrorKind, Wanted};
use crate::store::{Compiler, Heap, ReadBack};
use crate::syntax::grammar::translate_body;
use crate::{Cell, Program, Term};
use indexmap::IndexSet;
use std::cell::RefCell;

/// The size limit for a grammar body, in symbols.
const MAX_SYMBOLS: usize = 10_000;
/// The fuel charged per symbol. Building and compiling a `Term` is slower than visiting a heap cell.
const FUEL_PER_SYMBOL: usize = 32;

/// Heap cells that are represented by variables in a `Term`. Each variable is named after its cell's index in the set.
#[derive(Debug, Default)]
struct Placeholders(RefCell<IndexSet<Cell>>);

impl Placeholders {
    fn variable(&self, cell: Cell) -> Term {
        let (index, _) = self.0.borrow_mut().insert_full(cell);
        Term::var(&index.to_string())
    }
}

/// Translates a `phrase` goal into the goal that it calls.
pub fn translate_phrase(stacks: &mut Stacks, program: &Program, goal: GoalId) -> Result<Cell, GoalError> {
    let has_rest = program.symbols().functor(stacks.goal(goal).predicate).arity == 3;
    let body = stacks.arg(goal, 0);
    let input = stacks.arg(goal, 1);
    let rest = if has_rest { stacks.arg(goal, 2) } else { Cell::NIL };
    let not_a_body = GoalError::wanting(Wanted::GrammarBody, body);
    if body.is_var() {
        return Err(not_a_body);
    }
    for list in [input, rest] {
        if !list.is_var() && list != Cell::NIL && stacks.heap.split_list(list).is_none() {
            return Err(GoalError::wanting(Wanted::List, list));
        }
    }

    let placeholders = Placeholders::default();
    let variable = |cell| placeholders.variable(cell);
    let tree = ReadBack { heap: &stacks.heap, symbols: &program.symbols(), variable }.term(body, MAX_SYMBOLS);
    if tree.contains(|part| *part == Term::Elided) {
        return Err(GoalError::new(ErrorKind::TooLarge, body));
    }
    let mut fresh = || variable(stacks.heap.new_variable());
    let called = translate_body(&tree, &variable(input), &variable(rest), &mut fresh).map_err(|_| not_a_body)?;
    Ok(build(&mut stacks.heap, program, called, &placeholders))
}

/// Builds `tree` on the heap, with each placeholder replaced by its cell.
fn build(heap: &mut Heap, program: &Program, tree: Term, placeholders: &Placeholders) -> Cell {
    let cells: Vec<Cell> = placeholders.0.borrow().iter().copied().collect();
    let variables: Vec<Term> = cells.iter().map(|&cell| placeholders.variable(cell)).collect();
    let mut symbols = program.symbols_mut();
    let mut compiler = Compiler::new(&mut symbols);
    // Compiling the placeholders first assigns their registers, so the tree reads those registers instead of creating
    // new variables.
    compiler.compile_all(&variables);
    let patterns = compiler.compile_all(&[tree]);
    heap.burn(FUEL_PER_SYMBOL * compiler.size());
    heap.reserve_registers(compiler.variables().len());
    heap.registers[..cells.len()].copy_from_slice(&cells);
    let address = heap.build_all(&patterns);
    heap.at(address)
}
