//! The picture of the step on screen.

use super::ExportInput;
use super::preparation::Preparation;
use super::slide::{SLIDE_PIXELS, figure, figure_pixels, slide};
use crate::scene::{Picture, View};
use picture::Size;
use std::task::Poll;

/// A slide, or a figure that is cropped to its tree.
#[derive(Debug)]
pub struct Still {
    pub picture: Picture,
    /// Its size as a PNG.
    pub pixels: Size,
}

impl Still {
    fn of(view: &View) -> Still {
        match figure(view) {
            Some(picture) => Still { pixels: figure_pixels(picture.size), picture },
            None => Still { picture: slide(view), pixels: SLIDE_PIXELS },
        }
    }
}

/// Finishes what the picture has to count, and then draws it.
#[derive(Debug)]
pub struct StillJob {
    preparation: Preparation,
}

impl StillJob {
    pub fn new(input: ExportInput) -> StillJob {
        StillJob { preparation: Preparation::new(input) }
    }

    pub fn advance(&mut self) -> Poll<Still> {
        self.preparation.advance().map(|()| Still::of(&self.preparation.view()))
    }

    pub fn progress(&self) -> String {
        self.preparation.progress().unwrap_or_else(|| "Drawing…".into())
    }
}
