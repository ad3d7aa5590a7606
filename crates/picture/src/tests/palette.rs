use crate::{Accent, ColourScheme, Ink, style_sheet};
use strum::VariantArray;

const LEAST_CONTRAST: f64 = 4.5;

fn luminance(rgb: u32) -> f64 {
    let [_, red, green, blue] = rgb.to_be_bytes();
    let linear = |channel: u8| ((f64::from(channel) / 255.0 + 0.055) / 1.055).powf(2.4);
    0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
}

fn assert_contrast(ink: Ink, ground: Ink) {
    for scheme in [ColourScheme::Light, ColourScheme::Dark] {
        let ratio = (luminance(ink.rgb(scheme)) + 0.05) / (luminance(ground.rgb(scheme)) + 0.05);
        assert!(ratio.max(1.0 / ratio) >= LEAST_CONTRAST, "{ink:?} on {ground:?}, {scheme:?}");
    }
}

#[test]
fn text_has_the_contrast_of_wcag_aa_wherever_it_is_drawn() {
    for ink in [Ink::Text, Ink::Muted, Ink::Blue, Ink::Orange, Ink::Green, Ink::Clash, Ink::Answer, Ink::Pointer] {
        for ground in [Ink::Paper, Ink::Card, Ink::Used, Ink::ClashTint, Ink::AnswerTint] {
            assert_contrast(ink, ground);
        }
    }
    for accent in Accent::VARIANTS {
        assert_contrast(accent.ink(), accent.tint());
        assert_contrast(accent.ink(), accent.faint());
    }
}

#[test]
fn the_style_sheet_has_a_class_for_each_scheme() {
    let sheet = style_sheet();
    assert!(sheet.starts_with(".light{color-scheme:light;--paper:#fbfaf7;"));
    assert!(sheet.contains("}.dark{color-scheme:dark;--paper:#14171f;"));
    assert!(sheet.contains("--blue-tint:#1a3f5e;"));
}
