//! Fits formulas to a few lines: whole if a smaller font allows it, or else folded. Lengths are in ems.

use picture::typesetting::{break_code, shorten, width};
use picture::{Face, Text, text};

/// A level of detail and a font size to try for formulas.
#[derive(Clone, Copy, Debug)]
pub struct TypeSize {
    /// The printer's detail.
    pub detail: usize,
    pub size: f32,
}

/// This detail is enough to print the lists of the widest board whole.
const WHOLE: usize = 70;
const WHOLE_SIZES: [f32; 4] = [1.0, 0.92, 0.84, 0.76];
const FOLDED_DETAILS: [usize; 6] = [12, 8, 5, 3, 2, 1];
const FOLDED_SIZE: f32 = 0.84;
/// The setting to use when no other fits.
pub const BRIEFEST: TypeSize = TypeSize { detail: 1, size: 0.76 };
/// Room for “, +12 more”.
const MORE_WIDTH: f32 = 6.1;

/// The settings that fold no term of a usual size, largest font first.
pub fn whole_settings() -> impl Iterator<Item = TypeSize> {
    WHOLE_SIZES.into_iter().map(|size| TypeSize { detail: WHOLE, size })
}

/// All the settings, best first.
pub fn settings() -> impl Iterator<Item = TypeSize> {
    let folded = FOLDED_DETAILS.map(|detail| TypeSize { detail, size: FOLDED_SIZE });
    whole_settings().chain(folded).chain([BRIEFEST])
}

/// Fills lines `ems` wide with comma-separated formulas. Returns `None` if they take more than `most_lines`.
pub fn fill(formulas: impl Iterator<Item = Text>, ems: f32, most_lines: usize) -> Option<Vec<Text>> {
    let mut lines: Vec<Text> = Vec::new();
    let mut formulas = formulas.peekable();
    while let Some(mut formula) = formulas.next() {
        if formulas.peek().is_some() {
            formula.push(",");
        }
        match lines.last_mut() {
            Some(line) if fits(&text![&*line, " ", &formula], ems) => line.push(text![" ", formula]),
            _ => lines.extend(break_code(&formula, ems)),
        }
        if lines.len() > most_lines {
            return None;
        }
    }
    Some(lines)
}

/// Up to `most_lines` formulas, one per line, and then a count of the remaining ones plus `omitted`.
pub fn cut(formulas: impl ExactSizeIterator<Item = Text>, omitted: usize, ems: f32, most_lines: usize) -> Vec<Text> {
    let more = formulas.len().saturating_sub(most_lines) + omitted;
    let room = if more > 0 { ems - MORE_WIDTH } else { ems };
    let mut lines: Vec<Text> = formulas.take(most_lines).map(|formula| shorten(&formula, Face::Code, room)).collect();
    if more > 0
        && let Some(last) = lines.last_mut()
    {
        last.push(format!(", +{more} more"));
    }
    lines
}

fn fits(line: &Text, ems: f32) -> bool {
    width(line, Face::Code) <= ems
}
