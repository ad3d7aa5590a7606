//! What an export needs from the program that runs it.

use super::RangeError;
use crate::scene::Picture;
use picture::{ColourScheme, Size};

/// The page implements this with a canvas and blobs, and the command line with a native rasteriser.
#[expect(async_fn_in_trait, reason = "an export runs on one thread, so its futures need not be Send")]
pub trait ExportHost {
    type Error: From<RangeError>;

    /// Adds bytes to the file. The host keeps them, so that a long file can stay out of wasm memory.
    fn append(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    /// Adds the picture to the file as a PNG in full colour. The host encodes it, since a large figure would take
    /// 64 MB as pixels.
    async fn append_png(&mut self, picture: &Picture, pixels: Size, scheme: ColourScheme) -> Result<(), Self::Error>;

    /// Draws the picture, and returns the red, green, blue and alpha of each pixel, row by row.
    async fn rasterise(
        &mut self,
        picture: &Picture,
        pixels: Size,
        scheme: ColourScheme,
    ) -> Result<Vec<u8>, Self::Error>;

    /// Compresses bytes in zlib's format.
    async fn compress(&mut self, bytes: &[u8]) -> Result<Vec<u8>, Self::Error>;

    /// Is called every few milliseconds. The host may show the progress, do other work, or cancel with an error.
    async fn pause(&mut self, progress: impl FnOnce() -> String) -> Result<(), Self::Error>;
}
