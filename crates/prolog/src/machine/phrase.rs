//! `phrase/2,3`: translates a grammar body as the reader would have.

use super::{GoalId, Machine};
use crate::builtins::Complaint;
use crate::fault::{Problem, Wanted};
use crate::store::{Compiler, ReadBack};
use crate::syntax::grammar::translate_body;
use crate::{Cell, Program, Term};
use indexmap::IndexSet;
use std::cell::RefCell;

/// The largest body, in symbols.
const MAX_SYMBOLS: usize = 10_000;
/// Making a tree and compiling it is this much slower than walking the heap.
const FUEL_PER_SYMBOL: usize = 32;

/// Terms on the heap that stand in a tree as variables. Each is named by its index.
#[derive(Debug, Default)]
struct Placeholders(RefCell<IndexSet<Cell>>);

impl Placeholders {
    fn variable(&self, cell: Cell) -> Term {
        let (index, _) = self.0.borrow_mut().insert_full(cell);
        Term::var(&index.to_string())
    }
}

impl Machine {
    /// The goal that a goal of `phrase` calls.
    pub(super) fn phrase(&mut self, program: &Program, goal: GoalId) -> Result<Cell, Complaint> {
        let has_rest = program.symbols().functor(self.predicate(goal)).arity == 3;
        let body = self.arg(goal, 0);
        let input = self.arg(goal, 1);
        let rest = if has_rest { self.arg(goal, 2) } else { Cell::NIL };
        let not_a_body = Complaint::wanting(Wanted::GrammarBody, body);
        if body.is_var() {
            return Err(not_a_body);
        }
        for list in [input, rest] {
            if !list.is_var() && list != Cell::NIL && self.split_list(list).is_none() {
                return Err(Complaint::wanting(Wanted::List, list));
            }
        }

        let placeholders = Placeholders::default();
        let variable = |cell| placeholders.variable(cell);
        let tree = ReadBack { heap: &self.heap, symbols: &program.symbols(), variable }.term(body, MAX_SYMBOLS);
        if tree.contains(|part| *part == Term::Elided) {
            return Err(Complaint::new(Problem::TooLarge, body));
        }
        let mut fresh = || variable(self.heap.new_variable());
        let called = translate_body(&tree, &variable(input), &variable(rest), &mut fresh).map_err(|_| not_a_body)?;
        Ok(self.build(program, called, &placeholders))
    }

    /// Puts a tree on the heap.
    fn build(&mut self, program: &Program, tree: Term, placeholders: &Placeholders) -> Cell {
        let cells: Vec<Cell> = placeholders.0.borrow().iter().copied().collect();
        let variables: Vec<Term> = cells.iter().map(|&cell| placeholders.variable(cell)).collect();
        let mut symbols = program.symbols_mut();
        let mut compiler = Compiler::new(&mut symbols);
        // This gives each its register, and makes all its occurrences in the tree later ones.
        compiler.compile_all(&variables);
        let patterns = compiler.compile_all(&[tree]);
        self.heap.burn(FUEL_PER_SYMBOL * compiler.size());
        self.heap.reserve_registers(compiler.variables().len());
        self.heap.registers[..cells.len()].copy_from_slice(&cells);
        let address = self.heap.build_all(&patterns);
        self.heap.at(address)
    }
}
