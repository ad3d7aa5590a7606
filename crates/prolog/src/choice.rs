//! How a goal was resolved.

use crate::database::Generation;
use std::fmt;
use std::num::NonZeroU32;

/// One way to resolve a goal: a clause, or an attempt of a built-in. The ways of one goal are ordered as the search
/// tries them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Way(NonZeroU32);

impl Way {
    // The top bits give the kind, and the others a number. Below `PROGRAM` are the clauses that `asserta` adds, which
    // count downwards.
    const PROGRAM: u32 = 1 << 28;
    const ADDED_LAST: u32 = 2 << 28;
    const LIBRARY: u32 = 3 << 28;
    const ATTEMPT: u32 = 1 << 31;
    pub const MAX_ATTEMPT: usize = (1 << 30) - 1;
    /// No clause of a text has an index this large, and every added clause has.
    const LEAST_ADDED_INDEX: usize = 1 << 27;

    #[inline(always)]
    const fn new(bits: u32) -> Way {
        Way(NonZeroU32::new(bits).expect("no way is numbered 0"))
    }

    /// The clause of the program that has this index, counted from 0 in the order of the text.
    pub const fn clause(index: usize) -> Way {
        Way::new(Way::PROGRAM | index as u32)
    }

    pub const fn library_clause(index: usize) -> Way {
        Way::new(Way::LIBRARY | index as u32)
    }

    /// A clause that goes before all others. `serial` is the number of clauses that were added before it.
    pub const fn added_first(serial: usize) -> Way {
        Way::new(Way::PROGRAM - 1 - serial as u32)
    }

    /// A clause that goes after all others.
    pub const fn added_last(serial: usize) -> Way {
        Way::new(Way::ADDED_LAST | serial as u32)
    }

    /// A solution of a built-in, or a branch of a control construct.
    #[inline(always)]
    pub const fn attempt(number: usize) -> Way {
        Way::new(Way::ATTEMPT | number as u32)
    }

    /// The added clause or the clause of the program that has this index. It is the inverse of `as_any_clause`.
    pub fn of_index(clause: usize) -> Way {
        if is_added(clause) { Way::of_rank(clause) } else { Way::clause(clause) }
    }

    /// Reads what `Display` writes.
    fn named(name: &str) -> Option<Way> {
        let index = |number: &str, end| number.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < end);
        let clause_index = |number| index(number, Way::LEAST_ADDED_INDEX);
        match name.split_at_checked(1)? {
            ("S", number) => index(number, Way::MAX_ATTEMPT + 1).map(Way::attempt),
            ("A", number) => clause_index(number).map(Way::added_first),
            ("Z", number) => clause_index(number).map(Way::added_last),
            ("L", number) => clause_index(number).map(Way::library_clause),
            _ => clause_index(name).map(Way::clause),
        }
    }

    pub fn of_rank(rank: usize) -> Way {
        Way::new(rank as u32)
    }

    /// A number that orders a predicate's clauses, and is small enough to be the number of an attempt.
    pub fn rank(self) -> usize {
        self.0.get() as usize
    }

    /// The index of a clause that is known to be of the program or of the library.
    #[inline(always)]
    pub fn index(self) -> usize {
        (self.0.get() % Way::PROGRAM) as usize
    }

    pub fn as_clause(self) -> Option<usize> {
        (Way::PROGRAM..Way::ADDED_LAST).contains(&self.0.get()).then_some(self.index())
    }

    pub fn as_any_clause(self) -> Option<usize> {
        match self.serial() {
            Some(_) => Some(self.rank()),
            None => (self.0.get() < Way::ATTEMPT).then_some(self.index()),
        }
    }

    /// If this is an added clause, the number of clauses that were added before it.
    pub fn serial(self) -> Option<usize> {
        match self.0.get() {
            bits @ ..Way::PROGRAM => Some((Way::PROGRAM - 1 - bits) as usize),
            Way::ADDED_LAST..Way::LIBRARY => Some(self.index()),
            _ => None,
        }
    }

    pub fn is_added_first(self) -> bool {
        self.0.get() < Way::PROGRAM
    }

    #[inline(always)]
    pub fn is_library_clause(self) -> bool {
        (Way::LIBRARY..Way::ATTEMPT).contains(&self.0.get())
    }

    #[inline(always)]
    pub fn as_attempt(self) -> Option<usize> {
        self.0.get().checked_sub(Way::ATTEMPT).map(|number| number as usize)
    }
}

/// Names count from 1: `2` is the program's clause (2), `L2` the library's, `S2` a second solution, and `A2` or `Z2` the
/// second added clause, which went first or last.
impl fmt::Display for Way {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (kind, index) = match (self.as_attempt(), self.serial()) {
            (Some(attempt), _) => ("S", attempt),
            (None, Some(serial)) => (if self.is_added_first() { "A" } else { "Z" }, serial),
            (None, None) => (if self.is_library_clause() { "L" } else { "" }, self.index()),
        };
        write!(f, "{kind}{}", index + 1)
    }
}

impl Default for Way {
    fn default() -> Way {
        Way::attempt(0)
    }
}

/// Whether the clause with this index was added by `assert`, and so is in no text.
pub fn is_added(clause: usize) -> bool {
    clause >= Way::LEAST_ADDED_INDEX
}

/// A resolution on a branch. The choices for one goal are ordered as the search tries them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default)]
pub struct Choice {
    pub(crate) way: Way,
    /// The generation of the database after the resolution, which is the one that the next goal sees. Failed branches
    /// change the database too, so the ways alone do not fix it.
    pub(crate) generation: Generation,
}

impl Choice {
    /// The use of one of the program's clauses, in a search that has not changed the database.
    pub const fn clause(index: usize) -> Choice {
        Choice { way: Way::clause(index), generation: 0 }
    }

    /// A short name for a link: that of the way, and after `g` the generation, unless that is 0.
    pub fn name(self) -> String {
        if self.generation == 0 { self.way.to_string() } else { format!("{}g{}", self.way, self.generation) }
    }

    /// Reads what [`Choice::name`] writes.
    pub fn named(name: &str) -> Option<Choice> {
        let (way, generation) = name.split_once('g').unwrap_or((name, "0"));
        Some(Choice { way: Way::named(way)?, generation: generation.parse().ok()? })
    }

    /// The clause's index, if this is a clause of the program's text.
    pub fn as_clause(self) -> Option<usize> {
        self.way.as_clause()
    }

    /// The index of the clause, which may also be a library clause or an added one.
    pub fn as_any_clause(self) -> Option<usize> {
        self.way.as_any_clause()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_choice_is_read_back_from_its_name() {
        let ways = [Way::clause(1), Way::library_clause(1), Way::attempt(1), Way::added_first(1), Way::added_last(1)];
        let choices = ways.map(|way| Choice { way, generation: way.serial().map_or(0, |_| 7) });
        assert_eq!(choices.map(Choice::name), ["2", "L2", "S2", "A2g7", "Z2g7"]);
        assert_eq!(choices.map(|choice| Choice::named(&choice.name())), choices.map(Some));
        assert_eq!(["0", "", "g1", "A999999999", "2g"].map(Choice::named), [None; 5]);
    }
}
