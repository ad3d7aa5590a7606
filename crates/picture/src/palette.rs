//! The colours of the light and dark schemes, shared by the style sheet and the exports.

use crate::Tone;
use strum::{IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum ColourScheme {
    Light,
    Dark,
}

impl ColourScheme {
    /// The scheme's CSS class name.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// A named colour. Its RGB value depends on the `ColourScheme`.
#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Ink {
    Paper,
    Card,
    Text,
    Muted,
    Edge,
    Rule,
    Band,
    LightTile,
    DarkTile,
    Blue,
    Orange,
    Green,
    BlueTint,
    OrangeTint,
    GreenTint,
    BlueFaint,
    OrangeFaint,
    GreenFaint,
    Clash,
    ClashTint,
    Used,
    Answer,
    AnswerTint,
    Pointer,
}

/// One of three colours for telling similar things apart. Each has three strengths: ink, tint and faint.
#[derive(Clone, Copy, Debug, PartialEq, VariantArray)]
pub enum Accent {
    Blue,
    Orange,
    Green,
}

impl Accent {
    pub fn ink(self) -> Ink {
        match self {
            Accent::Blue => Ink::Blue,
            Accent::Orange => Ink::Orange,
            Accent::Green => Ink::Green,
        }
    }

    /// A pale background on which the accent's ink is readable.
    pub fn tint(self) -> Ink {
        match self {
            Accent::Blue => Ink::BlueTint,
            Accent::Orange => Ink::OrangeTint,
            Accent::Green => Ink::GreenTint,
        }
    }

    /// A background half as strong as the accent's tint.
    pub fn faint(self) -> Ink {
        match self {
            Accent::Blue => Ink::BlueFaint,
            Accent::Orange => Ink::OrangeFaint,
            Accent::Green => Ink::GreenFaint,
        }
    }
}

#[derive(Debug)]
struct Shades {
    light: u32,
    dark: u32,
}

impl Ink {
    pub const ALL: &[Ink] = Ink::VARIANTS;

    /// The colour of text in `tone`. Returns `None` for plain text, which uses its font's colour.
    pub fn of_tone(tone: Tone) -> Option<Ink> {
        match tone {
            Tone::Plain => None,
            Tone::Strong => Some(Ink::Text),
            Tone::Accent(accent) => Some(accent.ink()),
            Tone::Renamed => Some(Ink::Pointer),
        }
    }

    /// The colour's name, used for both its CSS variable and its TikZ colour.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn rgb(self, scheme: ColourScheme) -> u32 {
        match scheme {
            ColourScheme::Light => self.shades().light,
            ColourScheme::Dark => self.shades().dark,
        }
    }

    /// The colour in CSS hex notation, such as `#1d2230`.
    pub fn css(self, scheme: ColourScheme) -> String {
        format!("#{:06x}", self.rgb(scheme))
    }

    fn shades(self) -> Shades {
        match self {
            Ink::Paper => Shades { light: 0xfbfaf7, dark: 0x14171f },
            Ink::Card => Shades { light: 0xffffff, dark: 0x1e222d },
            Ink::Text => Shades { light: 0x1d2230, dark: 0xeef0f5 },
            Ink::Muted => Shades { light: 0x565d6e, dark: 0xaab1c2 },
            Ink::Edge => Shades { light: 0x8a877e, dark: 0x757d92 },
            Ink::Rule => Shades { light: 0xd8d4ca, dark: 0x3a4050 },
            Ink::Band => Shades { light: 0xebe7da, dark: 0x2b3140 },
            Ink::LightTile => Shades { light: 0xf4f0e7, dark: 0x3b4253 },
            Ink::DarkTile => Shades { light: 0xdbd3c2, dark: 0x282d3a },
            Ink::Blue => Shades { light: 0x095f9c, dark: 0x7cc4ff },
            Ink::Orange => Shades { light: 0x9c4700, dark: 0xffb46b },
            Ink::Green => Shades { light: 0x056b4b, dark: 0x62dcae },
            Ink::BlueTint => Shades { light: 0xd3e7f7, dark: 0x1a3f5e },
            Ink::OrangeTint => Shades { light: 0xfddfbf, dark: 0x553514 },
            Ink::GreenTint => Shades { light: 0xc9eedd, dark: 0x144a39 },
            Ink::BlueFaint => Shades { light: 0xebf4fb, dark: 0x1c2f43 },
            Ink::OrangeFaint => Shades { light: 0xfef1e2, dark: 0x372b22 },
            Ink::GreenFaint => Shades { light: 0xe7f7f0, dark: 0x1a3432 },
            Ink::Clash => Shades { light: 0xb81d32, dark: 0xff909b },
            Ink::ClashTint => Shades { light: 0xfbe3e5, dark: 0x48212a },
            Ink::Used => Shades { light: 0xe4e9f6, dark: 0x2b3550 },
            Ink::Answer => Shades { light: 0x765600, dark: 0xffd65c },
            Ink::AnswerTint => Shades { light: 0xfdf1c4, dark: 0x3b3213 },
            Ink::Pointer => Shades { light: 0x6a35c8, dark: 0xc9a8ff },
        }
    }
}

/// A style sheet with one class per scheme, which defines every colour as a CSS variable.
pub fn style_sheet() -> String {
    let mut sheet = String::new();
    for &scheme in ColourScheme::VARIANTS {
        let name = scheme.name();
        let variables: String = Ink::ALL.iter().map(|ink| format!("--{}:{};", ink.name(), ink.css(scheme))).collect();
        sheet += &format!(".{name}{{color-scheme:{name};{variables}}}");
    }
    sheet
}
