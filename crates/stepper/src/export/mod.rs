//! Files, links and snippets, made from the same scene as the screen.
//!
//! An [`Export`] writes one file. The page and the command line both run it, each with its own [`ExportHost`].

mod beamer;
mod caption;
mod companion;
#[cfg(test)]
mod figure_tests;
mod format;
mod gif;
#[cfg(test)]
mod golden_tests;
mod handout;
mod host;
mod input;
mod link;
mod markup;
mod palette;
#[cfg(test)]
mod picture_tests;
mod png;
mod pptx;
mod preparation;
mod preview;
mod range;
mod slide;
mod slide_tool;
mod snippet;
mod still;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod warning;
mod writing;
mod zip;

pub use companion::Companion;
pub use format::Format;
pub use handout::Handout;
pub use host::ExportHost;
pub use input::{ExportInput, ViewState, is_exported};
pub use link::{fragment, is_local};
pub use markup::page;
pub use palette::faded;
pub use preview::Preview;
pub use range::{MAX_FRAMES, RangeError, is_still};
#[cfg(test)]
pub use slide::slide;
pub use slide::{is_live_slide, live_picture, live_size};
pub use slide_tool::{Download, Instruction, SlideTool};
pub use snippet::{Clicks, snippet};
pub use still::Framing;
pub use warning::{ExportWarning, list_characters};
pub use writing::Export;
