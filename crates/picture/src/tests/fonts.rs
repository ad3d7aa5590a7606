use crate::fonts::{CAP_HEIGHT, FontFile, has_glyph};
use crate::typesetting::width;
use crate::{ColourScheme, Face, Font, Ink, Picture, Point, Size, Tone, svg_file, svg_file_with_fonts};
use base64::prelude::{BASE64_STANDARD, Engine};

fn parse(file: FontFile) -> ttf_parser::Face<'static> {
    ttf_parser::Face::parse(file.bytes(), 0).unwrap()
}

#[test]
fn every_character_is_measured_as_its_file_draws_it() {
    for file in FontFile::ALL {
        let face = parse(file);
        assert_eq!(face.weight().to_number().to_string(), file.weight());
        for character in '\0'..'\u{ffff}' {
            let glyph = face.glyph_index(character);
            let drawn = glyph.map(|id| f32::from(face.glyph_hor_advance(id).unwrap()) / f32::from(face.units_per_em()));
            assert_eq!(file.advance(character), drawn, "{character:?} in {file:?}");
            let is_blank = glyph.is_some_and(|id| face.glyph_bounding_box(id).is_none());
            assert!(!is_blank || character.is_whitespace(), "{character:?} is blank in {file:?}");
        }
    }
}

#[test]
fn capitals_are_as_high_in_every_file() {
    for face in FontFile::ALL.map(parse) {
        let top = face.glyph_bounding_box(face.glyph_index('H').unwrap()).unwrap().y_max;
        assert!((f32::from(top) / f32::from(face.units_per_em()) - CAP_HEIGHT).abs() < 0.005, "{top}");
    }
}

#[test]
fn european_alphabets_and_subscripts_have_glyphs() {
    let lacking: String = "FrühwirthŁódźğșőÞβασίλισσαΩферзьЁїґ₀₁₂₃₄₅₆₇₈₉".chars().filter(|&c| !has_glyph(c)).collect();
    assert_eq!(lacking, "");
}

#[test]
fn digits_are_equally_wide_and_bold_is_wider() {
    for face in [Face::Regular, Face::Bold] {
        assert_eq!(width(&"111".into(), face), width(&"804".into(), face));
    }
    assert!(width(&"queen".into(), Face::Bold) > width(&"queen".into(), Face::Regular));
}

#[test]
fn a_character_without_a_glyph_gets_room() {
    assert!(['王', 'ש', '♛'].iter().all(|&c| !has_glyph(c) && width(&c.to_string().into(), Face::Regular) >= 1.0));
}

#[test]
fn an_svg_file_embeds_only_the_fonts_that_it_uses() {
    let mut picture = Picture::<(), ()>::new(Size::new(100.0, 100.0));
    picture.text(Point::default(), Font::new(10.0, Face::Code, Ink::Text), "p(X)");
    let svg = svg_file_with_fonts(&picture, ColourScheme::Light);
    let is_embedded = |file: &FontFile| svg.contains(&BASE64_STANDARD.encode(file.bytes()));
    let embedded: Vec<FontFile> = FontFile::ALL.into_iter().filter(is_embedded).collect();
    assert_eq!(embedded, [FontFile::of(Face::Code, Tone::Plain)]);
    assert!(!svg_file(&picture, ColourScheme::Light).contains("@font-face"));
}
