//! The slides of a range, drawn one at a time.

use super::caption::caption;
use super::preparation::Preparation;
use super::slide::{drawn_panels, slide};
use super::{MAX_FRAMES, Source, TooManyFrames};
use crate::options::{Claim, Panel};
use crate::scene::Picture;
use crate::timeline::{Stops, Transition};

#[derive(Debug)]
pub struct Frame {
    /// From 1.
    pub number: usize,
    /// Its step.
    pub stop: Transition,
    /// Set on a page of the proof.
    pub claim: Option<Claim>,
    pub picture: Picture,
    /// What it shows, in plain words.
    pub caption: String,
}

/// What came of a little work.
#[derive(Debug)]
pub enum Hop {
    Working,
    Drawn(Box<Frame>),
    Finished,
}

/// What changes from one frame to the next.
#[derive(Debug)]
enum Walk {
    Stops(Box<Stops>),
    /// The pages of the proof, all about the step on screen.
    Pages(Vec<Claim>),
    /// The picture is the same at every step, so there is one frame.
    Nothing,
}

#[derive(Debug)]
pub struct Frames {
    preparation: Preparation,
    walk: Walk,
    /// How many frames have been turned to, and how many of those have been drawn.
    begun: usize,
    drawn: usize,
}

impl Frames {
    pub fn new(source: Source) -> Frames {
        let is_specified = source.problem.specified().is_ok();
        let preparation = Preparation::new(source);
        let options = &preparation.options;
        let walk = if options.shows(Panel::Proof) && is_specified {
            Walk::Pages(options.claims.clone())
        } else if drawn_panels(&preparation.view()) == [Panel::Compare] {
            Walk::Nothing
        } else {
            Walk::Stops(Box::new(Stops::new(options.range, options.by.stride(), MAX_FRAMES)))
        };
        Frames { preparation, walk, begun: 0, drawn: 0 }
    }

    /// How many there are. It is final before the first is drawn.
    pub fn count(&self) -> usize {
        match &self.walk {
            Walk::Stops(stops) => stops.found().len(),
            Walk::Pages(pages) => pages.len(),
            Walk::Nothing => 1,
        }
    }

    /// Does a few milliseconds of work.
    pub fn advance(&mut self) -> Result<Hop, TooManyFrames> {
        if let Walk::Stops(stops) = &mut self.walk {
            if !stops.is_finished() {
                stops.advance(&mut self.preparation.timeline);
                return Ok(Hop::Working);
            }
            if !stops.is_complete() {
                return Err(TooManyFrames);
            }
        }
        if self.drawn == self.count() {
            return Ok(Hop::Finished);
        }
        if self.begun == self.drawn {
            self.begin_next();
        }
        Ok(if self.preparation.advance() { Hop::Working } else { Hop::Drawn(Box::new(self.draw())) })
    }

    pub fn progress(&self) -> String {
        let count = self.count();
        match &self.walk {
            Walk::Stops(stops) if !stops.is_finished() => format!("Finding frame {}…", count + 1),
            Walk::Stops(_) | Walk::Pages(_) | Walk::Nothing => {
                let drawing = || format!("Drawing frame {} of {count}…", self.begun.max(1));
                self.preparation.progress().unwrap_or_else(drawing)
            }
        }
    }

    fn begin_next(&mut self) {
        match &self.walk {
            Walk::Stops(stops) => self.preparation.move_to(stops.found()[self.begun].clone()),
            Walk::Pages(pages) => self.preparation.options.claim = pages[self.begun],
            Walk::Nothing => {}
        }
        self.begun += 1;
    }

    fn draw(&mut self) -> Frame {
        self.drawn += 1;
        let view = self.preparation.view();
        Frame {
            number: self.drawn,
            stop: self.preparation.stop().clone(),
            claim: matches!(self.walk, Walk::Pages(_)).then_some(view.options.claim),
            picture: slide(&view),
            caption: caption(&view),
        }
    }
}
