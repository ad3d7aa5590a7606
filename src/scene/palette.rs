//! The colours of both schemes. The style sheet and the exports take theirs from here.

use crate::queens::Layer;
use crate::text::Tone;
use strum::{IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum ColourScheme {
    Light,
    Dark,
}

impl ColourScheme {
    /// Its class in the style sheet.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// What a colour is for.
#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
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
    ColumnsFaint,
    UpFaint,
    DownFaint,
    Clash,
    ClashTint,
    Used,
    Answer,
    AnswerTint,
    Pointer,
}

#[derive(Debug)]
struct Shades {
    light: u32,
    dark: u32,
}

impl Ink {
    pub const ALL: &[Ink] = Ink::VARIANTS;

    pub fn of(layer: Layer) -> Ink {
        match layer {
            Layer::Columns => Ink::Columns,
            Layer::Up => Ink::Up,
            Layer::Down => Ink::Down,
        }
    }

    /// The ground behind a layer's own ink.
    pub fn tint(layer: Layer) -> Ink {
        match layer {
            Layer::Columns => Ink::ColumnsTint,
            Layer::Up => Ink::UpTint,
            Layer::Down => Ink::DownTint,
        }
    }

    /// Halfway from its tint to a free cell.
    pub fn faint(layer: Layer) -> Ink {
        match layer {
            Layer::Columns => Ink::ColumnsFaint,
            Layer::Up => Ink::UpFaint,
            Layer::Down => Ink::DownFaint,
        }
    }

    /// None for plain text, which has the ink of its font.
    pub fn of_tone(tone: Tone) -> Option<Ink> {
        match tone {
            Tone::Plain => None,
            Tone::Layer(layer) => Some(Ink::of(layer)),
            Tone::Renamed => Some(Ink::Pointer),
        }
    }

    /// The name of its CSS variable and of its TikZ colour.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn rgb(self, scheme: ColourScheme) -> u32 {
        match scheme {
            ColourScheme::Light => self.shades().light,
            ColourScheme::Dark => self.shades().dark,
        }
    }

    /// `#1d2230`.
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
            Ink::LightSquare => Shades { light: 0xf4f0e7, dark: 0x3b4253 },
            Ink::DarkSquare => Shades { light: 0xdbd3c2, dark: 0x282d3a },
            Ink::Columns => Shades { light: 0x095f9c, dark: 0x7cc4ff },
            Ink::Up => Shades { light: 0x9c4700, dark: 0xffb46b },
            Ink::Down => Shades { light: 0x056b4b, dark: 0x62dcae },
            Ink::ColumnsTint => Shades { light: 0xd3e7f7, dark: 0x1a3f5e },
            Ink::UpTint => Shades { light: 0xfddfbf, dark: 0x553514 },
            Ink::DownTint => Shades { light: 0xc9eedd, dark: 0x144a39 },
            Ink::ColumnsFaint => Shades { light: 0xebf4fb, dark: 0x1c2f43 },
            Ink::UpFaint => Shades { light: 0xfef1e2, dark: 0x372b22 },
            Ink::DownFaint => Shades { light: 0xe7f7f0, dark: 0x1a3432 },
            Ink::Clash => Shades { light: 0xb81d32, dark: 0xff909b },
            Ink::ClashTint => Shades { light: 0xfbe3e5, dark: 0x48212a },
            Ink::Used => Shades { light: 0xe4e9f6, dark: 0x2b3550 },
            Ink::Answer => Shades { light: 0x765600, dark: 0xffd65c },
            Ink::AnswerTint => Shades { light: 0xfdf1c4, dark: 0x3b3213 },
            Ink::Pointer => Shades { light: 0x6a35c8, dark: 0xc9a8ff },
        }
    }
}

/// The colours as CSS variables, in a class for each scheme.
pub fn style_sheet() -> String {
    let mut sheet = String::new();
    for &scheme in ColourScheme::VARIANTS {
        let name = scheme.name();
        let variables: String = Ink::ALL.iter().map(|ink| format!("--{}:{};", ink.name(), ink.css(scheme))).collect();
        sheet += &format!(".{name}{{color-scheme:{name};{variables}}}");
    }
    sheet
}
