//! Copies terms from one heap to another, with new variables.

use super::{Cell, Heap, Symbol, Tag};
use crate::constraints::ConstraintCopier;
use indexmap::IndexMap;

/// A subterm that is still to be copied.
#[derive(Clone, Copy, Debug)]
struct CopyTask {
    original: Cell,
    destination: usize,
}

impl Heap {
    /// Copies a term from `source` to this heap, with the constraints on its variables. Returns `None` if this heap's
    /// fuel runs out.
    pub fn import(&mut self, source: &Heap, term: Cell) -> Option<Cell> {
        let mut renamed = IndexMap::new();
        let copy = self.import_renaming(source, term, &mut renamed)?;
        ConstraintCopier::copy(source, renamed, self)?;
        Some(copy)
    }

    /// Copies a term without its constraints. `renamed` has the copy of each variable that has been met.
    pub fn import_renaming(&mut self, source: &Heap, term: Cell, renamed: &mut IndexMap<Cell, Cell>) -> Option<Cell> {
        let root = self.allocate(1);
        let mut tasks = vec![CopyTask { original: term, destination: root }];
        while let Some(CopyTask { original, destination }) = tasks.pop() {
            self.burn(1);
            if self.is_out_of_fuel() {
                return None;
            }
            let original = source.deref(original);
            let copy = if original.is_var() {
                *renamed.entry(original).or_insert(Cell::var(destination, Symbol::FRESH))
            } else {
                self.import_outermost(source, original)
            };
            self[destination] = copy;
            for (from, to) in source.args(original).zip(self.args(copy)).rev() {
                tasks.push(CopyTask { original: source[from], destination: to });
            }
        }
        Some(self[root])
    }

    /// Copies only the outermost symbol of a term. The caller must write the arguments.
    fn import_outermost(&mut self, source: &Heap, original: Cell) -> Cell {
        if original.tag() == Tag::List {
            Cell::pointer(Tag::List, self.allocate(2))
        } else if original.is_compound() {
            let address = self.allocate(1 + source.args(original).len());
            self.burn(source.args(original).len());
            self[address] = source[original.address()];
            Cell::pointer(original.tag(), address)
        } else if original.is_float() {
            self.new_float(source[original.address()].float())
        } else {
            original
        }
    }
}
