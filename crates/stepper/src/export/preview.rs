//! A slide that follows the widget from step to step, and keeps what it has counted on the way.

use super::ExportInput;
use super::preparation::Preparation;
use super::slide::slide;
use crate::scene::Picture;
use prolog::timeline::Transition;
use std::task::Poll;

#[derive(Debug)]
pub struct Preview {
    preparation: Preparation,
}

impl Preview {
    pub fn new(input: ExportInput) -> Preview {
        Preview { preparation: Preparation::new(input) }
    }

    pub fn follow(&mut self, stop: &Transition) {
        if self.preparation.stop().after != stop.after {
            self.preparation.move_to(stop.clone());
        }
    }

    /// Makes one hop of the counting that the picture lacks.
    pub fn advance(&mut self) -> Poll<()> {
        self.preparation.advance()
    }

    pub fn picture(&self) -> Picture {
        slide(&self.preparation.view())
    }
}
