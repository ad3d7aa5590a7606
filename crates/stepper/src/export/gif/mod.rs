//! A range of steps as a looping GIF.
//!
//! A `Storyboard` says which pictures to show, and for how long. The caller turns each into pixels, and an `Animation`
//! encodes those. The caller keeps the bytes too, so that a long file can stay out of wasm memory.

mod motion;
mod storyboard;
#[cfg(test)]
mod tests;

pub use storyboard::{Shot, Storyboard};

use super::palette::{Palette, TRANSPARENT};
use gif::{Encoder, Frame, Repeat};
use picture::{ColourScheme, Size};
use std::fmt;
use std::ops::Range;

/// The height of an animation, in pixels.
pub const GIF_HEIGHT: f32 = 720.0;

/// The unit of a frame's delay.
const TICK_MS: u32 = 10;
const CANNOT_FAIL: &str = "the palette and the frames are in bounds, and the file is in memory";

pub struct Animation {
    encoder: Encoder<Vec<u8>>,
    palette: Palette,
    width: usize,
    /// What the frames so far leave on screen, as indices into the palette.
    shown: Vec<u8>,
}

impl Animation {
    pub fn new(pixels: Size, scheme: ColourScheme) -> Animation {
        let (width, height) = (pixels.width as usize, pixels.height as usize);
        let palette = Palette::new(scheme);
        let mut encoder = Encoder::new(Vec::new(), width as u16, height as u16, &palette.bytes()).expect(CANNOT_FAIL);
        encoder.set_repeat(Repeat::Infinite).expect(CANNOT_FAIL);
        Animation { encoder, palette, width, shown: vec![TRANSPARENT; width * height] }
    }

    /// Adds a frame, and returns the next bytes of the file. They hold only what has changed.
    pub fn add(&mut self, rgba: &[u8], duration_ms: u32) -> Vec<u8> {
        let changes = self.show(rgba);
        let (columns, rows) = changed_area(&changes, self.width);
        let mut buffer = Vec::with_capacity(columns.len() * rows.len());
        for row in rows.clone() {
            buffer.extend_from_slice(&changes[row * self.width..][columns.clone()]);
        }
        let frame = Frame {
            delay: (duration_ms / TICK_MS) as u16,
            transparent: Some(TRANSPARENT),
            left: columns.start as u16,
            top: rows.start as u16,
            width: columns.len() as u16,
            height: rows.len() as u16,
            buffer: buffer.into(),
            ..Frame::default()
        };
        self.encoder.write_frame(&frame).expect(CANNOT_FAIL);
        std::mem::take(self.encoder.get_mut())
    }

    /// Returns the bytes that end the file.
    pub fn end(self) -> Vec<u8> {
        self.encoder.into_inner().expect(CANNOT_FAIL)
    }

    /// Returns the new picture with its unchanged pixels made transparent.
    fn show(&mut self, rgba: &[u8]) -> Vec<u8> {
        let mut changes = self.palette.indices(rgba);
        for (index, shown) in changes.iter_mut().zip(&mut self.shown) {
            if index == shown {
                *index = TRANSPARENT;
            } else {
                *shown = *index;
            }
        }
        changes
    }
}

impl fmt::Debug for Animation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Animation").finish_non_exhaustive()
    }
}

/// The columns and the rows that hold all the changes. A frame must have a pixel, even if there are none.
fn changed_area(changes: &[u8], width: usize) -> (Range<usize>, Range<usize>) {
    let is_changed = |&index: &u8| index != TRANSPARENT;
    let mut area: Option<(Range<usize>, Range<usize>)> = None;
    for (row, pixels) in changes.chunks_exact(width).enumerate() {
        let Some(first) = pixels.iter().position(is_changed) else { continue };
        let end = pixels.iter().rposition(is_changed).unwrap_or(first) + 1;
        area = Some(match area {
            Some((columns, rows)) => (columns.start.min(first)..columns.end.max(end), rows.start..row + 1),
            None => (first..end, row..row + 1),
        });
    }
    area.unwrap_or((0..1, 0..1))
}
