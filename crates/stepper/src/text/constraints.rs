//! Constraints and domains, as formulas.

use super::formula;
use picture::{Text, text};
use prolog::{Printer, Term, Violation};

/// A constraint as a goal, such as `X in 1..3`.
pub fn goal(printer: Printer, constraint: &Term) -> Text {
    formula::term(printer, constraint)
}

/// The tag of a clause or a value that a constraint rules out.
pub fn breach(printer: Printer, violation: &Violation) -> Text {
    text!["breaks ", goal(printer, &violation.constraint)]
}
