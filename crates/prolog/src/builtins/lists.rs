//! The length of a list, and sorting.

use super::comparison::order;
use super::{BuiltIn, Call, GoalError};
use crate::fault::Wanted;
use crate::store::{Cell, Shape, Spine};

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("length", 2, length),
    BuiltIn::new("sort", 2, |call| Sorting::ascending(Key::Whole, Duplicates::Removed).sort(call, 0)).leftmost_only(),
    BuiltIn::new("msort", 2, |call| Sorting::ascending(Key::Whole, Duplicates::Kept).sort(call, 0)).leftmost_only(),
    BuiltIn::new("keysort", 2, |call| Sorting::ascending(Key::OfPair, Duplicates::Kept).sort(call, 0)).leftmost_only(),
    BuiltIn::new("sort", 4, |call| Sorting::from_arguments(call)?.sort(call, 2)).leftmost_only(),
];

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Duplicates {
    Removed,
    Kept,
}

/// The part of each member that is compared.
#[derive(Clone, Copy, Debug)]
enum Key {
    Whole,
    /// The `K` of `K-V`.
    OfPair,
    /// An argument, counted from 1.
    Argument(i64),
}

#[derive(Clone, Copy, Debug)]
struct Sorting {
    key: Key,
    duplicates: Duplicates,
    is_descending: bool,
}

#[derive(Clone, Copy, Debug)]
struct Keyed {
    key: Cell,
    member: Cell,
}

fn length(call: &mut Call) -> Result<bool, GoalError> {
    let wanted = call.natural_if_bound(1)?;
    let Spine { members, end } = call.heap.spine(call.arg(0));
    let known = members.len() as i64;
    if end == Cell::NIL {
        return Ok(call.unify_arg(1, Cell::int(known)));
    }
    if !end.is_var() {
        return Err(GoalError::wanting(Wanted::List, call.arg(0)));
    }
    let length = match wanted {
        Some(length) => length,
        // In a goal such as `length(L,L)`, no term can be both the list and the number.
        None if end == call.arg(1) => return Ok(false),
        None => {
            call.next_attempt = Some(call.attempt + 1);
            known + call.attempt as i64
        }
    };
    if length < known {
        return Ok(false);
    }
    let variables = call.new_variables(length - known)?;
    let rest = call.heap.new_list(&variables, Cell::NIL);
    Ok(call.heap.unify(end, rest) && call.unify_arg(1, Cell::int(length)))
}

impl Sorting {
    fn ascending(key: Key, duplicates: Duplicates) -> Sorting {
        Sorting { key, duplicates, is_descending: false }
    }

    /// Reads the key and the order of `sort/4`.
    fn from_arguments(call: &Call) -> Result<Sorting, GoalError> {
        let key = match call.natural_if_bound(0)?.ok_or(GoalError::wanting(Wanted::Natural, call.arg(0)))? {
            0 => Key::Whole,
            number => Key::Argument(number),
        };
        let not_an_order = GoalError::wanting(Wanted::SortOrder, call.arg(1));
        let Shape::Atom(name) = call.shape(1) else { return Err(not_an_order) };
        let (is_descending, duplicates) = match call.program.symbols().name(name).as_ref() {
            "@<" | "<" => (false, Duplicates::Removed),
            "@=<" | "=<" => (false, Duplicates::Kept),
            "@>" | ">" => (true, Duplicates::Removed),
            "@>=" | ">=" => (true, Duplicates::Kept),
            _ => return Err(not_an_order),
        };
        Ok(Sorting { key, duplicates, is_descending })
    }

    /// Sorts the argument at `place`, and unifies the next with the result. The sort is stable. It is our own merge
    /// sort because a comparison can run out of fuel, and Rust's sorts do not accept a fallible comparison.
    fn sort(self, call: &mut Call, place: usize) -> Result<bool, GoalError> {
        let members = call.members(call.arg(place))?;
        let run = |member| Ok(vec![Keyed { key: self.key_of(call, member)?, member }]);
        let mut runs = members.into_iter().map(run).collect::<Result<Vec<_>, GoalError>>()?;
        while runs.len() > 1 {
            let mut merged = Vec::new();
            for pair in runs.chunks(2) {
                merged.push(self.merge(call, &pair[0], pair.get(1).map_or(&[], Vec::as_slice))?);
            }
            runs = merged;
        }
        let sorted: Vec<Cell> = runs.iter().flatten().map(|keyed| keyed.member).collect();
        Ok(call.unify_arg_with_list(place + 1, &sorted))
    }

    fn key_of(self, call: &Call, member: Cell) -> Result<Cell, GoalError> {
        let mut args = call.heap.args(member);
        let (address, wanted) = match self.key {
            Key::Whole => return Ok(member),
            Key::OfPair => {
                let is_dash = |name| call.program.symbols().name(name).as_ref() == "-";
                let is_pair = call.heap.functor(member).is_some_and(|it| it.arity == 2 && is_dash(it.name));
                (is_pair.then_some(args.start), Wanted::Pair)
            }
            Key::Argument(number) => {
                (usize::try_from(number - 1).ok().and_then(|index| args.nth(index)), Wanted::Keyed)
            }
        };
        address.map(|address| call.heap.at(address)).ok_or(GoalError::wanting(wanted, member))
    }

    fn merge(self, call: &mut Call, mut left: &[Keyed], mut right: &[Keyed]) -> Result<Vec<Keyed>, GoalError> {
        let mut merged = Vec::with_capacity(left.len() + right.len());
        while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
            let order = order(call, first.key, second.key)?;
            if order.is_eq() && self.duplicates == Duplicates::Removed {
                right = right_rest;
            } else if order.is_eq() || order.is_gt() == self.is_descending {
                merged.push(*first);
                left = left_rest;
            } else {
                merged.push(*second);
                right = right_rest;
            }
        }
        merged.extend_from_slice(left);
        merged.extend_from_slice(right);
        Ok(merged)
    }
}
