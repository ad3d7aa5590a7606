//! A slide that follows the widget from step to step, and keeps what it has counted on the way.

use super::Source;
use super::preparation::Preparation;
use super::slide::slide;
use crate::scene::Picture;
use prolog::timeline::Transition;

#[derive(Debug)]
pub struct Preview {
    preparation: Preparation,
}

impl Preview {
    pub fn new(source: Source) -> Preview {
        Preview { preparation: Preparation::new(source) }
    }

    pub fn follow(&mut self, stop: &Transition) {
        if self.preparation.stop().after != stop.after {
            self.preparation.move_to(stop.clone());
        }
    }

    /// Makes one hop of the counting that the picture lacks. Tells whether there was any left.
    pub fn advance(&mut self) -> bool {
        self.preparation.advance()
    }

    pub fn picture(&self) -> Picture {
        slide(&self.preparation.view())
    }
}
