//! Why a step cannot be made.

use super::{Printer, Term};
use std::fmt;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
#[cfg_attr(test, derive(Debug))]
pub enum Fault {
    Undefined(Rc<str>, usize),
    Unbound(Term),
    /// The built-in goal, and what in it is not an integer.
    NotInteger(Term, Term),
    DivisionByZero(Term),
    Overflow(Term),
    BranchTooLong,
    TermsTooLarge,
}

impl Fault {
    /// A built-in with no value: read declaratively, as the paper does, it simply does not hold.
    pub fn is_falsity(&self) -> bool {
        matches!(self, Fault::NotInteger(..) | Fault::DivisionByZero(_))
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let show = |term: &Term| Printer { peano: true, detail: 4 }.print(term);
        let runs = "Only is/2 and the arithmetic comparisons are built in here.";
        f.write_str(&match self {
            Fault::Undefined(name, 0) if &**name == "!" => format!("The program calls a cut (!). {runs}"),
            Fault::Undefined(name, arity) => {
                format!("The program calls {}/{arity}, which it does not define. {runs}", show(&Term::atom(name)))
            }
            Fault::Unbound(goal) => format!("The goal {} does arithmetic on an unbound variable.", show(goal)),
            Fault::NotInteger(goal, culprit) => {
                format!("The goal {} needs integers, and {} is not one.", show(goal), show(culprit))
            }
            Fault::DivisionByZero(goal) => format!("The goal {} is a division by zero.", show(goal)),
            Fault::Overflow(goal) => format!("The goal {} overflows: integers must stay below 2^60.", show(goal)),
            Fault::BranchTooLong => {
                "The branch has reached the limit of 100,000 resolutions. Is the recursion endless?".into()
            }
            Fault::TermsTooLarge => "The terms have grown too large to work with. Does one grow without end?".into(),
        })
    }
}
