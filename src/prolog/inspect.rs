//! Reads the machine's goals and terms back as trees.

use super::heap::{ATOM, Cell, Heap, INT, LIST, LITERAL, VAR};
use super::{GoalId, Machine, Term};
use std::rc::Rc;

/// How many symbols a copy takes before the rest is elided; ample for any term at n = 32.
const SYMBOLS: usize = 600;
const DEPTH: usize = 200;

type Namer<'a> = &'a dyn Fn(Cell) -> Rc<str>;

impl Machine {
    pub fn heap(&self) -> &Heap {
        &self.heap
    }

    /// Every goal made on this branch, resolved or waiting, with its predicate.
    pub fn goals(&self) -> impl DoubleEndedIterator<Item = (GoalId, usize)> {
        self.goals.iter().enumerate().map(|(id, goal)| (id as GoalId, goal.predicate as usize))
    }

    pub fn predicate(&self, goal: GoalId) -> usize {
        self.goals[goal as usize].predicate as usize
    }

    pub fn arg(&self, goal: GoalId, place: usize) -> Cell {
        self.heap.deref(self.heap.cells[self.goals[goal as usize].args as usize + place])
    }

    pub fn term(&self, cell: Cell) -> Term {
        self.copy(cell, &mut { SYMBOLS }, 0, &|var| self.name(var))
    }

    pub fn atom(&self, goal: GoalId) -> Term {
        self.atom_within(goal, SYMBOLS, &|var| self.name(var))
    }

    pub(super) fn atom_within(&self, goal: GoalId, symbols: usize, name: Namer) -> Term {
        let predicate = &self.program.predicates[self.predicate(goal)];
        let share = symbols / predicate.arity.div_ceil(8).max(1);
        let args = (0..predicate.arity).map(|place| self.copy(self.arg(goal, place), &mut { share }, 0, name));
        Term::compound(&predicate.name, args.collect())
    }

    fn copy(&self, cell: Cell, symbols: &mut usize, depth: usize, name: Namer) -> Term {
        let mut cell = self.heap.deref(cell);
        if *symbols == 0 || depth > DEPTH {
            return Term::Elided;
        }
        *symbols -= 1;
        let symbol = |id: usize| self.program.symbols.borrow().name(id).clone();
        match cell.tag() {
            VAR => Term::Var(name(cell)),
            INT => Term::Int(cell.value()),
            ATOM => Term::Atom(symbol(cell.index())),
            LITERAL => Term::Literal(symbol(cell.index())),
            LIST => {
                let mut members = Vec::new();
                while let Some((member, tail)) = self.heap.split(cell).filter(|_| *symbols > 0) {
                    members.push(self.copy(member, symbols, depth + 1, name));
                    cell = tail;
                }
                Term::list(members, self.copy(cell, symbols, depth + 1, name))
            }
            _ => self.peano(cell).map(Term::Peano).unwrap_or_else(|| {
                let args = self.heap.args(cell).take(*symbols + 1);
                let args = args.map(|at| self.copy(self.heap.cells[at], symbols, depth + 1, name)).collect();
                Term::compound(&symbol(self.heap.cells[cell.index()].symbol()), args)
            }),
        }
    }

    fn peano(&self, mut cell: Cell) -> Option<u32> {
        let successor = Cell::header(self.program.symbols.borrow().find("s")?, 1);
        for number in 0..=super::MAX_DEPTH as u32 {
            let args = self.heap.args(cell);
            if args.len() != 1 || self.heap.cells[cell.index()].functor() != successor {
                return (cell == Cell::int(0)).then_some(number);
            }
            cell = self.heap.deref(self.heap.cells[args.start]);
        }
        None
    }

    /// Renaming apart, as textbooks write it: the name in the clause, and the depth of the
    /// resolution that made the variable. It lasts as long as the variable does.
    pub(super) fn name(&self, var: Cell) -> Rc<str> {
        let name = self.program.symbols.borrow().name(var.var_name()).clone();
        let depth = self.frames.partition_point(|frame| frame.mark.cells as usize <= var.index());
        if depth == 0 {
            return name;
        }
        let stem = match Term::is_anonymous(&name) {
            true => self.program.stem(&name).map_or_else(|| format!("_G{}", &name[2..]), str::to_string),
            false => name.to_string(),
        };
        // `C` is kept apart from a query's C1, C2, …
        let ambiguous = stem == "C" || stem.ends_with(|c: char| c.is_ascii_digit() || c == '_');
        format!("{stem}{}{depth}", if ambiguous { "_" } else { "" }).into()
    }
}
