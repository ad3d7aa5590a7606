//! The four font files in which all text is drawn, and their measures in ems. The build script makes both.

use crate::{Face, Tone};

include!(concat!(env!("OUT_DIR"), "/measures.rs"));

/// One of the font files. All four have the same characters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FontFile {
    is_code: bool,
    is_bold: bool,
}

impl FontFile {
    pub const ALL: [FontFile; 4] = [
        FontFile { is_code: false, is_bold: false },
        FontFile { is_code: false, is_bold: true },
        FontFile { is_code: true, is_bold: false },
        FontFile { is_code: true, is_bold: true },
    ];

    /// The file that draws a span. A coloured span is bold.
    pub fn of(face: Face, tone: Tone) -> FontFile {
        FontFile { is_code: face == Face::Code, is_bold: face == Face::Bold || tone != Tone::Plain }
    }

    pub fn family(self) -> &'static str {
        if self.is_code { CODE_FAMILY } else { TEXT_FAMILY }
    }

    /// As CSS writes it.
    pub fn weight(self) -> &'static str {
        if self.is_bold { "700" } else { "400" }
    }

    /// The file, in the TrueType format.
    pub fn bytes(self) -> &'static [u8] {
        static FILES: [[&[u8]; 2]; 2] = [
            [
                include_bytes!(concat!(env!("OUT_DIR"), "/text-400.ttf")),
                include_bytes!(concat!(env!("OUT_DIR"), "/text-700.ttf")),
            ],
            [
                include_bytes!(concat!(env!("OUT_DIR"), "/code-400.ttf")),
                include_bytes!(concat!(env!("OUT_DIR"), "/code-700.ttf")),
            ],
        ];
        FILES[usize::from(self.is_code)][usize::from(self.is_bold)]
    }

    /// Returns `None` for a character that the files lack.
    pub fn advance(self, character: char) -> Option<f32> {
        let index = index_of(character)?;
        let in_text = || f32::from(TEXT_ADVANCES[usize::from(self.is_bold)][index]) / UNITS_PER_EM;
        Some(if self.is_code { CODE_ADVANCE } else { in_text() })
    }
}

pub fn has_glyph(character: char) -> bool {
    index_of(character).is_some()
}

fn index_of(character: char) -> Option<usize> {
    match character {
        // Nearly all text is ASCII, which comes first.
        ' '..='~' => Some(character as usize - ' ' as usize),
        _ => CHARACTERS.binary_search(&character).ok(),
    }
}
