//! The standard order of terms: variables, numbers, strings, atoms, compounds.

use super::{Cell, Heap, Shape, Symbol, Symbols};
use num_bigint::Sign;
use std::cmp::Ordering;

/// How many bytes of a name are compared for one unit of fuel.
const BYTES_PER_FUEL: usize = 16;

/// The classes of terms, in ascending standard order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
enum Class {
    Variable,
    Number,
    String,
    /// As in SWI-Prolog, `[]` is a special constant and not an atom.
    Nil,
    Atom,
    Compound,
}

impl Class {
    fn of(shape: Shape) -> Class {
        match shape {
            Shape::Var => Class::Variable,
            Shape::Int(_) | Shape::Huge(_) | Shape::Float(_) => Class::Number,
            Shape::Atom(Symbol::NIL) => Class::Nil,
            Shape::Atom(_) => Class::Atom,
            Shape::String(_) => Class::String,
            Shape::Compound(_) => Class::Compound,
        }
    }
}

impl Heap {
    /// Compares two terms in the standard order. Returns `None` if the fuel runs out.
    pub fn compare(&mut self, left: Cell, right: Cell, symbols: &Symbols) -> Option<Ordering> {
        self.to_compare.clear();
        self.to_compare.push((left, right));
        while let Some((left, right)) = self.to_compare.pop() {
            self.burn(1);
            if self.is_out_of_fuel() {
                return None;
            }
            let left = self.deref(left);
            let right = self.deref(right);
            if left == right {
                continue;
            }
            let order = self.compare_outermost(left, right, symbols)?;
            if order.is_ne() {
                return Some(order);
            }
            for (left_arg, right_arg) in self.args(left).zip(self.args(right)).rev() {
                self.to_compare.push((self[left_arg], self[right_arg]));
                self.burn(1);
            }
        }
        Some(Ordering::Equal)
    }

    fn compare_outermost(&mut self, left: Cell, right: Cell, symbols: &Symbols) -> Option<Ordering> {
        let order = match (self.shape(left), self.shape(right)) {
            (left, right) if Class::of(left) != Class::of(right) => Class::of(left).cmp(&Class::of(right)),
            (Shape::Var, Shape::Var) => left.address().cmp(&right.address()),
            (Shape::Int(left), Shape::Int(right)) => left.cmp(&right),
            (Shape::Float(left), Shape::Float(right)) => left.value().total_cmp(&right.value()),
            // If a float and an integer are equal in value, the float comes first.
            (Shape::Float(left), Shape::Int(right)) => left.value().partial_cmp(&(right as f64))?.then(Ordering::Less),
            (Shape::Int(left), Shape::Float(right)) => {
                (left as f64).partial_cmp(&right.value())?.then(Ordering::Greater)
            }
            (Shape::Huge(left), Shape::Huge(right)) => symbols.huge(left).value().cmp(symbols.huge(right).value()),
            (Shape::Huge(huge), Shape::Int(_)) => symbols.huge(huge).value().sign().cmp(&Sign::NoSign),
            (Shape::Huge(huge), Shape::Float(float)) => match float.value() {
                f64::INFINITY => Ordering::Less,
                float => symbols.huge(huge).as_float().partial_cmp(&float)?.then(Ordering::Greater),
            },
            (_, Shape::Huge(_)) => self.compare_outermost(right, left, symbols)?.reverse(),
            (Shape::Atom(left), Shape::Atom(right)) | (Shape::String(left), Shape::String(right)) => {
                self.compare_names(left, right, symbols)
            }
            (Shape::Compound(left), Shape::Compound(right)) => {
                left.arity.cmp(&right.arity).then_with(|| self.compare_names(left.name, right.name, symbols))
            }
            _ => return None,
        };
        Some(order)
    }

    fn compare_names(&mut self, left: Symbol, right: Symbol, symbols: &Symbols) -> Ordering {
        let left = symbols.name(left);
        self.burn(left.len() / BYTES_PER_FUEL);
        left.cmp(symbols.name(right))
    }
}
