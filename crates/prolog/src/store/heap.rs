//! The cells of all terms on the branch, and the trail that undoes their bindings.

use super::symbols::Functor;
use super::unify::ArgumentPairs;
use super::{Cell, Stack, Tag};
use crate::Float;
use crate::builtins::GoalError;
use crate::constraints::{Solver, Store};
use std::ops::{Index, IndexMut, Range};

/// A saved state of the heap, which `Heap::undo` can return to.
#[derive(Clone, Copy, Debug, Default)]
pub struct HeapMark {
    cells: usize,
    trail: usize,
}

impl HeapMark {
    /// The distance in cells from this mark to `var`, which must have been created after it.
    pub fn offset(self, var: Cell) -> usize {
        var.address() - self.cells
    }

    /// The number of cells at this mark.
    pub fn length(self) -> usize {
        self.cells
    }

    /// Whether `var` was made before this mark.
    pub fn has(self, var: Cell) -> bool {
        var.address() < self.cells
    }
}

#[derive(Clone, Debug, Default)]
pub struct Heap {
    pub(super) cells: Stack<Cell>,
    /// The variables that have been bound, each stored as its unbound cell.
    trail: Stack<Cell>,
    /// The variables of the clause that is being tried, or was tried last.
    pub registers: Vec<Cell>,
    /// The remaining budget for work. Shared subterms can make a traversal take exponential time, so traversals consume
    /// fuel and give up when it runs out.
    fuel: i32,
    /// Work stacks for unification, comparison and the occurs check. They are reused to avoid allocation.
    pub(super) to_unify: Vec<ArgumentPairs>,
    pub(super) to_compare: Vec<(Cell, Cell)>,
    pub(super) to_search: Vec<Cell>,
    constraints: Option<Box<Store>>,
    /// The heap's length when the constraints last changed, or 0 if there are none. It is all that a search without
    /// constraints ever looks at.
    constrained_length: usize,
    #[cfg(any(test, feature = "testing"))]
    pub occur_check_fired: bool,
}

impl Heap {
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    pub fn expect_size_of(&mut self, other: &Heap) {
        self.cells.expect_size_of(&other.cells);
        self.trail.expect_size_of(&other.trail);
    }

    pub(super) fn push(&mut self, cell: Cell) {
        self.cells.push(cell);
    }

    /// Builds the list `[head|tail]`.
    #[inline(always)]
    pub(super) fn push_pair(&mut self, head: Cell, tail: Cell) -> Cell {
        let address = self.allocate(2);
        self[address + 1] = tail;
        self[address] = head;
        Cell::pointer(Tag::List, address)
    }

    /// Adds `count` cells for the caller to write, and returns the address of the first.
    #[inline(always)]
    pub(super) fn allocate(&mut self, count: usize) -> usize {
        self.cells.allocate(count)
    }

    /// Ensures that there are at least `count` registers. A pattern needs one for each of its variables.
    pub fn reserve_registers(&mut self, count: usize) {
        // `build_arguments` reads register 0 even if there are no variables.
        self.registers.resize(self.registers.len().max(count).max(1), Cell::UNSET);
    }

    pub fn new_float(&mut self, value: Float) -> Cell {
        self.push(Cell::float_bits(value));
        Cell::pointer(Tag::Literal, self.len() - 1)
    }

    pub fn fuel(&self) -> i32 {
        self.fuel
    }

    pub fn refuel(&mut self, fuel: i32) {
        self.fuel = fuel;
    }

    pub fn burn(&mut self, fuel: usize) {
        self.fuel -= fuel as i32;
    }

    pub fn is_out_of_fuel(&self) -> bool {
        self.fuel < 0
    }

    pub fn mark(&self) -> HeapMark {
        HeapMark { cells: self.cells.len(), trail: self.trail.len() }
    }

    /// Binds an unbound variable, with no occurs check.
    #[inline(always)]
    pub(super) fn assign(&mut self, var: Cell, value: Cell) {
        self.cells[var.address()] = value;
        *self.trail.add() = var;
    }

    /// Unbinds a variable without updating the trail. Use it only on a copy of the heap that will not run further.
    pub fn unbind(&mut self, var: Cell) {
        self.cells[var.address()] = var;
    }

    /// Unbinds the variables bound since `mark`, and drops the cells made since.
    #[inline(always)]
    pub fn undo(&mut self, mark: HeapMark) {
        for entry in mark.trail..self.trail.len() {
            let var = self.trail[entry];
            self.cells[var.address()] = var;
        }
        self.trail.truncate(mark.trail);
        self.cells.truncate(mark.cells);
        if self.constrained_length > mark.cells {
            self.undo_constraints();
        }
    }

