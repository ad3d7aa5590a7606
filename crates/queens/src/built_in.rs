//! The programs that the option `program` chooses from.

use super::Version;
use strum::{EnumString, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum BuiltInProgram {
    #[default]
    Peano,
    Arithmetic,
    /// Generates a whole placement, and then tests it.
    Permutation,
    /// Tests each queen as it is placed.
    Select,
    /// States the constraints in CLP(FD), and then labels.
    Constraints,
}

impl BuiltInProgram {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The program's text. Step numbers depend on its clauses, so they must not change.
    pub fn source(self) -> &'static str {
        match self {
            BuiltInProgram::Peano => Version::Peano.source(),
            BuiltInProgram::Arithmetic => Version::Arithmetic.source(),
            BuiltInProgram::Permutation => include_str!("permutation.pl"),
            BuiltInProgram::Select => include_str!("select.pl"),
            BuiltInProgram::Constraints => include_str!("constraints.pl"),
        }
    }

    /// Which version of Frühwirth's program this is, or `None` for the ordinary programs.
    pub fn version(self) -> Option<Version> {
        match self {
            BuiltInProgram::Peano => Some(Version::Peano),
            BuiltInProgram::Arithmetic => Some(Version::Arithmetic),
            BuiltInProgram::Permutation | BuiltInProgram::Select | BuiltInProgram::Constraints => None,
        }
    }
}
