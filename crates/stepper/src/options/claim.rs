//! The pages of the proof.

use strum::{IntoStaticStr, VariantArray};

/// One page of the panel `proof`, in the order of the argument. Links store the names.
#[derive(Clone, Copy, PartialEq, Eq, Debug, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Claim {
    SPq,
    SPqs,
    S,
    S0,
    Diagonals,
    Correct,
    Instance,
    B1,
    Shift,
    B2,
    Head,
    Required,
    Free,
    Forced,
    Covered,
    Levels,
    Together,
    ModelAlone,
    CoveredAlone,
    RecurrentAlone,
}

impl Claim {
    /// Every page, from the first to the last.
    pub fn pages() -> &'static [Claim] {
        Claim::VARIANTS
    }
}
