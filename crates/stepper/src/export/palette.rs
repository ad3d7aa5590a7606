//! The colours of a GIF or a small PNG: every ink exactly, and the blends that smooth the edges of text and lines.

use picture::{ColourScheme, FADED_OPACITY, Ink};

/// The index that no colour has. In a GIF it leaves a pixel as it was.
pub const TRANSPARENT: u8 = u8::MAX;

/// The inks of text and lines. Each is blended with the paper.
const PENS: [Ink; 9] =
    [Ink::Text, Ink::Muted, Ink::Edge, Ink::Blue, Ink::Orange, Ink::Green, Ink::Clash, Ink::Answer, Ink::Pointer];

/// Inks that are often drawn on another background, each with that background.
const PENS_ON_GROUNDS: [(Ink, Ink); 20] = [
    (Ink::Text, Ink::Card),
    (Ink::Text, Ink::LightTile),
    (Ink::Text, Ink::DarkTile),
    (Ink::Text, Ink::BlueTint),
    (Ink::Text, Ink::OrangeTint),
    (Ink::Text, Ink::GreenTint),
    (Ink::Text, Ink::ClashTint),
    (Ink::Text, Ink::AnswerTint),
    (Ink::Text, Ink::Used),
    (Ink::Muted, Ink::Used),
    (Ink::Blue, Ink::BlueTint),
    (Ink::Orange, Ink::OrangeTint),
    (Ink::Green, Ink::GreenTint),
    (Ink::Clash, Ink::ClashTint),
    (Ink::Answer, Ink::AnswerTint),
    (Ink::Blue, Ink::DarkTile),
    (Ink::Orange, Ink::DarkTile),
    (Ink::Green, Ink::DarkTile),
    (Ink::Clash, Ink::DarkTile),
    (Ink::Pointer, Ink::Used),
];

/// The number of steps from a background to an ink. No more would fit in 255 colours.
const BLEND_STEPS: u8 = 8;

/// The size of the cache. It is a prime, so that all three channels affect the slot.
const MEMO_SLOTS: usize = 16_381;

#[derive(Debug)]
pub struct Palette {
    /// Each is `0xrrggbb`.
    colours: Vec<u32>,
    /// Colours that were looked up, with their indices. A frame has a million pixels, and a few thousand colours.
    memo: Vec<Option<(u32, u8)>>,
}

impl Palette {
    pub fn new(scheme: ColourScheme) -> Palette {
        let mut colours = Vec::new();
        for ink in Ink::ALL {
            colours.push(ink.rgb(scheme));
            colours.push(faded(*ink, scheme));
        }
        for (pen, ground) in PENS.map(|pen| (pen, Ink::Paper)).into_iter().chain(PENS_ON_GROUNDS) {
            for step in 1..BLEND_STEPS {
                colours.push(blend(pen.rgb(scheme), ground.rgb(scheme), f32::from(step) / f32::from(BLEND_STEPS)));
            }
        }
        // If there are too many colours, the last blends are dropped.
        colours.resize(TRANSPARENT.into(), Ink::Paper.rgb(scheme));
        Palette { colours, memo: vec![None; MEMO_SLOTS] }
    }

    /// The red, green and blue of each colour.
    pub fn bytes(&self) -> Vec<u8> {
        self.colours.iter().flat_map(|&colour| channels(colour)).collect()
    }

    /// The index of each pixel's colour. A pixel is its red, green, blue and alpha.
    pub fn indices(&mut self, rgba: &[u8]) -> Vec<u8> {
        let (pixels, _) = rgba.as_chunks();
        let mut indices = vec![0; pixels.len()];
        // Most pixels are like the one before.
        let mut last_pixel = 0;
        let mut last_index = self.nearest(0);
        for (index, &pixel) in indices.iter_mut().zip(pixels) {
            if u32::from_ne_bytes(pixel) != last_pixel {
                last_pixel = u32::from_ne_bytes(pixel);
                last_index = self.nearest(u32::from_be_bytes(pixel) >> u8::BITS);
            }
            *index = last_index;
        }
        indices
    }

    /// The index of the colour that is most like `colour`.
    pub fn nearest(&mut self, colour: u32) -> u8 {
        let slot = &mut self.memo[colour as usize % MEMO_SLOTS];
        if let Some((known, index)) = *slot
            && known == colour
        {
            return index;
        }
        let closest = (0..TRANSPARENT).min_by_key(|&index| distance(self.colours[usize::from(index)], colour));
        let index = closest.unwrap_or_default();
        *slot = Some((colour, index));
        index
    }
}

/// The colour that an ink has in a faded group on the paper.
pub fn faded(ink: Ink, scheme: ColourScheme) -> u32 {
    blend(ink.rgb(scheme), Ink::Paper.rgb(scheme), FADED_OPACITY)
}

fn channels(colour: u32) -> [u8; 3] {
    let [_, red, green, blue] = colour.to_be_bytes();
    [red, green, blue]
}

pub fn blend(pen: u32, ground: u32, opacity: f32) -> u32 {
    let mut mixed = 0;
    for (pen, ground) in channels(pen).into_iter().zip(channels(ground)) {
        let channel = f32::from(pen) * opacity + f32::from(ground) * (1.0 - opacity);
        mixed = mixed << u8::BITS | channel.round() as u32;
    }
    mixed
}

fn distance(one: u32, other: u32) -> u32 {
    channels(one).into_iter().zip(channels(other)).map(|(one, other)| u32::from(one.abs_diff(other)).pow(2)).sum()
}
