//! The errors that only constraints raise.

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum ConstraintError {
    /// A variable with a domain is bound to a term that is not an integer.
    BoundToOther,
    NotDomain,
    NotExpression,
    NotComparison,
    NotFinite,
    NotOption,
    RivalOptions,
    Overflow,
    TooDeep,
    TooMuchWork,
}

impl ConstraintError {
    /// The rest of an error message that begins “The goal …”.
    pub fn describe(self, culprit: &str) -> String {
        match self {
            ConstraintError::BoundToOther => {
                "needs an integer for a variable that has a domain, and the value that it gets is not one".into()
            }
            ConstraintError::NotDomain => format!("needs a domain, such as 1..9, and {culprit} is not one"),
            ConstraintError::NotExpression => format!(
                "needs an integer expression, and {culprit} is not one. \
                 A constraint may use +, -, *, //, div, mod, rem, ^, abs, min and max"
            ),
            ConstraintError::NotComparison => format!("needs a comparison, such as #=, and {culprit} is not one"),
            ConstraintError::NotFinite => {
                format!("cannot try every value of {culprit}, which is unbound and has no finite domain")
            }
            ConstraintError::NotOption => {
                format!("has the option {culprit}, which is left out here: labeling knows leftmost, ff, up and down")
            }
            ConstraintError::RivalOptions => format!("has two options of the same kind in {culprit}"),
            ConstraintError::Overflow => "overflows: the limit for integers in a constraint is 2^60".into(),
            ConstraintError::TooDeep => "has functions nested deeper than the limit for a constraint, 100".into(),
            ConstraintError::TooMuchWork => "has reached the limit for propagation in one step. \
                 Constraints that contradict each other can narrow a large domain one value at a time"
                .into(),
        }
    }
}
