//! A clause reduced to the parts that matter for recognising the program.

use super::ARITY;
use prolog::{Clause, Indicator, Term};

/// The most equations that are substituted, because each can double the size of the atoms.
const MOST_EQUATIONS: usize = 6;

/// A clause's head and its four-argument goals, with equations such as `Cs = [I|_]` substituted into them.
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

    /// The first goal that calls `predicate`.
    pub fn call_of(&self, predicate: Indicator) -> Option<&Term> {
        self.goals.iter().find(|goal| goal.indicator() == Some(predicate))
    }

    pub fn recursive_call(&self) -> Option<&Term> {
        self.call_of(self.head.indicator()?)
    }

    /// The head argument that is the first element of the most list arguments, with the number of those lists.
    pub fn written_queen(&self) -> Option<Writing> {
        let args = self.head.args();
        let writing = |place: usize| {
            let lists = args.iter().filter(|list| list.members().first() == Some(&args[place])).count();
            Writing { place, lists }
        };
        (0..args.len()).map(writing).filter(|writing| writing.lists > 0).max_by_key(|writing| writing.lists)
    }
}

/// The pattern of clause (3): argument `place` is the first element of `lists` other arguments.
#[derive(Clone, Copy, Debug)]
pub struct Writing {
    pub place: usize,
    pub lists: usize,
}

/// Whether `term` is no larger than `[H|T]`.
fn is_one_cell(term: &Term) -> bool {
    const PARTS_OF_A_CELL: usize = 3;
    term.subterms().nth(PARTS_OF_A_CELL).is_none()
}
