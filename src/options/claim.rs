//! The pages of the proof.

use strum::{IntoStaticStr, VariantArray};

/// One page of the panel `proof`, in the order of the argument. Links store the names.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Claim {
    #[default]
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

    /// Its page number, from 1.
    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn next(self) -> Option<Claim> {
        Claim::pages().get(self as usize + 1).copied()
    }

    pub fn previous(self) -> Option<Claim> {
        Claim::pages()[..self as usize].last().copied()
    }
}
