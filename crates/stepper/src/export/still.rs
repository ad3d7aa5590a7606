//! The picture of one step: a slide, or a figure that is cropped to its tree.

use super::preparation::Preparation;
use super::slide::{PNG_HEIGHT, cropped, drawn_panels, figure, figure_panel, figure_pixels, slide, slide_pixels};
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

/// How much of a slide a picture of one step keeps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Framing {
    Slide,
    /// The footer and the empty margins are cut off.
    Cropped,
}

/// Finishes what the picture has to count, and then draws it.
#[derive(Debug)]
pub struct StillJob {
    pub(super) preparation: Preparation,
    /// The tree that is drawn as a figure. Without one, the picture is a slide.
    figure: Option<Panel>,
    fit: FigureFit,
    framing: Framing,
}

impl StillJob {
    pub fn new(input: ExportInput, format: Format) -> StillJob {
        let preparation = Preparation::new(input);
        let figure = figure_panel(&drawn_panels(&preparation.view()), format);
        let fit = if format == Format::Tikz { FigureFit::Page } else { FigureFit::Free };
        StillJob { preparation, figure, fit, framing: Framing::Slide }
    }

    /// Draws a slide, even of a tree that stands alone.
    pub fn of_slide(input: ExportInput) -> StillJob {
        StillJob { figure: None, ..StillJob::new(input, Format::Png) }
    }

    pub fn framed(self, framing: Framing) -> StillJob {
        StillJob { framing, ..self }
    }

    pub fn panels(&self) -> Vec<Panel> {
        drawn_panels(&self.preparation.view())
    }

    pub fn is_figure(&self) -> bool {
        self.figure.is_some()
    }

    pub fn advance(&mut self) -> Poll<Still> {
        self.preparation.advance().map(|()| self.draw())
    }

    /// Draws the picture with what has been counted so far.
    pub fn draw(&self) -> Still {
        let view = self.preparation.view();
        let own_shape = self.figure.and_then(|panel| figure(&view, panel, self.fit));
        match own_shape.or_else(|| (self.framing == Framing::Cropped).then(|| cropped(&slide(&view)))) {
            Some(picture) => Still { pixels: figure_pixels(picture.size), picture },
            None => Still { picture: slide(&view), pixels: slide_pixels(view.options.aspect, PNG_HEIGHT) },
        }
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
