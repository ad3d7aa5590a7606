//! What the cells of the lists hold at one step.

use super::lists::{RowGoals, goals_of, lists_of};
use super::{Layer, Puzzle};
use prolog::{Cell, Inspector, Term};
use std::collections::HashMap;
use std::rc::Rc;

/// No list is followed further than this, since an edited program can make one of any length.
const MOST_CELLS: usize = 4096;

/// What a list has at one place.
#[derive(Clone, Debug, PartialEq)]
pub enum Member {
    /// An unbound variable, with its name.
    Free(Rc<str>),
    Bound(Rc<Value>),
    /// The list is open, and does not reach this far yet.
    NotYetMade,
    /// The list ends before this place.
    PastTheEnd,
}

#[derive(Debug, PartialEq)]
pub struct Value {
    pub term: Term,
    /// The number that the term stands for.
    pub queen: Option<usize>,
    pub written: Written,
}

#[derive(Debug, PartialEq)]
pub enum Written {
    Earlier,
    /// The current step bound this variable or, if `None`, created the cell with its value already in it.
    ByThisStep(Option<Rc<str>>),
}

impl Member {
    pub fn queen(&self) -> Option<usize> {
        self.value()?.queen
    }

    pub fn value(&self) -> Option<&Value> {
        match self {
            Member::Bound(value) => Some(value),
            Member::Free(_) | Member::NotYetMade | Member::PastTheEnd => None,
        }
    }

    pub fn is_just_written(&self) -> bool {
        self.value().is_some_and(|value| value.written != Written::Earlier)
    }

    /// The name of the variable in this cell, if it is unbound or the current step has just bound it.
    pub fn variable(&self) -> Option<&Rc<str>> {
        if let Member::Free(name) = self {
            return Some(name);
        }
        match &self.value()?.written {
            Written::ByThisStep(variable) => variable.as_ref(),
            Written::Earlier => None,
        }
    }
}

/// The content of every list cell that the search has created. Each is read once, however many rows share it.
#[derive(Debug)]
pub struct Members(HashMap<Cell, Member>);

impl Members {
    pub fn read(puzzle: &Puzzle, inspector: &Inspector) -> Members {
        let earlier = inspector.without_last_bindings();
        let earlier_heads = heads(puzzle, &earlier);
        let mut members = HashMap::new();
        for (list, head) in heads(puzzle, inspector) {
            let term = inspector.term(head);
            let member = match term {
                Term::Var(name) => Member::Free(name),
                term => {
                    let written = match earlier_heads.get(&list) {
                        Some(&head) if head.is_var() => Written::ByThisStep(earlier.term(head).variables().pop()),
                        Some(_) => Written::Earlier,
                        None => Written::ByThisStep(None),
                    };
                    Member::Bound(Rc::new(Value { queen: puzzle.listing().notation.number(&term), term, written }))
                }
            };
            members.insert(list, member);
        }
        Members(members)
    }

    /// The first `length` cells of a list in `ahead`, a state that may have run further and created more cells.
    pub fn of(&self, ahead: &Inspector, mut list: Cell, length: usize) -> Vec<Member> {
        let mut members = Vec::new();
        while members.len() < length
            && let Some((_, tail)) = ahead.split_list(list)
        {
            members.push(self.0.get(&list).cloned().unwrap_or(Member::NotYetMade));
            list = tail;
        }
        members.resize(length, if list.is_var() { Member::NotYetMade } else { Member::PastTheEnd });
        members
    }
}

/// Maps each tail of the rows' lists and of the `pqs` goals' lists to its first element.
fn heads(puzzle: &Puzzle, inspector: &Inspector) -> HashMap<Cell, Cell> {
    let row_goals = RowGoals::read(puzzle, inspector);
    let pq_goals = (1..=puzzle.n()).filter_map(|row| row_goals.get(row));
    let pqs_goals = goals_of(inspector, puzzle.pqs).take(puzzle.n() + 1);
    let mut heads = HashMap::new();
    for goal in pqs_goals.chain(pq_goals) {
        let lists = lists_of(puzzle, inspector, goal);
        for layer in Layer::ALL {
            let mut list = lists[layer];
            for _ in 0..MOST_CELLS {
                let Some((head, tail)) = inspector.split_list(list) else { break };
                let is_known = heads.insert(list, head).is_some();
                if is_known {
                    break;
                }
                list = tail;
            }
        }
    }
    heads
}
