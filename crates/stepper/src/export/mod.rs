//! Files and links made from the same scene as the screen. Knows nothing of the browser.

mod beamer;
mod caption;
mod companion;
mod format;
mod frames;
mod gif;
#[cfg(test)]
mod golden_tests;
mod link;
mod markup;
mod palette;
#[cfg(test)]
mod picture_tests;
mod png;
mod pptx;
mod preparation;
mod preview;
mod slide;
mod snippet;
mod source;
mod still;
#[cfg(test)]
mod tests;
mod tool;
mod zip;

pub use beamer::Beamer;
pub use companion::Companion;
pub use format::Format;
pub use frames::{Frame, Frames, Hop, is_still};
pub use gif::{Animation, GIF_PIXELS, Shot, Storyboard};
pub use link::fragment;
pub use markup::page;
pub use palette::faded;
pub use png::Png;
pub use pptx::Presentation;
pub use preview::Preview;
pub use slide::SLIDE_PIXELS;
#[cfg(test)]
pub use slide::{figure, figure_pixels, slide};
pub use snippet::{Clicks, snippet};
pub use source::{Look, Source, is_exported};
pub use still::{Still, StillJob};
pub use tool::{Instruction, Offer, Tool};
pub use zip::Zip;

/// The most pictures that one export of a range may hold.
pub const MAX_FRAMES: usize = 500;

#[derive(Debug, thiserror::Error)]
#[error(
    "This range has more than {MAX_FRAMES} frames. Narrow it with the options from and to, \
    or move by queen or by solution."
)]
pub struct TooManyFrames;
