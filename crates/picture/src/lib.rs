//! Pictures as plain data: styled text, geometry, typesetting, and the SVG and TikZ writers. The crate does not depend
//! on what a picture shows.
//!
//! This crate is internal to Queen Layers, and any release may change it.

pub mod boxes;
mod direction;
pub mod fonts;
mod geometry;
mod lighting;
pub mod pairing;
mod palette;
mod path;
mod picture;
mod proportion;
mod regions;
mod scale;
mod scaling;
mod spans;
pub mod svg;
#[cfg(test)]
mod tests;
pub mod tikz;
pub mod typesetting;
pub mod xml;

pub use direction::with_names_isolated;
pub use geometry::{Point, Rect, Size, decimal};
pub use palette::{Accent, ColourScheme, Ink, style_sheet};
pub use path::Path;
pub use picture::{FADED_OPACITY, Group, Mark, Picture, Role, Style};
pub use proportion::Proportion;
pub use regions::{Area, Regions};
pub use scale::Scale;
pub use spans::{Light, Span, Text, Tone};
pub use svg::{svg_file, svg_file_with_fonts};
pub use tikz::tikz_figure;
pub use typesetting::{Anchor, Face, Font};
