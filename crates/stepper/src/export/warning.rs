//! What the user should know about a file that has been written.

use picture::tikz::LEAST_POINTS;
use std::collections::BTreeSet;

const MOST_LISTED_CHARACTERS: usize = 5;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ExportWarning {
    #[error(
        "On a usual page this tree has {points:.1} pt text, and print needs {LEAST_POINTS} pt. \
        Choose a smaller query, or give the figure a larger page."
    )]
    SmallTree { points: f32 },
    #[error(
        "This figure is a whole slide, and on a usual page its smallest text has {points:.1} pt. \
        For a figure of the SLD tree, choose the panel sld alone or with program."
    )]
    SmallSlide { points: f32 },
    #[error(
        "pdflatex cannot print some characters, such as {}, and shows their codes instead. \
        Compile with LuaLaTeX or XeLaTeX.",
        list_characters(.0.iter().copied())
    )]
    ForeignCharacters(BTreeSet<char>),
}

impl ExportWarning {
    pub(super) fn of_foreign(characters: BTreeSet<char>) -> Option<ExportWarning> {
        (!characters.is_empty()).then_some(ExportWarning::ForeignCharacters(characters))
    }

    /// The line that a LaTeX file has as a comment.
    pub(super) fn remark(&self) -> String {
        format!("Warning: {self}\n")
    }
}

/// Lists the first few characters. Any but a letter or a digit is given by its code, since it may be invisible.
pub fn list_characters(characters: impl Iterator<Item = char>) -> String {
    let name = |character: char| {
        if character.is_alphanumeric() { character.to_string() } else { format!("U+{:04X}", u32::from(character)) }
    };
    characters.take(MOST_LISTED_CHARACTERS).map(name).collect::<Vec<_>>().join(" ")
}
