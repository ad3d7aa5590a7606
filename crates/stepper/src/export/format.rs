//! The kinds of file that can be exported.

use strum::{EnumString, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Format {
    /// This step, as a drawing.
    Svg,
    /// This step, as pixels.
    Png,
    /// The range, as one PNG for each stop.
    Zip,
    /// The range, as overlays.
    Beamer,
    /// The whole stepper, in a page that opens at this step.
    Html,
    /// The range, as a slide for each stop.
    Pptx,
    /// The range, as a looping animation.
    Gif,
    /// This step, as a figure for LaTeX.
    Tikz,
}

impl Format {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Whether the file shows the stops of the range, and not one step.
    pub fn is_of_range(self) -> bool {
        matches!(self, Format::Zip | Format::Beamer | Format::Pptx | Format::Gif)
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Format::Svg => "image/svg+xml",
            Format::Png => "image/png",
            Format::Zip => "application/zip",
            Format::Beamer | Format::Tikz => "application/x-tex",
            Format::Html => "text/html",
            Format::Pptx => "application/vnd.openxmlformats-officedocument.presentationml.presentation",
            Format::Gif => "image/gif",
        }
    }

    pub fn file_name(self, n: Option<usize>, step: u64) -> String {
        let stem = n.map_or("prolog".into(), |n| format!("queens-{n}"));
        match self {
            Format::Svg | Format::Png | Format::Html => format!("{stem}-step-{step}.{}", self.name()),
            Format::Tikz => format!("{stem}-step-{step}.tex"),
            Format::Pptx | Format::Gif => format!("{stem}.{}", self.name()),
            Format::Zip => format!("{stem}-frames.zip"),
            Format::Beamer => format!("{stem}.tex"),
        }
    }
}
