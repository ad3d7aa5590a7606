//! Cuts four small font files from Inter and JetBrains Mono, and tabulates their measures for src/fonts.rs.
//!
//! Both come as variable fonts, and each lacks a few of our signs. The subsetting crates can neither fix a weight nor
//! borrow a glyph and still give a file that a browser accepts, so the outlines are copied into new files. These have
//! no kerning and no ligatures, so a text is as wide as the sum of its advances in every program.

mod glyph;
mod truetype;

use damascene_fonts_inter::INTER_VARIABLE;
use damascene_fonts_jetbrains_mono::JETBRAINS_MONO_VARIABLE;
use glyph::{Glyph, UNITS_PER_EM};
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::{env, fs};
use truetype::Description;
use ttf_parser::{Face, GlyphId, Tag, name_id};

const TEXT_FAMILY: &str = "Queen Layers Sans";
const CODE_FAMILY: &str = "Queen Layers Mono";
/// Latin, Greek, Cyrillic, and raised and lowered digits. The soft hyphen is left out, since it is not drawn.
const RANGES: [RangeInclusive<char>; 9] =
    [' '..='~', '\u{a0}'..='¬', '®'..='ž', 'Ș'..='ț', 'Ά'..='ώ', 'Ѐ'..='џ', 'Ґ'..='ґ', '⁴'..='⁹', '₀'..='₉'];
const SIGNS: &str = "\u{2009}\u{202f}–—‘’‚“”„•…′″‹›⁰€←↑→↓↔↦↵↺⇐⇒⇔⟵∀∃∅∈∉−∞∧∨∩∪≈≠≡≤≥⊂⊆⊢⋮⋯□▲▵▸▾✓✕✗⟨⟩";
const DIGIT_NAMES: [&str; 10] = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

fn main() {
    println!("cargo::rerun-if-changed=build");
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let write = |name: &str, bytes: &[u8]| fs::write(folder.join(name), bytes).expect("OUT_DIR is writable");

    let regular = SourceFonts::at(400);
    let characters = regular.characters();
    let mut advances = Vec::new();
    for sources in [&regular, &SourceFonts::at(700)] {
        let text = sources.glyphs(&characters, SourceFonts::text_glyph);
        let code = sources.glyphs(&characters, SourceFonts::code_glyph);
        advances.push(text[1..].iter().map(|glyph| glyph.advance).collect::<Vec<_>>());
        for (name, family, glyphs) in [("text", TEXT_FAMILY, text), ("code", CODE_FAMILY, code)] {
            let file = truetype::file(&sources.describe(family), &characters, &glyphs);
            write(&format!("{name}-{}.ttf", sources.weight), &file);
        }
    }

    let count = characters.len();
    let measures = format!(
        "pub const TEXT_FAMILY: &str = {TEXT_FAMILY:?};
        pub const CODE_FAMILY: &str = {CODE_FAMILY:?};
        pub const CODE_ADVANCE: f32 = {:?};
        pub const CAP_HEIGHT: f32 = {:?};
        const UNITS_PER_EM: f32 = {UNITS_PER_EM:?};
        static CHARACTERS: [char; {count}] = {characters:?};
        static TEXT_ADVANCES: [[i16; {count}]; 2] = {advances:?};",
        f32::from(regular.cell()) / UNITS_PER_EM,
        f32::from(regular.describe(TEXT_FAMILY).cap_height) / UNITS_PER_EM,
    );
    write("measures.rs", measures.as_bytes());
}

/// The two fonts at one weight.
struct SourceFonts {
    text: Face<'static>,
    code: Face<'static>,
    weight: i16,
}

impl SourceFonts {
    fn at(weight: i16) -> SourceFonts {
        let [text, code] = [INTER_VARIABLE, JETBRAINS_MONO_VARIABLE].map(|file| {
            let mut face = Face::parse(file, 0).expect("the package holds a font");
            face.set_variation(Tag::from_bytes(b"wght"), weight.into()).expect("the font is variable");
            face
        });
        SourceFonts { text, code, weight }
    }

    /// The characters of every file, in order. The ranges have gaps where Unicode has no character.
    fn characters(&self) -> Vec<char> {
        let mut characters: Vec<char> = RANGES.into_iter().flatten().chain(SIGNS.chars()).collect();
        characters.retain(|&character| self.text.glyph_index(character).or(self.code.glyph_index(character)).is_some());
        characters.sort_unstable();
        characters
    }

    /// The box that stands for a missing character, and then a glyph for each character.
    fn glyphs(&self, characters: &[char], find: fn(&SourceFonts, char) -> Option<Glyph>) -> Vec<Glyph> {
        let found = characters.iter().map(|&character| find(self, character).expect("one of the fonts has it"));
        [Glyph::read(&self.code, GlyphId(0))].into_iter().chain(found).collect()
    }

    /// The digits are the tabular ones, so that a counter stays still while it counts.
    fn text_glyph(&self, character: char) -> Option<Glyph> {
        if let Some(digit) = character.to_digit(10) {
            let id = self.text.glyph_index_by_name(&format!("{}.tf", DIGIT_NAMES[digit as usize]))?;
            return Some(Glyph::read(&self.text, id));
        }
        Glyph::find(&self.text, character).or_else(|| Glyph::find(&self.code, character))
    }

    fn code_glyph(&self, character: char) -> Option<Glyph> {
        let glyph = Glyph::find(&self.code, character).or_else(|| Glyph::find(&self.text, character))?;
        Some(glyph.in_cell(self.cell()))
    }

    fn cell(&self) -> i16 {
        Glyph::find(&self.code, ' ').expect("the font has a space").advance
    }

    /// Both families get the heights of the text font, so that code in a sentence does not move its line.
    fn describe(&self, family: &'static str) -> Description {
        let height = |units: Option<i16>| glyph::rescale(&self.text, units.expect("the font states it").into());
        let name = |face: &Face, id| {
            let mut names = face.names().into_iter().filter(|name| name.name_id == id);
            names.find_map(|name| name.to_string()).expect("the font states its copyright and licence")
        };
        Description {
            family,
            weight: self.weight,
            is_monospaced: family == CODE_FAMILY,
            copyright: [&self.text, &self.code].map(|face| name(face, name_id::COPYRIGHT_NOTICE)).join(". "),
            licence: name(&self.code, name_id::LICENSE),
            ascent: height(Some(self.text.ascender())),
            descent: height(Some(self.text.descender())),
            cap_height: height(self.text.capital_height()),
            x_height: height(self.text.x_height()),
            underline_position: height(self.text.underline_metrics().map(|line| line.position)),
            underline_thickness: height(self.text.underline_metrics().map(|line| line.thickness)),
        }
    }
}
