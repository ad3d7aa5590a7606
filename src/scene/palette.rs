//! The colours of both themes. The style sheet and the exports take theirs from here.

use crate::queens::Layer;

#[derive(Clone, Copy, PartialEq)]
pub enum Ink {
    Paper,
    Card,
    Text,
    Muted,
    Edge,
    Rule,
    LightSquare,
    DarkSquare,
    Columns,
    Up,
    Down,
    ColumnsTint,
    UpTint,
    DownTint,
    Clash,
    ClashTint,
    Used,
    Answer,
    AnswerTint,
    Pointer,
}

/// The name, the light colour and the dark colour, in the order of `Ink`.
pub const INKS: [(&str, u32, u32); 20] = [
    ("paper", 0xfbfaf7, 0x14171f),
    ("card", 0xffffff, 0x1e222d),
    ("text", 0x1d2230, 0xeef0f5),
    ("muted", 0x565d6e, 0xaab1c2),
    ("edge", 0x8a877e, 0x757d92),
    ("rule", 0xd8d4ca, 0x3a4050),
    ("light-square", 0xf4f0e7, 0x3b4253),
    ("dark-square", 0xdbd3c2, 0x282d3a),
    ("columns", 0x095f9c, 0x7cc4ff),
    ("up", 0x9c4700, 0xffb46b),
    ("down", 0x056b4b, 0x62dcae),
    ("columns-tint", 0xd3e7f7, 0x1a3f5e),
    ("up-tint", 0xfddfbf, 0x553514),
    ("down-tint", 0xc9eedd, 0x144a39),
    ("clash", 0xb81d32, 0xff909b),
    ("clash-tint", 0xfbe3e5, 0x48212a),
    ("used", 0xe4e9f6, 0x2b3550),
    ("answer", 0x765600, 0xffd65c),
    ("answer-tint", 0xfdf1c4, 0x3b3213),
    ("pointer", 0x6a35c8, 0xc9a8ff),
];

impl Ink {
    pub fn of(layer: Layer) -> Ink {
        [Ink::Columns, Ink::Up, Ink::Down][layer as usize]
    }

    pub fn tint(layer: Layer) -> Ink {
        [Ink::ColumnsTint, Ink::UpTint, Ink::DownTint][layer as usize]
    }

    pub fn name(self) -> &'static str {
        INKS[self as usize].0
    }

    pub fn rgb(self, dark: bool) -> u32 {
        let (_, by_day, by_night) = INKS[self as usize];
        if dark { by_night } else { by_day }
    }
}

/// The colours as CSS variables, for the classes `light` and `dark`.
pub fn style_sheet() -> String {
    let theme = |dark: bool| -> String {
        INKS.iter().map(|ink| format!("--{}:#{:06x};", ink.0, if dark { ink.2 } else { ink.1 })).collect()
    };
    format!(".light{{color-scheme:light;{}}}.dark{{color-scheme:dark;{}}}", theme(false), theme(true))
}

#[cfg(test)]
#[test]
fn text_has_the_contrast_of_wcag_aa_wherever_it_is_drawn() {
    use Ink::*;
    let luminance = |rgb: u32| {
        let linear = |shift: u32| ((f64::from(rgb >> shift & 255) / 255.0 + 0.055) / 1.055).powf(2.4);
        0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0) + 0.05
    };
    let grounds = [Paper, Card, Used, ClashTint, AnswerTint];
    let pairs = [Text, Muted, Columns, Up, Down, Clash, Answer, Pointer].map(|ink| grounds.map(|ground| (ink, ground)));
    for (ink, ground) in pairs.concat().into_iter().chain(Layer::ALL.map(|layer| (Ink::of(layer), Ink::tint(layer)))) {
        for dark in [false, true] {
            let ratio = luminance(ink.rgb(dark)) / luminance(ground.rgb(dark));
            assert!(ratio.max(1.0 / ratio) >= 4.5, "{} on {}", ink.name(), ground.name());
        }
    }
}
