//! The two built-in versions of Frühwirth's program.

use strum::{EnumString, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Version {
    /// Counts rows with `s(…)`, as the paper does.
    #[default]
    Peano,
    /// Counts rows with `is`.
    Arithmetic,
}

impl Version {
    pub fn source(self) -> &'static str {
        match self {
            Version::Peano => include_str!("peano.pl"),
            Version::Arithmetic => include_str!("arithmetic.pl"),
        }
    }
}
