//! The interface between a built-in and the engine: its arguments, the heap, the output and its errors.

use super::number::Number;
use crate::database::Generation;
use crate::fault::{ErrorKind, Wanted};
use crate::huge::Integer;
use crate::store::{Cell, Heap, Shape, Spine};
use crate::{Database, Float, Output, Program};
use num_bigint::BigInt;

/// An error raised by a built-in. The engine turns it into a `Fault`.
#[derive(Clone, Copy, Debug)]
pub struct GoalError {
    pub kind: ErrorKind,
    pub culprit: Cell,
}

impl GoalError {
    pub fn new(kind: ErrorKind, culprit: Cell) -> GoalError {
        GoalError { kind, culprit }
    }

    /// The error for a dereferenced term that is not of the `wanted` type. It is `ErrorKind::Unbound` if the term is a
    /// variable.
    pub fn wanting(wanted: Wanted, culprit: Cell) -> GoalError {
        GoalError::new(if culprit.is_var() { ErrorKind::Unbound } else { ErrorKind::IsNot(wanted) }, culprit)
    }
}

/// One attempt to solve a built-in's goal. Replay relies on the same attempt on the same terms always having the same
/// result.
#[derive(Debug)]
pub struct Call<'a> {
    pub heap: &'a mut Heap,
    pub program: &'a Program,
    pub output: &'a mut Output,
    pub database: &'a mut Database,
    /// The generation of the database when the goal was called. A retry sees the same clauses as the first attempt.
    pub view: Generation,
    /// The heap address of the first argument.
    pub args: usize,
    /// The attempt's number: 0 on the first call, and on a retry the previous attempt's `next_attempt`.
    pub attempt: usize,
    /// A built-in that may have more solutions sets this to a number greater than `attempt`.
    pub next_attempt: Option<usize>,
}

impl Call<'_> {
    /// The dereferenced argument at `place`, counted from 0.
    #[inline]
    pub(super) fn arg(&self, place: usize) -> Cell {
        self.heap.at(self.args + place)
    }

    pub(super) fn shape(&self, place: usize) -> Shape {
        self.heap.shape(self.arg(place))
    }

    pub(super) fn unify_arg(&mut self, place: usize, value: Cell) -> bool {
        self.heap.unify(self.arg(place), value)
    }

    pub(super) fn unify_arg_with_list(&mut self, place: usize, members: &[Cell]) -> bool {
        let list = self.heap.new_list(members, Cell::NIL);
        self.unify_arg(place, list)
    }

    /// The value of a dereferenced term that must be an integer that fits in a cell.
    pub(super) fn integer(&self, cell: Cell) -> Result<i64, GoalError> {
        match self.heap.shape(cell) {
            Shape::Int(value) => Ok(value),
            Shape::Huge(_) => Err(GoalError::new(ErrorKind::TooLarge, cell)),
            _ => Err(GoalError::wanting(Wanted::Integer, cell)),
        }
    }

    /// The value of a dereferenced term that must be an integer, of any size.
    pub(super) fn any_integer(&self, cell: Cell) -> Result<BigInt, GoalError> {
        match self.heap.shape(cell) {
            Shape::Huge(id) => Ok(self.program.symbols().huge(id).value().clone()),
            _ => Ok(self.integer(cell)?.into()),
        }
    }

    /// The character that a dereferenced term stands for, as an atom or as a code.
    pub(super) fn character(&self, cell: Cell) -> Result<char, GoalError> {
        match self.heap.shape(cell) {
            Shape::Int(code) => u32::try_from(code).ok().and_then(char::from_u32),
            Shape::Atom(name) => self.program.symbols().name(name).parse().ok(),
            _ => None,
        }
        .ok_or(GoalError::wanting(Wanted::Character, cell))
    }

    /// The value of an argument that must be a non-negative integer, or `None` if it is unbound.
    pub(super) fn natural_if_bound(&self, place: usize) -> Result<Option<i64>, GoalError> {
        let arg = self.arg(place);
        if arg.is_var() {
            return Ok(None);
        }
        match self.integer(arg)? {
            ..0 => Err(GoalError::wanting(Wanted::Natural, arg)),
            value => Ok(Some(value)),
        }
    }

    /// The elements of a term that must be a proper list.
    pub(super) fn members(&mut self, list: Cell) -> Result<Vec<Cell>, GoalError> {
        let Spine { members, end } = self.heap.spine(list);
        if end == Cell::NIL {
            Ok(members)
        } else {
            Err(GoalError::wanting(Wanted::List, if end.is_var() { end } else { list }))
        }
    }

    /// Consumes fuel for work that is about to be done. Returns an error if too little is left.
    pub(super) fn spend(&mut self, fuel: i64) -> Result<(), GoalError> {
        if fuel > self.heap.fuel().into() {
            return Err(self.too_large());
        }
        self.heap.burn(fuel as usize);
        Ok(())
    }

    pub(super) fn too_large(&self) -> GoalError {
        GoalError::new(ErrorKind::TooLarge, Cell::NIL)
    }

    pub(super) fn new_variables(&mut self, count: i64) -> Result<Vec<Cell>, GoalError> {
        self.spend(count)?;
        Ok((0..count).map(|_| self.heap.new_variable()).collect())
    }

    #[inline]
    pub(super) fn new_number(&mut self, number: Number) -> Result<Cell, GoalError> {
        match number {
            Number::Int(value) => Ok(Cell::int(value)),
            Number::Float(value) => Ok(self.heap.new_float(Float::new(value))),
            Number::Huge(value) => match self.program.symbols_mut().try_intern_huge(&value) {
                Some(id) => Ok(Cell::huge(id)),
                None => Err(GoalError::new(ErrorKind::TooManyHugeIntegers, Cell::NIL)),
            },
        }
    }

    pub(super) fn new_integer(&mut self, value: BigInt) -> Result<Cell, GoalError> {
        self.spend((value.bits() / u64::from(u64::BITS)) as i64)?;
        let integer = Integer::new(value).ok_or(GoalError::new(ErrorKind::Overflow, Cell::NIL))?;
        self.new_number(integer.into())
    }

    pub(super) fn new_atom(&mut self, name: &str) -> Result<Cell, GoalError> {
        match self.program.symbols_mut().try_intern(name) {
            Some(symbol) => Ok(Cell::atom(symbol)),
            None => Err(GoalError::new(ErrorKind::TooManyAtoms, Cell::NIL)),
        }
    }
}
