//! A clause reduced to what tells its shape.

use super::ARITY;
use prolog::{Clause, Indicator, Term};

/// Each equation can double the size of the atoms, so only the first few are worked in.
const MOST_EQUATIONS: usize = 6;

/// The head and the goals of four arguments, with equations such as `Cs = [I|_]` worked into them.
#[derive(Debug)]
pub struct ClauseOutline {
    pub head: Term,
    goals: Vec<Term>,
}

impl ClauseOutline {
    pub fn of(clause: &Clause) -> ClauseOutline {
        let is_equation = |goal: &&Term| goal.indicator() == Some(Indicator::new("=", 2));
        let mut equations: Vec<Term> = clause.body.iter().filter(is_equation).take(MOST_EQUATIONS).cloned().collect();
        let mut head = clause.head.clone();
        let mut goals: Vec<Term> = clause.body.iter().filter(|goal| goal.args().len() == ARITY).cloned().collect();
        while let Some(equation) = equations.pop() {
            let (variable, value) = match equation.args() {
                [variable @ Term::Var(_), value] | [value, variable @ Term::Var(_)] => (variable, value),
                _ => continue,
            };
            if !is_one_cell(value) {
                continue;
            }
            for term in equations.iter_mut().chain(&mut goals).chain([&mut head]) {
                *term = term.map(|leaf| if leaf == variable { value } else { leaf }.clone());
            }
        }
        ClauseOutline { head, goals }
    }

    /// Its first goal of `predicate`.
    pub fn call_of(&self, predicate: Indicator) -> Option<&Term> {
        self.goals.iter().find(|goal| goal.indicator() == Some(predicate))
    }

    pub fn recursive_call(&self) -> Option<&Term> {
        self.call_of(self.head.indicator()?)
    }

    /// The place of the argument that the head has at the front of the most lists, and how many those are.
    pub fn written_queen(&self) -> Option<Writing> {
        let args = self.head.args();
        let writing = |place: usize| {
            let lists = args.iter().filter(|list| list.members().first() == Some(&args[place])).count();
            Writing { place, lists }
        };
        (0..args.len()).map(writing).filter(|writing| writing.lists > 0).max_by_key(|writing| writing.lists)
    }
}

/// What clause (3) does: it has one argument as the first member of others.
#[derive(Clone, Copy, Debug)]
pub struct Writing {
    pub place: usize,
    pub lists: usize,
}

/// Whether it is no larger than `[H|T]`.
fn is_one_cell(term: &Term) -> bool {
    const PARTS_OF_A_CELL: usize = 3;
    term.subterms().nth(PARTS_OF_A_CELL).is_none()
}
