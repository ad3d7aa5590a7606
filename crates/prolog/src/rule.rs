//! The selection rule: which goal of a query is resolved next.

use super::{Term, is_arithmetic};
use strum::{EnumString, IntoStaticStr, VariantArray};

/// A selection rule. Both rules finish a body before any older goal, so the engine can keep the query as a stack.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Rule {
    #[default]
    Leftmost,
    /// Selects a body's first arithmetic built-in if it has one, and otherwise its last goal.
    Rightmost,
}

impl Rule {
    /// The indices of the goals of `body`, in selection order.
    pub fn order(self, body: &[Term]) -> Vec<usize> {
        self.order_by(body, |goal| goal.indicator().is_some_and(is_arithmetic))
    }

    /// Like `order`, for any representation of goals.
    pub(super) fn order_by<G>(self, body: &[G], does_arithmetic: impl Fn(&G) -> bool) -> Vec<usize> {
        let places = 0..body.len();
        match self {
            Rule::Leftmost => places.collect(),
            Rule::Rightmost => {
                let calls_arithmetic = |place: &usize| does_arithmetic(&body[*place]);
                let built_ins = places.clone().filter(calls_arithmetic);
                let others = places.filter(|place| !calls_arithmetic(place));
                built_ins.chain(others.rev()).collect()
            }
        }
    }
}
