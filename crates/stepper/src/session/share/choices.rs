//! What the user has chosen in Share.

use crate::export::{Format, SlideTool};
use crate::options::{Claim, Panel};
use picture::ColourScheme;
use strum::VariantArray;

/// The formats of a figure. The first is the default.
pub const FIGURE_FORMATS: [Format; 3] = [Format::Png, Format::Svg, Format::Tikz];

/// The four things that Share makes.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, VariantArray)]
pub enum ShareKind {
    #[default]
    Link,
    HtmlFile,
    Slides,
    Figure,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum ShareChange {
    ChooseKind(ShareKind),
    ChooseTool(SlideTool),
    /// Chooses one of [`FIGURE_FORMATS`].
    ChooseFormat(Format),
    ChooseColours(ColourScheme),
    /// Makes this the first page of the proof that the slides show.
    FirstPage(Claim),
    LastPage(Claim),
    TogglePanel(Panel),
    ToggleMore,
    ToggleCrop,
    ToggleControls,
    ToggleLoop,
}

/// A choice that is `None` has not been made, and its default depends on the screen.
#[derive(Debug, Default)]
pub(super) struct Choices {
    pub kind: ShareKind,
    pub shows_more: bool,
    pub tool: SlideTool,
    pub first_page: Option<Claim>,
    pub last_page: Option<Claim>,
    pub has_controls: Option<bool>,
    pub loops: Option<bool>,
    pub format: Option<Format>,
    /// Whether a figure keeps the margins and the footer of a slide.
    pub is_figure_a_slide: bool,
    pub slides: PictureChoices,
    pub figure: PictureChoices,
}

/// The slides and the figure each have their own.
#[derive(Debug, Default)]
pub(super) struct PictureChoices {
    pub ticked: Option<Vec<Panel>>,
    pub scheme: Option<ColourScheme>,
}

impl Choices {
    pub fn picture_mut(&mut self) -> &mut PictureChoices {
        if self.kind == ShareKind::Figure { &mut self.figure } else { &mut self.slides }
    }

    pub fn forget_ticks(&mut self) {
        self.slides.ticked = None;
        self.figure.ticked = None;
    }
}
