//! The one scale of sizes. Every panel takes its type and its spacing from here, so a screen has few sizes.

use crate::{Face, Font, Ink, Size};

/// The room that the panels have in a window of 1280×720, between the two bars.
const USUAL_FRAME: Size = Size::new(1280.0, 600.0);
/// A frame that is tall for its width gets type at most this much larger than its width alone would give.
const MOST_GAIN_FROM_HEIGHT: f32 = 1.15;
/// On a phone the type stops shrinking, and the panels show less.
const LEAST_FACTOR: f32 = 0.75;
const LEAST_SHARE_OF_SMALL: f32 = 0.75;

/// Sizes in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    /// The size of labels and notes. No text should be smaller.
    pub small: f32,
    /// The size of sentences and code.
    pub body: f32,
    pub headline: f32,
    /// The space between neighbouring things, and the padding of a card.
    pub gap: f32,
    /// The width of a border or a thin line.
    pub hairline: f32,
}

impl Scale {
    /// The distance between baselines, as a multiple of the font's size.
    pub const LEADING: f32 = 1.35;

    /// How much larger a panel may be drawn when it has a slide to itself.
    pub const MOST_ENLARGEMENT: f32 = 1.6;

    /// The sizes in a window of 1280×720.
    pub const USUAL: Scale = Scale { small: 16.0, body: 20.0, headline: 28.0, gap: 12.0, hairline: 1.0 };

    pub fn for_frame(frame: Size) -> Scale {
        let across = frame.width / USUAL_FRAME.width;
        let down = frame.height / USUAL_FRAME.height;
        Scale::USUAL.times((across * down).sqrt().min(across * MOST_GAIN_FROM_HEIGHT).max(LEAST_FACTOR))
    }

    pub fn times(self, factor: f32) -> Scale {
        let Scale { small, body, headline, gap, hairline } = self;
        Scale {
            small: small * factor,
            body: body * factor,
            headline: headline * factor,
            gap: gap * factor,
            hairline: hairline * factor.max(1.0),
        }
    }

    /// A panel that has `times` the room that it needs grows with it, up to a point.
    pub fn enlarged_for(self, times: f32) -> Scale {
        self.times(times.clamp(1.0, Scale::MOST_ENLARGEMENT))
    }

    /// The size to which unusually long text may shrink before it is cut.
    pub fn least(self) -> f32 {
        LEAST_SHARE_OF_SMALL * self.small
    }

    pub fn note_font(self) -> Font {
        Font::new(self.small, Face::Regular, Ink::Muted)
    }

    pub fn sentence_font(self) -> Font {
        Font::new(self.body, Face::Regular, Ink::Text)
    }

    pub fn code_font(self) -> Font {
        Font::new(self.body, Face::Code, Ink::Text)
    }

    /// The font of a panel's title.
    pub fn title_font(self) -> Font {
        Font::new(self.body, Face::Bold, Ink::Text)
    }

    pub fn headline_font(self) -> Font {
        Font::new(self.headline, Face::Bold, Ink::Text)
    }
}
