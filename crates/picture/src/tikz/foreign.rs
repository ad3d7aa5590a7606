//! Foreign characters: those that TeX's basic fonts lack, such as Cyrillic or Chinese ones.
//!
//! LuaLaTeX and XeLaTeX set them in an OpenType font. pdflatex cannot, and prints each one's code in its place.

use super::TYPEWRITER_ADVANCE;
use crate::typesetting::{CODE_ADVANCE, width};
use crate::{Face, Text};

/// Defines `\qlforeign{first character's code}{font size}{width}{characters}{codes}`. It takes the first of `\qlfonts`
/// that has that character, and squeezes the text if it is wider than the layout allows. Fonts are loaded with the
/// engines' own `\font`, since a figure cannot load the package fontspec.
pub const FOREIGN_MACROS: &str = r#"\providecommand\qlfonts{[DejaVuSansMono.ttf],[DejaVuSans.ttf],[FandolHei-Regular.otf],%
  Noto Sans CJK SC,[FreeSerif.otf],[FreeSerif.ttf],Arial Unicode MS,Courier New}%
\def\qlfindfont#1#2{\global\expandafter\let\csname qlfont#1\endcsname\nullfont
  \ifdefined\suppressfontnotfounderror\suppressfontnotfounderror1\relax
    \foreach\qlname in\qlfonts{\font\qltried\string"\qlname\string" at#2pt\relax
      \iffontchar\qltried#1\relax\global\expandafter\let\csname qlfont#1\endcsname\qltried\breakforeach\fi}\fi
  \expandafter\ifx\csname qlfont#1\endcsname\nullfont
    \PackageWarning{queen-layers}{No font has character #1. Use LuaLaTeX or XeLaTeX, and see \noexpand\qlfonts}\fi}%
\def\qlforeign#1#2#3#4#5{{\ifcsname qlfont#1\endcsname\else\qlfindfont{#1}{#2}\fi
  \expandafter\ifx\csname qlfont#1\endcsname\nullfont\sbox0{#5}\else\sbox0{\csname qlfont#1\endcsname#4}\fi
  \ifdim\wd0>#3pt\resizebox{#3pt}{\height}{\usebox0}\else\usebox0\fi}}%
\def\qlbackwards#1{\ifdefined\textdir\hbox dir TRT{#1}\else#1\fi}%
\def\qlcode#1#2{\makebox[5.25pt]{\scalebox{.45}{\ttfamily\shortstack{#1\\#2}}}}%
"#;

/// The size in which `\qlfont` sets all text before it is scaled, in points.
const BASIC_SIZE: f32 = 10.0;
/// In points. At this size a character of DejaVu Sans Mono is about as wide as one of TeX's typewriter font.
const NARROW_SIZE: f32 = BASIC_SIZE * TYPEWRITER_ADVANCE / CODE_ADVANCE;

/// Neighbouring characters of one class are set together, so that the font can shape them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CharacterClass {
    Narrow,
    /// Chinese, Japanese, Korean and emoji.
    Wide,
    /// Hebrew and Arabic.
    RightToLeft,
}

impl CharacterClass {
    pub fn of(character: char) -> CharacterClass {
        match character {
            '\u{590}'..='\u{8ff}' => CharacterClass::RightToLeft,
            '\u{2e80}'.. => CharacterClass::Wide,
            _ => CharacterClass::Narrow,
        }
    }
}

/// Writes a run of foreign characters of one class. The result is ASCII, so the document's encoding does not matter.
pub fn foreign(run: &[char], face: Face) -> String {
    let class = CharacterClass::of(run[0]);
    let mut characters: String = run.iter().map(|&character| format!("\\char{}", u32::from(character))).collect();
    characters += "\\relax";
    if class == CharacterClass::RightToLeft {
        characters = format!("\\qlbackwards{{{characters}}}");
    }
    let codes: String = run.iter().copied().map(code).collect();
    let first = u32::from(run[0]);
    let size = if class == CharacterClass::Wide { BASIC_SIZE } else { NARROW_SIZE };
    let ems = width(&Text::from(String::from_iter(run)), face);
    let room = ems * if face == Face::Code { NARROW_SIZE } else { BASIC_SIZE };
    let command = format!("\\qlforeign{{{first}}}{{{size:.2}}}{{{room:.2}}}{{{characters}}}{{{codes}}}");
    // Code must keep to its cells, or the rest of the line would leave the boxes behind it.
    if face == Face::Code { format!("\\makebox[{room:.2}pt]{{{command}}}") } else { command }
}

/// The character's code in two rows of hexadecimal digits, which take the room of one letter.
fn code(character: char) -> String {
    let digits = format!("{:04X}", u32::from(character));
    let (upper, lower) = digits.split_at(digits.len() / 2);
    format!("\\qlcode{{{upper}}}{{{lower}}}")
}