    #[cold]
    #[inline(never)]
    fn undo_constraints(&mut self) {
        if let Some(store) = &mut self.constraints {
            store.undo(self.cells.len());
            self.constrained_length = store.height();
        }
    }

    #[inline(always)]
    pub fn has_constraints(&self) -> bool {
        self.constrained_length != 0
    }

    pub fn constraints(&self) -> Option<&Store> {
        self.constraints.as_deref().filter(|_| self.has_constraints())
    }

    /// Completes the unifications since `mark`, by waking the constraints on the variables that they bound. Like `unify`,
    /// it also fails when the fuel runs out, and on failure the caller must undo to its mark.
    #[inline(always)]
    pub fn wake(&mut self, mark: HeapMark) -> bool {
        !self.has_constraints() || Solver::wake(self, mark)
    }

    /// Lends out the store. The heap first grows by a cell, so that every earlier mark undoes the changes.
    pub fn change_constraints<T>(&mut self, change: impl FnOnce(&mut Heap, &mut Store) -> T) -> T {
        self.push(Cell::UNSET);
        self.constrained_length = self.len();
        let mut store = self.constraints.take().unwrap_or_default();
        let result = change(self, &mut store);
        self.constraints = Some(store);
        result
    }

    /// Stops the step with an error that waking a constraint has raised, by using up its fuel.
    pub fn stop_with(&mut self, error: GoalError) {
        self.constraints.get_or_insert_default().error = Some(error);
        self.fuel = -1;
    }

    pub fn take_constraint_error(&mut self) -> Option<GoalError> {
        self.constraints.as_mut()?.error.take()
    }

    /// Every variable that was bound after `mark`.
    pub fn trail_since(&self, mark: HeapMark) -> &[Cell] {
        &self.trail[mark.trail..]
    }

    /// The variables older than `mark` that were bound after it.
    pub fn bound_since(&self, mark: HeapMark) -> impl Iterator<Item = Cell> {
        self.trail[mark.trail..].iter().copied().filter(move |&var| mark.has(var))
    }

    /// Follows bindings to a value or an unbound variable.
    #[inline(always)]
    pub fn deref(&self, cell: Cell) -> Cell {
        // Most chains have at most one link. Handle those without a loop, because browsers add a stack check to every
        // loop.
        if !cell.is_var() {
            return cell;
        }
        let value = self[cell.address()];
        if value == cell || !value.is_var() { value } else { self.follow_chain(value) }
    }

    #[inline(never)]
    fn follow_chain(&self, mut cell: Cell) -> Cell {
        while cell.is_var() {
            let value = self[cell.address()];
            if value == cell {
                break;
            }
            cell = value;
        }
        cell
    }

    /// The dereferenced head and tail of a term `[H|T]`.
    pub fn split_list(&self, list: Cell) -> Option<(Cell, Cell)> {
        let list = self.deref(list);
        if list.tag() != Tag::List {
            return None;
        }
        Some((self.deref(self[list.address()]), self.deref(self[list.address() + 1])))
    }

    /// The functor of a dereferenced term, if it is a compound.
    #[inline]
    pub fn functor(&self, cell: Cell) -> Option<Functor> {
        if cell.is_compound() { Some(self[cell.address()].functor()) } else { None }
    }

    /// The addresses of a dereferenced term's arguments.
    #[inline]
    pub fn args(&self, cell: Cell) -> Range<usize> {
        let address = cell.address();
        match cell.tag() {
            Tag::List => address..address + 2,
            Tag::Compound | Tag::Ground => address + 1..address + 1 + self[address].functor().arity,
            Tag::Var | Tag::Atom | Tag::Int | Tag::Literal | Tag::Header => 0..0,
        }
    }

    /// Completes a compound whose arguments have been written after `address`: writes its header, and tags it as ground
    /// if every argument is.
    #[inline(always)]
    pub(super) fn seal(&mut self, address: usize, functor: Functor) -> Cell {
        let mut header = Cell::header(functor);
        self[address] = header;
        for arg in address + 1..address + 1 + functor.arity {
            let arg = self.at(arg);
            if !arg.is_ground() {
                return Cell::pointer(Tag::Compound, address);
            }
            let is_pointer = arg.tag() == Tag::Ground || arg.is_float();
            header = header.hashed_with(if is_pointer { self[arg.address()] } else { arg });
        }
        self[address] = header;
        Cell::pointer(Tag::Ground, address)
    }
}

impl Index<usize> for Heap {
    type Output = Cell;

    #[inline(always)]
    fn index(&self, address: usize) -> &Cell {
        &self.cells[address]
    }
}

impl IndexMut<usize> for Heap {
    #[inline(always)]
    fn index_mut(&mut self, address: usize) -> &mut Cell {
        &mut self.cells[address]
    }
}
