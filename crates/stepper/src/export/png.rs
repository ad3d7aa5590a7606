//! A PNG with a palette, as in the W3C's specification. A slide takes a third of the room that a browser's own would.
//!
//! The host compresses the data. Every browser can do that, so the wasm needs no compressor.

use super::palette::Palette;
use picture::{ColourScheme, Size};

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// Eight bits a pixel, which index a palette; the only compression and filtering there are; no interlacing.
const PIXEL_FORMAT: [u8; 5] = [8, 3, 0, 0, 0];
const NO_FILTER: u8 = 0;

/// Encodes images of one size.
#[derive(Debug)]
pub struct Png {
    palette: Palette,
    width: u32,
    height: u32,
}

impl Png {
    pub fn new(pixels: Size, scheme: ColourScheme) -> Png {
        Png { palette: Palette::new(scheme), width: pixels.width as u32, height: pixels.height as u32 }
    }

    pub fn pixels(&self) -> Size {
        Size::new(self.width as f32, self.height as f32)
    }

    /// Turns pixels into the rows of palette indices that the caller must compress.
    pub fn scanlines(&mut self, rgba: &[u8]) -> Vec<u8> {
        let indices = self.palette.indices(rgba);
        let mut lines = Vec::with_capacity(indices.len() + self.height as usize);
        for row in indices.chunks_exact(self.width as usize) {
            lines.push(NO_FILTER);
            lines.extend_from_slice(row);
        }
        lines
    }

    /// Returns the whole file. `compressed` is the scanlines in zlib's format.
    pub fn file(&self, compressed: &[u8]) -> Vec<u8> {
        let header = [&self.width.to_be_bytes()[..], &self.height.to_be_bytes(), &PIXEL_FORMAT].concat();
        let mut file = SIGNATURE.to_vec();
        write_chunk(&mut file, b"IHDR", &header);
        write_chunk(&mut file, b"PLTE", &self.palette.bytes());
        write_chunk(&mut file, b"IDAT", compressed);
        write_chunk(&mut file, b"IEND", &[]);
        file
    }
}

fn write_chunk(file: &mut Vec<u8>, name: &[u8], content: &[u8]) {
    file.extend_from_slice(&(content.len() as u32).to_be_bytes());
    let start = file.len();
    file.extend_from_slice(name);
    file.extend_from_slice(content);
    let check = crc32fast::hash(&file[start..]);
    file.extend_from_slice(&check.to_be_bytes());
}
