//! The slides of a range, drawn one at a time.

use super::caption::caption;
use super::preparation::Preparation;
use super::slide::{drawn_panels, slide};
use super::{MAX_FRAMES, Source, TooManyFrames};
use crate::options::{Claim, Panel};
use crate::scene::Picture;
use prolog::timeline::{Stops, Transition};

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

/// Whether a slide with these panels is the same at every step.
pub fn is_still(panels: &[Panel]) -> bool {
    panels == [Panel::Compare]
}

/// What changes from one frame to the next.
#[derive(Debug)]
enum Sequence {
    Stops(Box<Stops>),
    /// The pages of the proof, all about the step on screen.
    Pages(Vec<Claim>),
    /// The picture is the same at every step, so there is one frame.
    Nothing,
}

#[derive(Debug)]
pub struct Frames {
    preparation: Preparation,
    sequence: Sequence,
    /// How many frames have been turned to, and how many of those have been drawn.
    begun: usize,
    drawn: usize,
}

impl Frames {
    pub fn new(source: Source) -> Frames {
        let is_specified = source.problem.specified().is_ok();
        let preparation = Preparation::new(source);
        let options = &preparation.options;
        let sequence = if options.shows(Panel::Proof) && is_specified {
            Sequence::Pages(options.claims.clone())
        } else if is_still(&drawn_panels(&preparation.view())) {
            Sequence::Nothing
        } else {
            Sequence::Stops(Box::new(Stops::new(options.range, options.by.stride(), MAX_FRAMES)))
        };
        Frames { preparation, sequence, begun: 0, drawn: 0 }
    }

    /// How many there are. It is final before the first is drawn.
    pub fn count(&self) -> usize {
        match &self.sequence {
            Sequence::Stops(stops) => stops.found().len(),
            Sequence::Pages(pages) => pages.len(),
            Sequence::Nothing => 1,
        }
    }

    /// Does a few milliseconds of work.
    pub fn advance(&mut self) -> Result<Hop, TooManyFrames> {
        if let Sequence::Stops(stops) = &mut self.sequence {
            if !stops.is_finished() {
                let _ = stops.advance(&mut self.preparation.timeline);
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
        match &self.sequence {
            Sequence::Stops(stops) if !stops.is_finished() => format!("Finding frame {}…", count + 1),
            Sequence::Stops(_) | Sequence::Pages(_) | Sequence::Nothing => {
                let drawing = || format!("Drawing frame {} of {count}…", self.begun.max(1));
                self.preparation.progress().unwrap_or_else(drawing)
            }
        }
    }

    fn begin_next(&mut self) {
        match &self.sequence {
            Sequence::Stops(stops) => self.preparation.move_to(stops.found()[self.begun].clone()),
            Sequence::Pages(pages) => self.preparation.options.claim = pages[self.begun],
            Sequence::Nothing => {}
        }
        self.begun += 1;
    }

    fn draw(&mut self) -> Frame {
        self.drawn += 1;
        let view = self.preparation.view();
        Frame {
            number: self.drawn,
            stop: self.preparation.stop().clone(),
            claim: matches!(self.sequence, Sequence::Pages(_)).then_some(view.options.claim),
            picture: slide(&view),
            caption: caption(&view),
        }
    }
}
