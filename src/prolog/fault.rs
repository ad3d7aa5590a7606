//! Why a step cannot be made.

use super::{Numerals, Printer, Term};
use std::rc::Rc;
use thiserror::Error;

const WHAT_IS_BUILT_IN: &str = "Only is/2 and the arithmetic comparisons are built in here.";

#[derive(Clone, PartialEq, Eq, Debug, Error)]
pub enum Fault {
    #[error("The program calls {}. {WHAT_IS_BUILT_IN}", describe_undefined(.name, *.arity))]
    Undefined { name: Rc<str>, arity: usize },
    #[error("The goal {} does arithmetic on an unbound variable.", show(.goal))]
    Unbound { goal: Term },
    #[error("The goal {} needs integers, and {} is not one.", show(.goal), show(.culprit))]
    NotInteger { goal: Term, culprit: Term },
    #[error("The goal {} is a division by zero.", show(.goal))]
    DivisionByZero { goal: Term },
    #[error("The goal {} overflows: integers must stay below 2^60.", show(.goal))]
    Overflow { goal: Term },
    #[error("The branch has reached the limit of 100,000 resolutions. Is the recursion endless?")]
    BranchTooLong,
    #[error("The terms have grown too large to work with. Does one grow without end?")]
    TermsTooLarge,
}

impl Fault {
    /// Whether it is a built-in with no value. Read declaratively, such a goal simply does not hold.
    pub fn is_falsity(&self) -> bool {
        match self {
            Fault::NotInteger { .. } | Fault::DivisionByZero { .. } => true,
            Fault::Undefined { .. }
            | Fault::Unbound { .. }
            | Fault::Overflow { .. }
            | Fault::BranchTooLong
            | Fault::TermsTooLarge => false,
        }
    }
}

fn show(term: &Term) -> String {
    Printer { numerals: Numerals::Peano, detail: 4 }.print(term)
}

fn describe_undefined(name: &str, arity: usize) -> String {
    match (name, arity) {
        ("!", 0) => "a cut (!)".to_string(),
        _ => format!("{}/{arity}, which it does not define", show(&Term::atom(name))),
    }
}
