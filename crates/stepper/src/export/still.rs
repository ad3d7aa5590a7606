//! The picture of one step: a slide, or a figure that is cropped to its tree.

use super::preparation::Preparation;
use super::slide::{PNG_HEIGHT, drawn_panels, figure, figure_panel, figure_pixels, slide, slide_pixels};
use super::{ExportInput, ExportWarning, Format};
use crate::options::Panel;
use crate::scene::{FigureFit, Picture};
use picture::Size;
use picture::tikz::{LEAST_POINTS, foreign_characters, smallest_type};
use std::task::Poll;

#[derive(Debug)]
pub struct Still {
    pub picture: Picture,
    /// Its size as a PNG.
    pub pixels: Size,
}

/// Finishes what the picture has to count, and then draws it.
#[derive(Debug)]
pub struct StillJob {
    preparation: Preparation,
    /// The tree that is drawn as a figure. Without one, the picture is a slide.
    figure: Option<Panel>,
    fit: FigureFit,
}

impl StillJob {
    pub fn new(input: ExportInput, format: Format) -> StillJob {
        let preparation = Preparation::new(input);
        let figure = figure_panel(&drawn_panels(&preparation.view()), format);
        let fit = if format == Format::Tikz { FigureFit::Page } else { FigureFit::Free };
        StillJob { preparation, figure, fit }
    }

    pub fn panels(&self) -> Vec<Panel> {
        drawn_panels(&self.preparation.view())
    }

    pub fn is_figure(&self) -> bool {
        self.figure.is_some()
    }

    pub fn advance(&mut self) -> Poll<Still> {
        self.preparation.advance().map(|()| {
            let view = self.preparation.view();
            match self.figure.and_then(|panel| figure(&view, panel, self.fit)) {
                Some(picture) => Still { pixels: figure_pixels(picture.size), picture },
                None => Still { picture: slide(&view), pixels: slide_pixels(view.options.aspect, PNG_HEIGHT) },
            }
        })
    }

    pub fn progress(&self) -> String {
        self.preparation.progress().unwrap_or_else(|| "Drawing…".into())
    }

    /// What may go wrong when LaTeX prints the finished picture.
    pub fn latex_warnings(&self, picture: &Picture) -> Vec<ExportWarning> {
        // It is rounded down, so that a size that is too small is never given as 7.0.
        let too_small = smallest_type(picture).filter(|&points| points < LEAST_POINTS);
        let size_warning = match too_small.map(|points| (points * 10.0).floor() / 10.0) {
            Some(points) if self.is_figure() => Some(ExportWarning::SmallTree { points }),
            Some(points) if self.panels().contains(&Panel::Sld) => Some(ExportWarning::SmallSlide { points }),
            Some(_) | None => None,
        };
        size_warning.into_iter().chain(ExportWarning::of_foreign(foreign_characters(&picture.marks))).collect()
    }
}
